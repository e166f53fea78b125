"""Writes facts as the scenario table that reads back as the same facts."""

import csv
from collections.abc import Callable, Mapping, Sequence
from datetime import date
from decimal import Decimal
from functools import partial
from io import StringIO
from itertools import chain, repeat
from operator import attrgetter
from typing import Any

from opday_events import Fact, Period
from opday_events.market_time import CENTRAL, instant, interval_at
from opday_events.series import Scaled, Series, scale_of
from opday_events.units import Grain
from opday_services.intake.layout import Field, Layout

_Columns = dict[str, list[str]]


def table_text(
    layout: Layout, facts: Sequence[Fact], extra: Sequence[Mapping[str, str]] = ()
) -> str:
    """CSV with the required columns, and any other that a row has. `extra` is more for each fact.

    A series has a row for each hour, interval or run. A field at its default has an empty cell.
    """
    columns = _scalars(layout, facts)
    for name in dict.fromkeys(chain.from_iterable(extra)):
        columns[name] = [cells.get(name, "") for cells in extra]
    if series := [each for each in facts if isinstance(each, Series)]:
        counts = [len(each.seconds) for each in series]
        columns = {n: [*chain.from_iterable(map(repeat, c, counts))] for n, c in columns.items()}
        columns |= _entries(layout, series)
    header = [name for name, required in layout.columns if required or name in columns]
    header += [name for name in columns if name not in layout.names]
    count = max(map(len, columns.values()), default=0)
    text = StringIO()
    writer = csv.writer(text, lineterminator="\n")
    writer.writerow(header)
    writer.writerows(zip(*(columns.get(name, [""] * count) for name in header), strict=True))
    return text.getvalue()


def _scalars(layout: Layout, facts: Sequence[Fact]) -> _Columns:
    days = [fact.day for fact in facts]
    columns = {} if layout.is_standing else _written(days, lambda day: {"day": str(day)})
    for field in layout.scalars:
        values = list(map(attrgetter(field.name), facts))
        if field.grain is Grain.SECOND:
            own = _written([*zip(values, days, strict=True)], partial(_timed, field))
        else:
            own = _written(values, partial(_cells, field))
        for name, cells in own.items():  # two times share one column `repeated`
            earlier = columns.get(name)
            columns[name] = [*map(max, cells, earlier)] if earlier else cells
    return columns


def _entries(layout: Layout, series: Sequence[Series]) -> _Columns:
    starts = [(second, each.day) for each in series for second in each.seconds]
    columns = _written(starts, partial(_timed, layout.start[0]))
    for field in layout.entries:
        arrays = (getattr(each, field.name) or [None] * len(each.seconds) for each in series)
        write = partial(_entry, field.columns[0].name, scale_of(type(series[0]), field.name))
        columns |= _written([*chain.from_iterable(arrays)], write)
    return columns


def _written(values: Sequence[Any], write: Callable[[Any], dict[str, str]]) -> _Columns:
    """The columns that some values fill. Each distinct value is written only once."""
    distinct = {value: write(value) for value in dict.fromkeys(values)}
    columns = {}
    for name in dict.fromkeys(chain.from_iterable(distinct.values())):
        cells = {value: own.get(name, "") for value, own in distinct.items()}
        columns[name] = list(map(cells.__getitem__, values))
    return columns


def _entry(column: str, scale: Scaled | None, entry: Any) -> dict[str, str]:
    return {} if entry is None else {column: cell_of(scale.decimal(entry) if scale else entry)}


def _timed(field: Field, moment: tuple[int | None, date]) -> dict[str, str]:
    """A second of a day: as a time, or as the hour or interval that starts at it."""
    second, day = moment
    if second is None or second == field.default:
        return {}
    if field.grain is not Grain.SECOND:
        interval = interval_at(day, second)
        return _cells(field, interval if field.grain is Grain.INTERVAL else interval.whole_hour)
    clock = instant(day, second).astimezone(CENTRAL)
    return {field.columns[0].name: f"{clock:%H:%M:%S}", **({"repeated": "Y"} if clock.fold else {})}


def _cells(field: Field, value: object) -> dict[str, str]:
    if value == field.default:
        return {}
    if isinstance(value, Period):
        interval = {"interval": str(value.interval)} if value.interval else {}
        return {"hour": str(value.hour), "repeated": cell_of(value.repeated), **interval}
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
