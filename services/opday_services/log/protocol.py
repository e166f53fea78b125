"""What every store of events does."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from datetime import date
from typing import Protocol

from opday_events.records import Batch, Lane, Record


class Log(Protocol):
    """An append-only store of events, by operating day and lane."""

    @property
    def partitions(self) -> int:
        """How many partitions each partitioned topic has. It is fixed when the log is made."""

    def append(self, records: Iterable[Record]) -> None:
        """Return once the records are durable. Those of one lane keep their order."""

    def read(
        self, day: date, lanes: Sequence[Lane], start: Mapping[Lane, int] | None = None
    ) -> Iterator[Batch]:
        """One day's events in some lanes, from the positions in `start` or else from the first.

        Each lane keeps its order, and a topic's lanes come before those of the next topic named.
        Several readings may be open at once. The cost does not depend on the log's other days.
        """

    def days(self) -> list[date]:
        """The days that have events, in order."""

    def ending(self, day: date, lane: Lane) -> str:
        """The cutoff, if any, that a day's last record in a lane is or completes.

        It costs next to nothing, and is at least as fresh as the last call of `days`.
        """

    def close(self) -> None:
        """Let go of files and connections."""
