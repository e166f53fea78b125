"""Seeded markets with every kind of limit. All are synthetic."""

from collections.abc import Callable
from random import Random

from opday_events.clearing import Product
from opday_events.services import CapacityService
from opday_projections.clearing import (
    Balance,
    Block,
    Energy,
    Limit,
    Line,
    Market,
    Resource,
    Step,
    Storage,
)

_FIVE = [Product(service) for service in CapacityService]
_DURATIONS = dict(zip(_FIVE, (0.5, 0.5, 0.5, 1, 4), strict=True))
_BUSES = ("NORTH", "SOUTH", "WEST")


def random_market(seed: int, size: int, *, coarse: bool = False) -> Market:
    """A coarse market has few distinct figures, and so is full of ties."""
    random = Random(seed)

    def figure(low: float, high: float) -> float:
        share = random.randint(0, 3) / 4 if coarse else random.random()
        return round(low + share * (high - low), 2)

    resources = [_resource(random, figure, f"R{number:04}") for number in range(size)]
    capacity = sum(float(each.energy.hsl) for each in resources if each.energy)
    load = {bus: round(capacity * figure(0.08, 0.2)) for bus in _BUSES}
    lines = [
        Line(name, round(capacity * figure(0, 0.04)), {b: figure(-0.5, 0.5) for b in _BUSES}, 3500)
        for name in ("EAST-WEST", "NORTH-SOUTH")
    ]
    demand = {
        service: [Step(round(size * figure(1, 3), 2), price) for price in (5000, 250, 15)]
        for service in CapacityService
    }
    balance = Balance(load, 5001, -251, lines)
    return Market(resources, demand, balance, hours=1 / 12, durations=_DURATIONS)


def _resource(random: Random, figure: Callable[[float, float], float], name: str) -> Resource:
    """A tenth offer services only, and a quarter are batteries."""
    hsl, kind = figure(40, 200), random.random()
    blocks = [
        Block(f"B{n}", figure(10, 50), {p: figure(0, 20) for p in random.sample(_FIVE, 3)})
        for n in range(2)
    ]
    if kind < 0.1:
        return Resource(name, blocks=blocks)
    lsl = -hsl if kind < 0.35 else figure(0, 20)
    prices = sorted(figure(0, 80) for _ in range(4))
    steps = [Step((hsl - lsl) / 4, price) for price in prices]
    output, ramp = figure(lsl, hsl), figure(20, 100)
    energy = Energy(lsl, hsl, steps, random.choice(_BUSES), output - ramp, output + ramp)
    storage = Storage(figure(0, 80), 0, 80) if kind < 0.35 else None
    limits = [Limit("RRS capability", [Product.RRS], figure(0, 40))]
    return Resource(name, energy, blocks, limits, storage)
