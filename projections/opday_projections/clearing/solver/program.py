"""A sparse linear programme, of many small groups of rows and a few rows that join them."""

from collections.abc import Iterable, Sequence
from itertools import chain
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from opday_projections.engine.linear.program import Mask, Vector

Places = NDArray[np.intp]

SHARED = -1
"""The group of a row that joins the others."""
NO_MW = 1e-5
NO_PRICE = 1e-6
"""Smaller MW and prices than these count as none."""


class Row(NamedTuple):
    """SUM coefficient * column is at most `bound`, or is `equal` to it.

    `eased` is how the bound moves when less is needed, which picks among equal sets of prices.
    """

    name: str
    terms: dict[int, float]
    bound: float
    equal: bool = False
    eased: float = 0.0


def ones(columns: Iterable[int]) -> dict[int, float]:
    """The terms of a plain sum."""
    return dict.fromkeys(columns, 1.0)


class SparseProgram(NamedTuple):
    """Minimise `cost @ x`, for `0 <= x <= width`, within the rows.

    `row`, `column` and `value` list the matrix's entries, row by row. Products with it add in that
    order, one entry at a time, so that they come to the same bits on any machine.
    """

    cost: Vector
    width: Vector
    row: Places
    column: Places
    value: Vector
    bound: Vector
    equal: Mask
    eased: Vector
    group: Places

    @classmethod
    def of(
        cls,
        costs: Sequence[float],
        widths: Sequence[float],
        groups: Sequence[Sequence[Row]],
        shared: Sequence[Row],
    ) -> "SparseProgram":
        """Each group has a run of columns to itself, and a bound of its below zero is zero."""
        rows = [*chain.from_iterable(groups), *shared]
        terms = [row.terms for row in rows]
        sizes = [*map(len, groups), len(shared)]
        group = np.repeat(np.array([*range(len(groups)), SHARED], np.intp), sizes)
        bound = np.array([row.bound for row in rows], np.float64)
        return cls(
            cost=np.array(costs, np.float64),
            width=np.array(widths, np.float64),
            row=np.repeat(np.arange(len(rows)), np.fromiter(map(len, terms), np.intp)),
            column=np.fromiter(chain.from_iterable(terms), np.intp),
            value=np.fromiter(chain.from_iterable(map(dict.values, terms)), np.float64),
            bound=np.where(group == SHARED, bound, np.maximum(bound, 0.0)),
            equal=np.array([row.equal for row in rows], np.bool_),
            eased=np.array([row.eased for row in rows], np.float64),
            group=group,
        )

    def by_row(self, values: Vector) -> Vector:
        """Each row's sum, at these values of the columns."""
        return _sums(self.row, self.value * values[self.column], self.bound.size)

    def by_column(self, prices: Vector) -> Vector:
        """What each column earns, at these prices of the rows."""
        return _sums(self.column, self.value * prices[self.row], self.cost.size)


def _sums(places: Places, amounts: Vector, size: int) -> Vector:
    return np.bincount(places, amounts, size).astype(np.float64, copy=False)


class Face(NamedTuple):
    """What a set of prices leaves open.

    A column that gains at them is `full`, one that loses is empty, and the rest are `tied`. A row
    that has a price, or is an equation, is `held` at its bound. Values that keep to all this, and
    to the rows, are optimal: that is complementary slackness.
    """

    full: Mask
    tied: Mask
    held: Mask

    @classmethod
    def at(cls, program: SparseProgram, prices: Vector) -> "Face":
        """The face of a programme at some prices."""
        gain = program.by_column(prices) - program.cost
        return cls(gain > NO_PRICE, np.abs(gain) <= NO_PRICE, program.equal | (prices < -NO_PRICE))


class Moves(NamedTuple):
    """Bounds on a small move of the columns, and of the rows' sums, as the rows are eased."""

    lower: Vector
    upper: Vector
    row_lower: Vector
    row_upper: Vector

    @classmethod
    def open_at(cls, program: SparseProgram, values: Vector) -> "Moves":
        """What is at a bound can only move off it."""
        tight = program.equal | (program.by_row(values) >= program.bound - NO_MW)
        return cls(
            np.where(values <= NO_MW, 0.0, -np.inf),
            np.where(values >= program.width - NO_MW, 0.0, np.inf),
            np.where(program.equal, program.eased, -np.inf),
            np.where(tight, program.eased, np.inf),
        )

    def on(self, face: Face) -> "Moves":
        """Those of the moves that stay optimal at the face's prices."""
        return Moves(
            np.where(face.tied, self.lower, 0.0),
            np.where(face.tied, self.upper, 0.0),
            np.where(face.held, self.row_upper, self.row_lower),
            self.row_upper,
        )
