"""The constraints on one resource. Each is met by awarding it nothing above its floor.

BP is its base point, and `a` an award.
"""

from collections.abc import Iterator

from opday_events.clearing import Product
from opday_projections.clearing.columns import Seat, charge_and_room
from opday_projections.clearing.market import DOWN, UP, Market
from opday_projections.clearing.solver.program import Row, ones


def linked_blocks(seat: Seat, _: Market) -> Iterator[Row]:
    """A block's awards <= its MW (4.4.7.2.1)."""
    for mw, columns in seat.blocks:
        if len(columns) > 1:
            yield Row("linked block", ones(columns), mw)


def capabilities(seat: Seat, _: Market) -> Iterator[Row]:
    """The awards of some products <= what the resource can give of them."""
    for name, products, mw in sorted(seat.resource.limits, key=lambda each: (each.name, each.mw)):
        if columns := seat.awarded(products):
            yield Row(name, ones(columns), float(mw))


def high_sustained_limit(seat: Seat, _: Market) -> Iterator[Row]:
    """BP + the up awards <= HSL."""
    if (energy := seat.resource.energy) and (up := seat.awarded(UP)):
        yield Row("high sustained limit", ones(seat.energy + up), float(energy.hsl) - seat.floor)


def high_dispatch_limit(seat: Seat, _: Market) -> Iterator[Row]:
    """BP + a[Reg-Up] <= HDL: regulation shares the ramp."""
    energy, up = seat.resource.energy, seat.awards.get(Product.REGUP)
    if energy and up and energy.hdl is not None and energy.hdl < energy.hsl:
        hdl = max(float(energy.hdl), seat.ceiling)
        yield Row("high dispatch limit", ones(seat.energy + up), hdl - seat.floor)


def low_limit(seat: Seat, _: Market) -> Iterator[Row]:
    """BP - a[Reg-Down] >= LDL, or LSL where there is no ramp."""
    if (energy := seat.resource.energy) and (down := seat.awarded(DOWN)):
        low = float(energy.lsl if energy.ldl is None else max(energy.ldl, energy.lsl))
        yield Row("low limit", ones(down) | dict.fromkeys(seat.energy, -1.0), seat.floor - low)


def stored_energy(seat: Seat, market: Market) -> Iterator[Row]:
    """SOC - BP * t - SUM duration * up awards >= MinSOC."""
    if seat.resource.storage and seat.resource.energy and (up := _lasting(seat, market, UP)):
        hours, (stored, _) = float(market.hours), charge_and_room(seat.resource)
        terms = up | dict.fromkeys(seat.energy, hours)
        yield Row("state of charge", terms, stored - seat.floor * hours)


def room_to_charge(seat: Seat, market: Market) -> Iterator[Row]:
    """SOC - BP * t + duration * a[Reg-Down] <= MaxSOC."""
    if seat.resource.storage and seat.resource.energy and (down := _lasting(seat, market, DOWN)):
        hours, (_, room) = float(market.hours), charge_and_room(seat.resource)
        terms = down | dict.fromkeys(seat.energy, -hours)
        yield Row("room to charge", terms, room + seat.floor * hours)


def _lasting(seat: Seat, market: Market, products: frozenset[Product]) -> dict[int, float]:
    return {
        column: float(market.durations[product])
        for product, columns in seat.awards.items()
        if product in products
        for column in columns
    }


RESOURCE_LIMITS = (
    linked_blocks,
    capabilities,
    high_sustained_limit,
    high_dispatch_limit,
    low_limit,
    stored_energy,
    room_to_charge,
)
"""Recorded proofs count rows in this order, so a change to it needs an erratum."""
