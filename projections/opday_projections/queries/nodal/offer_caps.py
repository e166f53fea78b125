"""The Mitigated Offer Cap (4.4.9.4.1), and its adjustment for a quick-start unit (3.8.3(4))."""

from decimal import Decimal
from fractions import Fraction

from opday_events.nodal.resources import ResourceParameters, VerifiableCosts
from opday_events.resources import Resource
from opday_projections.engine.book import Book
from opday_projections.engine.rules import Rules
from opday_projections.queries.nodal.costs import UnknownCostError, gas_price, oil_price
from opday_projections.queries.nodal.curves import Curve
from opday_projections.queries.nodal.registry import parameters_of
from opday_projections.rulebook.nodal import commitment as nodal

# The least capacity factor of each band, in percent, and its multiplier.
_BANDS = ((50, "1.10"), (30, "1.15"), (20, "1.20"), (10, "1.25"), (5, "1.30"), (1, "1.40"))


def mitigated_offer_cap(
    book: Book, rules: Rules, resource: str, start_adjusted: bool = True
) -> Curve:
    """MOC = max(GIHR * FIP, (IHR * FPRC + OM) * CFMLT), at each point of the heat rate curve.

    Emergency settlement leaves a quick-start unit's start out of OM (6.6.9(5)).
    """
    unit = parameters_of(book, resource)
    old = unit is not None and unit.in_service_by_2004
    generic = Fraction(rules[nodal.OLD_HEAT_RATE if old else nodal.NEW_HEAT_RATE] * gas_price(book))
    verifiable = verifiable_cap(book, rules, resource, start_adjusted)
    if verifiable is None:
        return Curve(((Fraction(0), generic),))
    return Curve(tuple((mw, max(generic, price)) for mw, price in verifiable.points))


def verifiable_cap(
    book: Book, rules: Rules, resource: str, start_adjusted: bool = True
) -> Curve | None:
    """(IHR * FPRC + OM) * CFMLT, for a resource that has approved heat rates."""
    costs, unit = book.get(VerifiableCosts, resource), parameters_of(book, resource)
    if costs is None or not costs.mw:
        return None
    fuel, om, extra_heat = _fuel_price(book, rules, costs), Fraction(costs.variable_om), Decimal(0)
    if unit and unit.quick_start:
        extra_heat = costs.minimum_energy_heat_rate
        if start_adjusted:
            om += start_rate(book, rules, unit, costs)
    multiplier = capacity_factor_multiplier(costs.capacity_factor_percent)
    return Curve(
        tuple(
            (Fraction(mw), (Fraction(heat_rate + extra_heat) * fuel + om) * multiplier)
            for mw, heat_rate in zip(costs.mw, costs.heat_rates, strict=True)
        )
    )


def capacity_factor_multiplier(percent: Decimal) -> Fraction:
    """CFMLT: a unit that seldom runs has fewer hours in which to earn its keep."""
    return Fraction(next((factor for least, factor in _BANDS if percent >= least), "1.50"))


def start_cost(book: Book, rules: Rules, costs: VerifiableCosts) -> Decimal:
    """START = start O&M + 0.9 * start fuel * (mean fuel price + FA), in $."""
    gas = gas_price(book) if costs.start_fuel_price is None else costs.start_fuel_price
    fuel = rules[nodal.START_FUEL_SHARE] * costs.start_fuel
    return costs.start_om + fuel * (gas + _adder(rules, costs))


def start_rate(
    book: Book, rules: Rules, unit: ResourceParameters, costs: VerifiableCosts
) -> Fraction:
    """START / (0.75 * HSL * L): a start spread over a typical run, in $/MWh."""
    registered = book.get(Resource, unit.resource)
    high_mw = registered.high_mw if registered else costs.mw[-1]
    run_hours = max(Decimal(unit.min_up_hours), costs.mean_run_hours, rules[nodal.SHORTEST_RUN])
    mwh = rules[nodal.START_LOADING] * high_mw * run_hours
    if not mwh:
        raise UnknownCostError(f"some output of {unit.resource} to spread its start over", Resource)
    return Fraction(start_cost(book, rules, costs)) / Fraction(mwh)


def _fuel_price(book: Book, rules: Rules, costs: VerifiableCosts) -> Fraction:
    """FPRC: the price of its approved mix of fuels."""
    adder, gas_percent = _adder(rules, costs), 100 - costs.oil_percent - costs.solid_percent
    total = (gas_price(book) + adder) * gas_percent
    total += (rules[nodal.SOLID_FUEL_PRICE] + adder) * costs.solid_percent
    if costs.oil_percent:
        total += oil_price(book) * costs.oil_percent
    return Fraction(total) / 100


def _adder(rules: Rules, costs: VerifiableCosts) -> Decimal:
    return rules[nodal.FUEL_ADDER] if costs.fuel_adder is None else costs.fuel_adder
