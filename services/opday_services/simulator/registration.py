"""The QSEs register themselves and their resources."""

from collections.abc import Iterator

from opday_events import Fact
from opday_events.cutoffs import Cutoff, Kind
from opday_events.registration import Qse
from opday_events.resources import Resource
from opday_services.simulator.scene import Actor, Scene, exactly


def _register(scene: Scene, cutoff: Cutoff) -> Iterator[Fact]:
    if cutoff.kind is Kind.OPEN:
        # A made-up fleet must not be carried into a real day.
        yield from (Qse(day=scene.day, until=scene.day, qse=qse.name) for qse in scene.qses)
        for unit in scene.units:
            yield Resource(
                day=scene.day,
                until=scene.day,
                resource=unit.name,
                qse=unit.qse,
                zone=unit.zone,
                kind=unit.kind,
                low_mw=exactly(unit.low_mw),
                high_mw=exactly(unit.high_mw),
            )


REGISTRATION = Actor(_register, turn=-10)
