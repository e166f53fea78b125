"""Decodes and checks an event once, however many of a process's folds and views read it."""

from datetime import date
from hashlib import sha256
from typing import NamedTuple

from msgspec.structs import replace

from opday_events import Event, Fact, Topic, UnreadableEventError, decode, encode
from opday_events.cutoffs import Completed
from opday_events.validation import InvalidFactError, checked

FINGERPRINT_BYTES = 12
_ENTRY_BYTES = 200
"""What it costs to keep an event, besides its bytes and the event, which its readers hold."""
_OF_SCED = b'{"type":"sced-'


class Parsed(NamedTuple):
    """A valid event, its key, and a hash of what two copies of it must agree on."""

    event: Event
    key: str
    fingerprint: bytes


class Shelf:
    """Parsed events by their bytes. When it is full it starts again, so it never outgrows its room.

    Events are immutable, and parsing is a pure function, so no result depends on what is kept.
    """

    def __init__(self, room: int) -> None:
        self._room, self._used = room, 0
        self._kept: dict[tuple[bytes, date, Topic], Parsed] = {}
        self.find = self._kept.get

    def keep(self, value: bytes, day: date, topic: Topic, parsed: Parsed) -> None:
        """Remember what some bytes were read as."""
        size = len(value) + _ENTRY_BYTES
        if self._used + size > self._room:
            self.clear()
        self._kept[value, day, topic] = parsed
        self._used += size

    def clear(self) -> None:
        """Let go of everything."""
        self._kept.clear()
        self._used = 0


_EVENTS = Shelf(48 * 2**20)
_RUNS = Shelf(160 * 2**20)
"""A day's SCED runs are millions of numbers, which no other event must push out to be copied."""


def parsed(value: bytes, day: date, topic: Topic) -> Parsed:
    """Decode and check some compact bytes that were found in a day's topic."""
    shelf = _RUNS if value.startswith(_OF_SCED) else _EVENTS
    if (found := shelf.find((value, day, topic))) is None:
        event = _valid(value, day, topic)
        found = Parsed(event, event.key, fingerprint(event, value))
        shelf.keep(value, day, topic, found)
    return found


def forget_parsed() -> None:
    """Give back the memory of a day that the process is done with."""
    _EVENTS.clear()
    _RUNS.clear()


def fingerprint(event: Event | None, value: bytes) -> bytes:
    """Of what two copies of an event must agree on: not when each came, nor who sent it."""
    if isinstance(event, Fact):
        value = encode(replace(event, received=None) if event.received else event)
    elif isinstance(event, Completed):
        value = encode(anonymous(event))
    return sha256(value).digest()[:FINGERPRINT_BYTES]


def anonymous(completion: Completed) -> Completed:
    """A completion less what is in no digest: the release that wrote it, and who signed."""
    return replace(completion, code="", signer="", signature="")


def _valid(value: bytes, day: date, topic: Topic) -> Event:
    event = decode(value)
    if not event.id:
        raise UnreadableEventError("it has no id")
    if event.day != day or topic not in event.destinations:
        raise UnreadableEventError(f"a {event.type_name()} for {event.day} does not belong here")
    if not isinstance(event, Fact):
        return event
    try:
        return checked(event)
    except InvalidFactError as error:
        raise UnreadableEventError(f"{event.type_name()} {event.id}, {error}") from None
