"""How far a QSE's resources were from its schedule and instructions (6.8.1.15.3)."""

from collections import defaultdict
from collections.abc import Iterable
from fractions import Fraction
from typing import NamedTuple

from opday_events import Period
from opday_events.deviations import ExcusedEnergy, LoadResourceWaiver
from opday_events.instructions import InstructedService, Instruction
from opday_events.market_time import intervals
from opday_events.metering import MeterKind
from opday_events.overnight import EveningBefore, LateWaiver
from opday_events.regulation import QseRegulationEnergy
from opday_events.resources import Resource, ResourceKind
from opday_events.schedules import Availability, ResourcePlan, Schedule
from opday_projections.queries.instructed import instructed_mwh
from opday_projections.rulebook.zonal.balancing import PIP112
from opday_projections.rulebook.zonal.deviations import RENEWABLE_BAND_PERCENT
from opday_projections.settlement.inputs import Meter
from opday_projections.settlement.terms import Term, given, larger, smaller, total
from opday_projections.settlement.worksheet import Worksheet
from opday_projections.settlement.zonal.imbalance import scheduled_resources

_WAIVED_INTERVALS = 4
_Planned = list[tuple[Resource, ResourcePlan]]


class Deviation(NamedTuple):
    """A QSE's interval: TUD, what was expected of it, and by zone its MR and its deviation."""

    total: Term
    expected: Term
    metered: dict[str, Term]
    zonal: dict[str, Term]


def load_resource_energy(upper: Term, lower: Term, metered: Term) -> Term:
    """A load supplies what it takes less than its upper limit, down to its lower one."""
    return larger(0, smaller(upper / 4 - metered, (upper - lower) / 4))


def excused_renewables(deviation: Term, scheduled: Term, percent: Term) -> Term:
    """Uncontrollable renewables are excused their deviation, up to a part of their schedule."""
    return larger(-1 * scheduled * percent / 100, smaller(deviation, scheduled * percent / 100))


