"""Which days are the timeline service's to move on."""

from datetime import date, timedelta
from typing import NamedTuple

from opday_events import Topic, cutoffs
from opday_events.cutoffs import Cutoff, Kind
from opday_events.market_time import CENTRAL
from opday_events.records import lanes
from opday_events.simulation import Simulation
from opday_events.topics import FACT_TOPICS
from opday_events.validation import LAST_DAY
from opday_projections.engine.fold.reading import is_cutoff
from opday_services.deciding.backlog import Backlog
from opday_services.intake.rule_choice import RuleChoice
from opday_services.log.news import News
from opday_services.log.protocol import Log
from opday_services.log.reading import view_day
from opday_services.timeline.clocks import Clock, FastClock


class Programme(NamedTuple):
    """Which days to open, and how. With no `start` it goes on from the last live day, or today."""

    start: date | None = None
    days: int | None = None
    rules: RuleChoice = RuleChoice()
    notice: timedelta = timedelta(minutes=30)


class Remit:
    """The wall clock has the live days, and a fast clock those that it was given by name.

    A day that `run` or `simulate` has opened is not live, and stays theirs.
    """

    def __init__(self, log: Log, clock: Clock, programme: Programme) -> None:
        self._log, self._live = log, clock.live
        self._others: set[date] = set()
        live = (day for day in reversed(log.days()) if any(c.live for c in _written(log, day)))
        self.first = programme.start or next(live, clock.now().astimezone(CENTRAL).date())
        self.last = self.first + timedelta(programme.days - 1) if programme.days else LAST_DAY

    def includes(self, day: date) -> bool:
        """Whether a day is the service's."""
        if day not in self._others and not self._is_ours(day):
            self._others.add(day)
        return day not in self._others

    def is_quiet(self, day: date, news: News) -> bool:
        """Whether a settlement run is the last thing in every lane, as on nearly every old day."""
        last = {news.last(day, lane) for lane in lanes(FACT_TOPICS, self._log.partitions)}
        value = last.pop() or b""
        return not last and is_cutoff(value) and b'"kind":"settlement"' in value

    def _is_ours(self, day: date) -> bool:
        if self._live and (written := _written(self._log, day)):
            return written[0].live
        if not self.first <= day <= self.last:
            return False
        return view_day(self._log, day, [Topic.REFERENCE]).book.get(Simulation) is None


def fast_clock(log: Log, start: date, days: int | None, speed: float) -> FastClock:
    """Simulated time stands still while nothing runs it, so it goes on from the last cutoff."""
    reached, day = cutoffs.opening(start).at, start
    while (days is None or (day - start).days < days) and (written := _written(log, day)):
        timed = (each.at for each in written if each.kind not in (Kind.SETTLEMENT, Kind.REVIEW))
        reached, day = max([reached, *timed]), day + timedelta(days=1)
    return FastClock(reached, speed)


def _written(log: Log, day: date) -> list[Cutoff]:
    backlog = Backlog(log, day, ())
    backlog.catch_up()
    return backlog.cutoffs
