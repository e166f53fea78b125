"""The cheapest equal increments and decrements that relieve some lines (6.7.1.2(6), (7))."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from decimal import Decimal
from typing import NamedTuple

import numpy as np

from opday_projections.engine.arithmetic import ZERO, apportion
from opday_projections.engine.linear import Program, UnsolvedError, solve


class Move(NamedTuple):
    """Up to `mw` that a resource can go one way, at a cost for each MW."""

    resource: str
    zone: str
    sign: int
    mw: Decimal
    cost: Decimal
    least_mw: Decimal = ZERO


class Line(NamedTuple):
    """A local constraint: each resource's shift factor, and the MW by which its flow may rise.

    One that is `optional` is relieved as far as the moves allow, and is never made worse.
    """

    factors: Mapping[str, Decimal]
    headroom_mw: Decimal
    optional: bool = False


def redispatch(
    moves: Sequence[Move], lines: Sequence[Line], minimum_mw: Decimal
) -> dict[str, int] | None:
    """Each resource's change in kW, or nothing if a line that is not optional cannot be met.

    The changes cancel in each zone, so neither the balance nor any CSC is disturbed. One that is
    too small to instruct is raised to the minimum, or left to the others if that is no worse.
    """
    moves = [move for move in moves if move.mw and move.mw >= minimum_mw]
    changes = _optimum(moves, lines)
    while changes and (small := _too_small(changes, minimum_mw)):
        others = [move for move in moves if move.resource != small[-1]]
        own = next(m for m in moves if m.resource == small[-1] and m.sign * changes[m.resource] > 0)
        raised = [] if own.least_mw else [[*others, own._replace(least_mw=minimum_mw)]]
        tried = [(each, found) for each in (others, *raised) if (found := _optimum(each, lines))]
        if not tried:
            return None
        moves, changes = min(tried, key=lambda each: _rank(each[0], each[1], lines, minimum_mw))
    return changes


def _too_small(changes: Mapping[str, int], minimum_mw: Decimal) -> list[str]:
    return [name for name, kw in changes.items() if abs(kw) < 1000 * minimum_mw]


def _rank(
    moves: Sequence[Move], changes: Mapping[str, int], lines: Sequence[Line], minimum_mw: Decimal
) -> tuple[Decimal, int, int, Decimal]:
    """The overload left beyond a kW of rounding, the changes too small, the kW, and the cost."""
    excess = ZERO
    for line in lines:
        kw = sum(line.factors.get(name, ZERO) * change for name, change in changes.items())
        excess += max(ZERO, kw - 1000 * line.headroom_mw - 1)
    moved = sum(map(abs, changes.values())) if any(line.optional for line in lines) else 0
    costs = (move.cost * max(0, move.sign * changes.get(move.resource, 0)) for move in moves)
    return excess, len(_too_small(changes, minimum_mw)), moved, sum(costs, ZERO)


def _optimum(moves: Sequence[Move], lines: Sequence[Line]) -> dict[str, int] | None:
    """The least cost; but where relief is optional, first the most relief and the fewest MW."""
    moved = np.append(np.ones(len(moves)), np.zeros(len(lines)))
    first = [1 - moved, moved] if any(line.optional for line in lines) else []
    try:
        optimum = solve(_program(moves, lines), before=first, after=[moved])
    except UnsolvedError:
        return None
    sides: dict[tuple[str, int], dict[str, int]] = defaultdict(dict)
    for move, mw in zip(moves, optimum.values, strict=False):
        if watts := round(mw * 10**6):
            sides[move.zone, move.sign][move.resource] = watts
    changes: dict[str, int] = defaultdict(int)
    for (zone, sign), shares in sides.items():
        # One rounded total serves both sides, so that they stay equal to the kW.
        kw = (min(sum(sides.get((zone, side), {}).values()) for side in (1, -1)) + 500) // 1000
        for resource, share in apportion(kw, shares, 0).items():
            changes[resource] += sign * int(share)
    return {resource: kw for resource, kw in sorted(changes.items()) if kw}


def _program(moves: Sequence[Move], lines: Sequence[Line]) -> Program:
    """A column for each move and each line's remaining overload; a row for each zone and line."""
    zones = sorted({move.zone for move in moves})
    balances = [[move.sign * (move.zone == zone) for move in moves] for zone in zones]
    flows = [[m.sign * float(line.factors.get(m.resource, ZERO)) for m in moves] for line in lines]
    slack = np.vstack([np.zeros((len(zones), len(lines))), -np.eye(len(lines))])
    overloads = [max(ZERO, -line.headroom_mw) if line.optional else ZERO for line in lines]
    return Program(
        cost=np.array([float(move.cost) for move in moves] + [0.0] * len(lines)),
        lower=np.array([float(move.least_mw) for move in moves] + [0.0] * len(lines)),
        upper=np.array([float(mw) for mw in (*(move.mw for move in moves), *overloads)]),
        matrix=np.hstack([np.array(balances + flows, np.float64), slack]),
        row_lower=np.array([0.0] * len(zones) + [-np.inf] * len(lines)),
        row_upper=np.array([0.0] * len(zones) + [float(line.headroom_mw) for line in lines]),
    )
