"""The charge for load that was not scheduled when replacement reserve was bought (6.9.2.1.1)."""

from collections.abc import Iterator

from opday_events import Period
from opday_events.metering import MeterKind
from opday_events.replacement import ReplacementPrice, ScheduleMismatch, ScheduleSnapshot
from opday_projections.rulebook.zonal.replacement import PIP132
from opday_projections.settlement.charge import Charge, Family, Phase
from opday_projections.settlement.inputs import Meter
from opday_projections.settlement.terms import Term, given, larger, total
from opday_projections.settlement.worksheet import Worksheet
from opday_projections.settlement.zonal.replacement.payments import REPLACEMENT_RESERVE
from opday_projections.settlement.zonal.replacement.prices import zone_price


def under_scheduled(loads: list[tuple[Term, Term]], mismatches: list[Term]) -> Term:
    """The MW of the hour's worst interval, and under `pip132` of its largest mismatch as well."""
    short = larger(0, *(aml - cl for aml, cl in loads)) if loads else total(())
    return short + larger(0, *mismatches) if mismatches else short


def under_scheduled_charge(mcpc: Term, capacity: Term) -> Term:
    """USRP: a QSE pays the zone's MCPC for its worst interval's load beyond its schedule."""
    return mcpc * capacity


USRP = Charge(
    "USRP",
    "6.9.2.1.1",
    "Replacement Reserve Under-Scheduled Capacity",
    REPLACEMENT_RESERVE,
    under_scheduled_charge,
)


def _charge(sheet: Worksheet) -> None:
    for hour in sheet.book.periods(ReplacementPrice):
        prices = sheet.book.during(ReplacementPrice, hour)
        if markets := sorted({price.market for price in prices if price.mcpc is not None}):
            for qse, zone in sorted(_liable(sheet, hour)):
                with sheet.or_gap(USRP, hour, qse):
                    loads = list(_loads(sheet, hour, markets, Meter(qse, zone, MeterKind.LOAD)))
                    if capacity := under_scheduled(loads, _mismatches(sheet, hour, qse, zone)):
                        term = under_scheduled_charge(zone_price(sheet.book, hour, zone), capacity)
                        sheet.post(USRP, hour, qse, term, zone=zone)


def _liable(sheet: Worksheet, hour: Period) -> set[tuple[str, str]]:
    meters = (meter for interval in hour.intervals for meter in sheet.inputs.meters(interval))
    mismatches = (m for each in hour.intervals for m in sheet.book.during(ScheduleMismatch, each))
    return (
        {(meter.qse, meter.zone) for meter in meters if meter.kind is MeterKind.LOAD}
        | {(each.qse, each.zone) for each in sheet.book.during(ScheduleSnapshot, hour)}
        | {(each.qse, each.zone) for each in mismatches}
    )


def _loads(
    sheet: Worksheet, hour: Period, markets: list[str], meter: Meter
) -> Iterator[tuple[Term, Term]]:
    """AML and CL in MW. CL is the least that was scheduled at any market that set an MCPC."""
    found = [
        sheet.book.get(ScheduleSnapshot, hour, each, meter.qse, meter.zone) for each in markets
    ]
    for place, interval in enumerate(hour.intervals):
        mwh = [snapshot.load_mwh[place] if snapshot else 0 for snapshot in found]
        if any(mwh) or meter in sheet.inputs.meters(interval):
            metered = 4 * sheet.inputs.metered("AML", interval, meter)
            scheduled = 4 * given("SL", min(mwh), "MWh", *filter(None, found))
            yield metered.named(f"AML{place + 1}", "MW"), scheduled.named(f"CL{place + 1}", "MW")


def _mismatches(sheet: Worksheet, hour: Period, qse: str, zone: str) -> list[Term]:
    if not sheet.rules.on(PIP132):
        return []
    found = (sheet.book.get(ScheduleMismatch, interval, qse, zone) for interval in hour.intervals)
    return [given(f"MMS{each.period.interval}", each.mw, "MW", each) for each in found if each]


UNDER_SCHEDULING = Family(_charge, (USRP,), Phase.PAYMENTS)
