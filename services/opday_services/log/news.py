"""Tells a service which days have had events since it last looked."""

import time
from collections.abc import Iterable
from datetime import date
from typing import TYPE_CHECKING, Protocol

from opday_events import Topic
from opday_events.records import lanes
from opday_services.log.shared import SharedLog
from opday_services.log.sqlite import SqliteLog

if TYPE_CHECKING:
    from opday_services.log.kafka.store import KafkaLog

_POLL_SECONDS = 0.1


class News(Protocol):
    """Follows some topics of a log."""

    def days(self, seconds: float = 0) -> set[date]:
        """The days that have changed, which at first is all. It waits at most so long for one."""


class PolledNews:
    """Looks at where a file's lanes end, and reads no event."""

    def __init__(self, log: SqliteLog | SharedLog, topics: Iterable[Topic]) -> None:
        self._log, self._topics = log, frozenset(topics)
        self._ends: dict[tuple[str, str, int], int] = {}

    def days(self, seconds: float = 0) -> set[date]:
        """The days that have changed."""
        time.sleep(min(seconds, _POLL_SECONDS))
        known, self._ends = self._ends, self._log.ends()
        grown = () if known is self._ends else self._ends.items() - known.items()
        return {date.fromisoformat(day) for (day, topic, _), _ in grown if topic in self._topics}


class KafkaNews:
    """Has the broker hold a request until something comes, and then asks the index."""

    def __init__(self, log: "KafkaLog", topics: Iterable[Topic]) -> None:
        self._log = log
        self._positions = dict.fromkeys(lanes(topics, log.partitions), 0)

    def days(self, seconds: float = 0) -> set[date]:
        """The days that have changed."""
        return self._log.news(self._positions, seconds)
