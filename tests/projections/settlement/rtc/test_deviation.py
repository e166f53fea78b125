"""Set point deviation (6.6.5). Amounts are worked out by hand."""

import pytest

from opday_events.regulation import SystemScan
from tests.support.rtc import DAY, SECOND, by_run, explained, lines

RUNS = "qse,resource,technology,settlement_point,status,base_point_mw,high_dispatch_mw,low_mw"


def settle(market, units, price=35, **tables):
    """Each unit is its technology, set point and output, and then what else the runs saw of it."""
    seen = {"status": "ON", "base_point": 50, "limit": 90, "low": -300}
    runs = [
        ("QA", name, technology, "NODE", *(seen | dict(*rest)).values())
        for name, (technology, _, _, *rest) in units.items()
    ]
    means = [
        f"{time},QA,{name},{set_point + wobble},{output}"
        for name, (_, set_point, output, *_) in units.items()
        for time, wobble in (("00:15", -1), ("00:20", 0), ("00:25", 1))
    ]
    market.given(
        sced_resources=by_run(RUNS, *runs),
        set_points="\n".join(["time,qse,resource,set_point_mw,output_mw", *means]),
        real_time_prices=f"hour,interval,settlement_point,price\n1,2,NODE,{price}",
        **tables,
    )
    market.settle()
    explained(market)
    return {resource: amount for _, resource, amount in lines(market, "SPDAMT", "resource")}


@pytest.mark.parametrize(("price", "over", "under"), [(35, 35, 20), (5, 20, 20), (-45, 20, 45)])
def test_each_deviation_of_one_mwh_beyond_its_band(market, price, over, under):
    excesses = {
        "CHARGING": ("storage", -50, -43),  # its band is -53 to -47
        "BIG_ESR": ("storage", -200, -190),  # 3% is 6 MW
        "GAS": ("generator", 50, 59),
        "BIG_GAS": ("generator", 200, 214),
        "WIND": ("intermittent", 40, 46),
    }
    shortfalls = {
        "DRAWING": ("storage", -50, -57),
        "BIG_SHORT_ESR": ("storage", 200, 190),
        "SHORT_GAS": ("generator", 50, 41),
        "BIG_SHORT_GAS": ("generator", 200, 186),
    }
    within = {
        "EDGE": ("storage", -50, -47),
        "CALM": ("intermittent", 40, 10),
        "FREE": ("intermittent", 40, 46, {"base_point": (50, 50, 90, 50)}),
    }
    assert settle(market, excesses | shortfalls | within, price) == {
        **dict.fromkeys(excesses, f"{over}.00"),
        **dict.fromkeys(shortfalls, f"{under}.00"),
    }
    assert lines(market, "LASPDAMT") == [("PLACEHOLDER_LOAD", f"-{5 * over + 4 * under}.00")]


def test_exemptions_by_status_by_limit_and_by_the_operators_word(market):
    units = {
        "TESTED": ("storage", 50, 57, {"status": ("ON", "ON", "ONTEST", "ON")}),
        "STARTING": ("generator", 50, 59, {"status": ("STARTUP", "ON", "ON", "ON")}),
        "LOW": ("generator", 50, 59, {"low": 51}),
        "HELPED": ("storage", 50, 57),
        "NO_QUICK_START": ("storage", 50, 57),
    }
    grounds = "hour,interval,resource,ground\n1,2,HELPED,helped-frequency"
    grounds += "\n1,2,NO_QUICK_START,quick-start\n1,3,,ecrs-deployed"
    assert settle(market, units, deviation_exemptions=grounds) == {"NO_QUICK_START": "35.00"}
    market.given(deviation_exemptions="hour,interval,ground\n1,2,ecrs-deployed")
    market.settle()
    assert lines(market, "SPDAMT") == []


def test_a_group_is_judged_on_its_sums_if_any_member_was_curtailed(market):
    units = {"A": ("intermittent", 40, 60), "B": ("intermittent", 40, 32, {"base_point": 90})}
    groups = "resource,settlement_point,wind_group\nA,NODE,FARM\nB,NODE,FARM"
    # (92 - 1.05 * 80) / 4 = 2 MWh, of which each bears half
    assert settle(market, units, resource_parameters=groups) == {"A": "35.00", "B": "35.00"}


def test_a_statements_set_point_comes_first_and_a_missing_mean_is_a_gap(market):
    own = "hour,interval,qse,resource,set_point_mw\n1,2,QA,ESR,-54\n1,3,QA,ESR,-54"
    assert settle(market, {"ESR": ("storage", -50, -43)}, statement_set_points=own) == {
        "ESR": "70.00"
    }
    assert market.report("determinants", "name", "difference", **SECOND) == [("AASP", "-4.000000")]
    assert market.report("gaps", "missing", charge="SPDAMT") == [
        ("mean output of ESR in HE01.3 (set_points.csv)",)
    ]
    assert not [each for each in market.report("notes", "note") if "no set points" in each[0]]


@pytest.mark.parametrize(
    ("millihertz", "charged"),
    [
        ((59_950, 60_050), {"OVER", "UNDER", "WIND"}),
        ((59_949, 60_050), {"UNDER"}),
        ((59_950, 60_051), {"OVER", "WIND"}),
        ((59_949, 60_051), set()),
    ],
)
def test_a_deviation_that_works_against_an_excursion_of_frequency(market, millihertz, charged):
    market.given(
        SystemScan(day=DAY, second=898, millihertz=(59_900,), bias=-500),
        SystemScan(day=DAY, second=1796, millihertz=millihertz, bias=-500),
    )
    units = {
        "OVER": ("storage", -50, -43),
        "UNDER": ("generator", 50, 41),
        "WIND": ("intermittent", 40, 46),
    }
    assert settle(market, units).keys() == charged
    assert not [each for each in market.report("notes", "note") if "system_scans" in each[0]]


def test_an_rmr_unit_by_its_parameters_and_a_note_that_frequency_is_unknown(market):
    units = dict.fromkeys(("OLD", "NEW"), ("generator", 50, 59))
    parameters = "resource,settlement_point,rmr\nOLD,NODE,Y"
    assert settle(market, units, resource_parameters=parameters) == {"NEW": "35.00"}
    assert [each for each in market.report("notes", "note") if "system_scans" in each[0]]


@pytest.mark.parametrize(("until", "charged"), [("00:15", {"ESR"}), ("00:16", set())])
def test_nobody_pays_while_responsive_reserve_is_called_for(market, until, charged):
    calls = f"time,until_time,service,mw\n00:05,{until},RRS,100"
    assert settle(market, {"ESR": ("storage", 50, 57)}, reserve_calls=calls).keys() == charged
