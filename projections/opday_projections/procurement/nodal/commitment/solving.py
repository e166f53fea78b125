"""Finds the cheapest schedule."""

from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

from opday_projections.procurement.nodal.commitment.formulation import UnitColumns
from opday_projections.procurement.nodal.commitment.problem import Problem, Schedule, State
from opday_projections.procurement.nodal.commitment.program import Effort, MixedProgram


class Solved(NamedTuple):
    """A schedule, and how far at most its cost is from the least, as a fraction."""

    schedule: Schedule
    gap: float


def solve(problem: Problem, effort: Effort) -> Solved:
    """Every system row has a penalised slack (5.5.2(1)), so there is always a schedule."""
    program = MixedProgram()
    units = [UnitColumns(program, problem, unit) for unit in problem.units]
    for hour in range(len(problem.demand)):
        _add_balance(program, problem, units, hour)
        _add_trains(program, units, hour)
    for limit in problem.limits:
        flows = (each.output(limit.hour, limit.factors.get(each.unit.name, 0.0)) for each in units)
        overload = program.violation(limit.penalty), -1.0
        program.row([*(term for flow in flows for term in flow), overload], upper=limit.mw)
    for reserve in problem.reserves:
        rooms = (each.headroom(reserve.hour) for each in units if each.unit.name in reserve.units)
        lacking = program.violation(reserve.penalty), 1.0
        program.row([*(term for room in rooms for term in room), lacking], lower=reserve.mw)
    answer = program.solve(effort)
    return Solved({each.unit.name: _kilowatts(each, answer.values) for each in units}, answer.gap)


def _add_balance(
    program: MixedProgram, problem: Problem, units: Sequence[UnitColumns], hour: int
) -> None:
    if (demand := problem.demand[hour]) is not None:
        output = [term for each in units for term in each.output(hour)]
        short, over = (program.violation(problem.shortfall_penalty) for _ in range(2))
        most = demand + problem.planned_surplus(hour)
        program.row([*output, (short, 1.0), (over, -1.0)], demand, most)


def _add_trains(program: MixedProgram, units: Sequence[UnitColumns], hour: int) -> None:
    trains: dict[str, list[int]] = defaultdict(list)
    for each in units:
        if each.unit.train and each.unit.hours[hour].state is State.FREE:
            trains[each.unit.train].append(each.on[hour])
    for configurations in trains.values():
        program.row([(on, 1.0) for on in configurations], upper=1.0)


def _kilowatts(columns: UnitColumns, values: list[float]) -> tuple[int | None, ...]:
    return tuple(
        round(1000 * (own.low + min(max(-own.lowerable, values[above]), own.span)))
        if values[on] > 0.5
        else None
        for own, on, above in zip(columns.unit.hours, columns.on, columns.above, strict=True)
    )
