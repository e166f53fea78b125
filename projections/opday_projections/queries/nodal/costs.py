"""What a resource is taken to cost: its approved costs, or else its category's (5.5.2(6))."""

from decimal import Decimal

from opday_events.fuel import FuelPrice
from opday_events.nodal.resources import Category, StartType, VerifiableCosts
from opday_projections.engine.book import Book
from opday_projections.engine.rules import Rules
from opday_projections.queries.nodal.registry import parameters_of
from opday_projections.rulebook.nodal.generic_costs import BURNS_GAS, GENERIC_COSTS


class UnknownCostError(LookupError):
    """A cost cannot be worked out. The message names what is missing."""


def gas_price(book: Book) -> Decimal:
    """FIP, in $/MMBtu."""
    if (fuel := book.get(FuelPrice)) is None:
        raise UnknownCostError("the fuel price")
    return fuel.price


def start_cap(book: Book, rules: Rules, resource: str, kind: StartType) -> Decimal:
    """The most that one start is taken to cost, in $ (4.4.9.2.3)."""
    if approved := book.get(VerifiableCosts, resource):
        return approved.start(kind)
    return rules[GENERIC_COSTS[_category(book, resource)].start]


def minimum_energy_cap(book: Book, rules: Rules, resource: str) -> Decimal:
    """The most that energy up to LSL is taken to cost, in $/MWh (4.4.9.2.3)."""
    if approved := book.get(VerifiableCosts, resource):
        return approved.minimum_energy
    category = _category(book, resource)
    return _priced(book, category, rules[GENERIC_COSTS[category].minimum_energy])


def energy_cost_cap(book: Book, rules: Rules, resource: str) -> Decimal:
    """The most that energy above LSL counts for in a make-whole payment, in $/MWh (4.4.9.3.3)."""
    category = _category(book, resource)
    return _priced(book, category, rules[GENERIC_COSTS[category].energy])


def _category(book: Book, resource: str) -> Category:
    unit = parameters_of(book, resource)
    if unit is None or unit.category not in GENERIC_COSTS:
        raise UnknownCostError(f"a category with generic costs for {resource}")
    return unit.category


def _priced(book: Book, category: Category, figure: Decimal) -> Decimal:
    return figure * gas_price(book) if category in BURNS_GAS else figure
