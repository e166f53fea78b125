"""The Uninstructed Resource Charge (6.8.1.15)."""

from collections.abc import Iterator

from opday_events import Decision, Period
from opday_events.cutoffs import Cutoff, Kind
from opday_events.deviations import Unregulated
from opday_events.instructions import InstructedService, Instruction
from opday_events.market_time import INTERVAL_SECONDS, first_second, intervals
from opday_events.overnight import OverrunsBroughtForward
from opday_events.regulation import RegulationEnergy
from opday_events.schedules import Schedule
from opday_projections.engine.book import Book
from opday_projections.engine.processor import Duty
from opday_projections.engine.rules import Rules
from opday_projections.queries.instructed import spans
from opday_projections.rulebook.zonal import deviations as rule
from opday_projections.rulebook.zonal.reserves import NON_SPIN_LEAD_TIME
from opday_projections.settlement.charge import Charge, Family, Phase
from opday_projections.settlement.terms import Term, given, larger, smaller, total
from opday_projections.settlement.worksheet import Worksheet
from opday_projections.settlement.zonal.imbalance import BALANCING_ENERGY
from opday_projections.settlement.zonal.uninstructed.deviations import Deviation, Deviations


def uninstructed_factor(regulation: Term, tolerance: Term, limit: Term) -> Term:
    """UF: it rises in a straight line with the net regulation deployed beyond the tolerance."""
    return smaller(1, (regulation - tolerance) / (limit - tolerance))


def uninstructed_resource_charge(deviation: Term, mcpe: Term, factor: Term) -> Term:
    """URC: a QSE gives back part of what it gained by deviating against regulation."""
    return deviation * mcpe * factor


URC = Charge(
    "URC",
    "6.8.1.15",
    "Uninstructed Resource Charge",
    BALANCING_ENERGY,
    uninstructed_resource_charge,
)


def _settle(sheet: Worksheet) -> None:
    for regulation in sheet.book.all(RegulationEnergy):
        interval = regulation.period
        beyond = abs(regulation.net_mwh) > sheet.rules[rule.REGULATION_TOLERANCE]
        if beyond and sheet.book.during(Schedule, interval):
            deviations, exempt = Deviations(sheet, interval), _exempt(sheet, interval)
            for qse in (qse for qse in deviations.qses if qse not in exempt):
                with sheet.or_gap(URC, interval, qse):
                    _charge(sheet, regulation, qse, deviations.of(qse))


def _charge(sheet: Worksheet, regulation: RegulationEnergy, qse: str, deviation: Deviation) -> None:
    """Only a deviation that regulation had to work against is charged."""
    interval, sign = regulation.period, 1 if regulation.net_mwh < 0 else -1
    if sign * deviation.total <= _dead_band(sheet, deviation.expected):
        return
    for zone, zonal in _by_zone(deviation, sign).items():
        with sheet.or_gap(URC, interval, qse):
            mcpe = sheet.inputs.energy_price(interval, zone)
            if _chases_price(sheet, mcpe) if sign > 0 else mcpe < 0:
                term = uninstructed_resource_charge(zonal, mcpe, _factor(sheet, regulation))
                sheet.post(URC, interval, qse, term, zone=zone)


def _dead_band(sheet: Worksheet, expected: Term) -> Term:
    narrow = sheet.rules.on(rule.PRICE_CHASING_NOTICE)
    percent = sheet.rules[rule.NARROW_BAND_PERCENT if narrow else rule.BAND_PERCENT]
    least = sheet.rules[rule.NARROW_BAND_MWH if narrow else rule.BAND_MWH]
    return larger(expected * percent / 100, least)


def _by_zone(deviation: Deviation, sign: int) -> dict[str, Term]:
    """ZUD: the total goes to the zones that deviate its way, or else by metered energy."""
    weights = {zone: own for zone, own in deviation.zonal.items() if sign * own > 0}
    weights = weights or {zone: own for zone, own in deviation.metered.items() if own > 0}
    whole = total(weights.values())
    return {z: (deviation.total * own / whole).named("ZUD", "MWh") for z, own in weights.items()}


def _chases_price(sheet: Worksheet, mcpe: Term) -> bool:
    return mcpe > 0 and mcpe > sheet.rules[rule.BENCHMARK_HEAT_RATE] * sheet.inputs.fuel_price()


def _factor(sheet: Worksheet, regulation: RegulationEnergy) -> Term:
    tolerance = sheet.parameter("TOL", rule.REGULATION_TOLERANCE, "MWh")
    limit = sheet.parameter("UPPER", rule.REGULATION_UPPER_LIMIT, "MWh")
    if limit <= tolerance:  # a rulebook may leave no slope at all
        return given("UF", 1, "", sheet.rules.rulebook)
    deployed = given("EREG", abs(regulation.net_mwh), "MWh", regulation)
    return uninstructed_factor(deployed, tolerance, limit).named("UF")


def _exempt(sheet: Worksheet, interval: Period) -> set[str]:
    """All is instructed on constant frequency (6.5.3(3)), and while non-spin ramps (6.7.4(4))."""
    book, begins = sheet.book, first_second(sheet.book.day, interval)
    since = {
        InstructedService.CONSTANT_FREQUENCY: begins,
        InstructedService.NSRS: begins - int(sheet.rules[NON_SPIN_LEAD_TIME]),
    }
    first = max(0, min(since.values())) // INTERVAL_SECONDS
    carried = book.get(OverrunsBroughtForward)
    overnight = {
        qse
        for qse, own in (carried.overruns.items() if carried else ())
        if any(each.service in since and each.end > since[each.service] for each in own.reserves)
    }
    return overnight | {
        told.qse
        for each in intervals(book.day)[first : begins // INTERVAL_SECONDS + 1]
        for told in book.during(Instruction, each)
        if told.service in since and any(s.end > since[told.service] for s in spans(book, told))
    }


def _say_where_unregulated(book: Book, _: Rules, __: Cutoff) -> Iterator[Decision]:
    """This is no gap: a signal that was never sent cannot come later, so nothing waits for it."""
    lacking = tuple(each for each in book.periods(Schedule) if not book.get(RegulationEnergy, each))
    if lacking and not book.get(Unregulated):
        yield Unregulated(intervals=lacking)


UNINSTRUCTED = Family(_settle, (URC,), Phase.PAYMENTS)
UNREGULATED = Duty(_say_where_unregulated, at=(Kind.SETTLEMENT,), turn=-1)
