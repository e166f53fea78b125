"""How QSEs ramp their balancing energy from one interval's level to the next (6.5.2(17), (19))."""

from collections.abc import Iterable
from decimal import Decimal
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from opday_events.balancing import MidnightDeployment
from opday_events.instructions import InstructedService, Instruction
from opday_projections.rulebook.zonal.balancing import PIP110
from opday_projections.rulebook.zonal.expected_power import BALANCING_LEAD, BALANCING_RAMP
from opday_services.simulator.scene import Scene, Situation

Array = NDArray[np.float64]
LATE_RAMPS = Situation("late-ramps", "A QSE starts each ramp of balancing energy late", 0)


class Curve(NamedTuple):
    """What one instruction after another is for."""

    service: InstructedService
    qse: str
    zone: str
    resource: str


class _Ramp(NamedTuple):
    """A straight line between two levels, and the bid's rate in MW a minute, if it has one."""

    seconds: tuple[float, float] = (0, 1)
    mw: tuple[float, float] = (0, 0)
    rate: Decimal | None = None

    def at(self, seconds: Array) -> Array:
        return np.asarray(np.interp(seconds, self.seconds, self.mw))


class Ramping:
    """Each curve's ramp. Intervals must come in order, from the day's first."""

    def __init__(self, scene: Scene, first: Iterable[Instruction]) -> None:
        self._lead = int(scene.rules[BALANCING_LEAD])
        self._fixed_seconds = float(scene.rules[BALANCING_RAMP])
        sloppiest = max(scene.qses, key=lambda qse: qse.sloppiness)
        self._late = {sloppiest.name} if scene.happens(LATE_RAMPS) else set()
        carried = scene.book.get(MidnightDeployment)
        self._ramps: dict[Curve, _Ramp] = {
            Curve(InstructedService.BES, p.qse, p.zone, p.resource): _Ramp(
                mw=(float(p.mw),) * 2, rate=p.ramp if scene.rules.on(PIP110) else None
            )
            for p in (carried.positions if carried else ())
        }
        self._turn(-self._lead, first)

    def levels(
        self, seconds: Array, ends: int, following: Iterable[Instruction] | None
    ) -> dict[Curve, Array]:
        """The MW at some seconds of an interval, near whose end each curve turns to the next's.

        With no `following` interval, the ramps run on.
        """
        turn, before = ends - self._lead, self._ramps
        if following is not None:
            self._turn(turn, following)
        levels = {}
        for curve, new in self._ramps.items():
            own = seconds - self._lead if curve.qse in self._late else seconds
            levels[curve] = np.where(own < turn, before.get(curve, _Ramp()).at(own), new.at(own))
        return levels

    def _turn(self, second: int, instructions: Iterable[Instruction]) -> None:
        """A curve with no instruction goes back to zero, at the rate of its last one."""
        told = {Curve(i.service, i.qse, i.zone, i.resource): i for i in instructions}
        ramps = {}
        for curve in sorted(told.keys() | self._ramps.keys()):
            old, new = self._ramps.get(curve, _Ramp()), told.get(curve)
            mw, rate = (float(new.mw), new.ramp) if new else (0.0, old.rate)
            if mw == old.mw[1]:
                ramps[curve] = old._replace(rate=rate)
                continue
            level = float(np.interp(second, old.seconds, old.mw))
            length = 60 * abs(mw - level) / float(rate) if rate else self._fixed_seconds
            ramps[curve] = _Ramp((second, second + max(1, length)), (level, mw), rate)
        self._ramps = ramps
