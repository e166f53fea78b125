"""Premiums for the dispatch of single resources (6.7.1.2(9), (10), 6.7.1.3), and 6.9.7."""

from opday_events.balancing import Premium
from opday_events.instructions import InstructedService, Instruction
from opday_events.interventions import UnusualEvent
from opday_events.services import Direction
from opday_projections.queries.instructed import instructed_mwh, spans
from opday_projections.settlement.allocation import allocate_to_load_by_hour, allocation
from opday_projections.settlement.charge import Charge, Family, Phase
from opday_projections.settlement.inputs import MissingInputError
from opday_projections.settlement.terms import Term, given
from opday_projections.settlement.worksheet import Worksheet
from opday_projections.settlement.zonal.imbalance import BALANCING_ENERGY

_POOL = "local-congestion"


def incremental_payment(premium: Term, instructed: Term) -> Term:
    """The premium on the instructed MWh, on top of Resource Imbalance at the MCPE."""
    return -1 * premium * instructed


def decremental_payment(mcpe: Term, premium: Term, instructed: Term) -> Term:
    """Resource Imbalance buys the MWh back at the MCPE. This leaves the QSE paying its premium."""
    return -1 * (mcpe - premium) * instructed


PELCUP = Charge("PELCUP", "6.7.1.2(9)", "Local Congestion Increment", _POOL, incremental_payment)
PELCDN = Charge("PELCDN", "6.7.1.2(10)", "Local Congestion Decrement", _POOL, decremental_payment)
PEUEUP = Charge(
    "PEUEUP", "6.7.1.3(1)", "Unusual Event Increment", BALANCING_ENERGY, incremental_payment
)
PEUEDN = Charge(
    "PEUEDN", "6.7.1.3(1)", "Unusual Event Decrement", BALANCING_ENERGY, decremental_payment
)
LALC = Charge("LALC", "6.9.7", "Local Congestion Uplift", _POOL, allocation)


def _pay(sheet: Worksheet) -> None:
    for instruction in sheet.book.all(Instruction):
        if instruction.service is InstructedService.LBES:
            _pay_instruction(sheet, instruction)


def _pay_instruction(sheet: Worksheet, instruction: Instruction) -> None:
    book, mwh = sheet.book, instructed_mwh(sheet.book, instruction)
    if not mwh:
        return
    interval, _, qse, zone, resource = instruction.identity
    held = [span.instruction for span in spans(book, instruction)]
    unusual = any(isinstance(book.find(source), UnusualEvent) for source in held[0].sources)
    up, down = (PEUEUP, PEUEDN) if unusual else (PELCUP, PELCDN)
    charge, direction = (up, Direction.UP) if mwh > 0 else (down, Direction.DOWN)
    with sheet.or_gap(charge, interval, qse):
        bid = book.get(Premium, interval.whole_hour, qse, resource, direction)
        if bid is None:
            raise MissingInputError(
                f"{direction} premium for {resource} in {interval.whole_hour}", Premium
            )
        premium, instructed = (
            given("PREMIUM", bid.price, "$/MWh", bid),
            given("INS", abs(mwh), "MWh", *held),
        )
        if direction is Direction.UP:
            term = incremental_payment(premium, instructed)
        else:
            term = decremental_payment(
                sheet.inputs.energy_price(interval, zone), premium, instructed
            )
        sheet.post(charge, interval, qse, term, zone=zone, resource=resource)


def _uplift(sheet: Worksheet) -> None:
    allocate_to_load_by_hour(sheet, LALC, "PELC")


PREMIUMS = Family(_pay, (PELCUP, PELCDN, PEUEUP, PEUEDN), Phase.PAYMENTS)
UPLIFT = Family(_uplift, (LALC,), Phase.ALLOCATIONS)
