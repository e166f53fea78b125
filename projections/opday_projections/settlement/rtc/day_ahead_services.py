"""Day-ahead awards with no resource (4.6.4.1), and the charge for all awards (4.6.4.2, 6.7.1).

Resources' awards are paid as they were under the rules of 2012.
"""

from collections.abc import Iterator
from decimal import Decimal
from functools import partial

from opday_events.capacity import Obligation
from opday_events.cutoffs import DAY_AHEAD
from opday_events.nodal.published import PublishedAward
from opday_projections.engine.arithmetic import CENTS, KILOWATTS, ZERO, apportion, rounded
from opday_projections.engine.book import Book
from opday_projections.queries.gaps import from_report
from opday_projections.queries.placeholders import LOAD
from opday_projections.queries.rtc.positions import Lot, Position, positions
from opday_projections.queries.series import Figure
from opday_projections.settlement.allocation import coming_to, share_out
from opday_projections.settlement.capacity.payments import market_mcpc, pay
from opday_projections.settlement.charge import Charge, Family, Phase
from opday_projections.settlement.inputs import MissingInputError
from opday_projections.settlement.nodal.capacity import SERVICES
from opday_projections.settlement.rtc.load import Load
from opday_projections.settlement.rtc.variables import LETTERS, TITLES, megawatts, own_or_derived
from opday_projections.settlement.terms import Term, given, spell
from opday_projections.settlement.worksheet import Subject, Worksheet


def ancillary_only_payment(mcpc: Term, awarded: Term) -> Term:
    """DAPCRUOAMT and its like: the MW that a QSE sold with no resource, at the day-ahead MCPC."""
    return -1 * mcpc * awarded


def day_ahead_charge(price: Term, net_obligation: Term) -> Term:
    """DARUAMT and its like: what a QSE did not self-arrange, at the mean price of the awards."""
    return price * net_obligation


def cost_by_metered_load(procured: Term, share: Term, self_arranged: Term, price: Term) -> Term:
    """DARTPCRUAMT and its like: the day-ahead charge by the hour's own load, less the first one."""
    return (procured * share - self_arranged) * price


ANCILLARY_ONLY = {
    service: Charge(
        f"DAPC{letters}OAMT",
        payment.section,
        f"{TITLES[service]} Only Payment",
        payment.pool,
        ancillary_only_payment,
    )
    for service, (letters, payment, _) in SERVICES.items()
}
TRUE_UPS = {
    service: Charge(
        f"DARTPC{letters}AMT",
        "6.7.1",
        f"{TITLES[service]} Obligation True-Up",
        f"{payment.pool}-true-up",
        cost_by_metered_load,
    )
    for service, (letters, payment, _) in SERVICES.items()
}
_NO_SHARE = given("HLRS", 0, "")


def day_ahead_positions(sheet: Worksheet) -> dict[Lot, dict[str, Position]]:
    """Every QSE's position, for `Worksheet.shared`."""
    return positions(sheet.book)


def self_arranged(lot: Lot, position: Position | None) -> Term:
    """DASARUQ and its like."""
    name, position = f"DASA{LETTERS[lot.service]}Q", position or Position()
    sent = partial(megawatts, name, filter(None, [position.self_arranged]))
    return own_or_derived(name, "MW", position.own_self_arranged, sent)


