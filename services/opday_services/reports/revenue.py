"""What each resource earned."""

from collections import defaultdict
from collections.abc import Iterator
from decimal import Decimal

from opday_events import Topic
from opday_events.audit import Seal
from opday_events.ledger import Gap
from opday_events.rulebook import Design, Rulebook
from opday_projections.engine.book import Book
from opday_projections.settlement.rtc.earnings import TOPICS, Source, earnings
from opday_services.log.reading import decisions_of
from opday_services.reports.report import NODAL, RTC, Cell, Group, Query, Report, held_days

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


def _incomplete(query: Query) -> Iterator[str]:
    """A line that waits for input adds nothing, which must not be taken for a revenue of zero."""
    for day in held_days(query):
        book = decisions_of(query.log, day, Gap, Seal)
        run = query.run or (seal.run if (seal := book.get(Seal)) else "")
        if waiting := sum(gap.run == run and query.qse in ("", gap.qse) for gap in book.all(Gap)):
            yield (
                f"{day}: this revenue lacks {waiting:,} lines that are waiting for missing input;"
                f" see `opday report gaps --day {day}`"
            )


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
    caveats=_incomplete,
)
