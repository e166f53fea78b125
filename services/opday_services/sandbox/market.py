"""The sandbox's market: several days under way at once, and always one that takes bids."""

import logging
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from datetime import date, datetime, timedelta
from typing import NamedTuple

from msgspec.structs import replace

from opday_events import Topic, cutoffs
from opday_events.cutoffs import DAY_AHEAD
from opday_events.market_time import CENTRAL, clock_time
from opday_events.records import lanes
from opday_events.simulation import Simulation
from opday_events.stamping import content, stamp_fact
from opday_events.topics import FACT_TOPICS
from opday_events.validation import LAST_DAY
from opday_projections.engine.fold.parsed import forget_parsed
from opday_services.deciding.protocol import NoWorkerError, SetAsideError, Workers
from opday_services.driving.operating_day import OperatingDay
from opday_services.driving.running import rulebook_for
from opday_services.driving.timetable import Appointment
from opday_services.errors import OpdayError
from opday_services.gateway.gateway import Gateway
from opday_services.log.address import news_of
from opday_services.log.reading import cutoffs_of, has_closed, is_settled, view_day
from opday_services.sandbox.pace import Pace
from opday_services.sandbox.played_day import PlayedDay
from opday_services.simulator.fleet import fleet
from opday_services.simulator.running import check

SETTINGS = Simulation(
    day=LAST_DAY, seed=0, qses=4, resources=16, scan_seconds=60, staged=("additional-capacity",)
)
"""Every day's. The market is small, and a zonal day always has an Adjustment Period market."""
_DAY = timedelta(days=1)
_NOTICE, _LONGEST_NOTICE_SECONDS = timedelta(hours=2), 10
"""For so long the clock stands still, before it closes a market that has only just been called."""
_LOOK_SECONDS, _OLD_DAYS_SECONDS = 0.5, 3
_logger = logging.getLogger(__name__)


class Opening(NamedTuple):
    """A day whose day-ahead market takes bids, and for how many more seconds at the least."""

    day: date
    seconds: float


class Sandbox:
    """Each day opens just before the day-ahead market of the day before closes, 17 hours early.

    One thread has the players act, writes each cutoff and waits for its decisions. So on a slow
    machine the market is slow too, and nothing piles up.
    """

    def __init__(
        self,
        gateway: Gateway,
        workers: Workers,
        speed: float,
        start: date | None,
        settings: Simulation = SETTINGS,
    ) -> None:
        self.qse = fleet(settings.seed, settings.qses, settings.resources)[0].name
        """The one whose token a user is given."""
        self._settings = settings
        self._gateway, self._log, self._workers = gateway, gateway.log, workers
        self._news = news_of(self._log, FACT_TOPICS)
        self._days: dict[date, PlayedDay] = {}
        self._unopened = self._first_day(start)
        self._speed, self._first = speed, self._unopened
        self._pace = Pace(clock_time(self._first), speed)

    @property
    def opening(self) -> Opening:
        """The latest day to have opened."""
        day = self._unopened - _DAY
        return Opening(day, self._pace.seconds_until(cutoffs.market(day, DAY_AHEAD).at))

    def warm_up(self) -> None:
        """Take up the days that the log has begun, and get at least to the first one's morning."""
        later = (day for day in self._log.days() if day > self._first)
        for day in (self._first, *(day for day in later if cutoffs_of(self._log, day))):
            check(self._log, replace(self._settings, day=day))
        self._open()
        while cutoffs_of(self._log, self._unopened):
            self._open()
        reached = filter(None, (day.reached for day in self._days.values()))
        start = max([clock_time(self._first, 0, 15), *reached])
        while self._next()[0] <= start:
            self._advance(notice_seconds=0)
        self._pace = Pace(start, self._speed)

    def run(self, opened: Callable[[Opening], None] = lambda _: None) -> None:
        """Follow the clock until the gateway stops."""
        latest, next_look = self._unopened, 0.0
        while not self._gateway.stopping.is_set():
            try:
                self.step()
                if time.monotonic() > next_look:
                    self.attend_to_old_days()
                    next_look = time.monotonic() + _OLD_DAYS_SECONDS
            except NoWorkerError as error:
                _logger.warning("waiting for a worker: %s", error)
            if latest < self._unopened:
                latest = self._unopened
                opened(self.opening)

    def step(self) -> None:
        """Do what is due first, or wait a moment for it."""
        due = self._next()[0]
        if (seconds := self._pace.seconds_until(due)) <= 0:
            self._advance(min(_LONGEST_NOTICE_SECONDS, _NOTICE.total_seconds() / self._speed))
            self._pace.reach(due)
        elif not self._gateway.stopping.wait(min(seconds, _LOOK_SECONDS)):
            for played in self._days.values():
                played.catch_up()

    def attend_to_old_days(self) -> None:
        """A correction to a settled day leads to another run, and a late fact to its rejection."""
        for day in sorted(self._news.days().difference(self._days)):
            endings = {self._log.ending(day, e) for e in lanes(FACT_TOPICS, self._log.partitions)}
            if "" in endings and has_closed(self._log, day) and self._is_ours(day):
                with self._contained(day):
                    OperatingDay(self._log, self._workers, day).settle()

    def _first_day(self, start: date | None) -> date:
        """Where an earlier sandbox left off in this log, or else a day that is still to come."""
        first = start or datetime.now(CENTRAL).date() + _DAY
        for day in reversed(self._gateway.calendar.days()):
            if not self._is_ours(day):
                continue
            if is_settled(day, cutoffs_of(self._log, day)):
                return day + _DAY
            first = day
        return first

    def _is_ours(self, day: date) -> bool:
        recorded = view_day(self._log, day, [Topic.REFERENCE]).book.get(Simulation)
        own = stamp_fact(replace(self._settings, day=day))
        return recorded is not None and content(recorded) == content(own)

    def _next(self) -> tuple[datetime, date, Appointment | None]:
        """What is due first: a day's cutoff, or with none the opening of another day."""
        now = self._pace.now()
        owed = ((played.next(now), day) for day, played in self._days.items())
        first = min(((each.due, day, each) for each, day in owed), default=None)
        opening = cutoffs.market(self._unopened - _DAY, DAY_AHEAD).at
        return first if first and first[0] < opening else (opening, self._unopened, None)

    def _advance(self, notice_seconds: float) -> None:
        _, day, appointment = self._next()
        if appointment is None:
            self._open()
            return
        played = self._days[day]
        with self._contained(day):
            if played.play(appointment.cutoff):
                self._gateway.stopping.wait(notice_seconds)
            played.write(appointment.cutoff)
            if played.is_settled:
                self._release(day)

    def _open(self) -> None:
        day, log = self._unopened, self._log
        if day > LAST_DAY:
            raise OpdayError(f"the sandbox has reached {LAST_DAY}, the last day that there is")
        settings, rules = replace(self._settings, day=day), self._gateway.rules
        with self._contained(day):
            rulebook, self._unopened = rulebook_for(log, day, rules), day + _DAY
            self._days[day] = played = PlayedDay(self._gateway, self._workers, settings, rulebook)
            if not played.is_open:
                played.play(cutoffs.opening(day))
                played.write(cutoffs.opening(day))

    def _release(self, day: date) -> None:
        self._days.pop(day, None)
        self._workers.forget(day)
        forget_parsed()

    @contextmanager
    def _contained(self, day: date) -> Iterator[None]:
        """A processor's failure stays in its day."""
        try:
            yield
        except SetAsideError as error:
            _logger.error("%s", error)
            self._release(day)
