"""ERCOT's published examples, and a small case for each constraint, worked by hand."""

from decimal import Decimal

import pytest

from opday_events.clearing import LimitCost, Product
from opday_events.services import CapacityService
from opday_projections.clearing import (
    Balance,
    Block,
    Energy,
    GivenPrices,
    Limit,
    Line,
    Market,
    Resource,
    Step,
    Storage,
    clear,
)

REGDN, REGUP, RRS, NSRS = Product.REGDN, Product.REGUP, Product.RRS, Product.NSRS


def unit(name, mw, price, *blocks, lsl=0, **energy):
    return Resource(name, Energy(lsl, mw, [Step(mw - lsl, price)], **energy), blocks)


def offer(mw, name="A", **prices):
    return Block(name, mw, {Product(product): price for product, price in prices.items()})


def needs(**megawatts):
    return {CapacityService(service): [Step(mw, 5000)] for service, mw in megawatts.items()}


def load(mw, *lines, bus=""):
    return Balance({bus: mw}, 5001, -251, lines)


def cleared(resources, demand, energy=None, **more):
    outcome = clear(Market(resources, demand, energy or GivenPrices({"": 30}), **more))
    assert outcome.proof is not None
    return outcome


def awards(outcome):
    return {(each.resource, each.product): each.mw for each in outcome.awards}


def test_ercot_a_full_unit_is_paid_for_the_energy_that_it_forgoes():
    units = [unit("FULL", 100, 14, offer(50, RRS=20)), unit("MARGINAL", 500, 30)]
    outcome = cleared(units, needs(RRS=10), load(300))
    assert outcome.prices == {"ENERGY": 30, "RRS": 36}  # 20 - 14 + 30
    why = outcome.reasons["RRS"]
    assert (why.cause, why.resource, why.offered) == ("energy-forgone", "FULL", 20)
    assert why.limits == (LimitCost("high sustained limit", Decimal(16)),)


def test_ercot_one_more_mw_of_load_moves_a_mw_of_reserve():
    units = [unit("ONE", 100, 30, offer(100, RRS=10)), unit("TWO", 100, 50, offer(100, RRS=20))]
    outcome = cleared(units, needs(RRS=40), load(80))
    assert outcome.prices == {"ENERGY": 40, "RRS": 20}
    assert awards(outcome) == {("ONE", RRS): 20, ("TWO", RRS): 20}
    assert outcome.reasons["ENERGY"].cause == "service-forgone"
    assert (outcome.reasons["RRS"].cause, outcome.reasons["RRS"].resource) == (
        "marginal-offer",
        "TWO",
    )


def test_ercot_an_lmp_is_lambda_less_shift_factor_times_shadow_price():
    # FAR loads the line fully, and is marginal at $36.63 under lambda.
    units = [unit("NEAR", 500, 32.72, bus="HUB"), unit("FAR", 500, -3.91, bus="FAR")]
    line = Line("LINE", 100, {"FAR": 1, "BUS": -0.113}, 3500)
    outcome = cleared(units, {}, load(300, line, bus="HUB"))
    assert outcome.shadow_prices == {"LINE": Decimal("36.63")}
    assert (outcome.prices["ENERGY"], outcome.lmps["BUS"]) == (Decimal("32.72"), Decimal("36.86"))
    assert outcome.base_points == {"FAR": 100, "NEAR": 200}


def test_ercot_energy_clears_in_merit_order():
    outcome = cleared([unit("A", 200, 20), unit("B", 350, 35), unit("C", 800, 45)], {}, load(1100))
    assert (outcome.base_points, outcome.prices) == ({"A": 200, "B": 350, "C": 550}, {"ENERGY": 45})


def test_a_need_that_ends_with_an_offer_has_the_price_of_its_last_mw():
    outcome = cleared([unit("A", 200, 20), unit("B", 350, 35)], {}, load(200))
    assert outcome.prices == {"ENERGY": 20}


@pytest.mark.parametrize(("mw", "price", "cause"), [(150, 5001, "shortage"), (10, -251, "surplus")])
def test_a_load_out_of_reach_is_priced_at_its_penalty(mw, price, cause):
    why = cleared([unit("A", 100, 20, lsl=40)], {}, load(mw)).reasons["ENERGY"]
    assert (why.price, why.cause) == (price, cause)


def test_a_bid_buys_what_is_worth_its_price():
    bid = Resource("BUYER", Energy.bid([Step(60, 50), Step(70, 25), Step(10, 5)]))
    outcome = cleared([unit("A", 100, 20), bid], {}, load(0))
    assert (outcome.base_points, outcome.prices) == ({"A": 100, "BUYER": -100}, {"ENERGY": 25})


def test_the_demand_curve_prices_a_shortage():
    curve = {CapacityService.NSRS: [Step(20, 900), Step(20, 70), Step(20, 3)]}
    outcome = cleared([Resource("VIRTUAL", blocks=[offer(30, NSRS=4)])], curve)
    assert awards(outcome) == {("VIRTUAL", NSRS): 30}
    assert (outcome.prices["NSRS"], outcome.reasons["NSRS"].cause) == (70, "demand-curve")


