"""Payments withheld for non-performance (6.10.5.2, 6.10.8, 6.10.12).

Each goes back into the pool that it was paid from, so those who bear that cost are charged less.
"""

from collections import defaultdict
from decimal import Decimal

from opday_events import Period
from opday_events.balancing import BidBreach, BidDuty
from opday_events.instructions import InstructedService
from opday_events.market_time import WHOLE_DAY
from opday_events.replacement import CapacityCommitment, Cause, OutOfMeritAward, ReplacementAward
from opday_events.scores import Undelivered, Withholding
from opday_projections.queries.gaps import ONLY_WHAT_IS_USED, TELEMETRY
from opday_projections.queries.latest_run import is_monitored, of_latest_run
from opday_projections.queries.settled_awards import settled_awards
from opday_projections.rulebook.zonal.performance import must_be_on_line
from opday_projections.settlement.capacity.payments import SERVICES
from opday_projections.settlement.charge import Charge, Family, Phase
from opday_projections.settlement.inputs import MissingInputError
from opday_projections.settlement.terms import Term, given, larger, smaller, total
from opday_projections.settlement.worksheet import Line, Subject, Worksheet
from opday_projections.settlement.zonal.balancing_up_load import PCBUL
from opday_projections.settlement.zonal.oomc.charges import PCOOMRP, VCOOMRP
from opday_projections.settlement.zonal.replacement.payments import LPCRP, PCRP

_Measured = dict[tuple[Period, str, str, str], Undelivered]


def withheld(paid: Term, undelivered: Term) -> Term:
    """The part of a payment, from 0 to 1, that is for what was not delivered."""
    return -1 * paid * undelivered


def withheld_from_commitment(paid: Term, off_line: Term, unbid: Term) -> Term:
    """Nothing is earned for the time off line, nor in the rest for the part that was not bid."""
    return withheld(paid, off_line + (1 - off_line) * unbid)


def part_unbid(owed: Term, bid: Term, owed_off_line: Term) -> Term:
    """The bids that a zone lacks, apart from those of capacity that was off line anyway."""
    return larger(0, owed - owed_off_line - bid) / (owed - owed_off_line)


CAPACITY = {
    service: Charge(f"WH{letters}", "6.10.12", f"{paid.title} Withheld", paid.pool, withheld)
    for service, (letters, paid, _) in SERVICES.items()
}
WHBUL = Charge("WHBUL", "6.10.5.2", "Balancing Up Load Payment Withheld", PCBUL.pool, withheld)
WHRP = Charge(
    "WHRP", "6.10.8", "Replacement Reserve Payment Withheld", PCRP.pool, withheld_from_commitment
)
WHOOMRP = Charge(
    "WHOOMRP",
    "6.10.8",
    "Out-of-Merit Capacity Payment Withheld",
    PCOOMRP.pool,
    withheld_from_commitment,
)


def _withhold(sheet: Worksheet) -> None:
    measured = {each.identity: each for each in of_latest_run(sheet.book, Undelivered)}
    for action in sheet.book.all(Withholding):
        _at_operators_option(sheet, action, measured)
    for interval in sheet.periods(PCBUL.pool):
        for line in sheet.pooled(PCBUL.pool, [interval]):
            if failure := measured.get((WHOLE_DAY, line.subject.qse, "BUL", "")):
                part = given("UNDELIVERED", failure.share, "", failure)
                sheet.post(WHBUL, interval, line.subject.qse, withheld(_paid(line), part))
    if sheet.rules.has(ONLY_WHAT_IS_USED) or is_monitored(sheet.book):
        zones: dict[tuple[Period, str, str], list[CapacityCommitment]] = defaultdict(list)
        for award in (*sheet.book.all(ReplacementAward), *sheet.book.all(OutOfMeritAward)):
            zones[award.period, award.qse, award.zone].append(award)
        for awards in zones.values():
            _from_commitments(sheet, awards, measured)
    for found in measured.values():
        if found.service == InstructedService.OOMC:
            _from_call(sheet, found)


def _from_call(sheet: Worksheet, found: Undelivered) -> None:
    """6.10.8, for OOMC that was called once bids had closed, and so owed none."""
    lines = sheet.pooled(PCOOMRP.pool, [found.period])
    if own := [
        e for e in lines if (e.subject.qse, e.subject.resource) == (found.qse, found.resource)
    ]:
        term = withheld(total(map(_paid, own)), given("OFFLINE", found.share, "", found))
        zone = own[0].subject.zone
        sheet.post(WHOOMRP, found.period, found.qse, term, zone=zone, resource=found.resource)


