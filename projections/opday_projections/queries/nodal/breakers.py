"""When a resource's breaker opened and closed, on this day and the evening before."""

from collections.abc import Mapping, Sequence
from datetime import date
from itertools import groupby
from operator import attrgetter

from opday_events import Topic
from opday_events.cutoffs import Kind
from opday_events.market_time import HOUR_SECONDS
from opday_events.nodal.midnight import (
    BreakerChange,
    ClosingStatuses,
    EarlierStatuses,
    MidnightStatus,
)
from opday_events.nodal.real_time import StatusChange
from opday_projections.engine.book import Book
from opday_projections.engine.carrier import Carrier, days_back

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


EARLIER_STATUSES = Carrier(
    kind=EarlierStatuses,
    before=Kind.CLOSE,
    sources=days_back(1),
    topics=(Topic.DEPLOYMENT_AUDIT,),
    gather=_gather,
)
