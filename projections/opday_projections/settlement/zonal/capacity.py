"""Zonal capacity: its tariff (6.8.1, 6.9.1), and the cost of a default (6.6.3.2)."""

from collections import defaultdict
from collections.abc import Iterator

from opday_events import Period
from opday_events.capacity import Award, CapacityPrice
from opday_events.services import CapacityService
from opday_events.shortfalls import Forfeit
from opday_projections.engine.arithmetic import CENTS, ZERO, apportion, rounded
from opday_projections.rulebook.zonal.procurement import DEFAULTER_PAYS
from opday_projections.settlement.capacity.payments import (
    SERVICES,
    Tariff,
    Variables,
    market_payment,
)
from opday_projections.settlement.capacity.prices import paid_mcpc
from opday_projections.settlement.charge import Charge, Family, Phase
from opday_projections.settlement.terms import Term, given, total
from opday_projections.settlement.worksheet import Worksheet

TARIFF = Tariff(SERVICES, Variables("C{}", "COB{}", "SA{}", "NTO{}"), paid_mcpc)
PAYMENTS, CHARGES = TARIFF.payments, TARIFF.charges


def default_charge(cost: Term, defaulted: Term, required: Term) -> Term:
    """DEFRU and its like: the cost of a market, in the part that was required for the default."""
    return -1 * cost * defaulted / required


DEFAULT = {
    service: Charge(
        f"DEF{letters}", "6.6.3.2", f"{charge.title} for a Default", charge.pool, default_charge
    )
    for service, (letters, _, charge) in SERVICES.items()
}


def _charge_defaulters(sheet: Worksheet) -> None:
    if not sheet.rules.on(DEFAULTER_PAYS):
        return
    owed: dict[tuple[CapacityService, Period, str], list[Term]] = defaultdict(list)
    for posted in sheet.book.all(CapacityPrice):
        if posted.replacing_mw and posted.mw:  # a market that bought anything has a price
            for qse, term in _shares_of_cost(sheet, posted):
                owed[posted.service, posted.period, qse].append(term)
    for (service, hour, qse), terms in owed.items():
        sheet.post(DEFAULT[service], hour, qse, total(terms))


def _shares_of_cost(sheet: Worksheet, posted: CapacityPrice) -> Iterator[tuple[str, Term]]:
    """Each defaulter's part, to the cent. What the market bought for the plan is left to load."""
    letters = f"{SERVICES[posted.service].letters}_{posted.market}"
    cost = _cost(sheet, f"PC{letters}", posted)
    required = given(f"REQ{letters}", posted.required_mw, "MW", posted)
    forfeits = {
        each.qse: each
        for each in sheet.book.during(Forfeit, posted.period)
        if (each.service, each.market) == (posted.service, posted.market)
    }
    weights = {qse: each.mw for qse, each in forfeits.items()}
    parts = apportion(-cost.value, weights | {"": posted.required_mw - posted.replacing_mw}, CENTS)
    for qse, forfeit in forfeits.items():
        term = default_charge(cost, given(f"DQ{letters}", forfeit.mw, "MW", forfeit), required)
        if remainder := parts[qse] - term:
            term += given(f"REMAINDER_{posted.market}", remainder.value, "$")
        yield qse, term


def _cost(sheet: Worksheet, name: str, posted: CapacityPrice) -> Term:
    won: dict[str, list[Award]] = defaultdict(list)
    for award in sheet.book.during(Award, posted.period):
        if (award.service, award.market) == (posted.service, posted.market):
            won[award.qse].append(award)
    paid = sum((rounded(market_payment(sheet, own).value, CENTS) for own in won.values()), ZERO)
    return sheet.market_total(name, paid, "$", (posted, *(a for own in won.values() for a in own)))


DEFAULT_CHARGES = Family(
    _charge_defaulters, tuple(DEFAULT.values()), Phase.ADJUSTMENTS, estimated=True
)
