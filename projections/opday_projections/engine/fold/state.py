"""A fold's state as plain data, for a worker's snapshot."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from msgspec import Raw, Struct

from opday_events import Event, decode, encode
from opday_events.audit import Rejection
from opday_events.cutoffs import Cutoff
from opday_events.records import Lane
from opday_events.topics import Stage
from opday_projections.engine.fold.chains import Chains
from opday_projections.engine.fold.reading import LaneReader, Reading, parse


class Held(NamedTuple):
    """A reading that waits behind a cutoff."""

    key: str
    value: bytes
    rejection: Rejection | None
    event: bytes = b""
    """What `value` was read as, if that has other bytes."""

    @classmethod
    def of(cls, reading: Reading) -> "Held":
        """A reading less its event, which its bytes give again."""
        event = encode(reading.event) if reading.event else b""
        return cls(
            reading.key, reading.value, reading.rejection, b"" if event == reading.value else event
        )

    def reading(self, reader: LaneReader) -> Reading:
        """The reading, whole again."""
        event = (
            None if self.rejection else parse(self.event or self.value, reader.day, reader.topic)
        )
        return Reading(self.key, self.value, event, self.rejection)


class LaneState(NamedTuple):
    """How far one input has been read and released."""

    lane: Lane
    reader: LaneReader
    held: list[Held]
    marks: set[str]
    released: set[str]


class AlignmentState(NamedTuple):
    """Every input, and the cutoffs that are decided and to come."""

    lanes: list[LaneState]
    agenda: list[Cutoff]
    last_decided: dict[Stage, str]
    decided: set[str]


class Awaiting(NamedTuple):
    """The facts in a lane whose time of receipt has yet to be held against a deadline."""

    lane: Lane
    deadline: str
    facts: list[Raw]


class FoldState(Struct):
    """A book's events in the order in which they were applied, and the fold's bookkeeping.

    It shares its parts with the fold, so encode it before the fold is fed again.
    """

    events: list[Raw]
    set_aside: list[str]
    alignment: AlignmentState
    receipts: list[Awaiting]
    chains: Chains
    rejections: list[Rejection]
    unreadable: dict[str, int]


def packed(events: Iterable[Event]) -> list[Raw]:
    """Events of any type, as JSON."""
    return [Raw(encode(event)) for event in events]


def unpacked(values: Iterable[Raw]) -> Iterator[Event]:
    """The events again."""
    return (decode(bytes(value)) for value in values)
