"""Reads another party's statement from a CSV file or a workbook."""

from datetime import date

from opday_events import Period
from opday_events.market_time import WHOLE_DAY, has_period
from opday_events.units import Quantity
from opday_events.validation import exact
from opday_services.errors import UnusableInputError
from opday_services.intake import cells
from opday_services.intake.layout import Column, read_hour, read_interval, read_name
from opday_services.intake.parts import Shape
from opday_services.intake.tables import Row, Table
from opday_services.reports.formats import unguarded
from opday_services.reports.report import INTERVAL
from opday_services.statements.theirs import Item, Theirs

AMOUNT = Quantity("$", 20, signed=True, padded=False)
_COLUMNS = (*INTERVAL, "qse", "charge", "zone", "resource", "amount", "line")
SHAPE = Shape(_COLUMNS, ("charge", "amount"))


def add_table(theirs: Theirs, table: Table, day: date, qse: str) -> None:
    """It needs `charge`, `amount` and, unless one is named, `qse`; the rest are optional."""
    for column in (*SHAPE.required, *(() if qse else ("qse",))):
        table.require(column)
    table.unknown(_COLUMNS)
    for row in table.rows:
        if "day" in table.columns and table.value(row, "day", cells.day) != day:
            theirs.other_days += 1
            continue
        item = Item(
            _period(table, row, day),
            table.value(row, "qse", _name) if "qse" in table.columns else qse,
            table.value(row, "charge", _name).upper(),
            _detail(table, row, "zone"),
            _detail(table, row, "resource"),
        )
        amount = table.value(row, "amount", lambda text: exact(table.number(text), AMOUNT))
        theirs.qses.add(item.qse)
        theirs.amounts.append((item, amount))


def _detail(table: Table, row: Row, column: str) -> str:
    name = table.optional(row, column, _name)
    return (name and read_name(table, row, Column(column, required=False), name)) or ""


def _name(text: str) -> str:
    if not text.replace("\xa0", " ").isprintable():
        raise ValueError(f"{text[:40]!r} has a line break, a tab or another control character")
    return unguarded(text)


def _period(table: Table, row: Row, day: date) -> Period:
    hour = read_hour(table, row)
    if hour is None and row.cells.get("interval"):
        raise table.empty_cell(row, "hour")
    if hour is None:
        return WHOLE_DAY
    if not has_period(day, hour):
        raise UnusableInputError(table.name, f"{day} has no {hour}", row.number, "hour")
    return read_interval(table, row, hour) if row.cells.get("interval") else hour
