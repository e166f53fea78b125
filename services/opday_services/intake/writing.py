"""Writes facts as the scenario table that reads back as the same facts."""

import csv
from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from datetime import date
from decimal import Decimal
from functools import cache, partial
from io import StringIO
from itertools import chain, islice, repeat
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
    if layout.entries:
        return _series_text(layout, [each for each in facts if isinstance(each, Series)], columns)
    header = _header(layout, columns)
    count = max(map(len, columns.values()), default=0)
    rows = zip(*(columns.get(name, [""] * count) for name in header), strict=True)
    return _csv(chain([header], rows))


def _header(layout: Layout, filled: Collection[str]) -> list[str]:
    header = [name for name, required in layout.columns if required or name in filled]
    return header + [name for name in filled if name not in layout.names]


def _csv(rows: Iterable[Iterable[str]]) -> str:
    text = StringIO()
    csv.writer(text, lineterminator="\n").writerows(rows)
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


def _series_text(layout: Layout, series: Sequence[Series], scalars: _Columns) -> str:
    """A series' rows are joined from its arrays. Each distinct cell is written only once."""
    timed = cache(partial(_timed, layout.start[0]))
    times = {
        (day, seconds): _written([(second, day) for second in seconds], timed)
        for day, seconds in {(each.day, each.seconds) for each in series}
    }
    entries = {
        field.columns[0].name: (field.name, _entry_writer(scale_of(type(series[0]), field.name)))
        for field in layout.entries
        if any(entry is not None for each in series for entry in getattr(each, field.name))
    }
    header = _header(layout, [*scalars, *set(chain.from_iterable(times.values())), *entries])
    quoted = cache(lambda cell: _csv([[cell]])[:-1] if cell else "")
    texts = [_csv([header])]
    for place, each in enumerate(series):
        own: dict[str, Iterable[str]] = {n: repeat(quoted(c[place])) for n, c in scalars.items()}
        own |= times[each.day, each.seconds]
        own |= {
            n: map(write, getattr(each, a)) for n, (a, write) in entries.items() if getattr(each, a)
        }
        rows = zip(*(own.get(name, repeat("")) for name in header), strict=False)
        texts.append("\n".join([*map(",".join, islice(rows, len(each.seconds))), ""]))
    return "".join(texts)


def _written(values: Sequence[Any], write: Callable[[Any], dict[str, str]]) -> _Columns:
    """The columns that some values fill. Each distinct value is written only once."""
    distinct = {value: write(value) for value in dict.fromkeys(values)}
    columns = {}
    for name in dict.fromkeys(chain.from_iterable(distinct.values())):
        cells = {value: own.get(name, "") for value, own in distinct.items()}
        columns[name] = list(map(cells.__getitem__, values))
    return columns


def _entry_writer(scale: Scaled | None) -> Callable[[Any], str]:
    if scale is None:
        return cache(cell_of)
    places = scale.quantity.places

    def figure(entry: int | None) -> str:
        """An entry has at most twelve digits, all of which a float keeps."""
        return "" if entry is None else f"{entry / 10**places:.{places}f}".rstrip("0").rstrip(".")

    return cache(figure)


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
