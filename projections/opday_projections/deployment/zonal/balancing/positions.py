"""Where each curve stood in the interval before, from which its ramp starts (6.5.2(18))."""

from collections.abc import Mapping
from dataclasses import replace
from datetime import date
from decimal import Decimal

from opday_events import Period, Topic
from opday_events.balancing import LateNonSpin, MidnightDeployment, RampPosition, StackPosition
from opday_events.capacity import NO_MW
from opday_events.cutoffs import Kind
from opday_events.instructions import InstructedService, Instruction
from opday_events.market_time import intervals
from opday_events.rulebook import Design
from opday_projections.deployment.zonal.balancing.offers import Holder
from opday_projections.deployment.zonal.reserves_in_use import is_eecp, non_spin_for_tomorrow
from opday_projections.engine.book import Book
from opday_projections.engine.carrier import Carrier, days_back
from opday_projections.engine.errata import Erratum
from opday_projections.rulebook.earlier_days import READ_AFRESH

LATE_NON_SPIN = Erratum(
    "late-non-spin",
    "6.7.4(8)",
    "Non-spin that is called in a live day's last ten minutes still has its hour",
    resettles=False,
)


def earlier_interval(day: date, interval: Period, count: int) -> Period | None:
    """The interval so many before another, if the day has it."""
    place = intervals(day).index(interval) - count
    return intervals(day)[place] if place >= 0 else None


def previous_positions(book: Book, interval: Period) -> dict[Holder, Decimal]:
    """The MW of each curve as the interval before ends. One that is left out stands at zero."""
    if previous := earlier_interval(book.day, interval, 1):
        positions = _positions(book, previous)
    else:
        carried = book.get(MidnightDeployment)
        positions = carried.positions if carried else ()
    return {Holder(InstructedService.BES, p.qse, p.zone, p.resource): p.mw for p in positions}


def is_ramp_waived(book: Book, interval: Period) -> bool:
    """Whether the EECP is in effect as an interval is dispatched, or changed later (6.5.2(16))."""
    if dispatched := book.get(StackPosition, interval):
        return dispatched.eecp or is_eecp(book, interval)
    if previous := earlier_interval(book.day, interval, 1):
        return is_eecp(book, previous)
    carried = book.get(MidnightDeployment)
    return carried is not None and carried.eecp


def _positions(book: Book, interval: Period) -> tuple[RampPosition, ...]:
    return tuple(
        RampPosition(each.qse, each.zone, each.mw, each.resource, each.ramp)
        for each in book.during(Instruction, interval)
        if each.service is InstructedService.BES and each.mw
    )


def _gather(day: date, sources: Mapping[date, Book]) -> MidnightDeployment:
    for earlier, book in sources.items():
        last = intervals(earlier)[-1]
        stack = book.get(StackPosition, last)
        return MidnightDeployment(
            day=day,
            positions=_positions(book, last),
            forecast_error_mw=stack.forecast_error_mw if stack else NO_MW,
            non_spin=non_spin_for_tomorrow(book),
            eecp=is_eecp(book, last),
        )
    return MidnightDeployment(day=day)


def _gather_late(day: date, sources: Mapping[date, Book]) -> LateNonSpin:
    spans = (span for book in sources.values() for span in non_spin_for_tomorrow(book))
    return LateNonSpin(day=day, non_spin=tuple(spans))


MIDNIGHT_DEPLOYMENT = Carrier(
    kind=MidnightDeployment,
    before=Kind.DISPATCH,
    sources=days_back(1),
    topics=(Topic.INSTRUCTIONS, Topic.ENERGY_POSTINGS),
    gather=_gather,
    renewed=READ_AFRESH,
)
# The same recipe. By recording the erratum, its carry-in can call for a request at midnight.
EARLY_MIDNIGHT_DEPLOYMENT = replace(MIDNIGHT_DEPLOYMENT, under=(LATE_NON_SPIN,))
NON_SPIN_AT_MIDNIGHT = Carrier(
    kind=LateNonSpin,
    before=Kind.REQUEST,
    sources=days_back(1),
    topics=(Topic.INSTRUCTIONS,),
    gather=_gather_late,
    under=(LATE_NON_SPIN,),
    design=Design.ZONAL,
)
