"""Base points, statuses, prices, telemetry and meter data, sent as each hour ends."""

from collections.abc import Iterator

from opday_events import Fact
from opday_events.cutoffs import Cutoff
from opday_events.market_time import HOUR_SECONDS, INTERVAL_SECONDS, first_second, hours, intervals
from opday_events.metering import MeterKind, MeterReading
from opday_events.nodal.quick_start import ShutdownCheck
from opday_events.nodal.real_time import (
    BasePointKind,
    BasePoints,
    EnergyEmergency,
    SettlementPointPrice,
    StatusChange,
)
from opday_events.resources import ResourceKind
from opday_services.simulator.fleet import ZONES
from opday_services.simulator.nodal.outlook import Outlook
from opday_services.simulator.nodal.planning import EMERGENCY_HOURS
from opday_services.simulator.nodal.plant import Production, produce
from opday_services.simulator.nodal.roles import EMERGENCY, Roles, node
from opday_services.simulator.nodal.sced import (
    CHECK_STEP,
    QUICK_START_HOURS,
    STEP_SECONDS,
    STEPS,
    Dispatch,
    dispatch,
)
from opday_services.simulator.nodal.telemetry import scans, system_scan
from opday_services.simulator.scene import Actor, Scene, exactly


class _Progress:
    """The hours that are yet to be sent, and the last one that was."""

    def __init__(self, scene: Scene) -> None:
        self.waiting = list(hours(scene.day))
        self.frequencies_sent = 0
        self.last: Dispatch | None = None


def _act(scene: Scene, cutoff: Cutoff) -> Iterator[Fact]:
    progress, now = scene.shared(_Progress), scene.second(cutoff)
    for interval in intervals(scene.day)[
        progress.frequencies_sent : max(0, now // INTERVAL_SECONDS)
    ]:
        progress.frequencies_sent += 1
        yield system_scan(scene, interval)
    while progress.waiting and first_second(scene.day, progress.waiting[0]) + HOUR_SECONDS <= now:
        told, before = dispatch(scene, progress.waiting.pop(0)), progress.last
        made, progress.last = produce(scene, told, before), told
        yield from _base_points(scene, told, before)
        yield from _statuses(scene, told, before)
        yield from _notices(scene, told)
        yield from _prices(scene, told)
        yield from _meters(scene, told, made)
        yield from scans(scene, told, made)


def _base_points(scene: Scene, told: Dispatch, before: Dispatch | None) -> Iterator[BasePoints]:
    quick = scene.shared(Roles).quick
    for place, unit in enumerate(scene.units):
        running = told.closed[:, place].any() or (before and before.closed[-1, place])
        if unit.kind is not ResourceKind.LOAD and (running or unit in quick):
            windy = unit.kind is ResourceKind.RENEWABLE
            yield BasePoints(
                day=scene.day,
                second=first_second(scene.day, told.hour),
                qse=unit.qse,
                resource=unit.name,
                mw=tuple(map(exactly, told.base_mw[:, place].tolist())),
                kind=BasePointKind.EMERGENCY if place == told.raised else BasePointKind.SCED,
                high_mw=tuple(map(exactly, told.high_mw[:, place].tolist())) if windy else (),
            )


def _statuses(scene: Scene, told: Dispatch, before: Dispatch | None) -> Iterator[StatusChange]:
    for place, unit in enumerate(scene.units):
        shown = (before.statuses[-1][place], before.closed[-1, place]) if before else None
        for step in range(STEPS):
            status, closed = told.statuses[step][place], bool(told.closed[step, place])
            if (status, closed) != shown:
                yield StatusChange(
                    day=scene.day,
                    second=first_second(scene.day, told.hour) + step * STEP_SECONDS,
                    qse=unit.qse,
                    resource=unit.name,
                    status=status,
                    breaker_closed=closed,
                    mw=exactly(told.base_mw[step, place] * closed),
                    low_mw=exactly(told.low_mw[step, place]),
                    held_hours=None if shown else 72,
                )
                shown = status, closed


def _notices(scene: Scene, told: Dispatch) -> Iterator[Fact]:
    day, begins = scene.day, first_second(scene.day, told.hour)
    if told.hour == QUICK_START_HOURS[1]:
        second = begins + (CHECK_STEP - STEPS) * STEP_SECONDS + 60
        for unit in scene.shared(Roles).quick:
            yield ShutdownCheck(day=day, second=second, qse=unit.qse, resource=unit.name)
    if told.hour == EMERGENCY_HOURS[0] and scene.happens(EMERGENCY):
        yield EnergyEmergency(day=day, second=begins, end_second=begins + 2 * HOUR_SECONDS)


def _prices(scene: Scene, told: Dispatch) -> Iterator[SettlementPointPrice]:
    points = sorted({*ZONES, *map(node, scene.units)})
    for interval, prices in zip(told.hour.intervals, told.prices.reshape(4, -1), strict=True):
        random, mean = scene.random("prices", interval), float(prices.mean())
        for point in points:
            price = exactly(mean * random.uniform(0.94, 1.0), 2)
            yield SettlementPointPrice(
                day=scene.day, period=interval, settlement_point=point, price=price
            )


def _meters(scene: Scene, told: Dispatch, made: Production) -> Iterator[MeterReading]:
    """Load is whatever was generated and imported, so the two always balance."""
    means = made.power_mw.reshape(4, -1, len(scene.units)).mean(axis=1)
    for interval, power in zip(told.hour.intervals, means.tolist(), strict=True):
        supply = scene.shared(Outlook).imports_mw[told.hour]
        for unit, mw in zip(scene.units, power, strict=True):
            if unit.kind is not ResourceKind.LOAD:
                supply += mw
                yield MeterReading(
                    day=scene.day,
                    period=interval,
                    qse=unit.qse,
                    zone=unit.zone,
                    kind=MeterKind.GENERATION,
                    mwh=exactly(mw / 4, 3),
                    resource=unit.name,
                )
        loads = {zone: scene.weather.load_mw(zone, scene.middle(interval)) for zone in ZONES}
        for qse in scene.qses:
            for zone, part in qse.loads.items():
                mwh = exactly(part * loads[zone] * supply / sum(loads.values()) / 4, 3)
                yield MeterReading(
                    day=scene.day,
                    period=interval,
                    qse=qse.name,
                    zone=zone,
                    kind=MeterKind.LOAD,
                    mwh=mwh,
                )


REAL_TIME = Actor(_act, turn=10)
