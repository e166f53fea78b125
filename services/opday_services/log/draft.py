"""A log on which to try something out."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from datetime import date

from opday_events.records import Batch, Lane, Record
from opday_services.log.protocol import Log
from opday_services.log.sqlite import SqliteLog

_DRAFTED = 1 << 62
"""Added to a position among the drafted events, which so come after every recorded one."""


class DraftLog:
    """Reads as another log would if it had what was appended here. That log is never written."""

    def __init__(self, recorded: Log) -> None:
        self._recorded = recorded
        self._drafted = SqliteLog(partitions=recorded.partitions)

    @property
    def partitions(self) -> int:
        """As many as the recorded log has."""
        return self._recorded.partitions

    def append(self, records: Iterable[Record]) -> None:
        """Keep the records until the draft is closed."""
        self._drafted.append(records)

    def read(
        self, day: date, lanes: Sequence[Lane], start: Mapping[Lane, int] | None = None
    ) -> Iterator[Batch]:
        """Each lane's recorded events, and then its drafted ones."""
        for lane in lanes:
            position = start.get(lane, 0) if start else 0
            if position < _DRAFTED:
                yield from self._recorded.read(day, [lane], {lane: position})
            for batch in self._drafted.read(day, [lane], {lane: max(position - _DRAFTED, 0)}):
                yield batch._replace(position=batch.position + _DRAFTED)

    def days(self) -> list[date]:
        """The days that have events in either, in order."""
        return sorted({*self._recorded.days(), *self._drafted.days()})

    def ending(self, day: date, lane: Lane) -> str:
        """The cutoff that a day's last record in a lane marks."""
        is_drafted = any(self._drafted.read(day, [lane]))
        return (self._drafted if is_drafted else self._recorded).ending(day, lane)

    def close(self) -> None:
        """Throw the draft away. The recorded log stays open."""
        self._drafted.close()
