"""The fixed fee by which load pays into the System Congestion Fund (6.6.3.2.1(9))."""

from opday_events import Period
from opday_events.metering import MeterKind, MeterReading
from opday_events.schedules import Schedule
from opday_projections.rulebook.zonal.balancing import CONGESTION_FUND_FEE, DIRECT_CSC_ASSIGNMENT
from opday_projections.settlement.charge import Charge, Family, Phase
from opday_projections.settlement.inputs import Meter, energy
from opday_projections.settlement.terms import Term, given
from opday_projections.settlement.worksheet import Worksheet
from opday_projections.settlement.zonal.congestion.flows import FUND, FUND_COLLECTIONS


def fund_fee(fee: Term, load: Term) -> Term:
    """SCFFEE: so many dollars for each MWh of Adjusted Metered Load."""
    return fee * load


SCFFEE = Charge("SCFFEE", "6.6.3.2.1(9)", "System Congestion Fund Fee", FUND_COLLECTIONS, fund_fee)


def _collect(sheet: Worksheet) -> None:
    """Direct assignment takes the fund's place, and so ends its fee."""
    if sheet.rules[CONGESTION_FUND_FEE] and not sheet.rules.on(DIRECT_CSC_ASSIGNMENT):
        named = (*sheet.book.periods(MeterReading), *sheet.book.periods(Schedule))
        for hour in sorted({interval.whole_hour for interval in named}):
            _charge_load(sheet, hour)
            paid = [line for line in sheet.pooled(SCFFEE.pool, [hour]) if line.charge is SCFFEE]
            sheet.post(SCFFEE, hour, "", -1 * sheet.sum_of("SCFFEETOT", paid), fund=FUND)


def _charge_load(sheet: Worksheet, hour: Period) -> None:
    fee, inputs = sheet.parameter("FEE", CONGESTION_FUND_FEE, "$/MWh"), sheet.inputs
    loads: dict[str, list[tuple[Period, Meter]]] = {}
    for interval in hour.intervals:
        for meter in inputs.meters(interval):
            if meter.kind is MeterKind.LOAD:
                loads.setdefault(meter.qse, []).append((interval, meter))
    for qse, due in loads.items():
        with sheet.or_gap(SCFFEE, hour, qse):
            read = [each for interval, meter in due for each in inputs.readings(interval, meter)]
            sheet.post(SCFFEE, hour, qse, fund_fee(fee, given("AML", energy(read), "MWh", *read)))


# After any lump sum, whose allocation empties the same pool.
FEE = Family(_collect, (SCFFEE,), Phase.ALLOCATIONS, turn=1)
