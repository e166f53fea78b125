"""QSEs honour replacement reserve and OOMC: the unit is synchronised, and its range is bid."""

from collections import defaultdict
from collections.abc import Iterator

from opday_events import Fact, Period
from opday_events.balancing import EnergyBid
from opday_events.cutoffs import Cutoff, Kind
from opday_events.market_time import HOUR_SECONDS, first_second
from opday_events.services import Direction
from opday_projections.queries.committed_capacity import commitments
from opday_services.simulator.scene import Actor, Scene, Situation, exactly
from opday_services.simulator.zonal.energy import energy_bids
from opday_services.simulator.zonal.incidents import Disturbance, Incidents

NO_SHOW = Situation(
    "no-show", "Committed units miss the first hour that they were bought for", 0.45
)

_IDLING_MW, _EARLY_SECONDS, _PRICE = 1, 600, 200


def _act(scene: Scene, cutoff: Cutoff) -> Iterator[Fact]:
    if cutoff.kind is not Kind.ADJUSTMENT:
        return
    hour, units = cutoff.period, {unit.name: unit for unit in scene.units}
    before = {award.resource for award in commitments(scene.book, Period(hour.hour - 1))}
    start, owed = first_second(scene.day, hour), defaultdict[tuple[str, str], float](float)
    for award in commitments(scene.book, hour):
        if award.resource in before or not scene.happens(NO_SHOW):
            owed[award.qse, award.zone] += float(award.energy_bid_mw)
            seconds = start - _EARLY_SECONDS, start, start + HOUR_SECONDS, start + HOUR_SECONDS + 1
            idling = Disturbance(units[award.resource], seconds, (0, _IDLING_MW, _IDLING_MW, 0))
            scene.shared(Incidents).disturbances.append(idling)
    yield from (_bid(scene, hour, qse, zone, mw) for (qse, zone), mw in owed.items() if mw)


def _bid(scene: Scene, hour: Period, name: str, zone: str, mw: float) -> EnergyBid:
    """One more step, at the top of the QSE's Up curve."""
    qse = next(qse for qse in scene.qses if qse.name == name)
    steps = [bid for bid in energy_bids(scene, qse, zone, hour) if bid.direction is Direction.UP]
    return EnergyBid(
        day=scene.day,
        period=hour,
        qse=name,
        zone=zone,
        direction=Direction.UP,
        price=exactly(_PRICE, 2),
        mw=exactly(max(mw, 1), 3) + (steps[-1].mw if steps else 0),
        ramp=steps[-1].ramp if steps else exactly(max(1.0, mw / 100)),
    )


COMMITMENTS = Actor(_act)
