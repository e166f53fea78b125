"""What really happens on the grid, worked out for each interval once it is over."""

from dataclasses import dataclass

import numpy as np

from opday_events import Period
from opday_events.cutoffs import Cutoff
from opday_events.instructions import InstructedService, Instruction
from opday_events.market_time import INTERVAL_SECONDS, first_second, intervals, seconds_in
from opday_events.resources import ResourceKind
from opday_projections.queries.instructed import instructed_mwh
from opday_services.simulator.commitment import Commitment
from opday_services.simulator.fleet import ZONES
from opday_services.simulator.scene import Scene
from opday_services.simulator.zonal.following import Array, Following
from opday_services.simulator.zonal.frequency import FrequencyLoop
from opday_services.simulator.zonal.incidents import Incidents
from opday_services.simulator.zonal.unit_limits import UnitLimits

_DRIFT_SECONDS = 300
_LOAD_NOISE_MW = 12
"""How much each zone's load wanders from one minute to the next."""
_OWN_CONTROL = 0.97
"""The part of its units' drift, and of its wind's error, that a QSE's generators make up for."""
GOVERNORS = 0.8
"""Their part of the system's response to frequency. The rest is load that varies with it."""


@dataclass(frozen=True)
class Flow:
    """One interval. Arrays by unit are in the order of `scene.units`."""

    interval: Period
    seconds: range
    millihertz: tuple[int, ...]
    power_mw: Array
    """A row for each scan, and a column for each unit: what it makes, or if a load takes."""
    governor_mw: Array
    """By unit, the mean output that was its governor's doing."""
    load_mw: dict[tuple[str, str], float]
    """By QSE and zone, the mean load, with that of load resources."""
    regulation_mw: Array
    """The part of `power_mw` that is regulation."""