def test_a_linked_block_goes_where_it_saves_most():
    linked = Resource("LINKED", blocks=[offer(10, REGUP=1, RRS=2)])
    others = Resource("OTHER", blocks=[offer(50, REGUP=4), offer(50, "B", RRS=9)])
    outcome = cleared([linked, others], needs(REGUP=8, RRS=6))
    assert awards(outcome) == {("LINKED", RRS): 6, ("LINKED", REGUP): 4, ("OTHER", REGUP): 4}
    assert outcome.prices == {"REGUP": 4, "RRS": 5}  # its $2, and the $3 that Reg-Up would earn it
    assert outcome.reasons["RRS"].cause == "service-forgone"


def test_a_cap_on_a_product_holds_across_resources():
    fast = [Resource(name, blocks=[offer(40, RRSUFR=1)]) for name in "AB"]
    slow = Resource("C", blocks=[offer(90, RRS=7)])
    outcome = cleared([*fast, slow], needs(RRS=50), limits=[Limit("fast", [Product.RRSUFR], 30)])
    assert [each.mw for each in outcome.awards] == [15, 15, 20]
    assert outcome.prices == {"RRS": 7}


def test_regulation_shares_the_ramp():
    ramping = unit("A", 200, 10, offer(50, REGUP=0), offer(50, "B", REGDN=0), ldl=90, hdl=110)
    outcome = cleared([ramping], needs(REGUP=15, REGDN=2))
    assert outcome.base_points == {"A": 95}  # HDL less Reg-Up
    assert outcome.prices == {"REGUP": 20, "REGDN": 0}  # it forgoes 30 - 10


def test_reg_down_holds_a_dear_unit_above_its_low_limit():
    outcome = cleared([unit("A", 200, 42, offer(50, REGDN=1), lsl=60)], needs(REGDN=25))
    assert (outcome.base_points, outcome.prices) == ({"A": 85}, {"REGDN": 13})  # 1 + 42 - 30


@pytest.mark.parametrize(("soc", "product", "mw"), [(3.2, NSRS, "0.8"), (19, REGDN, "2")])
def test_a_battery_needs_the_charge_or_the_room_to_last(soc, product, mw):
    held = Energy(-10, 10, [Step(10, -9000), Step(10, 9000)])  # it stays at 0 MW
    battery = Resource("A", held, [offer(10, **{product: 0})], storage=Storage(soc, 0, 20))
    demand = {product.service: [Step(10, 50)]}
    outcome = cleared([battery], demand, hours=1 / 12, durations={NSRS: 4, REGDN: 0.5})
    assert awards(outcome) == {("A", product): Decimal(mw)}  # 3.2 MWh / 4 h, and 1 MWh / 0.5 h


def test_a_battery_gives_no_more_than_it_holds_whatever_its_ramp():
    battery = Resource("A", Energy(-50, 50, [Step(100, 0)], ldl=40), storage=Storage(2, 1, 99))
    assert cleared([battery], {}, hours=1 / 12).base_points == {"A": 12}  # 1 MWh in five minutes


def test_equal_offers_share_pro_rata_as_far_as_their_limits_allow():
    capped = Resource("A", blocks=[offer(100, RRS=3)], limits=[Limit("capability", [RRS], 10)])
    others = [Resource(name, blocks=[offer(mw, RRS=3)]) for name, mw in (("B", 30), ("C", 60))]
    outcome = cleared([capped, *others], needs(RRS=70))
    assert awards(outcome) == {("A", RRS): 10, ("B", RRS): 20, ("C", RRS): 40}


def test_the_shares_of_a_tie_add_up_to_the_need():
    outcome = cleared([Resource(name, blocks=[offer(9, RRS=3)]) for name in "ABC"], needs(RRS=10))
    assert [str(each.mw) for each in outcome.awards] == ["3.334", "3.333", "3.333"]


def test_a_market_with_nothing_in_it_has_no_prices():
    assert cleared([], needs(RRS=0)).prices == {}


def test_two_resources_cannot_have_one_name():
    with pytest.raises(ValueError, match="one name"):
        cleared([unit("A", 1, 1), unit("A", 2, 2)], {})


def test_an_offer_at_the_price_of_the_demand_curve_is_taken_whole():
    outcome = cleared([Resource("A", blocks=[offer(10, RRS=5000)])], needs(RRS=10))
    assert (awards(outcome), outcome.prices) == ({("A", RRS): 10}, {"RRS": 5000})


def test_a_resource_of_very_many_blocks_ties_with_small_ones():
    blocks = [offer(1, f"B{number}", REGUP=2, RRS=2) for number in range(150)]
    small = [Resource(f"S{number}", blocks=[offer(5, REGUP=2, RRS=2)]) for number in range(10)]
    won = cleared([Resource("LARGE", blocks=blocks), *small], needs(REGUP=150, RRS=50)).awards
    assert {(each.resource[0], each.product, float(each.mw)) for each in won} == {
        *(("L", REGUP, 0.75), ("L", RRS, 0.25), ("S", REGUP, 3.75), ("S", RRS, 1.25))
    }
