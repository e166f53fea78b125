"""What a worker does, apart from how records reach it."""

import logging
from collections.abc import Callable, Collection, Iterable, Mapping
from datetime import date
from typing import NamedTuple

from opday_events import Topic
from opday_events.cutoffs import Kind
from opday_events.records import Batch, Lane, lanes
from opday_events.topics import Stage
from opday_projections.engine.fold.alignment import CONTROL
from opday_projections.engine.fold.day import Step
from opday_services.deciding.backlog import Backlog
from opday_services.log.protocol import Log
from opday_services.signing import SigningKey
from opday_services.workers.held_day import HeldDay, OutdatedFoldError
from opday_services.workers.snapshots import Shelf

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
    """

    def __init__(
        self,
        log: Log,
        stage: Stage,
        shelf: Shelf | None = None,
        written: Callable[[Step], None] = lambda _: None,
        key: SigningKey | None = None,
    ) -> None:
        self._log, self._stage, self._shelf, self._written = log, stage, shelf, written
        self._key = key
        self.heard: dict[Lane, int] = {}
        """For each lane that it holds, the position from which deliveries are expected."""
        self.days: dict[date, HeldDay] = {}
        """Those in memory, the one with the latest cutoff last."""
        self._put_away: dict[date, int] = {}

    def assume(self, ends: Mapping[Lane, int]) -> None:
        """Take over some lanes, whose deliveries will start at `ends`. With none, stand by."""
        self.heard, self.days, self._put_away = dict(ends), {}, {}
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
        for day in dict.fromkeys([*(self.days if doubtful else ()), *fresh]):
            self._advance(day, fresh.get(day, []), doubtful)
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
        for day in self._log.days():
            if day not in self.days and self._has_work(day, mine):
                self._load(day)
                self._tidy()

    def _has_work(self, day: date, outputs: list[Lane]) -> bool:
        backlog = Backlog(self._log, day, outputs)
        backlog.catch_up()
        closed = any(cutoff.kind is Kind.CLOSE for cutoff in backlog.cutoffs)
        return bool(backlog.awaited or (backlog.cutoffs and not closed))

    def _advance(self, day: date, deliveries: list[Delivery], doubtful: set[Lane]) -> None:
        control = [each.arrivals[-1].position for each in deliveries if each.lane == CONTROL]
        if (held := self.days.get(day)) is None:
            if control and max(control) >= self._put_away.get(day, 0):
                self._load(day)
            return
        if control:
            self.days[day] = self.days.pop(day)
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

    def _load(self, day: date) -> None:
        snapshot = None if self._shelf is None else self._shelf.get(day)
        while True:
            held = HeldDay(self._log, self._stage, day, self._share, self._written, self._key)
            resumed = snapshot is not None and held.resume(snapshot, self.heard)
            try:
                held.recall()
            except OutdatedFoldError:
                continue
            self.days[day] = held
            _logger.info("day loaded", extra={"day": day, "from": "snapshot" if resumed else "log"})
            return

    def _tidy(self) -> None:
        idle = [day for day, held in self.days.items() if held.is_idle]
        settled = [day for day in idle if self.days[day].is_settled]
        for day in {*settled, *idle[:-_IDLE_DAYS]}:
            self._put_away[day] = self.days.pop(day).positions.get(CONTROL, 0)
            if self._shelf is not None and day in settled:
                self._shelf.drop(day)
