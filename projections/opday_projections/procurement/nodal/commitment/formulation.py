"""One unit's columns and rows: the three-binary formulation, with output counted above LSL."""

from itertools import pairwise

from opday_projections.procurement.nodal.commitment.problem import Problem, State, Unit, UnitHour
from opday_projections.procurement.nodal.commitment.program import MixedProgram

_IDLE_COST = 0.01
"""A unit whose minimum energy is free is still not committed for nothing."""


class UnitColumns:
    """Adds a unit to a program. In each hour it is `on` or not, and produces `above` its LSL."""

    def __init__(self, program: MixedProgram, problem: Problem, unit: Unit) -> None:
        self._program, self._problem, self.unit = program, problem, unit
        self.on = [self._on(own) for own in unit.hours]
        self.above = [program.column(o.energy_price, o.span, -o.lowerable) for o in unit.hours]
        self._starts: list[int] = []
        self._stops: list[int] = []
        if any(own.state in (State.FREE, State.DECOMMITTABLE) for own in unit.hours):
            self._add_transitions()
        for hour in range(len(unit.hours)):
            self._add_floor(hour)
            self._add_ceiling(hour)
            if unit.ramps_into(hour):
                self._add_ramps(hour)

    def output(self, hour: int, factor: float = 1.0) -> list[tuple[int, float]]:
        """Its MW in an hour, times a factor."""
        return [(self.on[hour], factor * self.unit.hours[hour].low), (self.above[hour], factor)]

    def headroom(self, hour: int) -> list[tuple[int, float]]:
        """What more it could produce in an hour that is free, as its ramp and its edge allow."""
        program, unit, own = self._program, self.unit, self.unit.hours[hour]
        if own.span <= min(unit.ramp_up, unit.edge):
            return [(self.on[hour], own.span), (self.above[hour], -1.0)]
        reach = program.column(0.0, own.span)
        program.row([(reach, 1.0), (self.above[hour], -1.0)], 0.0)
        self._cap(reach, hour)
        if unit.ramps_into(hour):
            self._limit_rise(reach, hour)
        return [(reach, 1.0), (self.above[hour], -1.0)]

    def _on(self, own: UnitHour) -> int:
        program = self._program
        if own.state is State.FREE:
            return program.choice(max(own.running_cost, _IDLE_COST), fallback=False)
        if own.state is State.DECOMMITTABLE:
            on = program.choice(0.0, fallback=True)
            off = program.violation(self._problem.decommitment_penalty, 1.0)
            program.row([(on, 1.0), (off, 1.0)], 1.0, 1.0)
            return on
        return program.column(0.0, float(own.is_planned), float(own.is_planned))

    def _add_transitions(self) -> None:
        program, unit, starts, stops = self._program, self.unit, self._starts, self._stops
        for hour, own in enumerate(unit.hours):
            dearest = 0.0 if own.is_planned else own.start_cost(self._longest_rest(hour))
            starts.append(program.column(dearest, float(unit.can_start(hour))))
            stops.append(program.column(0.0, 1.0))
            on, before = self.on[hour], [(self.on[hour - 1], -1.0)] if hour else []
            was_on = float(unit.was_on and not hour)
            program.row(
                [(on, 1.0), *before, (starts[hour], -1.0), (stops[hour], 1.0)], was_on, was_on
            )
            started = ((starts[each], 1.0) for each in (*unit.binding_starts(hour), hour))
            program.row([*started, (on, -1.0)], upper=0.0)
            stopped = ((stops[each], 1.0) for each in (*unit.binding_stops(hour), hour))
            program.row([*stopped, (on, 1.0)], upper=1.0)
            if not own.is_planned:
                self._add_warm_starts(hour)

    def _longest_rest(self, hour: int) -> float:
        return hour if self.unit.was_on else hour + self.unit.held

    def _add_warm_starts(self, hour: int) -> None:
        """A start is charged as the coldest that it can be, less a saving for a recent stop."""
        for (under, cost), (_, colder) in pairwise(self.unit.hours[hour].start_costs):
            recent = [each for each in range(hour) if hour - each < under]
            if recent and colder > cost and under <= self._longest_rest(hour):
                saving = self._program.column(cost - colder, 1.0)
                self._program.row([(saving, 1.0), (self._starts[hour], -1.0)], upper=0.0)
                stopped = ((self._stops[each], -1.0) for each in recent)
                self._program.row([(saving, 1.0), *stopped], upper=0.0)

    def _add_floor(self, hour: int) -> None:
        program, above = self._program, self.above[hour]
        if lowerable := self.unit.hours[hour].lowerable:
            released = program.violation(self._problem.release_penalty, lowerable)
            program.row([(above, 1.0), (released, 1.0)], 0.0)
            program.row([(above, 1.0), (self.on[hour], lowerable)], 0.0)

    def _add_ceiling(self, hour: int) -> None:
        program, own = self._program, self.unit.hours[hour]
        if own.releasable:
            released = program.violation(self._problem.release_penalty, own.releasable)
            program.row([(self.above[hour], 1.0), (released, -1.0)], upper=own.high - own.low)
        if own.state in (State.FREE, State.DECOMMITTABLE):
            self._cap(self.above[hour], hour)

    def _cap(self, level: int, hour: int) -> None:
        """Hold a level above LSL to zero when off line, and to the edge as it starts or stops."""
        program, unit, own = self._program, self.unit, self.unit.hours[hour]
        ceiling = [(level, 1.0), (self.on[hour], -own.span)]
        cut = 0.0 if own.is_planned else max(0.0, own.span - unit.edge)
        starting = [(self._starts[hour], cut)]
        stopping = [(each, cut) for each in self._stops[hour + 1 : hour + 2]]
        if unit.min_up > 1 or not cut:  # it cannot do both in one hour, so one tighter row will do
            program.row([*ceiling, *starting, *stopping], upper=0.0)
        else:
            program.row([*ceiling, *starting], upper=0.0)
            program.row([*ceiling, *stopping], upper=0.0)

    def _add_ramps(self, hour: int) -> None:
        program, unit, above, on = self._program, self.unit, self.above, self.on
        own = unit.hours[hour]
        self._limit_rise(above[hour], hour)
        if not hour:
            if (opening := unit.opening_mw) is not None:
                lowest = max(-own.lowerable, opening - unit.ramp_down)
                program.row([(on[0], 1.0)], float(unit.must_wind_down))
                program.row([(above[0], 1.0), (on[0], -lowest)], 0.0)
        elif unit.ramp_down < unit.hours[hour - 1].span + own.lowerable:
            fall = [(above[hour - 1], 1.0), (above[hour], -1.0)]
            program.row([*fall, (on[hour - 1], -unit.ramp_down)], upper=0.0)

    def _limit_rise(self, level: int, hour: int) -> None:
        program, unit = self._program, self.unit
        if not hour:
            if (opening := unit.opening_mw) is not None:
                program.row([(level, 1.0)], upper=opening + unit.ramp_up)
        elif unit.ramp_up < unit.hours[hour].span + unit.hours[hour - 1].lowerable:
            rise = [(level, 1.0), (self.above[hour - 1], -1.0)]
            program.row([*rise, (self.on[hour], -unit.ramp_up)], upper=0.0)
