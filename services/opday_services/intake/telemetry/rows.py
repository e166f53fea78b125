"""The columns of `telemetry.csv`. A row is one resource, or one portfolio, at one instant."""

from collections.abc import Callable, Iterator
from datetime import date
from functools import lru_cache, partial
from typing import Any, NamedTuple

from opday_events.telemetry import (
    LARGEST_READING,
    PORTFOLIO_FIELDS,
    RESOURCE_FIELDS,
    ResourceStatus,
)
from opday_events.units import Name
from opday_projections.engine.arithmetic import rounded
from opday_services.errors import UnusableInputError
from opday_services.intake import cells
from opday_services.intake.cell_parsers import cell_parser
from opday_services.intake.layout import Column, read_name
from opday_services.intake.tables import Row, Table

TABLE = "telemetry"
COLUMN_OF = {
    field: field.replace("kw", "mw").replace("kvar", "mvar")
    for field in (*RESOURCE_FIELDS, *PORTFOLIO_FIELDS)
}
"""By a scan's field. A table is in MW and MVAR, as every other is."""
REQUIRED = ("day", "time", "qse")
COLUMNS = (*REQUIRED, "repeated", "resource", *COLUMN_OF.values())
_FLAGS = ("breaker", "relay", "regulator")
_RESOURCE = Column("resource", required=False)
_REMEMBERED = 2**16


class Sample(NamedTuple):
    """A row: its key, and its values by a scan's field."""

    day: date
    second: int
    qse: str
    resource: str
    row: int
    values: dict[str, Any]


def samples(table: Table) -> Iterator[Sample]:
    """Read and check a table's rows, one at a time."""
    for column in REQUIRED:
        table.require(column)
    table.unknown(COLUMNS)
    parsers = {f: _parser(table, f) for f, column in COLUMN_OF.items() if column in table.columns}
    if not parsers:
        table.require(COLUMN_OF["kw"])
    name, day = cell_parser(Name), lru_cache(_REMEMBERED)(cells.day)
    second = lru_cache(_REMEMBERED)(cells.second)
    for row in table.rows:
        on, repeated = table.value(row, "day", day), table.optional(row, "repeated", cells.flag)
        time = table.value(row, "time", partial(second, on=on, repeated=bool(repeated)))
        qse, resource = table.value(row, "qse", name), table.optional(row, "resource", name)
        resource = resource and read_name(table, row, _RESOURCE, resource)
        values = _values(table, row, parsers)
        if not resource and not values.keys() <= set(PORTFOLIO_FIELDS):
            raise UnusableInputError(table.name, "the cell is empty", row.number, "resource")
        if values:
            yield Sample(on, time, qse, resource or "", row.number, values)


def _values(table: Table, row: Row, parsers: dict[str, Callable[[str], Any]]) -> dict[str, Any]:
    """An empty cell was not sent."""
    read = ((f, table.optional(row, COLUMN_OF[f], parse)) for f, parse in parsers.items())
    return {field: value for field, value in read if value is not None}


def _parser(table: Table, field: str) -> Callable[[str], Any]:
    if field in _FLAGS:
        return cells.flag
    if field == "status":
        return partial(cells.member, choices=ResourceStatus)
    return lru_cache(_REMEMBERED)(partial(_bias if field == "bias_kw" else _thousandths, table))


def _thousandths(table: Table, text: str) -> int:
    """Rounded to the kW, which is far within the 3% to which telemetry is accurate."""
    value = table.number(text)
    if abs(value) > LARGEST_READING // 1000:
        raise ValueError(f"{text[:40]} is too large: the limit is {LARGEST_READING // 1000:,}")
    return int(rounded(value, 3).scaleb(3))


def _bias(table: Table, text: str) -> int:
    if (bias := _thousandths(table, text)) > 0:
        raise ValueError(f"{text[:40]} is positive: a bias, in MW per 0.1 Hz, is negative")
    return bias
