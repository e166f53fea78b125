"""One pass over the QSEs, in which each is judged by the criteria that apply to it (6.10.5.6)."""

from collections.abc import Iterator

from opday_events import Decision
from opday_events.cutoffs import Cutoff, Kind
from opday_events.instructions import InstructedService
from opday_events.replacement import OutOfMeritAward, ReplacementAward
from opday_events.scores import Undelivered, Withholding
from opday_events.services import CapacityService
from opday_events.telemetry import TelemetryCoverage
from opday_projections.engine.book import Book
from opday_projections.engine.processor import Duty
from opday_projections.engine.rules import Rules
from opday_projections.performance.measure import SUM_PLACES, stated
from opday_projections.performance.telemetry.series import Mask
from opday_projections.performance.zonal.minutes import count
from opday_projections.performance.zonal.monitoring import (
    balancing,
    frequency,
    reactive,
    regulation,
)
from opday_projections.performance.zonal.monitoring.called_capacity import off_line_while_called
from opday_projections.performance.zonal.monitoring.exclusions import exclusions
from opday_projections.performance.zonal.monitoring.replacement import replacement_scores
from opday_projections.performance.zonal.monitoring.reserves import Reserves
from opday_projections.performance.zonal.monitoring.units import unit_scores
from opday_projections.performance.zonal.monitoring.up_load import up_load_scores
from opday_projections.performance.zonal.overruns import overrun_record
from opday_projections.performance.zonal.watch import Day, Watch
from opday_projections.queries.zonal.overnight import overrun

_RESERVES = (InstructedService.RRS, InstructedService.NSRS)


def _monitor(book: Book, rules: Rules, _: Cutoff) -> Iterator[Decision]:
    day = Day(book, rules)
    events = frequency.excursions(day)
    qses = {*day.orders, *day.participation, *(qse for each in events for qse in each.providers)}
    for kind in (TelemetryCoverage, ReplacementAward, OutOfMeritAward):
        qses.update(day.by_qse(kind))
    for qse in filter(book.decides_for, sorted(qses)):
        watch = Watch(day, qse)
        excluded = exclusions(watch)
        yield from _portfolio_scores(watch, excluded.abnormal)
        yield from frequency.frequency_scores(watch, events, excluded.excused)
        yield from up_load_scores(watch)
        yield from unit_scores(watch, excluded.excused)
        yield from replacement_scores(watch)
        yield from off_line_while_called(watch)
        yield from reactive.response_scores(watch)
        if watch.portfolio.heard:
            yield from reactive.regulator_scores(watch)
            yield from regulation.feedback_scores(watch)
        yield from overrun_record(watch, excluded)


def _portfolio_scores(watch: Watch, excluded: Mask) -> Iterator[Decision]:
    """One service answers for each minute: regulation, responsive, non-spin or balancing energy."""
    yield from balancing.schedule_scores(watch, excluded)
    yield from regulation.regulation_scores(watch, excluded)
    left_out = excluded | (watch.participation > 0)
    carried = overrun(watch.book, watch.qse)
    deployed = any(watch.spans(*_RESERVES)) or (carried and carried.reserves)
    reserves = Reserves(watch) if deployed else None
    if reserves:
        yield from reserves.scores(left_out)
        left_out = left_out | reserves.in_play
    yield from balancing.balancing_scores(watch, left_out)
    for action in watch.own(Withholding):
        share = _undelivered(watch, reserves, action, excluded) if action.mw is None else None
        if share is not None:
            yield Undelivered(
                period=action.period,
                qse=watch.qse,
                service=action.service.value,
                share=stated(share, SUM_PLACES),
                sources=(action.id,),
            )


def _undelivered(
    watch: Watch, reserves: Reserves | None, action: Withholding, excluded: Mask
) -> float | None:
    """For regulation, the part of the hour's ten-minute periods that failed (6.10.12)."""
    wanted = watch.day.minutes_in(action.period) & ~excluded
    if action.service in (CapacityService.REGDN, CapacityService.REGUP):
        counted, met = regulation.ten_minute_periods(watch, wanted & (watch.participation > 0))
        return count(counted & ~met) / count(counted) if counted.any() else None
    if reserves and action.service in (CapacityService.RRS, CapacityService.NSRS):
        return reserves.undelivered(InstructedService(action.service), wanted)
    return None


MONITORING = Duty(_monitor, at=(Kind.SETTLEMENT,), turn=10)
