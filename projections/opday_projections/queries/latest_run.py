"""What the latest settlement run posted: on this day, or on the last that was settled."""

from collections.abc import Mapping, Sequence
from datetime import date, timedelta
from typing import TypeVar

from opday_events import Decision
from opday_events.cutoffs import Cutoff, Kind
from opday_events.telemetry import TelemetryCoverage
from opday_projections.engine.book import Book

D = TypeVar("D", bound=Decision)
_SETTLED_WITHIN = timedelta(days=4)
"""On a live market, the last day that is settled when another opens lies this far before it."""


def of_latest_run(book: Book, kind: type[D]) -> list[D]:
    """The decisions of a type that the last settlement run made. Earlier ones have lapsed."""
    runs = (cutoff for cutoff in book.all(Cutoff) if cutoff.kind is Kind.SETTLEMENT)
    latest = max(runs, key=lambda cutoff: cutoff.at, default=None)
    name = latest.name if latest else None
    return [decision for decision in book.all(kind) if decision.cutoff == name]


def is_monitored(book: Book) -> bool:
    """Whether any QSE sent telemetry. A day without any is settled as if all had performed."""
    return any(coverage.scans for coverage in book.all(TelemetryCoverage))


def last_settled_days(day: date, earlier: Sequence[date]) -> list[date]:
    """Carry from the last earlier day and, should that not be settled yet, from one that is."""
    return sorted(
        {*earlier[-1:], *[each for each in earlier if each <= day - _SETTLED_WITHIN][-1:]}
    )


def of_last_settled_day(sources: Mapping[date, Book], kind: type[D]) -> tuple[D, ...]:
    """The latest run's decisions of a type, from the last of some days that has been settled."""
    for _, book in sorted(sources.items(), reverse=True):
        if any(cutoff.kind is Kind.SETTLEMENT for cutoff in book.all(Cutoff)):
            return tuple(of_latest_run(book, kind))
    return ()
