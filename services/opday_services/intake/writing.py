"""Writes facts as the scenario table that reads back as the same facts."""

import csv
from collections.abc import Iterable, Iterator, Mapping
from datetime import date
from decimal import Decimal
from functools import lru_cache
from io import StringIO

from opday_events import Fact, Period
from opday_events.market_time import CENTRAL, instant, interval_at
from opday_events.series import Series, scale_of
from opday_events.units import Grain
from opday_services.intake.layout import Field, Layout, layouts


def row_of(fact: Fact) -> dict[str, str]:
    """A fact's scalars by column. A field at its default has no cell."""
    layout = layouts()[fact.table]
    row = {} if layout.is_standing else {"day": str(fact.day)}
    for field in layout.scalars:
        value = getattr(fact, field.name)
        if value != field.default:
            row |= _cells(field, value, fact.day)
    return row


def rows_of(fact: Fact) -> Iterator[dict[str, str]]:
    """A fact's one row, or a series' row for each hour, interval or run."""
    subject = row_of(fact)
    if not isinstance(fact, Series):
        yield subject
        return
    layout, columns = layouts()[fact.table], {}
    for field in layout.entries:
        scale = scale_of(type(fact), field.name)
        columns[field.columns[0].name] = {
            second: cell_of(scale.decimal(entry) if scale else entry)
            for second, entry in fact.sent(field.name).items()
        }
    for second in fact.seconds:
        if filled := {name: own[second] for name, own in columns.items() if second in own}:
            yield subject | _start_cells(fact.table, fact.day, second) | filled


@lru_cache(maxsize=4096)
def _start_cells(table: str, day: date, second: int) -> dict[str, str]:
    (field,) = layouts()[table].start
    interval = interval_at(day, second)
    starts = {Grain.HOUR: interval.whole_hour, Grain.INTERVAL: interval, Grain.SECOND: second}
    return _cells(field, starts[field.grain or Grain.SECOND], day)


def table_text(layout: Layout, rows: Iterable[Mapping[str, str]]) -> str:
    """CSV with the required columns, and any other that a row has."""
    rows = list(rows)
    used = dict.fromkeys(column for row in rows for column in row)
    columns = [name for name, required in layout.columns if required or name in used]
    columns += [name for name in used if name not in layout.names]
    text = StringIO()
    writer = csv.writer(text, lineterminator="\n")
    writer.writerow(columns)
    writer.writerows([row.get(column, "") for column in columns] for row in rows)
    return text.getvalue()


def _cells(field: Field, value: object, day: date) -> dict[str, str]:
    if isinstance(value, Period):
        interval = {"interval": str(value.interval)} if value.interval else {}
        return {"hour": str(value.hour), "repeated": cell_of(value.repeated), **interval}
    if field.grain is Grain.SECOND and isinstance(value, int):
        clock = instant(day, value).astimezone(CENTRAL)
        repeated = {"repeated": "Y"} if clock.fold else {}
        return {field.columns[0].name: f"{clock:%H:%M:%S}", **repeated}
    return {field.name: cell_of(value)}


def cell_of(value: object) -> str:
    """A value as it is written in a cell."""
    if isinstance(value, bool):
        return "Y" if value else "N"
    if isinstance(value, Decimal):
        digits = f"{value:f}"
        return digits.rstrip("0").rstrip(".") if "." in digits else digits
    if isinstance(value, tuple):
        return " ".join(map(cell_of, value))
    return "" if value is None else str(value)
