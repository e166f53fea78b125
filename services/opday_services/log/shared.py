"""One SQLite log for many threads."""

import threading
from collections.abc import Iterable, Iterator, Mapping, Sequence
from datetime import date

from opday_events.records import Batch, Lane, Record
from opday_services.log.sqlite import SqliteLog


class SharedLog:
    """Threads take turns at the connection, or one would read what another has yet to commit."""

    def __init__(self, log: SqliteLog) -> None:
        self._log, self._turn = log, threading.Lock()

    @property
    def partitions(self) -> int:
        """How many partitions each partitioned topic has."""
        return self._log.partitions

    def append(self, records: Iterable[Record]) -> None:
        """Return once the records are durable."""
        ready = list(records)  # making them may read the log
        with self._turn:
            self._log.append(ready)

    def read(
        self, day: date, lanes: Sequence[Lane], start: Mapping[Lane, int] | None = None
    ) -> Iterator[Batch]:
        """One day's events. Others have their turn between batches."""
        batches = self._log.read(day, lanes, start)
        while True:
            with self._turn:
                batch = next(batches, None)
            if batch is None:
                return
            yield batch

    def days(self) -> list[date]:
        """The days that have events, in order."""
        with self._turn:
            return self._log.days()

    def ending(self, day: date, lane: Lane) -> str:
        """The cutoff that a day's last record in a lane marks."""
        with self._turn:
            return self._log.ending(day, lane)

    def ends(self) -> dict[tuple[str, str, int], int]:
        """Where each lane of each day ends."""
        with self._turn:
            return self._log.ends()

    def close(self) -> None:
        """Close the file."""
        with self._turn:
            self._log.close()
