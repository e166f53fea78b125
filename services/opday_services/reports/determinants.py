"""A QSE's own determinants, beside those that would have been derived."""

from collections.abc import Iterable, Iterator
from decimal import Decimal
from fractions import Fraction
from typing import NamedTuple

from opday_events import Topic
from opday_events.ledger import Determinant, Entry
from opday_projections.engine.arithmetic import rounded
from opday_projections.engine.book import Book
from opday_services.reports.report import INTERVAL, RTC, Cell, Group, Query, Report, interval_cells

_PLACES = 6


class Pair(NamedTuple):
    """Both values of a number in a line, to as many places as a QSE can give."""

    entry: Entry
    name: str
    own: Decimal
    derived: Decimal


def pairs(entries: Iterable[Entry]) -> Iterator[Pair]:
    """Each number of some lines of which both are known."""
    for entry in entries:
        for name, each in {each.name: each for each in _replaced(entry.determinants)}.items():
            own, derived = (rounded(Fraction(v), _PLACES) for v in (each.value, each.derived))
            yield Pair(entry, name, own, derived)


def _replaced(determinants: Iterable[Determinant]) -> Iterator[Determinant]:
    for each in determinants:
        if each.derived:
            yield each
        yield from _replaced(each.parts)


def _determinants(book: Book, _: Query) -> Iterator[tuple[Cell, ...]]:
    for entry, name, own, derived in pairs(book.all(Entry)):
        when = interval_cells(book.day, entry.period)
        yield *when, entry.qse, entry.charge, name, own, derived, own - derived, entry.line


DETERMINANTS = Report(
    "determinants",
    "The figures that a QSE gave from its own statement, beside those derived here",
    (*INTERVAL, "qse", "charge", "name", "own", "derived", "difference", "line"),
    (Topic.LEDGER,),
    _determinants,
    options=("run", "through"),
    is_daily=True,
    group=Group.SETTLEMENT,
    designs=RTC,
)
