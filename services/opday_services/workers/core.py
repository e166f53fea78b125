"""What a worker does, apart from how records reach it."""

import logging
from collections.abc import Callable, Collection, Iterable, Mapping
from concurrent.futures import Future
from datetime import date
from functools import partial
from typing import NamedTuple

from opday_events import Topic
from opday_events.cutoffs import Kind
from opday_events.failures import Annulment, Failure
from opday_events.records import Batch, Lane, lanes
from opday_events.topics import Stage
from opday_projections.engine.fold.alignment import CONTROL
from opday_projections.engine.fold.day import Step
from opday_services.deciding.backlog import Backlog
from opday_services.deciding.setting_aside import ProcessorError, is_answered
from opday_services.log.protocol import Log
from opday_services.log.reading import has_closed
from opday_services.signing import SigningKey
from opday_services.workers.held_day import HeldDay, OutdatedFoldError
from opday_services.workers.snapshots import Shelf

Loaded = HeldDay | Failure | None
"""What comes of reading a day. It is nothing if the processor fails while it owes no cutoff."""
_IDLE_DAYS = 8
_logger = logging.getLogger(__name__)


class Arrival(NamedTuple):
    """A record, its position, and the day that it names, if it names one."""

    position: int
    day: date | None
    value: bytes


class Delivery(NamedTuple):
    """Some consecutive records of one lane."""

    lane: Lane
    arrivals: list[Arrival]


