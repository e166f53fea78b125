"""Payments for replacement reserve (6.8.1.10, 6.8.1.11)."""

from collections import defaultdict

from opday_events import Period
from opday_events.replacement import Cause, ReplacementAward
from opday_projections.engine.book import Book
from opday_projections.settlement.charge import Charge, Family, Phase
from opday_projections.settlement.terms import Term, given, total
from opday_projections.settlement.worksheet import Worksheet
from opday_projections.settlement.zonal.replacement.prices import own_price, zone_price

REPLACEMENT_RESERVE = "replacement-reserve"
"""The pool of every charge whose remainder goes to load as UCRP."""


def zonal_payment(mcpc: Term, capacity: Term) -> Term:
    """PCRP: capacity for insufficiency or a CSC earns its zone's highest MCPC of the hour."""
    return -1 * mcpc * capacity


def local_payment(accepted: list[tuple[Term, Term]]) -> Term:
    """LPCRP: capacity for a local constraint is paid as bid, in each market that took some."""
    return -1 * total(price * capacity for price, capacity in accepted)


PCRP = Charge("PCRP", "6.8.1.10", "Replacement Reserve Payment", REPLACEMENT_RESERVE, zonal_payment)
LPCRP = Charge(
    "LPCRP",
    "6.8.1.11",
    "Local Congestion Replacement Reserve Payment",
    REPLACEMENT_RESERVE,
    local_payment,
)


def zonal_capacity(book: Book, hour: Period) -> dict[tuple[str, str], Term]:
    """ZCRP by QSE and zone: the MW that are paid the MCPC, over all the hour's markets."""
    awards: dict[tuple[str, str], list[ReplacementAward]] = defaultdict(list)
    for award in book.during(ReplacementAward, hour):
        if award.cause is not Cause.LOCAL:
            awards[award.qse, award.zone].append(award)
    return {key: given("ZCRP", sum(a.mw for a in own), "MW", *own) for key, own in awards.items()}


def _pay(sheet: Worksheet) -> None:
    for hour in sheet.book.periods(ReplacementAward):
        for (qse, zone), capacity in zonal_capacity(sheet.book, hour).items():
            payment = zonal_payment(zone_price(sheet.book, hour, zone), capacity)
            sheet.post(PCRP, hour, qse, payment, zone=zone)
        _pay_local(sheet, hour)


def _pay_local(sheet: Worksheet, hour: Period) -> None:
    accepted: dict[tuple[str, str, str], list[tuple[Term, Term]]] = defaultdict(list)
    for award in sheet.book.during(ReplacementAward, hour):
        if award.cause is Cause.LOCAL:
            price = own_price(sheet.book, f"PABCRP_{award.market}", award)
            assert price is not None, "an award in merit cites its bid"
            capacity = given(f"LCRP_{award.market}", award.mw, "MW", award)
            accepted[award.qse, award.zone, award.resource].append((price, capacity))
    for (qse, zone, resource), own in accepted.items():
        sheet.post(LPCRP, hour, qse, local_payment(own), zone=zone, resource=resource)


PAYMENTS = Family(_pay, (PCRP, LPCRP), Phase.PAYMENTS, estimated=True)