class _Procured:
    """What the market bought of a service for an hour, and who owes it."""

    def __init__(self, sheet: Worksheet, lot: Lot) -> None:
        self._sheet, self._lot, self._letters = sheet, lot, LETTERS[lot.service]
        self._positions = sheet.shared(day_ahead_positions)[lot]
        self._charge = SERVICES[lot.service].allocation
        lines = sheet.pooled(self._charge.pool, [lot.hour])
        paid = [line for line in lines if line.charge is not self._charge]
        self.cost = sheet.sum_of(f"DAPC{self._letters}AMTTOT", paid)
        held = self._positions.values()
        awards = [award for each in held for award in (*each.awarded, *each.ancillary_only)]
        arranged = filter(None, (each.own_self_arranged or each.self_arranged for each in held))
        # Obligations add up to awards and self-arrangement, so net obligations add up to awards.
        self._awarded = self._total(f"DA{self._letters}QTOT", awards)
        self._procured = self._total(f"DAPC{self._letters}QTOT", [*awards, *arranged])

    def charges(self) -> dict[str, Term]:
        """DARUAMT, by QSE."""
        price, owed, name = self._price(), self._obligations(), f"DA{self._letters}"
        nothing = given(f"{name}O", 0, "MW")
        net = {
            qse: owed.get(qse, nothing) - self._self_arranged(qse)
            for qse in sorted(owed.keys() | self._positions.keys())
        }
        return {
            qse: day_ahead_charge(price, mw.named(f"{name}Q", "MW"))
            for qse, mw in net.items()
            if mw
        }

    def require_price(self) -> None:
        """DARUPR is the mean price of the awards, so with none an obligation has no price."""
        stated = (each.own_obligation for each in self._positions.values())
        if not self._awarded and any(own and own.value for own in stated):
            service, hour = self._lot
            what = f"day-ahead awards of {service} in {hour}"
            raise MissingInputError(what, from_report(PublishedAward, "NP3-966-ER"))

    def obligations(self) -> Iterator[Obligation]:
        """DARUO and DASARUQ to the kW, for each QSE that has either."""
        owed = self._obligations()
        for qse in sorted(owed.keys() | self._positions.keys()):
            mw, own = (rounded(e, KILOWATTS) for e in (owed.get(qse, 0), self._self_arranged(qse)))
            if mw or own:
                yield Obligation(
                    period=self._lot.hour,
                    service=self._lot.service,
                    market=DAY_AHEAD,
                    qse=qse,
                    mw=mw,
                    self_arranged_mw=own,
                )

    def true_ups(self) -> dict[str, Term]:
        """DARTPCRUAMT, by QSE. The new charges are shared to the cent, so these sum to zero."""
        shares, price = self._sheet.shared(Load).ratio_shares(self._lot.hour), self._price()
        charged = self._sheet.pooled(self._charge.pool, [self._lot.hour])
        costs = {
            qse: cost_by_metered_load(
                self._procured, shares.get(qse, _NO_SHARE), self._self_arranged(qse), price
            )
            for qse in sorted({*shares, *self._positions, *(line.subject.qse for line in charged)})
        }
        cents = apportion(-self.cost.value, {qse: costs[qse].value for qse in costs}, CENTS)
        return {qse: self._less_charged(qse, cost, cents[qse]) for qse, cost in costs.items()}

    def _less_charged(self, qse: str, cost: Term, cents: Decimal) -> Term:
        line = self._sheet.lines.get(Subject(self._lot.hour, qse, "", self._charge.code, "", ""))
        amount, cited = (line.amount, [line.id]) if line else (ZERO, [])
        return coming_to(cost - given(self._charge.code, amount, "$", *cited), cents - amount)

    def _price(self) -> Term:
        return (-1 * self.cost / self._awarded).named(f"DA{self._letters}PR", "$/MW")

    def _obligations(self) -> dict[str, Term]:
        """DARUO. Where some QSEs give their own, the others, or the placeholder, owe the rest."""
        name = f"DA{self._letters}O"
        shares = self._sheet.shared(Load).obligation_shares(self._lot.hour)
        owed = {qse: (self._procured * share).named(name, "MW") for qse, share in shares.items()}
        stated = {qse: each.own_obligation for qse, each in self._positions.items() if qse != LOAD}
        own = {qse: figure for qse, figure in stated.items() if figure}
        if not own:
            return owed
        left = self._procured - self._total(f"OWN{name}TOT", list(own.values()))
        others = {qse: share for qse, share in shares.items() if qse not in own}
        whole = given("OTHERSLRS", sum(share.value for share in others.values()), "")
        rest = {qse: left * share / whole for qse, share in others.items()} or {LOAD: left}
        result = {qse: mw.named(name, "MW") for qse, mw in rest.items()}
        for qse, figure in own.items():
            derived = spell(owed[qse].value) if qse in owed else ""
            result[qse] = given(name, figure.value, "MW", figure.source).marked(derived=derived)
        return result

    def _self_arranged(self, qse: str) -> Term:
        return self_arranged(self._lot, self._positions.get(qse))

    def _total(self, name: str, figures: list[Figure]) -> Term:
        mw, sources = sum(each.value for each in figures), (each.source for each in figures)
        return self._sheet.market_total(name, mw, "MW", sources)


def final_obligations(book: Book) -> list[Obligation]:
    """Those that are charged for (4.2.1.2(4)). Until the market has results there are none."""
    sheet = Worksheet(book)
    lots = sheet.shared(day_ahead_positions)
    held = (position for lot in lots.values() for position in lot.values())
    if not any(each.awarded or each.ancillary_only for each in held):
        return []
    return [each for lot in lots for each in _Procured(sheet, lot).obligations()]


def _pay(sheet: Worksheet) -> None:
    for (service, hour), held in sheet.shared(day_ahead_positions).items():
        charge, letters = ANCILLARY_ONLY[service], LETTERS[service]
        for qse, position in held.items():
            if position.ancillary_only:
                with sheet.or_gap(charge, hour, qse):
                    mcpc = market_mcpc(sheet, f"MCPC{letters}", hour, service, DAY_AHEAD)
                    awarded = megawatts(f"DA{letters}OAWD", position.ancillary_only)
                    sheet.post(charge, hour, qse, ancillary_only_payment(mcpc, awarded))


def _charge(sheet: Worksheet) -> None:
    for lot in sheet.shared(day_ahead_positions):
        charge, procured = SERVICES[lot.service].allocation, _Procured(sheet, lot)
        with sheet.or_gap(charge, lot.hour, ""):
            procured.require_price()
            share_out(sheet, charge, [lot.hour], procured.cost, procured.charges)


def _true_up(sheet: Worksheet) -> None:
    for lot in sheet.shared(day_ahead_positions):
        charge, procured = TRUE_UPS[lot.service], _Procured(sheet, lot)
        with sheet.or_gap(charge, lot.hour, ""):
            sheet.require_whole(SERVICES[lot.service].allocation.pool, [lot.hour], lot.hour)
            for qse, term in procured.true_ups().items() if procured.cost else ():
                sheet.post(charge, lot.hour, qse, term)


_CHARGES = tuple(each.allocation for each in SERVICES.values())
RESOURCE_PAYMENTS = Family(
    partial(pay, counts=lambda award: bool(award.resource)),
    tuple(each.payment for each in SERVICES.values()),
    Phase.PAYMENTS,
    estimated=True,
)
ONLY_PAYMENTS = Family(_pay, tuple(ANCILLARY_ONLY.values()), Phase.PAYMENTS, estimated=True)
OBLIGATION_CHARGES = Family(_charge, _CHARGES, Phase.ALLOCATIONS, estimated=True)
OBLIGATION_TRUE_UPS = Family(_true_up, tuple(TRUE_UPS.values()), Phase.ALLOCATIONS, turn=1)
