"""Posts the difference between a fresh settlement and the ledger as recorded."""

from collections import defaultdict
from collections.abc import Iterator
from decimal import Decimal

from msgspec.structs import replace

from opday_events import Decision
from opday_events.ledger import Entry, Gap, Total
from opday_projections.engine.arithmetic import CENTS, rounded
from opday_projections.engine.book import Book
from opday_projections.settlement.terms import sources_of
from opday_projections.settlement.worksheet import Line, Worksheet

_NOTHING = rounded(0, CENTS)


class UnbalancedError(AssertionError):
    """A family of charges left money in a clearing account. No input should be able to."""


def post(book: Book, sheet: Worksheet, run: str) -> Iterator[Decision]:
    """A run's entries, the totals that they cite, and its gaps."""
    _check_balance(sheet)
    entries = list(_changes(book, sheet, run))
    cited = {source for entry in entries for source in sources_of(entry.determinants)}
    for reference in sorted(cited & sheet.totals.keys()):
        if book.get(Total, reference) is None:
            yield Total(run=run, reference=reference, determinant=sheet.totals[reference])
    yield from entries
    for period, qse, charge, missing in sorted(sheet.gaps):
        yield Gap(run=run, period=period, qse=qse, charge=charge, missing=missing)


def _changes(book: Book, sheet: Worksheet, run: str) -> Iterator[Entry]:
    recorded = {entry.identity: entry for entry in book.all(Entry)}
    for subject in sorted(sheet.lines):
        fresh, old = _entry(sheet.lines[subject], run), recorded.pop(subject, None)
        if old is None:
            yield fresh
        elif (old.amount, old.formula, old.determinants) != (
            fresh.amount,
            fresh.formula,
            fresh.determinants,
        ):
            # Even when nothing is owed, the line's explanation must show the numbers now in force.
            yield replace(fresh, posted=fresh.amount - old.amount)
    for old in recorded.values():
        if old.amount:
            lapsed = replace(old, amount=_NOTHING, formula="", determinants=(), estimated=False)
            yield replace(lapsed, run=run, posted=-old.amount)


def _entry(line: Line, run: str) -> Entry:
    return Entry(
        run=run,
        line=line.id,
        pool=line.charge.pool,
        posted=line.amount,
        amount=line.amount,
        formula=line.term.formula,
        determinants=line.term.parts,
        estimated=line.term.is_estimated,
        **line.subject._asdict(),
    )


def _check_balance(sheet: Worksheet) -> None:
    balances: dict[str, Decimal] = defaultdict(Decimal)
    for line in sheet.lines.values():
        balances[line.charge.pool] += line.amount
    if left := {pool: balance for pool, balance in balances.items() if balance}:
        raise UnbalancedError(f"{sheet.book.day} leaves money with the operator: {left}")
