"""The timeline service: opens each day, and writes its cutoffs as they fall due."""

import logging
import threading
from collections.abc import Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import contextmanager, nullcontext
from datetime import UTC, date, datetime, timedelta

from opday_events import cutoffs
from opday_events.failures import Failure
from opday_events.topics import FACT_TOPICS
from opday_services.deciding.backlog import whole_backlog
from opday_services.deciding.choice import workers_for
from opday_services.deciding.protocol import NoWorkerError, SetAsideError
from opday_services.log.address import news_of
from opday_services.log.protocol import Log
from opday_services.log.reading import has_closed
from opday_services.log.shared import SharedLog
from opday_services.log.sqlite import SqliteLog
from opday_services.monitoring import SET_ASIDE
from opday_services.timeline.clocks import Clock
from opday_services.timeline.closed_days import ClosedDays
from opday_services.timeline.remit import Programme, Remit
from opday_services.timeline.roster import Roster

_DAY = timedelta(days=1)
_NEVER = datetime.max.replace(tzinfo=UTC)
_PAUSE_SECONDS = 0.05
_WAIT_SECONDS = 0.5
_logger = logging.getLogger(__name__)


class Timeline:
    """It holds nothing that the log does not, so after downtime it catches up, in order.

    When it runs on the wall clock, the days that have closed get a thread of their own. A simulated
    clock keeps one order among all its days' cutoffs, so that they have the same digests each time.
    """

    def __init__(self, log: Log, clock: Clock, programme: Programme) -> None:
        self._log = SharedLog(log) if isinstance(log, SqliteLog) else log
        self._clock, self._programme = clock, programme
        self._news = news_of(self._log, FACT_TOPICS)
        self._remit = Remit(self._log, clock, programme)
        self._roster = Roster(self._log, clock, programme, self._remit)
        self._closed: ClosedDays | None = None
        self._unopened = self._remit.first

    @property
    def is_done(self) -> bool:
        """Whether a programme with an end has had all its days settled."""
        is_empty = self._roster.is_empty and (self._closed is None or self._closed.is_done)
        return self._unopened > self._remit.last and is_empty

    def run(self, stopping: threading.Event) -> None:
        """Follow the clock until told to stop, or until the programme's days are settled."""
        _logger.info("ready", extra={"first_day": self._remit.first, "live": self._clock.live})
        with self._second_thread() if self._clock.live else nullcontext() as second:
            while not (stopping.is_set() or self.is_done or (second and second.done())):
                try:
                    if not self.step():
                        stopping.wait(min(_PAUSE_SECONDS, self._seconds_left()))
                        spare = max(0, self._seconds_left() - _PAUSE_SECONDS)
                        self._hear(min(_WAIT_SECONDS, spare))
                except NoWorkerError as error:
                    _logger.warning("waiting for a worker", extra={"cause": str(error)})
                    stopping.wait(1)
        if self.is_done:
            self._finish()

    def step(self) -> bool:
        """Write the cutoff that is most overdue, of any day, if one is due."""
        self._hear(0)
        roster, now = self._roster, self._clock.now()
        roster.wake()
        while self._opening <= now and (not roster.first or self._opening <= roster.first[0]):
            self._unopened += _DAY
            if not self._hands_over(day := self._unopened - _DAY):
                roster.attend(day)
        others = self._closed.roster.set_aside if self._closed else set()
        SET_ASIDE.labels("timeline").set(len(roster.set_aside | others))
        if (first := roster.first) is None or first[0] > now:
            return False
        roster.write(first[1])
        self._hands_over(first[1])
        return True

    @property
    def _opening(self) -> datetime:
        """When the next day opens."""
        return cutoffs.opening(self._unopened).at if self._unopened <= self._remit.last else _NEVER

    def _seconds_left(self) -> float:
        due = min(self._opening, first[0] if (first := self._roster.first) else _NEVER)
        return max(0, (due - self._clock.now()).total_seconds() / self._clock.speed)

    def _hear(self, seconds: float) -> None:
        for day in sorted(self._news.days(seconds)):
            if day < self._unopened and not self._hands_over(day):
                self._roster.hear(day)

    def _hands_over(self, day: date) -> bool:
        """Pass a day to the second thread, if there is one and the day has closed."""
        held = self._roster.days.get(day)
        if self._closed is None or not (held.is_closed if held else has_closed(self._log, day)):
            return False
        self._roster.release(day)
        self._roster.set_aside.discard(day)
        self._closed.tell(day)
        return True

    @contextmanager
    def _second_thread(self) -> Iterator[Future[None]]:
        roster = Roster(self._log, self._clock, self._programme, self._remit)
        self._closed, ended = ClosedDays(roster, self._clock), threading.Event()
        with ThreadPoolExecutor(1, "opday-closed-days") as thread:
            running = thread.submit(self._closed.run, ended)
            try:
                yield running
            finally:
                ended.set()
        running.result()

    def _finish(self) -> None:
        """Wait for the last decisions, and fail if any of the programme's days is set aside."""
        workers, failures = workers_for(self._log, check=False), list[Failure]()
        for day in self._log.days():
            if self._remit.first <= day <= self._remit.last and self._is_undecided(day):
                try:
                    workers.finish(day)
                except SetAsideError as error:
                    failures += error.failures
                workers.forget(day)
        if failures:
            raise SetAsideError(*failures)

    def _is_undecided(self, day: date) -> bool:
        backlog = whole_backlog(self._log, day)
        backlog.catch_up()
        return bool(backlog.awaited)
