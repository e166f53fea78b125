"""The operator registers the fleet and the network, posts demand curves, and sends the load."""

from collections.abc import Iterator
from decimal import Decimal
from itertools import accumulate

from opday_events import Fact, Period, cutoffs
from opday_events.cutoffs import Cutoff, Kind
from opday_events.market_time import first_second, hours, seconds_in
from opday_events.nodal.resources import Category, ResourceParameters
from opday_events.nodal.study import PointFactor, TransmissionLimit
from opday_events.rtc.grid import (
    RUN_SECONDS,
    DemandCurve,
    ScedLoad,
    runs_within_an_hour,
)
from opday_events.services import CapacityService
from opday_projections.clearing.demand_curves import demand_curves
from opday_projections.clearing.rtc.demand import parameters
from opday_services.simulator.capacity import planned_mw, services_bought
from opday_services.simulator.fleet import ZONES, Unit
from opday_services.simulator.rtc.fleet import (
    BATTERY,
    BATTERY_HOURS,
    HUB,
    SOLAR,
    WIND,
    Grid,
    is_thermal,
    node,
)
from opday_services.simulator.scene import Actor, Scene, Situation, exactly

EXPORT_LIMIT = Situation("export-limit", "RTC: a line out of service curtails wind at night", 0.3)

_CONSTRAINT = "WIND_EXPORT"
_LIMITED_HOURS = range(1, 7)
_CATEGORIES = {WIND: Category.WIND, SOLAR: Category.SOLAR}
_RAMP = 0.03
"""The part of its capacity by which a thermal unit can move in a minute."""
_POINT_MW = Decimal(200)
"""The Protocols' curves have a point for each MW, which would make each run many times dearer."""


def _act(scene: Scene, cutoff: Cutoff) -> Iterator[Fact]:
    if cutoff.kind is Kind.OPEN:
        yield from (_parameters(scene, unit) for unit in scene.units)
        yield from _network(scene)
        for hour in hours(scene.day):
            yield from _curves(scene, hour)
    elif cutoff.kind is Kind.ADJUSTMENT:
        grid = scene.shared(Grid)
        for run in runs_within_an_hour(scene.day, first_second(scene.day, cutoff.period)):
            second = int(run.label)
            for zone in ZONES:
                mw = exactly(grid.load_mw(zone, second + RUN_SECONDS))
                yield ScedLoad(day=scene.day, second=second, zone=zone, mw=mw)


def _parameters(scene: Scene, unit: Unit) -> ResourceParameters:
    ramp = exactly(_RAMP * unit.high_mw, 3) if is_thermal(unit) else None
    return ResourceParameters(
        day=scene.day,
        until=scene.day,
        resource=unit.name,
        settlement_point=node(unit),
        category=_CATEGORIES.get(unit.technology, Category.OTHER),
        ramp_up=ramp,
        ramp_down=ramp,
        storage_mwh=exactly(BATTERY_HOURS * unit.high_mw) if unit.technology == BATTERY else None,
    )


def _network(scene: Scene) -> Iterator[Fact]:
    day, grid = scene.day, scene.shared(Grid)
    wind = [unit for unit in grid.renewables if unit.technology == WIND]
    for point, factor in ({HUB: 0} | {node(unit): 1 for unit in wind}).items():
        yield PointFactor(
            day=day,
            until=day,
            constraint=_CONSTRAINT,
            settlement_point=point,
            shift_factor=Decimal(factor),
        )
    usual = exactly(0.9 * sum(unit.high_mw for unit in wind))
    yield TransmissionLimit(day=day, constraint=_CONSTRAINT, limit_mw=usual)
    for hour in hours(day) if scene.happens(EXPORT_LIMIT) else ():
        if hour.hour in _LIMITED_HOURS:
            mw = exactly(sum(grid.expected_mw(unit, scene.middle(hour)) for unit in wind) / 2)
            yield TransmissionLimit(day=day, period=hour, constraint=_CONSTRAINT, limit_mw=mw)


def _curves(scene: Scene, hour: Period) -> Iterator[DemandCurve]:
    plan = {service: planned_mw(scene, hour, service) for service in services_bought(scene)}
    coarse = parameters(scene.rules)._replace(point_mw=_POINT_MW)
    curves = demand_curves(dict.fromkeys(CapacityService, Decimal(0)) | plan, coarse)
    for service in plan:
        yield DemandCurve(
            day=scene.day,
            period=hour,
            service=service,
            mw=tuple(accumulate(exactly(float(step.mw), 3) for step in curves[service])),
            prices=tuple(exactly(float(step.price), 2) for step in curves[service]),
        )


def _runs(scene: Scene) -> Iterator[Cutoff]:
    seconds = range(0, seconds_in(scene.day), RUN_SECONDS)
    return (cutoffs.request(scene.day, second) for second in seconds)


OPERATOR = Actor(_act, turn=-5, asks_for=_runs)
