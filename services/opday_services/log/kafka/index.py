"""The index of offsets by day, which spares a reader the log's other days.

It is a pure function of the events' topics. Whoever has had to scan many records leaves what it
found in the index topic, for everyone else. Delete that topic, and it is built again.
"""

from collections.abc import Iterable, Iterator
from contextlib import suppress
from datetime import date

import msgspec

from opday_events import Topic
from opday_events.records import Lane, lanes
from opday_services.log.kafka.fetching import Fetcher
from opday_services.log.kafka.settings import KafkaSettings
from opday_services.log.kafka.spans import Ending, LaneIndex, Section
from opday_services.log.kafka.topics import INDEX, Layout
from opday_services.log.kafka.unpacking import Fetched, Place

_BETWEEN_SUMMARIES = 32
"""Checkpoints. A reader starts at the last summary, and so never reads many more than this."""


class _Checkpoint(msgspec.Struct):
    log: str
    sections: list[tuple[Topic, int, Section]]
    endings: list[tuple[Topic, int, dict[date, Ending]]] = []
    through: int = 0
    """If it is a summary, the offset in the index topic before which it says everything."""
    summary: int = 0
    """The offset of the latest summary that its writer knew of."""


class Index:
    """Every lane's index. It is not safe for threads: the log holds a lock around it."""

    def __init__(self, settings: KafkaSettings, layout: Layout, fetcher: Fetcher) -> None:
        self._identity, self._fetcher = layout.identity, fetcher
        self.lanes = {lane: LaneIndex() for lane in lanes(Topic, layout.partitions)}
        self.places = {lane: (settings.name(lane.topic), lane.partition) for lane in self.lanes}
        self.place: Place = settings.name(INDEX), 0
        self._position = self._summary = 0
        self.scanned = 0
        """How many records this process has had to look at in order to index them."""
        self._start_at_summary()
        self.refresh(())

    def refresh(self, wanted: Iterable[Lane]) -> None:
        """Index some lanes at least as far as they now go."""
        behind, ends = list(wanted), dict[Lane, int]()
        while True:
            starts = {self.places[lane]: self.lanes[lane].end for lane in behind}
            found = self._fetcher.fetch(
                {self.place: self._position} | starts, optional=[self.place]
            )
            if self.place in found and self._adopt(found[self.place]):
                continue  # others have indexed further, so what was fetched may be of no use
            for lane in behind:
                fetched = found[self.places[lane]]
                ends.setdefault(lane, fetched.end)
                if fetched.data:
                    records = fetched.unpack(dated=True)
                    self.lanes[lane].scan(records)
                    self.scanned += len(records.values)
            if not (behind := [lane for lane in behind if self.lanes[lane].end < ends[lane]]):
                return

    def days(self) -> list[date]:
        """The days that have been found, in order."""
        return sorted({day for each in self.lanes.values() for day in each.days})

    def checkpoints(self, least: int) -> Iterator[bytes]:
        """What the index topic lacks, if that covers at least so many records, and any summary."""
        indexes = [(lane.topic, lane.partition, each) for lane, each in self.lanes.items()]
        sections = [(topic, n, each.unsaved) for topic, n, each in indexes if each.unsaved.spans]
        endings = [(topic, n, e.unsaved_endings) for topic, n, e in indexes if e.unsaved_endings]
        records = sum(section.stop - section.start for *_, section in sections)
        if max(records, sum(len(each) for *_, each in endings)) < least:
            return
        yield msgspec.json.encode(_Checkpoint(self._identity, sections, endings, 0, self._summary))
        if self._position >= self._summary + _BETWEEN_SUMMARIES:
            sections = [(topic, n, each.saved) for topic, n, each in indexes]
            endings = [(topic, n, each.endings) for topic, n, each in indexes]
            summary = _Checkpoint(self._identity, sections, endings, through=self._position)
            yield msgspec.json.encode(summary)

    def _start_at_summary(self) -> None:
        first = self._fetcher.fetch({self.place: 0}, 1, [self.place]).get(self.place)
        offset = first.end - 1 if first else 0
        if offset < _BETWEEN_SUMMARIES or not (found := self._checkpoint_at(offset)):
            return
        if not found.through and 0 < found.summary < offset:
            offset = found.summary
            found = self._checkpoint_at(offset)
        if found and 0 < found.through <= offset:
            self._take(offset, found)
            self._position = found.through

    def _checkpoint_at(self, offset: int) -> _Checkpoint | None:
        fetched = self._fetcher.fetch({self.place: offset}, 1, [self.place]).get(self.place)
        values = fetched.unpack(offset + 1).values if fetched else ()
        return self._decoded(values[0]) if values else None

    def _adopt(self, fetched: Fetched) -> bool:
        records = fetched.unpack()
        self._position = records.position
        for offset, value in zip(records.offsets, records.values, strict=True):
            is_taken = 0 < offset == self._summary
            if not is_taken and (checkpoint := self._decoded(value)):
                self._take(offset, checkpoint)
        return bool(records.values)

    def _decoded(self, value: bytes) -> _Checkpoint | None:
        with suppress(msgspec.DecodeError, ValueError):  # it is only a shortcut
            if (checkpoint := msgspec.json.decode(value, type=_Checkpoint)).log == self._identity:
                return checkpoint
        return None

    def _take(self, offset: int, checkpoint: _Checkpoint) -> None:
        if checkpoint.through:
            self._summary = offset
        with suppress(KeyError):
            for topic, partition, section in checkpoint.sections:
                self.lanes[Lane(topic, partition)].adopt(section)
            for topic, partition, endings in checkpoint.endings:
                self.lanes[Lane(topic, partition)].adopt_endings(endings)
