"""A day-ahead RUC of 300 synthetic units, solved to a 1% gap.

Every unit is free in every hour, which is far harder than a real day, when QSEs have committed
most of them. Costs, minimum times and ramps vary, and three transmission limits bind.
"""

import sys
from math import cos, inf, pi
from random import Random
from time import perf_counter, process_time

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

UNITS, HOURS, AREAS = 300, 24, 4
GAP, MOST_SECONDS = 0.01, 120
# HSL in MW, LSL as a part of it, $/MWh, $/MW for a cold start, and minimum up and down hours.
KINDS = (
    (600, 0.45, 19, 90, 8),
    (400, 0.40, 33, 60, 6),
    (300, 0.40, 37, 55, 4),
    (200, 0.25, 52, 40, 4),
    (90, 0.50, 68, 25, 1),
    (50, 0.50, 80, 20, 1),
)


def synthetic_unit(number: int, random: Random) -> Unit:
    """One of the six kinds, within 30% of its size and 15% of its cost."""
    size, turndown, price, start, hours = KINDS[number % len(KINDS)]
    high, price = size * random.uniform(0.7, 1.3), price * random.uniform(0.85, 1.15)
    low, cold = turndown * high, start * high
    starts = ((2 * hours, 0.5 * cold), (4 * hours + 4, 0.75 * cold), (inf, cold))
    hour = UnitHour(State.FREE, low, high, price, 1.25 * price * low, starts)
    ramp = high if hours == 1 else 0.35 * high
    on_line = price < 36
    return Unit(f"U{number:03}", (hour,) * HOURS, on_line, 12, None, hours, hours, ramp, ramp)


def synthetic_day(seed: int = 0) -> Problem:
    """Load peaks at 80% of the capacity. Three areas may each make only a part of it."""
    random = Random(seed)
    units = tuple(synthetic_unit(number, random) for number in range(UNITS))
    peak = 0.8 * sum(unit.hours[0].high for unit in units)
    demand = tuple(peak * (0.8 + 0.2 * cos(2 * pi * (hour - 16) / 24)) for hour in range(HOURS))
    limits = tuple(
        Limit(f"AREA{area}", hour, {u.name: 1.0 for u in units[area::AREAS]}, 0.27 * mw, 1e6)
        for area in range(AREAS - 1)
        for hour, mw in enumerate(demand)
    )
    names = frozenset(unit.name for unit in units)
    reserves = tuple(Reserve(hour, names, 0.04 * mw, 1e5) for hour, mw in enumerate(demand))
    return Problem(demand, units, 5e6, limits, reserves)


def main() -> int:
    """Print the time and the gap. Fail if either is too large, or the schedule is not feasible."""
    problem, began, working = synthetic_day(), perf_counter(), process_time()
    schedule, gap = solve(problem, Effort(GAP, nodes=500))
    seconds, cpu = perf_counter() - began, process_time() - working
    wrong = [*checking.faults(problem, schedule), *checking.unresolved(problem, schedule)]
    flows = (sum(schedule[u][each.hour] or 0 for u in each.factors) for each in problem.limits)
    binding = sum(kw / 1000 > each.mw - 1 for kw, each in zip(flows, problem.limits, strict=True))
    print(
        f"{UNITS} synthetic units, {HOURS} hours, {binding} of {len(problem.limits)} limits binding"
    )
    print(f"cost     ${checking.cost(problem, schedule):,.0f}, {len(wrong)} constraints broken")
    print(f"gap      {gap:6.2%}   at most {GAP:.0%}")
    print(f"seconds  {seconds:6.1f}   at most {MOST_SECONDS} ({cpu:.1f} of CPU, on one thread)")
    return 0 if gap <= GAP and seconds < MOST_SECONDS and not wrong else 1


if __name__ == "__main__":
    sys.exit(main())
