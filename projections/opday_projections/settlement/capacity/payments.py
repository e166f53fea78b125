"""Capacity payments (6.8.1.1, 6.8.1.2, .4, .6, .8) and their allocation to load (6.9.1)."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from typing import NamedTuple

from opday_events import Period
from opday_events.capacity import Award, LoadShare, Obligation, Plan
from opday_events.cutoffs import DAY_AHEAD, market_number
from opday_events.nodal.published import PublishedCapacityPrice
from opday_events.services import CapacityService
from opday_projections.engine.rules import Rules
from opday_projections.queries.settled_awards import SettledAward, is_published, settled_awards
from opday_projections.settlement.allocation import Shares, allocate, allocation
from opday_projections.settlement.charge import Charge, Family, Phase
from opday_projections.settlement.inputs import MissingInputError
from opday_projections.settlement.terms import Term, given, total
from opday_projections.settlement.worksheet import Worksheet


def capacity_payment(awarded: Term, mcpc: Term) -> Term:
    """PCRU and its like: the MW awarded in a market, at the MCPC that its awards earn."""
    return -1 * awarded * mcpc


def net_obligation(obligation: Term, self_arranged: Term) -> Term:
    """NTORU and its like: the part of its obligation that a QSE left to the operator."""
    return obligation - self_arranged


class Variables(NamedTuple):
    """How a design's variables begin. A service's letters go in the braces."""

    awarded: str
    obligation: str
    self_arranged: str
    net_obligation: str


class ServiceCharges(NamedTuple):
    """One service's charges, and the letters that stand for it in the Protocol's variables."""

    letters: str
    payment: Charge
    allocation: Charge


def _charges(letters: str, title: str, paid: str, allocated: str) -> ServiceCharges:
    pool = title.lower().replace(" ", "-")
    return ServiceCharges(
        letters,
        Charge(f"PC{letters}", paid, f"{title} Payment", pool, capacity_payment),
        Charge(f"LA{letters}", allocated, f"{title} Charge", pool, allocation),
    )


SERVICES = {
    CapacityService.REGDN: _charges("RD", "Regulation Down", "6.8.1.4", "6.9.1.2"),
    CapacityService.REGUP: _charges("RU", "Regulation Up", "6.8.1.2", "6.9.1.1"),
    CapacityService.RRS: _charges("RR", "Responsive Reserve", "6.8.1.6", "6.9.1.3"),
    CapacityService.ECRS: _charges("ECR", "Contingency Reserve", "6.8.1.1", "6.9.1"),
    CapacityService.NSRS: _charges("NS", "Non-Spinning Reserve", "6.8.1.8", "6.9.1.4"),
}


@dataclass(frozen=True)
class Tariff:
    """A design's codes and variables for capacity, and the MCPC that an award in a market earns.

    `covers` says whether a market's awards and obligations belong to these charges.
    """

    services: Mapping[CapacityService, ServiceCharges]
    names: Variables
    mcpc: Callable[[Worksheet, str, Period, CapacityService, str], Term]
    covers: Callable[[Rules, str], bool] = lambda _rules, _market: True

    @property
    def payments(self) -> Family:
        """The payments to providers."""
        codes = tuple(each.payment for each in self.services.values())
        return Family(pay, codes, Phase.PAYMENTS, estimated=True)

    @property
    def charges(self) -> Family:
        """Their allocation to load."""
        codes = tuple(each.allocation for each in self.services.values())
        return Family(_charge_load, codes, Phase.ALLOCATIONS, estimated=True)


def pay(sheet: Worksheet, counts: Callable[[SettledAward], bool] = lambda _: True) -> None:
    """Post one line for each QSE, service and hour, whatever the number of its awards."""
    tariff = sheet.rules.piece(Tariff)
    services = tariff.services
    awards: dict[tuple[Period, CapacityService, str], list[SettledAward]] = defaultdict(list)
    for award in filter(counts, settled_awards(sheet.book)):
        if tariff.covers(sheet.rules, award.market):
            awards[award.period, award.service, award.qse].append(award)
    for (hour, service, qse), won in awards.items():
        markets = sorted({award.market for award in won}, key=market_number)
        with sheet.or_gap(services[service].payment, hour, qse):
            payments = (
                market_payment(
                    sheet,
                    [award for award in won if award.market == market],
                    f"_{market}" if len(markets) > 1 else "",
                )
                for market in markets
            )
            sheet.post(services[service].payment, hour, qse, total(payments))


def market_payment(
    sheet: Worksheet, won: Sequence[Award | SettledAward], subscript: str = ""
) -> Term:
    """The payment for one QSE's awards of one service, hour and market."""
    first, names = won[0], sheet.rules.piece(Tariff).names
    letters = SERVICES[first.service].letters
    mw, sources = sum(award.mw for award in won), (award.id for award in won)
    awarded = given(names.awarded.format(letters) + subscript, mw, "MW", *sources)
    mcpc = market_mcpc(
        sheet, f"MCPC{letters}{subscript}", first.period, first.service, first.market
    )
    return capacity_payment(awarded, mcpc)


