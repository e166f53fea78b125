"""When each of a day's cutoffs is to be written."""

from collections.abc import Collection, Container, Iterator
from datetime import date, datetime, timedelta
from typing import NamedTuple

from msgspec.structs import replace

from opday_events import Fact, cutoffs
from opday_events.cutoffs import DAY_AHEAD, Cutoff, Kind
from opday_events.market_time import WHOLE_DAY, hours, intervals, seconds_in
from opday_projections.engine.fold.view import DayView
from opday_services.driving.calls import Calls, is_adjustment_market, request_of

_LAST_MOMENT = timedelta(seconds=1)


class Appointment(NamedTuple):
    """A cutoff, and the time from which it is due."""

    due: datetime
    cutoff: Cutoff


def regular_cutoffs(day: date) -> Iterator[Cutoff]:
    """The cutoffs that every day has, from its opening to its close."""
    yield from (cutoffs.opening(day), cutoffs.market(day, DAY_AHEAD))
    yield from (cutoffs.adjustment(day, hour) for hour in hours(day))
    yield from (cutoffs.dispatch(day, interval) for interval in intervals(day))
    yield cutoffs.closing(day)


def first_skipped(day: date, written: Collection[Cutoff]) -> Cutoff | None:
    """A regular cutoff that a day was stepped past, and that a clock would write out of order."""
    names = {cutoff.name for cutoff in written}
    owed = (cutoff for cutoff in regular_cutoffs(day) if cutoff.name not in names)
    first = min(owed, key=lambda cutoff: cutoff.order, default=None)
    return first if first and any(first.at < cutoff.at for cutoff in written) else None


class Timetable:
    """The regular cutoffs, and those that facts have called for.

    Most are deadlines. An operator's request and an Adjustment Period market are not: they follow
    from a fact, which cannot be late for them by the clock. On a live day such a market stays open
    for `notice` after it is first called for, but closes before any hour that it buys for is final.
    The QSEs' requests that are overdue share one cutoff. On a live day it is apart from the
    operator's for that second, whose call may be on its way.
    """

    def __init__(self, day: date, *, live: bool, notice: timedelta) -> None:
        self._live, self._notice = live, notice
        self._calls = Calls(clocked=True, live=live)
        self._appointments: dict[str, Appointment] = {}
        self._requests: dict[str, tuple[Cutoff, bool]] = {}
        """By a QSE's fact, the request that it may have, and whether that is the one asked for."""
        self._actions: dict[str, Cutoff] = {}
        """By an operator's fact, the request at its own second."""
        for cutoff in regular_cutoffs(day):
            self._appointments[cutoff.name] = Appointment(cutoff.at, replace(cutoff, live=live))

    def hear(self, fact: Fact) -> None:
        """Add whatever a fact calls for."""
        for cutoff in self._calls.of(fact):
            known = self._appointments.get(cutoff.name)
            if cutoff.kind is Kind.REQUEST and (asked := request_of(fact)):
                apart = cutoffs.declines(cutoff.day, int(cutoff.label)) if self._live else cutoff
                self._requests[fact.id] = apart, cutoff == asked
            elif cutoff.kind is Kind.REQUEST and cutoff.at == fact.at:
                self._actions[fact.id] = cutoff
                self._appointments[cutoff.name] = Appointment(cutoff.at, cutoff)
            elif is_adjustment_market(cutoff):
                due = self._closing_time(cutoff, fact)
                self._appointments[cutoff.name] = Appointment(
                    min(due, known.due) if known else due, cutoff
                )
            elif known is None:
                live = self._live and cutoff.kind is not Kind.REQUEST
                self._appointments[cutoff.name] = Appointment(cutoff.at, replace(cutoff, live=live))

    def next(self, view: DayView, now: datetime) -> Appointment | None:
        """The first that is still to be written."""
        fixed, asked = self._fixed(view.cutoffs), list(self._asked(view))
        if not asked or fixed is None:
            return fixed
        first = min(asked, key=lambda cutoff: cutoff.at)
        if (fixed.due, fixed.cutoff.order) < (first.at, first.order):
            return fixed
        sharing = (each for each in asked if each.at <= now and each.at < fixed.due)
        return Appointment(first.at, max(sharing, key=lambda cutoff: cutoff.at, default=first))

    def closing_time(self, market: Cutoff) -> datetime | None:
        """When a market that has been called is due, or a later one that brings it forward."""
        own = self._appointments.get(market.name)
        if own is None or not is_adjustment_market(market):
            return own.due if own else None
        later = (each for each in self._appointments.values() if is_adjustment_market(each.cutoff))
        return min(each.due for each in later if each.cutoff.order >= market.order)

    def _asked(self, view: DayView) -> Iterator[Cutoff]:
        """A request whose own second has had its cutoff takes the next that has not."""
        waiting = [fact.id for fact in view.before_next_request]
        actions = (self._actions[name] for name in waiting if name in self._actions)
        asked = {self._requests[name] for name in waiting if name in self._requests}
        for cutoff, is_own in asked | {(c, True) for c in actions if c.name in view.cutoffs}:
            first = int(cutoff.label)
            alike = cutoffs.declines if cutoff.is_for_declines else cutoffs.request
            for second in range(first, seconds_in(cutoff.day) if is_own else first + 1):
                if (free := alike(cutoff.day, second)).name not in view.cutoffs:
                    yield free
                    break

    def _fixed(self, written: Container[str]) -> Appointment | None:
        waiting = [each for name, each in self._appointments.items() if name not in written]
        soonest = min((each.due for each in waiting), default=None)
        due = (each for each in waiting if each.due == soonest)
        first = min(due, key=lambda each: each.cutoff.order, default=None)
        if first is None or not is_adjustment_market(first.cutoff):
            return first
        # These clear in the order of their numbers, so one that is due brings earlier ones forward.
        markets = (each.cutoff for each in waiting if is_adjustment_market(each.cutoff))
        return Appointment(first.due, min(markets, key=lambda cutoff: cutoff.order))

    def _closing_time(self, cutoff: Cutoff, fact: Fact) -> datetime:
        if not (self._live and fact.received):
            return cutoff.at
        due = max(cutoff.at, fact.received + self._notice)
        period = getattr(fact, "period", WHOLE_DAY)
        if not period.hour:
            return due
        return min(due, cutoffs.adjustment(fact.day, period).at - _LAST_MOMENT)
