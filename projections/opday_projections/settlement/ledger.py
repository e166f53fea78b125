"""Posts the difference between a fresh settlement and the ledger as recorded."""

from collections import defaultdict, deque
from collections.abc import Iterator
from decimal import Decimal
from itertools import chain

from msgspec.structs import replace

from opday_events import Decision
from opday_events.ledger import Entry, Gap, Total
from opday_projections.engine.arithmetic import CENTS, rounded
from opday_projections.engine.book import Book
from opday_projections.settlement.terms import sources_of
from opday_projections.settlement.worksheet import Line, Subject, Worksheet

_NOTHING = rounded(0, CENTS)


class UnbalancedError(AssertionError):
    """A family of charges left money in a clearing account. No input should be able to."""


def post(book: Book, sheet: Worksheet, run: str) -> Iterator[Decision]:
    """A run's entries, the totals that they cite, and its gaps. The sheet is used up."""
    _check_balance(sheet)
    entries = deque(_changes(book, sheet.take_lines(), run))
    cited = set(sources_of(chain.from_iterable(entry.determinants for entry in entries)))
    for reference in sorted(cited & sheet.totals.keys()):
        if book.get(Total, reference) is None:
            yield Total(run=run, reference=reference, determinant=sheet.totals[reference])
    while entries:
        yield entries.popleft()
    for period, qse, charge, missing in sorted(sheet.gaps):
        yield Gap(run=run, period=period, qse=qse, charge=charge, missing=missing)


def _changes(book: Book, lines: dict[Subject, Line], run: str) -> Iterator[Entry]:
    recorded = {entry.identity: entry for entry in book.all(Entry)}
    for subject in sorted(lines):
        fresh, old = _entry(lines.pop(subject), run), recorded.pop(subject, None)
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
        if old.amount or old.formula:
            lapsed = replace(old, amount=_NOTHING, formula="", determinants=(), estimated=False)
            yield replace(lapsed, run=run, posted=-old.amount)


def _entry(line: Line, run: str) -> Entry:
    period, qse, fund, charge, zone, resource = line.subject
    return Entry(
        run=run,
        line=line.id,
        pool=line.charge.pool,
        posted=line.amount,
        amount=line.amount,
        formula=line.term.formula,
        determinants=line.term.parts,
        estimated=line.term.is_estimated,
        period=period,
        qse=qse,
        fund=fund,
        charge=charge,
        zone=zone,
        resource=resource,
    )


def _check_balance(sheet: Worksheet) -> None:
    balances: dict[str, Decimal] = defaultdict(Decimal)
    for line in sheet.lines.values():
        balances[line.charge.pool] += line.amount
    if left := {pool: balance for pool, balance in balances.items() if balance}:
        raise UnbalancedError(f"{sheet.book.day} leaves money with the operator: {left}")
