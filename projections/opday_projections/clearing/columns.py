"""The programme's unknowns. Each is some MW, from nothing up to a width, at a cost for each."""

from collections.abc import Collection, Iterator
from math import ceil, floor
from typing import NamedTuple

from opday_events.clearing import ENERGY, PriceCause, Product
from opday_projections.clearing.market import Energy, GivenPrices, Market, Resource

_SLIVER = 1e-4
"""Fewer MW than this are what is left of a subtraction, and must not set a price."""


class Column(NamedTuple):
    """MW of a block for one product, of a step of energy, or of a need that goes unmet."""

    width: float
    cost: float
    product: str
    cause: PriceCause = PriceCause.OFFER
    resource: str = ""
    block: str = ""


class Columns(list[Column]):
    """The columns so far. A row names one by its place."""

    def add(self, column: Column) -> int:
        """Append one, and give its place."""
        self.append(column)
        return len(self) - 1


class Seat(NamedTuple):
    """One resource's columns. Its base point is `floor` plus those of `energy`.

    `floor` and `ceiling` bound the base point, by every limit on that alone.
    """

    resource: Resource
    floor: float
    ceiling: float
    energy: list[int]
    awards: dict[Product, list[int]]
    blocks: list[tuple[float, list[int]]]

    def awarded(self, products: Collection[Product]) -> list[int]:
        """The columns of its awards of some products."""
        return [each for product, own in self.awards.items() if product in products for each in own]


def seated(resource: Resource, market: Market, bought: list[Product], columns: Columns) -> Seat:
    """Add the columns of a resource: its steps of energy, then its blocks in order of name."""
    name, seat = resource.name, Seat(resource, *_range(resource, market), [], {}, [])
    if energy := resource.energy:
        given = market.energy
        earned = float(given.by_bus[energy.bus]) if isinstance(given, GivenPrices) else 0.0
        for mw, price in _steps_within(energy, seat.floor, seat.ceiling):
            seat.energy.append(columns.add(Column(mw, price - earned, ENERGY, resource=name)))
    if len({block.name for block in resource.blocks}) < len(resource.blocks):
        raise ValueError(f"two blocks of {name} have one name")
    for block in sorted(resource.blocks):
        if (mw := float(block.mw)) < _SLIVER:
            continue
        linked = []
        for product in bought:
            if product in block.prices:
                cost = float(block.prices[product])
                place = columns.add(Column(mw, cost, product, PriceCause.OFFER, name, block.name))
                seat.awards.setdefault(product, []).append(place)
                linked.append(place)
        seat.blocks.append((mw, linked))
    return seat


def _range(resource: Resource, market: Market) -> tuple[float, float]:
    """Where limits disagree, the charge overrules the sustained limits, and those the ramp."""
    if (energy := resource.energy) is None:
        return 0.0, 0.0
    hsl = float(energy.hsl)
    lsl = min(float(energy.lsl), hsl)
    low = lsl if energy.ldl is None else min(max(float(energy.ldl), lsl), hsl)
    high = hsl if energy.hdl is None else min(max(float(energy.hdl), low), hsl)
    if resource.storage:
        stored, room = charge_and_room(resource)
        least = ceil(-room / float(market.hours) * 1000 - _SLIVER) / 1000
        most = floor(stored / float(market.hours) * 1000 + _SLIVER) / 1000
        return min(max(low, least), most), min(max(high, least), most)
    return low, high


def charge_and_room(resource: Resource) -> tuple[float, float]:
    """The MWh that a battery can still give, and take."""
    soc, least, most = map(float, resource.storage or (0, 0, 0))
    return max(soc - least, 0.0), max(most - soc, 0.0)


def _steps_within(energy: Energy, low: float, high: float) -> Iterator[tuple[float, float]]:
    start = float(energy.lsl)
    for step in energy.steps:
        end = start + float(step.mw)
        if (mw := min(end, high) - max(start, low)) >= _SLIVER:
            yield mw, float(step.price)
        start = end
