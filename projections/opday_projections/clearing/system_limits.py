"""The constraints that join the resources. Their shadow prices are the market's prices.

Each has a column for what goes unmet, at a price, so that the programme always has an answer.
"""

from collections.abc import Iterator, Sequence
from math import fsum

from opday_events.clearing import ENERGY, PriceCause, Product
from opday_events.services import CapacityService
from opday_projections.clearing.columns import Column, Columns, Seat
from opday_projections.clearing.market import Balance, Market
from opday_projections.clearing.solver.program import Row, ones

_WEIGHTS = {ENERGY: 101, "REGDN": 17, "REGUP": 13, "RRS": 11, "ECRS": 7, "NSRS": 5}
"""Where several sets of prices fit, the lowest sum by these weights is taken, and a line's shadow
price has a weight of 1. They are primes so that two sets do not have one sum."""
_KEENNESS = 1e-5
"""A need is worth this much more than its price, so that an offer at that very price is taken."""


def power_balance(seats: Sequence[Seat], market: Market, columns: Columns) -> Iterator[Row]:
    """SUM BP + shortage - surplus = load. Its price is system lambda."""
    if not isinstance(balance := market.energy, Balance):
        return
    need = fsum(map(float, balance.load.values())) - fsum(seat.floor for seat in seats)
    terms = ones([column for seat in seats for column in seat.energy])
    ample = abs(need) + fsum(columns[column].width for column in terms) + 1
    short = Column(ample, float(balance.shortage_price) + _KEENNESS, ENERGY, PriceCause.SHORTAGE)
    over = Column(ample, -float(balance.surplus_price), ENERGY, PriceCause.SURPLUS)
    terms |= {columns.add(short): 1.0, columns.add(over): -1.0}
    yield Row(ENERGY, terms, need, equal=True, eased=-_WEIGHTS[ENERGY])


def service_needs(seats: Sequence[Seat], market: Market, columns: Columns) -> Iterator[Row]:
    """SUM awards + the MW of the demand curve left unmet = the curve's MW. Its price is the MCPC.

    Steps past all that is offered can be neither bought nor marginal, so they are left out.
    """
    for service in CapacityService:
        products = {product for product in Product if product.service is service}
        terms = ones([column for seat in seats for column in seat.awarded(products)])
        offered, need = fsum(columns[column].width for column in terms), 0.0
        for mw, price in sorted(market.demand.get(service, ()), key=lambda s: (-s.price, s.mw)):
            if need > offered:
                break
            if mw > 0:
                unmet = Column(
                    float(mw), float(price) + _KEENNESS, service, PriceCause.DEMAND_CURVE
                )
                terms[columns.add(unmet)] = 1.0
                need += unmet.width
        if need:
            yield Row(service, terms, need, equal=True, eased=-_WEIGHTS[service])


def product_caps(seats: Sequence[Seat], market: Market, _: Columns) -> Iterator[Row]:
    """All resources' awards of some products <= a cap, such as that on fast RRS."""
    for name, products, mw in sorted(market.limits, key=lambda each: (each.name, each.mw)):
        yield Row(name, ones([c for seat in seats for c in seat.awarded(products)]), float(mw))


def transmission(seats: Sequence[Seat], market: Market, columns: Columns) -> Iterator[Row]:
    """SUM shift factor * (BP - load) - overload <= a line's limit."""
    if not isinstance(balance := market.energy, Balance):
        return
    for line in sorted(balance.lines, key=lambda line: line.name):
        factors = {bus: float(factor) for bus, factor in line.shift_factors.items()}
        flows = [-factors.get(bus, 0.0) * float(mw) for bus, mw in balance.load.items()]
        terms: dict[int, float] = {}
        for seat in seats:
            if seat.resource.energy and (factor := factors.get(seat.resource.energy.bus)):
                flows.append(factor * seat.floor)
                terms |= dict.fromkeys(seat.energy, factor)
        room = float(line.limit) - fsum(flows)
        ample = abs(room) + fsum(columns[column].width for column in terms) + 1
        terms[columns.add(Column(ample, float(line.penalty), "", PriceCause.SHORTAGE))] = -1.0
        yield Row(line.name, terms, room, eased=1)


SYSTEM_LIMITS = (power_balance, service_needs, product_caps, transmission)
"""Recorded proofs count rows in this order, so a change to it needs an erratum."""
