"""Supplemental markets and failure to provide: Section 6.7 as it was until 2025-12-04.

Its text was not found. ERCOT's notices confirm the charges' names, and the formulas are recalled.
"""

import re
from collections import defaultdict
from collections.abc import Callable, Iterator
from typing import NamedTuple

from opday_events import Period
from opday_events.capacity import CapacityPrice, Obligation
from opday_events.capacity_postings import PriceCorrection
from opday_events.cutoffs import DAY_AHEAD
from opday_events.nodal.published import PublishedCapacityPrice
from opday_events.nodal.supplemental import FailureToProvide, SupplementalAward, SupplementalPrice
from opday_events.services import CapacityService
from opday_events.shortfalls import Forfeit
from opday_projections.engine.arithmetic import CENTS, ZERO, apportion
from opday_projections.engine.book import Book
from opday_projections.engine.rules import Rules
from opday_projections.queries.gaps import from_report
from opday_projections.queries.nodal.supplemental_awards import supplemental_awards
from opday_projections.queries.settled_awards import SettledAward, is_published
from opday_projections.settlement.allocation import SUSPENSE, allocation, coming_to
from opday_projections.settlement.capacity.payments import (
    Variables,
    capacity_payment,
    market_mcpc,
    obligation_shares,
)
from opday_projections.settlement.charge import Charge, Family, Phase
from opday_projections.settlement.inputs import MissingInputError
from opday_projections.settlement.nodal.capacity import SERVICES, SUPPLEMENTAL_MARKETS
from opday_projections.settlement.notes import Note, Notes, awaiting
from opday_projections.settlement.terms import Term, given, larger, total
from opday_projections.settlement.worksheet import Worksheet


def failure_charge(highest_mcpc: Term, failed: Term) -> Term:
    """RUFQAMT and its like: the MW not provided, at the highest MCPC of the hour's markets."""
    return highest_mcpc * failed


def cost_adjustment(share: Term, day_ahead_charge: Term) -> Term:
    """RTRUAMT and its like: a QSE's share of the hour's net cost, less what it paid day-ahead."""
    return share - day_ahead_charge


class _Charges(NamedTuple):
    payment: Charge
    failure: Charge
    adjustment: Charge


def _charges(letters: str, day_ahead: Charge) -> _Charges:
    name, pool = day_ahead.title.removesuffix(" Payment"), f"supplemental-{day_ahead.pool}"

    def charge(code: str, title: str, formula: Callable[..., Term]) -> Charge:
        return Charge(code, "6.7", f"{title} (unconfirmed)", pool, formula)

    return _Charges(
        charge(f"RTPC{letters}AMT", f"Supplemental {name} Payment", capacity_payment),
        charge(f"{letters}FQAMT", f"Failure to Provide {name}", failure_charge),
        charge(f"RT{letters}AMT", f"{name} Cost Adjustment", cost_adjustment),
    )


_NAMES = Variables(awarded="RTPC{}", obligation="{}O", self_arranged="SA{}Q", net_obligation="{}Q")
CHARGES = {service: _charges(each.letters, each.payment) for service, each in SERVICES.items()}


def _mcpc(sheet: Worksheet, name: str, hour: Period, service: CapacityService, market: str) -> Term:
    if price := sheet.book.get(SupplementalPrice, hour, service, market):
        return given(name, price.mcpc, "$/MW", price)
    if any(each.market == market for each in sheet.book.during(SupplementalAward, hour)):
        what = f"MCPC for {service} in {hour} in the supplemental market {market}"
        raise MissingInputError(what, from_report(SupplementalPrice, "NP3-990-EX"))
    return market_mcpc(sheet, name, hour, service, market)


def _subscripts(markets: set[str]) -> dict[str, str]:
    """ERCOT names a market by its date and time, which cannot be part of a variable's name."""
    if len(markets) == 1:
        return dict.fromkeys(markets, "")
    return {
        market: f"_{market}" if re.fullmatch(r"DA|AP\d+", market) else f"_SASM{place}"
        for place, market in enumerate(sorted(markets), 1)
    }


def _pay(sheet: Worksheet) -> None:
    awards: dict[tuple[Period, CapacityService, str], list[SettledAward]] = defaultdict(list)
    for award in supplemental_awards(sheet.book):
        awards[award.period, award.service, award.qse].append(award)
    for (hour, service, qse), won in awards.items():
        charge, letters = CHARGES[service].payment, SERVICES[service].letters
        with sheet.or_gap(charge, hour, qse):
            if not qse:
                raise MissingInputError(f"the QSE of {won[0].bid}", SupplementalAward)
            payments = []
            for market, subscript in _subscripts({each.market for each in won}).items():
                own = [each for each in won if each.market == market]
                mw, sources = sum(each.mw for each in own), (each.id for each in own)
                awarded = given(_NAMES.awarded.format(letters) + subscript, mw, "MW", *sources)
                mcpc = _mcpc(sheet, f"MCPC{letters}{subscript}", hour, service, market)
                payments.append(capacity_payment(awarded, mcpc))
            sheet.post(charge, hour, qse, total(payments))


