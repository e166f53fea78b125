"""Resource and load imbalance (6.8.1.13, 6.9.5.2), and the neutrality adjustment (9.6.1)."""

from opday_events import Period
from opday_events.balancing import EnergyPrice
from opday_events.contracts import RmrContract
from opday_events.instructions import InstructedService, Instruction
from opday_events.market_time import intervals
from opday_events.metering import MeterKind, PublishedEnergyPrice
from opday_events.schedules import Schedule
from opday_projections.queries.instructed import instructed_mwh
from opday_projections.queries.rmr_agreements import rmr_agreement
from opday_projections.queries.signs import NO_NEGATIVE_COSTS
from opday_projections.settlement.allocation import allocate_to_load, allocation
from opday_projections.settlement.charge import Charge, Family, Phase
from opday_projections.settlement.inputs import Meter
from opday_projections.settlement.terms import Term, given
from opday_projections.settlement.worksheet import Worksheet

BALANCING_ENERGY = "balancing-energy"
"""The pool of every charge whose remainder goes to load as BENA."""


def resource_imbalance(scheduled: Term, metered: Term, mcpe: Term) -> Term:
    """RI: a QSE buys back, at the zone's price, what it scheduled and did not generate."""
    return (scheduled - metered) * mcpe


def load_imbalance(scheduled: Term, metered: Term, mcpe: Term) -> Term:
    """LI: a QSE pays the zone's price for what its load took beyond its schedule."""
    return -1 * (scheduled - metered) * mcpe


RI = Charge("RI", "6.8.1.13", "Resource Imbalance", BALANCING_ENERGY, resource_imbalance)
LI = Charge("LI", "6.9.5.2", "Load Imbalance", BALANCING_ENERGY, load_imbalance)
BENA = Charge(
    "BENA", "9.6.1", "Balancing Energy Neutrality Adjustment", BALANCING_ENERGY, allocation
)


def _settle(sheet: Worksheet) -> None:
    kinds = (Schedule, EnergyPrice, PublishedEnergyPrice)
    for interval in intervals(sheet.book.day):
        # Readings with neither a schedule nor a price serve only as load ratio shares.
        if any(sheet.book.during(kind, interval) for kind in kinds):
            for meter in sheet.inputs.meters(interval):
                _settle_meter(sheet, interval, meter)


def _settle_meter(sheet: Worksheet, interval: Period, meter: Meter) -> None:
    qse, zone, kind = meter
    charge = RI if kind is MeterKind.GENERATION else LI
    schedule = sheet.book.get(Schedule, interval, qse, zone)
    with sheet.or_gap(charge, interval, qse):
        if charge is RI:
            scheduled = _with_must_run(sheet, scheduled_resources(schedule), interval, meter)
            metered = sheet.inputs.metered("MR", interval, meter)
            term = resource_imbalance(scheduled, metered, sheet.inputs.energy_price(interval, zone))
        else:
            scheduled = scheduled_load(schedule)
            metered = sheet.inputs.metered("AML", interval, meter)
            term = load_imbalance(scheduled, metered, sheet.inputs.energy_price(interval, zone))
        sheet.post(charge, interval, qse, term, zone=zone)


def _with_must_run(sheet: Worksheet, scheduled: Term, interval: Period, meter: Meter) -> Term:
    """An RMR delivery plan counts as scheduled, since its agreement pays for it (6.8.3.3)."""
    if not sheet.book.all(RmrContract):
        return scheduled
    plans = [
        told
        for told in sheet.book.during(Instruction, interval)
        if (told.service, told.qse, told.zone) == (InstructedService.RMR, meter.qse, meter.zone)
    ]
    if sheet.rules.has(NO_NEGATIVE_COSTS):  # it may have been dispatched under a rejected one
        plans = [told for told in plans if rmr_agreement(sheet.book, told.resource)]
    mwh = sum(instructed_mwh(sheet.book, told) for told in plans)
    return scheduled + given("RSRMR", mwh, "MWh", *plans) if mwh else scheduled


def scheduled_resources(schedule: Schedule | None) -> Term:
    """QRS. A QSE that sent no schedule has scheduled nothing."""
    if schedule is None:
        return given("QRS", 0, "MWh")
    return given("QRS", schedule.resource_mwh, "MWh", schedule)


def scheduled_load(schedule: Schedule | None) -> Term:
    """SL. A QSE that sent no schedule has scheduled nothing."""
    if schedule is None:
        return given("SL", 0, "MWh")
    return given("SL", schedule.load_mwh, "MWh", schedule)


def _neutralise(sheet: Worksheet) -> None:
    allocate_to_load(sheet, BENA, "IMBALANCE")


IMBALANCE = Family(_settle, (RI, LI), Phase.PAYMENTS)
NEUTRALITY = Family(_neutralise, (BENA,), Phase.ALLOCATIONS)
