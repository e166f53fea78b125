"""OOME payments (6.8.2.2) and their allocation (6.9.7.2). FI x HR is 5 x 18 = $90."""

import pytest

from tests.support.balancing import FLEET, meters, missing, premiums
from tests.support.explanations import assert_every_line_is_explained


def called(mw, metered, mcpe=30, resource="A1", level=""):
    meter = "QC,N,load" if resource == "L1" else "QA,N,generation"
    return FLEET | {
        "oome_calls": f"time,resource,mw,level_mw\n16:00,{resource},{mw},{level}",
        "meter": meters(f"{meter},{metered},{resource}", "QA,N,load,30,", "QB,N,load,10,"),
        "energy_prices": f"hour,interval,zone,price\n17,1,N,{mcpe}",
        "fuel_prices": "price\n5",
    }


@pytest.mark.parametrize(
    ("metered", "mcpe", "level", "paid"),
    [
        (33, 30, "", "-480.00"),  # (33 - 25) x (90 - 30)
        (40, 30, "", "-600.00"),  # no more than the 10 MWh instructed
        (24, 30, "", None),
        (33, 30, 120, "-180.00"),  # from 30 MWh, its output at the time
        (35, 89, "", "-10.00"),
        (35, 91, "", None),
    ],
)
def test_up_is_paid_the_fuel_price_on_what_was_provided(market, metered, mcpe, level, paid):
    market.given(**called(40, metered, mcpe, level=level))
    market.settle()
    assert market.amounts("PEOOMUP").get("QA") == paid


@pytest.mark.parametrize(
    ("off", "premium", "paid"),
    [([], 59, "-590.00"), ([], 61, "-600.00"), (["pip125"], 59, "-600.00")],
)
def test_pip125_caps_the_fuel_price_by_the_bid(market, off, premium, paid):
    market.under(off=off)
    market.given(**called(40, 35), premiums=premiums(f"QA,A1,up,{premium}"))
    market.settle()
    assert market.amounts("PEOOMUP") == {"QA": paid}  # 10 x (min(90, 30 + premium) - 30)


@pytest.mark.parametrize(
    ("metered", "mcpe", "paid"),
    [(18, 30, "-210.00"), (10, 30, "-300.00"), (26, 30, None), (18, -5, None)],
)
def test_down_is_paid_a_positive_mcpe_on_the_fall_from_the_plan(market, metered, mcpe, paid):
    market.given(**called(-40, metered, mcpe, level=120))
    market.settle()
    assert market.amounts("PEOOMDN").get("QA") == paid  # min(25 - metered, 10) x MCPE


def test_a_load_provides_up_energy_by_consuming_less(market):
    market.given(**called(30, 4, resource="L1"))
    market.settle()
    assert market.amounts("PEOOMUP") == {"QC": "-360.00"}  # (10 - 4) x 60


@pytest.mark.parametrize(
    ("cost", "extra", "shares"),
    [
        (900, {}, {"QA": "450.00", "QB": "150.00"}),  # the energy earned 10 x 90
        (1000, {"QA": "-100.00"}, {"QA": "525.00", "QB": "175.00"}),
    ],
)
def test_verified_costs_are_made_good_in_a_later_run_and_load_pays(market, cost, extra, shares):
    market.given(**called(40, 35))
    market.settle()
    market.given(oome_costs=f"hour,interval,resource,cost\n17,1,A1,{cost}")
    market.settle()
    assert (market.amounts("VCOOMUP"), market.amounts("ELAOOM")) == (extra, shares)
    assert_every_line_is_explained(market.log, market.day)


@pytest.mark.parametrize(
    ("left_out", "gap"),
    [
        ("fuel_prices", "fuel price for 2003-07-15 (fuel_prices.csv)"),
        ("energy_prices", "energy price for N in HE17.1 (energy_prices.csv)"),
        ("meter", "generation meter reading for A1 in HE17.1 (meter.csv)"),
    ],
)
def test_a_missing_input_is_named(market, left_out, gap):
    market.given(**{name: rows for name, rows in called(40, 35).items() if name != left_out})
    market.settle()
    assert missing(market, "PEOOMUP") == [gap]
    assert missing(market, "ELAOOM") == [f"PEOOMUP in HE17.1 ({left_out}.csv)"]


@pytest.mark.parametrize(("mw", "metered", "cost"), [(40, 24, {"QA": "-70.00"}), (-40, 26, {})])
def test_a_unit_that_did_not_move_waits_for_no_price(market, mw, metered, cost):
    tables = called(mw, metered)
    del tables["fuel_prices"], tables["energy_prices"]
    market.given(**tables, oome_costs="hour,interval,resource,cost\n17,1,A1,70")
    market.settle()
    assert (market.report("gaps"), market.amounts("VCOOMUP")) == ([], cost)
