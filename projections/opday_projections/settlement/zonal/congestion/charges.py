"""The cost of CSC congestion in balancing energy, and the System Congestion Fund (6.9.5.3)."""

from functools import partial

from opday_events import Period
from opday_events.congestion import CongestionRight, CscFlow, FundCollection, PublishedShadowPrice
from opday_events.market_time import WHOLE_DAY, intervals
from opday_events.network import CscFactor
from opday_events.schedules import Schedule
from opday_projections.engine.arithmetic import CENTS, rounded
from opday_projections.rulebook.zonal.balancing import DIRECT_CSC_ASSIGNMENT
from opday_projections.settlement.allocation import (
    allocate,
    allocation,
    load_ratio_shares,
    post_shared,
)
from opday_projections.settlement.charge import Charge, Family, Phase
from opday_projections.settlement.inputs import MissingInputError
from opday_projections.settlement.terms import Term, given, total
from opday_projections.settlement.worksheet import Worksheet
from opday_projections.settlement.zonal.congestion.flows import (
    FUND,
    FUND_COLLECTIONS,
    congestion_right,
    draw_on_fund,
)
from opday_projections.settlement.zonal.imbalance import (
    BALANCING_ENERGY,
    scheduled_load,
    scheduled_resources,
)


def zone_impact(shift_factor: Term, resources: Term, load: Term) -> Term:
    """The MWh that a schedule in one zone puts on a CSC."""
    return shift_factor * (resources - load)


def congestion_charge(shadow_price: Term, impact: Term, right: Term) -> Term:
    """CSCBE: the shadow price on a QSE's scheduled flow, less its rights. Counterflow is paid."""
    return shadow_price * (impact - right / 4)


def congestion_cost(shadow_price: Term, impact: Term) -> Term:
    """SCFBE: the shadow price on all scheduled flow, which the fund pays up to its limit."""
    return shadow_price * impact


def cost_beyond_fund(cost: Term, load: Term, system_load: Term) -> Term:
    """LACSC: what the fund could not pay, by load ratio share."""
    return cost * load / system_load


CSCBE = Charge("CSCBE", "6.9.5.3", "CSC Congestion Charge", BALANCING_ENERGY, congestion_charge)
SCFBE = Charge(
    "SCFBE", "6.9.5.3", "CSC Congestion Paid by the Fund", BALANCING_ENERGY, congestion_cost
)
LACSC = Charge(
    "LACSC", "6.9.5.3", "CSC Congestion Beyond the Fund", BALANCING_ENERGY, cost_beyond_fund
)
LASCF = Charge(
    "LASCF", "6.9.5.3", "System Congestion Fund Collection", FUND_COLLECTIONS, allocation
)


def _settle(sheet: Worksheet) -> None:
    for interval in intervals(sheet.book.day):
        if prices := _shadow_prices(sheet, interval):
            direct = sheet.rules.on(DIRECT_CSC_ASSIGNMENT)
            (_assign if direct else _fund)(sheet, interval, prices)


def _shadow_prices(sheet: Worksheet, interval: Period) -> dict[str, Term]:
    """Those of the congested CSCs. A published one beats the one cleared here."""
    cleared = sheet.book.during(CscFlow, interval)
    published = sheet.book.during(PublishedShadowPrice, interval)
    prices = {each.csc: given("SP", each.shadow_price, "$/MWh", each) for each in cleared}
    prices |= {each.csc: given("SP", each.price, "$/MWh", each) for each in published}
    return {csc: prices[csc] for csc in sorted(prices) if prices[csc]}


def _assign(sheet: Worksheet, interval: Period, prices: dict[str, Term]) -> None:
    schedules = sheet.book.during(Schedule, interval)
    rights = (
        r for p in (interval.whole_hour, WHOLE_DAY) for r in sheet.book.during(CongestionRight, p)
    )
    for qse in sorted({each.qse for each in schedules} | {right.qse for right in rights}):
        own = [schedule for schedule in schedules if schedule.qse == qse]
        with sheet.or_gap(CSCBE, interval, qse):
            charges = [
                congestion_charge(
                    price, _impact(sheet, csc, own), congestion_right(sheet, interval, qse, csc)
                )
                for csc, price in prices.items()
            ]
            sheet.post(CSCBE, interval, qse, _numbered_sum("CSC", "$", charges))


def _fund(sheet: Worksheet, interval: Period, prices: dict[str, Term]) -> None:
    schedules = sheet.book.during(Schedule, interval)
    with sheet.or_gap(SCFBE, interval, ""):
        costs = []
        for csc, price in prices.items():
            mwh = _impact(sheet, csc, list(schedules)).value
            factors = (row for row in sheet.book.all(CscFactor) if row.csc == csc)
            impact = sheet.market_total("IMPACTTOT", mwh, "MWh", (*schedules, *factors))
            costs.append(congestion_cost(price, impact))
        rest = draw_on_fund(sheet, SCFBE, interval, _numbered_sum("CSC", "$", costs))
        if rounded(rest.value, CENTS):
            _charge_load(sheet, interval, rest.named("UNFUNDED", "$"))


def _charge_load(sheet: Worksheet, interval: Period, cost: Term) -> None:
    with sheet.or_gap(LACSC, interval, ""):
        loads, system_load = load_ratio_shares(sheet, interval)
        shares = {qse: cost_beyond_fund(cost, load, system_load) for qse, load in loads.items()}
        post_shared(sheet, LACSC, interval, shares)


def _impact(sheet: Worksheet, csc: str, schedules: list[Schedule]) -> Term:
    """IMPACT. A zone that the CSC's rows leave out has no effect on it."""
    factors = {row.zone: row for row in sheet.book.all(CscFactor) if row.csc == csc}
    if not factors:
        raise MissingInputError(f"shift factors for {csc}", CscFactor)
    impacts = [
        zone_impact(
            given("SF", row.shift_factor, "", row), scheduled_resources(s), scheduled_load(s)
        )
        for s in schedules
        if (row := factors.get(s.zone)) and row.shift_factor
    ]
    return _numbered_sum("ZONE", "MWh", impacts).named("IMPACT", "MWh")


def _numbered_sum(name: str, unit: str, terms: list[Term]) -> Term:
    """Terms of one formula, each under its own name so that their variables stay apart."""
    if len(terms) == 1:
        return terms[0]
    return total(term.named(f"{name}{number}", unit) for number, term in enumerate(terms, 1))


def _collect(sheet: Worksheet) -> None:
    for collection in sheet.book.all(FundCollection):
        period, amount = collection.period, given("SCFC", collection.amount, "$", collection)
        sheet.post(LASCF, period, "", -1 * amount, fund=FUND)
        allocate(sheet, LASCF, period, "SCFC", partial(load_ratio_shares, sheet, period))


CONGESTION = Family(_settle, (CSCBE, SCFBE, LACSC), Phase.PAYMENTS, turn=1)
COLLECTION = Family(_collect, (LASCF,), Phase.ALLOCATIONS)
