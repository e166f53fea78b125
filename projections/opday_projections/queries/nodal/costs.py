"""What a resource is taken to cost: its approved costs, or else its category's (5.5.2(6))."""

from decimal import Decimal

from opday_events import Fact
from opday_events.fuel import FuelPrice
from opday_events.nodal.real_time import OilPrice
from opday_events.nodal.resources import Category, ResourceParameters, StartType, VerifiableCosts
from opday_events.resources import Resource
from opday_projections.engine.arithmetic import ZERO
from opday_projections.engine.book import Book
from opday_projections.engine.errata import Erratum
from opday_projections.engine.rules import Rules
from opday_projections.queries.nodal.evening import evening_before
from opday_projections.queries.nodal.registry import parameters_of
from opday_projections.rulebook.nodal.commitment import OFFER_CAP
from opday_projections.rulebook.nodal.generic_costs import (
    BURNS_GAS,
    GENERIC_COSTS,
    RECIPROCATING_START_PER_MW,
)

GENERIC_CAPS = Erratum(
    "generic-caps",
    "4.4.9.2.3",
    "The category `other` has caps, a start's goes by turbines or MW, and the cheaper fuel counts",
    resettles=True,
)
_COMBINED_CYCLES = (Category.LARGE_COMBINED_CYCLE, Category.SMALL_COMBINED_CYCLE)


class UnknownCostError(LookupError):
    """A cost cannot be worked out. The message names what is missing, and `filler` is its fact."""

    def __init__(self, what: str, filler: type[Fact]) -> None:
        super().__init__(what)
        self.filler = filler


def latest_fuel_prices(book: Book) -> tuple[Decimal | None, Decimal | None]:
    """FIP and FOP: the day's, or until they are known the last before it (4.4.9.2.3(3))."""
    gas, oil, earlier = book.get(FuelPrice), book.get(OilPrice), evening_before(book)
    return gas.price if gas else earlier.fuel_price, oil.price if oil else earlier.oil_price


def gas_price(book: Book) -> Decimal:
    """FIP, in $/MMBtu."""
    if (price := latest_fuel_prices(book)[0]) is None:
        raise UnknownCostError("the fuel price", FuelPrice)
    return price


def oil_price(book: Book) -> Decimal:
    """FOP, in $/MMBtu."""
    if (price := latest_fuel_prices(book)[1]) is None:
        raise UnknownCostError("the oil price", OilPrice)
    return price


def start_cap(book: Book, rules: Rules, resource: str, kind: StartType) -> Decimal:
    """The most that one start is taken to cost, in $ (4.4.9.2.3)."""
    if approved := book.get(VerifiableCosts, resource):
        return approved.start(kind)
    if _is_other(book, rules, resource):
        return ZERO
    unit = _categorised(book, resource)
    start = GENERIC_COSTS[unit.category].start
    if rules.has(GENERIC_CAPS) and unit.category in _COMBINED_CYCLES:
        return rules[start] * unit.combustion_turbines
    is_by_size = unit.category is Category.RECIPROCATING and rules[start] == start.default
    if rules.has(GENERIC_CAPS) and is_by_size:
        if (registered := book.get(Resource, resource)) is None:
            raise UnknownCostError(f"the rating of {resource}", Resource)
        return rules[RECIPROCATING_START_PER_MW] * registered.high_mw
    return rules[start]


def minimum_energy_cap(book: Book, rules: Rules, resource: str) -> Decimal:
    """The most that energy up to LSL is taken to cost, in $/MWh (4.4.9.2.3)."""
    if approved := book.get(VerifiableCosts, resource):
        return approved.minimum_energy
    if _is_other(book, rules, resource):
        return ZERO
    category = _categorised(book, resource).category
    return _priced(book, rules, category, rules[GENERIC_COSTS[category].minimum_energy])


def energy_cost_cap(book: Book, rules: Rules, resource: str) -> Decimal:
    """The most that energy above LSL counts for in a make-whole payment, in $/MWh (4.4.9.3.3)."""
    if _is_other(book, rules, resource):
        return rules[OFFER_CAP]
    category = _categorised(book, resource).category
    return _priced(book, rules, category, rules[GENERIC_COSTS[category].energy])


def require_stated_costs(book: Book, resource: str) -> None:
    """Raise unless it has approved costs or a category's. `other` is also what a blank reads as."""
    if book.get(VerifiableCosts, resource) is None:
        _categorised(book, resource)


def _is_other(book: Book, rules: Rules, resource: str) -> bool:
    unit = parameters_of(book, resource)
    return rules.has(GENERIC_CAPS) and unit is not None and unit.category not in GENERIC_COSTS


def _categorised(book: Book, resource: str) -> ResourceParameters:
    unit = parameters_of(book, resource)
    if unit is None or unit.category not in GENERIC_COSTS:
        raise UnknownCostError(f"a category with generic costs for {resource}", ResourceParameters)
    return unit


def _priced(book: Book, rules: Rules, category: Category, figure: Decimal) -> Decimal:
    """No offer states a mix of fuels, so the cheaper counts (4.4.9.2.3(3), 4.4.9.3.3(4))."""
    if category not in BURNS_GAS:
        return figure
    gas, oil = gas_price(book), latest_fuel_prices(book)[1]
    return figure * (min(gas, oil) if oil is not None and rules.has(GENERIC_CAPS) else gas)
