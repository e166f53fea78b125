from decimal import Decimal

import pytest

from opday_events.services import CapacityService
from opday_projections.clearing.demand_curves import CurveParameters, aordc, demand_curves

REGDN, REGUP, RRS, ECRS, NSRS = CapacityService
TODAY = CurveParameters()


def curves(regup, rrs, ecrs, nsrs=2000, parameters=TODAY):
    plan = zip(CapacityService, map(Decimal, (400, regup, rrs, ecrs, nsrs)), strict=True)
    return demand_curves(dict(plan), parameters)


def test_the_aggregate_curve_gives_ercots_first_sloped_ecrs_point():
    assert aordc(Decimal(3002), TODAY) == Decimal("3353.06")
    assert curves(500, 2300, 1200)[ECRS][1] == (1, Decimal("3353.06"))  # after Reg-Up's and RRS's


@pytest.mark.parametrize(
    ("plan", "shares"),
    [
        ((500, 2000, 1000), (450, 1800, 300, 450)),
        ((500, 2900, 1000), (450, 2500, 40, 10)),  # 450 + 2610 + 50 > 3000
        ((500, 2600, 1000), (450, 2290, 250, 10)),  # X = (450 + 2340 + 300 - 2990) / 2 = 50
    ],
)
def test_the_first_3000_mw_are_shared_out(plan, shares):
    first = [curves(*plan)[service][0] for service in (REGUP, RRS, ECRS, NSRS)]
    assert first == list(zip(shares, (9052, 7051, 5050, 5000), strict=True))


@pytest.mark.parametrize("point_mw", [1, 25])
def test_each_curve_covers_its_plan_and_only_non_spin_goes_past(point_mw):
    found = curves(505, 2310, 1203, parameters=TODAY._replace(point_mw=Decimal(point_mw)))
    widths = {service: sum(step.mw for step in steps) for service, steps in found.items()}
    assert [widths[service] for service in (REGDN, REGUP, RRS, ECRS)] == [400, 505, 2310, 1203]
    assert widths[NSRS] > 2000
    assert found[REGDN] == ((400, 5000),)
    assert 250 <= found[REGUP][-1].price < 260
    assert 100 <= found[RRS][-1].price < 105
    for steps in found.values():
        assert [step.price for step in steps] == sorted({s.price for s in steps}, reverse=True)


def test_no_price_within_a_plan_is_under_15():
    steps = curves(500, 2300, 1200, nsrs=9000)[NSRS]
    assert (sum(step.mw for step in steps), steps[-1].price) == (9000, 15)
