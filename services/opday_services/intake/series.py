"""Gathers the rows of a table, one for each hour, interval or run, into a series a subject."""

from collections import defaultdict
from collections.abc import Callable, Iterator
from decimal import Decimal
from functools import cache, partial
from typing import Any, NamedTuple

from opday_events.series import LARGEST_ENTRY, MOST_ENTRIES, Scaled, Series, arrays, scale_of
from opday_events.validation import InvalidFactError, exact
from opday_services.errors import UnusableInputError
from opday_services.intake.layout import Field, Layout, cell_parser, read_start
from opday_services.intake.tables import Table

_TIME_COLUMNS = ("day", "hour", "interval", "time", "repeated")


class _Subject(NamedTuple):
    """What has been read of one series: its first row, and its entries by array and second."""

    row: int
    entries: dict[str, dict[int, Any]]
    rows: dict[int, int]


def read_series(layout: Layout, table: Table) -> Iterator[tuple[Series, int]]:
    """Each series with the number of its first row. Cells that are alike are read only once."""
    naming = ["day", *(each.columns[0].name for each in layout.scalars)]
    timing = [column for column in _TIME_COLUMNS if column in table.columns]
    fields = [each for each in layout.entries if each.columns[0].name in table.columns]
    columns = [
        (each.name, *each.columns[0], cache(_parser(layout, each, table))) for each in fields
    ]
    subjects: dict[Any, _Subject] = {}
    named: dict[tuple[str | None, ...], _Subject] = {}
    starts: dict[tuple[str | None, ...], int] = {}
    for row in table.rows:
        cell = row.cells.get
        if (name := tuple(map(cell, naming))) not in named:
            fresh = _Subject(row.number, defaultdict(dict), {})
            named[name] = subjects.setdefault(layout.fact(table, row), fresh)
        if (time := tuple(map(cell, timing))) not in starts:
            starts[time] = read_start(table, row, *layout.start)
        subject, second = named[name], starts[time]
        first_row = subject.rows.setdefault(second, row.number)
        if len(subject.rows) > MOST_ENTRIES:
            cause = f"one key has at most {MOST_ENTRIES:,} rows in a day"
            raise UnusableInputError(table.name, cause, row.number, layout.column_of("seconds"))
        for array, column, required, parse in columns:
            entry = (table.value if required else table.optional)(row, column, parse)
            if entry is not None and subject.entries[array].setdefault(second, entry) != entry:
                cause = f"row {first_row} has the same key and a different value"
                raise UnusableInputError(table.name, cause, row.number, column)
    for series, subject in subjects.items():
        try:
            yield series.holding(subject.entries), subject.row
        except InvalidFactError as error:
            cause = f"among the rows with this one's key, {error.cause}"
            column = layout.column_of(error.field)
            raise UnusableInputError(table.name, cause, subject.row, column) from None


def clash(first: Series, second: Series) -> str:
    """The field in which two parts of one series contradict each other, if there is one."""
    ours, theirs = first.subject(), second.subject()
    for name in ours:
        if theirs.get(name, ours[name]) != ours[name]:
            return name
    for name in arrays(type(first)):
        sent = second.sent(name)
        if any(sent.get(at, entry) != entry for at, entry in first.sent(name).items()):
            return name
    return ""


def _parser(layout: Layout, field: Field, table: Table) -> Callable[[str], Any]:
    parse = cell_parser(field.annotation, table.notation)
    scale = scale_of(layout.kind, field.name)
    return partial(_counted, parse, scale) if scale else parse


def _counted(parse: Callable[[str], Decimal], scale: Scaled, text: str) -> int:
    limit = scale.decimal(LARGEST_ENTRY + 1).normalize()
    return int(exact(parse(text), scale.quantity, limit).scaleb(scale.quantity.places))