def _at_operators_option(sheet: Worksheet, action: Withholding, measured: _Measured) -> None:
    """6.10.12. Where an hour's markets paid different prices, it is at their mean."""
    hour, qse, service = action.identity
    payment = SERVICES[service].payment
    with sheet.or_gap(CAPACITY[service], hour, qse):
        sheet.require_worked_out(payment, hour, qse)
        if (line := sheet.lines.get(Subject(hour, qse, "", payment.code, "", ""))) is None:
            return
        if action.mw is not None:
            awards = settled_awards(sheet.book)
            won = {a.id: a.mw for a in awards if (a.period, a.qse, a.service) == action.identity}
            awarded = given("AWARDED", sum(won.values()), "MW", *won)
            part = smaller(given("WITHHELD", action.mw, "MW", action), awarded) / awarded
        elif found := measured.get((hour, qse, service, "")):
            part = given("UNDELIVERED", found.share, "", found, action)
        else:
            raise MissingInputError(
                f"a measured deployment of {service} by {qse} in {hour}", Withholding, TELEMETRY
            )
        sheet.post(CAPACITY[service], hour, qse, withheld(_paid(line), part))


def _from_commitments(
    sheet: Worksheet, awards: list[CapacityCommitment], measured: _Measured
) -> None:
    """6.10.8, for one QSE's awards in one zone and hour."""
    hour, qse, zone = awards[0].period, awards[0].qse, awards[0].zone
    off = {
        a.resource: found
        for a in awards
        if (found := measured.get((hour, qse, "RPRS", a.resource)))
    }
    unbid = _unbid(sheet, awards, off)
    # Ruling: OOMC is judged under the revision for time on line, and so only with telemetry.
    at_stake = must_be_on_line(sheet.rules) and is_monitored(sheet.book)
    charges = {WHRP: _replacement_paid} | ({WHOOMRP: _oomc_paid} if at_stake else {})
    for resource in sorted({award.resource for award in awards}):
        found = off.get(resource)
        off_line = given("OFFLINE", found.share, "", found) if found else given("OFFLINE", 0, "")
        for charge, paid in charges.items():
            if payments := paid(sheet, awards, resource):
                term = withheld_from_commitment(total(payments), off_line, unbid)
                sheet.post(charge, hour, qse, term, zone=zone, resource=resource)


def _unbid(sheet: Worksheet, awards: list[CapacityCommitment], off: dict[str, Undelivered]) -> Term:
    hour, qse, zone = awards[0].period, awards[0].qse, awards[0].zone
    breach = sheet.book.get(BidBreach, hour, qse, zone, BidDuty.REPLACEMENT_RESERVE)
    absent = [award for award in awards if award.resource in off]
    mw = sum((award.energy_bid_mw * off[award.resource].share for award in absent), Decimal(0))
    if breach is None or mw >= breach.required_mw:
        return given("UNBID", 0, "")
    owed, bid = (
        given("OWED", breach.required_mw, "MW", breach),
        given("BID", breach.bid_mw, "MW", breach),
    )
    return part_unbid(owed, bid, given("OWEDOFF", mw, "MW", *absent, *off.values())).named("UNBID")


def _replacement_paid(sheet: Worksheet, awards: list[CapacityCommitment], name: str) -> list[Term]:
    """A resource's own payment for a local need, and its part of the zone's line."""
    payments = [_paid(line) for line in _lines(sheet, awards[0], name, LPCRP)]
    zonal = [a for a in awards if isinstance(a, ReplacementAward) and a.cause is not Cause.LOCAL]
    if own := [award for award in zonal if award.resource == name]:
        capacity = given("CRP", sum(award.mw for award in own), "MW", *own)
        whole = given("ZCRP", sum(award.mw for award in zonal), "MW", *zonal)
        payments += [_paid(line) * capacity / whole for line in _lines(sheet, own[0], "", PCRP)]
    return payments


def _oomc_paid(sheet: Worksheet, awards: list[CapacityCommitment], name: str) -> list[Term]:
    return [_paid(line) for line in _lines(sheet, awards[0], name, PCOOMRP, VCOOMRP)]


def _lines(sheet: Worksheet, like: CapacityCommitment, name: str, *charges: Charge) -> list[Line]:
    subjects = (Subject(like.period, like.qse, "", each.code, like.zone, name) for each in charges)
    return [sheet.lines[subject] for subject in subjects if subject in sheet.lines]


def _paid(line: Line) -> Term:
    return given(line.charge.code, line.amount, "$", line.id)


WITHHOLDING = Family(_withhold, (*CAPACITY.values(), WHBUL, WHRP, WHOOMRP), Phase.ADJUSTMENTS)
