"""The fast loop: an imbalance moves frequency, and regulation answers it."""

from math import exp
from typing import NamedTuple

import numpy as np

from opday_events import Period
from opday_events.regulation import NOMINAL_MILLIHERTZ
from opday_projections.deployment.control_signal import capacity, constant_frequency
from opday_projections.deployment.controller import Control, Controller, Reading
from opday_projections.deployment.regulation import shares
from opday_services.simulator.fleet import BIAS
from opday_services.simulator.scene import Scene
from opday_services.simulator.zonal.following import Array, Following

_LARGEST_DEVIATION = 1500
"""In mHz. Load would be shed well before this, which is not simulated."""
_REGULATION_LAG_SECONDS = 15
_OWN_CONTROL_SECONDS = 120


class Balance(NamedTuple):
    """An interval, scan by scan: the frequency, each unit's regulation, and what was left over."""

    millihertz: tuple[int, ...]
    regulation_mw: Array
    surplus_mw: Array


class FrequencyLoop:
    """Runs the market's own controller on the scans that the market will be sent.

    So QSEs follow the very signal that is recorded afterwards. Intervals must come in order.
    """

    def __init__(self, scene: Scene) -> None:
        self._scene, self._controller = scene, Controller.under(scene.rules)
        self._control = Control()
        self._delivered_mw = self._own_control_mw = 0.0
        self._controlling = ""

    def run(self, interval: Period, seconds: Array, open_loop_mw: Array) -> Balance:
        """Answer the surplus that there would be without regulation."""
        book, cycle = self._scene.book, self._scene.settings.scan_seconds
        room, handed_over = capacity(book, interval.whole_hour), constant_frequency(book, interval)
        up, down = self._spreads(interval)
        up_effort, down_effort = float(up.sum()), float(down.sum())
        following = 1 - exp(-cycle / _REGULATION_LAG_SECONDS)
        own_gain = min(1.0, cycle / _OWN_CONTROL_SECONDS)
        trace = []
        for second, surplus in zip(map(int, seconds), open_loop_mw.tolist(), strict=True):
            delivered, own = self._delivered_mw, self._own_control_mw
            surplus += delivered * (up_effort if delivered > 0 else down_effort) + own
            deviation = round(surplus * 100 / -BIAS)
            deviation = max(-_LARGEST_DEVIATION, min(_LARGEST_DEVIATION, deviation))
            trace.append((deviation, delivered, own, surplus))
            holder = next((s.instruction.qse for s in handed_over if s.start <= second < s.end), "")
            reading = Reading(second, cycle, deviation, BIAS)
            self._control = self._controller.step(
                self._control, reading, room, released=bool(holder)
            )
            self._delivered_mw += following * (self._control.kw / 1000 - delivered)
            self._own_control_mw -= own_gain * (surplus if holder else own)
            self._controlling = holder or self._controlling
        deviations, regulated, controlled, surpluses = np.array(trace).T
        by_unit = np.outer(np.maximum(regulated, 0), up) + np.outer(np.minimum(regulated, 0), down)
        if self._controlling:
            spread = self._scene.shared(Following).spread(self._controlling)
            by_unit += np.outer(controlled, spread / spread.sum())
        millihertz = tuple(NOMINAL_MILLIHERTZ + int(each) for each in deviations)
        return Balance(millihertz, by_unit, surpluses)

    def _spreads(self, interval: Period) -> tuple[Array, Array]:
        """What each unit gives for one MW of the system's signal, up and down."""
        up, down = np.zeros((2, len(self._scene.units)))
        for share in shares(self._scene.book, interval.whole_hour):
            spread = self._scene.shared(Following).spread(share.qse)
            up += spread * float(share.up_mw / (share.total_up_mw or 1))
            down += spread * float(share.down_mw / (share.total_down_mw or 1))
        return up, down
