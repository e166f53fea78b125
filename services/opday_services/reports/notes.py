"""What a statement's reader should know, although nothing waits for it."""

from collections.abc import Iterator

from opday_events import Topic
from opday_events.deviations import Unregulated
from opday_events.rulebook import Rulebook
from opday_events.topics import Audience
from opday_projections.engine.book import Book
from opday_projections.engine.rules import Rules
from opday_projections.settlement.notes import noted_topics, notes
from opday_services.reports.report import INTERVAL, Cell, Group, Query, Report, interval_cells


def _notes(book: Book, _: Query) -> Iterator[tuple[Cell, ...]]:
    for interval in (each for said in book.all(Unregulated) for each in said.intervals):
        yield *interval_cells(book.day, interval), "URC", "none, for want of a regulation signal"
    for note in notes(book, Rules.of(book)) if book.get(Rulebook) else ():
        yield *interval_cells(book.day, note.period), note.charge, note.text


NOTES = Report(
    "notes",
    "The parts of a real statement that a day does not settle, and what else to know of it",
    (*INTERVAL, "charge", "note"),
    (Topic.LEDGER, *noted_topics()),
    _notes,
    Audience.PUBLIC,
    group=Group.SETTLEMENT,
)
