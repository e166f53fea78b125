"""The operator posts its plan, and the QSEs bid for it."""

from collections.abc import Iterator
from decimal import Decimal
from random import Random

from opday_events import Fact, Period
from opday_events.capacity import CapacityBid, LoadShare, Plan, SelfArrangement
from opday_events.cutoffs import DAY_AHEAD, Cutoff, Kind
from opday_events.load_history import LoadHistory
from opday_events.market_time import hours
from opday_events.services import CapacityService
from opday_projections.procurement.shares import history_day
from opday_projections.rulebook.procurement import ECRS
from opday_services.simulator.commitment import Commitment
from opday_services.simulator.fleet import LOAD_SHARES, PEAK_MW, ZONES, Qse
from opday_services.simulator.scene import Actor, Scene, exactly

# The MW planned, and a typical clearing price in $/MW, near ERCOT's of 2009 and 2010.
# Those of ECRS, which came later, are invented.
_SERVICES = {
    CapacityService.REGDN: (800, 7.0),
    CapacityService.REGUP: (850, 9.0),
    CapacityService.RRS: (2300, 10.0),
    CapacityService.ECRS: (1000, 6.0),
    CapacityService.NSRS: (1354, 4.0),
}


def _plan(scene: Scene, cutoff: Cutoff) -> Iterator[Fact]:
    if cutoff.kind is Kind.OPEN:
        for hour in hours(scene.day):
            for service in services_bought(scene):
                mw = planned_mw(scene, hour, service)
                yield Plan(day=scene.day, period=hour, service=service, mw=mw)
    elif cutoff.kind is Kind.MARKET and cutoff.label == DAY_AHEAD:
        for qse in scene.qses if not _has_history(scene) else ():
            yield LoadShare(day=scene.day, qse=qse.name, share=exactly(_load_share(qse), 6))


def bid_portfolios(scene: Scene, cutoff: Cutoff) -> Iterator[Fact]:
    """What each QSE arranges and bids in an auction that knows no resources."""
    if cutoff.kind is Kind.MARKET and cutoff.label == DAY_AHEAD:
        capacity_mw = sum(_on_line_mw(scene, qse) for qse in scene.qses)
        for qse in scene.qses:
            random = scene.random("capacity", qse.name)
            size = _on_line_mw(scene, qse) / capacity_mw
            arranges = random.choice((0, 0, 0.3, 0.6))
            for hour in hours(scene.day):
                yield from self_arrange(scene, qse, hour, arranges)
                yield from _bid(scene, qse, hour, size, random)


def services_bought(scene: Scene) -> list[CapacityService]:
    """The services that the day's rules have."""
    return [each for each in _SERVICES if each is not CapacityService.ECRS or scene.rules.on(ECRS)]


def _has_history(scene: Scene) -> bool:
    """Whether the day was given every hour's load of these same QSEs, to allocate the plan by."""
    history, day = scene.book.get(LoadHistory), history_day(scene.day, scene.rules)
    serving = {qse.name for qse in scene.qses if qse.loads}
    return any(
        (table.day, table.hours) == (day, hours(day))
        and {row.qse for row in table.rows if any(row.mwh) and not row.renewable} == serving
        for table in (history.tables if history else ())
    )


def _on_line_mw(scene: Scene, qse: Qse) -> float:
    off = scene.shared(Commitment).off
    return sum(unit.high_mw for unit in qse.generators if unit not in off)


def _load_share(qse: Qse) -> float:
    return sum(LOAD_SHARES[zone] * share for zone, share in qse.loads.items())


def _system_mw(scene: Scene, second: int) -> float:
    return sum(scene.weather.forecast_mw(zone, second) for zone in ZONES)


def planned_mw(scene: Scene, hour: Period, service: CapacityService) -> Decimal:
    """The plan, as it is posted."""
    return exactly(_needed_mw(scene, hour, service), 0)


def _needed_mw(scene: Scene, hour: Period, service: CapacityService) -> float:
    """Reserves are flat. More regulation is bought in the direction in which load is ramping."""
    second = scene.middle(hour)
    ramp = _system_mw(scene, second + 1800) - _system_mw(scene, second - 1800)
    ramps = {CapacityService.REGUP: ramp, CapacityService.REGDN: -ramp}
    return _SERVICES[service][0] + 0.15 * max(0.0, ramps.get(service, 0.0))


def self_arrange(scene: Scene, qse: Qse, hour: Period, fraction: float) -> Iterator[Fact]:
    """A part of a QSE's share of each service."""
    for service in services_bought(scene) if fraction else ():
        mw = exactly(fraction * _load_share(qse) * _needed_mw(scene, hour, service))
        yield SelfArrangement(day=scene.day, period=hour, service=service, qse=qse.name, mw=mw)


def _bid(scene: Scene, qse: Qse, hour: Period, size: float, random: Random) -> Iterator[Fact]:
    """Two blocks a service, dearer when load is high. The second blocks upward are linked."""
    tightness = (_system_mw(scene, scene.middle(hour)) / (0.65 * PEAK_MW)) ** 2
    for service in services_bought(scene):
        typical_mw, price = _SERVICES[service]
        for block, markup in enumerate((0.6, 1.3), 1):
            linked = block == 2 and service is not CapacityService.REGDN
            yield CapacityBid(
                day=scene.day,
                period=hour,
                service=service,
                qse=qse.name,
                bid=f"{service}-{block}",
                price=exactly(price * markup * tightness * random.uniform(0.7, 1.3), 2),
                mw=exactly(max(1.0, size * (3000 if linked else 0.8 * typical_mw))),
                link="headroom" if linked else "",
            )


PLANNING = Actor(_plan)
