"""The one set of shadow prices that the rule picks."""

from collections.abc import Sequence
from contextlib import suppress
from decimal import Decimal

import numpy as np

from opday_projections.engine.linear.optimum import Optimum
from opday_projections.engine.linear.program import (
    TOLERANCE,
    Program,
    UnboundedError,
    Vector,
    any_optimum,
    in_units,
    optimal_face,
)

PLACES = 6
"""Finer than a cent, so that a price worked out from several shadow prices is rounded only once."""
_AT_BOUND = 10 * TOLERANCE


def shadow_prices(
    program: Program, optimum: Optimum, *, lowest: Sequence[Vector] = ()
) -> list[Decimal | None]:
    """What the cost rises by for each unit that a row's bound rises; a binding limit's is negative.

    Where the optimum sits on a corner, a range of prices fits. Each weighted sum of them in
    `lowest` is then made as low as it can be, in turn. After that each row, in order, takes the
    price of its last MW: the lowest, or for an upper limit the nearest to zero. A row with no last
    MW takes the price of its next, and one with neither has no price.

    The optimum must be of least cost: after `solve(before=...)`, fix the columns that `before`
    settled by their bounds.
    """
    fitting = _fitting_prices(program, optimum.values)
    if (only := _only_point(fitting)) is not None:
        return [_decimal(units) for units in in_units(only, PLACES)]
    for weights in lowest:
        with suppress(UnboundedError):
            fitting, _ = _minimised(fitting, weights)
    prices: list[Decimal | None] = []
    for row, unit in enumerate(np.eye(program.row_lower.size)):
        last = -unit if fitting.upper[row] <= 0 else unit
        fitting, price = _first_bounded(fitting, row, (last, -last))
        prices.append(price)
    return prices


def _fitting_prices(program: Program, values: Vector) -> Program:
    """The prices at which no column would rather move. Columns that are alike make one row."""
    activity = program.matrix @ values
    floor = np.where(values > program.lower + _AT_BOUND, program.cost, -np.inf)
    ceiling = np.where(values < program.upper - _AT_BOUND, program.cost, np.inf)
    order = np.lexsort(program.matrix) if activity.size else np.arange(values.size)
    columns = program.matrix.T[order]
    differs = np.ones(values.size, np.bool_)
    differs[1:] = (columns[1:] != columns[:-1]).any(axis=1)
    starts = np.flatnonzero(differs)
    return Program(
        cost=np.zeros(activity.size),
        lower=np.where(activity >= program.row_upper - _AT_BOUND, -np.inf, 0.0),
        upper=np.where(activity <= program.row_lower + _AT_BOUND, np.inf, 0.0),
        matrix=columns[starts],
        row_lower=np.maximum.reduceat(floor[order], starts),
        row_upper=np.minimum.reduceat(ceiling[order], starts),
    )


def _only_point(fitting: Program) -> Vector | None:
    """The prices, if the marginal columns leave no choice. They seldom do leave one."""
    priced, marginal = fitting.upper > fitting.lower, fitting.row_lower == fitting.row_upper
    prices = np.zeros(priced.size)
    equations = fitting.matrix[marginal][:, priced]
    prices[priced], _, rank, _ = np.linalg.lstsq(equations, fitting.row_lower[marginal])
    return prices if rank == priced.sum() else None


def _minimised(fitting: Program, weights: Vector) -> tuple[Program, Vector]:
    fitting = fitting._replace(cost=weights)
    vertex = any_optimum(fitting)
    return optimal_face(fitting, vertex), vertex.values


def _first_bounded(
    fitting: Program, row: int, directions: Sequence[Vector]
) -> tuple[Program, Decimal | None]:
    if fitting.lower[row] == fitting.upper[row]:
        return fitting, _decimal(0)
    for direction in directions:
        with suppress(UnboundedError):
            narrowed, prices = _minimised(fitting, direction)
            return narrowed, _decimal(in_units(prices, PLACES)[row])
    return fitting, None


def _decimal(units: int) -> Decimal:
    return Decimal(f"{units}E-{PLACES}")
