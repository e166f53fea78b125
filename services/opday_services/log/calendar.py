"""Which of a log's days are the market's. A QSE's facts alone do not make one."""

from collections.abc import Iterator
from contextlib import suppress
from datetime import date

import msgspec

from opday_events import Topic, event_types
from opday_events.records import Lane, lane_of, lanes
from opday_events.senders import qse_types
from opday_events.topics import FACT_TOPICS
from opday_projections.engine.fold.alignment import CONTROL
from opday_services.log.protocol import Log

_TOPICS = tuple(topic for topic in FACT_TOPICS if topic is not Topic.TELEMETRY)


class _Head(msgspec.Struct):
    type: str
    qse: str = ""


_read_head = msgspec.json.Decoder(_Head).decode


class Calendar:
    """A day is the market's once it has a cutoff, or any fact of the operator's.

    It stays so, and the others are read on from where they were left, so asking again is cheap.
    """

    def __init__(self, log: Log) -> None:
        self._log, self._lanes = log, lanes(_TOPICS, log.partitions)
        self._ours: set[date] = set()
        self._positions: dict[date, dict[Lane, int]] = {}
        self._senders: dict[date, set[str]] = {}

    def days(self, first: date = date.min, last: date = date.max) -> list[date]:
        """The market's days, or those from one through another, in order."""
        return [day for day in self._log.days() if first <= day <= last and day in self]

    def __contains__(self, day: date) -> bool:
        if day not in self._ours and (
            self._log.ending(day, CONTROL) or any(self._operators_types(day))
        ):
            self._ours.add(day)
        return day in self._ours

    def is_known_to(self, qse: str, day: date) -> bool:
        """Whether a day is the market's, or else this QSE has sent something for it."""
        if day in self or qse in self._senders.get(day, ()):
            return True
        batches = self._log.read(day, [lane_of(Topic.TELEMETRY, qse, self._log.partitions)])
        return any(head.qse == qse for batch in batches for head in _heads(batch.values))

    def _operators_types(self, day: date) -> Iterator[str]:
        for batch in self._log.read(day, self._lanes, dict(self._positions.get(day, {}))):
            for head in _heads(batch.values):
                if event_types()[head.type] not in qse_types():
                    yield head.type
                self._senders.setdefault(day, set()).add(head.qse)
            self._positions.setdefault(day, {})[batch.lane] = batch.position


def _heads(values: list[bytes]) -> Iterator[_Head]:
    for value in values:
        with suppress(ValueError, msgspec.DecodeError, RecursionError):
            if (head := _read_head(value)).type in event_types():
                yield head