def highest_mcpc(sheet: Worksheet, hour: Period, service: CapacityService) -> Term:
    """The hour's MCPC, for a charge that refers to it: what a day-ahead award earns."""
    return market_mcpc(sheet, f"MCPC{SERVICES[service].letters}", hour, service, DAY_AHEAD)


def market_mcpc(
    sheet: Worksheet, name: str, hour: Period, service: CapacityService, market: str
) -> Term:
    """A published price comes first."""
    book = sheet.book
    if market == DAY_AHEAD and (published := book.get(PublishedCapacityPrice, hour, service)):
        return given(name, published.mcpc, "$/MW", published)
    if is_published(book, hour, market):
        raise MissingInputError(f"published MCPC for {service} in {hour}", PublishedCapacityPrice)
    return sheet.rules.piece(Tariff).mcpc(sheet, name, hour, service, market)


def _charge_load(sheet: Worksheet) -> None:
    """Load bears the payments, emergency ones too, less what defaulters were charged."""
    for service, (letters, payment, charge) in sheet.rules.piece(Tariff).services.items():
        for hour in sheet.periods(charge.pool):
            plain = all(line.charge is payment for line in sheet.pooled(charge.pool, [hour]))
            cost_name = payment.code if plain else f"NETCOST{letters}"
            allocate(sheet, charge, hour, cost_name, partial(_shares, sheet, hour, service))


def _shares(sheet: Worksheet, hour: Period, service: CapacityService) -> Shares:
    """If only other markets had a plan, their obligations bear any emergency capacity."""
    tariff, rows = sheet.rules.piece(Tariff), sheet.book.during(Obligation, hour)
    own = [
        each for each in rows if each.service is service and tariff.covers(sheet.rules, each.market)
    ]
    return obligation_shares(sheet, hour, service, tariff.names, own or rows)


def obligation_shares(
    sheet: Worksheet,
    hour: Period,
    service: CapacityService,
    variables: Variables,
    obligations: Iterable[Obligation],
) -> Shares:
    """By net obligation, or by obligation if no QSE has a net one."""
    letters = SERVICES[service].letters
    names = Variables(*(name.format(letters) for name in variables))
    rows = [each for each in obligations if each.service is service]
    if not any(row.mw for row in rows):
        raise MissingInputError(f"obligations for {service} in {hour}", Plan, LoadShare)
    gross, net = {}, {}
    for qse, own in _by_qse(rows).items():
        gross[qse] = given(names.obligation, sum(row.mw for row in own), "MW", *own)
        arranged = given(names.self_arranged, sum(row.self_arranged_mw for row in own), "MW", *own)
        owed = gross[qse]
        if for_others := sum(row.for_others_mw for row in own):
            owed += given(f"OTHERS{letters}", for_others, "MW", *own)
        net[qse] = net_obligation(owed, arranged).named(names.net_obligation, "MW")
    has_net = sum(term.value for term in net.values())
    name, parts = (names.net_obligation, net) if has_net else (names.obligation, gross)
    whole = sum(term.value for term in parts.values())
    return Shares(parts, sheet.market_total(f"{name}TOT", whole, "MW", rows))


def _by_qse(rows: Iterable[Obligation]) -> dict[str, list[Obligation]]:
    grouped = defaultdict(list)
    for row in rows:
        grouped[row.qse].append(row)
    return grouped
