"""How much telemetry came."""

from collections.abc import Iterator

from opday_events import Topic
from opday_events.telemetry import TelemetryCoverage
from opday_events.topics import Audience
from opday_projections.engine.book import Book
from opday_services.reports.report import Cell, Group, Query, Report

_COUNTS = ("scans", "missing", "corrected", "unmatched", "gap_seconds")


def _coverage(book: Book, _: Query) -> Iterator[tuple[Cell, ...]]:
    for coverage in book.all(TelemetryCoverage):
        yield book.day, coverage.qse, *(getattr(coverage, count) for count in _COUNTS)


TELEMETRY = Report(
    "telemetry",
    "The scans that each QSE sent, and those that are missing",
    ("day", "qse", *_COUNTS),
    (Topic.SCORES,),
    _coverage,
    Audience.OPERATOR,
    options=("run",),
    group=Group.PERFORMANCE,
)
