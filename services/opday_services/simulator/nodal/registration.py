"""The QSEs register their units' parameters and costs, and send their offers. All are invented."""

from collections.abc import Iterator
from decimal import Decimal

from opday_events import Fact
from opday_events.cutoffs import Cutoff, Kind
from opday_events.fuel import FuelPrice
from opday_events.nodal.offers import EnergyOfferCurve, ThreePartOffer
from opday_events.nodal.resources import Category, ResourceParameters, VerifiableCosts
from opday_events.nodal.study import PointFactor, TransmissionLimit
from opday_events.resources import ResourceKind
from opday_services.simulator.fleet import PEAK_MW, Unit
from opday_services.simulator.nodal.roles import TIGHT_HOURS, Roles, node
from opday_services.simulator.scene import Actor, Scene, exactly

DROOP, DEAD_BAND_HZ = 0.05, 0.036
_GAS = 5.0
_START_PER_MW = 60
_EXPORT_LIMIT = "INVENTED_WEST_EXPORT"


def _act(scene: Scene, cutoff: Cutoff) -> Iterator[Fact]:
    if cutoff.kind is not Kind.OPEN:
        return
    day, roles = scene.day, scene.shared(Roles)
    yield FuelPrice(day=day, price=exactly(scene.random("gas").uniform(0.9, 1.1) * _GAS, 2))
    yield TransmissionLimit(day=day, constraint=_EXPORT_LIMIT, limit_mw=exactly(PEAK_MW))
    for point in sorted({"WEST", *(node(unit) for unit in scene.units if unit.zone == "WEST")}):
        yield PointFactor(
            day=day,
            until=day,
            constraint=_EXPORT_LIMIT,
            settlement_point=point,
            shift_factor=Decimal(1),
        )
    for unit in scene.units:
        yield _parameters(scene, unit)
        if unit.kind is not ResourceKind.LOAD:
            yield _curve(scene, unit)
        if unit.kind is ResourceKind.GENERATOR and unit not in roles.base:
            yield from _commitment_costs(scene, unit)


def _parameters(scene: Scene, unit: Unit) -> ResourceParameters:
    quick, windy = unit in scene.shared(Roles).quick, unit.kind is ResourceKind.RENEWABLE
    slow = unit.kind is ResourceKind.GENERATOR and not quick
    return ResourceParameters(
        day=scene.day,
        until=scene.day,
        resource=unit.name,
        settlement_point=node(unit),
        category=Category.LARGE_SIMPLE_CYCLE if quick else _category(unit),
        quick_start=quick,
        wind_group=f"{node(unit)}_WIND" if windy else "",
        min_up_hours=scene.random("up", unit.name).randint(2, TIGHT_HOURS) if slow else 1,
        min_down_hours=2 if slow else 1,
        start_minutes=120 if slow else 10,
        ramp_up=exactly(unit.high_mw / 60, 3) if slow else None,
        ramp_down=exactly(unit.high_mw / 60, 3) if slow else None,
        droop=exactly(DROOP, 2),
        dead_band_hz=exactly(DEAD_BAND_HZ, 3),
    )


def _category(unit: Unit) -> Category:
    if unit.kind is not ResourceKind.GENERATOR:
        return Category.CONTROLLABLE_LOAD if unit.kind is ResourceKind.LOAD else Category.WIND
    if unit.cost < 26:
        return Category.COAL
    return Category.LARGE_COMBINED_CYCLE if unit.cost < 45 else Category.REHEAT_STEAM


def _curve(scene: Scene, unit: Unit) -> EnergyOfferCurve:
    return EnergyOfferCurve(
        day=scene.day,
        qse=unit.qse,
        resource=unit.name,
        mw=(exactly(0), exactly(unit.high_mw)),
        prices=(exactly(0.9 * unit.cost, 2), exactly(1.1 * unit.cost, 2)),
    )


def _commitment_costs(scene: Scene, unit: Unit) -> Iterator[Fact]:
    """Running at LSL costs more than energy is worth, which is why no QSE has chosen to."""
    random, day = scene.random("offer", unit.name), scene.day
    hot, warm, cold = (exactly(f * _START_PER_MW * unit.high_mw, 2) for f in (0.6, 0.8, 1.0))
    minimum = exactly(max(unit.cost, scene.shared(Roles).top_price) * random.uniform(1.4, 1.6), 2)
    yield VerifiableCosts(
        day=day,
        until=day,
        resource=unit.name,
        hot_start=hot,
        intermediate_start=warm,
        cold_start=cold,
        minimum_energy=minimum,
        mw=(exactly(unit.high_mw),),
        heat_rates=(exactly(unit.cost / _GAS),),
        variable_om=exactly(3, 2),
        capacity_factor_percent=Decimal(4),
        start_om=cold,
    )
    if random.random() < 0.8:
        yield ThreePartOffer(
            day=day,
            qse=unit.qse,
            resource=unit.name,
            hot_start=hot,
            intermediate_start=warm,
            cold_start=cold,
            minimum_energy=minimum,
            in_dam=random.random() < 0.5,
        )


REGISTRATION = Actor(_act, turn=-5)