class WorkerCore:
    """Runs one processor over every day of a log.

    Deliveries are only a quick way to hear of records: the log is the truth. They may repeat, and
    after a gap in them it reads the log. A day is brought into memory by its next cutoff, so facts
    for other days cost nothing. If any method raises, the core must be thrown away.

    A day whose processor fails is set aside. A day that has closed is read `beside` the others, if
    there is a thread for that, and taken up by the first delivery after it has been.
    """

    def __init__(
        self,
        log: Log,
        stage: Stage,
        shelf: Shelf | None = None,
        written: Callable[[Step], None] = lambda _: None,
        key: SigningKey | None = None,
        beside: Callable[[Callable[[], Loaded]], Future[Loaded]] | None = None,
    ) -> None:
        self._log, self._stage, self._shelf, self._written = log, stage, shelf, written
        self._key, self._beside = key, beside
        self.heard: dict[Lane, int] = {}
        """For each lane that it holds, the position from which deliveries are expected."""
        self.days: dict[date, HeldDay] = {}
        """Those in memory, the one with the latest cutoff last."""
        self.set_aside: dict[date, Failure] = {}
        self._put_away: dict[date, int] = {}
        self._loading: dict[date, Future[Loaded]] = {}

    def assume(self, ends: Mapping[Lane, int]) -> None:
        """Take over some lanes, whose deliveries will start at `ends`. With none, stand by."""
        self.heard, self.days, self._put_away = dict(ends), {}, {}
        for loading in self._loading.values():
            loading.cancel()
        self.set_aside, self._loading = {}, {}
        if ends:
            self._survey()

    def deliver(self, deliveries: Iterable[Delivery]) -> None:
        """Take records, and return once the decisions that they complete are in the log."""
        fresh: dict[date, list[Delivery]] = {}
        doubtful: set[Lane] = set()
        for lane, arrivals in deliveries:
            if lane not in self.heard or not arrivals:
                continue
            days = {arrival.day for arrival in arrivals}
            if arrivals[0].position > self.heard[lane] or None in days:
                doubtful.add(lane)
            self.heard[lane] = max(self.heard[lane], arrivals[-1].position + 1)
            for day in sorted(filter(None, days)):
                own = [arrival for arrival in arrivals if arrival.day == day]
                fresh.setdefault(day, []).append(Delivery(lane, own))
        for day in dict.fromkeys([*((*self.days, *self.set_aside) if doubtful else ()), *fresh]):
            self._advance(day, fresh.get(day, []), doubtful)
        self._take_up()
        if CONTROL in doubtful:
            self._survey()
        self._tidy()

    def save(self) -> None:
        """Snapshot the days that have changed."""
        for day, held in self.days.items():
            if self._shelf is not None and held.changed and (snapshot := held.snapshot()):
                self._shelf.put(day, snapshot)

    @property
    def is_idle(self) -> bool:
        """Whether no cutoff is waiting, which makes it a good moment for a snapshot."""
        return all(held.is_idle for held in self.days.values())

    @property
    def _share(self) -> Collection[int] | None:
        return {lane.partition for lane in self.heard if lane.topic is Topic.TELEMETRY} or None

    def _survey(self) -> None:
        """Bring in each day that has a cutoff to complete, or is under way."""
        share, outputs = self._share, lanes([self._stage.audit_topic], self._log.partitions)
        mine = [lane for lane in outputs if share is None or lane.partition in share]
        days = self._log.days()
        for day in days:
            is_known = day in self.days or day in self.set_aside or day in self._loading
            if not is_known and self._has_work(day, mine, day in days[-_IDLE_DAYS:]):
                self._load(day)
                self._tidy()

    def _has_work(self, day: date, outputs: list[Lane], is_recent: bool) -> bool:
        last = self._log.ending(day, CONTROL)
        is_over = last.startswith(Kind.SETTLEMENT if is_recent else (Kind.SETTLEMENT, Kind.REVIEW))
        if is_over and all(self._log.ending(day, lane) == last for lane in outputs):
            return False
        backlog = Backlog(self._log, day, outputs)
        backlog.catch_up()
        closed = any(cutoff.kind is Kind.CLOSE for cutoff in backlog.cutoffs)
        return bool(backlog.awaited or (backlog.cutoffs and not closed))

    def _advance(self, day: date, deliveries: list[Delivery], doubtful: set[Lane]) -> None:
        control = [each.arrivals[-1].position for each in deliveries if each.lane == CONTROL]
        if day in self.days:
            if control:
                self.days[day] = self.days.pop(day)
            self._feed(day, deliveries, doubtful)
        elif day in self.set_aside:
            if doubtful or any(each.lane.topic is Annulment.topic for each in deliveries):
                self._hold(day, self.set_aside[day])
        elif day not in self._loading and control and max(control) >= self._put_away.get(day, 0):
            self._load(day)

    def _feed(self, day: date, deliveries: list[Delivery], doubtful: set[Lane]) -> None:
        held = self.days[day]
        # Records that name no day may lie before a day's first in a lane; only the log can say.
        unsure = doubtful | {each.lane for each in deliveries if each.lane not in held.positions}
        try:
            if unsure:
                held.catch_up(sorted(unsure))
            for lane, arrivals in deliveries:
                start = held.positions.get(lane, 0)
                if values := [each.value for each in arrivals if each.position >= start]:
                    held.feed([Batch(lane, values, arrivals[-1].position + 1)])
        except OutdatedFoldError:
            self._load(day)
        except ProcessorError as error:
            self._hold(day, self.days.pop(day).set_aside(error))

    def _load(self, day: date) -> None:
        self.days.pop(day, None)
        reading = partial(self._read, day, self._share, dict(self.heard))
        if self._beside and has_closed(self._log, day):
            self._loading[day] = self._beside(reading)
        else:
            self._hold(day, reading())

    def _take_up(self) -> None:
        """Hold the days that have been read beside the others. They missed what came meanwhile."""
        for day in [day for day, loading in self._loading.items() if loading.done()]:
            self._hold(day, loaded := self._loading.pop(day).result())
            if loaded is None:
                self._survey()
            self._advance(day, [], set(self.heard))

    def _read(self, day: date, share: Collection[int] | None, ends: Mapping[Lane, int]) -> Loaded:
        """It changes nothing of the core, so any thread may run it."""
        snapshot = None if self._shelf is None else self._shelf.get(day)
        while True:
            held = HeldDay(self._log, self._stage, day, share, self._written, self._key)
            resumed = snapshot is not None and held.resume(snapshot, ends)
            try:
                held.recall()
            except OutdatedFoldError:
                continue
            except ProcessorError as error:
                return held.set_aside(error)
            _logger.info("day loaded", extra={"day": day, "from": "snapshot" if resumed else "log"})
            return held

    def _hold(self, day: date, loaded: Loaded) -> None:
        self.set_aside.pop(day, None)
        if isinstance(loaded, HeldDay):
            self.days[day] = loaded
        elif loaded and is_answered(self._log, loaded):
            self._load(day)
        elif loaded:
            self.set_aside[day] = loaded

    def _tidy(self) -> None:
        idle = [day for day, held in self.days.items() if held.is_idle]
        settled = [day for day in idle if self.days[day].is_settled]
        unsettled = [day for day in idle if day not in settled]  # so no correction evicts today
        for day in (*settled, *unsettled[:-_IDLE_DAYS]):
            self._put_away[day] = self.days.pop(day).positions.get(CONTROL, 0)
            if self._shelf is not None and day in settled:
                self._shelf.drop(day)
