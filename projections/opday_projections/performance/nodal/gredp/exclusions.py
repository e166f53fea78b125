"""The five-minute intervals that are not scored (8.1.1.4.1(6), (7) and (11))."""

from collections.abc import Iterator, Sequence

from opday_events.market_time import HOUR_SECONDS
from opday_events.nodal.deployment_performance import Ground, Outcome, ResourceExclusion
from opday_events.nodal.real_time import BasePointKind, BasePoints
from opday_events.reserves import ForcedOutage
from opday_events.scores import ExcludedPeriod, ExclusionCause
from opday_events.telemetry import ResourceStatus
from opday_projections.performance.nodal.gredp.clock import Spell
from opday_projections.performance.nodal.gredp.day import NodalDay
from opday_projections.performance.nodal.gredp.statuses import DISPATCHED, DYNAMIC
from opday_projections.performance.nodal.gredp.unit import Unit
from opday_projections.performance.telemetry.series import Mask
from opday_projections.queries.nodal.ramped import CLOCK_SECONDS
from opday_projections.rulebook.nodal.commitment import NPRR256

Exclusions = dict[Outcome, Mask]
BY_STATUS = (Outcome.TESTING, Outcome.STARTING)
"""The exclusions that hold while a resource is not released to SCED."""
_LATE_IN_THE_HOUR = 600
_DOCUMENTED = {
    Outcome.DERATE: (Ground.FORCED_DERATE, Ground.STARTUP_LOADING_FAILURE),
    Outcome.RAMP_SHARING: (Ground.RAMP_SHARING,),
}


def of_qse(day: NodalDay, qse: str) -> Exclusions:
    """(a), (b) and (h), which excuse all of a QSE's resources."""
    emergencies = (
        Spell(second, second + 1)
        for run in day.own(BasePoints, qse)
        if run.kind is BasePointKind.EMERGENCY
        for second in run.seconds
    )
    declared = (
        Spell(period.second, period.until_second or day.clock.seconds)
        for period in day.book.all(ExcludedPeriod)
        if period.qse in ("", qse) and period.cause is not ExclusionCause.WITHDRAWN
    )
    return {
        Outcome.FREQUENCY_EVENT: day.clock.touching(day.frequency_events),
        Outcome.EMERGENCY_BASE_POINT: day.clock.touching(emergencies),
        Outcome.ABNORMAL: day.clock.touching(declared),
    }


def documented(day: NodalDay, qse: str, resource: str) -> Exclusions:
    """(d) and paragraph (11), which a QSE must ask for."""
    rows = [row for row in day.own(ResourceExclusion, qse) if row.resource == resource]
    return {
        outcome: day.clock.touching(
            Spell(row.second, row.until_second or day.clock.seconds)
            for row in rows
            if row.cause in grounds
        )
        for outcome, grounds in _DOCUMENTED.items()
    }


def of_unit(day: NodalDay, unit: Unit) -> Exclusions:
    """(d) to (g), and paragraph (11)."""
    found = documented(day, unit.qse, unit.name)
    tested = day.clock.touching(_capacity_tests(day, unit))
    tested &= unit.statuses.ever((*DISPATCHED, *DYNAMIC))
    found[Outcome.TESTING] = tested | unit.statuses.ever([ResourceStatus.ONTEST])
    found[Outcome.STARTING] = unit.statuses.ever([ResourceStatus.STARTUP])
    if unit.is_generator:
        low, base = unit.mean("low_kw"), unit.base_point
        found[Outcome.BELOW_LSL] = low.known & base.known & (base.kw < low.kw)
    return found


def dsr_outages(day: NodalDay, units: Sequence[Unit]) -> Iterator[Spell]:
    """(c): one more interval or, under `nprr256` or on request, until the QSE can adjust."""
    for unit in units:
        dynamic = unit.statuses.ever(DYNAMIC)
        requested = {
            row.second
            for row in day.own(ResourceExclusion, unit.qse)
            if row.resource == unit.name and row.cause is Ground.DSR_OUTAGE
        }
        for outage in day.own(ForcedOutage, unit.qse):
            place = outage.second // CLOCK_SECONDS
            if outage.resource == unit.name and dynamic[max(0, place - 1) : place + 1].any():
                longer = day.rules.on(NPRR256) or outage.second in requested
                end = _adjustable_from(outage.second) if longer else (place + 2) * CLOCK_SECONDS
                yield Spell(outage.second, end)


def _capacity_tests(day: NodalDay, unit: Unit) -> Iterator[Spell]:
    """(e): an unannounced test (8.1.1.2) shows in its base points, whatever the status."""
    points = day.base_points.get(unit.name, [])
    ends = [*(point.second for point in points[1:]), day.clock.seconds]
    for point, end in zip(points, ends, strict=False):
        if point.kind is BasePointKind.TEST:
            yield Spell(point.second, end)


def _adjustable_from(second: int) -> int:
    """An hour's Adjustment Period ends an hour before it, so the next hour is already closed."""
    return ((second + _LATE_IN_THE_HOUR) // HOUR_SECONDS + 2) * HOUR_SECONDS
