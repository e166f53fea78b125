"""What the units do with their base points, five minutes at a time."""

from collections import defaultdict
from typing import NamedTuple

from opday_events.market_time import HOUR_SECONDS
from opday_events.rtc.grid import RUN_SECONDS
from opday_projections.queries.rtc.own_runs import dispatched_to
from opday_services.simulator.fleet import Unit
from opday_services.simulator.rtc.fleet import BATTERY, BATTERY_HOURS, Grid, is_thermal
from opday_services.simulator.scene import Scene, Situation

STRAYING = Situation("straying", "RTC: a battery ignores its set points for six hours", 0.0)

_STRAY_HOURS = range(8, 14)
_EFFICIENCY = 0.88
"""The part of what a battery takes in that it stores."""
_NOISE_MW = 0.5
_RUN_HOURS = RUN_SECONDS / HOUR_SECONDS


class Means(NamedTuple):
    """A unit's five minutes, in MW."""

    set_point: float
    output: float


class Plant:
    """A thermal unit ramps to each base point over the five minutes. Others get there at once."""

    def __init__(self, scene: Scene) -> None:
        self._scene, self._reached, self._noise = scene, 0, scene.random("plant")
        batteries = scene.shared(Grid).batteries
        self._strays = batteries[:1] if scene.happens(STRAYING) else []
        self._base_points: dict[str, float] = {}
        self.soc_mwh = {unit.name: BATTERY_HOURS * unit.high_mw / 2 for unit in batteries}
        self.means: dict[str, list[Means]] = defaultdict(list)
        """By resource, from midnight on."""

    def advance(self, second: int) -> None:
        """Follow the runs before a second. A unit that a run has not reached stays where it is."""
        for run in range(self._reached, second, RUN_SECONDS):
            for qse in self._scene.qses:
                told = dispatched_to(self._scene.book, run, qse.name)
                for unit in qse.units:
                    own, last = told.get(unit.name), self._base_points.get(unit.name, 0.0)
                    self._follow(unit, run, own.base_point_kw / 1000 if own else last)
            self._reached = run + RUN_SECONDS

    def _follow(self, unit: Unit, run: int, base_point: float) -> None:
        before = self._base_points.get(unit.name, base_point)
        self._base_points[unit.name] = base_point
        set_point = (before + base_point) / 2 if is_thermal(unit) else base_point
        output = set_point + self._noise.uniform(-1, 1) * min(_NOISE_MW, abs(set_point) / 100)
        if unit in self._strays and run // HOUR_SECONDS in _STRAY_HOURS:
            output = set_point / 2 + unit.high_mw / 20
        if unit.technology == BATTERY:
            output = self._discharged(unit, output)
        self.means[unit.name].append(Means(set_point, output))

    def _discharged(self, unit: Unit, mw: float) -> float:
        soc, capacity = self.soc_mwh[unit.name], BATTERY_HOURS * unit.high_mw
        mw = min(max(mw, (soc - capacity) / _RUN_HOURS / _EFFICIENCY), soc / _RUN_HOURS)
        self.soc_mwh[unit.name] = max(soc - mw * _RUN_HOURS * (_EFFICIENCY if mw < 0 else 1), 0.0)
        return mw
