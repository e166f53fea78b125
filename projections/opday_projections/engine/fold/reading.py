"""Reads one lane's bytes as events: drops repeats, and refuses what is unreadable or late."""

from collections.abc import Iterable, Iterator
from datetime import date
from functools import lru_cache
from hashlib import sha256
from typing import NamedTuple

import msgspec
from msgspec.structs import replace

from opday_events import Event, Fact, Topic, UnreadableEventError, decode, encode
from opday_events.audit import ID_REUSED, LATE, UNREADABLE, Rejection
from opday_events.cutoffs import Completed, Cutoff, Kind
from opday_events.json_text import compact
from opday_events.stamping import name_unreadable
from opday_events.validation import InvalidFactError, checked
from opday_projections.engine.fold.legacy import NO_LEGACY, Legacy
from opday_projections.engine.processor import Refusal, rejection

_OF_SCED, _LARGEST_SHARED = b'{"type":"sced-', 40_000
_FINGERPRINT_BYTES = 12


class Reading(NamedTuple):
    """What a lane held next: an event to act on, or else the rejection that answers it."""

    key: str
    value: bytes
    event: Event | None
    rejection: Rejection | None = None


class LaneReader(msgspec.Struct):
    """All that must be remembered about one lane of one day in order to read on."""

    day: date
    topic: Topic
    seen: dict[str, dict[str, bytes]] = {}
    """By key and id, a fingerprint of each different content, end to end. The first counts."""
    passed: set[str] = set()
    """The cutoffs that the lane has passed."""
    closed: bool = False

    def read_all(self, values: Iterable[bytes], legacy: Legacy = NO_LEGACY) -> Iterator[Reading]:
        """The next events that are not repeats."""
        return filter(None, (self.read(value, legacy) for value in values))

    def read(self, value: bytes, legacy: Legacy = NO_LEGACY) -> Reading | None:
        """The next event, or nothing if it is a repeat."""
        value = legacy.compact(value, self.topic) if self.is_within(legacy) else compact(value)
        try:
            event = self.parse(value, legacy)
        except UnreadableEventError as error:
            reading = unreadable(value, self.topic, str(error))
            return reading if self._remember(reading.key, "", value) is not None else None
        key = event.key
        earlier = self._remember(key, event.id, _content(event, value))
        if earlier is None:
            return None
        refusal = id_reused(event) if earlier else self._check(event)
        if refusal:
            return Reading(key, value, None, rejection(self.topic.owner, event, refusal))
        return Reading(key, value, event)

    def is_within(self, legacy: Legacy) -> bool:
        """Whether the next record is one that release 0.1.0 read first."""
        return legacy.covers(self.topic, len(self.passed))

    def parse(self, value: bytes, legacy: Legacy) -> Event:
        """The event in some compact bytes, at the place that the lane has reached."""
        seen = legacy.as_read(value, self.topic) if self.is_within(legacy) else value
        return parse(seen, self.day, self.topic)

    def _remember(self, key: str, name: str, content: bytes) -> int | None:
        """How many other contents came under this name before, or nothing if this one did."""
        fingerprint = sha256(content).digest()[:_FINGERPRINT_BYTES]
        seen = self.seen.setdefault(key, {})
        known = seen.get(name, b"")
        if fingerprint in known:
            return None
        seen[name] = known + fingerprint
        return len(known) // _FINGERPRINT_BYTES

    def _check(self, event: Event) -> Refusal | None:
        if isinstance(event, Cutoff):
            self.passed.add(event.name)
            self.closed |= event.kind is Kind.CLOSE
        elif isinstance(event, Fact) and not event.revisable and self.passed:
            for name in event.deadlines():
                if name in self.passed:
                    return late(event, name)
            if self.closed:
                return late(event, Kind.CLOSE)
        return None


def is_cutoff(value: bytes) -> bool:
    """Tell a cutoff from a fact without decoding either. Only the timeline writes cutoffs."""
    return value.startswith(b'{"type":"cutoff"')


def parse(value: bytes, day: date, topic: Topic) -> Event:
    """Decode and check an event that was found in a day's topic."""
    is_shared = value.startswith(_OF_SCED) and len(value) <= _LARGEST_SHARED
    return (_shared if is_shared else _parsed)(value, day, topic)


def _parsed(value: bytes, day: date, topic: Topic) -> Event:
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


_shared = lru_cache(maxsize=4096)(_parsed)
"""A day's runs are millions of numbers, of which the readers in one process need only one copy."""


def unreadable(value: bytes, topic: Topic, cause: str) -> Reading:
    """Refuse bytes that are no valid event."""
    name = name_unreadable(value, topic)
    reason = f"unreadable event in {topic}: {cause[:300]}"
    refused = Rejection(
        stage=topic.owner, event=name, fact_key=name, rule=UNREADABLE, reason=reason
    )
    return Reading(name, value, None, refused)


def late(fact: Fact, deadline: str) -> Refusal:
    """Refuse a fact that missed a cutoff."""
    return Refusal(LATE, "", f"late: this {fact.type_name()} came after the cutoff {deadline}")


def id_reused(event: Event) -> Refusal:
    """Raise the alarm for an id that came again with other content."""
    reason = f"a second {event.type_name()} has the id {event.id} and other content"
    return Refusal(ID_REUSED, "", reason)


def _content(event: Event, value: bytes) -> bytes:
    """What two copies of an event must agree on: not when each came, nor who sent it."""
    if isinstance(event, Fact):
        return encode(replace(event, received=None) if event.received else event)
    return encode(anonymous(event)) if isinstance(event, Completed) else value


def anonymous(completion: Completed) -> Completed:
    """A completion less what is in no digest: the release that wrote it, and who signed."""
    return replace(completion, code="", signer="", signature="")
