"""Rows that are held as Arrow columns, and still know their files and row numbers."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from datetime import UTC, datetime, timedelta
from typing import Any, Generic, NamedTuple, Self, TypeVar

import numpy
import pyarrow
import pyarrow.compute
from numpy.typing import NDArray

from opday_events.market_time import CENTRAL
from opday_services.errors import UnusableInputError
from opday_services.intake.files.sheets import cell_text
from opday_services.intake.tables import Row, Table, unmarked

T = TypeVar("T")
D = TypeVar("D")
Mask = NDArray[numpy.bool_]
Integers = NDArray[numpy.int64]

FILE, ROW = "FILE", "ROW"
"""Columns that are added to a file's have capitals, which its own never have."""


class Coded(NamedTuple, Generic[T]):
    """A column as its distinct values, and which of them each row has."""

    values: list[T]
    codes: Integers

    def listed(self) -> list[T]:
        """A value for each row."""
        return [self.values[code] for code in self.codes.tolist()]

    def mask(self) -> Mask:
        """Whether each row's value is true."""
        return numpy.array(list(map(bool, self.values)), bool)[self.codes]


@dataclass(frozen=True)
class Frame:
    """Some columns of one file, or of several that have the same header.

    A column has the type that its file gave it, which in CSV is text. `tables` stand for the files,
    without their rows, so that a cell is read and refused as it is anywhere else.
    """

    cells: pyarrow.Table
    tables: Sequence[Table]

    def __len__(self) -> int:
        return int(self.cells.num_rows)

    def where(self, mask: Mask) -> Self:
        """Only some of the rows."""
        return self if mask.all() else replace(self, cells=self.cells.filter(_arrow(mask)))

    def with_integers(self, **columns: Integers) -> Self:
        """The same rows, with more columns."""
        return replace(self, cells=with_integers(self.cells, **columns))

    def integers(self, column: str) -> Integers:
        """A column that was added."""
        return _numpy(self.cells[column])

    def is_filled(self, column: str) -> Mask:
        """Whether each row has something in a column."""
        return has_value(self.trimmed(column))

    def trimmed(self, column: str) -> pyarrow.ChunkedArray:
        """A column without spaces around its text, and with a null for each empty cell or NaN."""
        cells, compute = self.cells[column], pyarrow.compute
        if pyarrow.types.is_string(cells.type):
            cells = compute.utf8_trim_whitespace(cells)
            is_empty = compute.invert(compute.binary_length(cells).cast(pyarrow.bool_()))
        elif pyarrow.types.is_floating(cells.type):
            is_empty = compute.is_nan(cells)
        else:
            return cells
        return compute.if_else(is_empty, pyarrow.nulls(1, cells.type)[0], cells)

    def distinct(self, columns: Sequence[str], read: Callable[[Table, Row], T]) -> Coded[T]:
        """What `read` makes of each distinct set of cells."""
        codes, firsts = self._codes(columns)
        values = []
        for index, (table, row) in zip(firsts, self._rows(firsts, columns), strict=True):
            try:
                values.append(read(table, row))
            except UnusableInputError:
                read(*self.row(index))  # the whole row may show it to be one of totals
                raise
        return Coded(values, codes)

    def values(self, column: str, parse: Callable[[str], T]) -> Coded[T]:
        """A column that every row must fill."""
        return self.distinct([column], lambda table, row: table.value(row, column, parse))

    def optional(self, column: str, parse: Callable[[str], T], default: D) -> Coded[T | D]:
        """A column's values, with a default for an empty cell, or for all if the name is empty."""

        def read(table: Table, row: Row) -> T | D:
            value = table.optional(row, column, parse)
            return default if value is None else value

        return self.distinct([column] if column else [], read)

    def row(self, index: int) -> tuple[Table, Row]:
        """One row as text, and its file."""
        own = [name for name in self.cells.column_names if not name.isupper()]
        return next(self._rows(numpy.array([index]), own))

    def place(self, index: int) -> tuple[str, int]:
        """One row's file and number."""
        return self.tables[self.cells[FILE][index].as_py()].name, self.cells[ROW][index].as_py()

    def places(self) -> list[tuple[str, int]]:
        """Each row's file and number."""
        files = Coded([table.name for table in self.tables], self.integers(FILE)).listed()
        return list(zip(files, self.integers(ROW).tolist(), strict=True))

    def _codes(self, columns: Sequence[str]) -> tuple[Integers, Integers]:
        """Numbers the kinds of row as they first come, and gives each kind's first row."""
        codes = numpy.zeros(len(self), numpy.int64)
        for place, column in enumerate(columns if len(self) else ()):
            _, own = numbered(self.cells[column].combine_chunks())
            codes = numbered(_arrow(codes * len(self) + own))[1] if place else own
        return codes, numpy.flatnonzero(numpy.diff(numpy.maximum.accumulate(codes), prepend=-1))

    def _rows(self, indices: Integers, columns: Sequence[str]) -> Iterator[tuple[Table, Row]]:
        own = self.cells.select([FILE, ROW, *columns]).take(_arrow(indices))
        try:
            listed = list(map(_values, own.columns))
            texts = [list(map(_text, values)) for values in listed[2:]]
        except (pyarrow.ArrowException, OverflowError, LookupError, ValueError) as error:
            raise UnusableInputError(self.tables[0].name, f"a cell is damaged: {error}") from None
        for file, number, *cells in zip(*listed[:2], *texts, strict=True):
            yield self.tables[file], Row(number, dict(zip(columns, cells, strict=True)))


