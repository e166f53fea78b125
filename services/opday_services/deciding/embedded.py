"""Runs the processors in this process."""

from datetime import date
from typing import NamedTuple

from opday_events.failures import Failure
from opday_events.records import Lane
from opday_events.topics import Stage
from opday_projections.engine.fold.day import DayFold
from opday_projections.processors import PROCESSORS
from opday_services.deciding.protocol import SetAsideError
from opday_services.deciding.setting_aside import (
    ProcessorError,
    annulments_for,
    is_answered,
    set_aside,
    steps_of,
)
from opday_services.log.legacy import legacy_of
from opday_services.log.protocol import Log
from opday_services.release import RELEASE
from opday_services.signing import SigningKey


class _Tailing(NamedTuple):
    fold: DayFold
    positions: dict[Lane, int]
    annulments: int
    """How many it is sure to have read."""


class EmbeddedWorkers:
    """Each processor tails the log in turn, just as it would in a worker of its own."""

    def __init__(self, log: Log, key: SigningKey | None = None) -> None:
        self._log, self._sign = log, key.sign if key else None
        self._days: dict[date, dict[Stage, _Tailing | Failure]] = {}

    def finish(self, day: date) -> None:
        """Decide every cutoff that is due, and write the decisions."""
        stages, cause = self._days.setdefault(day, {}), None
        for stage in Stage:
            held = stages.pop(stage, None)  # after any error, a fold may be ahead of the log
            if isinstance(held, Failure) and not is_answered(self._log, held):
                stages[stage] = held
                continue
            tailing = held if isinstance(held, _Tailing) else self._new(day, stage)
            try:
                self._decide(tailing, is_new=tailing is not held)
                stages[stage] = tailing
            except ProcessorError as error:
                if failure := set_aside(self._log, tailing.fold, error, tailing.annulments):
                    stages[stage], cause = failure, error.__cause__
        if failures := [each for each in stages.values() if isinstance(each, Failure)]:
            raise SetAsideError(*failures) from cause

    def forget(self, day: date) -> None:
        """Drop the day's folds."""
        self._days.pop(day, None)

    def _new(self, day: date, stage: Stage) -> _Tailing:
        partitions, legacy = self._log.partitions, legacy_of(self._log, day)
        fold = DayFold(
            PROCESSORS[stage], day, partitions, code=RELEASE, sign=self._sign, legacy=legacy
        )
        return _Tailing(fold, {}, annulments_for(self._log, day, stage))

    def _decide(self, tailing: _Tailing, *, is_new: bool) -> None:
        fold, positions, _ = tailing
        wanted = [*fold.outputs, *fold.inputs] if is_new else fold.inputs
        for batch in self._log.read(fold.processor.book.day, wanted, positions):
            positions[batch.lane] = batch.position
            for step in steps_of(fold, batch):
                self._log.append(fold.records(step))
