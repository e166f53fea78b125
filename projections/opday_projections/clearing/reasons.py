"""Why each price is what it is: what gave the last MW, and what that had to give up."""

from collections.abc import Iterator
from decimal import Decimal
from math import copysign, floor

import numpy as np

from opday_events.clearing import ENERGY, LimitCost, PriceCause, PriceReason
from opday_projections.clearing.model import Model
from opday_projections.clearing.solver.program import NO_MW, NO_PRICE, SHARED
from opday_projections.clearing.solver.proof import Solved


def in_cents(price: float) -> Decimal:
    """To the cent, half away from zero, whatever the noise at a half."""
    return Decimal(f"{int(copysign(floor((abs(price) + NO_PRICE) * 100 + 0.5), price))}E-2")


def reasons_for(model: Model, solved: Solved) -> Iterator[PriceReason]:
    """For energy, where it is balanced, and then for each service that is bought."""
    for product, need in model.needs.items():
        column = _marginal(model, solved, need)
        marginal, price = model.columns[column], in_cents(solved.prices[need])
        offered = in_cents(marginal.cost * model.rows[need].terms[column])
        costs = _limit_costs(model, solved, column) if price != offered else {}
        amounts = [in_cents(cost) for cost in costs.values()]
        if amounts:  # the parts, once rounded, must still add up to the price
            amounts[-1] += price - offered - sum(amounts)
        own = any(model.program.group[row] != SHARED for row in costs)
        yield PriceReason(
            product=str(product),
            price=price,
            cause=_forgone(model, solved, column) if own else marginal.cause,
            offered=offered,
            resource=marginal.resource,
            block=marginal.block,
            limits=tuple(map(LimitCost, [model.rows[row].name for row in costs], amounts)),
        )


def _marginal(model: Model, solved: Solved, need: int) -> int:
    """A column that gives way when less is needed.

    One whose own price is the market's says most, and of several the first by name is taken, with
    the demand curve before any offer. Otherwise it is the one that gives way furthest.
    """
    program = model.program
    entries = program.row == need
    columns, signs = program.column[entries], program.value[entries]
    plain = np.abs(program.cost[columns] * signs - solved.prices[need]) <= NO_PRICE
    plain &= solved.values[columns] > NO_MW
    if plain.any():
        found: list[int] = columns[plain].tolist()
        return min(found, key=lambda column: model.columns[column].resource)
    return int(columns[np.argmin(solved.last_mw[columns] * signs)])


def _limit_costs(model: Model, solved: Solved, column: int) -> dict[int, float]:
    """By row, what each limit on a column adds to its cost."""
    program = model.program
    entries = (program.column == column) & ~program.equal[program.row]
    rows = program.row[entries]
    costs = zip(rows.tolist(), (-solved.prices[rows] * program.value[entries]), strict=True)
    return {row: float(cost) for row, cost in costs if abs(cost) > NO_PRICE}


def _forgone(model: Model, solved: Solved, column: int) -> PriceCause:
    """Energy, if the resource's base point moves to make room for a service."""
    marginal = model.columns[column]
    seat = next(seat for seat in model.seats if seat.resource.name == marginal.resource)
    if marginal.product != ENERGY and (np.abs(solved.last_mw[seat.energy]) > NO_MW).any():
        return PriceCause.ENERGY_FORGONE
    return PriceCause.SERVICE_FORGONE