def has_value(cells: pyarrow.Array | pyarrow.ChunkedArray) -> Mask:
    """Whether each cell is other than null."""
    return _numpy(cells.is_valid().cast(pyarrow.int64())).astype(bool)


def with_integers(cells: pyarrow.Table, **columns: Integers) -> pyarrow.Table:
    """A table with more columns."""
    for name, values in columns.items():
        cells = cells.append_column(name, _arrow(values))
    return cells


def _values(cells: pyarrow.ChunkedArray) -> list[Any]:
    """A time with a zone is given in Central time, unless it is in UTC."""
    if not pyarrow.types.is_timestamp(cells.type):
        return list(cells.to_pylist())
    epoch = datetime.fromtimestamp(0, UTC)
    counts = cells.cast(pyarrow.timestamp("us", cells.type.tz), safe=False).cast(pyarrow.int64())
    times = [None if n is None else epoch + timedelta(microseconds=n) for n in counts.to_pylist()]
    if cells.type.tz is None:
        return [each and each.replace(tzinfo=None) for each in times]
    return times if cells.type.tz == "UTC" else [e and e.astimezone(CENTRAL) for e in times]


def _text(value: object) -> str:
    return unmarked(cell_text(value).strip()) if value == value else ""


def numbered(cells: pyarrow.Array) -> tuple[pyarrow.Array, Integers]:
    """A column's distinct cells as they first come, and which of them each row has."""
    encoded = cells.dictionary_encode("encode")
    return encoded.dictionary, _numpy(encoded.indices.cast(pyarrow.int64()))


def taken(cells: pyarrow.Array, indices: Integers) -> pyarrow.Array:
    """Some of a column's cells."""
    return cells.take(_arrow(indices))


# Arrow's own conversions load pandas wherever it is installed, which takes longer than most files.
def _arrow(values: NDArray[Any]) -> pyarrow.Array:
    buffer = pyarrow.py_buffer(numpy.ascontiguousarray(values, numpy.int64))
    array = pyarrow.Array.from_buffers(pyarrow.int64(), len(values), [None, buffer])
    return array.cast(pyarrow.bool_()) if values.dtype == bool else array


def _numpy(cells: pyarrow.Array | pyarrow.ChunkedArray) -> Integers:
    if not len(cells):
        return numpy.zeros(0, numpy.int64)
    whole = cells.combine_chunks() if isinstance(cells, pyarrow.ChunkedArray) else cells
    return numpy.asarray(numpy.from_dlpack(whole), numpy.int64)
