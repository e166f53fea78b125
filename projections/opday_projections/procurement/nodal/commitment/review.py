"""What follows from a schedule, once the operator has reviewed it (5.5.2(3))."""

from collections.abc import Iterator
from decimal import Decimal
from fractions import Fraction
from typing import TypedDict

from msgspec.structs import replace

from opday_events import Period
from opday_events.market_time import HOUR_SECONDS, first_second
from opday_events.nodal.commitments import Purpose
from opday_events.nodal.plans import OperatingPlan
from opday_events.nodal.resources import StartType
from opday_events.nodal.solution import CommittedHour, ResourceHour, RucSolution, Violation
from opday_events.services import CapacityService
from opday_projections.engine.arithmetic import CENTS, KILOWATTS, added_in_order, rounded
from opday_projections.procurement.nodal.commitment import checking
from opday_projections.procurement.nodal.commitment.fleet import Fleet
from opday_projections.procurement.nodal.commitment.problem import Problem, Schedule, Unit
from opday_projections.procurement.nodal.commitment.study import Study
from opday_projections.procurement.nodal.commitment.system import services_wanted
from opday_projections.queries.nodal.snapshots import GENERATING, is_standing_by

_LEAST_MW = 0.01


class Review:
    """Reads instructions off a schedule. The same schedule always gives the same ones."""

    def __init__(self, study: Study, fleet: Fleet, problem: Problem, schedule: Schedule) -> None:
        self._study, self._fleet, self._problem, self._schedule = study, fleet, problem, schedule
        self._wanted = [services_wanted(study, hour) for hour in range(len(study.hours))]
        self._is_short = [
            (demand or 0)
            > added_in_order(u.hours[hour].high for u in problem.units if u.hours[hour].is_planned)
            for hour, demand in enumerate(problem.demand)
        ]

    def completed(self, solution: RucSolution) -> RucSolution:
        """A process's record, with all that this schedule adds to it."""
        problem, schedule, periods = self._problem, self._schedule, self._study.periods
        committed, deselected = [*self._called(), *self._owed()], []
        for unit in problem.units:
            own = list(self._recommended(unit))
            if (reason := self._reason_to_wait(own)) is None:
                committed += own
            else:
                deselected += [replace(each, reason=reason) for each in own]
        return replace(
            solution,
            schedule_kw=dict(schedule),
            cost=rounded(Fraction(checking.cost(problem, schedule)), CENTS),
            committed=tuple(sorted(committed, key=lambda each: (each.resource, each.period))),
            deselected=tuple(deselected),
            decommitted=tuple(self._decommitted()),
            released=tuple(self._answers(on_line=False)),
            retained=tuple(self._answers(on_line=True)),
            undeliverable=tuple(self._undeliverable()),
            violations=tuple(
                Violation(period=periods[hour], kind=kind, constraint=name, mw=_megawatts(mw))
                for hour, kind, name, mw in checking.unresolved(problem, schedule)
            ),
        )

    def _called(self) -> Iterator[CommittedHour]:
        study = self._study
        for unit in self._problem.units:
            for hour, own in enumerate(study.hours):
                call, plan = own.calls.get(unit.name), own.plans.get(unit.name)
                if not (call and plan and unit.hours[hour].is_planned):
                    continue
                waiting = is_standing_by(plan, self._fleet.parameters[unit.name], study.rules)
                new = (unit.name, own.period) not in study.committed
                if new and (waiting or plan.status not in GENERATING):
                    purpose = Purpose.SERVICE if call.service else Purpose.OPERATOR
                    services = {call.service: call.mw} if call.service else None
                    committed = self._committed(unit, hour, purpose, services)
                    yield replace(committed, reason=call.reason or "The operator's call")

    def _owed(self) -> Iterator[CommittedHour]:
        study = self._study
        for unit in self._problem.units:
            for hour, own in enumerate(study.hours):
                is_owed = (unit.name, own.period) in study.owed and unit.name not in own.calls
                if is_owed and unit.hours[hour].is_planned:
                    yield self._committed(unit, hour, Purpose.MINIMUM_RUN, None)

    def _recommended(self, unit: Unit) -> Iterator[CommittedHour]:
        added = [
            hour
            for hour, kw in enumerate(self._schedule[unit.name])
            if kw is not None and not unit.hours[hour].is_planned
            if (unit.name, hour) not in self._fleet.asking
        ]
        services = {hour: self._take_services(unit, hour) for hour in added}
        if any(services.values()):
            purpose = Purpose.SERVICE
        elif self._problem.limits and not any(self._is_short[hour] for hour in added):
            purpose = Purpose.TRANSMISSION
        else:
            purpose = Purpose.CAPACITY
        return (self._committed(unit, hour, purpose, services[hour] or None) for hour in added)

    def _take_services(self, unit: Unit, hour: int) -> dict[CapacityService, Decimal]:
        """Units take up what is to be replaced in order of name, as far as they have room."""
        room = _megawatts(checking.headroom(unit, self._schedule[unit.name], hour))
        taken = {}
        for service, mw in self._wanted[hour].items():
            if (part := min(room, mw)) > 0:
                taken[service], room = part, room - part
                self._wanted[hour][service] -= part
        return taken

    def _committed(
        self, unit: Unit, hour: int, purpose: Purpose, mw: dict[CapacityService, Decimal] | None
    ) -> CommittedHour:
        plan = self._study.plan(unit.name, hour)
        return CommittedHour(
            **_about(plan),
            mw=plan.high_mw,
            purpose=purpose,
            start=self._start(unit, hour),
            services_mw=mw,
        )

    def _start(self, unit: Unit, hour: int) -> StartType | None:
        rest = checking.hours_off(unit, self._schedule[unit.name], hour)
        return self._fleet.parameters[unit.name].start_type(int(rest)) if rest else None

    def _reason_to_wait(self, recommended: list[CommittedHour]) -> str | None:
        """Why a unit is deselected, if it is asked to be and the next process could start it."""
        study = self._study
        if not recommended:
            return None
        first = recommended[0]
        asked = study.deselections.get(first.resource) or study.deselections.get("")
        later = [h.period for h in study.hours if h.plans and h.period > study.cutoff.period]
        if asked is None or not later or first.period < later[0]:
            return None
        notice = self._second(first.period) - self._second(later[0]) + HOUR_SECONDS
        if notice < 60 * self._fleet.parameters[first.resource].start_minutes:
            return None
        return asked.reason or "A later process has time to commit it"

    def _second(self, period: Period) -> int:
        return first_second(self._study.book.day, period)

    def _decommitted(self) -> Iterator[ResourceHour]:
        for unit in self._problem.units:
            for hour, kw in enumerate(self._schedule[unit.name]):
                if kw is None and unit.hours[hour].is_planned:
                    plan = self._study.plan(unit.name, hour)
                    yield ResourceHour(**_about(plan), mw=plan.hasl_mw)

    def _answers(self, on_line: bool) -> Iterator[ResourceHour]:
        for name, hour in sorted(self._fleet.asking):
            if (self._schedule[name][hour] is not None) == on_line:
                plan = self._study.plan(name, hour)
                yield ResourceHour(**_about(plan), mw=plan.hasl_mw)

    def _undeliverable(self) -> Iterator[ResourceHour]:
        for unit in self._problem.units:
            for hour, kw in enumerate(self._schedule[unit.name]):
                own = unit.hours[hour]
                if own.is_planned and (plan := self._study.plan(unit.name, hour)):
                    # A unit that is decommitted can provide nothing.
                    lost = (
                        float(plan.held_up_mw + plan.regdn_mw)
                        if kw is None
                        else max(kw / 1000 - own.high, own.low - kw / 1000)
                    )
                    if lost > _LEAST_MW:
                        yield ResourceHour(**_about(plan), mw=_megawatts(lost))


class _About(TypedDict):
    period: Period
    qse: str
    resource: str
    low_mw: Decimal
    plan: str


def _about(plan: OperatingPlan) -> _About:
    return _About(
        period=plan.period, qse=plan.qse, resource=plan.resource, low_mw=plan.low_mw, plan=plan.id
    )


def _megawatts(mw: float) -> Decimal:
    return rounded(Fraction(mw), KILOWATTS)
