"""The marks of an `.xlsx` or `.xlsm` workbook (ECMA-376)."""

import re
from collections.abc import Callable, Iterator
from io import BytesIO
from xml.etree.ElementTree import Element, fromstring, iterparse
from zipfile import ZipFile

from opday_services.intake.files.unseen.marks import UNCALCULATED, Marks, Place, is_percentage

_ERROR_OR_FORMULA = re.compile(rb"""t=["']e["']|<(?:\w+:)?f[\s/>]""")
_REFERENCE = re.compile(r"([A-Z]+)(\d+)")


def sheet_marks(archive: ZipFile) -> Iterator[Marks]:
    """Each sheet's, in order."""
    names = {name.lower(): name for name in archive.namelist()}

    def part(name: str) -> bytes:
        return archive.read(names[f"xl/{name.lower().lstrip('/').removeprefix('xl/')}"])

    book = fromstring(part("workbook.xml"))
    links = fromstring(part("_rels/workbook.xml.rels"))
    targets = {link.get("Id"): link.get("Target", "") for link in links}
    percentages = _percentage_styles(part) if "xl/styles.xml" in names else set()
    # A program that cannot calculate saves each formula as 0, and asks Excel to do so on opening.
    is_stale = any(
        each.get("fullCalcOnLoad") in ("1", "true") for each in book.iterfind("{*}calcPr")
    )
    for sheet in book.iterfind("{*}sheets/{*}sheet"):
        link = next(value for key, value in sheet.items() if key.endswith("}id"))
        yield _marks(part(targets[link]), percentages, is_stale)


def _percentage_styles(part: Callable[[str], bytes]) -> set[str]:
    styles = fromstring(part("styles.xml"))
    codes = {
        int(each.get("numFmtId", 0)): each.get("formatCode", "")
        for each in styles.iterfind("{*}numFmts/{*}numFmt")
    }
    formats = (int(each.get("numFmtId", 0)) for each in styles.iterfind("{*}cellXfs/{*}xf"))
    return {str(style) for style, each in enumerate(formats) if is_percentage(each, codes)}


def _marks(sheet: bytes, percentages: set[str], is_stale: bool) -> Marks:
    marks = Marks()
    for place, cell in _cells(sheet) if percentages or _ERROR_OR_FORMULA.search(sheet) else ():
        kind, value = cell.get("t"), cell.findtext("{*}v")
        lacks_value = not value and kind not in ("str", "inlineStr")
        if kind == "e":
            marks.errors[place] = value or UNCALCULATED
        elif cell.find("{*}f") is not None and (lacks_value or (is_stale and value == "0")):
            marks.errors[place] = UNCALCULATED
        elif cell.get("s", "0") in percentages:
            marks.percentages.add(place)
    return marks


def _cells(sheet: bytes) -> Iterator[tuple[Place, Element]]:
    """A row or a cell that does not say where it is follows the one before."""
    row = -1
    for _, element in iterparse(BytesIO(sheet)):
        if element.tag.rpartition("}")[2] == "row":
            row, column = int(element.get("r", row + 2)) - 1, -1
            for cell in element:
                match = _REFERENCE.fullmatch(cell.get("r", "").upper())
                row, column = (int(match[2]) - 1, _column(match[1])) if match else (row, column + 1)
                yield (row, column), cell
            element.clear()


def _column(letters: str) -> int:
    number = 0
    for letter in letters:
        number = 26 * number + ord(letter) - ord("A") + 1
    return number - 1
