"""Afternoons on which the operator expects trouble, and buys replacement reserve against it.

The warning is lifted an hour ahead, so the day is then dispatched like any other.
"""

from collections.abc import Iterator

from opday_events import Fact, Period
from opday_events.cutoffs import DAY_AHEAD, Cutoff, Kind
from opday_events.histories import OomcCost
from opday_events.market_time import intervals
from opday_events.network import CscFactor, LocalConstraint, LocalFactor
from opday_events.replacement import (
    OutOfMeritCapacityCall,
    PublishedReplacementPrice,
    ReplacementBid,
    ReplacementCall,
    ReplacementPrice,
    ScheduleMismatch,
)
from opday_projections.settlement.zonal.oomc.service import provisions
from opday_services.simulator.commitment import Commitment
from opday_services.simulator.fleet import ZONES, Unit
from opday_services.simulator.scene import Actor, Scene, Situation, exactly
from opday_services.simulator.zonal.incidents import Incidents
from opday_services.simulator.zonal.planning import load_forecast, resource_plan, schedules

SHORT_CAPACITY = Situation(
    "short-capacity", "The load forecast exceeds the capacity planned to be on-line", 0.25
)
SHORT_ZONE = Situation(
    "short-zone", "One zone's forecast exceeds its on-line capacity and what it can import", 0.25
)
LOAD_POCKET = Situation(
    "load-pocket", "Only an off-line unit can relieve a line that will be overloaded", 0.25
)
OUT_OF_MERIT_CAPACITY = Situation("oomc", "The operator starts a unit for voltage support", 0.25)

_HOURS = {
    OUT_OF_MERIT_CAPACITY: (Period(8), Period(9)),
    LOAD_POCKET: (Period(13), Period(14)),
    SHORT_CAPACITY: (Period(16), Period(17)),
    SHORT_ZONE: (Period(19), Period(20)),
}
_POCKET_LIMIT_MW, _POCKET_FACTOR = 500.0, -0.5


def _act(scene: Scene, cutoff: Cutoff) -> Iterator[Fact]:
    if cutoff.kind not in (Kind.MARKET, Kind.ADJUSTMENT):
        return
    barred = {agreement.resource for agreement in scene.shared(Incidents).agreements}
    off = [unit for unit in scene.shared(Commitment).off if unit.name not in barred]
    for situation, hours in _HOURS.items():
        if not (off and scene.happens(situation)):
            continue
        if cutoff.label == DAY_AHEAD:
            unit = scene.random(situation.name, "unit").choice(off)
            yield from (fact for hour in hours for fact in _submissions(scene, off, hour))
            yield from _WARNINGS[situation](scene, unit, hours)
        elif cutoff.period in hours:
            yield from (load_forecast(scene, zone, cutoff.period) for zone in ZONES)
            if situation is LOAD_POCKET:
                yield _pocket(scene, cutoff.period, excess_mw=0)


def _submissions(scene: Scene, off: list[Unit], hour: Period) -> Iterator[Fact]:
    """The QSEs schedule early, or all their load would count as under-scheduled; and they bid."""
    for qse in scene.qses:
        for zone in qse.zones:
            yield from schedules(scene, qse, zone, hour)
    for unit in off:
        random = scene.random("replacement", unit.name)
        yield ReplacementBid(
            day=scene.day,
            period=hour,
            qse=unit.qse,
            resource=unit.name,
            bid=f"{unit.name}-start",
            mw=exactly(unit.high_mw),
            capacity_price=exactly(random.uniform(10, 40), 2),
            hourly_price=exactly(unit.cost * random.uniform(0.05, 0.15), 2),
        )


def _short_capacity(scene: Scene, unit: Unit, hours: tuple[Period, ...]) -> Iterator[Fact]:
    for hour in hours:
        expected = sum(float(load_forecast(scene, zone, hour).mw) for zone in ZONES)
        feared = sum(_online_mw(scene, zone, hour) for zone in ZONES) + 0.8 * unit.high_mw
        yield ReplacementCall(day=scene.day, period=hour)
        yield from (load_forecast(scene, zone, hour, feared / expected) for zone in ZONES)
    mw = exactly(scene.random("mismatch").uniform(5, 50))
    interval = hours[0].intervals[0]
    yield ScheduleMismatch(day=scene.day, period=interval, qse=unit.qse, zone=unit.zone, mw=mw)


