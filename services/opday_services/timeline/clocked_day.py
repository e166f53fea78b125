"""An operating day that follows a clock."""

from datetime import date, datetime, timedelta

from opday_events import Fact
from opday_events.base import Standing
from opday_events.cutoffs import Cutoff, Kind
from opday_events.rulebook import Rulebook
from opday_events.topics import AUDIT_TOPICS, FACT_TOPICS
from opday_services.deciding.protocol import Workers
from opday_services.driving.inheriting import hand_on
from opday_services.driving.operating_day import OperatingDay
from opday_services.driving.timetable import Appointment, Timetable
from opday_services.intake.rule_choice import RuleChoice
from opday_services.log.protocol import Log
from opday_services.timeline.clocks import Clock

_BETWEEN_REVIEWS = timedelta(seconds=5)
"""In real time. However many bad facts come, they cannot flood the log with cutoffs."""


class ClockedDay:
    """Says which cutoff is next, from nothing but the log, so it is the same after a crash."""

    def __init__(
        self, log: Log, workers: Workers, day: date, clock: Clock, notice: timedelta
    ) -> None:
        self._clock = clock
        self._timetable = Timetable(day, live=clock.live, notice=notice)
        self._day = OperatingDay(
            log, workers, day, on_the_clock=clock.live, closing_time=self._timetable.closing_time
        )
        self._heard = 0
        self._next_review: datetime | None = None
        self.next: Appointment | None = None
        self.catch_up()

    @property
    def is_settled(self) -> bool:
        """Whether it has had its first settlement run."""
        return bool(self._day.runs)

    @property
    def is_closed(self) -> bool:
        """Whether it has had its last dispatch."""
        return Kind.CLOSE in self._day.view.cutoffs

    def catch_up(self) -> None:
        """Read the facts that have come, and work out what is next."""
        day = self._day
        day.catch_up((*FACT_TOPICS, *AUDIT_TOPICS))
        news = day.book.since(self._heard)
        self._heard += len(news)
        if any(isinstance(event, Standing) for event in news):
            hand_on(day.log, day.day)
        for event in news:
            if isinstance(event, Fact) and not day.book.is_rejected(event):
                self._timetable.hear(event)
        if Kind.OPEN in day.view.cutoffs:
            day.announce()
        owed = filter(None, (self._planned(), self._review()))
        self.next = min(owed, key=lambda each: each.due, default=None)

    def write(self, cutoff: Cutoff, rules: RuleChoice) -> None:
        """Write a cutoff, without waiting for its decisions."""
        if self._day.book.get(Rulebook) is None:
            self._day.publish([rules.for_day(self._day.day, None)])
        self._day.cut(cutoff)
        if cutoff.kind is Kind.REVIEW:
            self._next_review = self._clock.now() + _BETWEEN_REVIEWS * self._clock.speed
        self.catch_up()

    def _planned(self) -> Appointment | None:
        view, runs = self._day.view, self._day.runs
        if Kind.CLOSE not in view.cutoffs:
            return self._timetable.next(view, self._clock.now())
        if runs and not view.has_unsettled_facts:
            return None
        run = self._day.next_run()
        return Appointment(run.at, run)

    def _review(self) -> Appointment | None:
        if not (self._day.view.cutoffs and self._day.view.owes_rejections):
            return None
        return Appointment(self._next_review or self._clock.now(), self._day.next_review())