class Grid:
    """Units follow their plans and instructions with errors, and all that is made is consumed."""

    def __init__(self, scene: Scene) -> None:
        self._scene, self._loop = scene, FrequencyLoop(scene)
        self._unrun = list(intervals(scene.day))
        self._latest: tuple[str, list[Flow]] = "", []
        units, planned_mw = scene.units, scene.shared(Commitment).planned_mw
        self._plans = np.array([[planned_mw(u, each) for u in units] for each in self._unrun])
        self._high = np.array([unit.high_mw for unit in units])
        self._windy = np.array([unit.kind is ResourceKind.RENEWABLE for unit in units])
        self._consuming = np.array([unit.kind is ResourceKind.LOAD for unit in units])
        random = np.random.default_rng(scene.random("grid").getrandbits(64))
        sloppiness = [qse.sloppiness for qse in scene.qses for _ in qse.units]
        day = seconds_in(scene.day)
        self._drifts = random.standard_normal((day // _DRIFT_SECONDS + 1, len(units))) * sloppiness
        self._noise = random.standard_normal((day // 60 + 1, len(ZONES))) * _LOAD_NOISE_MW

    def ended(self, cutoff: Cutoff) -> list[Flow]:
        """The intervals that have ended since the cutoff before. Every actor gets the same ones."""
        if self._latest[0] != cutoff.name:
            flows, day, now = [], self._scene.day, self._scene.second(cutoff)
            while self._unrun and first_second(day, self._unrun[0]) + INTERVAL_SECONDS <= now:
                flows.append(self._run(self._unrun.pop(0)))
            self._latest = cutoff.name, flows
        return self._latest[1]

    def _run(self, interval: Period) -> Flow:
        scene, begins = self._scene, first_second(self._scene.day, interval)
        scans = range(begins, begins + INTERVAL_SECONDS, scene.settings.scan_seconds)
        seconds, following = np.array(scans, dtype=float), scene.shared(Following)
        output = self._unasked_mw(seconds) + following.response_mw(interval, seconds)
        output = self._within_limits(output)
        demand, interrupted = self._demand_mw(seconds), self._interrupted_mw(interval)
        open_loop = output.sum(axis=1) - demand.sum(axis=1) + sum(interrupted.values())
        balance = self._loop.run(interval, seconds, open_loop)
        governing = -GOVERNORS * following.running_mw / following.running_mw.sum()
        output += balance.regulation_mw + np.outer(balance.surplus_mw, governing)
        scene.shared(UnitLimits).keep(interval, seconds, output)
        surplus = float(balance.surplus_mw.mean())
        by_zone = demand.mean(axis=0)
        by_zone *= 1 + (1 - GOVERNORS) * surplus / by_zone.sum()
        load = self._load_mw(by_zone, interrupted, output.mean(axis=0))
        power = np.where(self._consuming, self._high - output, output)
        governed, regulated = surplus * governing, balance.regulation_mw
        return Flow(interval, scans, balance.millihertz, power, governed, load, regulated)

    def _unasked_mw(self, seconds: Array) -> Array:
        """Each unit's plan as a continuous curve, with its drift, the wind and the incidents."""
        scene = self._scene
        planned = _between(self._plans, seconds / INTERVAL_SECONDS - 0.5)
        output = planned * (1 + _between(self._drifts, seconds / _DRIFT_SECONDS))
        ends = seconds[0], seconds[0] + INTERVAL_SECONDS
        wind = np.interp(seconds, ends, [scene.weather.wind_error(each) for each in ends])
        output[:, self._windy] *= wind[:, None]
        errors, first = output - planned, 0
        for qse in scene.qses:
            own = slice(first, first + len(qse.units))
            spread, first = scene.shared(Following).spread(qse.name)[own], own.stop
            output[:, own] -= _OWN_CONTROL * np.outer(errors[:, own].sum(axis=1), spread)
        for unit, times, mw in scene.shared(Incidents).disturbances:
            output[:, scene.units.index(unit)] += np.interp(seconds, times, mw)
        return output

    def _within_limits(self, wanted: Array) -> Array:
        """What a unit cannot give, or cannot shed, falls to its QSE's generators that have room."""
        output, first = np.clip(wanted, 0, self._high), 0
        running = self._scene.shared(Following).running_mw
        for qse in self._scene.qses:
            own = slice(first, first := first + len(qse.units))
            left = (wanted[:, own] - output[:, own]).sum(axis=1, keepdims=True)
            room = np.where(left > 0, running[own] - output[:, own], output[:, own])
            room *= running[own] > 0
            total = np.maximum(room.sum(axis=1, keepdims=True), 1e-9)
            output[:, own] += room * np.clip(left / total, -1, 1)
        return np.asarray(output)

    def _demand_mw(self, seconds: Array) -> Array:
        """A row for each scan, and a column for each zone."""
        knots = seconds[0] + np.arange(0, INTERVAL_SECONDS + 1, _DRIFT_SECONDS)
        smooth = np.array([[self._scene.weather.load_mw(z, at) for z in ZONES] for at in knots])
        steady = _between(smooth, (seconds - seconds[0]) / _DRIFT_SECONDS)
        return steady + _between(self._noise, seconds / 60)

    def _interrupted_mw(self, interval: Period) -> dict[tuple[str, str], float]:
        book = self._scene.book
        return {
            (told.qse, told.zone): 4 * float(instructed_mwh(book, told))
            for told in book.during(Instruction, interval)
            if told.service is InstructedService.BUL
        }

    def _load_mw(
        self, by_zone: Array, interrupted: dict[tuple[str, str], float], given_mw: Array
    ) -> dict[tuple[str, str], float]:
        load = {
            (qse.name, zone): qse.loads.get(zone, 0) * float(by_zone[ZONES.index(zone)])
            - interrupted.get((qse.name, zone), 0)
            for qse in self._scene.qses
            for zone in qse.zones
        }
        for place in np.flatnonzero(self._consuming):
            unit = self._scene.units[place]
            load[unit.qse, unit.zone] -= float(given_mw[place])
        return load


def _between(rows: Array, places: Array) -> Array:
    """Straight lines between the rows of a table, read at fractional places."""
    places = np.clip(places, 0, len(rows) - 1)
    lower = np.minimum(places.astype(int), len(rows) - 2)
    return np.asarray(rows[lower] + (places - lower)[:, None] * (rows[lower + 1] - rows[lower]))
