"""Has Arrow parse CSV as programs write it: ASCII, with commas, and a row on every line."""

import codecs
from collections.abc import Iterator, Sequence
from functools import partial

import numpy
import pyarrow
import pyarrow.compute
import pyarrow.csv

from opday_services.intake import limits
from opday_services.intake.columns.frame import ROW, with_integers
from opday_services.intake.columns.sieve import Sieve
from opday_services.intake.files.sources import Source, reading

_BLOCK_BYTES = 8 * limits.MEGABYTE


class NotPlainError(Exception):
    """The text needs the reader of rows, which knows every form and can say what is wrong."""


def first_line(source: Source) -> bytes:
    """What is the header if the text is plain."""
    with reading(source.name), source.open() as file:
        return file.readline(limits.ROW_CHARACTERS).removeprefix(codecs.BOM_UTF8).rstrip(b"\r\n")


def blocks(
    source: Source, width: int, wanted: dict[str, int], sieve: Sieve | None
) -> Iterator[pyarrow.Table]:
    """The lines after the first: their ROW, and the text of the columns at these places."""
    places = list(map(str, wanted.values()))
    parse = partial(
        pyarrow.csv.read_csv,
        read_options=pyarrow.csv.ReadOptions(
            column_names=list(map(str, range(width))),
            block_size=2 * _BLOCK_BYTES,
            use_threads=False,
        ),
        parse_options=pyarrow.csv.ParseOptions(ignore_empty_lines=False),
        convert_options=pyarrow.csv.ConvertOptions(
            include_columns=places, column_types=dict.fromkeys(places, pyarrow.string())
        ),
    )
    with reading(source.name), source.open() as file:
        header = file.readline(limits.ROW_CHARACTERS).removeprefix(codecs.BOM_UTF8).rstrip()
        first = 2
        while block := file.read(min(source.size, _BLOCK_BYTES)):
            block += file.readline(limits.ROW_CHARACTERS)
            block, kept, count = (sieve and sieve.applied(block, wanted)) or (block, None, 0)
            if not block.isascii() or b"\x1a" in block:
                raise NotPlainError
            try:
                cells = parse(pyarrow.BufferReader(block))
            except pyarrow.ArrowInvalid:
                raise NotPlainError from None
            if header in block or (b'"' in block and _is_oddly_quoted(block, cells.columns)):
                raise NotPlainError
            rows = first + (numpy.arange(len(cells)) if kept is None else kept)
            if len(rows) != len(cells):
                raise NotPlainError
            first += count or len(cells)
            yield with_integers(cells.rename_columns(list(wanted)), **{ROW: rows})


def _is_oddly_quoted(block: bytes, columns: Sequence[pyarrow.ChunkedArray]) -> bool:
    """Arrow forgives an open quote. A quoted comma may be a decimal mark."""
    compute = pyarrow.compute
    found = (compute.any(compute.match_substring_regex(each, '[",]')) for each in columns)
    lines = block.count(b"\n") + (not block.endswith(b"\n"))
    is_uneven = block.count(b'"') % 2 == 1 or lines != len(columns[0])
    return is_uneven or any(each.as_py() for each in found)
