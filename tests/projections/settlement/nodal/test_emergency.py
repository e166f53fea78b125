"""Emergency operations (6.6.9), and the two ways of paying a quick-start unit (3.8.3(7)).

G1's offer rises by $0.50 a MW, from $20 at zero. Its Mitigated Offer Cap is 14.5 * 4 = $58.
"""

from decimal import Decimal

import pytest

from opday_services.intake.rule_choice import RuleChoice
from opday_services.what_if import what_if
from tests.support import nodal_settlement as day
from tests.support.explanations import assert_every_line_is_explained

AS_EMERGENCY = ("quick-start-emergency-energy",)


def directed(market, *runs, mwh=15, dollars=25, offer="0 100,20 70"):
    day.open_day(market)
    if offer:
        market.given(energy_offer_curves=f"qse,resource,mw,prices\nGEN,G1,{offer}")
    day.dispatch(market, *runs, "10:15,40")
    day.run(market, [11], mwh, dollars)


@pytest.mark.parametrize(
    ("kind", "mwh", "dollars", "paid"),
    [
        # From 40 to 60 MW the offer averages $45, and 15 - 10 MWh are above the earlier base point.
        ("emergency", 15, 25, "-100.00"),
        ("emergency", 18, 25, "-100.00"),
        ("emergency", 11, 25, "-20.00"),
        ("emergency", 10, 25, "0"),
        ("emergency", 15, 44, "-5.00"),
        ("emergency", 15, 46, "0"),
        ("test", 15, 25, "-100.00"),
        ("failed", 15, 25, "-100.00"),
        # A held base point is paid from zero: 15 MWh at a mean of $35.
        ("override", 15, 25, "-150.00"),
        ("inconsistent", 15, 25, "-150.00"),
        ("sced", 15, 25, "0"),
    ],
)
def test_more_power_is_made_up_to_its_offer(market, kind, mwh, dollars, paid):
    directed(market, "09:55,40", f"10:00,60,{kind}", mwh=mwh, dollars=dollars)
    assert day.settled(market, "EMREAMT") == paid


@pytest.mark.parametrize(
    ("offer", "paid"),
    [
        ("0 100,30 80", "-149.00"),  # $50 at 40 MW, capped from 56: (16 * 54 + 4 * 58) / 20 = 54.80
        ("0 50,20 45", "-126.25"),  # beyond 50 MW, the cap: (42.5 + 58) / 2 = 50.25
        ("", "-165.00"),
    ],
)
def test_the_mitigated_offer_cap_limits_and_extends_the_offer(market, offer, paid):
    directed(market, "09:55,40", "10:00,60,emergency", offer=offer)
    assert day.settled(market, "EMREAMT") == paid


def test_base_points_are_weighted_by_their_energy_and_load_pays(market):
    directed(market, "10:00,40", "10:05,60,emergency")
    # EBPWAPR = (40 * 40 * 300 + 45 * 60 * 600) / 48,000 = 43.75, and EMRE = 40 / 3 - 10.
    assert day.settled(market, "EMREAMT") == "-62.50"
    assert market.amounts("LAEMREAMT") == {"CITY": "46.88", "COOP": "15.62"}
    assert_every_line_is_explained(market.log, market.day)


def test_an_emergency_payment_is_revenue_against_the_ruc_guarantee(market):
    directed(market, "09:55,40", "10:00,60,emergency", mwh=10)
    day.commit(market, [11])
    day.statuses(market, "00:00,ON")
    market.given(meter="hour,interval,qse,zone,kind,mwh,resource\n11,1,GEN,Z,generation,15,G1")
    # 40 * (30 - 25) short at LSL. Above it, 5 * (25 - 45) is just made up by the $100.
    assert day.settled(market, "RUCMWAMT") == "-200.00"


def test_missing_inputs_are_named(market):
    day.open_day(market)
    day.dispatch(market, "10:00,60,emergency", "10:15,40", "10:30,60,emergency")
    assert day.missing(market, "EMREAMT") == {
        "SCED base point for G1 before HE11.1 (base_points.csv)",
        "price at NODE in HE11.3 (settlement_point_prices.csv)",
    }
    day.price(market, [11], 25)
    assert "generation meter reading for G1 in HE11.3 (meter.csv)" in day.missing(market, "EMREAMT")


def quick_start(market, dollars, on=(), kind="sced"):
    """It runs at 40 MW through hour ending 11, and offers at $200.

    Its cap is (14 * 4 + 4) * 1.1 = $66, or with its start of $3,000 spread over 150 MWh, $88.
    """
    day.open_day(market, on=on, costs={}, quick_start="Y")
    market.given(
        verifiable_costs="resource,hot_start,intermediate_start,cold_start,minimum_energy,mw,"
        "heat_rates,variable_om,fuel_adder,start_om\nG1,3000,3000,3000,30,100,14,4,0,3000",
        energy_offer_curves="qse,resource,mw,prices\nGEN,G1,0 100,200 200",
    )
    day.plan(market, [11], "OFFQS")
    day.statuses(market, "00:00,OFFQS", "10:00:30,ON", "10:59,SHUTDOWN")
    day.dispatch(market, "09:55,0", f"10:00,40,{kind}", "10:15,40")
    day.run(market, [11], 10, dollars)


