"""Clearing a market, and reading the solution as exact awards and prices."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from decimal import Decimal
from math import floor, fsum
from typing import NamedTuple

import numpy as np

from opday_events.clearing import ENERGY, PriceReason, Product, Proof
from opday_events.services import CapacityService
from opday_projections.clearing.fallback import merit_order
from opday_projections.clearing.market import Balance, Market
from opday_projections.clearing.model import Model, model_of
from opday_projections.clearing.reasons import in_cents, reasons_for
from opday_projections.clearing.solver.proof import Solved, proven
from opday_projections.clearing.solver.simplex import solve
from opday_projections.engine.linear.program import UnsolvedError


class Award(NamedTuple):
    """The MW of one block that go to one product."""

    resource: str
    block: str
    product: Product
    mw: Decimal


class Outcome(NamedTuple):
    """MW are to 0.001 and prices to the cent. No price is capped: that is a rulebook's to do.

    `prices` and `reasons` are by service, and have `ENERGY` for system lambda where there is a
    balance. `lmps` is for every bus that the market names, and `shadow_prices` for each line that
    binds. `proof` is to be recorded. It is `None` if the market was cleared by the fallback.
    """

    awards: list[Award]
    base_points: dict[str, Decimal]
    prices: dict[str, Decimal]
    reasons: dict[str, PriceReason]
    lmps: dict[str, Decimal]
    shadow_prices: dict[str, Decimal]
    proof: Proof | None


def clear(market: Market, recorded: Proof | None = None) -> Outcome:
    """Clear at the least cost. Ties share pro rata, and a price is that of the last MW.

    A recorded proof that holds for this market is used, and nothing is solved. One that does not
    is passed over, so that a replay comes to another proof than the log's, and reports it.
    """
    model = model_of(market)
    solved, proof = _solution(model, recorded)
    values = solved.values.tolist()
    reasons = {reason.product: reason for reason in reasons_for(model, solved)}
    return Outcome(
        sorted(_awards(model, values)),
        _base_points(model, values),
        {product: reason.price for product, reason in reasons.items()},
        reasons,
        *_network_prices(market, model, solved),
        proof,
    )


def _solution(model: Model, recorded: Proof | None) -> tuple[Solved, Proof | None]:
    if recorded is not None:
        with suppress(UnsolvedError):
            return proven(model.program, recorded), recorded
    with suppress(UnsolvedError, np.linalg.LinAlgError):
        proof = solve(model.program)
        return proven(model.program, proof), proof
    return merit_order(model), None


def _awards(model: Model, values: list[float]) -> Iterator[Award]:
    needs = model.needs
    for service in CapacityService:
        terms = model.rows[needs[service]].terms if service in needs else {}
        taken = [column for column in terms if values[column] and model.columns[column].resource]
        for column, mw in zip(taken, _in_kilowatts([values[c] for c in taken]), strict=True):
            if mw:
                each = model.columns[column]
                yield Award(each.resource, each.block, Product(each.product), mw)


def _base_points(model: Model, values: list[float]) -> dict[str, Decimal]:
    seats = [seat for seat in model.seats if seat.resource.energy]
    points = [seat.floor + fsum([values[column] for column in seat.energy]) for seat in seats]
    return dict(zip([seat.resource.name for seat in seats], _in_kilowatts(points), strict=True))


def _in_kilowatts(megawatts: Sequence[float]) -> list[Decimal]:
    """By largest remainder, so that the parts equal the whole. Equal ones go to the first."""
    parts = [divmod(round(mw * 1e5), 100) for mw in megawatts]
    spare = floor(fsum(megawatts) * 1000 + 0.501) - sum(whole for whole, _ in parts)
    uneven = [place for place, (_, remainder) in enumerate(parts) if remainder]
    raised = set(sorted(uneven, key=lambda place: -parts[place][1])[: max(spare, 0)])
    return [Decimal(f"{whole + (place in raised)}E-3") for place, (whole, _) in enumerate(parts)]


def _network_prices(
    market: Market, model: Model, solved: Solved
) -> tuple[dict[str, Decimal], dict[str, Decimal]]:
    """LMP = lambda - SUM shift factor * shadow price, rounded once."""
    if not isinstance(balance := market.energy, Balance):
        return {}, {}
    lines = sorted(balance.lines, key=lambda line: line.name)
    shadows = (-solved.prices[len(model.rows) - len(lines) :]).tolist()
    binding = [(line, price) for line, price in zip(lines, shadows, strict=True) if price]
    buses = {each.energy.bus for each in market.resources if each.energy}
    buses = buses.union(balance.load, *(line.shift_factors for line in lines))
    system = float(solved.prices[model.needs[ENERGY]])
    lmps = {
        bus: in_cents(
            system - fsum(float(line.shift_factors.get(bus, 0)) * price for line, price in binding)
        )
        for bus in sorted(buses)
    }
    return lmps, {line.name: in_cents(price) for line, price in binding}
