"""The values that a test looks for in events and in reports, read and checked before it looks."""

from collections.abc import Iterator, Mapping
from datetime import date
from decimal import Decimal
from typing import Annotated, Any

import msgspec

from opday_events import Event, Period
from opday_events.market_time import interval_at, seconds_in
from opday_events.series import Series, arrays, scale_of
from opday_events.units import Grain, Second
from opday_services.intake.cell_parsers import base_type
from opday_services.reports.formats import text
from opday_services.reports.report import Cell, Rows
from opday_services.testing.spelling import (
    annotations,
    blamed,
    day_of,
    grain_of,
    number_of,
    period_of,
    present,
    reader,
)
from opday_services.testing.vocabulary import (
    PERIOD_PARTS,
    choices,
    require_cell,
    require_name,
    require_period,
)

Values = dict[str, Any]


def of_events(kind: type[Event], fields: Mapping[str, object], day: date) -> Values:
    """Each value in its field's type. One that no event of the day could have is an error."""
    types = annotations(kind) | entry_types(kind, fields)
    parts = [name for name in PERIOD_PARTS if "period" in types and name not in types]
    values: Values = {}
    for name, value in fields.items():
        if name not in (*types, *parts) and not isinstance(getattr(kind, name, None), property):
            known = choices(name, [*types, *parts], "it has")
            raise TypeError(f"{kind.__name__} has no field {name!r}; {known}")
        try:
            if callable(value) or name not in (*types, *parts):
                values[name] = value
            elif name in parts:
                values |= _part(name, value)
            else:
                values[name] = _field(name, types[name], value, day)
        except (TypeError, ValueError) as error:
            raise blamed(error, f"{kind.__name__}.{name}") from None
    try:
        if asked := _parts_in(values, parts):
            require_period(asked, day, grain_of(types["period"]))
    except ValueError as error:
        raise blamed(error, kind.__name__) from None
    return values


def entry_types(kind: type[Event], fields: Mapping[str, object]) -> Values:
    """An array fact also has its table's columns. A list or a function is for a whole array."""
    if not issubclass(kind, Series):
        return {}
    instants = kind.grain is Grain.SECOND
    types: Values = {"period": Annotated[Period, Grain.INTERVAL if instants else kind.grain]}
    for name, entry in arrays(kind).items():
        if scale := scale_of(kind, name):
            types[scale.column(name)] = Decimal | None
        elif not (isinstance(value := fields.get(name), list | tuple) or callable(value)):
            types[name] = entry | None
    return types | ({"time": Second} if instants else {})


def entries(series: Series) -> Iterator[Values]:
    """The values of `entry_types` at each of an array fact's seconds."""
    sent = {name: series.sent(name) for name in arrays(type(series))}
    for second in series.seconds:
        period = interval_at(series.day, second)
        row: Values = {"period": period.whole_hour if series.grain is Grain.HOUR else period}
        for name, own in sent.items():
            scale, entry = scale_of(type(series), name), own.get(second)
            row[scale.column(name) if scale else name] = (
                scale.decimal(entry) if scale and entry is not None else entry
            )
        yield row | {"time": second}


def rows_with(table: Rows, where: Mapping[str, object], day: date) -> list[tuple[Cell, ...]]:
    """A report's rows that have these cells. To ask for what none could have is an error."""
    values = dict(where)
    for column, value in where.items():
        if column in PERIOD_PARTS and value not in ("", None):
            values |= _part(column, value)
        elif column == "day":
            values[column] = day_of(value)
    places = {table.columns.index(name): values[name] for name in values if name in table.columns}
    if rows := [row for row in table.rows if all(_is(row[i], v) for i, v in places.items())]:
        return rows
    if where.keys() & PERIOD_PARTS:
        require_period({p: values[p] for p in PERIOD_PARTS if values.get(p) not in ("", None)}, day)
    for place, value in places.items():
        if not any(_is(row[place], value) for row in table.rows):
            require_cell(table.columns[place], value, day)
    return []


def _field(name: str, annotation: Any, value: object, day: date) -> Any:
    if value is None:
        if present(annotation) is annotation:
            raise ValueError("it is never None")
        return None
    read, base = reader(annotation)(value, day), base_type(present(annotation))
    if name == "day" and read != day:
        raise ValueError(f"the market is on {day}; set `market.day` to look at {read}")
    if grain_of(annotation) is Grain.SECOND and not 0 <= read < seconds_in(day):
        raise ValueError(f"second {read} is outside {day}")
    if base is str:
        require_name(name, read, day)
    return _within(annotation, read) if base in (str, int) else read


def _within(annotation: Any, value: object) -> Any:
    try:
        return msgspec.convert(value, annotation)
    except msgspec.ValidationError as error:
        raise ValueError(f"{value!r} cannot be one: {error}") from None


def _part(name: str, value: object) -> Values:
    """An hour's spelling may say more, as `HE02R` does."""
    if name == "hour" and isinstance(value, str | Period) and value != "0":
        said = msgspec.structs.asdict(period_of(value))
        return {part: each for part, each in said.items() if each or part == name}
    return {name: reader(bool if name == "repeated" else int)(value, date.min)}


def _parts_in(values: Values, parts: list[str]) -> Values:
    period = values.get("period")
    whole = msgspec.structs.asdict(period) if isinstance(period, Period) else {}
    return whole | {p: values[p] for p in parts if p in values and not callable(values[p])}


def _is(cell: Cell, wanted: Any) -> bool:
    if type(cell) in (int, Decimal) and wanted not in ("", None):
        return cell == number_of(wanted)
    return text(cell) == text(wanted)
