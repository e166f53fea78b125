"""A quantity at every two seconds of a day, with its gaps."""

from collections.abc import Iterable
from dataclasses import dataclass
from datetime import date
from fractions import Fraction

import numpy as np
from numpy.typing import NDArray

from opday_events.market_time import seconds_in

STEP = 2
"""The seconds from one point of the grid to the next (6.10.4.4)."""

Integers = NDArray[np.int64]
Mask = NDArray[np.bool_]


def point(second: int) -> int:
    """The first point of the grid at or after a second."""
    return -(-second // STEP)


def points_in(day: date) -> int:
    """The length of a day's grid."""
    return seconds_in(day) // STEP


@dataclass(frozen=True, eq=False)
class Series:
    """Whole numbers, so that sums are exact and the same on every machine.

    Where a point is not `valid` its value is unknown. It is stored as zero so that sums leave it
    out, and whatever is computed from it is not valid either.
    """

    values: Integers
    valid: Mask

    @classmethod
    def where(cls, valid: Mask, values: Integers) -> "Series":
        """These values, with gaps wherever they are not valid."""
        return cls(values if valid.all() else values * valid, valid)

    @classmethod
    def known(cls, values: Integers) -> "Series":
        """A series with no gaps."""
        return cls(values, np.ones(len(values), np.bool_))

    @classmethod
    def zero(cls, points: int) -> "Series":
        """What is known to be nothing."""
        return cls.known(np.zeros(points, np.int64))

    @classmethod
    def gap(cls, points: int) -> "Series":
        """What is not known at all."""
        return cls(np.zeros(points, np.int64), np.zeros(points, np.bool_))

    @classmethod
    def total(cls, parts: Iterable["Series"], points: int) -> "Series":
        """The sum, where every part is known."""
        values, valid = np.zeros(points, np.int64), np.ones(points, np.bool_)
        for part in parts:
            values += part.values
            valid &= part.valid
        return cls.where(valid, values)

    def __add__(self, other: "Series") -> "Series":
        return Series.where(self.valid & other.valid, self.values + other.values)

    def __sub__(self, other: "Series") -> "Series":
        return Series.where(self.valid & other.valid, self.values - other.values)

    def at(self, second: int) -> int | None:
        """The value at a second, if it is in the series and known."""
        place = second // STEP
        known = 0 <= place < len(self.valid) and self.valid[place]
        return int(self.values[place]) if known else None

    def between(self, start: int, end: int) -> "Series":
        """The points from one second up to another."""
        part = slice(max(0, point(start)), max(0, point(end)))
        return Series(self.values[part], self.valid[part])

    def sums(self, seconds: int) -> tuple[Integers, Integers]:
        """For each window of so many seconds, the sum of its valid points, and their number."""
        shape = (-1, seconds // STEP)
        counts = self.valid.reshape(shape).sum(axis=1, dtype=np.int64)
        return self.values.reshape(shape).sum(axis=1), counts

    def mean(self, start: int, end: int) -> Fraction | None:
        """The mean of the valid points from one second up to another, if there are any."""
        part = self.between(start, end)
        count = int(np.count_nonzero(part.valid))
        return Fraction(int(part.values.sum()), count) if count else None


def whole(values: NDArray[np.float64]) -> Integers:
    """Round to the nearest whole number, half to even.

    The floats must come from element-wise addition, multiplication and division alone, which
    IEEE 754 fixes to the bit.
    """
    return np.rint(values).astype(np.int64)
