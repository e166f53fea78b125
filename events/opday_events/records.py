"""Where an event goes in a log: its topic and partition."""

from collections.abc import Iterable, Iterator
from datetime import date
from functools import lru_cache
from typing import NamedTuple

from opday_events.base import Event
from opday_events.codec import encode
from opday_events.cutoffs import Completed, Cutoff
from opday_events.topics import Topic


class Lane(NamedTuple):
    """One partition of one topic. Order is kept within a lane, and nowhere else."""

    topic: Topic
    partition: int


class Record(NamedTuple):
    """An event's bytes, addressed."""

    day: date
    lane: Lane
    key: str
    value: bytes


class Batch(NamedTuple):
    """A run of one day's events in one lane, and the position from which to read on."""

    lane: Lane
    values: list[bytes]
    position: int = 0


def lanes(topics: Iterable[Topic], partitions: int) -> list[Lane]:
    """Every lane of some topics, in a log that was made with `partitions`."""
    return [Lane(topic, number) for topic in topics for number in topic.partitions(partitions)]


@lru_cache(maxsize=4096)
def lane_of(topic: Topic, key: str, partitions: int) -> Lane:
    """The lane that Kafka's default partitioner picks, so a stock producer agrees with ours."""
    return Lane(topic, (_murmur2(key) & 0x7FFFFFFF) % partitions if topic.partitioned else 0)


def route(event: Event, partitions: int, value: bytes | None = None) -> Iterator[Record]:
    """An event's records: one, or for a cutoff or a completion one in each lane that it marks."""
    key, value = event.key, value or encode(event)
    if isinstance(event, Cutoff | Completed):
        targets = lanes(event.destinations, partitions)
    else:
        targets = [lane_of(topic, key, partitions) for topic in event.destinations]
    return (Record(event.day, lane, key, value) for lane in targets)


def _murmur2(key: str) -> int:
    """Kafka's hash of a key. It is written out because the contract imports no Kafka client."""
    data, multiplier, mask = key.encode(), 0x5BD1E995, 0xFFFFFFFF
    whole = len(data) - len(data) % 4
    state = 0x9747B28C ^ len(data)
    for index in range(0, whole, 4):
        word = int.from_bytes(data[index : index + 4], "little") * multiplier & mask
        word = (word ^ word >> 24) * multiplier & mask
        state = (state * multiplier & mask) ^ word
    if data[whole:]:
        state = (state ^ int.from_bytes(data[whole:], "little")) * multiplier & mask
    state = (state ^ state >> 13) * multiplier & mask
    return state ^ state >> 15
