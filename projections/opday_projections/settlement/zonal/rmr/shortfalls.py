"""MiscondLowCap: an RMR unit that misses its delivery plan was available for less (6.8.3.1(1))."""

from collections import defaultdict
from collections.abc import Iterator
from decimal import Decimal
from fractions import Fraction
from typing import NamedTuple

from opday_events import Period
from opday_events.contracts import Misconduct
from opday_events.instructions import InstructedService, Instruction
from opday_events.market_time import HOUR_SECONDS
from opday_events.metering import MeterKind, MeterReading
from opday_projections.engine.arithmetic import KILOWATTS, rounded
from opday_projections.engine.book import Book
from opday_projections.engine.errata import Erratum
from opday_projections.engine.rules import Rules
from opday_projections.queries.instructed import instructed_mwh, spans
from opday_projections.rulebook.zonal.must_run import LEAST_DELIVERY
from opday_projections.settlement.inputs import energy

SHORTFALL_COUNTS = Erratum(
    "rmr-shortfall",
    "6.8.3.1(1)",
    "An RMR unit that falls short of its delivery plan was available only for what it achieved",
    resettles=True,
)


class Shortfall(NamedTuple):
    """The MW that a unit achieved in an hour, or `None` while a reading is missing."""

    resource: str
    hour: Period
    mw: Decimal | None
    sources: tuple[str, ...] = ()


def shortfalls(book: Book, rules: Rules) -> Iterator[Shortfall]:
    """The hours in which a unit gave too little of its plan, and the operator did not excuse it."""
    plans: dict[tuple[str, Period], list[Instruction]] = defaultdict(list)
    for told in book.all(Instruction) if rules.has(SHORTFALL_COUNTS) else ():
        if told.service is InstructedService.RMR and spans(book, told):
            plans[told.resource, told.period.whole_hour].append(told)
    for (resource, hour), plan in plans.items():
        if (misconduct := book.get(Misconduct, hour, resource)) and misconduct.excused:
            continue
        meters = ((told.period, told.qse, told.zone, MeterKind.GENERATION) for told in plan)
        read = [each for meter in meters if (each := book.get(MeterReading, *meter, resource))]
        metered, planned = Fraction(energy(read)), sum(instructed_mwh(book, told) for told in plan)
        if len(read) < len(plan):
            yield Shortfall(resource, hour, None)
        elif 100 * metered < Fraction(rules[LEAST_DELIVERY]) * planned:
            seconds = sum(span.end - span.start for told in plan for span in spans(book, told))
            mw = rounded(max(metered, Fraction()) * HOUR_SECONDS / seconds, KILOWATTS)
            yield Shortfall(resource, hour, mw, (*(e.id for e in plan), *(e.id for e in read)))
