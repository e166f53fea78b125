"""Black Start standby: its payment (6.8.5) and its charge to load (6.9.4.1)."""

from opday_events.black_start import BlackStartContract
from opday_projections.queries.signs import NO_NEGATIVE_COSTS
from opday_projections.queries.zonal.black_start_agreements import agreements_in_force
from opday_projections.settlement.allocation import allocate_to_load, allocation
from opday_projections.settlement.charge import Charge, Family, Phase
from opday_projections.settlement.inputs import MissingInputError
from opday_projections.settlement.terms import Term, given
from opday_projections.settlement.worksheet import Worksheet
from opday_projections.settlement.zonal.availability import (
    RollingAvailability,
    standby_factor,
    standby_hours,
)

BLACK_START = "black-start"


def black_start_payment(billing_percentage: Term, contract_price: Term) -> Term:
    """PCBS: the contract's hourly price, reduced if rolling availability is under 85%."""
    return -1 * billing_percentage * contract_price


PCBS = Charge("PCBS", "6.8.5", "Black Start Standby Payment", BLACK_START, black_start_payment)
LABS = Charge("LABS", "6.9.4.1", "Black Start Charge", BLACK_START, allocation)


def _pay(sheet: Worksheet) -> None:
    if not (agreements := agreements_in_force(sheet.book)):
        return
    rolling = RollingAvailability(sheet.book)
    for hour in standby_hours(sheet.book):
        for resource, (qse, since, hourly, source) in agreements.items():
            with sheet.or_gap(PCBS, hour, qse):
                if hourly < 0 and sheet.rules.has(NO_NEGATIVE_COSTS):  # an award cannot be undone
                    what = f"a Black Start price for {resource} that is not negative"
                    raise MissingInputError(what, BlackStartContract)
                factor = standby_factor(sheet, rolling.factor(resource, hour, since))
                price = given("BSCP", hourly, "$/h", source)
                payment = black_start_payment(factor.named("BillPct"), price)
                sheet.post(PCBS, hour, qse, payment, resource=resource)


def _allocate(sheet: Worksheet) -> None:
    allocate_to_load(sheet, LABS, "PCBS")


PAYMENTS = Family(_pay, (PCBS,), Phase.PAYMENTS)
ALLOCATION = Family(_allocate, (LABS,), Phase.ALLOCATIONS)
