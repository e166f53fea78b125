"""Whether a schedule is feasible, what it costs and what it leaves unresolved, with no solver.

Sums are `fsum`s, whose value does not depend on the machine.
"""

from collections import Counter
from collections.abc import Iterator
from math import fsum
from typing import NamedTuple

from opday_projections.procurement.nodal.commitment.problem import Problem, Schedule, State, Unit

_SLACK_MW = 0.01
"""Outputs are recorded to the kW, and the solver has tolerances of its own."""
_Outputs = tuple[int | None, ...]


class Unresolved(NamedTuple):
    """A system constraint that a schedule breaks, at its penalty."""

    hour: int
    kind: str
    constraint: str
    mw: float


def faults(problem: Problem, schedule: Schedule) -> Iterator[str]:
    """The ways in which a schedule asks a unit for what it cannot do."""
    lengths = {len(outputs) for outputs in schedule.values()} - {len(problem.demand)}
    if lengths or schedule.keys() != {unit.name for unit in problem.units}:
        yield "the schedule is for other units or hours"
        return
    for unit in problem.units:
        for hour in range(len(unit.hours)):
            checks = (_breaks_limits, _breaks_times, _breaks_ramps)
            if fault := next(
                filter(None, (c(unit, schedule[unit.name], hour) for c in checks)), ""
            ):
                yield f"{unit.name} {fault} in hour {hour + 1} of the study"
                return
    added = Counter(
        (unit.train, hour) for unit, hour in added_hours(problem, schedule) if unit.train
    )
    yield from (f"{train} runs twice over" for (train, _), count in added.items() if count > 1)


def added_hours(problem: Problem, schedule: Schedule) -> Iterator[tuple[Unit, int]]:
    """Each unit and hour that is on line only because the schedule says so."""
    for unit in problem.units:
        for hour, (own, kw) in enumerate(zip(unit.hours, schedule[unit.name], strict=True)):
            if kw is not None and own.state is State.FREE:
                yield unit, hour


def hours_off(unit: Unit, outputs: _Outputs, hour: int) -> float:
    """How long a unit has been off line when an hour starts."""
    last = next((each for each in reversed(range(hour)) if outputs[each] is not None), None)
    if last is not None:
        return hour - last - 1
    return hour if unit.was_on else hour + max(unit.held, 0.5)


def headroom(unit: Unit, outputs: _Outputs, hour: int) -> float:
    """What more a unit could produce in an hour, as its ramp and its edge allow."""
    if outputs[hour] is None:
        return 0.0
    reach, before = _span(unit, outputs, hour), _ramps_from(unit, outputs, hour)
    if before is not None:
        reach = min(reach, before + unit.ramp_up)
    return max(0.0, reach - _above(unit, outputs, hour))


def cost(problem: Problem, schedule: Schedule) -> float:
    """The starts and minimum energy that a schedule adds, and all its energy above LSL."""
    parts = [
        (kw / 1000 - own.low) * own.energy_price
        for unit in problem.units
        for own, kw in zip(unit.hours, schedule[unit.name], strict=True)
        if kw is not None
    ]
    for unit, hour in added_hours(problem, schedule):
        own, rest = unit.hours[hour], hours_off(unit, schedule[unit.name], hour)
        parts += [own.running_cost, own.start_cost(rest) if rest else 0.0]
    return fsum(parts)


def unresolved(problem: Problem, schedule: Schedule) -> list[Unresolved]:
    """What is short, over or overloaded, beyond the rounding of the outputs."""
    found = []
    for hour, demand in enumerate(problem.demand):
        if demand is not None:
            short = demand - fsum((outputs[hour] or 0) / 1000 for outputs in schedule.values())
            found.append(Unresolved(hour, "shortfall" if short > 0 else "surplus", "", abs(short)))
    for name, hour, factors, mw, _ in problem.limits:
        flow = fsum(factor * (schedule[unit][hour] or 0) / 1000 for unit, factor in factors.items())
        found.append(Unresolved(hour, "overload", name, flow - mw))
    for hour, names, mw, _ in problem.reserves:
        room = fsum(headroom(u, schedule[u.name], hour) for u in problem.units if u.name in names)
        found.append(Unresolved(hour, "service", "", mw - room))
    return sorted(each for each in found if each.mw > _SLACK_MW + len(schedule) / 2000)


def _breaks_limits(unit: Unit, outputs: _Outputs, hour: int) -> str:
    own, kw = unit.hours[hour], outputs[hour]
    if kw is None:
        needed = own.state is State.PLANNED or (not hour and unit.must_wind_down)
        return "is off line" if needed else ""
    if own.state is State.OUT:
        return "is not available"
    lowest, highest = own.low - own.lowerable, own.low + _span(unit, outputs, hour)
    within = (lowest - _SLACK_MW) * 1000 <= kw <= (highest + _SLACK_MW) * 1000
    return "" if within else "is outside its limits"


def _breaks_times(unit: Unit, outputs: _Outputs, hour: int) -> str:
    def change(each: int) -> int:
        return _is_on(unit, outputs, each) - _is_on(unit, outputs, each - 1)

    if outputs[hour] is None:
        return "stops too soon" if 1 in map(change, unit.binding_starts(hour)) else ""
    early = change(hour) == 1 and not unit.can_start(hour)
    return "starts too soon" if early or -1 in map(change, unit.binding_stops(hour)) else ""


def _breaks_ramps(unit: Unit, outputs: _Outputs, hour: int) -> str:
    before = _ramps_from(unit, outputs, hour)
    if before is None or (not hour and outputs[0] is None):
        return ""
    rise = _above(unit, outputs, hour) - before
    within = -unit.ramp_down - _SLACK_MW <= rise <= unit.ramp_up + _SLACK_MW
    return "" if within else "ramps too fast"


def _span(unit: Unit, outputs: _Outputs, hour: int) -> float:
    own = unit.hours[hour]
    at_edge = not _is_on(unit, outputs, hour - 1) or None in outputs[hour + 1 : hour + 2]
    return min(own.span, unit.edge) if at_edge and not own.is_planned else own.span


def _ramps_from(unit: Unit, outputs: _Outputs, hour: int) -> float | None:
    if not unit.ramps_into(hour):
        return None
    return _above(unit, outputs, hour - 1) if hour else unit.opening_mw


def _is_on(unit: Unit, outputs: _Outputs, hour: int) -> bool:
    return outputs[hour] is not None if hour >= 0 else unit.was_on


def _above(unit: Unit, outputs: _Outputs, hour: int) -> float:
    kw = outputs[hour]
    return 0.0 if kw is None else kw / 1000 - unit.hours[hour].low
