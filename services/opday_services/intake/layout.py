"""A fact's scenario table, derived from its fields, so that every fact has one."""

from collections.abc import Callable, Iterator
from datetime import date
from decimal import Decimal
from functools import cache, partial
from operator import itemgetter
from types import UnionType
from typing import Annotated, Any, NamedTuple, Union, get_args, get_origin

import msgspec

from opday_events import Fact, Period, event_types
from opday_events.base import Standing
from opday_events.market_time import first_second, has_period
from opday_events.series import Series, arrays, scale_of
from opday_events.units import Grain
from opday_events.validation import InvalidFactError, checked
from opday_services.errors import UnusableInputError
from opday_services.intake import cells
from opday_services.intake.cell_parsers import Parser, cell_parser
from opday_services.intake.numerals import Notation, proportion
from opday_services.intake.tables import Row, Table, is_total

_UNREAD, _REMEMBERED_CELLS = object(), 50_000
_NULLS = frozenset(("na", "n/a", "nan", "<na>", "null", "\\n", "none", "(blank)", "-", "--"))


class Column(NamedTuple):
    """A column, and whether every row must fill it."""

    name: str
    required: bool


class Field(NamedTuple):
    """One of a fact's own fields. `annotation` is its type when it is not `None`."""

    name: str
    annotation: Any
    grain: Grain | None
    default: Any
    columns: tuple[Column, ...]


@cache
def layouts() -> dict[str, "Layout"]:
    """Every scenario table, by its file's name without the suffix."""
    kinds = (kind for kind in event_types().values() if issubclass(kind, Fact) and kind.table)
    return {kind.table: Layout(kind) for kind in kinds}


class Layout:
    """A column for each field; but `hour` and `interval` for a period, and `time` for a second.

    A series has a row for each of its `seconds`, which is its `start`, and a column for each of
    its arrays, which are its `entries`. Any other field is one of the `scalars`.
    """

    def __init__(self, kind: type[Fact]) -> None:
        self.kind = kind
        self.is_standing = issubclass(kind, Standing)
        own = msgspec.structs.fields(kind)[len(Fact.__struct_fields__) :]
        self.entries = _entries(kind) if issubclass(kind, Series) else []
        self.start = [_start(kind)] if issubclass(kind, Series) else []
        listed = {each.name for each in (*self.start, *self.entries)}
        self.scalars = [_field(each) for each in own if each.name not in listed]
        self.fields = [*self.start, *self.scalars, *self.entries]
        columns = [] if self.is_standing else [Column("day", True)]
        columns += [column for field in self.fields for column in field.columns]
        self.columns = list({column.name: column for column in columns}.values())
        self.names = [column.name for column in self.columns]
        self._parsers: dict[Notation, list[Parser]] = {}

    def check_header(self, table: Table) -> list[str]:
        """Refuse a table that lacks a column, and return those that are not recognised."""
        for name, required in self.columns:
            if required and name not in table.columns:
                cause = "the column is missing"
                raise UnusableInputError(table.name, cause, table.header_row, name)
        return table.unknown(self.names)

    def fact(self, table: Table, row: Row, day: date | None = None) -> Fact:
        """Read a row's scalars. A standing table's row is read for the `day` given."""
        day = day or table.value(row, "day", cells.day)
        for name, required in self.columns:
            if required and name != "day" and not row.cells.get(name):
                raise table.empty_cell(row, name)
        parsers = zip(self.scalars, self._parsers_in(table.notation), strict=True)
        found = ((field.name, _scalar(table, field, parse, row, day)) for field, parse in parsers)
        values = {name: value for name, value in found if value is not None}
        try:
            return checked(self.kind(day=day, **values))
        except InvalidFactError as error:
            column = self.column_of(error.field)
            raise UnusableInputError(table.name, error.cause, row.number, column) from None

    def facts(self, table: Table, day: date | None = None) -> Iterator[tuple[Row, Fact]]:
        """The same for every row. Cells like those of an earlier row are not read again."""
        if table.is_sheet:
            yield from ((row, self.fact(table, row, day)) for row in table.rows)
            return
        memories: list[tuple[Field, Parser, Callable[[dict[str, str]], object], dict[object, Any]]]
        memories = []
        for field, parse in zip(self.scalars, self._parsers_in(table.notation), strict=True):
            if own := [name for name, _ in field.columns if name in table.columns]:
                dated = ["day"] if field.grain and not day else []
                memories.append((field, parse, itemgetter(*own, *dated), {}))
        for row in table.rows:
            try:
                values: dict[str, Any] = {"day": day or table.value(row, "day", cells.day)}
                for field, parse, cells_of, known in memories:
                    if (value := known.get(texts := cells_of(row.cells), _UNREAD)) is _UNREAD:
                        if len(known) >= _REMEMBERED_CELLS:
                            known.clear()
                        value = known[texts] = _scalar(table, field, parse, row, values["day"])
                    if value is not None:
                        values[field.name] = value
                fact = checked(self.kind(**values))
            except (KeyError, TypeError, InvalidFactError, UnusableInputError):
                fact = self.fact(table, row, day)  # a short row, or one whose first fault is wanted
            yield row, fact

    def column_of(self, field: str) -> str:
        """The column to blame for a field."""
        return next((each.columns[0].name for each in self.fields if each.name == field), field)

    def _parsers_in(self, notation: Notation) -> list[Parser]:
        if notation not in self._parsers:
            self._parsers[notation] = [_field_parser(each, notation) for each in self.scalars]
        return self._parsers[notation]


