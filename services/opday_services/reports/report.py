"""How a report is declared, found and run."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from datetime import date
from decimal import Decimal, localcontext
from enum import StrEnum
from functools import cache
from typing import NamedTuple

from opday_events import Period, Topic
from opday_events.discovery import declared
from opday_events.rulebook import Design, Rulebook
from opday_events.topics import Audience
from opday_projections.engine.book import Book
from opday_projections.engine.fold.precision import AMPLE
from opday_services.errors import OpdayError
from opday_services.log.calendar import Calendar
from opday_services.log.protocol import Log
from opday_services.log.reading import book_after_run, require_day

Cell = str | int | bool | Decimal | date | None
HOUR = ("day", "hour", "repeated")
INTERVAL = (*HOUR, "interval")
ZONAL, NODAL, RTC = (Design.ZONAL,), (Design.NODAL,), (Design.RTC,)
BEFORE_RTC = (*ZONAL, *NODAL)
_OWNER_COLUMNS = ("qse", "account")


class Group(StrEnum):
    """The headings under which reports are listed, in order."""

    SETTLEMENT = "Settlement"
    CAPACITY = "Capacity markets"
    ENERGY = "Energy and dispatch"
    RELIABILITY = "Units committed for reliability"
    DEPLOYMENT = "Deployment"
    PERFORMANCE = "Performance"
    FORECASTS = "Forecasts"
    RECORD = "Rules and records"


class Query(NamedTuple):
    """What a report is asked. Each report says which of the last three it takes."""

    log: Log
    day: date
    qse: str = ""
    run: str = ""
    """A settlement run, for the report as it then stood."""
    second: int | None = None
    """A moment of the day."""
    through: date | None = None
    """The last of a range of days."""


class Rows(NamedTuple):
    """A table to print."""

    columns: tuple[str, ...]
    rows: list[tuple[Cell, ...]]

    def widened(self, column: str) -> "Rows":
        """Name the one more cell that each row has; or if none says anything, leave them out.

        So a table that has no use for a later column is as release 0.1.0 printed it.
        """
        if any(row[-1] for row in self.rows):
            return Rows((*self.columns, column), self.rows)
        return Rows(self.columns, [row[:-1] for row in self.rows])


@dataclass(frozen=True)
class Report:
    """A table drawn from some of a day's topics.

    `audience` may read all of it. A QSE may also read the rows that name it as `qse` or `account`.
    """

    name: str
    summary: str
    columns: tuple[str, ...]
    topics: tuple[Topic, ...]
    rows: Callable[[Book, Query], Iterable[tuple[Cell, ...]]]
    audience: Audience = Audience.AUDITOR
    options: tuple[str, ...] = ()
    is_daily: bool = False
    """Whether its rows for a range are just those of each day in turn."""
    group: Group = Group.RECORD
    designs: tuple[Design, ...] = tuple(Design)
    """Those whose days offer it. It can still be asked of any day."""
    occasional: str = ""
    """A last column, which is there only where some row has a use for it."""
    caveats: Callable[[Query], Iterable[str]] | None = None
    """What a person should be told beside its rows."""

    @property
    def only_under(self) -> str:
        """Its designs in words, unless it has them all."""
        return "" if len(self.designs) == len(Design) else ", ".join(self.designs)

    @property
    def owner_column(self) -> int | None:
        """The place of the column that says whose row it is."""
        return next((i for i, name in enumerate(self.columns) if name in _OWNER_COLUMNS), None)


@cache
def reports() -> dict[str, Report]:
    """Every report, by name."""
    found = declared("opday_services.reports", Report)
    return {report.name: report for report in sorted(found, key=lambda report: report.name)}


def grouped(design: Design | None = None) -> dict[Group, list[Report]]:
    """The reports that a day of a design offers, or else all."""
    offered = [each for each in reports().values() if design is None or design in each.designs]
    groups = {group: [each for each in offered if each.group is group] for group in Group}
    return {group: own for group, own in groups.items() if own}


def design_of(book: Book) -> Design | None:
    """That of a day's rulebook, once it has one."""
    rulebook = book.get(Rulebook)
    return rulebook.design if rulebook else None


def run_report(name: str, query: Query) -> Rows:
    """A report's rows; with a QSE, only its own, if the report's rows have owners."""
    report = reports().get(name)
    if report is None:
        raise OpdayError(f"there is no report {name!r}; there are {', '.join(reports())}")
    check_query(report, query)
    if query.through is None:
        require_day(query.log, query.day)
    return rows_of(report, book_after_run(query.log, query.day, report.topics, query.run), query)


def check_query(report: Report, query: Query) -> None:
    """Refuse an option that a report does not take, and a range that runs backward."""
    asked = {"run": query.run or None, "at": query.second, "through": query.through}
    for option, value in asked.items():
        if value is not None and option not in report.options:
            raise OpdayError(f"the report {report.name} does not take --{option}")
    if query.through is not None and query.through < query.day:
        raise OpdayError(f"the range ends on {query.through}, before it starts on {query.day}")


def rows_of(report: Report, book: Book, query: Query) -> Rows:
    """A report's rows, from a book that holds at least its topics."""
    is_range = report.is_daily and query.through is not None
    rows: list[tuple[Cell, ...]] = []
    for day in held_days(query) if is_range else [query.day]:
        own = book if day == query.day else book_after_run(query.log, day, report.topics, query.run)
        with localcontext(AMPLE):
            rows += report.rows(own, query._replace(day=day))
    if query.qse and (owner := report.owner_column) is not None:
        rows = [row for row in rows if row[owner] == query.qse]
    # An event has an empty name where it has none, and a report has an empty cell.
    table = Rows(report.columns, [tuple(None if c == "" else c for c in row) for row in rows])
    return table.widened(report.occasional) if report.occasional else table


def held_days(query: Query) -> list[date]:
    """The days of a query's range that the log holds."""
    if query.through:
        return Calendar(query.log).days(query.day, query.through)
    return [query.day] if query.day in query.log.days() else []


def hour_cells(day: date, period: Period) -> tuple[Cell, ...]:
    """The cells under `HOUR`. The hour is empty for a whole day."""
    return day, period.hour or None, period.repeated


def interval_cells(day: date, period: Period) -> tuple[Cell, ...]:
    """The cells under `INTERVAL`. The interval is empty for a whole hour."""
    return *hour_cells(day, period), period.interval or None
