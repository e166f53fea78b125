"""How a day leaves each unit, which is how the next day's first process finds it."""

from collections.abc import Iterator, Mapping, Sequence
from datetime import date
from decimal import Decimal

from msgspec.structs import replace

from opday_events import Topic, cutoffs
from opday_events.cutoffs import Cutoff, Kind
from opday_events.market_time import HOUR_SECONDS, hours, seconds_in
from opday_events.nodal.midnight import EarlierConditions, MidnightCondition
from opday_events.nodal.snapshots import ADJUSTED
from opday_projections.engine.book import Book
from opday_projections.engine.carrier import Carrier, days_back
from opday_projections.engine.rules import Rules
from opday_projections.procurement.nodal.commitment.initial import History
from opday_projections.procurement.nodal.commitment.study import Study
from opday_projections.queries.nodal.base_points import BasePoint, base_points
from opday_projections.queries.nodal.snapshots import plans_at

_LONGEST_HOURS = 8760


def _conditions(book: Book) -> Iterator[MidnightCondition]:
    """What is telemetered counts as far as the day has got, and plans stand in for the rest."""
    day, end, last = book.day, seconds_in(book.day), hours(book.day)[-1]
    reached = min(cutoffs.closing(day).at, max(each.at for each in book.all(Cutoff)))
    study = Study(book, Rules.of(book), replace(cutoffs.commitment(day, last), at=reached))
    history, points = History(study, end), base_points(book)
    for name in sorted({*plans_at(book, last, ADJUSTED), *study.statuses}):
        if start := history.start(name):
            yield MidnightCondition(
                resource=name,
                on_line=start.on_line,
                held_hours=int(min(start.held, _LONGEST_HOURS)),
                mw=_output(study, name, points.get(name, ())) if start.on_line else None,
                owed_hours=_owed_hours(study, name) if start.on_line else 0,
            )


def _output(study: Study, resource: str, points: Sequence[BasePoint]) -> Decimal | None:
    """The last base point of the last hour or, with none, the last output that it telemetered."""
    since = seconds_in(study.book.day) - HOUR_SECONDS
    levels = [s.mw for s in study.statuses.get(resource, ()) if s.second >= since and s.mw]
    levels += [point.mw for point in points if since <= point.second <= study.now]
    return levels[-1] if levels else None


def _owed_hours(study: Study, resource: str) -> int:
    """Only a start that a process chose binds. A QSE or the operator answers for its own."""
    day = hours(study.book.day)
    for run, hour in enumerate(reversed(day), 1):
        if (ordered := study.committed.get((resource, hour))) is None:
            return 0
        if ordered.start:
            return 0 if ordered.reason else max(0, study.parameters(resource).min_up_hours - run)
    carried = study.carried.get(resource)
    return max(0, carried.owed_hours - len(day)) if carried else 0


def _gather(day: date, sources: Mapping[date, Book]) -> EarlierConditions:
    conditions = (each for book in sources.values() for each in _conditions(book))
    return EarlierConditions(day=day, conditions=tuple(conditions))


EARLIER_CONDITIONS = Carrier(
    kind=EarlierConditions,
    before=Kind.COMMITMENT,
    sources=days_back(1),
    topics=(
        Topic.CARRY_INS,
        Topic.REFERENCE,
        Topic.PLANS,
        Topic.OPERATIONS,
        Topic.PROCUREMENT_AUDIT,
    ),
    gather=_gather,
)
