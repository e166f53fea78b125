"""Where a subscription's records come from."""

from collections.abc import Collection, Iterator, Mapping
from typing import NamedTuple, Protocol

from opday_events import Topic
from opday_events.records import Lane


class Run(NamedTuple):
    """Consecutive records of a stream, each with the offset of the one after it."""

    stream: str
    topic: Topic
    records: list[tuple[int, bytes]]


class Source(Protocol):
    """Some topics of a log, as named streams that each keep their order. Every call blocks."""

    lanes: list[Lane]
    identities: dict[str, str]

    def read(self, offsets: Mapping[str, int], skip: Collection[str]) -> list[Run]:
        """A bounded amount of what follows some offsets, in the streams that are not skipped."""

    def between(self, stream: str, start: int, stop: int) -> Iterator[tuple[int, bytes]]:
        """A stream's records from one offset up to another."""

    def wait(self, offsets: Mapping[str, int], seconds: float) -> None:
        """Return when there may be more to read, or after some seconds."""

    def close(self) -> None:
        """Let go of files and connections."""
