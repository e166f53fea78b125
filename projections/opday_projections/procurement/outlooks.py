"""Posts the forecasts of later days' load and requirements (6.4.2), and of RMR use (6.7.8(5))."""

from collections.abc import Iterator
from datetime import date, timedelta
from functools import partial

from opday_events import Decision
from opday_events.contracts import RmrContract
from opday_events.cutoffs import DAY_AHEAD, Cutoff, Kind
from opday_events.market_time import CENTRAL
from opday_events.outlooks import (
    ExpectedLoad,
    LoadOutlook,
    LoadOutlookPosting,
    RequirementOutlook,
    RequirementPosting,
    RmrOutlook,
    RmrOutlookPosting,
)
from opday_events.topics import Stage
from opday_projections.engine.book import Book
from opday_projections.engine.processor import Duty, Refusal, screen
from opday_projections.engine.rules import Rules
from opday_projections.procurement.screening.entries import unknown_service

_DUE_ON = 20
"""The day of the month by which the next month's requirements are posted."""


def _post(book: Book, rules: Rules, cutoff: Cutoff) -> Iterator[Decision]:
    """At the opening, and at the day-ahead market for what is new or has changed."""
    if cutoff.label in ("", DAY_AHEAD):
        yield from _loads(book)
        yield from _requirements(book, rules, cutoff.at.astimezone(CENTRAL).date())
        yield from _rmr_use(book)


def _loads(book: Book) -> Iterator[LoadOutlookPosting]:
    rows, posted = book.all(LoadOutlook), book.get(LoadOutlookPosting)
    sources = tuple(row.id for row in rows)
    if sources != (posted.sources if posted else ()):
        loads = tuple(ExpectedLoad(row.for_day, row.zone, row.mw) for row in rows)
        yield LoadOutlookPosting(loads=loads, sources=sources)


def _requirements(book: Book, rules: Rules, today: date) -> Iterator[Decision]:
    standing = partial(book.all, RequirementOutlook)
    yield from screen(Stage.PROCUREMENT, standing, lambda row: unknown_service(rules, row.service))
    for row in standing():
        posted = book.get(RequirementPosting, *row.identity)
        if posted is None or row.id not in posted.sources:
            due = (date(row.year, row.month, 1) - timedelta(days=1)).replace(day=_DUE_ON)
            yield RequirementPosting(
                year=row.year,
                month=row.month,
                service=row.service,
                mw=row.mw * (24 // len(row.mw)),
                overdue=today > due,
                sources=(row.id,),
            )


def _rmr_use(book: Book) -> Iterator[Decision]:
    standing = partial(book.all, RmrOutlook)
    yield from screen(Stage.PROCUREMENT, standing, partial(_check_agreement, book))
    for row in standing():
        posted = book.get(RmrOutlookPosting, *row.identity)
        if posted is None or row.id not in posted.sources:
            yield RmrOutlookPosting(
                resource=row.resource,
                horizon=row.horizon,
                since=row.since,
                through=row.through,
                hours=row.hours,
                mwh=row.mwh,
                starts=row.starts,
                sources=(row.id,),
            )


def _check_agreement(book: Book, row: RmrOutlook) -> Refusal | None:
    """An agreement that has yet to begin counts, as a year's forecast comes before the year."""
    contract = book.get(RmrContract, row.resource)
    if contract and contract.since <= row.through and contract.stands_on(row.since):
        return None
    reason = f"{row.resource} has no RMR Agreement from {row.since} through {row.through}"
    return Refusal("no-agreement", "6.7.8(5)", reason)


OUTLOOKS = Duty(_post, at=(Kind.OPEN, Kind.MARKET), turn=-6)
