"""A wall clock that only a test moves, and the timeline that follows it."""

from collections.abc import Iterable
from datetime import UTC, date, datetime, time, timedelta

from opday_events.cutoffs import Kind
from opday_events.market_time import CENTRAL
from opday_services.deciding.protocol import Workers
from opday_services.driving.operating_day import OperatingDay
from opday_services.driving.timetable import first_skipped
from opday_services.intake.rule_choice import RuleChoice
from opday_services.log.protocol import Log
from opday_services.timeline.clocked_day import ClockedDay
from opday_services.timeline.clocks import WallClock
from opday_services.timeline.remit import Programme

_NOTICE: timedelta = Programme._field_defaults["notice"]


class StoppedClock(WallClock):
    """Its days are live days: they have every cutoff, and a fact can be late by its receipt."""

    def __init__(self, log: Log, workers: Workers, moment: datetime) -> None:
        self._log, self._workers, self._moment = log, workers, moment

    def now(self) -> datetime:
        """The market's time."""
        return self._moment

    def advance_to(self, moment: datetime, days: Iterable[date]) -> None:
        """Write each cutoff of some days that is due by then, in order, and await its decisions."""
        if moment < self._moment:
            raise ValueError(f"the clock cannot go back from {shown(self._moment)}")
        clocked = {day: ClockedDay(self._log, self._workers, day, self, _NOTICE) for day in days}
        while due := [
            (each.next.due, day, each.next.cutoff)
            for day, each in clocked.items()
            if each.next and each.next.due <= moment
        ]:
            when, day, cutoff = min(due)
            self._moment = max(self._moment, when)
            clocked[day].write(cutoff, RuleChoice())
            self._workers.finish(day)
            clocked[day].catch_up()
        self._moment = moment


def require_no_leap(day: OperatingDay) -> None:
    """Refuse a day that was stepped past cutoffs, which a clock would write out of order."""
    written = day.view.cutoffs
    if Kind.CLOSE not in written and (first := first_skipped(day.day, written.values())):
        raise ValueError(f"`reach` took {day.day} past {first.name}, so no clock can follow it")


def market_time(moment: datetime | str, day: date, days: int = 0) -> datetime:
    """A moment in UTC. It is in Central time unless it says, and on `day` unless it has a date."""
    if isinstance(moment, str) and ":" in moment[:3]:
        moment = datetime.combine(day + timedelta(days), time.fromisoformat(moment.zfill(5)))
    elif days:
        raise ValueError("`days` goes only with a time of day")
    elif isinstance(moment, str):
        moment = datetime.fromisoformat(moment)
    return moment.replace(tzinfo=moment.tzinfo or CENTRAL).astimezone(UTC)


def shown(moment: datetime) -> str:
    """A moment as a Central clock shows it."""
    return f"{moment.astimezone(CENTRAL):%Y-%m-%d %H:%M:%S %Z}"
