"""Reliability Must-Run Service: its payments (6.8.3) and their charge to load (6.9.4.2)."""

from opday_events import Event, Period
from opday_events.contracts import Misconduct, RmrContract
from opday_events.instructions import InstructedService, Instruction
from opday_events.market_time import WHOLE_DAY, intervals
from opday_events.metering import MeterKind, MeterReading
from opday_projections.engine.errata import Erratum
from opday_projections.queries.instructed import instructed_mwh, spans
from opday_projections.rulebook.zonal.must_run import ENERGY_REBATE, RMR_STANDBY_SHARE
from opday_projections.settlement.allocation import allocate_to_load, allocation
from opday_projections.settlement.charge import Charge, Family, Phase
from opday_projections.settlement.inputs import Meter, MissingInputError
from opday_projections.settlement.terms import Term, given, larger, smaller
from opday_projections.settlement.worksheet import Worksheet
from opday_projections.settlement.zonal.availability import (
    RollingAvailability,
    standby_factor,
    standby_hours,
)
from opday_projections.settlement.zonal.rmr.proxy_turbine import modelled_price
from opday_projections.settlement.zonal.rmr.starts import START_EARNED, proof_of_start

MUST_RUN = "reliability-must-run"


def must_run_standby(price: Term, capacity: Term, tested: Term, availability: Term) -> Term:
    """SBRMR: 2% less for each 1% short in a test (9), and for each below 85% available (11)."""
    test_reduction = (larger(0, capacity - tested) / capacity * 2).named("TestCapRedu")
    billed = (capacity * larger(0, availability - test_reduction)).named("BillCap", "MW")
    return -1 * price * billed


def must_run_energy(
    planned: Term, metered: Term, heat_rate: Term, gas_price: Term, variable_cost: Term
) -> Term:
    """ERMR: the energy delivered within the plan, at the agreement's cost."""
    return -1 * smaller(planned, metered) * (heat_rate * gas_price + variable_cost)


def start_payment(price: Term) -> Term:
    """SURMR and SCURMR: the agreement's price, for a start that the operator required."""
    return -1 * price


def energy_rebate(metered: Term, planned: Term, mcpe: Term, percentage: Term) -> Term:
    """ERRMR: energy beyond the plan earns the MCPE as imbalance, and gives part of it back."""
    return larger(0, metered - planned) * mcpe * percentage


def misconduct_fee(fee: Term, unexcused: Term) -> Term:
    """UMRMR: the agreement's fee, once for a day with any misconduct that was not excused."""
    return fee * unexcused


SBRMR = Charge("SBRMR", "6.8.3.1", "RMR Standby Payment", MUST_RUN, must_run_standby)
ERMR = Charge("ERMR", "6.8.3.3", "RMR Energy Payment", MUST_RUN, must_run_energy)
SURMR = Charge("SURMR", "6.8.3.5", "RMR Start-up Payment", MUST_RUN, start_payment)
ERRMR = Charge("ERRMR", "6.8.3.7", "RMR Energy Rebate", MUST_RUN, energy_rebate)
UMRMR = Charge("UMRMR", "6.8.3.8", "RMR Unexcused Misconduct Fee", MUST_RUN, misconduct_fee)
LARMR = Charge("LARMR", "6.9.4.2", "RMR Charge", MUST_RUN, allocation)

REBATE_WAITS = Erratum(
    "rmr-rebate-waits",
    "6.8.3.7",
    "The rebate waits for a missing reading of an RMR unit, even in an interval with no plan",
    resettles=True,
)


def _pay(sheet: Worksheet) -> None:
    book = sheet.book
    contracts = [each for each in book.all(RmrContract) if each.is_in_force and each.capacity_mw]
    if contracts:
        rolling, hours = RollingAvailability(book), standby_hours(book)
        for contract in contracts:
            for hour in hours:
                _stand_by(sheet, contract, hour, rolling)
            for interval in intervals(book.day):
                _run(sheet, contract, interval)
            _fine(sheet, contract)


