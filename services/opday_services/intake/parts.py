"""One table may come in parts: several sheets of a workbook, or several files in a zip."""

from collections.abc import Callable, Collection, Iterable, Iterator, Mapping
from functools import partial
from pathlib import Path
from typing import NamedTuple

from opday_services.errors import UnusableInputError
from opday_services.intake import limits
from opday_services.intake.files import parquet
from opday_services.intake.files.sources import Source, reading
from opday_services.intake.tables import Table, open_table


class Shape(NamedTuple):
    """A table's columns, and those that it must have."""

    columns: Collection[str]
    required: Collection[str]

    def fits(self, part: Source, encoding: str) -> bool:
        """One that lacks a column or so does, so that it is refused and not passed over."""
        if part.is_document or not part.size:
            return False
        columns = open_table(part, self.columns, encoding).columns
        return 2 * len(set(self.required).intersection(columns)) > len(self.required)

    def tables(self, parts: Iterable[Source], encoding: str, notices: list[str]) -> Iterator[Table]:
        """Open each part in turn, and keep its notices once it has been read."""
        for part in parts:
            table = open_table(part, self.columns, encoding)
            yield table
            notices += table.notices


def chosen(
    file: Path, parts: list[Source], is_part: Callable[[Source], bool], notices: list[str]
) -> list[Source]:
    """A file's only part, or those of its several that belong to the table."""
    own = [part for part in parts if len(parts) == 1 or is_part(part)]
    if not own:
        raise UnusableInputError(file, "no sheet or file in it has this table")
    taken = set(own)
    notices += [f"{p.name} is not this table, and was not read" for p in parts if p not in taken]
    return own


def check_held(files: Mapping[Path, list[Source]]) -> None:
    """Refuse tables that are too large to hold together, without reading a row of them."""
    room = limits.HELD_FACTS
    for file, parts in files.items():
        if sum(part.size for part in parts) > limits.HELD_BYTES:
            cause = f"the table is {limits.over(limits.HELD_BYTES)}; split it by day"
            raise UnusableInputError(file, cause)
        for part in parts:
            room -= _row_count(part)
            if room < 0:
                cause = f"at most {limits.HELD_FACTS:,} rows are read at once; split them by day"
                raise UnusableInputError(part.name, cause)


def _row_count(part: Source) -> int:
    """In text, the lines after the first, whatever they end with."""
    if part.start().startswith(parquet.MAGIC):
        return parquet.row_count(part)
    feeds = returns = 0
    with reading(part.name), part.open() as file:
        for block in iter(partial(file.read, limits.MEGABYTE), b""):
            feeds, returns = feeds + block.count(b"\n"), returns + block.count(b"\r")
    return max(feeds, returns, 1) - 1
