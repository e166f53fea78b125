"""What one quick-start unit has telemetered and been told so far, and the runs that this makes."""

from bisect import bisect_right
from collections import defaultdict
from collections.abc import Iterator
from itertools import pairwise
from operator import attrgetter
from typing import NamedTuple

from opday_events.market_time import interval_at
from opday_events.nodal.midnight import EarlierStatuses, MidnightStatus, OpenRun
from opday_events.nodal.plans import OperatingPlan
from opday_events.nodal.quick_start import ShutdownAnswer, ShutdownCheck
from opday_events.nodal.real_time import BasePointKind, StatusChange
from opday_events.nodal.resources import ResourceParameters
from opday_events.nodal.snapshots import ADJUSTED
from opday_events.telemetry import ResourceStatus
from opday_projections.engine.book import Book
from opday_projections.engine.errata import Erratum
from opday_projections.engine.rules import Rules
from opday_projections.queries.nodal.base_points import BasePoint, base_points
from opday_projections.queries.nodal.breakers import at_midnight, breaker_changes
from opday_projections.queries.nodal.snapshots import (
    denies_standby,
    is_standing_by,
    plans_at,
    standby_status,
)
from opday_projections.rulebook.nodal.commitment import SHUTDOWN_MINUTES

RUNS_AS_PLANNED = Erratum(
    "quick-start-runs-as-planned",
    "3.8.3(1)",
    "A base point begins no quick-start run in an hour for which the plan does not offer the unit",
    resettles=False,
)


class Run(NamedTuple):
    """The base point that started a unit, and the second at which it began to stop, if it has."""

    start: BasePoint
    end: int | None
    earlier: OpenRun | None = None
    """What it had come to at midnight, if it began before."""


