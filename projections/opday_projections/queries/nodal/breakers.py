"""When a resource's breaker opened and closed, on this day and the evening before."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import replace
from datetime import date
from itertools import groupby
from operator import attrgetter

from msgspec import structs

from opday_events import Topic
from opday_events.cutoffs import Cutoff, Kind
from opday_events.market_time import HOUR_SECONDS, seconds_in
from opday_events.nodal.midnight import (
    BreakerChange,
    ClosingStatuses,
    EarlierStatuses,
    MidnightStatus,
)
from opday_events.nodal.real_time import StatusChange
from opday_projections.engine.book import Book
from opday_projections.engine.carrier import Carrier, days_back
from opday_projections.rulebook.earlier_days import READ_AFRESH

LOOK_BACK = 6 * HOUR_SECONDS
"""How far before a commitment a start is looked for (5.6.2(2)(c))."""


def at_midnight(book: Book) -> dict[str, MidnightStatus]:
    """By resource, how it stood as the day began. Nothing is known until the day closes."""
    carried = book.get(EarlierStatuses)
    return {each.resource: each for each in carried.statuses} if carried else {}


def breaker_changes(
    statuses: Sequence[StatusChange], before: MidnightStatus | None
) -> list[BreakerChange]:
    """One resource's, in order of time. Nothing is known before the first."""
    today = (BreakerChange(each.second, each.is_on_line) for each in statuses)
    changes = groupby((*_earlier(statuses, before), *today), attrgetter("closed"))
    return [next(run) for _, run in changes]


def closing_breaker(
    statuses: Sequence[StatusChange], before: MidnightStatus | None, end: int
) -> tuple[BreakerChange, ...]:
    """The changes of a day's last six hours, timed from its end.

    Two older ones are kept: the spell that reaches into the six hours, and what ended in it.
    """
    changes = breaker_changes(statuses, before)
    older = sum(each.second <= end - LOOK_BACK for each in changes)
    return tuple(BreakerChange(e.second - end, e.closed) for e in changes[max(0, older - 2) :])


def _earlier(
    statuses: Sequence[StatusChange], before: MidnightStatus | None
) -> Sequence[BreakerChange]:
    """The first status may say. If not, the day before does; or else one at midnight has held."""
    first = statuses[0] if statuses else None
    if first and first.held_hours is not None:
        changed, closed = first.second - first.held_hours * HOUR_SECONDS, first.is_on_line
        return BreakerChange(min(changed, 0) - LOOK_BACK, not closed), BreakerChange(
            changed, closed
        )
    if before and before.breaker:
        return before.breaker
    return [BreakerChange(-LOOK_BACK, first.is_on_line)] if first and not first.second else []


def _gather(day: date, sources: Mapping[date, Book]) -> EarlierStatuses:
    closings = (each for book in sources.values() for each in book.all(ClosingStatuses))
    return EarlierStatuses(day=day, statuses=tuple(s for each in closings for s in each.statuses))


def _gather_afresh(day: date, sources: Mapping[date, Book]) -> EarlierStatuses:
    """The day before may have learnt how it began only after it had closed."""
    found = {each.resource: each for each in _gather(day, sources).statuses}
    for book in sources.values():
        if not any(cutoff.kind is Kind.CLOSE for cutoff in book.all(Cutoff)):
            continue
        statuses = defaultdict(list)
        for status in sorted(book.all(StatusChange), key=attrgetter("second")):
            statuses[status.resource].append(status)
        for name, before in at_midnight(book).items():
            if before.breaker:
                closed = found.get(name, MidnightStatus(qse=before.qse, resource=name))
                breaker = closing_breaker(statuses[name], before, seconds_in(book.day))
                found[name] = structs.replace(closed, breaker=breaker)
    return EarlierStatuses(day=day, statuses=tuple(found[name] for name in sorted(found)))


EARLIER_STATUSES = Carrier(
    kind=EarlierStatuses,
    before=Kind.CLOSE,
    sources=days_back(1),
    topics=(Topic.DEPLOYMENT_AUDIT,),
    gather=_gather,
)
RENEWED_STATUSES = replace(
    EARLIER_STATUSES,
    topics=(Topic.DEPLOYMENT_AUDIT, Topic.CARRY_INS, StatusChange.topic),
    gather=_gather_afresh,
    under=(READ_AFRESH,),
    renewed=READ_AFRESH,
)
