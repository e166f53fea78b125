"""The JSON of ERCOT's Public API: a report's columns are its `fields`, and its rows its `data`."""

from collections.abc import Iterator
from typing import Any

from opday_services.intake.files.documents import as_table, json_tree
from opday_services.intake.files.sources import Source


def tables(source: Source, notices: list[str]) -> list[Source]:
    """The one table in a response, in a list of its pages, or in a list of records."""
    tree = json_tree(source)
    pages = tree if isinstance(tree, list) else [tree]
    if not all(isinstance(each, dict) for each in pages):
        raise ValueError("it is no object, nor a list of them")
    if isinstance(tree, list) and "data" not in pages[0]:
        pages = [{"data": tree}]
    header = _header(pages[0])
    if any(_header(page) != header for page in pages):
        raise ValueError("its pages have different fields")
    totals = (page["_meta"].get("totalPages") for page in pages if type(page.get("_meta")) is dict)
    if (total := str(next(totals, ""))).isdecimal() and total not in ("0", str(len(pages))):
        notices.append(f"The API's answer has {total[:9]} pages: see that you import them all.")
    rows = (row for page in pages for row in page["data"])
    return [as_table(source.name, header, _cells(header, rows))]


def _header(page: dict[str, Any]) -> list[str]:
    fields, rows = page.get("fields"), page.get("data")
    if not isinstance(rows, list):
        raise ValueError('it has no list of rows named "data"')
    if not fields and rows and all(isinstance(row, dict) for row in rows):
        return list(dict.fromkeys(name for row in rows for name in row))
    listed = fields if isinstance(fields, list) else []
    names = [each.get("name") if isinstance(each, dict) else each for each in listed]
    if not names or not all(isinstance(name, str) for name in names):
        raise ValueError('it has no list of named "fields"')
    return list(map(str, names))


def _cells(header: list[str], rows: Iterator[Any]) -> Iterator[list[Any]]:
    """Rows are numbered as they would be under a header."""
    names = set(header)
    for number, row in enumerate(rows, 2):
        is_record = isinstance(row, dict) and names.issuperset(row)
        cells = list(map(row.get, header)) if is_record else row
        if not isinstance(cells, list) or len(cells) != len(header):
            raise ValueError(f"row {number} does not have the {len(header)} fields")
        if any(isinstance(cell, list | dict) for cell in cells):
            raise ValueError(f"row {number} has a list or an object where a value should be")
        yield cells
