"""Writes rows as a table, as CSV or as JSON."""

import csv
import io
from decimal import Decimal
from typing import TextIO

import msgspec

from opday_services.reports.report import Cell, Rows

_FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r")


def write(table: Rows, style: str, out: TextIO) -> None:
    """Write rows in one of the styles `table`, `csv` and `json`."""
    {"table": _aligned, "csv": _csv, "json": _json}[style](table, out)


def as_csv(table: Rows) -> str:
    """Rows as a command prints them with `--format csv`."""
    out = io.StringIO()
    _csv(table, out)
    return out.getvalue()


def text(cell: Cell) -> str:
    """A cell as people read it. Numbers are exact, and never in scientific notation."""
    if isinstance(cell, bool):
        return "Y" if cell else "N"
    return "" if cell is None else f"{cell:f}" if isinstance(cell, Decimal) else str(cell)


def _aligned(table: Rows, out: TextIO) -> None:
    cells = [table.columns, *([text(cell) for cell in row] for row in table.rows)]
    widths = [max(map(len, column)) for column in zip(*cells, strict=True)]
    numeric = [
        any(type(row[index]) in (int, Decimal) for row in table.rows)
        for index in range(len(widths))
    ]
    for row in cells:
        padded = (
            cell.rjust(width) if right else cell.ljust(width)
            for cell, width, right in zip(row, widths, numeric, strict=True)
        )
        out.write("  ".join(padded).rstrip() + "\n")


def _csv(table: Rows, out: TextIO) -> None:
    writer = csv.writer(out, lineterminator="\n")
    writer.writerow(table.columns)
    for row in table.rows:
        writer.writerow(guarded(cell) if isinstance(cell, str) else text(cell) for cell in row)


def guarded(name: str) -> str:
    """Put an apostrophe before text that a spreadsheet would run as a formula."""
    return f"'{name}" if name.lstrip("' ").startswith(_FORMULA_STARTS) else name


def unguarded(cell: str) -> str:
    """The text that `guarded` was given."""
    return cell[1:] if cell == guarded(cell[1:]) != cell[1:] else cell


def _json(table: Rows, out: TextIO) -> None:
    lines = (msgspec.json.encode(each).decode() for each in objects(table))
    out.write("[\n" + ",\n".join(lines) + "\n]\n" if table.rows else "[]\n")


def objects(table: Rows) -> list[dict[str, str | int | None]]:
    """Rows as JSON objects. Quantities are strings, so that no reader rounds them."""
    return [
        {
            column: cell if cell is None or type(cell) is int else text(cell)
            for column, cell in zip(table.columns, row, strict=True)
        }
        for row in table.rows
    ]
