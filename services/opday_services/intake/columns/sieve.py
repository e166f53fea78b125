"""Drops the unwanted lines of a wide file by their first few cells, before they are parsed."""

from collections.abc import Callable
from typing import NamedTuple

import numpy
import pyarrow
import pyarrow.compute

from opday_services.intake.columns.frame import Coded, Integers, numbered, taken

_HEAD_BYTES = 96


class Sieve(NamedTuple):
    """Lets by the rows whose `key` is wanted, and the first row at each of the `times`.

    It only saves work: it lets by whatever it is unsure of.
    """

    key: str
    is_wanted: Callable[[str], bool]
    times: tuple[str, ...]

    def applied(self, block: bytes, places: dict[str, int]) -> tuple[bytes, Integers, int] | None:
        """The lines that get by, their places, and the count of all; or none, if it cannot tell."""
        ends = numpy.flatnonzero(numpy.frombuffer(block, numpy.uint8) == ord("\n")) + 1
        bounds = numpy.concatenate([[0], ends[ends < len(block)], [len(block)]])
        cells = _first_cells(block, bounds, 1 + max(places[c] for c in (self.key, *self.times)))
        if cells is None:
            return None
        keys = cells[places[self.key]]
        is_kept = Coded([*map(self.is_wanted, keys.values)], keys.codes).mask()
        for name in self.times:
            is_kept |= numpy.diff(cells[places[name]].codes, prepend=-1) != 0
        kept = numpy.flatnonzero(is_kept)
        spans = map(slice, bounds[kept].tolist(), bounds[kept + 1].tolist())
        return b"".join(map(block.__getitem__, spans)), kept, len(is_kept)


def _first_cells(block: bytes, bounds: Integers, count: int) -> list[Coded[str]] | None:
    """The first columns, if every line has them in its first few bytes, in printable ASCII."""
    compute, buffers = pyarrow.compute, [None, *map(pyarrow.py_buffer, (bounds, block))]
    lines = pyarrow.Array.from_buffers(pyarrow.large_binary(), len(bounds) - 1, buffers)
    heads = compute.split_pattern(
        compute.binary_slice(lines, 0, _HEAD_BYTES), ",", max_splits=count
    )
    cells = heads.flatten()
    if len(cells) != len(lines) * (count + 1):
        return None
    columns = []
    for place in range(count):
        distinct, codes = numbered(taken(cells, numpy.arange(place, len(cells), count + 1)))
        texts = [each.decode("latin-1") for each in distinct.to_pylist()]
        if not all(map(_is_whole_cell, texts)):
            return None
        columns.append(Coded([each.strip('"').strip() for each in texts], codes))
    return columns


def _is_whole_cell(text: str) -> bool:
    is_quoted = len(text) > 1 and text[0] == text[-1] == '"'
    return text.isascii() and text.isprintable() and text.count('"') == 2 * is_quoted
