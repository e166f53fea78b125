"""Opens tables in any form, and reads the columns that are wanted of them into frames."""

import csv
from collections.abc import Collection, Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from itertools import islice
from typing import NamedTuple

import numpy
import pyarrow

from opday_services.errors import UnusableInputError
from opday_services.intake import limits
from opday_services.intake.columns import plain, typed
from opday_services.intake.columns.frame import FILE, ROW, Frame, with_integers
from opday_services.intake.columns.sieve import Sieve
from opday_services.intake.files import headers, parquet
from opday_services.intake.files.sources import Source
from opday_services.intake.tables import Table, marked, named_columns, open_table

_BATCH_ROWS = 8192
_FRAME_ROWS = 500_000
"""Files are joined until a frame has this many, so that thousands cost no more than one."""


class Sheet(NamedTuple):
    """A table whose header has been read."""

    source: Source
    header: tuple[str, ...]
    """As the file spells it."""
    columns: tuple[str, ...]
    header_row: int = 1
    is_parquet: bool = False
    is_plain: bool = False


@dataclass
class Sheets:
    """Reads tables. `expected` and `encoding` are as for `open_table`."""

    expected: Collection[str]
    encoding: str = ""
    notices: list[str] = field(default_factory=list)
    _plain: dict[bytes, Sheet] = field(default_factory=dict)

    def open(self, source: Source) -> Sheet:
        """Read a header. One that an earlier file had is not worked out again."""
        if source.start().startswith(parquet.MAGIC):
            header = typed.names(source)
            columns = named_columns(source.name, 1, header, headers.spellings(self.expected))
            return Sheet(source, tuple(header), tuple(columns), is_parquet=True)
        line = plain.first_line(source)
        if line in self._plain:
            return self._plain[line]._replace(source=source)
        table = open_table(source, self.expected, self.encoding)
        sheet = Sheet(source, tuple(table.header), tuple(table.columns), table.header_row)
        with suppress(csv.Error, UnicodeDecodeError):
            cells = [cell.strip() for cell in next(csv.reader([line.decode("ascii")]))]
            if cells == table.header and table.header_row == 1 and all(cells):
                sheet = self._plain[line] = sheet._replace(is_plain=True)
        return sheet

    def head(self, sheet: Sheet, columns: Sequence[str]) -> Frame:
        """The first rows of a table."""
        if sheet.is_parquet:
            table, batches = self._typed(sheet, columns)
        else:
            table, batches = self._by_row(sheet, columns, batch_rows=100)
        return _joined([(table, _held(table, columns, islice(batches, 1)))])

    def frames(
        self, sheets: Iterable[Sheet], columns: Sequence[str], sieve: Sieve | None = None
    ) -> Iterator[Frame]:
        """Some columns of tables that have one header. A table with no rows is a frame alone."""
        held: list[tuple[Table, pyarrow.Table]] = []
        rows = 0
        for table, cells in (self._whole(sheet, columns, sieve) for sheet in sheets):
            self.notices += table.notices
            if not len(cells):
                yield _joined([(table, cells)])
                continue
            if held and (rows >= _FRAME_ROWS or not _are_alike(held[0], (table, cells))):
                yield _joined(held)
                held, rows = [], 0
            held.append((table, cells))
            rows += len(cells)
        if held:
            yield _joined(held)

    def _whole(
        self, sheet: Sheet, columns: Sequence[str], sieve: Sieve | None
    ) -> tuple[Table, pyarrow.Table]:
        if sheet.is_plain:
            table, places = _stand_in(sheet), {name: sheet.columns.index(name) for name in columns}
            blocks = plain.blocks(sheet.source, len(sheet.header), places, sieve)
            with suppress(plain.NotPlainError):
                return table, _held(table, columns, blocks)
        table, batches = (self._typed if sheet.is_parquet else self._by_row)(sheet, columns)
        return table, _held(table, columns, batches)

    def _typed(self, sheet: Sheet, columns: Sequence[str]) -> tuple[Table, Iterator[pyarrow.Table]]:
        wanted = {name: sheet.header[sheet.columns.index(name)] for name in columns}
        return _stand_in(sheet), _numbered(typed.batches(sheet.source, wanted))

    def _by_row(
        self, sheet: Sheet, columns: Sequence[str], batch_rows: int = _BATCH_ROWS
    ) -> tuple[Table, Iterator[pyarrow.Table]]:
        table = open_table(sheet.source, self.expected, self.encoding)

        def batches() -> Iterator[pyarrow.Table]:
            while rows := list(islice(table.rows, batch_rows)):
                texts = {c: [marked(row.cells.get(c, "")) for row in rows] for c in columns}
                numbers = numpy.array([row.number for row in rows])
                yield with_integers(pyarrow.table(texts), **{ROW: numbers})

        return replace(table, rows=iter(())), batches()


def _stand_in(sheet: Sheet) -> Table:
    return Table(sheet.source.name, list(sheet.columns), iter(()))


def _numbered(batches: Iterable[pyarrow.Table]) -> Iterator[pyarrow.Table]:
    first = 2
    for batch in batches:
        yield with_integers(batch, **{ROW: numpy.arange(first, first + len(batch))})
        first += len(batch)


def _held(table: Table, columns: Sequence[str], batches: Iterable[pyarrow.Table]) -> pyarrow.Table:
    held, size = [], 0
    for batch in batches:
        held.append(batch)
        size += batch.get_total_buffer_size()
        if size > limits.COLUMN_BYTES:
            cause = f"the columns that are read are {limits.over(limits.COLUMN_BYTES)}"
            raise UnusableInputError(table.name, f"{cause}; split it by day")
    if held:
        return pyarrow.concat_tables(held)
    kinds = [*((name, pyarrow.string()) for name in columns), (ROW, pyarrow.int64())]
    return pyarrow.Table.from_batches([], pyarrow.schema(kinds))


def _are_alike(first: tuple[Table, pyarrow.Table], other: tuple[Table, pyarrow.Table]) -> bool:
    return first[0].notation is other[0].notation and first[1].schema == other[1].schema


def _joined(held: list[tuple[Table, pyarrow.Table]]) -> Frame:
    tables, parts = zip(*held, strict=True)
    files = numpy.repeat(numpy.arange(len(parts)), [len(part) for part in parts])
    cells = pyarrow.concat_tables(parts).combine_chunks()
    return Frame(with_integers(cells, **{FILE: files}), tables)
