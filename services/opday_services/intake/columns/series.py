"""Reads a table that has a row for each hour, interval or run into a series for each subject."""

from collections.abc import Callable, Iterable, Iterator
from decimal import Decimal
from functools import partial
from typing import Any

import numpy
import pyarrow
from msgspec.structs import replace

from opday_events.series import LARGEST_ENTRY, MOST_ENTRIES, Scaled, Series, arrays, scale_of
from opday_events.validation import InvalidFactError, exact
from opday_services.errors import UnusableInputError
from opday_services.intake.cell_parsers import cell_parser
from opday_services.intake.columns.figures import Floats, plain_floats
from opday_services.intake.columns.frame import Frame
from opday_services.intake.columns.grouping import Entries, Groups, by_value
from opday_services.intake.columns.sheets import Sheets
from opday_services.intake.files.sources import Source
from opday_services.intake.layout import Field, Layout, read_start
from opday_services.intake.tables import Row, Table

_TIME_COLUMNS = ("day", "hour", "interval", "time", "repeated")


def read_series(
    layout: Layout, parts: Iterable[Source], encoding: str, notices: list[str]
) -> Iterator[tuple[Series, str, int]]:
    """Each series, with the file and the number of its first row."""
    sheets = Sheets(layout.names, encoding)
    for sheet in map(sheets.open, parts):
        header = Table(sheet.source.name, list(sheet.columns), iter(()), sheet.header_row)
        layout.check_header(header)
        (frame,) = sheets.frames([sheet], [each for each in layout.names if each in sheet.columns])
        told = len(frame.tables[0].notices)
        frame = _without_empty_rows(frame)
        yield from _series(layout, frame) if len(frame) else ()
        notices += [*sheets.notices, *header.notices, *frame.tables[0].notices[told:]]
        sheets.notices.clear()
        del frame
    pyarrow.default_memory_pool().release_unused()  # settling the day needs it next


def _without_empty_rows(frame: Frame) -> Frame:
    if frame.is_filled("day").all():
        return frame
    own = (each for each in frame.cells.column_names if not each.isupper())
    return frame.where(numpy.logical_or.reduce([*map(frame.is_filled, own)]))


def _series(layout: Layout, frame: Frame) -> Iterator[tuple[Series, str, int]]:
    """Cells that are alike are read only once."""
    given = frame.tables[0].columns
    naming = ["day", *(each.columns[0].name for each in layout.scalars)]
    subjects = frame.distinct([e for e in naming if e in given], partial(_subject, layout))
    starts = frame.distinct(
        [each for each in _TIME_COLUMNS if each in given],
        lambda table, row: read_start(table, row, layout.start[0]),
    )
    fields = [each for each in layout.entries if each.columns[0].name in given]
    columns = {each.name: _entries(layout, each, frame) for each in fields}

    def refusal(array: str, first: int, other: int) -> UnusableInputError:
        file, number = frame.place(other)
        cause = f"row {frame.place(first)[1]} has the same key and a different value"
        return UnusableInputError(file, cause, number, layout.column_of(array))

    groups = Groups([by_value(subjects)], numpy.array(starts.values)[starts.codes])
    for first, own in groups.arrays(columns, refusal):
        file, number = frame.place(first)
        if len(own["seconds"]) > MOST_ENTRIES:
            cause = f"one key has at most {MOST_ENTRIES:,} rows in a day"
            raise UnusableInputError(file, cause, number, layout.column_of("seconds"))
        try:
            yield _filled(replace(subjects.values[subjects.codes[first]], **own)), file, number
        except InvalidFactError as error:
            cause = f"among the rows with this one's key, {error.cause}"
            raise UnusableInputError(file, cause, number, layout.column_of(error.field)) from None


def _subject(layout: Layout, table: Table, row: Row) -> Any:
    """The other required columns are checked as they are read."""
    others = {name: "?" for name, required in layout.columns if required and name in table.columns}
    return layout.fact(table, Row(row.number, others | row.cells))


def _filled(series: Series) -> Series:
    """Without the seconds whose rows have no entry at all."""
    filled = {name: own for name in arrays(type(series)) if (own := getattr(series, name))}
    if any(None not in each for each in filled.values()):
        return series
    return series.holding({name: series.sent(name) for name in filled})


def _entries(layout: Layout, field: Field, frame: Frame) -> Entries:
    """Plain figures that fit are read in one step. Any others are read, or refused, as text."""
    (column, is_required), scale = field.columns[0], scale_of(layout.kind, field.name)
    if scale and (values := plain_floats(frame, column)) is not None:
        places = scale.quantity.places
        with numpy.errstate(over="ignore"):
            whole: Floats = numpy.rint(values * 10**places)
        fits = (whole / 10**places == values) & (abs(whole) <= LARGEST_ENTRY)
        fits &= scale.quantity.signed | (whole >= 0)
        if (fits | (numpy.isnan(values) & (not is_required))).all():
            return whole
    parse = cell_parser(field.annotation, frame.tables[0].notation)
    parse = partial(_counted, parse, scale) if scale else parse
    return frame.values(column, parse) if is_required else frame.optional(column, parse, None)


def _counted(parse: Callable[[str], Decimal], scale: Scaled, text: str) -> int:
    limit = scale.decimal(LARGEST_ENTRY + 1).normalize()
    return int(exact(parse(text), scale.quantity, limit).scaleb(scale.quantity.places))
