"""The Mitigated Offer Cap, with the two examples of ERCOT's Verifiable Cost Manual."""

from decimal import Decimal
from fractions import Fraction

import pytest

from opday_projections.queries.nodal.curves import Curve
from opday_projections.queries.nodal.offer_caps import capacity_factor_multiplier
from tests.support.commitment import nodal

STARTS = "resource,hot_start,intermediate_start,cold_start,minimum_energy"


def test_the_published_cap_of_a_quick_start_unit(market):
    nodal(market).given(
        fuel_prices="price\n5",
        resources="resource,qse,zone,high_mw\nGT,QA,NORTH,70",
        resource_parameters="resource,settlement_point,quick_start,min_up_hours\nGT,N,Y,1",
        verifiable_costs=f"{STARTS},mw,heat_rates,variable_om,fuel_adder,capacity_factor_percent,"
        "start_om,start_fuel,mean_run_hours,minimum_energy_heat_rate\n"
        "GT,0,0,0,0,70,10,1.50,0.50,3,1505,100,1,2.5",
    )
    # Published: $125.02. Without the start: (12.5 * 5.50 + 1.50) * 1.4 = 98.35.
    assert market.report("offer-caps", "cap", "emergency_cap") == [("125.02", "98.35")]


@pytest.mark.parametrize(("old", "floor", "lifted"), [("Y", "42.00", 4), ("N", "58.00", 9)])
def test_the_published_curve_of_ten_points_and_the_generic_floor_under_it(
    market, old, floor, lifted
):
    nodal(market).given(
        fuel_prices="price\n4",
        resource_parameters=f"resource,settlement_point,in_service_by_2004\nCC,N,{old}",
        verifiable_costs=f"{STARTS},mw,heat_rates,variable_om,fuel_adder\nCC,0,0,0,0,"
        "30 40 50 60 70 80 90 100 110 120,8 8.2 8.4 8.6 8.8 9 9.2 9.4 9.6 29.6,3,0",
    )
    published = [
        "38.50",
        "39.38",
        "40.26",
        "41.14",
        "42.02",
        "42.90",
        "43.78",
        "44.66",
        "45.54",
        "133.54",
    ]
    own, caps = zip(*market.report("offer-caps", "verifiable_cap", "cap"), strict=True)
    assert list(own) == published
    assert list(caps) == [floor] * lifted + published[lifted:]


def test_a_mix_of_fuels_waits_for_the_price_of_oil(market):
    nodal(market).given(
        fuel_prices="price\n4",
        resource_parameters="resource,settlement_point\nST,N",
        verifiable_costs=f"{STARTS},mw,heat_rates,oil_percent,solid_percent\nST,0,0,0,0,90,12,20,30",
    )
    assert market.report("offer-caps", "cap", "missing") == [("", "the oil price")]
    market.given(oil_prices="price\n20")
    # 12 * (0.5 * 4.50 + 0.2 * 20 + 0.3 * 2.00) * 1.1
    assert market.report("offer-caps", "cap") == [("90.42",)]


@pytest.mark.parametrize(
    ("percent", "multiplier"),
    [
        ("50", "1.1"),
        ("49.9", "1.15"),
        ("20", "1.2"),
        ("10", "1.25"),
        ("5", "1.3"),
        ("1", "1.4"),
        ("0.9", "1.5"),
    ],
)
def test_each_band_of_capacity_factors_includes_its_lower_bound(percent, multiplier):
    assert capacity_factor_multiplier(Decimal(percent)) == Fraction(multiplier)


def test_a_capped_curve_bends_where_it_meets_the_cap():
    offer = Curve(((Fraction(0), Fraction(20)), (Fraction(100), Fraction(60))))
    capped = offer.capped(Curve(((Fraction(0), Fraction(40)),)))
    assert capped.mean_price(0, 100) == 35  # 50 MW at a mean of $30, and 50 at $40
