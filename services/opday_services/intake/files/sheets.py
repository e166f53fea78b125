"""A sheet's cells as the text that a person sees in them."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from datetime import datetime, time, timedelta
from decimal import Decimal
from itertools import zip_longest

from opday_services.intake.files.unseen.marks import Marks

MERGED = "\ufdd0"
"""A noncharacter, put before a number that a cell has only by being merged with the one above."""
_SPAN = re.compile(r"PT(\d\d)H(\d\d)M(\d\d)S", re.ASCII)
"""How 24:00 comes from an `.ods`."""


def cell_text(value: object) -> str:
    """A typed cell as a person would write it. Times are to the second, because Excel's drift."""
    if isinstance(value, float):
        return repr(value).removesuffix(".0")
    if isinstance(value, datetime):
        return str((value + timedelta(milliseconds=500)).replace(microsecond=0, fold=value.fold))
    if isinstance(value, str) and (span := _SPAN.fullmatch(value)):
        return ":".join(span.groups())
    if isinstance(value, time):
        value = timedelta(0, value.second, value.microsecond, 0, value.minute, value.hour)
    if isinstance(value, timedelta):
        minutes, seconds = divmod(round(value.total_seconds()), 60)
        return f"{minutes // 60:02}:{minutes % 60:02}:{seconds:02}"
    return "" if value is None else str(value)


def shown_rows(
    rows: Iterable[Sequence[object]], first_column: int, marks: Marks
) -> Iterator[list[str]]:
    """Rows from A1 on. Cells that are merged down a column give their value to each filled row."""
    errors: dict[int, dict[int, str]] = defaultdict(dict)
    for (row, column), text in marks.errors.items():
        errors[row][column] = text
    merges: dict[int, dict[int, int]] = defaultdict(dict)
    for (top, column), (bottom, _) in marks.merged:
        merges[top][column] = bottom
    above: dict[int, tuple[int, str]] = {}
    for row, (values, _) in enumerate(zip_longest(rows, range(max(errors, default=-1) + 1))):
        cells = dict(enumerate(values or (), first_column))
        texts = {
            column: _percentage(value) if (row, column) in marks.percentages else cell_text(value)
            for column, value in cells.items()
        } | errors.get(row, {})
        if any(texts.values()):
            texts |= {column: text for column, (bottom, text) in above.items() if row <= bottom}
        for column, bottom in merges.get(row, {}).items():
            is_number = type(cells.get(column)) in (int, float)
            above[column] = bottom, MERGED * is_number + texts.get(column, "")
        yield [texts.get(column, "") for column in range(max(texts, default=-1) + 1)]


def _percentage(value: object) -> str:
    if type(value) not in (int, float):
        return cell_text(value)
    return f"{Decimal(cell_text(value)).scaleb(2):f}%"
