"""Turns a study's plans into units that the solver can schedule (5.5.2(5) to (7))."""

from collections import defaultdict
from math import inf

from opday_events.market_time import first_second
from opday_events.nodal.plans import OperatingPlan
from opday_events.nodal.resources import ResourceParameters
from opday_events.resources import Resource, ResourceKind
from opday_events.telemetry import ResourceStatus
from opday_projections.procurement.nodal.commitment.initial import History, Start
from opday_projections.procurement.nodal.commitment.pricing import Pricing, step_up
from opday_projections.procurement.nodal.commitment.problem import State, Unit, UnitHour
from opday_projections.procurement.nodal.commitment.remedies import Cell, Remedies
from opday_projections.procurement.nodal.commitment.study import Study
from opday_projections.queries.nodal.snapshots import (
    GENERATING,
    is_self_committed,
    is_standing_by,
    superseded_configurations,
)

_AVAILABLE = (ResourceStatus.OFF, ResourceStatus.OFFNS, ResourceStatus.OFFQS)
_OUT = UnitHour(State.OUT)
_LONG_AGO = 10**6
_KEEPING_COST = 100.0
"""$ an hour: too much for proxy energy prices to keep a unit on, and less than any start."""


class Fleet:
    """The units of one study, and what may be taken from them. Unpriced, it adds none."""

    def __init__(self, study: Study, pricing: Pricing | None) -> None:
        self._study, self._pricing = study, pricing
        self._history = History(study, first_second(study.book.day, study.periods[0]))
        loads = {r.resource for r in study.book.all(Resource) if r.kind is ResourceKind.LOAD}
        names = sorted({name for hour in study.hours for name in hour.plans} - loads)
        self.parameters = {name: study.parameters(name) for name in names}
        self._running = [self._running_in(hour) for hour in range(len(study.hours))]
        self._trains: dict[tuple[str, int], OperatingPlan] = {
            (train, hour): plan
            for hour, running in enumerate(self._running)
            for name, plan in running.items()
            if (train := self.parameters[name].train)
        }
        self.asking: set[Cell] = set()
        """The hours that a QSE has asked to take off line, and that have had no answer."""
        self._up: dict[Cell, float] = {}
        self._down: dict[Cell, float] = {}
        self._own: dict[bool, set[Cell]] = defaultdict(set)
        units = (self._unit(each) for each in self.parameters.values())
        self.units = tuple(unit for unit in units if any(own != _OUT for own in unit.hours))
        self.remedies = Remedies(self._up, self._down, self._own[False], self._own[True])

    def _running_in(self, hour: int) -> dict[str, OperatingPlan]:
        """Those on line by plan, earlier process or operator's call, or standing by."""
        study, own = self._study, self._study.hours[hour]
        running = {
            name: plan
            for name, plan in own.plans.items()
            if name in self.parameters and not study.is_out(plan)
            if plan.status in GENERATING
            or name in own.calls
            or (name, own.period) in study.committed
            or (name, own.period) in study.owed
            or is_standing_by(plan, self.parameters[name], study.rules)
        }
        idle = superseded_configurations(study.book, running.values())
        return {name: plan for name, plan in running.items() if name not in idle}

    def _unit(self, unit: ResourceParameters) -> Unit:
        hours = tuple(self._hour(unit, hour) for hour in range(len(self._running)))
        # With nothing known of it, a unit has long been as its first hour is planned.
        usual = Start(unit.resource in self._running[0], inf)
        on_line, held, mw = self._history.start(unit.resource) or usual
        up, down = (inf if r is None else 60 * float(r) for r in (unit.ramp_up, unit.ramp_down))
        times = unit.min_up_hours, unit.min_down_hours
        was_at = mw if hours[0].is_planned else None
        held = min(held, _LONG_AGO)
        return Unit(unit.resource, hours, on_line, held, was_at, *times, up, down, inf, unit.train)

    def _hour(self, unit: ResourceParameters, hour: int) -> UnitHour:
        study, name = self._study, unit.resource
        plan = study.hours[hour].plans.get(name)
        if plan is None:
            return _OUT
        if name not in self._running[hour]:
            available = plan.status in _AVAILABLE and not study.is_out(plan)
            return self._candidate(unit, hour, plan) if available else _OUT
        return self._on_line(unit, hour, plan)

    def _on_line(self, unit: ResourceParameters, hour: int, plan: OperatingPlan) -> UnitHour:
        study, name, own = self._study, unit.resource, self._study.hours[hour]
        ordered, call = study.committed.get((name, plan.period)), own.calls.get(name)
        promised = sum((ordered.services_mw or {}).values()) if ordered else 0
        held = max(plan.held_up_mw, promised, call.mw if call and call.service else 0)
        floor = 0 if is_standing_by(plan, unit, study.rules) else plan.low_mw + plan.regdn_mw
        low = float(min(floor, plan.high_mw))
        high, price = max(low, float(plan.high_mw - held)), self._energy_price(plan)
        if not ordered and not call and is_self_committed(plan, unit, study.rules):
            if name in own.leaving and (name, plan.period) not in study.retained:
                self.asking.add((name, hour))
                return UnitHour(State.FREE, low, high, price, _KEEPING_COST)
            self._own[unit.qualifying_facility].add((name, hour))
        if high < float(plan.high_mw):
            self._up[name, hour] = float(plan.high_mw) - high
        if low > float(plan.low_mw):
            self._down[name, hour] = low - float(plan.low_mw)
        return UnitHour(State.PLANNED, low, high, price)

    def _candidate(self, unit: ResourceParameters, hour: int, plan: OperatingPlan) -> UnitHour:
        if self._pricing is None or plan.hasl_mw < plan.low_mw or not plan.hasl_mw:
            return _OUT
        offers = self._study.hours[hour].offers
        own = self._pricing.commitment(unit, plan, offers.get(unit.resource))
        if own and (smaller := self._trains.get((unit.train, hour))):
            running = self.parameters[smaller.resource], smaller, offers.get(smaller.resource)
            own = step_up(own, smaller, self._pricing.commitment(*running))
        if own is None:
            return _OUT
        notice = first_second(plan.day, plan.period) - self._study.now
        return own._replace(may_start=notice >= 60 * unit.start_minutes)

    def _energy_price(self, plan: OperatingPlan) -> float:
        if self._pricing is None:
            return 0.0
        return self._pricing.energy_price(plan.resource, plan.low_mw, plan.high_mw)