def _scalar(table: Table, field: Field, parse: Parser, row: Row, day: date) -> Any:
    if field.grain:
        return _time(table, row, field, day)
    value = table.optional(row, field.name, parse)
    return read_name(table, row, field.columns[0], value) if type(value) is str else value


def read_name(table: Table, row: Row, column: Column, name: str) -> str | None:
    """R and SQL write an empty cell as a word, which as a `link` would join unrelated bids."""
    is_null = name.lower() in _NULLS
    if is_null and not column.required:
        table.notify(row, column.name, f"{name!r} was read as an empty cell")
        return None
    if is_null or is_total(name):
        table.notify(
            row, column.name, f"{name!r} was read as a name; if it is none, remove the row"
        )
    return name


def read_hour(table: Table, row: Row) -> Period | None:
    """A row's hour. Either its own spelling or the column `repeated` may mark it as repeated."""
    hour = table.optional(row, "hour", cells.hour)
    flag = table.optional(row, "repeated", cells.flag)
    if hour and hour.repeated and flag is False:
        cause = f"it says no, but the hour {row.cells['hour']!r} is marked as repeated"
        raise UnusableInputError(table.name, cause, row.number, "repeated")
    return Period(hour.hour, True) if hour and flag else hour


def read_interval(table: Table, row: Row, hour: Period) -> Period:
    """A row's interval within its hour."""
    interval = table.value(row, "interval", partial(cells.whole_number, low=1, high=4))
    return Period(hour.hour, hour.repeated, interval)


def read_start(table: Table, row: Row, field: Field) -> int:
    """The second at which the entries in a row of a series start."""
    day, column = table.value(row, "day", cells.day), field.columns[0].name
    start = _time(table, row, field, day)
    if start is None:
        raise table.empty_cell(row, column)
    if isinstance(start, int):
        return start
    if not has_period(day, start):
        cause = f"{day} has no {'repeated ' if start.repeated else ''}hour ending {start.hour}"
        raise UnusableInputError(table.name, cause, row.number, column)
    return first_second(day, start)


def _time(table: Table, row: Row, field: Field, day: date) -> Period | int | None:
    if field.grain is Grain.SECOND:
        repeated = bool(table.optional(row, "repeated", cells.flag))
        parse = partial(cells.second, on=day, repeated=repeated)
        return table.optional(row, field.columns[0].name, parse)
    hour = read_hour(table, row)
    return read_interval(table, row, hour) if hour and field.grain is Grain.INTERVAL else hour


def _field(info: msgspec.structs.FieldInfo) -> Field:
    annotation = _present(info.type)
    grain = next((mark for mark in get_args(annotation) if isinstance(mark, Grain)), None)
    columns = _columns(info.name, info.required, grain)
    return Field(info.name, annotation, grain, info.default, columns)


def _start(kind: type[Series]) -> Field:
    return Field("seconds", int, kind.grain, (), _columns("second", True, kind.grain))


def _entries(kind: type[Series]) -> list[Field]:
    """Integers are written as the quantities that they stand for. A lone array is required."""
    fields = []
    for name, entry in arrays(kind).items():
        scale = scale_of(kind, name)
        annotation = Annotated[Decimal, scale.quantity] if scale else entry
        column = Column(scale.column(name) if scale else name, len(arrays(kind)) == 1)
        fields.append(Field(name, annotation, None, None, (column,)))
    return fields


def _columns(name: str, required: bool, grain: Grain | None) -> tuple[Column, ...]:
    if grain is None:
        return (Column(name, required),)
    first = Column(name.replace("second", "time") if grain is Grain.SECOND else "hour", required)
    interval = [Column("interval", required)] if grain is Grain.INTERVAL else []
    return first, Column("repeated", False), *interval


def _present(annotation: Any) -> Any:
    return get_args(annotation)[0] if get_origin(annotation) in (Union, UnionType) else annotation


def _field_parser(field: Field, notation: Notation) -> Parser:
    """`25%` is a share or a factor of 0.25, but 25 in a column that is already in percent."""
    if field.name in ("share", "shift_factor"):
        return partial(proportion, notation=notation)
    parse = cell_parser(field.annotation, notation)
    if field.name.endswith("percent"):
        return lambda text: parse(text.removesuffix("%").rstrip())
    return parse
