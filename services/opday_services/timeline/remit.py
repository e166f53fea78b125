"""Which days are the timeline service's to move on."""

import logging
from collections.abc import Iterator
from datetime import date, timedelta
from typing import NamedTuple

from opday_events import Topic, cutoffs
from opday_events.cutoffs import Cutoff, Kind
from opday_events.market_time import CENTRAL
from opday_events.records import lanes
from opday_events.simulation import Simulation
from opday_events.topics import FACT_TOPICS
from opday_events.validation import LAST_DAY
from opday_projections.engine.fold.alignment import CONTROL
from opday_services.deciding.backlog import Backlog
from opday_services.driving.timetable import first_skipped
from opday_services.intake.rule_choice import RuleChoice
from opday_services.log.protocol import Log
from opday_services.log.reading import view_day
from opday_services.timeline.clocks import Clock, FastClock

_SETTLED_DAYS_READ = 7
_logger = logging.getLogger(__name__)


class Programme(NamedTuple):
    """Which days to open, and how. With no `start` it goes on from the last live day, or today."""

    start: date | None = None
    days: int | None = None
    rules: RuleChoice = RuleChoice()
    notice: timedelta = timedelta(minutes=30)


class Remit:
    """The wall clock has the live days, and a fast clock those that it was given by name.

    A day that `run` or `simulate` has closed is not live, and stays theirs. One that was stepped
    only part of the way goes back to the wall clock, unless it was taken past some cutoff.
    """

    def __init__(self, log: Log, clock: Clock, programme: Programme) -> None:
        self._log, self._live = log, clock.live
        self._others: set[date] = set()
        self._lanes = lanes(FACT_TOPICS, log.partitions)
        live = (day for day in _recent_days(log) if any(c.live for c in _written(log, day)))
        self.first = programme.start or next(live, clock.now().astimezone(CENTRAL).date())
        self.last = self.first + timedelta(programme.days - 1) if programme.days else LAST_DAY

    def includes(self, day: date) -> bool:
        """Whether a day is the service's."""
        if day not in self._others and not self._is_ours(day):
            self._others.add(day)
        return day not in self._others

    def is_quiet(self, day: date) -> bool:
        """Whether a settlement run is the last thing in every lane, as on nearly every old day."""
        run = self._log.ending(day, CONTROL)
        endings = (self._log.ending(day, lane) for lane in self._lanes)
        return run.startswith(Kind.SETTLEMENT) and all(each == run for each in endings)

    def _is_ours(self, day: date) -> bool:
        written = _written(self._log, day) if self._live else []
        if any(cutoff.live for cutoff in written):
            return True
        if not self.first <= day <= self.last:
            return False
        if view_day(self._log, day, [Topic.REFERENCE]).book.get(Simulation):
            cause = "it is simulated"
        elif any(cutoff.kind is Kind.CLOSE for cutoff in written):
            cause = "a command has closed it"
        elif skipped := first_skipped(day, written):
            cause = f"it was stepped past {skipped.name}"
        else:
            if written:
                _logger.warning("stepped day is back on the clock", extra={"day": day})
            return True
        _logger.error("day is off the clock", extra={"day": day, "cause": cause})
        return False


def fast_clock(log: Log, start: date, days: int | None, speed: float) -> FastClock:
    """Simulated time stands still while nothing runs it, so it goes on from the last cutoff."""
    reached, day = cutoffs.opening(start).at, start
    while (days is None or (day - start).days < days) and (written := _written(log, day)):
        timed = (each.at for each in written if each.kind not in (Kind.SETTLEMENT, Kind.REVIEW))
        reached, day = max([reached, *timed]), day + timedelta(days=1)
    return FastClock(reached, speed)


def is_on_the_clock(log: Log, day: date) -> bool:
    """Whether a day is to follow the wall clock: it is, or comes after, a live day under way."""
    for earlier in (each for each in _recent_days(log) if each <= day):
        written = _written(log, earlier)
        if any(cutoff.live for cutoff in written):
            return not any(cutoff.kind is Kind.CLOSE for cutoff in written)
        if written and earlier == day:
            return False
    return False


def _recent_days(log: Log) -> Iterator[date]:
    """Latest first, less the older settled ones: a clock that stops leaves some days unsettled."""
    settled = 0
    for day in reversed(log.days()):
        is_settled = log.ending(day, CONTROL).startswith(Kind.SETTLEMENT)
        settled += is_settled
        if not is_settled or settled <= _SETTLED_DAYS_READ:
            yield day


def _written(log: Log, day: date) -> list[Cutoff]:
    backlog = Backlog(log, day, ())
    backlog.catch_up()
    return backlog.cutoffs
