"""The days that an earlier day has changed under."""

from collections.abc import Iterator

from opday_events.topics import Audience
from opday_projections.engine.book import Book
from opday_services.driving.staleness import stale_days
from opday_services.reports.report import Cell, Group, Query, Report, held_days


def _stale(_: Book, query: Query) -> Iterator[tuple[Cell, ...]]:
    for day, names in stale_days(query.log, held_days(query)).items():
        yield from ((day, name) for name in names)


STALE = Report(
    "stale",
    "What a day's last run read of earlier days, and has changed since; `resettle` mends it",
    ("day", "changed"),
    (),
    _stale,
    Audience.PUBLIC,
    options=("through",),
    group=Group.SETTLEMENT,
)
