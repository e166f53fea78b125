"""Hands the next day what each QSE was in the middle of at midnight."""

from collections.abc import Iterator, Mapping
from datetime import date

from opday_events import Topic
from opday_events.cutoffs import Kind
from opday_events.instructions import InstructedService
from opday_events.market_time import seconds_in
from opday_events.overnight import LateReserve, Overrun, OverrunRecord, OverrunsBroughtForward
from opday_events.rulebook import Design
from opday_projections.engine.book import Book
from opday_projections.engine.carrier import Carrier, days_back
from opday_projections.performance.zonal.minutes import MINUTE
from opday_projections.performance.zonal.monitoring.exclusions import Exclusions
from opday_projections.performance.zonal.watch import Watch
from opday_projections.queries.latest_run import of_latest_run
from opday_projections.queries.zonal.overnight import ACROSS_MIDNIGHT
from opday_projections.rulebook.zonal.performance import RESPONSIVE_TIME
from opday_projections.rulebook.zonal.reserves import NON_SPIN_LEAD_TIME


def overrun_record(watch: Watch, excluded: Exclusions) -> Iterator[OverrunRecord]:
    """The record of a QSE that has anything to hand on."""
    if not watch.rules.has(ACROSS_MIDNIGHT):
        return
    midnight = seconds_in(watch.book.day)
    reach = max(watch.rules[RESPONSIVE_TIME], watch.rules[NON_SPIN_LEAD_TIME]) + MINUTE
    reserves = tuple(
        LateReserve(told.service, start - midnight, end - midnight, told.mw)
        for start, end, told in watch.spans(InstructedService.RRS, InstructedService.NSRS)
        if end > midnight - reach
    )
    overrun = Overrun(
        watch.portfolio.last_ramps, reserves, excluded.excused_tomorrow, excluded.abnormal_tomorrow
    )
    if overrun != Overrun():
        yield OverrunRecord(qse=watch.qse, overrun=overrun)


def _gather(day: date, sources: Mapping[date, Book]) -> OverrunsBroughtForward:
    records = (each for book in sources.values() for each in of_latest_run(book, OverrunRecord))
    return OverrunsBroughtForward(day=day, overruns={each.qse: each.overrun for each in records})


OVERRUNS = Carrier(
    kind=OverrunsBroughtForward,
    before=Kind.SETTLEMENT,
    sources=days_back(1),
    topics=(Topic.PERFORMANCE_AUDIT,),
    gather=_gather,
    under=(ACROSS_MIDNIGHT,),
    design=Design.ZONAL,
)
