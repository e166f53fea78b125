"""The timeline service: opens each day, and writes its cutoffs as they fall due."""

import logging
import threading
from collections.abc import Iterator
from datetime import UTC, date, datetime, timedelta

from prometheus_client import Gauge

from opday_events import cutoffs
from opday_events.topics import FACT_TOPICS
from opday_services.deciding.choice import workers_for
from opday_services.deciding.embedded import EmbeddedWorkers
from opday_services.deciding.protocol import NoWorkerError
from opday_services.log.address import news_of
from opday_services.log.protocol import Log
from opday_services.monitoring import note_cutoff
from opday_services.timeline.clocked_day import ClockedDay
from opday_services.timeline.clocks import Clock
from opday_services.timeline.remit import Programme, Remit

_DAY = timedelta(days=1)
_NEVER = datetime.max.replace(tzinfo=UTC)
_PAUSE_SECONDS = 0.05
_WAIT_SECONDS = 0.5
_DELAY = Gauge("opday_timeline_delay_seconds", "How long after it was due the last cutoff went out")
_logger = logging.getLogger(__name__)


class Timeline:
    """It holds nothing that the log does not, so after downtime it catches up, in order."""

    def __init__(self, log: Log, clock: Clock, programme: Programme) -> None:
        self._log, self._clock, self._programme = log, clock, programme
        self._workers = workers_for(log, check=False)
        self._news = news_of(log, FACT_TOPICS)
        self._days: dict[date, ClockedDay] = {}
        self._resting: dict[date, datetime] = {}
        """Settled days that are owed a later run, and when."""
        self._remit = Remit(log, clock, programme)
        self._unopened = self._remit.first

    @property
    def is_done(self) -> bool:
        """Whether a programme with an end has had all its days settled."""
        return self._unopened > self._remit.last and not self._days

    def run(self, stopping: threading.Event) -> None:
        """Follow the clock until told to stop, or until the programme's days are settled."""
        _logger.info("ready", extra={"first_day": self._remit.first, "live": self._clock.live})
        while not (stopping.is_set() or self.is_done):
            try:
                if not self.step():
                    stopping.wait(min(_PAUSE_SECONDS, self._seconds_left()))
                    spare = max(0, self._seconds_left() - _PAUSE_SECONDS)
                    self._hear(min(_WAIT_SECONDS, spare))
            except NoWorkerError as error:
                _logger.warning("waiting for a worker", extra={"cause": str(error)})
        if self.is_done:
            for day in self._log.days():
                if self._remit.first <= day <= self._remit.last:
                    self._workers.finish(day)

    def step(self) -> bool:
        """Write the cutoff that is most overdue, of any day, if one is due."""
        self._hear(0)
        now = self._clock.now()
        for day in [day for day, due in self._resting.items() if due <= now]:
            self._attend(day)
        first = min(self._appointments(), default=None)
        while self._opening <= now and (first is None or self._opening <= first[0]):
            self._unopened += _DAY
            self._attend(self._unopened - _DAY)
            first = min(self._appointments(), default=None)
        if first is None or first[0] > now:
            return False
        self._write(first[1])
        return True

    @property
    def _opening(self) -> datetime:
        """When the next day opens."""
        return cutoffs.opening(self._unopened).at if self._unopened <= self._remit.last else _NEVER

    def _appointments(self) -> Iterator[tuple[datetime, date]]:
        return ((each.next.due, day) for day, each in self._days.items() if each.next)

    def _seconds_left(self) -> float:
        due = min([self._opening, *(due for due, _ in self._appointments())])
        return max(0, (due - self._clock.now()).total_seconds() / self._clock.speed)

    def _hear(self, seconds: float) -> None:
        for day in sorted(self._news.days(seconds)):
            if day < self._unopened and (
                day in self._days or not self._remit.is_quiet(day, self._news)
            ):
                self._attend(day)

    def _attend(self, day: date) -> None:
        if day in self._days:
            self._days[day].catch_up()
        elif self._remit.includes(day):
            notice = self._programme.notice
            self._days[day] = ClockedDay(self._log, self._workers, day, self._clock, notice)
            if isinstance(self._workers, EmbeddedWorkers):
                self._workers.finish(day)
        else:
            return
        self._rest_if_settled(day)

    def _write(self, day: date) -> None:
        clocked = self._days[day]
        assert clocked.next is not None
        due, cutoff = clocked.next
        delay = (self._clock.now() - due).total_seconds() / self._clock.speed
        clocked.write(cutoff, self._programme.rules)
        if isinstance(self._workers, EmbeddedWorkers):
            self._workers.finish(day)  # a file has no workers but this process
        _DELAY.set(delay)
        note_cutoff("timeline", cutoff)
        _logger.info("cutoff written", extra={"day": day, "cutoff": cutoff.name})
        self._rest_if_settled(day)

    def _rest_if_settled(self, day: date) -> None:
        clocked = self._days[day]
        self._resting.pop(day, None)
        if clocked.is_settled and not (clocked.next and clocked.next.due <= self._clock.now()):
            del self._days[day]
            self._workers.forget(day)
            if clocked.next:
                self._resting[day] = clocked.next.due
