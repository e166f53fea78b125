"""One of our markets in nempy, which co-optimises with other code and another solver (CBC).

Each block is a unit of nempy's, and so is each need that may go unmet. Energy counts from LSL.
"""

from collections.abc import Sequence
from typing import Any, NamedTuple

import pandas
from nempy.markets import SpotMarket

from benchmarks.dispatching.equations import constraints
from opday_events.clearing import ENERGY
from opday_projections.clearing import Balance, Market, Step

_NAMES = {
    ENERGY: "energy",
    "REGDN": "lower_reg",
    "REGUP": "raise_reg",
    "RRS": "raise_6s",
    "ECRS": "raise_60s",
    "NSRS": "raise_5min",
}
_OVERLOAD = "lower_6s"
"""A service that nothing requires stands in for the MW over a line's limit."""
_AMPLE = 1e6
_BANDS = 4


class Answer(NamedTuple):
    """The least cost, and system lambda and the MCPCs."""

    cost: float
    prices: dict[str, float]


class Peer:
    """nempy's tables for a market. Making them is not counted as nempy's time."""

    def __init__(self, market: Market) -> None:
        balance = market.energy
        assert isinstance(balance, Balance)
        self._bids: list[tuple[str, str, Sequence[Step]]] = []
        self._rows: list[tuple[str, str, float]] = []
        self._terms: list[tuple[str, str, str, float]] = []
        self._add_resources(market)
        self._add_lines(market, balance)
        self._bids += [(f"unmet {s}", _NAMES[s], steps[::-1]) for s, steps in market.demand.items()]
        # A surplus is what is not taken of a large unit, whose MW are added to the load.
        self._bids.append(("short", "energy", [Step(_AMPLE, balance.shortage_price)]))
        self._bids.append(("over", "energy", [Step(_AMPLE, balance.surplus_price)]))
        self._fixed_cost = _AMPLE * float(balance.surplus_price)
        lsl = sum(float(each.energy.lsl) for each in market.resources if each.energy)
        self._load = sum(map(float, balance.load.values())) - lsl + _AMPLE
        self._needs = [
            (str(service), _NAMES[service], "ERCOT", sum(float(step.mw) for step in steps), "=")
            for service, steps in market.demand.items()
        ]
        self._volumes, self._prices = self._bands()

    def dispatch(self) -> Answer:
        """Build nempy's market from the tables, and dispatch it."""
        units = pandas.DataFrame({"unit": self._volumes["unit"].unique(), "region": "ERCOT"})
        spot = SpotMarket(market_regions=["ERCOT"], unit_info=units)
        spot.set_unit_volume_bids(self._volumes.copy())
        spot.set_unit_price_bids(self._prices.copy())
        spot.set_demand_constraints(_table([("ERCOT", self._load)], "region demand"))
        spot.set_fcas_requirements_constraints(
            _table(self._needs, "set service region volume type")
        )
        spot.set_generic_constraints(_table(self._rows, "set type rhs"))
        spot.link_units_to_generic_constraints(_table(self._terms, "set unit service coefficient"))
        spot.dispatch()
        fcas = spot.get_fcas_prices()
        found = dict(zip(fcas["service"], fcas["price"], strict=True))
        found["energy"] = spot.get_energy_prices()["price"][0]
        prices = {product: found[name] for product, name in _NAMES.items()}
        return Answer(spot.objective_value - self._fixed_cost, prices)

    def _add_resources(self, market: Market) -> None:
        for resource in market.resources:
            name, energy = resource.name, resource.energy
            self._bids += [(f"{name}/", "energy", energy.steps)] if energy else []
            for block in resource.blocks:
                for product, price in block.prices.items():
                    unit = f"{name}/{block.name}"
                    self._bids.append((unit, _NAMES[product], [Step(block.mw, price)]))
            for terms, most in constraints(resource, market):
                shift = terms.get(("", ENERGY), 0) * float(energy.lsl) if energy else 0
                own = {(f"{name}/{b}", _NAMES[p]): each for (b, p), each in terms.items()}
                self._limit(own, most - shift)

    def _add_lines(self, market: Market, balance: Balance) -> None:
        for name, limit, shift_factors, penalty in balance.lines:
            factors = {bus: float(factor) for bus, factor in shift_factors.items()}
            room = float(limit) + sum(factors[bus] * float(mw) for bus, mw in balance.load.items())
            terms = {(name, _OVERLOAD): -1.0}
            for resource in market.resources:
                if energy := resource.energy:
                    terms[f"{resource.name}/", "energy"] = factors[energy.bus]
                    room -= factors[energy.bus] * float(energy.lsl)
            self._bids.append((name, _OVERLOAD, [Step(_AMPLE, penalty)]))
            self._limit(terms, room)

    def _limit(self, terms: dict[tuple[str, str], float], most: float) -> None:
        if terms:
            name = str(len(self._rows))
            self._rows.append((name, "<=", most))
            self._terms += [(name, *key, each) for key, each in terms.items()]

    def _bands(self) -> tuple[Any, Any]:
        """Every bid has the same number of bands, so the short ones end in empty ones."""
        volumes, prices = [], []
        for unit, service, steps in self._bids:
            padded = [*steps, *[Step(0, steps[-1].price)] * (_BANDS - len(steps))]
            volumes.append((unit, service, *(float(step.mw) for step in padded)))
            prices.append((unit, service, *(float(step.price) for step in padded)))
        columns = "unit service " + " ".join(map(str, range(1, _BANDS + 1)))
        return _table(volumes, columns), _table(prices, columns)


def _table(rows: Sequence[tuple[Any, ...]], columns: str) -> Any:
    return pandas.DataFrame(rows, columns=columns.split())
