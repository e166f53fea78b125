"""The views' keys in Redis: how they are written, once only, and read."""

from collections.abc import Iterable, Iterator
from datetime import date
from decimal import Decimal
from itertools import chain
from typing import Any, cast

import msgspec
from redis import Redis

from opday_events import Event, Topic, decode
from opday_events.cutoffs import Completed
from opday_events.ledger import Entry
from opday_events.records import Batch, Lane
from opday_events.topics import DECISION_TOPICS, Stage
from opday_projections.engine.book import Book
from opday_projections.engine.fold.precision import AMPLE
from opday_projections.engine.fold.reading import LaneReader
from opday_services.views.content import DayViews, is_shown, marks_progress
from opday_services.views.live_signal import Signal

# A batch counts only if it follows on from the stored position, and an event only if its id is
# new. Redis undoes nothing of a script that fails, so all that can fail comes before any write.
# That rules out HINCRBY, which ends at 64 bits: sums are made here, and set if none has moved.
_APPLY = """
local positions, seen, posted, lane = KEYS[1], KEYS[2], KEYS[3], ARGV[1]
local events = 5 + 3 * tonumber(ARGV[4])
for _, key in ipairs(KEYS) do redis.call(key == seen and 'SCARD' or 'HLEN', key) end
if (redis.call('HGET', positions, lane) or '0') ~= ARGV[2] then return 0 end
for i = 5, events - 1, 3 do
  if (redis.call('HGET', posted, ARGV[i]) or '0') ~= ARGV[i + 1] then return 0 end
end
for i = 5, events - 1, 3 do redis.call('HSET', posted, ARGV[i], ARGV[i + 2]) end
for i = events, #ARGV, 4 do
  local key = KEYS[tonumber(ARGV[i + 1])]
  if redis.call('SADD', seen, ARGV[i]) == 1 and key ~= posted then
    redis.call('HSET', key, ARGV[i + 2], ARGV[i + 3])
  end
end
redis.call('HSET', positions, lane, ARGV[3])
return 1
"""
# A worker that is behind another must not put the signal back.
_SIGNAL = """
if tonumber(redis.call('HGET', KEYS[1], 'second') or -1) <= tonumber(ARGV[1]) then
  redis.call('HSET', KEYS[1], 'second', ARGV[1], 'kw', ARGV[2])
end
"""
_PARTS = ("positions", "seen", "posted", "reached")
_POSTED, _REACHED, _TOPIC = 3, 4, 5
"""Places among the keys of `_APPLY`, which are `_PARTS` and then the topic. Lua counts from 1."""


class RedisViews:
    """For each day: each topic's standing decisions, balances in cents, and progress."""

    def __init__(self, redis: Redis, namespace: str) -> None:
        self._redis, self._prefix = redis, f"{namespace}:view"
        self._apply = redis.register_script(_APPLY)
        self._signal = redis.register_script(_SIGNAL)

    def read(self, day: date, topics: Iterable[Topic] = DECISION_TOPICS) -> DayViews:
        """A day at one instant, with the decisions of some topics."""
        with self._redis.pipeline() as together:
            for part in ("posted", "reached", "signal", *topics):
                together.hgetall(self._key(day, part))
            posted, reached, signal, *standing = together.execute()
        book = Book(day)
        for value in (value for each in standing for value in each.values()):
            book.add(decode(value))
        return DayViews(
            book,
            {
                msgspec.json.decode(subject, type=tuple[str, str]): Decimal(f"{int(cents)}E-2")
                for subject, cents in posted.items()
            },
            {Stage(stage.decode()): cutoff.decode() for stage, cutoff in reached.items()},
            _read_signal(signal),
        )

    def positions(self, day: date) -> dict[Lane, int]:
        """How far each lane of a day has been applied."""
        stored = cast(dict[bytes, bytes], self._redis.hgetall(self._key(day, "positions")))
        lanes = ((name.decode().partition("/"), int(at)) for name, at in stored.items())
        return {Lane(Topic(topic), int(partition)): at for (topic, _, partition), at in lanes}

    def apply(self, day: date, batch: Batch, start: int) -> bool:
        """Add a batch that was read from `start`, unless its lane is no longer there."""
        lane, reader = batch.lane, LaneReader(day, batch.lane.topic)
        writes = [
            (event.id, *write)
            for _, value, event, _ in reader.read_all(batch.values)
            if event is not None
            for write in _writes(lane, event, value)
        ]
        sums = self._sums(day, [write for write in writes if write[1] == _POSTED])
        arguments: list[Any] = [f"{lane.topic}/{lane.partition}", start, batch.position, len(sums)]
        arguments += chain(*sums, *writes)
        keys = [self._key(day, part) for part in (*_PARTS, lane.topic)]
        return bool(self._apply(keys, arguments))

    def show(self, day: date, signal: Signal | None) -> None:
        """Set a day's regulation signal, unless a later one is shown."""
        if signal is not None:
            kw = "" if signal.kw is None else signal.kw
            self._signal([self._key(day, "signal")], [signal.second, kw])

    def claim(self) -> bool:
        """Mark the views as kept, and say if they were not: Redis is new, or has been flushed."""
        return bool(self._redis.set(f"{self._prefix}:kept", 1, nx=True))

    def clear(self, day: date) -> None:
        """Delete a day's views, and with them its positions."""
        self._redis.unlink(
            *(self._key(day, part) for part in (*_PARTS, "signal", *DECISION_TOPICS))
        )

    def _sums(self, day: date, postings: list[tuple[Any, ...]]) -> list[tuple[Any, ...]]:
        """For each balance that some postings move: its field, its cents now, and after them."""
        if not postings:
            return []
        subjects = list(dict.fromkeys(subject for _, _, subject, _ in postings))
        with self._redis.pipeline() as together:
            together.smismember(self._key(day, "seen"), [name for name, *_ in postings])
            together.hmget(self._key(day, "posted"), subjects)
            seen, stored = together.execute()
        before = {subject: int(cents or 0) for subject, cents in zip(subjects, stored, strict=True)}
        after = dict(before)
        for (_, _, subject, cents), is_seen in zip(postings, seen, strict=True):
            after[subject] += 0 if is_seen else cents
        return [(subject, before[subject], after[subject]) for subject in subjects]

    def _key(self, day: date, part: str) -> str:
        return f"{self._prefix}:{day}:{part}"


def _read_signal(fields: dict[bytes, bytes]) -> Signal | None:
    if not fields:
        return None
    return Signal(int(fields[b"second"]), int(fields[b"kw"]) if fields[b"kw"] else None)


def _writes(lane: Lane, event: Event, value: bytes) -> Iterator[tuple[int, bytes | str, Any]]:
    if isinstance(event, Entry):
        cents = int(event.posted.scaleb(2, AMPLE))
        yield _POSTED, msgspec.json.encode((event.account, event.charge)), cents
    elif isinstance(event, Completed) and marks_progress(*lane):
        yield _REACHED, event.stage.value, event.cutoff
    elif is_shown(event):
        yield _TOPIC, msgspec.json.encode((event.type_name(), *event.identity)), value
