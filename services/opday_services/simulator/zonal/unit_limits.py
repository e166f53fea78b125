"""How a QSE keeps a unit that is dispatched by itself within its instructed limits (6.10.7)."""

import numpy as np

from opday_events import Period
from opday_events.instructions import InstructedService, Instruction
from opday_events.market_time import INTERVAL_SECONDS
from opday_events.resources import ResourceKind
from opday_projections.queries.instructed import spans
from opday_services.simulator.scene import Scene
from opday_services.simulator.zonal.following import Array, Following

_LIMITING = (InstructedService.LBES, InstructedService.OOME)
_SETTLING_SECONDS = 240


class UnitLimits:
    """The QSE's other generators make up the difference. Intervals must be asked for in order."""

    def __init__(self, scene: Scene) -> None:
        self._scene = scene
        self._places = {
            unit.name: place
            for place, unit in enumerate(scene.units)
            if unit.kind is ResourceKind.GENERATOR
        }
        self._spells: dict[str, range] = {}

    def keep(self, interval: Period, seconds: Array, output: Array) -> None:
        """Move `output`, a row for each of these seconds, and leave each QSE's total as it is."""
        book = self._scene.book
        limiting = [
            told
            for told in book.during(Instruction, interval)
            if told.service in _LIMITING and told.resource in self._places
        ]
        held = [self._places[told.resource] for told in limiting]
        for start, end, told in (span for each in limiting for span in spans(book, each)):
            if told.low_mw is None or told.high_mw is None:
                continue
            place, since = self._places[told.resource], self._spell(told.resource, start, end)
            settled = np.clip((seconds - since) / _SETTLING_SECONDS, 0, 1)
            wanted = np.clip(output[:, place], float(told.low_mw), float(told.high_mw))
            move = (wanted - output[:, place]) * settled * ((seconds >= start) & (seconds < end))
            self._trade(output, place, move, held)

    def _spell(self, resource: str, start: int, end: int) -> int:
        """When the unit came under the run of instructions that this one belongs to."""
        last = self._spells.get(resource)
        since = last.start if last and start - last.stop < INTERVAL_SECONDS else start
        self._spells[resource] = range(since, end)
        return since

    def _trade(self, output: Array, place: int, move: Array, held: list[int]) -> None:
        """Move one unit, as far as the QSE's free units have room to move the other way."""
        units = self._scene.units
        free = np.array([unit.qse == units[place].qse for unit in units])
        free[held] = False
        high = self._scene.shared(Following).running_mw
        room = np.where(move[:, None] > 0, output, high - output).clip(0) * (free & (high > 0))
        total = room.sum(axis=1)
        move = np.clip(move, -total, total)
        output[:, place] += move
        output -= room * (move / np.maximum(total, 1e-9))[:, None]
