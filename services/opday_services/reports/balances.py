"""What each QSE's day, or range of days, comes to."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from decimal import Decimal

from opday_events import Topic
from opday_events.audit import Seal
from opday_events.ledger import Entry, Estimate
from opday_projections.engine.arithmetic import ZERO
from opday_projections.engine.book import Book
from opday_services.log.reading import view_day
from opday_services.reports.report import Cell, Group, Query, Report, held_days

_ByCharge = dict[tuple[str, str], Decimal]


def _posted(book: Book) -> _ByCharge:
    amounts: _ByCharge = defaultdict(Decimal)
    for entry in book.all(Entry):
        if entry.amount:
            amounts[entry.account, entry.charge] += entry.amount
    return amounts


def _balances(book: Book, _: Query) -> Iterator[tuple[Cell, ...]]:
    seal = book.get(Seal)
    amounts = _posted(book) if seal else {(e.qse, e.charge): e.amount for e in book.all(Estimate)}
    for (account, charge), amount in sorted(amounts.items()):
        yield book.day, account, charge, amount, seal.run if seal else "estimate"


def _settled_days(book: Book, query: Query) -> Iterator[_ByCharge]:
    for day in held_days(query):
        yield _posted(book if day == book.day else view_day(query.log, day, [Topic.LEDGER]).book)


def _totals(book: Book, query: Query) -> Iterator[tuple[Cell, ...]]:
    totals: dict[str, Decimal] = defaultdict(Decimal)
    days: Counter[str] = Counter()
    for amounts in _settled_days(book, query):
        days.update({account for account, _ in amounts})
        for (account, _), amount in amounts.items():
            totals[account] += amount
    for account in sorted(totals):
        yield query.day, query.through or query.day, account, days[account], totals[account]


def _charge_totals(book: Book, query: Query) -> Iterator[tuple[Cell, ...]]:
    totals: _ByCharge = {}
    for amounts in _settled_days(book, query):
        totals |= {subject: totals.get(subject, ZERO) + amounts[subject] for subject in amounts}
    for (account, charge), amount in sorted(totals.items()):
        yield query.day, query.through or query.day, account, charge, amount


BALANCES = Report(
    "balances",
    "The running ledger: estimates until the first run, and then what is posted",
    ("day", "account", "charge", "amount", "basis"),
    (Topic.LEDGER,),
    _balances,
    options=("run",),
    group=Group.SETTLEMENT,
)
TOTALS = Report(
    "totals",
    "Each QSE's and fund's net amount over a range of settled days",
    ("first_day", "last_day", "account", "days", "amount"),
    (Topic.LEDGER,),
    _totals,
    options=("through",),
    group=Group.SETTLEMENT,
)
CHARGE_TOTALS = Report(
    "charge-totals",
    "The same as totals, by charge",
    ("first_day", "last_day", "account", "charge", "amount"),
    (Topic.LEDGER,),
    _charge_totals,
    options=("through",),
    group=Group.SETTLEMENT,
)
