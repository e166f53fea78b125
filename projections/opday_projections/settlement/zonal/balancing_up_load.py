"""The capacity payment for Balancing Up Load (6.8.1.14), and its allocation to load (6.9.6)."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from fractions import Fraction

from opday_events import Period
from opday_events.instructions import InstructedService, Instruction
from opday_events.market_time import intervals
from opday_events.metering import MeterKind, MeterReading
from opday_events.regulation import QseRegulationEnergy
from opday_events.schedules import Schedule
from opday_events.services import CapacityService
from opday_events.up_load import UpLoadReading
from opday_projections.queries.instructed import instructed_mwh, spans
from opday_projections.settlement.allocation import allocate_to_load_by_hour, allocation
from opday_projections.settlement.capacity.payments import highest_mcpc
from opday_projections.settlement.charge import Charge, Family, Phase
from opday_projections.settlement.inputs import MissingInputError, energy
from opday_projections.settlement.terms import Term, given, larger, smaller
from opday_projections.settlement.worksheet import Worksheet

_POOL = "balancing-up-load"
_HOUR = 4
"""Intervals."""


def load_deployed(baseline: Term, metered: Term, instructed: Term) -> Term:
    """BUL: the MW by which the load fell below its baseline, up to the instruction."""
    return smaller(larger(0, baseline - metered * 4), instructed)


def capacity_payment(deployed: Term, mcpc: Term) -> Term:
    """PCBUL: a quarter of the hour's highest non-spin price."""
    return -1 * deployed * (mcpc / 4)


PCBUL = Charge("PCBUL", "6.8.1.14", "Balancing Up Load Capacity Payment", _POOL, capacity_payment)
LABUL = Charge("LABUL", "6.9.6", "Balancing Up Load Charge", _POOL, allocation)


def _pay(sheet: Worksheet) -> None:
    day = intervals(sheet.book.day)
    called: dict[str, dict[int, list[Instruction]]] = defaultdict(lambda: defaultdict(list))
    for instruction in sheet.book.all(Instruction):
        if instruction.service is InstructedService.BUL:
            held = [span.instruction for span in spans(sheet.book, instruction)]
            if largest := max(held, key=lambda version: version.mw, default=None):
                called[instruction.qse][day.index(instruction.period)].append(largest)
    for qse, by_place in called.items():
        for place, instructions in _paid_intervals(by_place, len(day)):
            interval = day[place]
            with sheet.or_gap(PCBUL, interval, qse):
                baseline = _baseline(sheet, qse, min(by_place), max(by_place))
                instructed = given("DQ", sum(each.mw for each in instructions), "MW", *instructions)
                deployed = _deployed(sheet, qse, interval, baseline, instructed)
                mcpc = highest_mcpc(sheet, interval.whole_hour, CapacityService.NSRS)
                sheet.post(PCBUL, interval, qse, capacity_payment(deployed, mcpc))


def _paid_intervals(
    called: dict[int, list[Instruction]], count: int
) -> Iterator[tuple[int, list[Instruction]]]:
    """Each instructed interval, and the rest of a deployment's first hour at its last MW."""
    began, latest = -_HOUR, called[min(called)]
    for place in range(min(called), count):
        if place in called:
            began, latest = began if place - 1 in called else place, called[place]
        if place in called or place < began + _HOUR:
            yield place, latest


def _baseline(sheet: Worksheet, qse: str, first: int, last: int) -> Term:
    """AIML: the lower of the hour before, and the highest of four hours after.

    Those begin an hour after the interval of the recall. Hours not wholly in the day are left out.
    """
    day = intervals(sheet.book.day)
    starts = range(last + 1 + _HOUR, len(day) - _HOUR + 1, _HOUR)[:4]
    after = [_hour(sheet, f"BMRS{n}", qse, day[s : s + _HOUR]) for n, s in enumerate(starts, 1)]
    bounds = [_hour(sheet, "BMRP", qse, day[first - _HOUR : first])] if first >= _HOUR else []
    bounds += [larger(*after)] if len(after) > 1 else after
    if not bounds:
        raise MissingInputError(
            f"an hour without Balancing Up Load, as a baseline for {qse}", UpLoadReading
        )
    return (smaller(*bounds) if len(bounds) > 1 else bounds[0]).named("AIML", "MW")


def _hour(sheet: Worksheet, name: str, qse: str, periods: Sequence[Period]) -> Term:
    readings = [_reading(sheet, qse, interval) for interval in periods]
    return given(name, sum(reading.mwh for reading in readings), "MW", *readings)


def _reading(sheet: Worksheet, qse: str, interval: Period) -> UpLoadReading:
    if reading := sheet.book.get(UpLoadReading, interval, qse):
        return reading
    raise MissingInputError(
        f"Balancing Up Load meter reading for {qse} in {interval}", UpLoadReading
    )


def _deployed(
    sheet: Worksheet, qse: str, interval: Period, baseline: Term, instructed: Term
) -> Term:
    reading = _reading(sheet, qse, interval)
    deployed = load_deployed(baseline, given("BMR", reading.mwh, "MWh", reading), instructed)
    if reading.dynamic_mwh is not None:
        dynamic = given("DSL", reading.dynamic_mwh, "MWh", reading)
        deployed = smaller(larger(0, _delivered(sheet, qse, interval, dynamic)), deployed)
    return deployed.named("BUL", "MW")


def _delivered(sheet: Worksheet, qse: str, interval: Period, dynamic: Term) -> Term:
    """DIBUL: what the QSE generated beyond its dynamic load, instructions and static schedule."""
    book, inputs = sheet.book, sheet.inputs
    own = [m for m in inputs.meters(interval) if (m.qse, m.kind) == (qse, MeterKind.GENERATION)]
    if not own:
        raise MissingInputError(f"generation meter reading for {qse} in {interval}", MeterReading)
    readings = [reading for meter in own for reading in inputs.readings(interval, meter)]
    schedules = [each for each in book.during(Schedule, interval) if each.qse == qse]
    others = [
        each
        for each in book.during(Instruction, interval)
        if each.qse == qse and each.service is not InstructedService.BUL
    ]
    regulation = [each for each in book.during(QseRegulationEnergy, interval) if each.qse == qse]
    mwh = sum((instructed_mwh(book, each) for each in others), Fraction())
    mwh += sum(Fraction(each.net_mwh) for each in regulation)
    metered = given("MR", energy(readings), "MWh", *readings)
    instructed = given("INS", mwh, "MWh", *others, *regulation)
    static = given("SRS", sum(each.resource_mwh for each in schedules), "MWh", *schedules)
    return ((metered - (dynamic + instructed + static)) * 4).named("DIBUL", "MW")


def _allocate(sheet: Worksheet) -> None:
    allocate_to_load_by_hour(sheet, LABUL, "PCBUL")


PAYMENT = Family(_pay, (PCBUL,), Phase.PAYMENTS)
ALLOCATION = Family(_allocate, (LABUL,), Phase.ALLOCATIONS)
