"""What each MW of a service is worth, from the plan and a few parameters (4.4.12).

Reg-Down is worth the value of lost load (VOLL) up to its plan. The other four services share out
one curve, the aggregate operating reserve demand curve (AORDC).
"""

from collections.abc import Iterable, Mapping
from decimal import Decimal
from functools import lru_cache
from itertools import count, groupby, takewhile
from math import ceil, erfc, sqrt
from typing import NamedTuple

from opday_events.services import CapacityService
from opday_projections.clearing.market import Step
from opday_projections.clearing.reasons import in_cents
from opday_projections.engine.arithmetic import ZERO

REGDN, REGUP, RRS, ECRS, NSRS = CapacityService
Curves = dict[CapacityService, tuple[Step, ...]]


class CurveParameters(NamedTuple):
    """The defaults are those of 2025-12-05. `mean` and `deviation` are unconfirmed.

    `contingency_mw` is the minimum contingency level, where the AORDC starts to fall. `point_mw` is
    how far apart its points are: 1 MW in the Protocols, and more makes a cheaper programme.
    """

    voll: Decimal = Decimal(5000)
    contingency_mw: Decimal = Decimal(3000)
    mean: Decimal = Decimal(675)
    deviation: Decimal = Decimal(1524)
    point_mw: Decimal = Decimal(1)
    regup_share: Decimal = Decimal("0.9")
    rrs_share: Decimal = Decimal("0.9")
    ecrs_share: Decimal = Decimal("0.3")
    least_ecrs_mw: Decimal = Decimal(40)
    least_nsrs_mw: Decimal = Decimal(10)
    regup_premium: Decimal = Decimal(4052)
    rrs_premium: Decimal = Decimal(2051)
    ecrs_premium: Decimal = Decimal(50)
    regup_lowest: Decimal = Decimal(250)
    rrs_lowest: Decimal = Decimal(100)
    lowest_in_plan: Decimal = Decimal(15)


def aordc(reserves: Decimal, parameters: CurveParameters) -> Decimal:
    """AORDC(R) = VOLL * (1 - Phi((R - contingency level - mean) / deviation)), to the cent."""
    above = float(reserves - parameters.contingency_mw - parameters.mean)
    return in_cents(
        float(parameters.voll) * erfc(above / float(parameters.deviation) / sqrt(2)) / 2
    )


def demand_curves(plan: Mapping[CapacityService, Decimal], parameters: CurveParameters) -> Curves:
    """Each service's curve, dearest step first. The plan must have all five."""
    return dict(_curves(tuple(plan[service] for service in CapacityService), parameters))


@lru_cache(maxsize=32)
def _curves(planned: tuple[Decimal, ...], parameters: CurveParameters) -> Curves:
    plan = dict(zip(CapacityService, planned, strict=True))
    first = _contingency_shares(plan, parameters)
    rest = {service: max(plan[service] - mw, ZERO) for service, mw in first.items()}
    premiums = parameters.regup_premium, parameters.rrs_premium, parameters.ecrs_premium, ZERO
    points = _points_taken(rest, parameters)
    curves = {REGDN: _merged([(plan[REGDN], parameters.voll)])}
    for (service, mw), premium in zip(first.items(), premiums, strict=True):
        steps, left = [(mw, parameters.voll + premium)], rest[service]
        for price in points[service]:
            within = min(left, parameters.point_mw)
            steps.append((within, max(price, parameters.lowest_in_plan)))
            if service is NSRS:
                steps.append((parameters.point_mw - within, price))
            left -= within
        curves[service] = _merged([*steps, (left, parameters.lowest_in_plan)])
    return curves


def _contingency_shares(
    plan: Mapping[CapacityService, Decimal], parameters: CurveParameters
) -> dict[CapacityService, Decimal]:
    """Who has the MW below the minimum contingency level. Non-Spin has what the others leave."""
    level, least_nsrs = parameters.contingency_mw, parameters.least_nsrs_mw
    regup, rrs = plan[REGUP] * parameters.regup_share, plan[RRS] * parameters.rrs_share
    ecrs = plan[ECRS] * parameters.ecrs_share
    if (over := regup + rrs + ecrs + least_nsrs - level) >= 0:
        if regup + rrs + parameters.least_ecrs_mw + least_nsrs > level:
            ecrs = parameters.least_ecrs_mw
            rrs = level - least_nsrs - ecrs - regup
        else:
            rrs, ecrs = rrs - over / 2, ecrs - over / 2
    shares = {REGUP: regup, RRS: rrs, ECRS: ecrs, NSRS: level - regup - rrs - ecrs}
    return {service: max(mw, ZERO) for service, mw in shares.items()}


def _points_taken(
    rest: Mapping[CapacityService, Decimal], parameters: CurveParameters
) -> dict[CapacityService, list[Decimal]]:
    """The points of the AORDC that each service takes for the rest of its plan."""
    wanted = {service: ceil(mw / parameters.point_mw) for service, mw in rest.items()}
    left, taken = list(_points(parameters)), {}
    for service, lowest in ((REGUP, parameters.regup_lowest), (RRS, parameters.rrs_lowest)):
        reach = sum(price >= lowest for price in left)
        number = min(wanted[service], reach)
        places = {each * (reach - 1) // max(number - 1, 1) for each in range(number)}
        taken[service] = [left[place] for place in sorted(places)]
        left = [price for place, price in enumerate(left) if place not in places]
    in_turn = 2 * min(wanted[ECRS], wanted[NSRS])
    ecrs_ends = in_turn // 2 + wanted[ECRS]
    taken[ECRS] = left[:in_turn:2] + left[in_turn:ecrs_ends]
    taken[NSRS] = left[1:in_turn:2] + left[ecrs_ends:]
    return taken


@lru_cache(maxsize=4)
def _points(parameters: CurveParameters) -> tuple[Decimal, ...]:
    levels = (parameters.contingency_mw + each * parameters.point_mw for each in count())
    prices = (aordc(level, parameters) for level in levels)
    return tuple(takewhile(lambda price: price > Decimal("0.01"), prices))


def _merged(steps: Iterable[tuple[Decimal, Decimal]]) -> tuple[Step, ...]:
    by_price = groupby((step for step in steps if step[0] > 0), key=lambda step: step[1])
    return tuple(Step(sum((mw for mw, _ in alike), ZERO), price) for price, alike in by_price)
