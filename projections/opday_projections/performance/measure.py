"""How a measure is declared, and how counts become its score."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from enum import IntEnum
from fractions import Fraction
from functools import cache

from opday_events import Event
from opday_events.discovery import declared
from opday_events.qualification import Ability
from opday_events.scores import Score
from opday_projections.engine.arithmetic import ZERO, rounded
from opday_projections.engine.rules import Parameter, Rules

PLACES = 3
"""A value is published to this many places. One that adds up periods is judged as published."""
SUM_PLACES = 6


class Span(IntEnum):
    """The calendar months over which daily scores are added up."""

    MONTH = 1
    QUARTER = 3

    @property
    def suffix(self) -> str:
        """What a measure's name ends in, once it is added up."""
        return f"-{self.name.lower()}"

    def start(self, day: date) -> date:
        """The first day of the month or quarter that holds a day."""
        return date(day.year, day.month - (day.month - 1) % self, 1)


def percent_met(counted: int, met: int, _: Fraction) -> Fraction:
    """The part of what was judged that was satisfactory."""
    return Fraction(100 * met, counted)


def mean(counted: int, _: int, total: Fraction) -> Fraction:
    """The mean of what was judged."""
    return total / counted


@dataclass(frozen=True)
class Measure:
    """Something that is scored. Declare one at module level, anywhere in this package.

    Its daily scores are added up over `span`. There, `summed` gives the value, which passes from
    `mark` up, once `fewest` have been counted. Continued failure costs the QSE its qualification
    for `at_stake`.
    """

    name: str
    section: str
    summary: str
    span: Span | None = None
    mark: Parameter | None = None
    at_stake: tuple[Ability, ...] = ()
    summed: Callable[[int, int, Fraction], Fraction] = percent_met
    fewest: int = 1

    def verdict(
        self, rules: Rules, counted: int, met: int, total: Decimal
    ) -> tuple[Decimal | None, bool | None]:
        """The value of some counts and whether it passes. With nothing counted there is neither."""
        if not counted:
            return None, None
        value = rounded(self.summed(counted, met, Fraction(total)), PLACES)
        return value, value >= rules[self.mark] if self.mark and counted >= self.fewest else None

    def over_periods(
        self,
        rules: Rules,
        qse: str,
        counted: int,
        met: int,
        *,
        total: Decimal = ZERO,
        resource: str = "",
        missing: str = "",
        sources: Iterable[Event] = (),
    ) -> Score:
        """A day's score from its periods. Those that could not be measured are in no count."""
        value, passed = self.verdict(rules, counted, met, total)
        return Score(
            qse=qse,
            resource=resource,
            measure=self.name,
            value=value,
            passed=passed,
            counted=counted,
            met=met,
            total=total,
            missing=missing,
            sources=_ids(sources),
        )

    def on_occasion(
        self,
        qse: str,
        second: int,
        value: float | Decimal | None,
        passed: bool | None,
        *,
        resource: str = "",
        missing: str = "",
        sources: Iterable[Event] = (),
    ) -> Score:
        """The score of one deployment or test. With anything missing it can fail, but not pass."""
        passed = None if missing and passed else passed
        return Score(
            qse=qse,
            resource=resource,
            measure=self.name,
            second=second,
            value=None if value is None else stated(value),
            passed=passed,
            counted=int(passed is not None),
            met=int(bool(passed)),
            missing=missing,
            sources=_ids(sources),
        )


@cache
def measures() -> dict[str, Measure]:
    """Every measure, by name."""
    return {each.name: each for each in declared("opday_projections.performance", Measure)}


def stated(value: float | Decimal, places: int = PLACES) -> Decimal:
    """A measured number as it is published."""
    return rounded(Fraction(value), places)


def _ids(sources: Iterable[Event]) -> tuple[str, ...]:
    return tuple(dict.fromkeys(source.id for source in sources))
