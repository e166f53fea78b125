"""Reads another party's statement from the JSON that `opday report statement` prints."""

import json

from opday_services.errors import UnusableInputError
from opday_services.intake.files.sources import Source, reading
from opday_services.intake.tables import Row, Table


def is_json(source: Source) -> bool:
    """Whether a file starts as a list of objects does."""
    with reading(source.name), source.open() as file:
        text = file.read(256).decode(json.detect_encoding(source.start()), "ignore")
    return "".join(text.split()).startswith(("[{", "[]"))


def json_table(source: Source) -> Table:
    """Each object is a row, counted from 1. Numbers stay as they are written, and so exact."""
    with reading(source.name), source.open() as file:
        try:
            objects = json.load(file, parse_float=str, parse_int=str, parse_constant=str)
        except RecursionError:
            raise UnusableInputError(source.name, "its JSON is nested too deeply") from None
    rows = [_row(source, number, each) for number, each in enumerate(objects, 1)]
    if not rows:
        raise UnusableInputError(source.name, "its list has no rows")
    columns = dict.fromkeys(column for row in rows for column in row.cells)
    return Table(source.name, list(columns), iter(rows))


def _row(source: Source, number: int, found: object) -> Row:
    if not isinstance(found, dict):
        raise UnusableInputError(source.name, "a row has to be an object", number)
    for column, cell in found.items():
        if not isinstance(cell, str | None):
            cause = "a cell has to be text, a number or null"
            raise UnusableInputError(source.name, cause, number, column)
    return Row(number, {column: cell or "" for column, cell in found.items()})
