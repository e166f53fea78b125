"""The running ledger: what the day is expected to cost, before any meter is read."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from decimal import Decimal

from opday_events import Decision
from opday_events.cutoffs import Cutoff, Kind
from opday_events.ledger import Estimate
from opday_projections.engine.arithmetic import ZERO
from opday_projections.engine.book import Book
from opday_projections.engine.processor import Duty
from opday_projections.engine.rules import Rules
from opday_projections.settlement.charge import families
from opday_projections.settlement.worksheet import Worksheet

_Amounts = dict[tuple[str, str], Decimal]


def _after_market(book: Book, rules: Rules, _: Cutoff) -> Iterator[Decision]:
    """Capacity needs no meter, so its estimate is the settlement itself, as things stand."""
    sheet = Worksheet(book)
    chosen = [each for each in families(rules.design) if each.estimated]
    for family in chosen:
        family.settle(sheet)
    amounts: _Amounts = defaultdict(Decimal)
    for line in sheet.lines.values():
        if line.subject.qse:
            amounts[line.subject.qse, line.charge.code] += line.amount
    codes = {charge.code for family in chosen for charge in family.charges}
    for earlier in book.all(Estimate):
        if earlier.charge in codes:
            amounts[earlier.qse, earlier.charge] -= earlier.amount
    return accrue(book, amounts)


def accrue(book: Book, changes: Mapping[tuple[str, str], Decimal]) -> Iterator[Estimate]:
    """Add to the estimates, by QSE and charge."""
    for (qse, charge), accrued in sorted(changes.items()):
        if accrued:
            earlier = book.get(Estimate, qse, charge)
            amount = (earlier.amount if earlier else ZERO) + accrued
            yield Estimate(qse=qse, charge=charge, accrued=accrued, amount=amount)


CAPACITY_ESTIMATES = Duty(_after_market, at=(Kind.MARKET, Kind.REPLACEMENT))
