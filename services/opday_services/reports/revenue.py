"""What each resource earned."""

from collections import defaultdict
from collections.abc import Iterator
from decimal import Decimal

from opday_events import Topic
from opday_events.rulebook import Design, Rulebook
from opday_projections.engine.book import Book
from opday_projections.settlement.rtc.earnings import TOPICS, Source, earnings
from opday_services.reports.report import NODAL, RTC, Cell, Group, Query, Report

_NOTHING = Decimal("0.00")


def _revenue(book: Book, query: Query) -> Iterator[tuple[Cell, ...]]:
    rulebook = book.get(Rulebook)
    if rulebook is None or rulebook.design is Design.ZONAL:  # which settled portfolios
        return
    earned: dict[tuple[str, str], dict[Source, Decimal]]
    earned, estimated = defaultdict(lambda: dict.fromkeys(Source, _NOTHING)), set()
    for entry, resource, source, amount in earnings(book, query.qse):
        earned[entry.qse, resource][source] += amount
        if entry.estimated:
            estimated.add((entry.qse, resource))
    for whose, amounts in sorted(earned.items()):
        yield book.day, *whose, *amounts.values(), sum(amounts.values()), whose in estimated


REVENUE = Report(
    "revenue",
    "What each resource earned, and each QSE with none; earned is positive",
    ("day", "qse", "resource", *map(str, Source), "total", "estimated"),
    (Topic.REFERENCE, *TOPICS),
    _revenue,
    options=("run", "through"),
    is_daily=True,
    group=Group.SETTLEMENT,
    designs=(*NODAL, *RTC),
)
