"""A day's events in an order that a subscriber can resume."""

import heapq
import re
import time
from collections import Counter, defaultdict
from collections.abc import Callable, Iterator
from datetime import date
from typing import NamedTuple

from opday_events import Decision, Event, Topic
from opday_events.audit import LATE, Citation
from opday_events.cutoffs import Completed, Cutoff
from opday_events.records import Batch, Lane, lanes
from opday_events.topics import FACT_TOPICS, Stage
from opday_projections.engine.fold.reading import LaneReader, parse
from opday_services.gateway.days import Tail
from opday_services.gateway.problems import invalid
from opday_services.log.protocol import Log
from opday_services.log.reading import BOOK_TOPICS

_FRESH_SECONDS = 0.05
_CUTOFF, _FACT = 0, 1 + 2 * len(Stage)
_DECISION = {stage: 1 + 2 * place for place, stage in enumerate(Stage)}
_ORDER = (
    *reversed(Stage.SETTLEMENT.outputs),
    *(topic for stage in reversed([*Stage][:-1]) for topic in stage.outputs),
    *(topic for topic in reversed(FACT_TOPICS) if topic in BOOK_TOPICS),
)
Strand = Lane | Stage
"""A sequence whose order never changes: a lane, or one processor's completions."""


class Item(NamedTuple):
    """An event, the cutoff that it belongs to or follows, and its turn there."""

    cutoff: str
    turn: int
    event: Event


def strands(partitions: int) -> list[Strand]:
    """Those of a log, in the order in which a bookmark counts them."""
    return [*lanes(BOOK_TOPICS, partitions), *Stage]


class Feed:
    """Every event of a day but its telemetry, once each, shared by all who follow the day."""

    def __init__(self, log: Log, day: date) -> None:
        self.items: dict[Strand, list[Item]] = {each: [] for each in strands(log.partitions)}
        self.places: dict[str, int] = {"": -1}
        """The order of the cutoffs."""
        self._day, self._tail, self._partitions = day, Tail(log, day), log.partitions
        # Control is read last, so that no decision is seen before its cutoff. Likewise a citation
        # is written before its decision, and read after it.
        self._lanes = lanes(_ORDER, log.partitions)
        self._citations: dict[str, Citation] = {}
        self._readers = {lane: LaneReader(day, lane.topic) for lane in self._lanes}
        self._passed: dict[Lane, str] = defaultdict(str)
        self._completions: Counter[str] = Counter()
        self._read_at = -_FRESH_SECONDS

    def catch_up(self, *, now: bool) -> None:
        """Read what is new. Unless it has to be `now`, another follower's last look will do."""
        if now or time.monotonic() >= self._read_at + _FRESH_SECONDS:
            for batch in self._tail.read(self._lanes):
                for event in self._events(batch):
                    self._take(batch.lane, event)
            self._read_at = time.monotonic()

    def whole(self, event: Event) -> Event:
        """An event with all that it cites, which only an auditor is shown."""
        citation = self._citations.get(event.id)
        return citation.completing(event) if citation else event

    def _events(self, batch: Batch) -> Iterator[Event]:
        for reading in filter(None, map(self._readers[batch.lane].read, batch.values)):
            if reading.event is not None:
                yield reading.event
            elif reading.rejection and reading.rejection.rule == LATE:
                yield parse(reading.value, self._day, batch.lane.topic)

    def _take(self, lane: Lane, event: Event) -> None:
        if isinstance(event, Cutoff):
            self._passed[lane] = event.name
            if lane.topic is Topic.CONTROL:
                self.places.setdefault(event.name, len(self.places))
                self.items[lane].append(Item(event.name, _CUTOFF, event))
        elif isinstance(event, Completed):
            self._completions[event.id] += 1
            if self._completions[event.id] == len(lanes(event.destinations, self._partitions)):
                turn = _DECISION[event.stage] + 1
                self.items[event.stage].append(Item(event.cutoff, turn, event))
        elif isinstance(event, Decision):
            if isinstance(event, Citation):
                self._citations[event.event] = event
            self.items[lane].append(Item(event.cutoff, _DECISION[lane.topic.owner], event))
        else:
            self.items[lane].append(Item(self._passed[lane], _FACT, event))


class Bookmark:
    """How far one subscriber has got.

    It counts, in each strand, only the events that the subscriber may see: a position in the log
    would tell how many bids the others had sent.
    """

    def __init__(self, partitions: int, sees: Callable[[Event], bool], text: str = "") -> None:
        self._sees = sees
        self._counts = dict.fromkeys(strands(partitions), 0)
        self._looked_at = dict(self._counts)
        if text:
            parts = text.split(".")
            if len(parts) != len(self._counts) or not re.fullmatch(r"\d{0,9}(\.\d{0,9})*", text):
                raise invalid("this is not the id of an event in this log's streams")
            self._counts = dict(zip(self._counts, (int(part or 0) for part in parts), strict=True))
        self._to_skip = dict(self._counts)

    def __str__(self) -> str:
        return ".".join([str(count or "") for count in self._counts.values()])

    def advance(self, feed: Feed) -> Iterator[Event]:
        """The visible events beyond the bookmark, which moves past each as it is given."""
        unread = (self._unread(feed, strand) for strand in self._counts)
        for _, strand, place, event in heapq.merge(*unread, key=lambda each: each[0]):
            self._looked_at[strand] = place + 1
            if not self._sees(event):
                continue
            if self._to_skip[strand]:
                self._to_skip[strand] -= 1
                continue
            self._counts[strand] += 1
            yield feed.whole(event)

    def _unread(
        self, feed: Feed, strand: Strand
    ) -> Iterator[tuple[tuple[int, int], Strand, int, Event]]:
        items = feed.items[strand]
        for place in range(self._looked_at[strand], len(items)):
            cutoff, turn, event = items[place]
            yield (feed.places.get(cutoff, len(feed.places)), turn), strand, place, event
