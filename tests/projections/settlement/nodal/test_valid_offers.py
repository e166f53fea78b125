"""Valid offers (4.4.9.2.1, 4.4.9.3.1), and the generic caps (4.4.9.2.3, 4.4.9.3.3).

G1 is committed for hours ending 11 and 12, and gives 80 MWh at its LSL. Its approved costs of
$2,000 and $30/MWh make a guarantee of $4,400, so at $70 it earns $1,200 beyond that.
"""

import pytest

from tests.support import nodal_settlement as day
from tests.support.explanations import assert_every_line_is_explained

HOURS = (11, 12)
OFFERS = "qse,resource,hot_start,intermediate_start,cold_start,minimum_energy,in_dam,before"
HALF, ALL = "600.00", "1200.00"


def offer(market, *rows):
    market.given(three_part_offers=day.table(OFFERS, (f"GEN,G1,{row}" for row in rows)))


def committed(market, dollars=70, mwh=10, before="DRUC", **choices):
    day.open_day(market, **choices)
    day.commit(market, HOURS, before)
    day.statuses(market, "00:00,OFF", "10:00,ONRUC")
    day.run(market, HOURS, mwh, dollars)


def rejected(market):
    return [rule for (rule,) in market.report("rejections", "rule")]


@pytest.mark.parametrize(
    ("prices", "clawed", "rules"),
    [
        ("4000,4000,4000,60", HALF, []),
        ("2000,2000,4000.01,30", ALL, ["over-the-cap"]),
        ("10,10,10,60.01", ALL, ["over-the-cap"]),  # and its cheap start goes with it
    ],
)
def test_an_offer_over_twice_its_cap_is_no_offer(market, prices, clawed, rules):
    committed(market)
    offer(market, f"{prices},Y,DRUC")
    assert (day.settled(market, "RUCCBAMT"), rejected(market)) == (clawed, rules)


def test_an_offer_is_judged_in_settlement_by_a_cap_that_came_later(market):
    committed(market, 100, before="HRUC09", costs={}, gas=False)
    offer(market, "1000,1000,1000,50,N,DRUC", "10,10,10,112.01,N,HRUC08")
    market.settle()
    market.given(fuel_prices="price\n4")  # the cap is 14 * 4 = $56, so the first offer stands
    assert day.settled(market, "RUCCBAMT") == "3000.00"  # 8,000 - 1,000 - 80 * 50
    assert rejected(market) == []


@pytest.mark.parametrize(
    ("curve", "clawed", "rules"),
    [
        ("40 100,-250 4500", HALF, []),
        ("40 100,-250.01 30", ALL, ["price-out-of-range"]),
        ("40 100,30 4500.01", ALL, ["price-out-of-range"]),
        ("0 0.9,30 30", ALL, ["too-small"]),
    ],
)
def test_an_offer_is_not_valid_with_a_curve_that_is_not(market, curve, clawed, rules):
    committed(market)
    offer(market, "2000,2000,2000,30,Y,DRUC")
    market.given(energy_offer_curves=f"qse,resource,mw,prices\nGEN,G1,{curve}")
    assert (day.settled(market, "RUCCBAMT"), rejected(market)) == (clawed, rules)


@pytest.mark.parametrize(("first", "later", "clawed"), [("N", "Y", ALL), ("Y", "N", HALF)])
def test_only_what_was_said_before_the_dam_lowers_the_clawback(market, first, later, clawed):
    committed(market)
    offer(market, f"2000,2000,2000,30,{first},DRUC", f"2000,2000,2000,30,{later},HRUC05")
    assert day.settled(market, "RUCCBAMT") == clawed


@pytest.mark.parametrize(("time", "clawed"), [("12:59", HALF), ("13:01", ALL)])
def test_on_a_live_day_that_goes_by_when_it_was_received(market, time, clawed):
    committed(market)
    market.advance_to(time, days=-1)
    offer(market, "2000,2000,2000,30,Y,DRUC")
    assert day.settled(market, "RUCCBAMT") == clawed


@pytest.mark.parametrize(
    ("choices", "paid"),
    [
        # Each earns 80 * 20 = $1,600.
        ({"category": "large-combined-cycle"}, "-7770.00"),  # 6,810 + 80 * 8 * 4
        ({"category": "large-combined-cycle", "combustion_turbines": "2"}, "-14580.00"),
        ({"category": "reciprocating"}, "-9320.00"),  # 58 * 100 MW + 80 * 16 * 4
    ],
)
def test_a_start_cap_goes_by_turbines_or_by_size(market, choices, paid):
    committed(market, 20, costs={}, **choices)
    assert day.settled(market, "RUCMWAMT") == paid


@pytest.mark.parametrize(("oil", "paid"), [(3, "-4060.00"), (12, "-5180.00")])
def test_the_cheaper_fuel_sets_a_cap(market, oil, paid):
    committed(market, 20, costs={})
    market.given(oil_prices=f"price\n{oil}")  # 2,300 + 80 * 14 * min(4, oil) - 1,600
    assert day.settled(market, "RUCMWAMT") == paid


def test_the_category_other_is_guaranteed_nothing_and_its_curve_is_not_capped(market):
    committed(market, 120, mwh=15, costs={}, category="other", gas=False)
    market.given(energy_offer_curves="qse,resource,mw,prices\nGEN,G1,40 100,100 100")
    assert day.settled(market, "RUCCBAMT") == "10400.00"  # 80 * 120 + 40 * (120 - 100)
    assert_every_line_is_explained(market.log, market.day)
