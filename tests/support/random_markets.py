"""Seeded markets for the clearing model. All are synthetic."""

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

FIVE = [Product(service) for service in CapacityService]
DURATIONS = dict(zip(FIVE, (0.5, 0.5, 0.5, 1, 4), strict=True))
BUSES = ("NORTH", "SOUTH", "WEST")


def random_market(seed, size, *, coarse=False):
    """Every kind of limit. A coarse market has few distinct figures, and so is full of ties."""
    random = Random(seed)

    def figure(low, high):
        return random.randint(0, 3) * (high - low) / 4 + low if coarse else _fine(random, low, high)

    resources = [_resource(random, figure, f"R{number:04}") for number in range(size)]
    capacity = sum(each.energy.hsl for each in resources if each.energy)
    load = {bus: round(capacity * figure(0.08, 0.2)) for bus in BUSES}
    lines = [
        Line(name, round(capacity * figure(0, 0.04)), {b: figure(-0.5, 0.5) for b in BUSES}, 3500)
        for name in ("EAST-WEST", "NORTH-SOUTH")
    ]
    demand = {
        service: [Step(round(size * figure(1, 3)), price) for price in (5000, 250, 15)]
        for service in CapacityService
    }
    balance = Balance(load, 5001, -251, lines)
    return Market(resources, demand, balance, hours=1 / 12, durations=DURATIONS)


def _fine(random, low, high):
    return round(random.uniform(low, high), 2)


def _resource(random, figure, name):
    hsl, kind = figure(40, 200), random.random()
    blocks = [
        Block(f"B{n}", figure(10, 50), {p: figure(0, 20) for p in random.sample(FIVE, 3)})
        for n in range(2)
    ]
    if kind < 0.1:
        return Resource(name, blocks=blocks)
    lsl = -hsl if kind < 0.35 else figure(0, 20)
    prices = sorted(figure(0, 80) for _ in range(4))
    steps = [Step(round((hsl - lsl) / 4, 3), price) for price in prices]
    output, ramp = figure(lsl, hsl), figure(20, 100)
    energy = Energy(lsl, hsl, steps, random.choice(BUSES), output - ramp, output + ramp)
    storage = Storage(figure(0, 80), 0, 80) if kind < 0.35 else None
    limits = [Limit("RRS capability", [Product.RRS], figure(0, 40))]
    return Resource(name, energy, blocks, limits, storage)
