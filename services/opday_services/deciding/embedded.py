"""Runs the processors in this process."""

from datetime import date

from opday_events.records import Lane
from opday_events.topics import Stage
from opday_projections.engine.fold.day import DayFold
from opday_projections.processors import PROCESSORS
from opday_services.log.legacy import legacy_of
from opday_services.log.protocol import Log
from opday_services.release import RELEASE
from opday_services.signing import SigningKey


class EmbeddedWorkers:
    """Each processor tails the log in turn, just as it would in a worker of its own."""

    def __init__(self, log: Log, key: SigningKey | None = None) -> None:
        self._log, self._sign = log, key.sign if key else None
        self._days: dict[date, list[tuple[DayFold, dict[Lane, int]]]] = {}

    def finish(self, day: date) -> None:
        """Decide every cutoff that is due, and write the decisions."""
        if day not in self._days:
            self._days[day] = [self._recall(day, stage) for stage in Stage]
        try:
            for fold, positions in self._days[day]:
                for batch in self._log.read(day, fold.inputs, positions):
                    positions[batch.lane] = batch.position
                    if steps := fold.feed(batch):
                        self._log.append(record for step in steps for record in fold.records(step))
        except BaseException:
            self.forget(day)  # a fold may now be ahead of the log
            raise

    def forget(self, day: date) -> None:
        """Drop the day's folds."""
        self._days.pop(day, None)

    def _recall(self, day: date, stage: Stage) -> tuple[DayFold, dict[Lane, int]]:
        partitions, legacy = self._log.partitions, legacy_of(self._log, day)
        fold = DayFold(
            PROCESSORS[stage], day, partitions, code=RELEASE, sign=self._sign, legacy=legacy
        )
        for batch in self._log.read(day, fold.outputs):
            fold.feed(batch)
        return fold, {}
