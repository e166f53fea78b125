"""Reads one lane's bytes as events: drops repeats, and refuses what is unreadable or late."""

from collections.abc import Iterable, Iterator
from datetime import date
from typing import NamedTuple

import msgspec

from opday_events import Event, Fact, Topic, UnreadableEventError
from opday_events.audit import ID_REUSED, LATE, UNREADABLE, Rejection
from opday_events.cutoffs import Cutoff, Kind
from opday_events.json_text import compact
from opday_events.stamping import name_unreadable
from opday_projections.engine.fold.legacy import NO_LEGACY, Legacy
from opday_projections.engine.fold.parsed import FINGERPRINT_BYTES, Parsed, fingerprint, parsed
from opday_projections.engine.processor import Refusal, rejection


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
        try:
            if legacy.cutoffs and self.is_within(legacy):
                value = legacy.compact(value, self.topic)
                event, key, content = self._as_released(value, legacy)
            else:
                value = compact(value)
                event, key, content = parsed(value, self.day, self.topic)
        except UnreadableEventError as error:
            reading = unreadable(value, self.topic, str(error))
            is_new = self._remember(reading.key, "", fingerprint(None, value)) is not None
            return reading if is_new else None
        earlier = self._remember(key, event.id, content)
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

    def _as_released(self, value: bytes, legacy: Legacy) -> Parsed:
        seen = legacy.as_read(value, self.topic)
        found = parsed(seen, self.day, self.topic)
        if seen == value:
            return found
        return found._replace(fingerprint=fingerprint(found.event, value))

    def _remember(self, key: str, name: str, content: bytes) -> int | None:
        """How many other contents came under this name before, or nothing if this one did."""
        seen = self.seen.setdefault(key, {})
        known = seen.get(name, b"")
        if content in known:
            return None
        seen[name] = known + content
        return len(known) // FINGERPRINT_BYTES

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
    return parsed(value, day, topic).event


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
