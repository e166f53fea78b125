"""The Black Start contracts, an outage now and then, and on request next year's procurement."""

from collections.abc import Iterator
from datetime import date

from opday_events import Fact
from opday_events.black_start import BlackStartBid, BlackStartContract, BlackStartRequirement
from opday_events.cutoffs import Cutoff, Kind
from opday_events.histories import StandbyAvailability
from opday_events.validation import LAST_DAY
from opday_services.simulator.fleet import ZONES, Unit
from opday_services.simulator.scene import Actor, Scene, Situation, exactly

OUTAGE = Situation("black-start-outage", "A Black Start unit is unavailable all day", 0.1)
PROCUREMENT = Situation("black-start-procurement", "Next year's Black Start bids are evaluated", 0)


def _act(scene: Scene, cutoff: Cutoff) -> Iterator[Fact]:
    if cutoff.kind is not Kind.OPEN:
        return
    day = scene.day
    generators = [unit for qse in scene.qses for unit in qse.generators]
    by_size = sorted(generators, key=lambda unit: -unit.high_mw)
    smallest = {unit.zone: unit for unit in by_size}
    contracted = [smallest[zone] for zone in ZONES[:2] if zone in smallest]
    for unit in contracted:
        yield BlackStartContract(
            day=day,
            until=day,
            resource=unit.name,
            qse=unit.qse,
            since=date(day.year, 1, 1),
            price=exactly(2 * unit.cost, 2),
        )
    if contracted and scene.happens(OUTAGE):
        yield StandbyAvailability(day=day, resource=contracted[0].name, mw=exactly(0))
    if scene.happens(PROCUREMENT) and day.year < LAST_DAY.year:
        yield from (_bid(scene, unit) for unit in generators)
        yield from (BlackStartRequirement(day=day, zone=zone, units=1) for zone in smallest)


def _bid(scene: Scene, unit: Unit) -> BlackStartBid:
    return BlackStartBid(
        day=scene.day,
        until=scene.day,
        year=scene.day.year + 1,
        qse=unit.qse,
        resource=unit.name,
        price=exactly(scene.random("black-start", unit.name).uniform(60, 200), 2),
        submitted=min(scene.day, date(scene.day.year, 10, 1)),
    )


BLACK_START = Actor(_act)
