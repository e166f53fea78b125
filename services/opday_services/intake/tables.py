"""The one reader of tables: any file, in any ordinary form, as rows of text."""

import re
from collections import Counter
from collections.abc import Callable, Collection, Iterator
from dataclasses import dataclass, field
from decimal import Decimal
from itertools import chain
from typing import NamedTuple, TypeVar

from opday_services.errors import UnusableInputError
from opday_services.intake import dates, limits, numerals
from opday_services.intake.files import delimited, headers, parquet
from opday_services.intake.files.decoding import text_lines
from opday_services.intake.files.delimited import Line
from opday_services.intake.files.sheets import MERGED
from opday_services.intake.files.sources import Source
from opday_services.intake.files.unseen.marks import UNCALCULATED
from opday_services.intake.numerals import Notation

T = TypeVar("T")
_SAMPLE_CELLS = 10_000
_FORMULA_ERROR = re.compile(r"#[¡¿]?[A-ZÀ-Þ/0_]+[!?]|#N/?[ADV]|#GETTING_DATA|#{3,}|Err:\d{3}")
"""In any of a spreadsheet's languages. A row of # is a column that was too narrow to show."""
_TOTAL = re.compile(r"(grand |sub-?)?totals?\b", re.IGNORECASE)
_SPLIT_NUMBER = re.compile(r"[-$]*[1-9]\d{0,2},\d{3}(\.\d+)?$")


class _Merged(str):
    """A number in cells that are merged down a column, in any row but their first."""


class Row(NamedTuple):
    """A row's number in its file, as a spreadsheet counts it, and its cells by column."""

    number: int
    cells: dict[str, str]


@dataclass(frozen=True)
class Table:
    """A file's columns, in lower case, and its rows, which are read as they are asked for."""

    name: str
    columns: list[str]
    rows: Iterator[Row]
    header_row: int = 1
    notation: Notation = Notation.POINT
    notices: list[str] = field(default_factory=list)
    """What the user should know of how it was read. Complete once the rows have been."""
    header: list[str] = field(default_factory=list)
    """The columns as the file spells them."""
    is_sheet: bool = False
    """If so, a cell may be merged, and is then more than its text."""
    _said: set[tuple[str, str]] = field(default_factory=set)

    def number(self, text: str) -> Decimal:
        """A number, by this file's decimal mark."""
        return numerals.number(text, self.notation)

    def column(self, *names: str) -> str:
        """The column with one of these names, whatever its spacing; or none, as an empty name."""
        wanted = set(map(headers.squashed, names))
        return next((each for each in self.columns if headers.squashed(each) in wanted), "")

    def require(self, *names: str) -> str:
        """The column with one of these names."""
        if column := self.column(*names):
            return column
        raise UnusableInputError(self.name, "the column is missing", self.header_row, names[0])

    def optional(self, row: Row, column: str, parse: Callable[[str], T]) -> T | None:
        """A cell's value, or `None` if it is empty."""
        text = row.cells.get(column)
        if not text:
            return None
        if text[0] in "#E" and _FORMULA_ERROR.fullmatch(text):
            cause = f"the cell holds a spreadsheet's error, {text}; mend its formula"
            if text == UNCALCULATED:
                cause = "the formula has no saved value; open the workbook and save it again"
            raise self._refusal(row, column, cause)
        try:
            value = parse(str(text))
        except ValueError as error:
            raise self._refusal(row, column, str(error)) from None
        if type(text) is _Merged and isinstance(value, Decimal):
            cause = "the cell is merged with the one above, so it may be each row's or their sum"
            raise self._refusal(row, column, cause)
        return value

    def notify(self, row: Row, column: str, remark: str) -> None:
        """Say something of a column, at the first row of which it is true."""
        if (column, remark) not in self._said:
            self._said.add((column, remark))
            self.notices.append(f"{self.name}, row {row.number}, column {column}: {remark}")

    def unknown(self, known: Collection[str]) -> list[str]:
        """The named columns that are not among these, each of which gets a notice."""
        unknown = [column for column in self.columns if column and column not in known]
        for column in unknown:
            self.notices.append(f"{self.name}: the column {column} is not known, and was not read")
        return unknown

    def value(self, row: Row, column: str, parse: Callable[[str], T]) -> T:
        """The value of a cell that must be filled."""
        value = self.optional(row, column, parse)
        if value is None:
            raise self.empty_cell(row, column)
        return value

    def empty_cell(self, row: Row, column: str) -> UnusableInputError:
        """The error for a cell that must be filled."""
        return self._refusal(row, column, "the cell is empty")

    def _refusal(self, row: Row, column: str, cause: str) -> UnusableInputError:
        if any(map(is_total, row.cells.values())):
            cause += "; remove a row of totals"
        elif row.number == self.header_row + 1 and not re.search(
            r"\d", "".join(row.cells.values())
        ):
            cause += "; remove a row of units, or a second row of the header"
        return UnusableInputError(self.name, cause, row.number, column)