class Timeline:
    """A unit's statuses and base points before a cutoff. Those after it are left unread."""

    def __init__(
        self,
        book: Book,
        rules: Rules,
        unit: ResourceParameters,
        statuses: list[StatusChange],
        points: list[BasePoint],
        now: int,
        before: MidnightStatus | None,
    ) -> None:
        self._book, self._rules, self._now = book, rules, now
        self.unit, self.statuses, self.points = unit, statuses, points
        self._seconds = [each.second for each in statuses]
        self.before, self.breaker = before, breaker_changes(statuses, before)
        self._was_closed = bool(before and before.breaker and before.breaker[-1].closed)
        self._carried: BasePoint | None = None
        if before and before.run and (carry_in := book.get(EarlierStatuses)):
            mw = before.run.base_point_mw
            self._carried = BasePoint(0, mw, BasePointKind.SCED, None, carry_in.id)

    @property
    def may_have_run_on(self) -> bool:
        """Whether the first that is known of it today leaves room for a run from the day before."""
        if self.statuses and not (self.points and self.points[0].second < self._seconds[0]):
            return self.statuses[0].is_on_line
        return not self.points or bool(self.points[0].mw)

    def status_at(self, second: int) -> StatusChange | None:
        """What it was telemetering."""
        place = bisect_right(self._seconds, second)
        return self.statuses[place - 1] if place else None

    def plan_at(self, second: int) -> OperatingPlan | None:
        """Its final plan for the hour that holds a second."""
        hour = interval_at(self._book.day, second).whole_hour
        return plans_at(self._book, hour, ADJUSTED).get(self.unit.resource)

    def point_at(self, second: int) -> BasePoint | None:
        """The base point in force."""
        place = bisect_right(self.points, second, key=attrgetter("second"))
        return self.points[place - 1] if place else self._carried

    def is_above_low_limit(self, second: int) -> bool:
        """Whether its base point was above its telemetered LSL, or with none, its planned one.

        An LSL of zero is only what it shows to let SCED start or stop it.
        """
        shown = [each.low_mw for each in self.statuses if each.second <= second and each.low_mw]
        point, plan = self.point_at(second), self.plan_at(second)
        low_mw = shown[-1] if shown else plan.low_mw if plan else None
        return point is not None and low_mw is not None and point.mw > low_mw

    def seconds_at_low_limit(self, since: int, until: int) -> int:
        """For how much of a time SCED had it at its LSL."""
        changes = {*self._seconds, *(point.second for point in self.points)}
        edges = [since, *sorted(each for each in changes if since < each < until), until]
        return sum(end - at for at, end in pairwise(edges) if not self.is_above_low_limit(at))

    def releases(self) -> list[tuple[ShutdownAnswer, int]]:
        """Each answer that let it stop, and the second by which its breaker had to be open."""
        allowed = int(60 * self._rules[SHUTDOWN_MINUTES])
        own = (
            each for each in self._book.all(ShutdownAnswer) if each.resource == self.unit.resource
        )
        return [(each, each.answered_second + allowed) for each in own if each.released]

    def is_standing_by(self, status: StatusChange) -> bool:
        """Whether a status says that it is off line, and there for SCED to start (3.8.3(2))."""
        return status.status is standby_status(self._rules) and not status.is_on_line

    def is_checking(self, second: int) -> bool:
        """Whether it had begun the decommitment process, in which it shows an LSL of zero."""
        checks = (c for c in self._book.all(ShutdownCheck) if c.resource == self.unit.resource)
        return any(each.second <= second <= due for each, due in self.releases()) or any(
            not any(check.second < point.second < second for point in self.points)
            for check in checks
            if check.second <= second
        )

    def runs(self) -> Iterator[Run]:
        """Any that went on past midnight, and each base point that found it standing by."""
        free_from = 0
        if self.before and self._carried and not self._stopped_by_midnight():
            end = self._end(-1)
            yield Run(self._carried, end, self.before.run)
            if end is None:
                return
            free_from = end
        for point in self.points:
            if point.mw and point.second >= free_from and self._was_waiting(point.second):
                end = self._end(point.second)
                yield Run(point, end)
                if end is None:
                    return
                free_from = end

    def _stopped_by_midnight(self) -> bool:
        status = self.status_at(0)
        return self._was_closed and status is not None and not status.is_on_line

    def _was_waiting(self, second: int) -> bool:
        """A status sent in the very second of a base point may be the answer to it."""
        if self._rules.has(RUNS_AS_PLANNED) and denies_standby(self.plan_at(second), self._rules):
            return False
        status = self.status_at(second - 1) or self.status_at(second)
        if status is not None:
            return self.is_standing_by(status)
        plan = None if self._was_closed else self.plan_at(second)
        return plan is not None and is_standing_by(plan, self.unit, self._rules)

    def _end(self, start: int) -> int | None:
        """A unit that was released, and runs on, is no longer paid to (3.8.3(9))."""
        ends = [due for each, due in self.releases() if start <= each.second and due < self._now]
        stop = self._stop(start)
        return min(ends if stop is None else [*ends, stop], default=None)

    def _stop(self, start: int) -> int | None:
        """SHUTDOWN ends a run (3.8.3(7)). So does a trip, or a zero before the breaker closes."""
        closed = start if start < 0 and self._was_closed else None
        for status in (each for each in self.statuses if each.second >= start):
            if status.is_on_line and closed is None:
                closed = status.second
            stopped = closed is not None and not status.is_on_line
            if stopped or status.status in (ResourceStatus.SHUTDOWN, ResourceStatus.OUT):
                return min(status.second, self._recalled(start, closed) or status.second)
        return self._recalled(start, closed)

    def _recalled(self, start: int, closed: int | None) -> int | None:
        zero = next((p.second for p in self.points if p.second > start and not p.mw), None)
        return zero if zero is not None and (closed is None or zero < closed) else None


def timelines(book: Book, rules: Rules, now: int) -> list[Timeline]:
    """Every quick-start unit's, up to a second of the day."""
    units = {each.resource: each for each in book.all(ResourceParameters) if each.quick_start}
    if not units:
        return []
    statuses, points, before = defaultdict(list), base_points(book, units), at_midnight(book)
    for change in book.all(StatusChange):
        if change.resource in units and change.second < now:
            statuses[change.resource].append(change)
    return [
        Timeline(
            book,
            rules,
            unit,
            sorted(statuses[name], key=lambda each: each.second),
            [point for point in points.get(name, ()) if point.second < now],
            now,
            before.get(name),
        )
        for name, unit in units.items()
    ]
