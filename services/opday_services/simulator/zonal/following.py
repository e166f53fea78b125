"""How QSEs follow their instructions: late, not quite fully, and spread over their units."""

import numpy as np
from numpy.typing import NDArray

from opday_events import Period
from opday_events.instructions import InstructedService, Instruction
from opday_events.market_time import INTERVAL_SECONDS, first_second, interval_at, seconds_in, start
from opday_events.resources import ResourceKind
from opday_projections.queries.instructed import spans
from opday_services.simulator.commitment import Commitment
from opday_services.simulator.scene import Scene
from opday_services.simulator.zonal.ramping import Ramping

Array = NDArray[np.float64]
_RAMPED = (InstructedService.BES, InstructedService.LBES)
_LAG_SECONDS = {InstructedService.RRS: 150, InstructedService.NSRS: 480}
_USUAL_LAG_SECONDS = 90


class Following:
    """Turns instructions into MW by unit. Intervals must be asked for in order."""

    def __init__(self, scene: Scene) -> None:
        self._scene, units = scene, scene.units
        off = set(scene.shared(Commitment).off)
        self._places = {unit.name: place for place, unit in enumerate(units)}
        self._qses = np.array([unit.qse for unit in units])
        self._zones = np.array([unit.zone for unit in units])
        self._sizes = np.array([u.high_mw * (u.kind is ResourceKind.GENERATOR) for u in units])
        self.running_mw: Array = self._sizes * np.array([unit not in off for unit in units])
        """Each generator's capacity, if it is on line."""
        self._effort = {
            qse.name: 1 + 4 * qse.sloppiness * scene.random("effort", qse.name).uniform(-1, 1)
            for qse in scene.qses
        }
        self._spreads: dict[tuple[str, str], Array] = {}
        self._reached = {service: np.zeros(len(units)) for service in InstructedService}
        self._ramping: Ramping | None = None

    def response_mw(self, interval: Period, seconds: Array) -> Array:
        """A row for each of these seconds of an interval, and a column for each unit."""
        begins = first_second(self._scene.day, interval)
        response = self._ramped(interval, begins + INTERVAL_SECONDS, seconds)
        for service, steps in self._steps(interval).items():
            if steps or np.abs(self._reached[service]).max() > 0.001:
                response += self._lagged(service, steps, begins, seconds)
        return np.asarray(response)

    def spread(self, qse: str, zone: str = "") -> Array:
        """What each unit gives for one MW that is asked of a portfolio."""
        if (qse, zone) not in self._spreads:
            own = self._qses == qse
            there = own & (self._zones == zone)
            choices = self.running_mw * there, self._sizes * there, self.running_mw * own
            weights = next((each for each in choices if each.any()), None)
            spread = np.zeros(len(own)) if weights is None else weights / weights.sum()
            self._spreads[qse, zone] = spread * self._effort.get(qse, 1)
        return self._spreads[qse, zone]

    def _ramped(self, interval: Period, ends: int, seconds: Array) -> Array:
        """The balancing energy that was dispatched in advance."""
        day = self._scene.day
        self._ramping = self._ramping or Ramping(self._scene, self._dispatched(interval))
        following = self._dispatched(interval_at(day, ends)) if ends < seconds_in(day) else None
        response = np.zeros((len(seconds), len(self._sizes)))
        for curve, mw in self._ramping.levels(seconds, ends, following).items():
            if mw.any():
                by_unit = self._for_one_mw(curve.qse, curve.zone, curve.resource)
                moving = np.flatnonzero(by_unit)
                response[:, moving] += np.outer(mw, by_unit[moving])
        return response

    def _for_one_mw(self, qse: str, zone: str, resource: str) -> Array:
        """What each unit gives for one MW that is asked of a resource, or else of a portfolio."""
        if resource not in self._places:
            return self.spread(qse, zone)
        given = np.zeros(len(self._sizes))
        given[self._places[resource]] = 1  # a unit is held to 2 MW (6.10.7), so it takes care
        return given

    def _asked(self, told: Instruction) -> Array:
        """An instruction as MW by unit. Balancing Up Load is no unit's, so the grid takes it."""
        place = self._places.get(told.resource)
        if (
            told.service is InstructedService.OOMC
            and place is not None
            and not self.running_mw[place]
        ):
            # The unit comes on at its minimum, and its QSE makes room so as to stay on schedule.
            asked: Array = np.zeros(len(self._sizes))
            asked[place] = min(self._scene.units[place].low_mw, float(told.level_mw or 0))
            return asked - float(asked[place]) * self.spread(told.qse)
        mw = 0 if told.service is InstructedService.BUL else float(told.mw)
        return mw * self._for_one_mw(told.qse, told.zone, told.resource)

    def _in_advance(self, subject: Instruction) -> Instruction | None:
        first = self._scene.book.history(Instruction, *subject.identity)[0]
        early = first.at < start(self._scene.day, first.period)
        return first if early and first.service in _RAMPED else None

    def _dispatched(self, interval: Period) -> list[Instruction]:
        sent = map(self._in_advance, self._scene.book.during(Instruction, interval))
        return [told for told in sent if told]

    def _steps(self, interval: Period) -> dict[InstructedService, list[tuple[int, Array]]]:
        """By service, each change in what is asked, beyond what is ramped in advance."""
        book, begins = self._scene.book, first_second(self._scene.day, interval)
        steps: dict[InstructedService, list[tuple[int, Array]]] = {s: [] for s in InstructedService}
        for subject in book.during(Instruction, interval):
            ramped = self._in_advance(subject)
            if ramped is subject:
                continue
            if ramped:
                steps[subject.service].append((begins, -self._asked(ramped)))
            for span in spans(book, subject):
                asked = self._asked(span.instruction)
                steps[subject.service] += [(span.start, asked), (span.end, -asked)]
        return steps

    def _lagged(
        self,
        service: InstructedService,
        steps: list[tuple[int, Array]],
        begins: int,
        seconds: Array,
    ) -> Array:
        """A first-order lag: what was reached dies away, and each step builds up."""
        lag = _LAG_SECONDS.get(service, _USUAL_LAG_SECONDS)
        times = np.append(seconds, begins + INTERVAL_SECONDS)
        response = np.outer(np.exp((begins - times) / lag), self._reached[service])
        for second in sorted({second for second, _ in steps}):
            change = np.sum([mw for at, mw in steps if at == second], axis=0)
            response += np.outer(1 - np.exp(np.minimum(0, second - times) / lag), change)
        self._reached[service] = response[-1]
        return np.asarray(response[:-1])
