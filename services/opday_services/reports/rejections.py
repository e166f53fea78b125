"""Which facts were refused."""

from collections.abc import Iterator

from opday_events.audit import Rejection
from opday_projections.engine.book import Book
from opday_services.reports.report import Cell, Group, Query, Report


def _rejections(book: Book, _: Query) -> Iterator[tuple[Cell, ...]]:
    for each in sorted(book.all(Rejection), key=lambda each: (each.at, each.qse, each.reason)):
        yield book.day, each.qse or None, each.event, each.reason, each.rule, each.section or None


REJECTIONS = Report(
    "rejections",
    "The facts that had no effect, and why",
    ("day", "qse", "event", "reason", "rule", "section"),
    (),
    _rejections,
    group=Group.RECORD,
)
