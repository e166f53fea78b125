"""Who owes what."""

from collections import defaultdict
from collections.abc import Iterator
from decimal import Decimal

from opday_events import Topic
from opday_events.audit import Seal
from opday_events.ledger import Entry, Gap
from opday_events.market_time import WHOLE_DAY, interval_at
from opday_events.scores import Score
from opday_projections.engine.book import Book
from opday_projections.performance.measure import Span
from opday_projections.queries.latest_run import is_monitored, of_latest_run
from opday_services.reports.report import INTERVAL, Cell, Group, Query, Report, interval_cells

_TO_DATE = tuple(span.suffix for span in Span)


def _statement(book: Book, _: Query) -> Iterator[tuple[Cell, ...]]:
    for entry in book.all(Entry):
        if entry.amount and entry.qse:
            yield (
                *interval_cells(book.day, entry.period),
                entry.qse,
                entry.charge,
                entry.zone or None,
                entry.resource or None,
                entry.amount,
                entry.line,
                entry.estimated,
            )


def _ledger(book: Book, _: Query) -> Iterator[tuple[Cell, ...]]:
    posted: dict[str, dict[tuple[str, str], Decimal]] = defaultdict(lambda: defaultdict(Decimal))
    for entry in book:
        if isinstance(entry, Entry):
            posted[entry.run][entry.account, entry.charge] += entry.posted
    for seal in book.history(Seal):
        for (account, charge), amount in sorted(posted[seal.run].items()):
            if amount:
                yield book.day, seal.run, account, charge, amount


def _gaps(book: Book, _: Query) -> Iterator[tuple[Cell, ...]]:
    seal = book.get(Seal)
    for gap in book.all(Gap):
        if seal and gap.run == seal.run:
            yield *interval_cells(book.day, gap.period), gap.qse or None, gap.charge, gap.missing
    for score in of_latest_run(book, Score) if is_monitored(book) else ():
        if score.missing and not score.measure.endswith(_TO_DATE):
            period = WHOLE_DAY if score.second is None else interval_at(book.day, score.second)
            yield *interval_cells(book.day, period), score.qse or None, score.measure, score.missing


STATEMENT = Report(
    "statement",
    "Each QSE's lines as they now stand; a negative amount is paid to the QSE",
    (*INTERVAL, "qse", "charge", "zone", "resource", "amount", "line"),
    (Topic.LEDGER,),
    _statement,
    options=("run", "through"),
    is_daily=True,
    group=Group.SETTLEMENT,
    occasional="estimated",
)
LEDGER = Report(
    "ledger",
    "What each run posted to each QSE and fund",
    ("day", "run", "account", "charge", "amount"),
    (Topic.LEDGER,),
    _ledger,
    options=("run",),
    group=Group.SETTLEMENT,
)
GAPS = Report(
    "gaps",
    "The lines that are waiting for input and, on a day with telemetry, the scores that lack some",
    (*INTERVAL, "qse", "charge", "missing"),
    (Topic.LEDGER, Topic.SCORES),
    _gaps,
    options=("run",),
    group=Group.SETTLEMENT,
)