def _charge_failures(sheet: Worksheet) -> None:
    failures: dict[tuple[Period, CapacityService, str], list[Forfeit | FailureToProvide]] = {}
    for forfeit in sheet.book.all(Forfeit):
        failures.setdefault((forfeit.period, forfeit.service, forfeit.qse), []).append(forfeit)
    for found in sheet.book.all(FailureToProvide):
        failures[found.period, found.service, found.qse] = [found]
    for (hour, service, qse), own in failures.items():
        charge, letters = CHARGES[service].failure, SERVICES[service].letters
        if failed := given(f"{letters}FQ", sum(each.mw for each in own), "MW", *own):
            with sheet.or_gap(charge, hour, qse):
                highest = _highest_mcpc(sheet, hour, service)
                sheet.post(charge, hour, qse, failure_charge(highest, failed))


def _highest_mcpc(sheet: Worksheet, hour: Period, service: CapacityService) -> Term:
    book, name = sheet.book, f"MCPC{SERVICES[service].letters}"
    cleared = (
        book.get(PriceCorrection, *each.identity) or each
        for each in book.during(CapacityPrice, hour)
    )
    priced: tuple[CapacityPrice | PriceCorrection | SupplementalPrice | SupplementalAward, ...] = (
        *(each for each in cleared if each.mcpc is not None),
        *book.during(SupplementalPrice, hour),
        *(each for each in book.during(SupplementalAward, hour) if each.mw),
    )
    markets = {each.market for each in priced if each.service is service}
    is_outside = book.get(PublishedCapacityPrice, hour, service) or is_published(
        book, hour, DAY_AHEAD
    )
    if is_outside or not markets:
        markets.add(DAY_AHEAD)
    prices = [
        _mcpc(sheet, name + subscript, hour, service, market)
        for market, subscript in _subscripts(markets).items()
    ]
    return larger(*prices) if len(prices) > 1 else prices[0]


def _settle(sheet: Worksheet) -> None:
    if sheet.rules.has(SUPPLEMENTAL_MARKETS):
        _pay(sheet)
        _charge_failures(sheet)


def _adjust(sheet: Worksheet) -> None:
    """A later market may change the shares of an hour even if it bought nothing."""
    if not sheet.rules.has(SUPPLEMENTAL_MARKETS):
        return
    later = [each for each in sheet.book.all(Obligation) if each.market != DAY_AHEAD]
    for service, (_, _, charge) in CHARGES.items():
        owed = {each.period for each in later if each.service is service}
        for hour in sorted(owed.union(sheet.periods(charge.pool))):
            lines = sheet.pooled(charge.pool, [hour])
            with sheet.or_gap(charge, hour, ""):
                for qse, term in _adjustments(sheet, hour, service).items():
                    sheet.post(charge, hour, qse, term)
                continue
            cost = sheet.sum_of(f"{SERVICES[service].letters}COSTTOT", lines)
            sheet.post(charge, hour, "", -1 * cost, fund=SUSPENSE)


def _adjustments(sheet: Worksheet, hour: Period, service: CapacityService) -> dict[str, Term]:
    letters, _, day_ahead = SERVICES[service]
    pools = CHARGES[service].adjustment.pool, day_ahead.pool
    for pool in pools:
        sheet.require_whole(pool, [hour], hour)
    lines = [line for pool in pools for line in sheet.pooled(pool, [hour])]
    charged = {line.subject.qse: line for line in lines if line.charge is day_ahead}
    cost = sheet.sum_of(
        f"{letters}COSTTOT", [each for each in lines if each.charge is not day_ahead]
    )
    if not cost and not charged:
        return {}
    obligations = sheet.book.during(Obligation, hour)
    parts, whole = obligation_shares(sheet, hour, service, _NAMES, obligations)
    weights, terms = {qse: part.value for qse, part in parts.items()}, {}
    for qse, owed in apportion(-cost.value, weights, CENTS).items():
        share = allocation(cost, parts[qse], whole).named(f"{letters}COST", "$")
        own = [charged[qse]] if qse in charged else []
        amount = sum((line.amount for line in own), ZERO)
        paid = given(day_ahead.code, amount, "$", *(line.id for line in own))
        terms[qse] = coming_to(cost_adjustment(share, paid), owed - amount)
    return terms


def _notes(_: Book, rules: Rules) -> Iterator[Note]:
    if not rules.has(SUPPLEMENTAL_MARKETS):
        yield from (awaiting(code, SUPPLEMENTAL_MARKETS) for code in ("RTPCRUAMT", "RUFQAMT"))


_PAID = tuple(charge for each in CHARGES.values() for charge in (each.payment, each.failure))
_ADJUSTED = tuple(each.adjustment for each in CHARGES.values())
PAYMENTS = Family(_settle, _PAID, Phase.PAYMENTS, estimated=True)
ADJUSTMENTS = Family(_adjust, _ADJUSTED, Phase.ALLOCATIONS, estimated=True, turn=1)
NOTES = Notes(_notes)
