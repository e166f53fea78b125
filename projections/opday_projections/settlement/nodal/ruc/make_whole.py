"""RUC make-whole payments (5.7.1), the clawback (5.7.2), and its payment to load (5.7.5)."""

from decimal import Decimal
from functools import partial

from opday_events import Event
from opday_events.market_time import HOUR_SECONDS, first_second
from opday_events.nodal.commitments import Purpose
from opday_events.nodal.real_time import EnergyEmergency
from opday_projections.queries.nodal.valid_offers import offers_in_dam
from opday_projections.rulebook.nodal.commitment import NPRR416
from opday_projections.settlement.allocation import allocation
from opday_projections.settlement.charge import Charge, Family, Phase
from opday_projections.settlement.inputs import MissingInputError
from opday_projections.settlement.nodal.inputs import NodalInputs
from opday_projections.settlement.nodal.ruc.earnings import Earnings, earnings
from opday_projections.settlement.nodal.ruc.units import CommittedUnit, committed_units
from opday_projections.settlement.nodal.uplift import uplift
from opday_projections.settlement.terms import Term, given, larger
from opday_projections.settlement.worksheet import Worksheet

_HALF = Decimal("0.5")


def make_whole_payment(day: Earnings) -> Term:
    """RUCMWAMT: what revenue left unpaid of the guarantee, spread over the committed hours."""
    rucg, rucmerev, rucexrr, rucexrqc, ruchr = day
    return -1 * larger(0, rucg - rucmerev - rucexrr - rucexrqc) / ruchr


def clawback_charge(day: Earnings, ruccbfr: Term, ruccbfc: Term) -> Term:
    """RUCCBAMT: part of the revenue beyond the guarantee, spread over the committed hours."""
    rucg, rucmerev, rucexrr, rucexrqc, ruchr = day
    if rucmerev + rucexrr - rucg > 0:
        return ((rucmerev + rucexrr - rucg) * ruccbfr + rucexrqc * ruccbfc) / ruchr
    return larger(0, rucmerev + rucexrr + rucexrqc - rucg) * ruccbfc / ruchr


RUCMWAMT = Charge("RUCMWAMT", "5.7.1", "RUC Make-Whole Payment", "make-whole", make_whole_payment)
RUCCBAMT = Charge("RUCCBAMT", "5.7.2", "RUC Clawback Charge", "clawback", clawback_charge)
LARUCCBAMT = Charge("LARUCCBAMT", "5.7.5", "RUC Clawback Payment", "clawback", allocation)


def _settle(sheet: Worksheet) -> None:
    inputs = NodalInputs(sheet)
    for unit in committed_units(sheet.book, sheet.rules):
        factors = clawback_factors(unit)
        try:
            day = earnings(inputs, unit)
        except MissingInputError as missing:
            for charge in (RUCMWAMT, RUCCBAMT) if any(factors) else (RUCMWAMT,):
                for hour in unit.committed:
                    with sheet.or_gap(charge, hour, unit.qse):
                        raise missing
            continue
        for hour in unit.committed:
            sheet.post(RUCMWAMT, hour, unit.qse, make_whole_payment(day), resource=unit.name)
            sheet.post(RUCCBAMT, hour, unit.qse, clawback_charge(day, *factors), resource=unit.name)


def clawback_factors(unit: CommittedUnit) -> tuple[Term, Term]:
    """RUCCBFR and RUCCBFC (5.7.2(2) to (5))."""
    offers = list(offers_in_dam(unit.book, unit.rules, unit.members))
    quick = [each for each in unit.committed.values() if each.purpose is Purpose.QUICK_START]
    alerts = _alerts(unit)
    in_own_hours = Decimal(0) if offers or quick else _HALF
    in_ruc_hours = in_own_hours if alerts or quick else in_own_hours + _HALF
    sources: list[Event] = [*offers[:1], *quick[:1], *alerts, unit.rules.rulebook]
    ruccbfr = given("RUCCBFR", in_ruc_hours, "", *sources)
    return ruccbfr, given("RUCCBFC", in_own_hours, "", *sources)


def _alerts(unit: CommittedUnit) -> list[EnergyEmergency]:
    """The EEAs that lower the clawback: any in a committed hour, or with NPRR416 any that day."""
    starts = [first_second(unit.book.day, hour) for hour in unit.committed]
    return [
        alert
        for alert in unit.book.all(EnergyEmergency)
        if unit.rules.on(NPRR416)
        or any(alert.second - HOUR_SECONDS < second < alert.seconds.stop for second in starts)
    ]


# An emergency payment counts as revenue, so these come after it.
GUARANTEE = Family(_settle, (RUCMWAMT, RUCCBAMT), Phase.ADJUSTMENTS)
CLAWBACK_TO_LOAD = Family(partial(uplift, charge=LARUCCBAMT), (LARUCCBAMT,), Phase.ALLOCATIONS)
