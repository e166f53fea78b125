"""How often a resource was used for OOMC in the 90 days before this one (6.8.2.1(3)).

A use is an unbroken run of hours within a day. A day that the log lacks had none.
"""

from collections.abc import Iterator
from datetime import timedelta
from itertools import groupby

from opday_events import Decision
from opday_events.cutoffs import Cutoff, Kind
from opday_events.histories import OomcBroughtForward, OomcRecord, PastOomcUse, Usage
from opday_events.market_time import hours
from opday_projections.engine.book import Book
from opday_projections.engine.processor import Duty
from opday_projections.engine.rules import Rules
from opday_projections.settlement.terms import Term, given
from opday_projections.settlement.zonal.history import (
    break_since,
    history_carrier,
    require_unbroken,
)
from opday_projections.settlement.zonal.oomc.service import provisions

WINDOW = timedelta(days=90)


def earlier_uses(book: Book, resource: str) -> Term:
    """The count that sets a resource's percentage for the whole of the book's day."""
    brought = book.get(OomcBroughtForward)
    require_unbroken(brought, book.day - WINDOW, f"OOMC uses of {resource}")
    count = sum(usage.uses for usage in _earlier(book) if usage.resource == resource)
    told = (past for past in book.all(PastOomcUse) if past.resource == resource)
    return given("USES", count, "", *([brought] if brought else []), *told)


def _earlier(book: Book) -> list[Usage]:
    brought = book.get(OomcBroughtForward)
    uses = {(each.resource, each.day): each.uses for each in (brought.usage if brought else ())}
    uses |= {(past.resource, past.used_on): past.uses for past in book.all(PastOomcUse)}
    return [
        Usage(resource, day, count)
        for (resource, day), count in sorted(uses.items())
        if count and book.day - WINDOW <= day < book.day
    ]


def _today(book: Book) -> Iterator[Usage]:
    used = {(each.resource, each.period) for each in provisions(book)}
    for resource in sorted({resource for resource, _ in used}):
        runs = groupby([(resource, hour) in used for hour in hours(book.day)])
        yield Usage(resource, book.day, sum(is_use for is_use, _ in runs))


def _record(book: Book, _: Rules, __: Cutoff) -> Iterator[Decision]:
    usage = (*_earlier(book), *_today(book))
    unsettled = break_since(book.get(OomcBroughtForward), book.day - WINDOW)
    if usage or unsettled or book.get(OomcRecord):
        yield OomcRecord(usage=usage, unsettled=unsettled)


RECORDING = Duty(_record, at=(Kind.SETTLEMENT,), turn=11)
USES = history_carrier(
    OomcRecord,
    OomcBroughtForward,
    lambda day, record: OomcBroughtForward(day=day, usage=record.usage),
)