class Deviations:
    """Works out the deviations of one interval."""

    def __init__(self, sheet: Worksheet, interval: Period) -> None:
        self._sheet, self._book, self._interval = sheet, sheet.book, interval
        self._zones: dict[str, list[str]] = defaultdict(list)
        for qse, zone, kind in sheet.inputs.meters(interval):
            if kind is MeterKind.GENERATION:
                self._zones[qse].append(zone)
        self._told: dict[str, list[Instruction]] = defaultdict(list)
        for told in self._book.during(Instruction, interval):
            if told.service is not InstructedService.BUL:
                self._told[told.qse].append(told)
        self._loads = self._planned(ResourceKind.LOAD) if sheet.rules.on(PIP112) else {}
        self._renewables = self._planned(ResourceKind.RENEWABLE)

    @property
    def qses(self) -> list[str]:
        """Those with resources to meter."""
        return sorted({*self._zones, *self._loads})

    def of(self, qse: str) -> Deviation:
        """A QSE's deviation, as meter less schedule and instructions."""
        loads = [each for each in self._loads.get(qse, ()) if not self._waived(each[0])]
        counted = {"", *(unit.resource for unit, _ in loads)}
        told = [e for e in self._told[qse] if e.resource in counted or not self._is_load(e)]
        excused = self._excused_renewables(qse)
        metered, zonal, expected = {}, {}, []
        zones = sorted({*self._zones.get(qse, ()), *(unit.zone for unit, _ in loads)})
        for number, zone in enumerate(zones, 1):
            schedule = scheduled_resources(self._book.get(Schedule, self._interval, qse, zone))
            due = schedule + self._instructed("INS", (e for e in told if e.zone == zone))
            metered[zone] = self._metered(qse, zone, loads).named(f"MR{number}", "MWh")
            left = metered[zone] - due - excused[zone] if zone in excused else metered[zone] - due
            zonal[zone] = left.named(f"D{number}", "MWh")
            expected.append(due)
        wide = self._system_wide(qse, (each for each in told if not each.zone))
        whole = self._less_excused(qse, total(zonal.values()) - wide)
        return Deviation(whole.named("TUD", "MWh"), total(expected) + wide, metered, zonal)

    def _planned(self, kind: ResourceKind) -> dict[str, _Planned]:
        found: dict[str, _Planned] = defaultdict(list)
        for plan in self._book.during(ResourcePlan, self._interval.whole_hour):
            unit = self._book.get(Resource, plan.resource)
            if unit and unit.kind is kind and plan.status is Availability.ON:
                found[plan.qse].append((unit, plan))
        return found

    def _is_load(self, told: Instruction) -> bool:
        unit = self._book.get(Resource, told.resource)
        return unit is not None and unit.kind is ResourceKind.LOAD

    def _waived(self, load: Resource) -> bool:
        day, carried = intervals(self._book.day), self._book.get(EveningBefore)
        own = self._book.all(LoadResourceWaiver)
        waivers = [LateWaiver(each.qse, each.resource, day.index(each.period)) for each in own]
        return any(
            0 < day.index(self._interval) - each.place <= _WAIVED_INTERVALS
            for each in (*waivers, *(carried.waivers if carried else ()))
            if (each.qse, each.resource) == (load.qse, load.resource)
        )

    def _metered(self, qse: str, zone: str, loads: _Planned) -> Term:
        inputs, parts = self._sheet.inputs, []
        if zone in self._zones.get(qse, ()):
            meter = Meter(qse, zone, MeterKind.GENERATION)
            parts.append(inputs.metered("GEN", self._interval, meter))
        for number, (unit, plan) in enumerate(loads, 1):
            if unit.zone == zone:
                meter = Meter(qse, zone, MeterKind.LOAD)
                taken = inputs.resource_metered("LM", self._interval, meter, unit.resource)
                upper = given("UOL", plan.high_mw, "MW", plan)
                lower = given("LOL", plan.low_mw, "MW", plan)
                parts.append(load_resource_energy(upper, lower, taken).named(f"LR{number}", "MWh"))
        return total(parts)

    def _excused_renewables(self, qse: str) -> dict[str, Term]:
        """The band is on the QSE's renewables in all. Each zone is excused the same fraction."""
        own: dict[str, list[Term]] = defaultdict(list)
        schedules = []
        for number, (unit, plan) in enumerate(self._renewables.get(qse, ()), 1):
            meter = Meter(qse, unit.zone, MeterKind.GENERATION)
            made = self._sheet.inputs.resource_metered(
                f"RM{number}", self._interval, meter, unit.resource
            )
            schedules.append(given(f"RP{number}", plan.mw, "MW", plan) / 4)
            own[unit.zone].append(made - schedules[-1])
        whole = total(part for parts in own.values() for part in parts).named("RDEV", "MWh")
        percent = self._sheet.parameter("RBAND", RENEWABLE_BAND_PERCENT, "%")
        allowed = excused_renewables(whole, total(schedules).named("RSCHED", "MWh"), percent)
        return {
            zone: (total(parts) * allowed / whole if whole else total(parts)).named("RENEW", "MWh")
            for zone, parts in own.items()
        }

    def _instructed(self, name: str, instructions: Iterable[Instruction]) -> Term:
        told = list(instructions)
        mwh = sum((instructed_mwh(self._book, each) for each in told), Fraction())
        versions = (v for each in told for v in self._book.history(Instruction, *each.identity))
        return given(name, mwh, "MWh", *versions)

    def _system_wide(self, qse: str, reserves: Iterable[Instruction]) -> Term:
        """INSew: regulation, and reserves that were not called in a zone."""
        term = self._instructed("RESERVES", reserves)
        if regulation := self._book.get(QseRegulationEnergy, self._interval, qse):
            term += given("REG", regulation.net_mwh, "MWh", regulation)
        return term.named("INSEW", "MWh")

    def _less_excused(self, qse: str, deviation: Term) -> Term:
        if excused := self._book.get(ExcusedEnergy, self._interval, qse):
            deviation -= given("GOV", excused.governor_mwh, "MWh", excused)
            if self._sheet.rules.on(PIP112):
                deviation += given("DSBUL", excused.interrupted_mwh, "MWh", excused)
        return deviation
