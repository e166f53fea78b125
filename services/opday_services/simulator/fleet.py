"""The simulated market's participants, at the scale of ERCOT around 2010.

The zones' shares of load and the peak are ERCOT's. Every name, size and cost is invented.
"""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from random import Random
from typing import NamedTuple

from opday_events.resources import ResourceKind

PEAK_MW = 63_000
LOAD_SHARES = {"HOUSTON": 0.27, "NORTH": 0.38, "SOUTH": 0.28, "WEST": 0.07}
BIAS = -600
"""MW per 0.1 Hz, near ERCOT's. It is also how the simulated system really responds."""
ZONES = tuple(LOAD_SHARES)
_CAPACITY_MW = 1.3 * PEAK_MW
# Of every twelve resources: the cost in $/MWh of each, and its size beside the others.
_MIX = (
    (ResourceKind.GENERATOR, 18, 1.8),
    (ResourceKind.GENERATOR, 34, 1.4),
    (ResourceKind.GENERATOR, 46, 1.0),
    (ResourceKind.GENERATOR, 30, 1.4),
    (ResourceKind.GENERATOR, 68, 0.5),
    (ResourceKind.RENEWABLE, 0, 0.6),
    (ResourceKind.GENERATOR, 22, 1.6),
    (ResourceKind.GENERATOR, 40, 1.2),
    (ResourceKind.LOAD, 150, 0.15),
    (ResourceKind.GENERATOR, 54, 0.8),
    (ResourceKind.GENERATOR, 37, 1.2),
    (ResourceKind.GENERATOR, 85, 0.4),
)


class Make(NamedTuple):
    """A sort of resource: its cost in $/MWh, and its size beside the others."""

    kind: ResourceKind
    cost: float
    size: float
    technology: str = ""


@dataclass(frozen=True)
class Mix:
    """Says what a resource is, from its number and that of the QSEs. A design may have its own."""

    make: Callable[[int, int], Make]


def _usual(number: int, qses: int) -> Make:
    """Every QSE's first resource is a generator, so that each has something to bid and follow."""
    return Make(*_MIX[number % 5 if number < qses else (number * 5 + 5) % len(_MIX)])


@dataclass(frozen=True)
class Unit:
    """A resource, with its limits in MW and its marginal cost in $/MWh."""

    name: str
    qse: str
    zone: str
    kind: ResourceKind
    low_mw: float
    high_mw: float
    cost: float
    technology: str = ""


@dataclass(frozen=True)
class Qse:
    """A QSE: its resources in order of name, and its share of each zone's load that it serves.

    `sloppiness` is the typical error with which it follows its schedule, as a fraction.
    """

    name: str
    units: tuple[Unit, ...]
    loads: dict[str, float]
    sloppiness: float

    @cached_property
    def zones(self) -> list[str]:
        """The zones in which it has a resource or a load."""
        return sorted({unit.zone for unit in self.units} | self.loads.keys())

    @cached_property
    def generators(self) -> list[Unit]:
        """Its controllable generating units."""
        return [unit for unit in self.units if unit.kind is ResourceKind.GENERATOR]


def fleet(seed: int, qses: int, resources: int, mix: Mix | None = None) -> list[Qse]:
    """The same participants for the same seed, on every day."""
    random = Random(f"{seed}/fleet")
    names = [f"Q{number:0{max(2, len(str(qses)))}}" for number in range(1, qses + 1)]
    makes = [(mix.make if mix else _usual)(number, qses) for number in range(resources)]
    units, loads = _units(random, names, makes), _loads(random, names)
    return [
        Qse(
            name,
            tuple(u for u in units if u.qse == name),
            loads[name],
            random.uniform(0.001, 0.006),
        )
        for name in names
    ]


def _units(random: Random, names: list[str], makes: list[Make]) -> list[Unit]:
    sizes = [make.size * random.uniform(0.7, 1.3) for make in makes]
    units = []
    for number, ((kind, cost, _, technology), size) in enumerate(zip(makes, sizes, strict=True)):
        turn, owner = divmod(number, len(names))
        zone = ZONES[(owner + turn % 2) % len(ZONES)]
        high_mw = round(_CAPACITY_MW * size / sum(sizes), 1)
        low_mw = (
            round(0.2 * high_mw, 1) if kind is ResourceKind.GENERATOR and not technology else 0.0
        )
        name, own_cost = f"{names[owner]}_U{turn + 1:03}", cost * random.uniform(0.9, 1.1)
        units.append(Unit(name, names[owner], zone, kind, low_mw, high_mw, own_cost, technology))
    return units


def _loads(random: Random, names: list[str]) -> dict[str, dict[str, float]]:
    loads: dict[str, dict[str, float]] = {name: {} for name in names}
    for place, zone in enumerate(ZONES):
        serving = [name for n, name in enumerate(names) if (place - n) % len(ZONES) < 2] or names
        weights = [random.uniform(0.3, 1.7) for _ in serving]
        for name, weight in zip(serving, weights, strict=True):
            loads[name][zone] = weight / sum(weights)
    return loads
