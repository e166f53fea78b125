"""What a statement's reader should know, although nothing waits for it."""

from collections.abc import Iterator

from opday_events import Topic
from opday_events.deviations import Unregulated
from opday_events.topics import Audience
from opday_projections.engine.book import Book
from opday_services.reports.report import INTERVAL, Cell, Query, Report, interval_cells


def _notes(book: Book, _: Query) -> Iterator[tuple[Cell, ...]]:
    for interval in (each for said in book.all(Unregulated) for each in said.intervals):
        yield *interval_cells(book.day, interval), "URC", "none, for want of a regulation signal"


NOTES = Report(
    "notes",
    "The charges that a day does not have, and why",
    (*INTERVAL, "charge", "note"),
    (Topic.LEDGER,),
    _notes,
    Audience.PUBLIC,
)
