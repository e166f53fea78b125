"""GREDP and CLREDP from five-minute averages (8.1.1.4.1(2) to (4))."""

from decimal import Decimal
from fractions import Fraction
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from opday_events.nodal.deployment_performance import DeploymentPerformance, Outcome, Scored
from opday_projections.performance.telemetry.series import Integers, Mask

CALCULATED = (Outcome.PASSED, Outcome.FAILED, Outcome.NOT_CURTAILED)


class Averages(NamedTuple):
    """The terms of the formulas in kW, as `DeploymentPerformance` names them."""

    telemetered: Integers
    base: Integers
    regulation: Integers
    response: Integers
    offset: Integers

    @classmethod
    def posted(cls, day: DeploymentPerformance) -> "Averages":
        """Those of the intervals in which a score was calculated."""
        size = sum(map(day.outcomes.count, CALCULATED))
        terms = day.telemetered_kw, day.base_kw, day.regulation_kw, day.response_kw, day.offset_kw
        return cls(*(np.array(term or (0,) * size, np.int64) for term in terms))


class Deviation(NamedTuple):
    """What was delivered and what was expected, in kW: the two sides of each formula's ratio."""

    delivered: Integers
    expected: Integers

    @classmethod
    def of(cls, kind: Scored, mean: Averages) -> "Deviation":
        """Set the two sides against each other.

        A generator:  (ATG - AEPFR) / (ABP + ARI)
        A portfolio:  (ATG - DBPOS + purchases - sales - ARRD - ANSD - AEPFR) / (ATDSRL + ARI)
        A load:       (ATPC + AEPFR) / (ASPC - ANSD - ARRD - ARI)
        """
        if kind is Scored.CONTROLLABLE_LOAD:
            return cls(mean.telemetered + mean.response, mean.base - mean.offset - mean.regulation)
        return cls(mean.telemetered - mean.offset - mean.response, mean.base + mean.regulation)

    @property
    def kw(self) -> Integers:
        """The score in kW."""
        distance: Integers = np.abs(self.delivered - self.expected)
        return distance

    @property
    def has_percent(self) -> Mask:
        """Where anything was expected, so that there is a score in percent."""
        return np.not_equal(self.expected, 0)

    def percent(self, place: int) -> Fraction | None:
        """One interval's score in percent."""
        delivered, expected = int(self.delivered[place]), int(self.expected[place])
        return abs(Fraction(delivered, expected) - 1) * 100 if expected else None

    def beyond_percent(self, limit: Decimal) -> Integers:
        """Negative, zero or positive as the percentage is under, at or over a limit."""
        top, bottom = limit.as_integer_ratio()
        size = np.abs(self.expected).astype(object)
        return _signs(self.kw.astype(object) * (100 * bottom) - top * size)

    def beyond_mw(self, limit: Decimal) -> Integers:
        """The same, for the score in MW."""
        top, bottom = limit.as_integer_ratio()
        return _signs(self.kw.astype(object) * bottom - top * 1000)


def _signs(differences: NDArray[np.object_]) -> Integers:
    """They are Python's integers, because a limit's digits can carry a product past 64 bits."""
    signs: Integers = np.sign(differences).astype(np.int64)
    return signs
