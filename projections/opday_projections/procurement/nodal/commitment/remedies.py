"""The order in which a process reaches for its remedies (5.5.2(2), (7))."""

from collections.abc import Collection, Iterator, Mapping
from typing import NamedTuple

from opday_projections.engine.arithmetic import added_in_order
from opday_projections.procurement.nodal.commitment.checking import faults, unresolved
from opday_projections.procurement.nodal.commitment.problem import Problem, Schedule, State, Unit
from opday_projections.procurement.nodal.commitment.program import Effort
from opday_projections.procurement.nodal.commitment.solving import solve

Cell = tuple[str, int]
"""A unit's name, and an hour of the study."""


class Remedies(NamedTuple):
    """What may be taken from the QSEs' plans to relieve a constraint, and nothing else."""

    held_up_mw: Mapping[Cell, float]
    held_down_mw: Mapping[Cell, float]
    """Capacity that provides a service: under HSL, and above LSL."""
    ordinary: Collection[Cell]
    qualifying: Collection[Cell]
    """The self-committed hours of Qualifying Facilities, which come last."""


def is_sufficient(problem: Problem) -> bool:
    """Whether the plans will plainly do: loaded evenly, they meet demand and break nothing."""
    if any(wanted > span + 1e-6 for wanted, span in _above_minimum(problem)):
        return False
    even = loaded_evenly(problem)
    return not any(unresolved(problem, even)) and not any(faults(problem, even))


def loaded_evenly(problem: Problem) -> Schedule:
    """The plans as they stand, with every unit at the same part of its range."""
    loadings = [
        min(1.0, max(0.0, wanted / span)) if span else 0.0
        for wanted, span in _above_minimum(problem)
    ]
    return {
        unit.name: tuple(
            round(1000 * (own.low + loading * own.span)) if own.is_planned else None
            for own, loading in zip(unit.hours, loadings, strict=True)
        )
        for unit in problem.units
    }


def _above_minimum(problem: Problem) -> Iterator[tuple[float, float]]:
    """In each hour, the MW wanted above the planned units' LSLs, and the MW that they have."""
    for hour, demand in enumerate(problem.demand):
        planned = [own for unit in problem.units if (own := unit.hours[hour]).is_planned]
        wanted = (demand or 0.0) - added_in_order(own.low for own in planned)
        yield wanted, added_in_order(own.span for own in planned)


def resolve(problem: Problem, remedies: Remedies, effort: Effort) -> Schedule:
    """Commit units; then give up services; then decommit; and last, Qualifying Facilities."""
    schedule, tried = solve(problem, effort).schedule, problem
    for cells in ((), remedies.ordinary, {*remedies.ordinary, *remedies.qualifying}):
        broken = {(u.constraint, u.hour) for u in unresolved(tried, schedule) if u.constraint}
        if not broken:
            break
        raising, lowering = _helpful(problem, broken)
        up = {cell: mw for cell, mw in remedies.held_up_mw.items() if cell in raising}
        down = {cell: mw for cell, mw in remedies.held_down_mw.items() if cell in lowering}
        if (wider := relaxed(tried, up, down, lowering.intersection(cells))) != tried:
            schedule, tried = solve(wider, effort).schedule, wider
    return schedule


def relaxed(
    problem: Problem, up: Mapping[Cell, float], down: Mapping[Cell, float], cells: Collection[Cell]
) -> Problem:
    """The problem with some services free to be given up, and some hours to be decommitted."""

    def relax(unit: Unit) -> Unit:
        hours = (
            own._replace(
                state=State.DECOMMITTABLE if (unit.name, hour) in cells else own.state,
                releasable=up.get((unit.name, hour), own.releasable),
                lowerable=down.get((unit.name, hour), own.lowerable),
            )
            for hour, own in enumerate(unit.hours)
        )
        return unit._replace(hours=tuple(hours))

    return problem._replace(units=tuple(map(relax, problem.units)))


def _helpful(problem: Problem, broken: Collection[Cell]) -> tuple[set[Cell], set[Cell]]:
    """The units whose output would relieve a broken limit if raised, and those if lowered.

    A decommitment lasts a minimum down time, so the hours around the overload go with it.
    """
    raising, lowering = set(), set()
    for limit in (each for each in problem.limits if (each.name, each.hour) in broken):
        factors = {unit.name: limit.factors.get(unit.name, 0.0) for unit in problem.units}
        least, most = min(factors.values(), default=0.0), max(factors.values(), default=0.0)
        for unit in problem.units:
            if factors[unit.name] < most:
                raising.add((unit.name, limit.hour))
            if factors[unit.name] > least:
                around = range(limit.hour - unit.min_down + 1, limit.hour + max(1, unit.min_down))
                lowering |= {(unit.name, hour) for hour in (limit.hour, *around)}
    return raising, lowering
