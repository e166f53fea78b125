"""The meter readings and prices that charges are worked out from. None defaults to zero."""

from collections import Counter, defaultdict
from collections.abc import Iterable
from decimal import Decimal
from functools import cached_property
from typing import NamedTuple

from opday_events import Period
from opday_events.balancing import EnergyPrice
from opday_events.fuel import FuelPrice
from opday_events.instructions import InstructedService, Instruction
from opday_events.market_time import intervals
from opday_events.metering import MeterKind, MeterReading, PublishedEnergyPrice
from opday_events.schedules import Schedule
from opday_projections.engine.arithmetic import ZERO
from opday_projections.engine.book import Book
from opday_projections.engine.rules import Rules
from opday_projections.queries.gaps import Filler
from opday_projections.rulebook.metering import REGULAR_READING_PERCENT
from opday_projections.settlement.terms import Term, given


class MissingInputError(LookupError):
    """Something that must exist does not. Its text names what, and `fillers` its tables."""

    def __init__(self, what: str, *fillers: Filler) -> None:
        super().__init__(what)
        self.fillers = fillers


class Meter(NamedTuple):
    """A QSE's generation or load in a zone."""

    qse: str
    zone: str
    kind: MeterKind


class Inputs:
    """Finds a day's inputs as terms, or raises `MissingInputError`."""

    def __init__(self, book: Book) -> None:
        self._book = book
        self._readings: dict[Period, dict[Meter, list[MeterReading]]] = defaultdict(dict)
        for reading in book.all(MeterReading):
            meter = Meter(reading.qse, reading.zone, reading.kind)
            self._readings[reading.period].setdefault(meter, []).append(reading)
        self._meters: dict[Period, list[Meter]] = {}

    def energy_price(self, interval: Period, zone: str) -> Term:
        """MCPE: the published price if there is one, and otherwise the one cleared here."""
        if published := self._book.get(PublishedEnergyPrice, interval, zone):
            return given("MCPE", published.price, "$/MWh", published)
        cleared = self._book.get(EnergyPrice, interval, zone)
        if cleared is None or cleared.mcpe is None:
            raise MissingInputError(f"energy price for {zone} in {interval}", PublishedEnergyPrice)
        return given("MCPE", cleared.mcpe, "$/MWh", cleared)

    def meters(self, interval: Period) -> list[Meter]:
        """The meters that were read in an interval, and those that should have been."""
        if interval not in self._meters:
            self._meters[interval] = sorted({*self._readings[interval], *self._due(interval)})
        return self._meters[interval]

    def readings(self, interval: Period, meter: Meter) -> list[MeterReading]:
        """What one meter read, provided that none of its regular parts is missing."""
        found = self._readings[interval].get(meter, [])
        lacking = self._regular_parts.get(meter, set()) - {each.resource for each in found}
        if found and not lacking:
            return found
        resource = min(lacking) if found else ""
        what = resource or f"{meter.qse} in {meter.zone}"
        raise MissingInputError(
            f"{meter.kind} meter reading for {what} in {interval}", MeterReading
        )

    def metered(self, name: str, interval: Period, meter: Meter) -> Term:
        """One meter's energy, under the name that the formula gives it."""
        readings = self.readings(interval, meter)
        return given(name, energy(readings), "MWh", *readings)

    def resource_metered(self, name: str, interval: Period, meter: Meter, resource: str) -> Term:
        """The part of a meter's energy that one resource accounts for."""
        if reading := self._book.get(MeterReading, interval, *meter, resource):
            return given(name, reading.mwh, "MWh", reading)
        raise MissingInputError(
            f"{meter.kind} meter reading for {resource} in {interval}", MeterReading
        )

    def is_due(self, interval: Period, meter: Meter, resource: str) -> bool:
        """Whether a resource is a regular part of a meter that an interval has, or should have."""
        return resource in self._regular_parts.get(meter, ()) and meter in self.meters(interval)

    def fuel_price(self) -> Term:
        """FI: the day's fuel index."""
        if index := self._book.get(FuelPrice):
            return given("FI", index.price, "$/MMBtu", index)
        raise MissingInputError(f"fuel price for {self._book.day}", FuelPrice)

    def loads(self, period: Period) -> dict[str, list[MeterReading]]:
        """Each QSE's Adjusted Metered Load, in the intervals of a period that the day names."""
        loads: dict[str, list[MeterReading]] = defaultdict(list)
        for interval in period.intervals if period.hour else intervals(self._book.day):
            for meter in self.meters(interval):
                if meter.kind is MeterKind.LOAD:
                    loads[meter.qse] += self.readings(interval, meter)
        if not sum(map(energy, loads.values())):
            raise MissingInputError(f"metered load in {period}", MeterReading)
        return loads

    def _due(self, interval: Period) -> Iterable[Meter]:
        """A schedule needs its readings. Only a side of zero that is never metered needs none."""
        for schedule in self._book.during(Schedule, interval):
            sides = {MeterKind.GENERATION: schedule.resource_mwh, MeterKind.LOAD: schedule.load_mwh}
            for kind, mwh in sides.items():
                meter = Meter(schedule.qse, schedule.zone, kind)
                if mwh or meter in self._regular_parts:
                    yield meter
        if self._book.during(Schedule, interval):
            for instruction in self._book.during(Instruction, interval):
                of_portfolio = instruction.mw and not instruction.resource
                if instruction.service is InstructedService.BES and of_portfolio:
                    yield Meter(instruction.qse, instruction.zone, MeterKind.GENERATION)

    @cached_property
    def _regular_parts(self) -> dict[Meter, set[str]]:
        """For each meter ever read, the resources that it nearly always names; "" is the rest.

        Any other resource may be singled out for some intervals, and be in the rest otherwise.
        """
        times_read: Counter[Meter] = Counter()
        parts: dict[Meter, Counter[str]] = defaultdict(Counter)
        for meters in self._readings.values():
            for meter, readings in meters.items():
                times_read[meter] += 1
                parts[meter].update(reading.resource for reading in readings)
        share = Rules.of(self._book)[REGULAR_READING_PERCENT] / 100
        return {
            meter: {name for name, times in own.items() if times >= share * times_read[meter]}
            for meter, own in parts.items()
        }


def energy(readings: Iterable[MeterReading]) -> Decimal:
    """The MWh of some readings."""
    return sum((reading.mwh for reading in readings), ZERO)
