"""A linear program as arrays, and one call of HiGHS on it."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

Vector = NDArray[np.float64]
Mask = NDArray[np.bool_]

TOLERANCE = 1e-7
"""Smaller MW and prices than this are the solver's noise."""


class UnsolvedError(ValueError):
    """There is no answer to use. Figures far beyond any grid's, or far apart, can cause that."""


class InfeasibleError(UnsolvedError):
    """No values meet every row. A market avoids this by giving each row a column of slack."""


class UnboundedError(UnsolvedError):
    """The objective has no least value."""


class Program(NamedTuple):
    """Minimise `cost @ x`, for `lower <= x <= upper` and `row_lower <= matrix @ x <= row_upper`.

    `matrix` is dense, one row to a constraint. A row's open side is `inf` or `-inf`.
    """

    cost: Vector
    lower: Vector
    upper: Vector
    matrix: Vector
    row_lower: Vector
    row_upper: Vector


class Vertex(NamedTuple):
    """Whichever optimum HiGHS came to, with its duals."""

    values: Vector
    reduced_costs: Vector
    duals: Vector


def any_optimum(program: Program) -> Vertex:
    """Run the simplex method once."""
    import highspy

    cost, lower, upper, matrix, row_lower, row_upper = program
    if not cost.size:
        if (row_lower > TOLERANCE).any() or (row_upper < -TOLERANCE).any():
            raise InfeasibleError("a row cannot be met, because there are no columns")
        return Vertex(cost, cost, np.zeros(row_lower.size))
    highs = highspy.Highs()  # type: ignore[no-untyped-call]
    highs.setOptionValue("output_flag", False)
    highs.setOptionValue("solver", "simplex")
    highs.setOptionValue("presolve", "off")  # on a few dense rows it costs more than it saves
    rows, columns = np.nonzero(matrix)
    starts = np.searchsorted(rows, np.arange(row_lower.size)).astype(np.int32)
    none = np.empty(0, np.int32)
    entries = columns.astype(np.int32), matrix[rows, columns]
    if highspy.HighsStatus.kError in (
        highs.addCols(cost.size, cost, lower, upper, 0, none, none, np.empty(0)),
        highs.addRows(row_lower.size, row_lower, row_upper, rows.size, starts, *entries),
    ):
        raise UnsolvedError("HiGHS refuses a figure of this size")
    highs.run()
    status = highs.getModelStatus()
    if status == highspy.HighsModelStatus.kUnbounded:
        raise UnboundedError("the objective falls without limit")
    if status != highspy.HighsModelStatus.kOptimal:
        raise InfeasibleError(f"HiGHS found no optimum: {highs.modelStatusToString(status)}")
    found = highs.getSolution()
    return Vertex(np.array(found.col_value), np.array(found.col_dual), np.array(found.row_dual))


def optimal_face(program: Program, vertex: Vertex) -> Program:
    """The program whose feasible points are all the optima of this one.

    By complementary slackness, those are the points that keep each priced column and row at its
    bound. It does not matter which optimal duals say so.
    """
    lower, upper = _pinned(program.lower, program.upper, vertex.reduced_costs)
    row_lower, row_upper = _pinned(program.row_lower, program.row_upper, vertex.duals)
    return Program(program.cost, lower, upper, program.matrix, row_lower, row_upper)


def _pinned(lower: Vector, upper: Vector, prices: Vector) -> tuple[Vector, Vector]:
    at_lower = (prices > TOLERANCE) & np.isfinite(lower)
    at_upper = (prices < -TOLERANCE) & np.isfinite(upper)
    return np.where(at_upper, upper, lower), np.where(at_lower, lower, upper)


def in_units(values: Vector, places: int) -> NDArray[np.int64]:
    """Whole units of the last decimal place, half away from zero, whatever the noise at a half."""
    scaled = np.abs(values) * 10**places + min(TOLERANCE * 10**places, 1e-3)
    if not (scaled < 2.0**63).all():
        raise UnsolvedError("a value is too large to count in whole units")
    units: NDArray[np.int64] = (np.sign(values) * np.floor(scaled + 0.5)).astype(np.int64)
    return units
