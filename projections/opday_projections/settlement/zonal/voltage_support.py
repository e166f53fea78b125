"""Reactive power beyond the Unit Reactive Limit (6.8.4), and its charge to load (6.9.3)."""

from fractions import Fraction

from opday_events.instructions import InstructedService, Instruction
from opday_events.market_time import HOUR_SECONDS
from opday_events.resources import Resource
from opday_events.voltage import ReactiveReading
from opday_projections.queries.instructed import spans
from opday_projections.rulebook.zonal.voltage import PIP102, REACTIVE_LIMIT, REACTIVE_PRICE
from opday_projections.settlement.allocation import allocate_to_load, allocation
from opday_projections.settlement.charge import Charge, Family, Phase
from opday_projections.settlement.inputs import MissingInputError
from opday_projections.settlement.terms import Term, given, larger, smaller, total
from opday_projections.settlement.worksheet import Worksheet

VOLTAGE_SUPPORT = "voltage-support"


def beyond_limit(instructed: Term, produced: Term, limit: Term, hours: Term) -> Term:
    """MVARINS: what was both instructed and produced above the URL, for as long as instructed."""
    return larger(0, smaller(instructed, produced) - limit) * hours


def reactive_payment(price: Term, beyond: Term) -> Term:
    """VARPAY: a unit is paid for the reactive power that it gave beyond what it owes."""
    return -1 * (price * beyond)


VARPAY = Charge("VARPAY", "6.8.4", "Voltage Support Payment", VOLTAGE_SUPPORT, reactive_payment)
LAVSS = Charge("LAVSS", "6.9.3", "Voltage Support Charge", VOLTAGE_SUPPORT, allocation)


def _pay(sheet: Worksheet) -> None:
    for told in sheet.book.all(Instruction) if sheet.rules.on(PIP102) else ():
        if told.service is InstructedService.VSS:
            with sheet.or_gap(VARPAY, told.period, told.qse):
                price = sheet.parameter("VP", REACTIVE_PRICE, "$/MVARh")
                term = reactive_payment(price, _beyond(sheet, told).named("MVARINS", "MVARh"))
                sheet.post(
                    VARPAY, told.period, told.qse, term, zone=told.zone, resource=told.resource
                )


def _beyond(sheet: Worksheet, told: Instruction) -> Term:
    """One part for each version of the instruction. Leading and lagging are paid alike."""
    parts = []
    for number, (start, end, version) in enumerate(spans(sheet.book, told), 1):
        mvar, limit = version.mvar or 0, _unit_reactive_limit(sheet, told.resource)
        instructed = given(f"INS{number}", max(mvar, -mvar), "MVAR", version)
        if instructed > limit:
            reading = sheet.book.get(ReactiveReading, told.period, told.qse, told.resource)
            if reading is None:
                raise MissingInputError(
                    f"reactive reading for {told.resource} in {told.period}", ReactiveReading
                )
            same_way = reading.mvar if mvar > 0 else -reading.mvar
            produced = given(f"MVAR{number}", same_way, "MVAR", reading)
            hours = given(f"H{number}", Fraction(end - start, HOUR_SECONDS), "h", version)
            parts.append(beyond_limit(instructed, produced, limit, hours))
    return total(parts)


def _unit_reactive_limit(sheet: Worksheet, resource: str) -> Term:
    unit = sheet.book.get(Resource, resource)
    if unit is None:
        raise MissingInputError(f"the rating of {resource}", Resource)
    rating = given("RATING", unit.high_mw, "MW", unit)
    return (rating * sheet.parameter("RATIO", REACTIVE_LIMIT, "MVAR/MW")).named("URL", "MVAR")


def _allocate(sheet: Worksheet) -> None:
    allocate_to_load(sheet, LAVSS, "VARPAY")


VOLTAGE_PAYMENTS = Family(_pay, (VARPAY,), Phase.PAYMENTS)
VOLTAGE_ALLOCATION = Family(_allocate, (LAVSS,), Phase.ALLOCATIONS)
