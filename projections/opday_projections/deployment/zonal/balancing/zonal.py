"""How much each zone deploys when a CSC binds, and at what prices (6.7.1.2(1), (2))."""

from collections.abc import Mapping, Sequence
from decimal import Decimal
from typing import NamedTuple

import numpy as np

from opday_projections.deployment.zonal.balancing.offers import Csc, Offer
from opday_projections.engine.arithmetic import ZERO
from opday_projections.engine.linear import InfeasibleError, Program, Vector, shadow_prices, solve


class Split(NamedTuple):
    """Each zone's net kW, the system price, and each CSC's shadow price, none of them rounded."""

    zone_kw: dict[str, int]
    system_price: Decimal | None
    shadow_prices: list[Decimal]


def split(
    stacks: Mapping[str, Sequence[Offer]],
    net_kw: int,
    needs: Mapping[str, int],
    cscs: Sequence[Csc],
    penalty: Decimal,
) -> Split:
    """Share a net deployment among the zones' stacks at least cost, within the limits.

    Of equally cheap dispatches the smallest wins, and then ties share pro rata. Where several
    prices fit, the shadow prices are the lowest, and the system price is that of the last MW.
    """
    program, zone_of = _program(stacks, net_kw, needs, cscs)
    try:
        optimum = solve(program, after=[np.ones(program.cost.size)])
    except InfeasibleError:
        program = _relaxed(program, penalty)
        optimum = solve(program, after=[np.ones(program.cost.size)])
    deployed = (program.matrix[0] * optimum.values)[: zone_of.size]
    zone_mw = {zone: float(deployed[zone_of == n].sum()) for n, zone in enumerate(stacks)}
    balance = np.eye(len(cscs) + 1)[0]
    lowest = [balance - 1, balance if net_kw >= 0 else -balance]
    system_price, *duals = shadow_prices(program, optimum, lowest=lowest)
    return Split(_in_kilowatts(zone_mw, net_kw), system_price, [-(d or ZERO) for d in duals])


def _program(
    stacks: Mapping[str, Sequence[Offer]],
    net_kw: int,
    needs: Mapping[str, int],
    cscs: Sequence[Csc],
) -> tuple[Program, Vector]:
    """A column for each zone, price and direction; a row for the balance, and one for each CSC."""
    offers = [offer for stack in stacks.values() for offer in stack]
    prices, signs, _, _, kw, _ = zip(*offers, strict=True)
    zones = np.repeat(np.arange(len(stacks)), [len(stack) for stack in stacks.values()])
    keys = np.array([zones, prices, signs], np.float64)
    starts = np.flatnonzero(np.append(True, (keys[:, 1:] != keys[:, :-1]).any(axis=0)))
    zone_of, price, sign = keys[:, starts]
    factors = np.array([[float(csc.factors.get(zone, ZERO)) for zone in stacks] for csc in cscs])
    unmet = {zone: -short for zone, short in needs.items()}
    program = Program(
        cost=sign * price / 100,
        lower=np.zeros(starts.size),
        upper=np.add.reduceat(np.array(kw, np.float64), starts) / 1000,
        matrix=np.vstack([sign, factors[:, zones[starts]] * sign]),
        row_lower=np.array([net_kw / 1000, *[-np.inf] * len(cscs)]),
        row_upper=np.array([net_kw / 1000, *(float(c.limit_mw - c.flow(unmet)) for c in cscs)]),
    )
    return program, zone_of


def _relaxed(program: Program, penalty: Decimal) -> Program:
    """Add a column by which each CSC can be exceeded, with more room than it could ever use."""
    count = program.row_upper.size - 1
    room = np.abs(program.matrix[1:]) @ program.upper + np.abs(program.row_upper[1:]) + 1
    return program._replace(
        cost=np.append(program.cost, np.full(count, float(penalty))),
        lower=np.append(program.lower, np.zeros(count)),
        upper=np.append(program.upper, room),
        matrix=np.hstack([program.matrix, -np.eye(count + 1)[:, 1:]]),
    )


def _in_kilowatts(zone_mw: Mapping[str, float], net_kw: int) -> dict[str, int]:
    """Round by largest remainder, once the solver's noise is gone, so that the zones still sum."""
    parts = {zone: divmod(round(mw * 10**6), 1000) for zone, mw in zone_mw.items()}
    spare = net_kw - sum(kw for kw, _ in parts.values())
    raised = sorted(parts, key=lambda zone: (-parts[zone][1], zone))[: max(0, spare)]
    return {zone: kw + (zone in raised) for zone, (kw, _) in parts.items()}
