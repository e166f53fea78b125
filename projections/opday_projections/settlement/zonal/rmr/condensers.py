"""Synchronous condensers: their payments (6.8.3.2, .4, .6) and the charge to load (6.9.4.3)."""

from opday_events import Period
from opday_events.contracts import CondenserContract, CondenserOperation
from opday_projections.rulebook.zonal.must_run import CONDENSER_STANDBY_SHARE, PIP128
from opday_projections.rulebook.zonal.replacement import FULL_AVAILABILITY
from opday_projections.settlement.allocation import allocate_to_load, allocation
from opday_projections.settlement.charge import Charge, Family, Phase
from opday_projections.settlement.terms import Term, given, larger, smaller
from opday_projections.settlement.worksheet import Worksheet
from opday_projections.settlement.zonal.availability import RollingAvailability, standby_hours
from opday_projections.settlement.zonal.rmr.charges import start_payment
from opday_projections.settlement.zonal.rmr.proxy_turbine import modelled_price

CONDENSERS = "synchronous-condensers"


def condenser_standby(price: Term, availability: Term, full: Term) -> Term:
    """SSB: the hourly price, less 2% for each 1% by which availability is under 85%."""
    reduction = smaller(1, larger(0, full - availability) * 2).named("AvailRedu")
    return -1 * price * (1 - reduction)


def running_fee(price: Term) -> Term:
    """RunFee: the agreement's price, for an hour in any part of which the unit was synchronized."""
    return -1 * price


SSB = Charge("SSB", "6.8.3.2", "Condenser Standby Payment", CONDENSERS, condenser_standby)
RUNFEE = Charge("RUNFEE", "6.8.3.4", "Condenser Operations Payment", CONDENSERS, running_fee)
SCURMR = Charge("SCURMR", "6.8.3.6", "Condenser Start-up Payment", CONDENSERS, start_payment)
SCLA = Charge("SCLA", "6.9.4.3", "Synchronous Condenser Charge", CONDENSERS, allocation)


def _pay(sheet: Worksheet) -> None:
    contracts = [each for each in sheet.book.all(CondenserContract) if each.is_in_force]
    if contracts and sheet.rules.on(PIP128):
        rolling = RollingAvailability(sheet.book)
        for hour in standby_hours(sheet.book):
            for contract in contracts:
                _stand_by(sheet, contract, hour, rolling)
                _run(sheet, contract, hour)


def _stand_by(
    sheet: Worksheet, unit: CondenserContract, hour: Period, rolling: RollingAvailability
) -> None:
    with sheet.or_gap(SSB, hour, unit.qse):
        if unit.standby_price is None:
            each = modelled_price(sheet, unit, CONDENSER_STANDBY_SHARE)
            price = (each * given("MVA", unit.mva, "MVA", unit)).named("HrPrice", "$/h")
        else:
            price = given("HrPrice", unit.standby_price, "$/h", unit)
        available = rolling.factor(unit.resource, hour, unit.since)
        payment = condenser_standby(price, available, sheet.parameter("FullEAF", FULL_AVAILABILITY))
        sheet.post(SSB, hour, unit.qse, payment, resource=unit.resource)


def _run(sheet: Worksheet, unit: CondenserContract, hour: Period) -> None:
    operation = sheet.book.get(CondenserOperation, hour, unit.resource)
    if operation and operation.running:
        price = given("RunPr", unit.running_price, "$/h", unit, operation)
        sheet.post(RUNFEE, hour, unit.qse, running_fee(price), resource=unit.resource)
    if operation and operation.started:
        price = given("StartPr", unit.start_price, "$", unit, operation)
        sheet.post(SCURMR, hour, unit.qse, start_payment(price), resource=unit.resource)


def _allocate(sheet: Worksheet) -> None:
    allocate_to_load(sheet, SCLA, "SCCOST")


PAYMENTS = Family(_pay, (SSB, RUNFEE, SCURMR), Phase.PAYMENTS)
ALLOCATION = Family(_allocate, (SCLA,), Phase.ALLOCATIONS)
