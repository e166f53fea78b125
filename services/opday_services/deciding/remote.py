"""Waits for the processors when each runs in a worker of its own."""

import time
from collections.abc import Collection, Iterable
from datetime import date
from itertools import takewhile

from kafka.errors import KafkaError

from opday_events.cutoffs import Cutoff, Kind
from opday_events.failures import Failure
from opday_events.records import Lane
from opday_events.topics import Stage
from opday_services.deciding.backlog import Backlog, is_read_by_later_days, whole_backlog
from opday_services.deciding.protocol import NoWorkerError, SetAsideError
from opday_services.deciding.setting_aside import is_answered
from opday_services.log.kafka.store import KafkaLog
from opday_services.log.kafka.topics import administering

_STARTING_SECONDS = 12
"""A command may be started together with its workers, which take a few seconds to join."""
_ROLL_CALL_SECONDS = 2


class RemoteWorkers:
    """Watches the log for completions, and the consumer groups for whether any can come."""

    def __init__(self, log: KafkaLog) -> None:
        self._log = log
        self._backlogs: dict[date, Backlog] = {}
        self._missed: dict[Stage, float] = {}
        """Since when each processor has been without a worker."""

    def require(self) -> None:
        """Fail soon unless every processor has a worker."""
        deadline = time.monotonic() + min(_STARTING_SECONDS, self._log.settings.options.timeout)
        while absent := self.absent(Stage):
            if time.monotonic() > deadline:
                raise self._error(absent, "Nothing was published")
            time.sleep(0.25)

    def absent(self, stages: Iterable[Stage]) -> list[Stage]:
        """Those of some processors whose consumer group has no member."""
        groups = {self._log.settings.name(stage): stage for stage in stages}
        with administering(self._log.settings) as admin:
            try:
                described = admin.describe_groups(list(groups))
            except KafkaError as error:
                if not error.retriable:
                    raise
                return list(groups.values())  # a broker that has just started has no groups yet
        return [stage for name, stage in groups.items() if not described[name]["members"]]

    def finish(self, day: date) -> None:
        """Return once the day's cutoffs are complete. A worker may be away for a while."""
        self._missed.clear()
        if absent := self._await(day, tuple(Kind), self._log.settings.options.timeout):
            raise self._error(absent, f"Nothing of {day} is lost: run this again")
        if failures := self._unanswered(self._backlogs[day]):
            raise SetAsideError(*failures)

    def wait(self, day: date, kinds: Collection[Kind], needed: Collection[Stage]) -> None:
        """Wait for some kinds of a day's cutoffs, as far as there are workers to complete them.

        It fails if that is not far enough for the `needed` processors. Estimates are not awaited.
        """
        patience = min(_STARTING_SECONDS, self._log.settings.options.timeout)
        absent = self._await(day, kinds, patience, estimates=False)
        self.forget(day)
        if absent and not set(needed) <= set(_before(absent)):
            raise self._error(absent, f"What needs {day} waits for it")

    def forget(self, day: date) -> None:
        """Stop following a day."""
        self._backlogs.pop(day, None)

    def _await(
        self, day: date, kinds: Collection[Kind], patience: float, *, estimates: bool = True
    ) -> list[Stage]:
        """Wait while any worker can get on. Give those that have been away for too long."""
        if day not in self._backlogs:
            self._backlogs[day] = whole_backlog(self._log, day)
        backlog, absent = self._backlogs[day], list[Stage]()
        roll_call = time.monotonic() + (0 if self._missed else _ROLL_CALL_SECONDS)
        backlog.catch_up()
        while True:
            able = _before([*absent, *(each.stage for each in self._unanswered(backlog))])
            awaited = [
                lane
                for lane in backlog.awaited
                if lane.topic.owner in able
                and any(_counts(lane, each, kinds, estimates) for each in backlog.owed(lane))
            ]
            if not awaited:
                return absent
            if time.monotonic() >= roll_call:
                absent += self._long_absent({lane.topic.owner for lane in awaited}, patience)
                roll_call = time.monotonic() + _ROLL_CALL_SECONDS
                continue
            # The last to decide is the only one worth waking for.
            self._log.wait(awaited[-1:], 0.25)
            backlog.catch_up(backlog.awaited)

    def _long_absent(self, stages: set[Stage], patience: float) -> list[Stage]:
        absent, now = self.absent(each for each in Stage if each in stages), time.monotonic()
        for stage in stages.difference(absent):
            self._missed.pop(stage, None)
        return [each for each in absent if now >= self._missed.setdefault(each, now) + patience]

    def _unanswered(self, backlog: Backlog) -> list[Failure]:
        return [each for each in backlog.failures if not is_answered(self._log, each)]

    def _error(self, absent: list[Stage], outcome: str) -> NoWorkerError:
        return NoWorkerError(
            f"no worker is running for {', '.join(absent)} on {self._log.settings}; start each with"
            f" `opday worker NAME`, or all with `opday cluster`. {outcome}."
        )


def _before(stopped: Collection[Stage]) -> list[Stage]:
    """The processors that wait for none of some others."""
    return list(takewhile(lambda stage: stage not in stopped, Stage))


def _counts(lane: Lane, cutoff: Cutoff, kinds: Collection[Kind], estimates: bool) -> bool:
    return cutoff.kind in kinds and (estimates or is_read_by_later_days(lane.topic.owner, cutoff))
