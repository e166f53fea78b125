"""One day in a worker's memory: its fold, and how far each input has been read."""

import logging
from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from contextlib import suppress
from datetime import date
from functools import partial

from opday_events import UnreadableEventError, decode
from opday_events.base import Solution
from opday_events.cutoffs import Cutoff, Kind
from opday_events.failures import Failure
from opday_events.records import Batch, Lane, Record
from opday_events.topics import AUDIT_TOPICS, Stage
from opday_projections.engine.fold.day import DayFold, Step
from opday_projections.processors import PROCESSORS
from opday_services.deciding.setting_aside import (
    ProcessorError,
    annulments_for,
    set_aside,
    steps_of,
)
from opday_services.log.kafka.topics import LARGEST_RECORD
from opday_services.log.legacy import legacy_of
from opday_services.log.protocol import Log
from opday_services.release import RELEASE
from opday_services.signing import SigningKey
from opday_services.workers.snapshots import Snapshot, pack, unpack

_logger = logging.getLogger(__name__)


class OutdatedFoldError(Exception):
    """Another worker's solution is first in the log, so the day has to be read again."""


class HeldDay:
    """Whenever one of its methods returns, all that the fold has decided is in the log."""

    def __init__(
        self,
        log: Log,
        stage: Stage,
        day: date,
        share: Collection[int] | None,
        written: Callable[[Step], None],
        key: SigningKey | None = None,
    ) -> None:
        self._log, self._day, self._written = log, day, written
        sign, legacy = key.sign if key else None, legacy_of(log, day)
        self._new_fold = partial(
            DayFold,
            PROCESSORS[stage],
            day,
            log.partitions,
            code=RELEASE,
            sign=sign,
            legacy=legacy,
            share=share,
        )
        self._fold = self._new_fold()
        self._annulments = annulments_for(log, day, stage)
        self.positions: dict[Lane, int] = {}
        self._checked: dict[Lane, int] = {}
        self._first_solutions: dict[str, bytes] = {}
        self.changed = False
        """Whether it has read anything since its last snapshot."""

    @property
    def is_idle(self) -> bool:
        """Whether no cutoff is waiting for input."""
        return self._fold.is_idle

    @property
    def is_settled(self) -> bool:
        """Whether nothing is left to do unless a correction comes."""
        cutoffs = self._fold.processor.book.all(Cutoff)
        return self.is_idle and any(cutoff.kind is Kind.SETTLEMENT for cutoff in cutoffs)

    def resume(self, data: bytes, ends: Mapping[Lane, int]) -> bool:
        """Start from a snapshot, if it is sound and not ahead of the log."""
        if self._annulments:  # only a reading from the start hears them in time
            return False
        try:
            snapshot = unpack(data)
            if any(position > ends.get(lane, 0) for lane, position in snapshot.positions):
                raise ValueError("it is ahead of the log")
            fold = self._new_fold()
            fold.resume(snapshot.state)
        except ValueError as error:
            _logger.warning("snapshot ignored", extra={"day": self._day, "cause": str(error)})
            return False
        self._fold, self.positions = fold, dict(snapshot.positions)
        return True

    def snapshot(self) -> bytes | None:
        """State and positions together, for a processor that has such a form."""
        state, self.changed = self._fold.state(), False
        return None if state is None else pack(Snapshot(list(self.positions.items()), state))

    def recall(self) -> None:
        """Read back what has been decided, and then decide whatever is due."""
        for batch in self._log.read(self._day, self._fold.outputs):
            list(steps_of(self._fold, batch))
        self.catch_up(self._fold.inputs)

    def catch_up(self, lanes: Sequence[Lane]) -> None:
        """Read on in some inputs, from the log itself."""
        self.feed(self._log.read(self._day, lanes, self.positions))

    def feed(self, batches: Iterable[Batch]) -> None:
        """Take the next events of some inputs, and write the decisions that they complete."""
        for batch in batches:
            self.positions[batch.lane], self.changed = batch.position, True
            for step in steps_of(self._fold, batch):
                self._write(step)

    def set_aside(self, error: ProcessorError) -> Failure | None:
        """Say in the log, and in the worker's own, that the fold has failed."""
        failure = set_aside(self._log, self._fold, error, self._annulments)
        about = {"day": self._day, "cutoff": failure and failure.cutoff}
        _logger.error("day set aside", extra=about, exc_info=error)
        return failure

    def _write(self, step: Step) -> None:
        cutoff, (*decisions, completion) = step
        for decision, value in decisions:  # first, since half a step could never be taken back
            if len(value) > LARGEST_RECORD:
                size = f"{len(value):,} bytes"
                raise ProcessorError(f"a {decision.type_name()} of {size}, too large for a record")
        if solutions := [each for each in decisions if isinstance(each.decision, Solution)]:
            self._publish(list(self._fold.records(Step(cutoff, solutions))))
            decisions = [each for each in decisions if each not in solutions]
        # A completion vouches for the decisions before it, and the one in the audit topic for the
        # other completions too. An append is not atomic, so each waits for what it vouches for.
        marks = list(self._fold.records(Step(cutoff, [completion])))
        self._log.append(self._fold.records(Step(cutoff, decisions)))
        self._log.append(mark for mark in marks if mark.lane.topic not in AUDIT_TOPICS)
        self._log.append(mark for mark in marks if mark.lane.topic in AUDIT_TOPICS)
        self._written(step)

    def _publish(self, solutions: list[Record]) -> None:
        """Write solutions, and go on only if each is the first of its id, which is what counts."""
        self._log.append(solutions)
        ours = {decode(each.value).id: each.value for each in solutions}
        lanes = sorted({each.lane for each in solutions})
        for batch in self._log.read(self._day, lanes, self._checked):
            self._checked[batch.lane] = batch.position
            for value in batch.values:
                with suppress(UnreadableEventError):
                    if isinstance(event := decode(value), Solution):
                        self._first_solutions.setdefault(event.id, value)
        if any(self._first_solutions.get(name) != value for name, value in ours.items()):
            raise OutdatedFoldError
