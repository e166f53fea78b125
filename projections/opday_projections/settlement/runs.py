"""A settlement run: the whole day afresh, less what the ledger already holds."""

from collections.abc import Iterator

from opday_events import Decision
from opday_events.cutoffs import Cutoff, Kind
from opday_projections.engine.book import Book
from opday_projections.engine.processor import Duty
from opday_projections.engine.rules import Rules
from opday_projections.settlement import ledger
from opday_projections.settlement.charge import families
from opday_projections.settlement.worksheet import Worksheet


def settled_afresh(book: Book) -> Worksheet:
    """Every line and gap of a day, from the facts that now stand."""
    sheet = Worksheet(book)
    for family in families(sheet.rules.design):
        family.settle(sheet)
    return sheet


def _run(book: Book, _: Rules, cutoff: Cutoff) -> Iterator[Decision]:
    yield from ledger.post(book, settled_afresh(book), cutoff.label)


RUN = Duty(_run, at=(Kind.SETTLEMENT,))
