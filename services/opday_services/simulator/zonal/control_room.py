"""The operator scans the frequency, and answers the day's incidents as they happen."""

from collections.abc import Iterator

from opday_events import Fact, cutoffs
from opday_events.cutoffs import Cutoff, Kind
from opday_events.regulation import SystemScan
from opday_services.simulator.fleet import BIAS
from opday_services.simulator.scene import Actor, Scene
from opday_services.simulator.zonal.grid import Grid
from opday_services.simulator.zonal.incidents import Incidents


def _act(scene: Scene, cutoff: Cutoff) -> Iterator[Fact]:
    incidents = scene.shared(Incidents)
    if cutoff.kind is Kind.OPEN:
        yield from incidents.agreements
    elif cutoff.kind is Kind.REQUEST:
        yield from (fact for fact in incidents.facts if fact.second == scene.second(cutoff))
    for flow in scene.shared(Grid).ended(cutoff):
        yield SystemScan(
            day=scene.day,
            second=flow.seconds.start,
            millihertz=flow.millihertz,
            bias=BIAS,
            cycle_seconds=flow.seconds.step,
        )


def _requests(scene: Scene) -> Iterator[Cutoff]:
    return (cutoffs.request(scene.day, fact.second) for fact in scene.shared(Incidents).facts)


CONTROL_ROOM = Actor(_act, turn=10, asks_for=_requests)
