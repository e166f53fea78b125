"""Groups a long table's rows into the arrays of series, without a loop over rows."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from itertools import pairwise
from typing import Any

import numpy

from opday_services.intake.columns.figures import Floats
from opday_services.intake.columns.frame import Coded, Integers

Entries = Floats | Coded[Any]
"""A column of whole numbers, or of such as statuses. NaN and `None` are empty cells."""
Refusal = Callable[[str, int, int], Exception]
"""Makes the error for an array in which two rows, of one subject and time, differ."""


class Groups:
    """Rows with the same `keys` are one subject's, and it has an entry for each of its seconds."""

    def __init__(self, keys: Sequence[Integers], seconds: Integers) -> None:
        self._order = numpy.lexsort([seconds, *keys])
        is_first = numpy.zeros(len(seconds), bool)
        for key in keys:
            is_first |= numpy.diff(key[self._order], prepend=-1) != 0
        seconds = seconds[self._order]
        self._starts = numpy.flatnonzero(is_first | (numpy.diff(seconds, prepend=-1) != 0))
        self._seconds = seconds[self._starts]
        self._bounds = numpy.flatnonzero(is_first[self._starts])
        self._firsts = numpy.minimum.reduceat(self._order, numpy.flatnonzero(is_first))

    @property
    def repeats(self) -> Integers:
        """The rows whose subject and time an earlier row has."""
        return numpy.delete(self._order, self._starts)

    def arrays(
        self, columns: Mapping[str, Entries], refusal: Refusal | None
    ) -> Iterator[tuple[int, dict[str, tuple[Any, ...]]]]:
        """Each subject's first row, and its `seconds` and arrays, less those that are empty.

        With no `refusal`, the rows of one subject and time are added up.
        """
        entries = {name: self._combined(name, each, refusal) for name, each in columns.items()}
        times: dict[tuple[int, ...], tuple[int, ...]] = {}  # subjects share one copy of them
        spans = pairwise([*self._bounds.tolist(), len(self._starts)])
        for first, (start, end) in zip(self._firsts.tolist(), spans, strict=True):
            own = {name: _listed(each[start:end], columns[name]) for name, each in entries.items()}
            filled = {name: each for name, each in own.items() if each}
            seconds = tuple(self._seconds[start:end].tolist())
            yield first, {"seconds": times.setdefault(seconds, seconds), **filled}

    def _combined(self, name: str, column: Entries, refusal: Refusal | None) -> Floats:
        values = _numbers(column)[self._order]
        if len(self._starts) == len(values):
            return values
        if refusal is None:
            return numpy.add.reduceat(values, self._starts)
        low, high = (pick.reduceat(values, self._starts) for pick in (numpy.fmin, numpy.fmax))
        for entry in numpy.flatnonzero(low < high)[:1]:
            span = slice(*[*self._starts[entry : entry + 2], None][:2])
            ends = [numpy.nanargmin(values[span]), numpy.nanargmax(values[span])]
            raise refusal(name, *sorted(self._order[span][ends].tolist()))
        agreed: Floats = low
        return agreed


def by_value(column: Coded[Any]) -> Integers:
    """Each row's code, such that two spellings of one value have one."""
    codes: dict[object, int] = {}
    firsts = [codes.setdefault(each, code) for code, each in enumerate(column.values)]
    return numpy.array(firsts, numpy.int64)[column.codes]


def _numbers(column: Entries) -> Floats:
    if not isinstance(column, Coded):
        return column
    is_empty = numpy.array([each is None for each in column.values])[column.codes]
    return numpy.where(is_empty, numpy.nan, by_value(column))


def _listed(values: Floats, column: Entries) -> tuple[Any, ...]:
    is_empty = numpy.isnan(values)
    if is_empty.all():
        return ()
    entries = numpy.where(is_empty, 0, values).astype(numpy.int64).tolist()
    if isinstance(column, Coded):
        entries = list(map(column.values.__getitem__, entries))
    for place in is_empty.nonzero()[0].tolist():
        entries[place] = None
    return tuple(entries)
