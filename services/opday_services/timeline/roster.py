"""The days that one of the timeline's threads has in hand."""

import logging
import time
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import date, datetime

from prometheus_client import Gauge

from opday_events.cutoffs import Kind
from opday_services.deciding.choice import workers_for
from opday_services.deciding.embedded import EmbeddedWorkers
from opday_services.deciding.protocol import NoWorkerError, SetAsideError
from opday_services.errors import OpdayError
from opday_services.log.protocol import Log
from opday_services.monitoring import note_cutoff
from opday_services.timeline.clocked_day import ClockedDay
from opday_services.timeline.clocks import Clock
from opday_services.timeline.patience import Patience
from opday_services.timeline.remit import Programme, Remit

_RETRY_SECONDS = 2
_FAILED_SECONDS = 60
_DELAY = Gauge("opday_timeline_delay_seconds", "How long after it was due the last cutoff went out")
_logger = logging.getLogger(__name__)


class Roster:
    """Reads each of its days as news comes, and writes their cutoffs. No day holds up another."""

    def __init__(self, log: Log, clock: Clock, programme: Programme, remit: Remit) -> None:
        self._log, self._clock, self._programme, self._remit = log, clock, programme, remit
        self._workers = workers_for(log, check=False)
        self._patience = Patience(self._workers, live=clock.live)
        self.days: dict[date, ClockedDay] = {}
        self.set_aside: set[date] = set()
        self._resting: dict[date, datetime] = {}
        """Settled days that are owed a later run, and when."""
        self._postponed: dict[date, float] = {}
        """Days that could not go on, and when, in real time, each is tried again."""

    @property
    def is_empty(self) -> bool:
        """Whether none of its days awaits its first run, or a cutoff that is due."""
        return not (self.days or self._postponed)

    @property
    def first(self) -> tuple[datetime, date] | None:
        """When the next cutoff is due, and of which day."""
        ready = ((day, each) for day, each in self.days.items() if day not in self._postponed)
        return min(((each.next.due, day) for day, each in ready if each.next), default=None)

    def hear(self, day: date) -> None:
        """Take news of a day."""
        if day in self.days or not self._remit.is_quiet(day):
            self.attend(day)

    def wake(self) -> None:
        """Take up the days whose time has come."""
        rested = [day for day, due in self._resting.items() if due <= self._clock.now()]
        retried = [day for day, due in self._postponed.items() if due <= time.monotonic()]
        for day in sorted({*rested, *retried}):
            self._resting.pop(day, None)
            self._postponed.pop(day, None)
            self.attend(day)

    def attend(self, day: date) -> None:
        """Read what is new of a day, if it is the service's."""
        if day in self._postponed:
            return
        with self._contained(day):
            if day in self.days:
                self.days[day].catch_up()
            elif self._remit.includes(day):
                notice = self._programme.notice
                self.days[day] = ClockedDay(self._log, self._patience, day, self._clock, notice)
            else:
                return
            self._decide(day)
            self._rest_if_settled(day)

    def write(self, day: date) -> None:
        """Write a day's next cutoff."""
        clocked = self.days[day]
        assert clocked.next is not None
        due, cutoff = clocked.next
        delay = (self._clock.now() - due).total_seconds() / self._clock.speed
        self._patience.cutoff = cutoff
        with self._contained(day):
            try:
                clocked.write(cutoff, self._programme.rules)
            except NoWorkerError as error:
                if cutoff.kind is not Kind.SETTLEMENT:
                    raise  # then no auction or dispatch can be decided, and their order is kept
                _logger.warning("run postponed", extra={"day": day, "cause": str(error)})
                self._postponed[day] = time.monotonic() + _RETRY_SECONDS
                return
            self._decide(day)
            _DELAY.set(delay)
            note_cutoff("timeline", cutoff)
            _logger.info("cutoff written", extra={"day": day, "cutoff": cutoff.name})
            self._rest_if_settled(day)

    def release(self, day: date) -> None:
        """Let go of a day."""
        self.days.pop(day, None)
        self._workers.forget(day)

    def _decide(self, day: date) -> None:
        """A file has no workers but this process."""
        try:
            if isinstance(self._workers, EmbeddedWorkers):
                self._workers.finish(day)
            self.set_aside.discard(day)
        except SetAsideError as error:
            if error.__cause__:
                _logger.exception("day set aside", extra={"day": day})
            self.set_aside.add(day)

    def _rest_if_settled(self, day: date) -> None:
        clocked = self.days[day]
        self._resting.pop(day, None)
        if clocked.is_settled and not (clocked.next and clocked.next.due <= self._clock.now()):
            self.release(day)
            if clocked.next:
                self._resting[day] = clocked.next.due

    @contextmanager
    def _contained(self, day: date) -> Iterator[None]:
        """Carry-ins and timetables are rules too, and their failure must stay in its day."""
        try:
            yield
        except OpdayError:
            raise
        except Exception:
            _logger.exception("day set aside", extra={"day": day})
            self.release(day)
            self.set_aside.add(day)
            self._postponed[day] = time.monotonic() + _FAILED_SECONDS
