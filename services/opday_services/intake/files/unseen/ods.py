"""The marks of an `.ods` workbook (OpenDocument 1.3)."""

from collections.abc import Iterator
from itertools import product
from xml.etree.ElementTree import Element, iterparse
from zipfile import ZipFile

from opday_services.intake.files.unseen.marks import UNCALCULATED, Marks

_TABLE = "{urn:oasis:names:tc:opendocument:xmlns:table:1.0}"
_TYPE = "{urn:oasis:names:tc:opendocument:xmlns:office:1.0}value-type"
_CALC_TYPE = "{urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0}value-type"


def sheet_marks(archive: ZipFile) -> Iterator[Marks]:
    """Each sheet's, in order."""
    marks, row = Marks(), 0
    for _, element in iterparse(archive.open("content.xml")):
        if element.tag == f"{_TABLE}table-row":
            rows = range(row, row + _count(element, "rows-repeated"))
            _mark_rows(marks, element, rows)
            row = rows.stop
            element.clear()
        elif element.tag == f"{_TABLE}table":
            yield marks
            marks, row = Marks(), 0


def _mark_rows(marks: Marks, cells: Element, rows: range) -> None:
    column = 0
    for cell in cells:
        columns = range(column, column + _count(cell, "columns-repeated"))
        if error := _error(cell):
            marks.errors |= dict.fromkeys(product(rows, columns), error)
        elif cell.get(_TYPE) == "percentage":
            marks.percentages.update(product(rows, columns))
        if (height := _count(cell, "rows-spanned")) > 1:
            marks.merged += [((rows[0], each), (rows[0] + height - 1, each)) for each in columns]
        column = columns.stop


def _error(cell: Element) -> str:
    """The standard has no type for an error: programs save one as no text, or as the number 0."""
    is_error = "error" in (cell.get(_TYPE), cell.get(_CALC_TYPE))
    if not is_error and cell.get(f"{_TABLE}formula") is None:
        return ""
    shown = "".join(text for line in cell.iterfind("{*}p") for text in line.itertext())
    if is_error or (shown.startswith(("#", "Err:")) and shown.strip("#")):
        return shown or UNCALCULATED
    return "" if cell.get(_TYPE) or cell.find("{*}p") is not None else UNCALCULATED


def _count(element: Element, what: str) -> int:
    return int(element.get(f"{_TABLE}number-{what}", 1))
