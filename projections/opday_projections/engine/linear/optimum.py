"""The one optimum that the rule picks."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from opday_projections.engine.arithmetic import KILOWATTS
from opday_projections.engine.linear.program import (
    TOLERANCE,
    Mask,
    Program,
    Vector,
    any_optimum,
    in_units,
    optimal_face,
)


class Optimum(NamedTuple):
    """Each column's value. `values` is for further solves; only `kilowatts` is fit to publish."""

    values: Vector

    @property
    def kilowatts(self) -> NDArray[np.int64]:
        """The values in units of 0.001, each rounded half away from zero."""
        return in_units(self.values, KILOWATTS)


def solve(
    program: Program,
    *,
    before: Sequence[Vector] = (),
    after: Sequence[Vector] = (),
    among: Mask | None = None,
) -> Optimum:
    """Minimise each objective of `before`, then the cost, then each of `after`, in turn.

    Columns that are still tied then fill equal fractions of their ranges, as far as the rows allow:
    the emptiest is as full as it can be, then the next. So a column that costs nothing fills up,
    unless an objective in `after` holds it down. Every column needs finite bounds.

    With `among`, only those columns share. The others then have some value that fits, which is good
    for `shadow_prices` and for nothing else.
    """
    values = program.lower.astype(np.float64)
    places = np.arange(values.size)
    for objective in (*before, program.cost, *after):
        program = program._replace(cost=objective[places])
        vertex = any_optimum(program)
        values[places] = vertex.values
        face = optimal_face(program, vertex)
        free = face.upper > face.lower
        program, places = _only(face, free), places[free]
        if _is_a_point(program):
            return Optimum(values)
    sharing = np.ones(places.size, np.bool_) if among is None else among[places]
    values[places] = _pro_rata(program, values[places], sharing)
    return Optimum(values)


def _only(program: Program, free: Mask) -> Program:
    """The program in its free columns, with the others at their lower bounds."""
    cost, lower, upper, matrix, row_lower, row_upper = program
    fixed = matrix @ np.where(free, 0.0, lower)
    return Program(
        cost[free], lower[free], upper[free], matrix[:, free], row_lower - fixed, row_upper - fixed
    )


def _is_a_point(program: Program) -> bool:
    equations = program.matrix[program.row_lower == program.row_upper]
    rows, columns = equations.shape
    return not columns or (rows >= columns and np.linalg.matrix_rank(equations) == columns)


def _pro_rata(program: Program, values: Vector, sharing: Mask) -> Vector:
    """Raise one level under the columns, fix those that stop it, and go on with the rest."""
    places = np.arange(values.size)
    while sharing.any():
        levelling = _levelling(program, sharing)
        vertex = any_optimum(levelling)
        values[places] = reached = vertex.values[:-1]
        if vertex.values[-1] >= levelling.upper[-1] - TOLERANCE:
            break
        holds = np.zeros(places.size)
        holds[sharing] = np.abs(vertex.duals[program.row_lower.size :])
        free = holds < holds.max() * 1e-6
        program = _only(program._replace(lower=np.where(free, program.lower, reached)), free)
        places, sharing = places[free], sharing[free]
    return values


def _levelling(program: Program, sharing: Mask) -> Program:
    """Maximise a last column, the level, which is in MW of the widest column to keep its scale."""
    span = (program.upper - program.lower)[sharing]
    above_level = np.column_stack([np.eye(sharing.size)[sharing], -span / span.max()])
    widened = np.column_stack([program.matrix, np.zeros(program.row_lower.size)])
    return Program(
        cost=np.append(np.zeros(sharing.size), -1.0),
        lower=np.append(program.lower, 0.0),
        upper=np.append(program.upper, span.max()),
        matrix=np.vstack([widened, above_level]),
        row_lower=np.append(program.row_lower, program.lower[sharing]),
        row_upper=np.append(program.row_upper, np.full(span.size, np.inf)),
    )
