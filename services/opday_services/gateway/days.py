"""Keeps what has been read of the days in use, so that a request reads only what is new."""

import threading
import time
from collections import OrderedDict
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from datetime import date
from typing import Generic, TypeVar

from opday_events import Topic
from opday_events.cutoffs import Kind
from opday_events.records import Batch, Lane, lanes
from opday_projections.engine.fold.view import DayView
from opday_services.log.legacy import legacy_of
from opday_services.log.protocol import Log
from opday_services.log.reading import cutoffs_of, has_closed

T = TypeVar("T")
KEPT_DAYS = 6


class Tail:
    """Reads on in one day from where it last stopped."""

    def __init__(self, log: Log, day: date) -> None:
        self._log, self._day = log, day
        self._positions: dict[Lane, int] = {}

    def read(self, wanted: list[Lane]) -> Iterator[Batch]:
        """What is new in some lanes. A batch counts as read once the next is asked for."""
        for batch in self._log.read(self._day, wanted, self._positions):
            yield batch
            self._positions[batch.lane] = batch.position


class FollowedDay:
    """Some topics of a day, as a view that can be brought up to date."""

    def __init__(self, log: Log, day: date, topics: Iterable[Topic]) -> None:
        self.view = DayView(day, legacy=legacy_of(log, day))
        self._tail, self._lanes = Tail(log, day), lanes(topics, log.partitions)

    def catch_up(self) -> DayView:
        """Read what has been written since the last look."""
        for batch in self._tail.read(self._lanes):
            self.view.feed(batch)
        return self.view


class Days(Generic[T]):
    """One `T` for each of the days most recently used, and one thread at a time in each.

    A day that has opened and not closed makes room only for others like it.
    """

    def __init__(self, log: Log, start: Callable[[Log, date], T]) -> None:
        self._log, self._start, self._lock = log, start, threading.Lock()
        self._kept: OrderedDict[date, tuple[threading.RLock, T]] = OrderedDict()

    @contextmanager
    def hold(self, day: date) -> Iterator[T]:
        """Have a day to oneself."""
        with self._lock:
            if day not in self._kept:
                self._kept[day] = threading.RLock(), self._start(self._log, day)
            self._kept.move_to_end(day)
            turn, held = self._kept[day]
            crowd = list(self._kept) if len(self._kept) > KEPT_DAYS else []
        if crowd:
            spare = next((each for each in crowd if not self._is_under_way(each)), crowd[0])
            with self._lock:
                self._kept.pop(spare, None)
        with turn:
            yield held

    def _is_under_way(self, day: date) -> bool:
        names = cutoffs_of(self._log, day)
        return bool(names) and Kind.CLOSE not in names


class Closings:
    """Tells which days have closed, for one thread. It looks at a day at most once a second."""

    def __init__(self, log: Log) -> None:
        self._log, self._until = log, 0.0
        self._known: dict[date, bool] = {}

    def __call__(self, day: date) -> bool:
        """Whether a day had closed a moment ago."""
        if time.monotonic() > self._until:
            self._known, self._until = {}, time.monotonic() + 1
        if day not in self._known:
            self._known[day] = has_closed(self._log, day)
        return self._known[day]
