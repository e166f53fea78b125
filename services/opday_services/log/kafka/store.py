"""The log, as Kafka topics with one prefix."""

import threading
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from datetime import date
from itertools import compress

from opday_events.records import Batch, Lane, Record
from opday_services.errors import LogError
from opday_services.log.kafka import dating
from opday_services.log.kafka.fetching import FETCH_BYTES, Fetcher
from opday_services.log.kafka.index import Index
from opday_services.log.kafka.publishing import Message, Publisher
from opday_services.log.kafka.settings import KafkaSettings
from opday_services.log.kafka.spans import Span
from opday_services.log.kafka.topics import prepare
from opday_services.log.kafka.turns import Lease, Turns

_CHECKPOINT_EVERY = 100_000
_CHECKPOINT_AT_CLOSE = 1000
_BYTES_A_RECORD = 512
_BATCH = 4096


class KafkaLog:
    """A position is an offset. Any number of threads may use one log, and each call blocks."""

    def __init__(self, settings: KafkaSettings, *, write: bool = False) -> None:
        self.settings, self._write = settings, write
        self._publisher, self._fetcher = Publisher(settings), Fetcher(settings)
        self._lock = threading.Lock()
        self._turns = Turns(settings, self._fetcher, self._publisher)
        self._leases: dict[int | None, Lease] = {}
        """By the thread that took each, or under None one for all days, which binds them all."""
        try:
            self.identity, self._partitions = layout = prepare(settings, write=write)
            self._fetcher.find_leaders()
            self.index = Index(settings, layout, self._fetcher)
        except BaseException:
            self._fetcher.close()
            raise

    @property
    def partitions(self) -> int:
        """How many partitions each partitioned topic has."""
        return self._partitions

    def append(self, records: Iterable[Record]) -> None:
        """Return once the broker has acknowledged each record. A crash may leave only some."""
        if lease := self._leases.get(threading.get_ident()) or self._leases.get(None):
            lease.require()
        places = self.index.places
        self._publisher.publish(
            Message(*places[lane], key.encode() or None, value, dating.headers(day))
            for day, lane, key, value in records
        )

    def read(
        self, day: date, lanes: Sequence[Lane], start: Mapping[Lane, int] | None = None
    ) -> Iterator[Batch]:
        """One day's events, lane by lane, as far as they went when the reading began."""
        with self._lock:
            self._refresh(lanes)
            plans = [self._plan(day, lane, start.get(lane, 0) if start else 0) for lane in lanes]
        for plan in plans:
            yield from plan

    def days(self) -> list[date]:
        """The days that have events, in order."""
        with self._lock:
            self._refresh(self.index.lanes)
            return self.index.days()

    def ending(self, day: date, lane: Lane) -> str:
        """The cutoff that a day's last record in a lane marks, as of the latest look at it."""
        index = self.index.lanes[lane]
        with self._lock:
            if not (stop := index.stop(day)):
                return ""
            if day not in index.endings or index.endings[day].stop < stop:  # 0.1.0 kept none
                *_, batch = self._plan(day, lane, stop - 1)
                index.note(day, stop, batch.values[-1])
            return index.endings[day].cutoff

    @contextmanager
    def turn(self, days: Collection[date], waiting: Callable[[str], None]) -> Iterator[None]:
        """Wait for the sole right to move some days on, or with none named, any day.

        `waiting` is told once, and may raise to refuse. Once the turn is lost, this thread's
        appends fail, and after a turn at any day, every thread's.
        """
        bound = threading.get_ident() if days else None
        with self._turns.take(days, waiting) as lease:
            self._leases[bound] = lease
            try:
                yield
            finally:
                del self._leases[bound]

    def wait(self, lanes: Iterable[Lane], seconds: float) -> None:
        """Return when a lane has grown since the latest look at it, or after some seconds."""
        index = self.index
        self._fetcher.wait({index.places[lane]: index.lanes[lane].end for lane in lanes}, seconds)

    def news(self, positions: dict[Lane, int], seconds: float) -> set[date]:
        """The days with records beyond some positions, which move on. It waits a while for one."""
        if seconds > 0:
            places = self.index.places
            self._fetcher.wait({places[lane]: each for lane, each in positions.items()}, seconds)
        days: set[date] = set()
        with self._lock:
            self._refresh(positions)
            for lane, position in positions.items():
                if (index := self.index.lanes[lane]).end > position:
                    days |= index.days_from(position)
                    positions[lane] = index.end
        return days

    def close(self) -> None:
        """Leave what has been indexed for the next reader, and disconnect."""
        with self._lock:
            self._save_index(_CHECKPOINT_AT_CLOSE)
            self._write = False
        self._publisher.close()
        self._fetcher.close()

    def _refresh(self, lanes: Iterable[Lane]) -> None:
        scanned = self.index.scanned
        self.index.refresh(lanes)
        if self.index.scanned // _CHECKPOINT_EVERY > scanned // _CHECKPOINT_EVERY:
            self._save_index(_CHECKPOINT_EVERY // 2)

    def _save_index(self, least: int) -> None:
        for checkpoint in self.index.checkpoints(least) if self._write else ():
            with suppress(LogError):  # without it, the next reader only has more to scan
                self._publisher.publish([Message(*self.index.place, None, checkpoint, [])])

    def _plan(self, day: date, lane: Lane, start: int) -> Iterable[Batch]:
        index = self.index.lanes[lane]
        if not (spans := index.spans(day, start)):
            return ()
        if (recent := index.recent(spans[0].start)) is not None:
            return [Batch(lane, [each.value for each in recent if each.day == day], spans[-1].stop)]
        return (batch for span in spans for batch in self._read_span(day, lane, span))

    def _read_span(self, day: date, lane: Lane, span: Span) -> Iterator[Batch]:
        place, position = self.index.places[lane], span.start
        previous: date | None = day
        while position < span.stop:
            size = min(FETCH_BYTES, (span.stop - position) * _BYTES_A_RECORD)
            fetched = self._fetcher.fetch_seen(place, position, position + 1, size)
            records = fetched.unpack(span.stop, dated=span.mixed)
            offsets, values, position = records.offsets, records.values, records.position
            if days := dating.days_of(records.days, previous):
                own, previous = [each == day for each in days], days[-1]
                offsets, values = list(compress(offsets, own)), list(compress(values, own))
            for first in range(0, len(values), _BATCH):
                part = values[first : first + _BATCH]
                yield Batch(lane, part, offsets[first + len(part) - 1] + 1)
