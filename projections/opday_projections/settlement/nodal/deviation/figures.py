"""A generator's output and what was expected of it, as terms."""

from decimal import Decimal

from opday_events.market_time import intervals
from opday_events.nodal.following import DispatchSummary
from opday_events.nodal.real_time import BasePoints
from opday_projections.queries.gaps import TELEMETRY, Filler
from opday_projections.settlement.inputs import MissingInputError
from opday_projections.settlement.nodal.inputs import NodalInputs
from opday_projections.settlement.terms import Term, given

MEGA = 10**6


def expected_watts(summary: DispatchSummary, place: int) -> int | None:
    """AABP in the interval at some place in the day, if it is known."""
    base_point, regulation = summary.base_point[place], summary.regulation[place]
    return None if base_point is None or regulation is None else base_point + regulation


def figures(inputs: NodalInputs, summary: DispatchSummary, place: int) -> tuple[Term, Term]:
    """TWTG and AABP."""
    interval = intervals(inputs.book.day)[place]
    held = [point.source for point, _ in inputs.sced_intervals(summary.resource, interval)]

    def mean(name: str, watts: int | None, what: str, filler: Filler, *sources: str) -> Term:
        if watts is None:
            raise MissingInputError(f"{what} for {summary.resource} in {interval}", filler)
        return given(name, Decimal(watts) / MEGA, "MW", summary, *dict.fromkeys(sources))

    output = mean("AVGTG", summary.output[place], "telemetered output", TELEMETRY)
    base_point = mean("AVGBP", summary.base_point[place], "base points", BasePoints, *held)
    regulation = mean("AVGREG", summary.regulation[place], "regulation instruction", TELEMETRY)
    return (output / 4).named("TWTG", "MWh"), (base_point + regulation).named("AABP", "MW")