@pytest.mark.parametrize(
    ("on", "dollars", "made_whole", "emergency"),
    [
        ((), 20, "-3400.00", "0"),  # 3,000 + 40 * (30 - 20)
        ((), 500, "0", "0"),
        (AS_EMERGENCY, 20, "0", "-1360.00"),  # two intervals of 10 MWh at 88 - 20
        (AS_EMERGENCY, 89, "0", "0"),
    ],
)
def test_a_quick_start_is_paid_one_way_and_never_clawed_back(
    market, on, dollars, made_whole, emergency
):
    quick_start(market, dollars, on)
    amounts = [day.settled(market, charge) for charge in ("RUCMWAMT", "EMREAMT", "RUCCBAMT")]
    assert amounts == [made_whole, emergency, "0"]


def test_an_emergency_leaves_a_quick_start_unit_s_start_out_of_its_cap(market):
    quick_start(market, 20, kind="emergency")
    assert day.settled(market, "EMREAMT") == "-460.00"  # 10 MWh at 66 - 20
    assert day.settled(market, "RUCMWAMT") == "-2940.00"  # which is revenue: 3,400 - 460
    assert_every_line_is_explained(market.log, market.day)


def test_what_if_compares_the_two_ways(market):
    quick_start(market, 20)
    market.settle()
    comparison = what_if(market.log, market.day, RuleChoice(on=AS_EMERGENCY))
    differences = {(each.account, each.charge): each.difference for each in comparison.qses}
    assert (differences["GEN", "RUCMWAMT"], differences["GEN", "EMREAMT"]) == (3400, -1360)
    assert differences["CITY", "LAEMREAMT"] == 1020
    assert sum(differences.values()) == Decimal(0)


def test_the_caps_wait_for_the_fuel_price(market):
    day.open_day(market, gas=False)
    day.dispatch(market, "09:55,40", "10:00,60,emergency", "10:15,40")
    day.commit(market, [11])
    day.statuses(market, "00:00,ON")
    day.run(market, [11], 15, 25)
    assert day.missing(market, "EMREAMT") == {"the fuel price (fuel_prices.csv)"}
    assert day.missing(market, "RUCMWAMT") == {"the fuel price (fuel_prices.csv)"}
    assert day.missing(market, "LAEMREAMT") == {"EMREAMT in HE11.1 (fuel_prices.csv)"}
    market.given(fuel_prices="price\n4")
    assert day.settled(market, "EMREAMT") == "-165.00"  # 5 MWh at the cap of $58, less $25


def test_output_that_did_not_rise_needs_no_price(market):
    day.open_day(market, gas=False)
    day.dispatch(market, "09:55,40", "10:00,60,emergency", "10:15,40")
    day.generate(market, [11], 10)
    assert day.settled(market, "EMREAMT") == "0"


@pytest.mark.parametrize("on", [(), AS_EMERGENCY])
@pytest.mark.parametrize("planned", ["ON", "OUT"])
def test_a_unit_that_its_plan_does_not_offer_to_sced_is_no_quick_start(market, planned, on):
    quick_start(market, 20, on)
    day.plan(market, [11], planned, before="ADJ")
    assert [day.settled(market, charge) for charge in ("RUCMWAMT", "EMREAMT")] == ["0", "0"]
    assert not market.report("quick-start-runs")


@pytest.mark.parametrize(("before", "paid"), [("DRUC", "-3400.00"), ("HRUC12", "-3800.00")])
def test_a_run_is_not_paid_for_an_hour_that_the_qse_had_already_committed(market, before, paid):
    quick_start(market, 20)
    day.statuses(market, "10:59,ON", "11:59,SHUTDOWN")
    day.plan(market, [12], "ON", before=before)
    day.run(market, [12], 10, 20)
    assert day.settled(market, "RUCMWAMT") == paid  # 3,000, and 40 * (30 - 20) for each hour


@pytest.mark.parametrize(("recalled", "paid"), [("10:10", "-2000.00"), ("10:10:01", "0")])
def test_a_start_that_never_came_is_paid_only_if_sced_recalled_it_in_time(market, recalled, paid):
    day.open_day(market, quick_start="Y")
    day.plan(market, [11], "OFFQS")
    day.statuses(market, "00:00,OFFQS")
    day.dispatch(market, "10:00,40", f"{recalled},0")
    day.run(market, [11], 0, 20)
    assert day.settled(market, "RUCMWAMT") == paid
