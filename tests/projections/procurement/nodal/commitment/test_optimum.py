"""The solver, against a public case's optimum and against trying every commitment."""

import json
from itertools import product
from math import inf

import pytest
from hypothesis import Phase, given, settings
from hypothesis import strategies as st

from opday_projections.procurement.nodal.commitment import checking
from opday_projections.procurement.nodal.commitment.problem import (
    Limit,
    Problem,
    Reserve,
    State,
    Unit,
    UnitHour,
)
from opday_projections.procurement.nodal.commitment.program import Effort
from opday_projections.procurement.nodal.commitment.solving import solve
from tests.support.shared import shared

EXACT = Effort(gap=0.0, nodes=10_000)
RECORDED_OPTIMUM = 4_201_915.02  # what Egret's own tests expect of its test_case_1


def fuel_cost(generator, mw):
    return sum(value * mw ** int(power) for power, value in generator["p_cost"]["values"].items())


def egret_unit(name, generator, hours):
    low, high, status = generator["p_min"], generator["p_max"], generator["initial_status"]
    (_, hot), (cold_after, cold) = generator["startup_cost"]
    slope = (fuel_cost(generator, high) - fuel_cost(generator, low)) / (high - low)
    starts = ((cold_after, hot), (inf, cold))
    assert generator["startup_capacity"] == generator["shutdown_capacity"]
    assert status < 0 or status >= generator["min_up_time"]
    return Unit(
        name,
        (UnitHour(State.FREE, low, high, slope, fuel_cost(generator, low), starts),) * hours,
        was_on=status > 0,
        held=abs(status),
        was_at=generator["initial_p_output"],
        min_up=generator["min_up_time"],
        min_down=generator["min_down_time"],
        ramp_up=generator["ramp_up_60min"],
        ramp_down=generator["ramp_down_60min"],
        edge=generator["startup_capacity"] - low,
    )


def test_the_public_case_comes_just_over_its_recorded_optimum():
    # Egret cuts each convex cost curve in two, and one chord lies above both halves. So a schedule
    # that came under its optimum would have broken a constraint.
    case = json.loads(shared("unit-commitment", "test_case_1.json").read_text())
    system, generators = case["system"], case["elements"]["generator"]
    demand = case["elements"]["load"]["Bus1"]["p_load"]["values"]
    units = tuple(egret_unit(name, each, len(demand)) for name, each in generators.items())
    reserves = tuple(  # priced as load is, since the recorded optimum holds them all
        Reserve(hour, frozenset(generators), mw, system["load_mismatch_cost"])
        for hour, mw in enumerate(system["reserve_requirement"]["values"])
    )
    problem = Problem(tuple(demand), units, system["load_mismatch_cost"], reserves=reserves)

    schedule, _ = solve(problem, Effort(gap=0.002, nodes=500))

    assert [*checking.faults(problem, schedule), *checking.unresolved(problem, schedule)] == []
    assert RECORDED_OPTIMUM <= checking.cost(problem, schedule) <= 1.005 * RECORDED_OPTIMUM


@st.composite
def block_units(draw, name, hours):
    """Each runs at one level, so that a commitment is a whole schedule."""
    mw, hot = draw(st.integers(1, 4)) * 10, draw(st.integers(0, 300))
    starts = ((2, hot), (3, hot + draw(st.integers(0, 200))), (inf, hot + 200))
    free = UnitHour(State.FREE, mw, mw, 0, draw(st.integers(1, 200)), starts)
    states = st.sampled_from([State.FREE] * 4 + [State.PLANNED, State.OUT])
    own = tuple(free._replace(state=draw(states)) for _ in range(hours))
    times = {key: draw(st.integers(1, 3)) for key in ("held", "min_up", "min_down")}
    return Unit(name, own, draw(st.booleans()), **times)


@given(
    st.tuples(block_units("A", 5), block_units("B", 5)),
    st.lists(st.integers(0, 6), min_size=5, max_size=5),
)
@settings(max_examples=30, derandomize=True, deadline=None, phases=[Phase.generate])
def test_no_feasible_commitment_is_cheaper(units, tens):
    problem = Problem(tuple(10.0 * each for each in tens), units, shortfall_penalty=1000)

    def total(schedule):
        unmet = (
            each.mw - (problem.planned_surplus(each.hour) if each.kind == "surplus" else 0)
            for each in checking.unresolved(problem, schedule)
        )
        return checking.cost(problem, schedule) + 1000 * sum(unmet)

    choices = (product((None, unit.hours[0].low * 1000), repeat=5) for unit in units)
    every = (dict(zip("AB", outputs, strict=True)) for outputs in product(*choices))
    least = min(total(each) for each in every if not any(checking.faults(problem, each)))
    schedule, _ = solve(problem, EXACT)
    assert list(checking.faults(problem, schedule)) == []
    assert total(schedule) == pytest.approx(least, abs=0.1)


@st.composite
def awkward_units(draw, name):
    """Limits jump from hour to hour, and plans ignore minimum times and ramps."""
    hours = []
    for _ in range(6):
        low, span = draw(st.integers(0, 80)), draw(st.integers(0, 120))
        state, held = draw(st.sampled_from(State)), draw(st.sampled_from([0, 0, 15]))
        held = held if state in (State.PLANNED, State.DECOMMITTABLE) else 0
        starts, notice = ((2, 50), (inf, 90)), draw(st.booleans())
        hours.append(
            UnitHour(state, low, low + span, 0.05, 40, starts, notice, held, min(held, low))
        )
    times = {key: draw(st.integers(0, 4)) for key in ("held", "min_up", "min_down")}
    ramps = {key: draw(st.sampled_from([0, 20, inf])) for key in ("ramp_up", "ramp_down")}
    was_at = draw(st.sampled_from([None, 0, 300])) if hours[0].is_planned else None
    train = draw(st.sampled_from(["", "T"]))
    return Unit(
        name, tuple(hours), draw(st.booleans()), was_at=was_at, train=train, **times, **ramps
    )


@given(
    st.tuples(*map(awkward_units, "ABC")),
    st.lists(st.none() | st.integers(0, 400), min_size=6, max_size=6),
)
@settings(max_examples=60, derandomize=True, deadline=None, phases=[Phase.generate])
def test_whatever_is_planned_there_is_a_schedule_that_the_audit_accepts(units, demand):
    limits = tuple(Limit("LINE", hour, {"A": 0.7, "B": -0.2}, 30, 1e6) for hour in range(6))
    problem = Problem(tuple(demand), units, 5e6, limits, (), 1e5, 5e5)
    assert list(checking.faults(problem, solve(problem, EXACT).schedule)) == []
