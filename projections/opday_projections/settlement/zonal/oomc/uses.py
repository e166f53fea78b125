"""How often a resource was used for OOMC in the 90 days before this one (6.8.2.1(3)).

A use is an unbroken run of hours, counted on the day that it begins. A day that the log lacks had
none.
"""

from collections.abc import Container, Iterator
from datetime import date, timedelta
from itertools import pairwise

from opday_events import Decision, Period
from opday_events.cutoffs import Cutoff, Kind
from opday_events.histories import OomcBroughtForward, OomcRecord, PastOomcUse, Usage
from opday_events.market_time import hours
from opday_events.rulebook import Design
from opday_projections.engine.book import Book
from opday_projections.engine.carrier import across_designs
from opday_projections.engine.processor import Duty
from opday_projections.engine.rules import Rules
from opday_projections.queries.zonal.overnight import ACROSS_MIDNIGHT
from opday_projections.rulebook.earlier_days import ACROSS_DESIGNS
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


def _today(book: Book, used: set[tuple[str, Period]], going_on: Container[str]) -> Iterator[Usage]:
    for resource in sorted({resource for resource, _ in used}):
        in_use = [resource in going_on, *((resource, hour) in used for hour in hours(book.day))]
        yield Usage(resource, book.day, sum(now > before for before, now in pairwise(in_use)))


def _record(book: Book, rules: Rules, _: Cutoff) -> Iterator[Decision]:
    brought, used = book.get(OomcBroughtForward), {(p.resource, p.period) for p in provisions(book)}
    going_on: Container[str] = ()
    at_midnight = []
    if rules.has(ACROSS_MIDNIGHT):
        going_on = brought.at_midnight if brought else ()
        at_midnight = sorted(resource for resource, hour in used if hour == hours(book.day)[-1])
    usage = (*_earlier(book), *_today(book, used, going_on))
    unsettled = break_since(brought, book.day - WINDOW)
    if usage or unsettled or book.get(OomcRecord):
        yield OomcRecord(usage=usage, unsettled=unsettled, at_midnight=tuple(at_midnight))


def _brought(day: date, record: OomcRecord) -> OomcBroughtForward:
    at_midnight = record.at_midnight if (day - record.day).days == 1 else ()
    return OomcBroughtForward(day=day, usage=record.usage, at_midnight=at_midnight)


RECORDING = Duty(_record, at=(Kind.SETTLEMENT,), turn=11)
USES = history_carrier(OomcRecord, OomcBroughtForward, _brought)
LASTING_USES = across_designs(USES, Design.ZONAL, ACROSS_DESIGNS)
