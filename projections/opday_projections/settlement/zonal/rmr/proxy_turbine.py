"""The standby price of an agreement that names none (6.8.3.1(3) to (8))."""

from datetime import date
from fractions import Fraction

from opday_events.contracts import Contract, ProxyTurbine
from opday_projections.engine.arithmetic import rounded
from opday_projections.engine.rules import Parameter, Rules
from opday_projections.rulebook.zonal.must_run import (
    DEBT_SHARE,
    EQUITY_RETURN,
    ESCALATION,
    TURBINE_LIFE,
)
from opday_projections.settlement.inputs import MissingInputError
from opday_projections.settlement.terms import Term, given
from opday_projections.settlement.worksheet import Worksheet

_HOURS_A_YEAR = 8760
_FACTOR_PLACES = 8
_LONGEST_LIFE = 100
"""Years. The annuity is exact, so its digits grow with every one."""


def modelled_price(sheet: Worksheet, contract: Contract, share: Parameter) -> Term:
    """A share of the proxy turbine's carrying cost, for each hour and each MW or MVA."""
    turbine = sheet.book.get(ProxyTurbine, contract.resource)
    if turbine is None or not turbine.nameplate:
        raise MissingInputError(
            f"standby price or proxy turbine for {contract.resource}", type(contract), ProxyTurbine
        )
    annual = _levelised_cost(sheet, contract, turbine)
    if turbine.term_years > 1:
        year = _whole_years(contract.since, sheet.book.day)
        annual *= _factor("Progression", _progression(sheet.rules, turbine, year), turbine)
    size = given("ProxySize", turbine.nameplate, "MW", turbine)
    return annual / _HOURS_A_YEAR * sheet.parameter("StandbyShare", share) / size


def _levelised_cost(sheet: Worksheet, contract: Contract, turbine: ProxyTurbine) -> Term:
    """Debt and equity are each repaid as an annuity over the turbine's life (5), with O&M (6)."""
    life = max(1, int(sheet.rules[TURBINE_LIFE]))
    if life > _LONGEST_LIFE:
        cause = f"no proxy turbine has a life of over {_LONGEST_LIFE} years"
        raise MissingInputError(f"standby price for {turbine.resource}: {cause}", type(contract))
    debt = sheet.parameter("DebtShare", DEBT_SHARE)
    on_debt = _factor("DebtCRF", 1 / _present_value(_prime(turbine), life), turbine)
    on_equity = 1 / _present_value(Fraction(sheet.rules[EQUITY_RETURN]), life)
    recovery = debt * on_debt + (1 - debt) * _factor("EquityCRF", on_equity, turbine)
    capital = given("CapitalCost", turbine.capital_cost, "$", turbine)
    fixed_om = given("FixedOM", turbine.fixed_om, "$/year", turbine)
    return (capital * recovery + fixed_om).named("AnnualCost", "$/year")


def _progression(rules: Rules, turbine: ProxyTurbine, year: int) -> Fraction:
    """A year's part of a rising stream with the present value of the level one (3)."""
    debt, growth = Fraction(rules[DEBT_SHARE]), Fraction(rules[ESCALATION])
    rate = debt * _prime(turbine) + (1 - debt) * Fraction(rules[EQUITY_RETURN])
    term = turbine.term_years
    first = _present_value(rate, term) / _present_value(rate, term, growth)
    return first * (1 + growth) ** min(year, term - 1)


def _present_value(rate: Fraction, years: int, growth: Fraction = Fraction()) -> Fraction:
    """Of a payment at the end of each year that starts at 1."""
    payments = ((1 + growth) ** year / (1 + rate) ** (year + 1) for year in range(years))
    return sum(payments, Fraction())


def _prime(turbine: ProxyTurbine) -> Fraction:
    return Fraction(turbine.prime_percent) / 100


def _factor(name: str, value: Fraction, turbine: ProxyTurbine) -> Term:
    return given(name, rounded(value, _FACTOR_PLACES), "", turbine)


def _whole_years(since: date, day: date) -> int:
    return day.year - since.year - ((day.month, day.day) < (since.month, since.day))
