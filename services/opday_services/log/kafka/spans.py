"""Where each day's records lie in one partition."""

from bisect import bisect_left
from datetime import date
from itertools import groupby
from typing import NamedTuple

import msgspec

from opday_services.log.endings import marked_cutoff
from opday_services.log.kafka.dating import days_of
from opday_services.log.kafka.unpacking import Unpacked

_BRIDGED = 64
"""Where days interleave, a span runs on over so many other records, rather than end."""
_RECENT = 512


class Span(NamedTuple):
    """Offsets from one of a day's records to just past another. If `mixed`, others lie between."""

    start: int
    stop: int
    mixed: bool = False


class Section(msgspec.Struct):
    """The spans in a range of offsets, and the day of its last record."""

    start: int = 0
    stop: int = 0
    day: date | None = None
    spans: dict[date, list[Span]] = {}

    def add(self, day: date, span: Span) -> None:
        """Note a day's next span."""
        spans = self.spans.setdefault(day, [])
        if spans and (gap := span.start - spans[-1].stop) <= _BRIDGED:
            spans[-1] = Span(spans[-1].start, span.stop, spans[-1].mixed or span.mixed or gap > 0)
        else:
            spans.append(span)


class Recent(NamedTuple):
    """A record that was seen lately."""

    offset: int
    day: date | None
    value: bytes


class Ending(NamedTuple):
    """The cutoff, if any, that a day's record just before the offset `stop` marks."""

    stop: int
    cutoff: str


class LaneIndex:
    """What the index topic says of a lane, and what this process has seen beyond that."""

    def __init__(self) -> None:
        self.saved = Section()
        self.unsaved = Section()
        self.endings: dict[date, Ending] = {}
        """Each holds for as long as its day has no later record."""
        self.unsaved_endings: dict[date, Ending] = {}
        self._recent: list[Recent] = []

    @property
    def end(self) -> int:
        """The first offset that is not indexed."""
        return self.unsaved.stop

    @property
    def days(self) -> set[date]:
        """The days that have records here."""
        return {*self.saved.spans, *self.unsaved.spans}

    def spans(self, day: date, start: int = 0) -> list[Span]:
        """A day's spans, from an offset on."""
        spans = (*self.saved.spans.get(day, ()), *self.unsaved.spans.get(day, ()))
        return [span._replace(start=max(start, span.start)) for span in spans if span.stop > start]

    def stop(self, day: date) -> int:
        """The offset just past a day's last record, or 0 if it has none."""
        spans = self.unsaved.spans.get(day) or self.saved.spans.get(day)
        return spans[-1].stop if spans else 0

    def days_from(self, start: int) -> set[date]:
        """The days that have records from an offset on."""
        days = self.unsaved.spans if start >= self.saved.stop else self.days
        return {day for day in days if self.stop(day) > start} if start else self.days

    def note(self, day: date, stop: int, value: bytes) -> None:
        """Keep what a day's last record marks."""
        self.endings[day] = self.unsaved_endings[day] = Ending(stop, marked_cutoff(value))

    def recent(self, start: int) -> list[Recent] | None:
        """Every record from an offset on, if they are all still in memory."""
        if not self._recent or start < self._recent[0].offset:
            return None
        return self._recent[bisect_left(self._recent, start, key=lambda each: each.offset) :]

    def scan(self, records: Unpacked) -> None:
        """Index the lane's next records."""
        section, days, first = self.unsaved, days_of(records.days, self.unsaved.day), 0
        lasts: dict[date, int] = {}
        for day, run in groupby(days):
            last = first + len(list(run)) - 1
            if day is not None:
                start = records.offsets[first] if section.day else 0
                section.add(day, Span(start, records.offsets[last] + 1))
                section.day, lasts[day] = day, last
            first = last + 1
        for day, last in lasts.items():
            self.note(day, records.offsets[last] + 1, records.values[last])
        section.stop = records.position
        latest = records.offsets[-_RECENT:], days[-_RECENT:], records.values[-_RECENT:]
        self._recent += (each for each in map(Recent, *latest) if each.day)
        del self._recent[:-_RECENT]

    def adopt(self, section: Section) -> None:
        """Take a section from the index topic. Of two with one start, the first counts."""
        if section.start != self.saved.stop or section.stop <= section.start:
            return
        if section.start:
            for day, spans in section.spans.items():
                for span in spans:
                    self.saved.add(day, span)
        else:
            self.saved.spans = section.spans
        self.saved.stop, self.saved.day = section.stop, section.day
        if self.end != section.stop:
            self._recent = []
        self.unsaved = Section(section.stop, section.stop, section.day)

    def adopt_endings(self, endings: dict[date, Ending]) -> None:
        """Take endings from the index topic, unless later ones are known."""
        known = self.endings
        later = {day: known[day] for day in endings.keys() & known if known[day] > endings[day]}
        known |= endings | later
        for day in (self.unsaved_endings.keys() & endings) - later.keys():
            del self.unsaved_endings[day]
