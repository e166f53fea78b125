"""The capacity payment for Balancing Up Load (6.8.1.14), and its allocation to load (6.9.6)."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from fractions import Fraction

from opday_events import Period
from opday_events.instructions import InstructedService, Instruction
from opday_events.market_time import intervals
from opday_events.metering import MeterKind, MeterReading
from opday_events.overnight import EveningBefore
from opday_events.regulation import QseRegulationEnergy
from opday_events.schedules import Schedule
from opday_events.services import CapacityService
from opday_events.up_load import UpLoadReading
from opday_projections.engine.book import Book
from opday_projections.queries.instructed import instructed_mwh, spans
from opday_projections.queries.zonal.overnight import (
    HOUR,
    last_paid,
    late_up_load,
    up_load_before_midnight,
)
from opday_projections.settlement.allocation import allocate_to_load_by_hour, allocation
from opday_projections.settlement.capacity.payments import highest_mcpc
from opday_projections.settlement.charge import Charge, Family, Phase
from opday_projections.settlement.inputs import MissingInputError, energy
from opday_projections.settlement.terms import Term, given, larger, smaller
from opday_projections.settlement.worksheet import Worksheet

_POOL = "balancing-up-load"


def load_deployed(baseline: Term, metered: Term, instructed: Term) -> Term:
    """BUL: the MW by which the load fell below its baseline, up to the instruction."""
    return smaller(larger(0, baseline - metered * 4), instructed)


def capacity_payment(deployed: Term, mcpc: Term) -> Term:
    """PCBUL: a quarter of the hour's highest non-spin price."""
    return -1 * deployed * (mcpc / 4)


PCBUL = Charge("PCBUL", "6.8.1.14", "Balancing Up Load Capacity Payment", _POOL, capacity_payment)
LABUL = Charge("LABUL", "6.9.6", "Balancing Up Load Charge", _POOL, allocation)


def instructed_up_load(book: Book) -> dict[str, dict[int, list[Instruction]]]:
    """By QSE and the place of an interval in the day, each instruction at its largest."""
    day = intervals(book.day)
    called: dict[str, dict[int, list[Instruction]]] = defaultdict(dict)
    for instruction in book.all(Instruction):
        if instruction.service is InstructedService.BUL:
            held = [span.instruction for span in spans(book, instruction)]
            if largest := max(held, key=lambda version: version.mw, default=None):
                called[instruction.qse].setdefault(day.index(instruction.period), []).append(
                    largest
                )
    return called


def _pay(sheet: Worksheet) -> None:
    day = intervals(sheet.book.day)
    for qse, asked in _asked(sheet.book).items():
        for place, instructed in _paid_intervals(asked, len(day)):
            interval = day[place]
            with sheet.or_gap(PCBUL, interval, qse):
                baseline = _baseline(sheet, qse, asked, place)
                deployed = _deployed(sheet, qse, interval, baseline, instructed)
                if sheet.needs_price(deployed):
                    mcpc = highest_mcpc(sheet, interval.whole_hour, CapacityService.NSRS)
                    sheet.post(PCBUL, interval, qse, capacity_payment(deployed, mcpc))


def _asked(book: Book) -> dict[str, dict[int, Term]]:
    """DQ by QSE and place. The last deployment of the day before has places below zero."""
    asked = {
        qse: {at: given("DQ", sum(i.mw for i in own), "MW", *own) for at, own in called.items()}
        for qse, called in instructed_up_load(book).items()
    }
    if carried := book.get(EveningBefore):
        for late in carried.up_load:
            places = dict.fromkeys(
                range(late.first, late.last + 1), given("DQ", late.mw, "MW", carried)
            )
            asked[late.qse] = places | asked.get(late.qse, {})
    return asked


def _paid_intervals(asked: dict[int, Term], count: int) -> Iterator[tuple[int, Term]]:
    """Each instructed interval, and the rest of a deployment's first hour at its last MW."""
    began = latest = min(asked)
    for place in range(began, count):
        if place in asked:
            began, latest = began if place - 1 in asked else place, place
        if 0 <= place <= last_paid(began, latest):
            yield place, asked[latest]


def _baseline(sheet: Worksheet, qse: str, asked: dict[int, Term], place: int) -> Term:
    """AIML: the lower of the hour before, and the highest of four hours after.

    Those begin an hour after the interval of the recall. Any in the next day are left out.
    """
    day = intervals(sheet.book.day)
    starts = range(max(asked) + 1 + HOUR, len(day) - HOUR + 1, HOUR)[:4]
    after = [_hour(sheet, f"BMRS{n}", qse, day[s : s + HOUR]) for n, s in enumerate(starts, 1)]
    first = min((each for each in asked if 0 <= each <= place), default=None)
    bounds = list(_hour_before(sheet, qse, first))
    bounds += [larger(*after)] if len(after) > 1 else after
    if not bounds:
        raise MissingInputError(
            f"an hour without Balancing Up Load, as a baseline for {qse}", UpLoadReading
        )
    return (smaller(*bounds) if len(bounds) > 1 else bounds[0]).named("AIML", "MW")


def _hour_before(sheet: Worksheet, qse: str, first: int | None) -> Iterator[Term]:
    """BMRP, before the day's first instruction. It is the day before's while that day's runs on."""
    book, day = sheet.book, intervals(sheet.book.day)
    carried, late = book.get(EveningBefore), late_up_load(book, qse)
    if carried and late and (first is None or first - HOUR <= last_paid(late.first, late.last)):
        if late.unread:
            what = f"Balancing Up Load meter readings for {qse} on the day before"
            raise MissingInputError(what, UpLoadReading)
        if late.baseline_mwh is not None:
            yield given("BMRP", late.baseline_mwh, "MW", carried)
    elif first is not None and first >= HOUR:
        yield _hour(sheet, "BMRP", qse, day[first - HOUR : first])
    elif carried and first is not None:
        mwh = up_load_before_midnight(book, qse, first)
        if mwh is not None:
            own = [_reading(sheet, qse, interval) for interval in day[:first]]
            yield given("BMRP", mwh + sum(each.mwh for each in own), "MW", carried, *own)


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
