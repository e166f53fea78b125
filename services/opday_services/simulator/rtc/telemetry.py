"""The states that the QSEs send: each quarter-hour, of any resource that has changed."""

from collections.abc import Iterator

from msgspec.structs import replace

from opday_events import Fact
from opday_events.cutoffs import Cutoff, Kind
from opday_events.market_time import INTERVAL_SECONDS, interval_at
from opday_events.resources import ResourceKind
from opday_events.rtc.grid import ResourceState
from opday_events.rtc.sced import ScedStatus
from opday_services.simulator.fleet import Unit
from opday_services.simulator.rtc.fleet import BATTERY, BATTERY_HOURS, Grid, is_thermal
from opday_services.simulator.rtc.plant import Plant
from opday_services.simulator.scene import Actor, Scene, Situation, exactly

SCARCITY = Situation("scarcity", "RTC: forced outages leave reserves short in the evening", 0.1)

_SCARCE_HOURS = 19, 20, 21
_SPARE_MW = 4_500
"""What is then left above the load, with what the batteries could give for a quarter-hour."""
_LEAST_CHARGE = 0.05


class _Sent(dict[str, ResourceState]):
    """Each resource's last state, less its time."""

    def __init__(self, _: Scene) -> None:
        super().__init__()


def _act(scene: Scene, cutoff: Cutoff) -> Iterator[Fact]:
    second = scene.second(cutoff)
    if cutoff.kind is not Kind.REQUEST or second % INTERVAL_SECONDS:
        return
    scene.shared(Plant).advance(second)
    sent, available = scene.shared(_Sent), _available(scene, second)
    for unit in scene.units:
        state = _state(scene, unit, second, available)
        if state != sent.get(unit.name):
            sent[unit.name] = state
            yield replace(state, second=second)


def _available(scene: Scene, second: int) -> float:
    """The part of each thermal unit that is in service."""
    if interval_at(scene.day, second).hour not in _SCARCE_HOURS or not scene.happens(SCARCITY):
        return 1.0
    grid, soc_mwh = scene.shared(Grid), scene.shared(Plant).soc_mwh
    usable = ((unit, soc_mwh[unit.name] - _least_mwh(unit)) for unit in grid.batteries)
    spare_mw = _SPARE_MW - sum(min(unit.high_mw, 4 * max(mwh, 0)) for unit, mwh in usable)
    return min(max((grid.net_load_mw(second) + spare_mw) / grid.thermal_mw, 0.25), 1.0)


def _least_mwh(battery: Unit) -> float:
    return _LEAST_CHARGE * BATTERY_HOURS * battery.high_mw


def _state(scene: Scene, unit: Unit, second: int, available: float) -> ResourceState:
    high = exactly(unit.high_mw)
    state = ResourceState(day=scene.day, second=0, qse=unit.qse, resource=unit.name, high_mw=high)
    if is_thermal(unit):
        return replace(
            state, high_mw=exactly(available * unit.high_mw), low_mw=exactly(unit.low_mw)
        )
    if unit.technology == BATTERY:
        soc = exactly(scene.shared(Plant).soc_mwh[unit.name], 3)
        least = exactly(_least_mwh(unit), 3)
        return replace(state, low_mw=-high, soc_mwh=soc, min_soc_mwh=least)
    if unit.kind is ResourceKind.LOAD:
        return replace(state, status=ScedStatus.ONL)
    potential = exactly(scene.shared(Grid).potential_mw(unit, second))
    return replace(state, high_mw=min(potential, high))


TELEMETRY = Actor(_act, turn=5)