def is_total(text: str) -> bool:
    """Whether a cell reads as the label of a row of totals."""
    return bool(_TOTAL.match(text))


def open_table(source: Source, expected: Collection[str] = (), encoding: str = "") -> Table:
    """Start to read a table.

    The `expected` columns help to find a header beneath a title, and get those names however the
    file spells them. `encoding` is the code page of any text that is not Unicode.
    """
    known = headers.spellings(expected)
    notices: list[str] = []
    if source.start().startswith(parquet.MAGIC):
        separator, lines = ",", parquet.parquet_lines(source)
    else:
        text = text_lines(source, encoding, notices)
        separator, lines = delimited.split(source.name, text, known)
    number, header = next(lines, (0, []))
    columns = named_columns(source.name, number, header, known)
    if number > 1:
        notices.append(f"{source.name}: the header is row {number}; what is above it was not read")
    if source.is_sheet:
        lines = ((at, [unmarked(cell) for cell in cells]) for at, cells in lines)
    sample = _sample(lines)
    texts = {cell for _, cells in sample for cell in cells}
    notation = numerals.notation_of(texts, separator)
    looks_european = separator == ";" or notation is Notation.COMMA
    if looks_european and (either := min(filter(dates.has_two_orders, texts), default="")):
        notices.append(f"{source.name}: dates such as {either} were read with the month first")
    for place in _unnamed(columns, sample):
        notices.append(f"{source.name}: column {place} has no name, and was not read")
    wordy = _without_numbers(len(header), sample) if separator == "," else []
    rows = _rows(source.name, header, columns, wordy, chain(sample, lines))
    return Table(source.name, columns, rows, number, notation, notices, header, source.is_sheet)


def named_columns(file: str, row: int, header: list[str], known: dict[str, str]) -> list[str]:
    """A header's columns, of which there must be some, and no two alike."""
    columns = headers.column_names(header, known)
    if not columns:
        raise UnusableInputError(file, "the file is empty; it needs a header row")
    for column, count in Counter(columns).items():
        if column and count > 1:
            raise UnusableInputError(file, "the column appears twice", row, column)
    return columns


def marked(cell: str) -> str:
    """A cell as plain text, which shows whether it is merged."""
    return MERGED + cell if type(cell) is _Merged else cell


def unmarked(cell: str) -> str:
    """The cell that such text stands for."""
    return _Merged(cell[1:]) if cell.startswith(MERGED) else cell


def _sample(lines: Iterator[Line]) -> list[Line]:
    sample, cells, characters = [], 0, 0
    for line in lines:
        sample.append(line)
        cells, characters = cells + len(line[1]), characters + sum(map(len, line[1]))
        if cells >= _SAMPLE_CELLS or characters >= limits.ROW_CHARACTERS:
            break
    return sample


def _unnamed(columns: list[str], sample: list[Line]) -> list[int]:
    """The places, from 1, of the columns that have cells and no name."""
    filled = {place for _, cells in sample for place, cell in enumerate(cells, 1) if cell}
    return [place for place, name in enumerate(columns, 1) if not name and place in filled]


def _without_numbers(width: int, sample: list[Line]) -> list[int]:
    """The columns after the first that have no number in the rows as wide as the header."""
    even = zip(*(cells for _, cells in sample if len(cells) == width), strict=True)
    return [at for at, cells in enumerate(even) if at and not any(c[:1].isdigit() for c in cells)]


def _rows(
    name: str, header: list[str], columns: list[str], wordy: list[int], lines: Iterator[Line]
) -> Iterator[Row]:
    width = len(columns)
    for number, cells in lines:
        if len(cells) > width:
            # An unquoted 1,200 pushes the cells after it along, unseen if the last is empty.
            pairs = (",".join(cells[at - 1 : at + 1]) for at in wordy if len(cells) > len(header))
            if any(cells[width:]) or any(map(_SPLIT_NUMBER.fullmatch, pairs)):
                cause = f"the row has {len(cells)} cells, and the header {width}"
                cause += "; a cell with a separator in it needs quotation marks"
                raise UnusableInputError(name, cause, number, str(width + 1))
        if width == 1 or cells != header:  # files that were joined end to end repeat the header
            yield Row(number, dict(zip(columns, cells, strict=False)))
