"""The QSEs schedule and bid energy. The market works out the need for itself."""

from collections.abc import Iterator

from opday_events import Fact, Period
from opday_events.balancing import DownBidRequirement, EnergyBid
from opday_events.cutoffs import Cutoff, Kind
from opday_events.fuel import FuelPrice
from opday_events.services import Direction
from opday_services.simulator.commitment import Commitment
from opday_services.simulator.fleet import Qse
from opday_services.simulator.scene import Actor, Scene, exactly
from opday_services.simulator.zonal.planning import schedules


def _act(scene: Scene, cutoff: Cutoff) -> Iterator[Fact]:
    if cutoff.kind is Kind.OPEN:
        yield DownBidRequirement(day=scene.day, percent=exactly(5))
        yield FuelPrice(day=scene.day, price=exactly(scene.random("gas").uniform(4.5, 6), 2))
    elif cutoff.kind is Kind.ADJUSTMENT:
        for qse in scene.qses:
            for zone in qse.zones:
                yield from schedules(scene, qse, zone, cutoff.period)
                yield from energy_bids(scene, qse, zone, cutoff.period)


def energy_bids(scene: Scene, qse: Qse, zone: str, hour: Period) -> Iterator[EnergyBid]:
    """Three steps each way, over the room that the QSE's generators in the zone have."""
    off = scene.shared(Commitment).off
    units = [unit for unit in qse.generators if unit.zone == zone and unit not in off]
    if not units:
        return
    random = scene.random("energy", qse.name, zone, hour)
    planned = sum(scene.shared(Commitment).planned_mw(unit, hour) for unit in units)
    low, high = sum(unit.low_mw for unit in units), sum(unit.high_mw for unit in units)
    cost = sum(unit.cost * unit.high_mw for unit in units) / high - 20 + 40 * (planned / high)
    rooms = {Direction.UP: (0.5 * (high - planned), 1), Direction.DOWN: (0.5 * (planned - low), -1)}
    for direction, (room, sign) in rooms.items():
        price = cost
        for step in (1, 2, 3) if room >= 3 else ():
            price += sign * step * random.uniform(1.5, 4.5)
            yield EnergyBid(
                day=scene.day,
                period=hour,
                qse=qse.name,
                zone=zone,
                direction=direction,
                price=exactly(price, 2),
                mw=exactly(room * step / 3),
                ramp=exactly(max(1.0, high / 100)),
            )


ENERGY = Actor(_act)
