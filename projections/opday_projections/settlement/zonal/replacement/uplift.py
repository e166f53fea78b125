"""Who bears replacement reserve, after under-scheduling (6.6.3.2.1(9) to (12), 6.9.2.1.2)."""

from collections import defaultdict

from opday_events import Period
from opday_events.network import CscFactor
from opday_events.replacement import (
    Cause,
    ReplacementAward,
    ReplacementConstraint,
    ReplacementPrice,
    ScheduleSnapshot,
)
from opday_projections.engine.book import Book
from opday_projections.rulebook.zonal.balancing import DIRECT_CSC_ASSIGNMENT
from opday_projections.settlement.allocation import allocate_to_load, allocation
from opday_projections.settlement.charge import Charge, Family, Phase
from opday_projections.settlement.terms import Term, given, larger, total
from opday_projections.settlement.worksheet import Worksheet
from opday_projections.settlement.zonal.congestion.flows import congestion_right, draw_on_fund
from opday_projections.settlement.zonal.replacement.payments import (
    REPLACEMENT_RESERVE,
    zonal_capacity,
)
from opday_projections.settlement.zonal.replacement.prices import zone_price


def csc_impact_charge(shadow_price: Term, impact: Term, rights: Term) -> Term:
    """CSCRP: the shadow price of a QSE's scheduled flow on a CSC, beyond its rights.

    Without `direct-csc-assignment`, the System Congestion Fund bears the CSCs' cost instead.
    """
    return shadow_price * larger(0, impact - rights)


CSCRP = Charge(
    "CSCRP",
    "6.6.3.2.1(9)",
    "Replacement Reserve CSC Impact Charge",
    REPLACEMENT_RESERVE,
    csc_impact_charge,
)
UCRP = Charge("UCRP", "6.9.2.1.2", "Replacement Reserve Uplift", REPLACEMENT_RESERVE, allocation)


def _charge_congestion(sheet: Worksheet) -> None:
    for hour in sheet.book.periods(ReplacementAward):
        if sheet.rules.on(DIRECT_CSC_ASSIGNMENT):
            _assign(sheet, hour)
        elif zonal_capacity(sheet.book, hour):
            with sheet.or_gap(CSCRP, hour, ""):
                _fund_congestion(sheet, hour)


def _assign(sheet: Worksheet, hour: Period) -> None:
    """Each CSC has one line, at the market in which its shadow price was highest."""
    book = sheet.book
    posted = sorted(book.during(ReplacementConstraint, hour), key=lambda each: each.shadow_price)
    for csc, dearest in {c.constraint: c for c in posted if c.cause is Cause.ZONAL}.items():
        shadow_price = given("SPRP", dearest.shadow_price, "$/MW", dearest)
        schedules: dict[str, list[ScheduleSnapshot]] = defaultdict(list)
        for snapshot in book.during(ScheduleSnapshot, hour):
            if snapshot.market == dearest.market:
                schedules[snapshot.qse].append(snapshot)
        for qse, own in schedules.items():
            impact, rights = _impact(book, csc, own), congestion_right(sheet, hour, qse, csc)
            sheet.post(CSCRP, hour, qse, csc_impact_charge(shadow_price, impact, rights), zone=csc)


def _impact(book: Book, csc: str, snapshots: list[ScheduleSnapshot]) -> Term:
    """The MW that a QSE's schedules put on a CSC, in the interval in which they put most."""
    zones = [(each, row) for each in snapshots if (row := book.get(CscFactor, csc, each.zone))]
    flows = (
        sum(4 * row.shift_factor * (own.resource_mwh[n] - own.load_mwh[n]) for own, row in zones)
        for n in range(4)
    )
    return given("IMPACT", max(flows), "MW", *snapshots, *(row for _, row in zones))


def _fund_congestion(sheet: Worksheet, hour: Period) -> None:
    """What a zone's capacity costs above the cheapest zone's price is the cost of the CSCs."""
    book = sheet.book
    zones = [price.zone for price in book.during(ReplacementPrice, hour) if price.mcpc is not None]
    system_price = min(zone_price(book, hour, zone, "MCPCSYS") for zone in zones)
    costs = [
        ((zone_price(book, hour, zone) - system_price) * capacity).named(f"CSCCOST{number}", "$")
        for number, ((_, zone), capacity) in enumerate(zonal_capacity(book, hour).items(), 1)
    ]
    if cost := total(filter(None, costs)):
        draw_on_fund(sheet, CSCRP, hour, cost)  # what it cannot pay stays in the pool, for UCRP


def _uplift(sheet: Worksheet) -> None:
    allocate_to_load(sheet, UCRP, "RPRSNET")


CONGESTION = Family(_charge_congestion, (CSCRP,), Phase.ADJUSTMENTS)
UPLIFT = Family(_uplift, (UCRP,), Phase.ALLOCATIONS)
