"""Merit order, for a programme that HiGHS cannot solve. It needs no solver, and cannot fail.

Energy is taken first, cheapest first, and then each service in turn from the room that is left.
Equal offers go in order of name. Every limit on a resource or a product holds, but lines are
ignored. A price is that of the last MW taken, with nothing for what its resource forgoes.
"""

import numpy as np

from opday_events.clearing import ENERGY
from opday_projections.clearing.model import Model
from opday_projections.clearing.solver.program import NO_MW
from opday_projections.clearing.solver.proof import Solved


def merit_order(model: Model) -> Solved:
    """Values and prices that meet each need, though perhaps not at the least cost."""
    program, needs = model.program, model.needs
    values, last_mw = np.zeros((2, program.cost.size))
    prices = np.zeros(program.bound.size)
    room: list[float] = program.bound.tolist()
    limits: list[list[tuple[int, float]]] = [[] for _ in model.columns]
    for place, row in enumerate(model.rows):
        for column, coefficient in row.terms.items() if not row.eased else ():
            limits[column].append((place, coefficient))

    def take(column: int, wanted: float) -> float:
        allowed = [room[row] / each for row, each in limits[column] if each > 0]
        values[column] = mw = max(min(wanted, model.columns[column].width, *allowed), 0.0)
        for row, coefficient in limits[column]:
            room[row] -= coefficient * mw
        return mw

    for column, each in enumerate(model.columns):
        if ENERGY not in needs and each.product == ENERGY and each.cost < 0:
            take(column, each.width)
    for need in needs.values():
        sign, left = (1.0, room[need]) if room[need] > NO_MW else (-1.0, -room[need])
        offers = [column for column, each in model.rows[need].terms.items() if each == sign]
        last = offers[-1]
        for column in sorted(offers, key=lambda column: model.columns[column].cost):
            if left > NO_MW and (mw := take(column, left)) > 0:
                left, last = left - mw, column
        prices[need], last_mw[last] = sign * program.cost[last], -sign
    return Solved(values, prices, last_mw)