def _stand_by(
    sheet: Worksheet, unit: RmrContract, hour: Period, rolling: RollingAvailability
) -> None:
    tested_mw = unit.capacity_mw if unit.tested_mw is None else unit.tested_mw
    with sheet.or_gap(SBRMR, hour, unit.qse):
        if unit.standby_price is None:
            price = modelled_price(sheet, unit, RMR_STANDBY_SHARE).named("StbyPrice", "$/MW")
        else:
            price = given("StbyPrice", unit.standby_price, "$/MW", unit)
        available = rolling.factor(
            unit.resource, hour, unit.since, min(unit.capacity_mw, tested_mw) or None
        )
        payment = must_run_standby(
            price,
            given("RMRCap", unit.capacity_mw, "MW", unit),
            given("TestCap", tested_mw, "MW", unit),
            standby_factor(sheet, available).named("AvailFactor"),
        )
        sheet.post(SBRMR, hour, unit.qse, payment, resource=unit.resource)


def _run(sheet: Worksheet, unit: RmrContract, interval: Period) -> None:
    book, qse, resource = sheet.book, unit.qse, unit.resource
    meter = Meter(qse, unit.zone, MeterKind.GENERATION)
    told = book.get(Instruction, interval, InstructedService.RMR, qse, unit.zone, resource)
    held = [span.instruction for span in spans(book, told)] if told else []
    planned = given("RS", instructed_mwh(book, told) if told else 0, "MWh", *held)
    if starts := [instruction for instruction in held if instruction.start]:
        _start(sheet, unit, interval, starts)
    if planned:
        with sheet.or_gap(ERMR, interval, qse):
            metered = sheet.inputs.resource_metered("MR", interval, meter, resource)
            if sheet.needs_price(metered):
                payment = must_run_energy(planned, metered, *_costs(sheet, unit))
                sheet.post(ERMR, interval, qse, payment, resource=resource)
    is_due = sheet.rules.has(REBATE_WAITS) and sheet.inputs.is_due(interval, meter, resource)
    if planned or is_due or book.get(MeterReading, interval, *meter, resource):
        with sheet.or_gap(ERRMR, interval, qse):
            metered = sheet.inputs.resource_metered("MR", interval, meter, resource)
            if metered > planned:
                mcpe = sheet.inputs.energy_price(interval, unit.zone)
                rebate = energy_rebate(metered, planned, mcpe, sheet.parameter("RP", ENERGY_REBATE))
                sheet.post(ERRMR, interval, qse, rebate, resource=resource)


def _start(sheet: Worksheet, unit: RmrContract, interval: Period, told: list[Instruction]) -> None:
    with sheet.or_gap(SURMR, interval, unit.qse):
        sources: list[Event] = [unit, *told]
        if unit.start_price and sheet.rules.has(START_EARNED):
            if (proof := proof_of_start(sheet, unit, interval)) is None:
                return
            sources.append(proof)
        price = given("StartPr", unit.start_price, "$", *sources)
        sheet.post(SURMR, interval, unit.qse, start_payment(price), resource=unit.resource)


def _costs(sheet: Worksheet, unit: RmrContract) -> tuple[Term, Term, Term]:
    """The heat rate, the price of gas with its fees (6.8.3.3(4)), and the other variable cost."""
    transport = given("TransportFee", unit.transport_fee, "$/MMBtu", unit)
    swing = given("SwingFee", unit.swing_fee, "$/MMBtu", unit)
    return (
        given("RMREnergyMult", unit.heat_rate, "MMBtu/MWh", unit),
        (sheet.inputs.fuel_price() + transport + swing).named("GasPrIndx", "$/MMBtu"),
        given("VarCostComp", unit.variable_cost, "$/MWh", unit),
    )


def _fine(sheet: Worksheet, unit: RmrContract) -> None:
    events = [
        e for e in sheet.book.all(Misconduct) if e.resource == unit.resource and not e.excused
    ]
    if events:
        with sheet.or_gap(UMRMR, WHOLE_DAY, unit.qse):
            if unit.misconduct_fee is None:
                raise MissingInputError(f"misconduct fee for {unit.resource}", RmrContract)
            fee = given("Fee", unit.misconduct_fee, "$", unit)
            charged = misconduct_fee(fee, given("UMF", 1, "", *events))
            sheet.post(UMRMR, WHOLE_DAY, unit.qse, charged, resource=unit.resource)


def _allocate(sheet: Worksheet) -> None:
    allocate_to_load(sheet, LARMR, "RMRCOST")


PAYMENTS = Family(_pay, (SBRMR, ERMR, SURMR, ERRMR, UMRMR), Phase.PAYMENTS)
ALLOCATION = Family(_allocate, (LARMR,), Phase.ALLOCATIONS)
