"""Groups a long file's rows into a series for each subject and day, without a loop over rows."""

from collections.abc import Callable, Iterator, Mapping
from datetime import date
from itertools import pairwise
from typing import Any

import numpy

from opday_events.series import LARGEST_ENTRY, Series
from opday_events.validation import InvalidFactError
from opday_services.errors import UnusableInputError
from opday_services.intake.columns.figures import Floats
from opday_services.intake.columns.frame import FILE, Coded, Integers
from opday_services.intake.importing.extract import DAY, SECOND, Extract, Found, Subject, conflict


def series(
    extract: Extract,
    kind: type[Series],
    blamed: str,
    subject: Subject,
    arrays: Mapping[str, Floats],
    *,
    adds: bool = False,
) -> Iterator[Found]:
    """`arrays` are in whole `units`. A subject's rows for one time must agree.

    If it `adds`, those that are in one file are parts of a whole instead.
    """
    if not len(extract):
        return
    days, issued = extract.integers(DAY), extract.issued()
    seconds = extract.integers(SECOND)
    keys = [days, *map(_by_value, (issued, *subject.values())), extract.integers(FILE) * adds]
    order = numpy.lexsort([seconds, *keys])
    starts_series = numpy.diff(numpy.stack(keys)[:, order], prepend=-1).astype(bool).sum(0) > 0
    starts = numpy.flatnonzero(starts_series | (numpy.diff(seconds[order], prepend=-1) != 0))
    if adds and len(starts) < len(order):
        table, row = extract.row(numpy.delete(order, starts).min())
        extract.notify(f"{table.name}, row {row.number}: rows that have one key were added up")
    combine = _sums if adds else _agreed
    entries = {n: combine(extract, blamed, own, order, starts) for n, own in arrays.items()}
    listed = {name: _integers(extract, blamed, own, order[starts]) for name, own in entries.items()}
    listed["seconds"] = seconds[order[starts]].tolist()
    make: Callable[..., Series] = kind
    bounds = [*numpy.flatnonzero(starts_series[starts]).tolist(), len(starts)]
    for start, end in pairwise(bounds):
        first = order[starts[start]]
        fields = {name: own.values[own.codes[first]] for name, own in subject.items()}
        parts = {name: tuple(own[start:end]) for name, own in listed.items()}
        fields |= {name: own for name, own in parts.items() if own.count(None) < len(own)}
        file, number = extract.place(first)
        try:
            fact = make(day=date.fromordinal(days[first]), **fields)
        except InvalidFactError as error:
            raise UnusableInputError(file, error.cause, number, blamed) from None
        yield Found(fact, file, number, blamed, issued.values[issued.codes[first]])


def _by_value(column: Coded[Any]) -> Integers:
    """Two spellings of one value have one code."""
    codes: dict[object, int] = {}
    return numpy.array([codes.setdefault(each, len(codes)) for each in column.values])[column.codes]


def _sums(_: Extract, __: str, values: Floats, order: Integers, starts: Integers) -> Floats:
    return numpy.add.reduceat(values[order], starts)


def _agreed(
    extract: Extract, blamed: str, values: Floats, order: Integers, starts: Integers
) -> Floats:
    low, high = (pick.reduceat(values[order], starts) for pick in (numpy.fmin, numpy.fmax))
    for entry in numpy.flatnonzero(low < high)[:1]:
        rows = numpy.split(order, starts[1:])[entry]
        first, other = sorted(rows[[numpy.nanargmin(values[rows]), numpy.nanargmax(values[rows])]])
        raise conflict(*extract.place(first), *extract.place(other), blamed)
    agreed: Floats = low
    return agreed


def _integers(extract: Extract, blamed: str, values: Floats, rows: Integers) -> list[Any]:
    for index in rows[abs(values) > LARGEST_ENTRY][:1]:
        file, number = extract.place(index)
        raise UnusableInputError(file, "the figure is too large", number, blamed)
    whole = numpy.nan_to_num(values).astype(numpy.int64).astype(object)
    whole[numpy.isnan(values)] = None
    return list(whole)
