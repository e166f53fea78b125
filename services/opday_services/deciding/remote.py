"""Waits for the processors when each runs in a worker of its own."""

import time
from collections.abc import Iterable
from datetime import date

from kafka.errors import KafkaError

from opday_events.records import lanes
from opday_events.topics import AUDIT_TOPICS, Stage
from opday_services.deciding.backlog import Backlog
from opday_services.deciding.protocol import NoWorkerError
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
        if day not in self._backlogs:
            outputs = lanes(AUDIT_TOPICS, self._log.partitions)
            self._backlogs[day] = Backlog(self._log, day, outputs)
        backlog, called = self._backlogs[day], time.monotonic()
        present = called
        backlog.catch_up()
        while awaited := backlog.awaited:
            # The last to decide is the only one worth waking for.
            self._log.wait(awaited[-1:], 0.25)
            backlog.catch_up(awaited)
            if backlog.awaited and time.monotonic() > called + _ROLL_CALL_SECONDS:
                absent = self.absent(dict.fromkeys(lane.topic.owner for lane in backlog.awaited))
                called = time.monotonic()
                present = present if absent else called
                if called > present + self._log.settings.options.timeout:
                    raise self._error(absent, f"Nothing of {day} is lost: run this again")

    def forget(self, day: date) -> None:
        """Stop following a day."""
        self._backlogs.pop(day, None)

    def _error(self, absent: list[Stage], outcome: str) -> NoWorkerError:
        return NoWorkerError(
            f"no worker is running for {', '.join(absent)} on {self._log.settings}; start each with"
            f" `opday worker NAME`, or all with `opday cluster`. {outcome}."
        )
