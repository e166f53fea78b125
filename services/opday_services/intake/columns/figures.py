"""Reads a column of MW or prices in one step. A column of floats never becomes text."""

from contextlib import suppress
from decimal import Decimal
from functools import partial
from typing import Any, get_args

import numpy
import pyarrow
from numpy.typing import NDArray

from opday_events.series import LARGEST_ENTRY
from opday_events.units import LARGEST, Quantity
from opday_events.validation import exact
from opday_services.errors import UnusableInputError
from opday_services.intake.columns.frame import Coded, Frame, has_value
from opday_services.intake.numerals import Notation, number
from opday_services.intake.tables import Row, Table

Floats = NDArray[numpy.float64]
"""NaN is an empty cell."""

_DOUBLE_ERROR = 1e-14
_OVER_ONE = 1 + _DOUBLE_ERROR
"""Lifts a half that a float holds as a little less."""
_SINGLE_ERROR = 2.0**-23
"""The relative error of a single-precision float, which a saved table may have passed through."""


def plain_floats(frame: Frame, column: str) -> Floats | None:
    """A column's numbers, if they are typed, or all written as programs write them."""
    cells, types = frame.trimmed(column), pyarrow.types
    is_plain = types.is_string(cells.type) and frame.tables[0].notation is Notation.POINT
    if is_plain or types.is_floating(cells.type) or types.is_integer(cells.type):
        with suppress(pyarrow.ArrowInvalid):
            filled = cells.drop_null().cast(pyarrow.float64())
            numbers = numpy.from_dlpack(filled.combine_chunks()) if len(filled) else numpy.zeros(0)
            if numpy.isfinite(numbers).all():
                values = numpy.full(len(frame), numpy.nan)
                values[has_value(cells)] = numbers
                return values
    return None


def floats(frame: Frame, column: str) -> Floats:
    """A column's numbers, unrounded."""
    if (values := plain_floats(frame, column)) is not None:
        return values

    def written(table: Table, row: Row) -> float:
        value = table.optional(row, column, table.number)
        return numpy.nan if value is None else float(value)

    distinct, codes = frame.distinct([column], written)
    return numpy.array(distinct, numpy.float64)[codes]


def units(frame: Frame, column: str, unit: Any) -> Floats:
    """Whole numbers of a unit's last decimal place, such as cents, which floats hold exactly.

    The error that a binary float has put on a figure is taken off. Nothing else is rounded.
    """
    values, quantity = floats(frame, column), _quantity(unit)
    scale, size = 10**quantity.places, numpy.maximum(abs(values), 1)
    with numpy.errstate(invalid="ignore", over="ignore"):
        is_exact = abs(values - values.round(quantity.places)) <= size * _DOUBLE_ERROR
        is_near = abs(values - values.round(2)) <= size * _SINGLE_ERROR
        whole = numpy.rint(numpy.where(is_near & ~is_exact, values.round(2), values) * scale)
    fits = (is_exact | is_near) & (size < float(LARGEST)) & (quantity.signed | (whole >= 0))
    for index in numpy.flatnonzero(~fits & ~numpy.isnan(values)).tolist():
        table, row = frame.row(index)
        table.value(row, column, partial(figure, unit=unit, notation=table.notation))
    result: Floats = whole
    return result


def rounded(frame: Frame, column: str, places: int, *, signed: bool = True) -> Floats:
    """Whole numbers of a decimal place, for what is measured or solved for. A half rounds outward.

    Past the third place, what a single-precision float has added is taken off first.
    """
    values = floats(frame, column)
    size = abs(values)
    with numpy.errstate(invalid="ignore", over="ignore"):
        is_plain = abs(size - size.round(places)) <= size * _DOUBLE_ERROR
        for fewer in range(3, places):
            is_near = ~is_plain & (abs(size - size.round(fewer)) <= size * _SINGLE_ERROR / 2)
            size, is_plain = numpy.where(is_near, size.round(fewer), size), is_plain | is_near
        whole: Floats = numpy.sign(values) * numpy.floor(size * 10**places * _OVER_ONE + 0.5)
    for index in numpy.flatnonzero((abs(whole) > LARGEST_ENTRY) | ((whole < 0) & (not signed)))[:1]:
        table, row = frame.row(index)
        cause = "negative" if whole[index] < 0 and not signed else "too large"
        raise UnusableInputError(table.name, f"{row.cells[column]} is {cause}", row.number, column)
    return whole


def decimals(whole: Floats, unit: Any) -> list[Decimal]:
    """The figures that `units` stand for, none of which is empty."""
    distinct, codes = numpy.unique(whole, return_inverse=True)
    places = _quantity(unit).places
    return Coded([Decimal(int(each)).scaleb(-places) for each in distinct.tolist()], codes).listed()


def figure(text: str, unit: Any, notation: Notation = Notation.POINT) -> Decimal:
    """One figure, which must fit a unit."""
    return exact(number(text, notation), _quantity(unit))


def _quantity(unit: Any) -> Quantity:
    return next(mark for mark in get_args(unit) if isinstance(mark, Quantity))