def _short_zone(scene: Scene, unit: Unit, hours: tuple[Period, ...]) -> Iterator[Fact]:
    """The import limit is wide enough for the load that really comes."""
    zone, planned_mw = unit.zone, scene.shared(Commitment).planned_mw
    imports = (
        1.1 * scene.weather.forecast_mw(zone, scene.middle(interval))
        - sum(planned_mw(each, interval) for each in scene.units if each.zone == zone)
        for interval in intervals(scene.day)
    )
    limit_mw = max(0.0, *imports)
    for each in ZONES:
        yield CscFactor(
            day=scene.day,
            until=scene.day,
            csc=f"INVENTED_INTO_{zone}",
            limit_mw=exactly(limit_mw),
            zone=each,
            shift_factor=exactly(-0.5 if each == zone else 0.5),  # each MW imported flows on it
        )
    for hour in hours:
        feared = _online_mw(scene, zone, hour) + limit_mw + 0.5 * unit.high_mw
        yield ReplacementCall(day=scene.day, period=hour)
        yield load_forecast(scene, zone, hour, feared / float(load_forecast(scene, zone, hour).mw))


def _load_pocket(scene: Scene, unit: Unit, hours: tuple[Period, ...]) -> Iterator[Fact]:
    yield LocalFactor(
        day=scene.day,
        until=scene.day,
        constraint="INVENTED_POCKET",
        resource=unit.name,
        shift_factor=exactly(_POCKET_FACTOR),
    )
    for hour in hours:
        yield ReplacementCall(day=scene.day, period=hour)
        yield _pocket(scene, hour, excess_mw=-_POCKET_FACTOR * min(unit.high_mw / 2, 200))


def _out_of_merit(scene: Scene, unit: Unit, hours: tuple[Period, ...]) -> Iterator[Fact]:
    mw = exactly(unit.low_mw)
    for hour in hours:
        yield OutOfMeritCapacityCall(
            day=scene.day, period=hour, resource=unit.name, mw=mw, reason="voltage support"
        )
    cost = unit.low_mw * scene.random("oomc-cost").uniform(70, 110)
    yield OomcCost(day=scene.day, resource=unit.name, cost=exactly(cost, 2))


def _pocket(scene: Scene, hour: Period, excess_mw: float) -> LocalConstraint:
    return LocalConstraint(
        day=scene.day,
        period=hour,
        constraint="INVENTED_POCKET",
        flow_mw=exactly(_POCKET_LIMIT_MW + excess_mw),
        limit_mw=exactly(_POCKET_LIMIT_MW),
    )


def _online_mw(scene: Scene, zone: str, hour: Period) -> float:
    off = scene.shared(Commitment).off
    running = (unit for unit in scene.units if unit.zone == zone and unit not in off)
    return sum(float(resource_plan(scene, unit, hour).high_mw) for unit in running)


def _publish_prices(scene: Scene, cutoff: Cutoff) -> Iterator[Fact]:
    """OOMC that was called in an hour with no MCPC needs a price from outside."""
    if cutoff.kind is Kind.CLOSE:
        called = {(each.period, each.zone) for each in provisions(scene.book) if not each.award}
        priced = {
            (p.period, p.zone) for p in scene.book.all(ReplacementPrice) if p.mcpc is not None
        }
        for hour, zone in sorted(called - priced):
            mcpc = exactly(scene.random("replacement-price", hour).uniform(10, 30), 2)
            yield PublishedReplacementPrice(day=scene.day, period=hour, zone=zone, mcpc=mcpc)


_WARNINGS = {
    OUT_OF_MERIT_CAPACITY: _out_of_merit,
    LOAD_POCKET: _load_pocket,
    SHORT_CAPACITY: _short_capacity,
    SHORT_ZONE: _short_zone,
}
REPLACEMENT = Actor(_act)
PUBLISHING = Actor(_publish_prices)
