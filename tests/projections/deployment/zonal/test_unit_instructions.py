"""OOMC, voltage support and Black Start."""

import pytest

from tests.support.providers import rejected, state, told


@pytest.fixture
def market(market):
    market.given(
        resources="""resource,qse,zone,kind,high_mw
            GAS,A,NORTH,generator,300
            MILL,B,NORTH,load,40"""
    )
    return market


def call(market, row, **tables):
    market.given(resource_calls=f"time,until_time,service,resource,mw,mvar\n{row}", **tables)
    market.settle()


def test_oomc_asks_for_capacity_and_no_energy(market):
    call(market, "22:50,23:15,OOMC,GAS,250,")
    assert told(market, "OOMC", "qse", "zone", "resource", "mw", "level_mw") == [
        (when, "A", "NORTH", "GAS", "0.000", "250.000") for when in ("23.4", "24.1")
    ]


def test_voltage_support_asks_for_reactive_power(market):
    call(market, "22:50,23:00,VSS,GAS,,-120", reactive_capabilities="resource,mvar\nGAS,120")
    assert state(market, "22:55", "service", "mw", "mvar") == [("VSS", "0.000", "-120.000")]


def test_black_start_calls_on_a_contracted_unit(market):
    contracts = "resource,qse,since,price\nGAS,A,2003-01-01,50"
    call(market, "22:45,23:00,BSS,GAS,20,", black_start_contracts=contracts)
    assert told(market, "BSS", "resource", "mw") == [("23.4", "GAS", "20.000")]


def test_a_recall_names_its_resource(market):
    calls = "22:45,23:00,OOMC,GAS,250,\n22:45,23:00,OOMC,MILL,40,"
    call(market, calls, recalls="time,service,resource\n22:50,OOMC,GAS")
    assert state(market, "22:50", "resource") == [("MILL",)]


@pytest.mark.parametrize(
    ("row", "reason"),
    [
        ("22:45,23:00,OOMC,COAL,10,", "COAL is not a registered resource"),
        ("22:45,23:00,OOMC,GAS,301,", "GAS has only 300.000 MW"),
        ("23:45,,OOMC,GAS,10,", "the Resource Plan has GAS out in HE24"),
        ("22:45,23:00,BSS,GAS,10,", "GAS has no Black Start agreement"),
        ("22:45,23:00,VSS,GAS,,121", "GAS can give only 120.000 MVAR"),
        ("22:45,23:00,VSS,GAS,10,50", "a change in MW needs an OOME instruction"),
        ("22:45,23:00,VSS,MILL,,5", "MILL is a load"),
    ],
)
def test_calls_that_the_rules_do_not_allow(market, row, reason):
    call(
        market,
        row,
        reactive_capabilities="resource,mvar\nGAS,120",
        resource_plans="hour,qse,resource,status,mw,high_mw\n24,A,GAS,out,0,0",
    )
    assert market.report("instructions") == []
    (given,) = rejected(market)
    assert reason in given


def test_oomc_from_a_replacement_market_is_instructed_an_hour_ahead(market):
    market.given(oomc_calls="hour,resource,mw\n24,GAS,200")
    market.settle()
    assert told(market, "OOMC", "level_mw") == [(f"24.{n}", "200.000") for n in (1, 2, 3, 4)]
    assert set(market.report("instruction-log", "time", event="issued")) == {("22:00:00",)}


def test_a_call_adds_to_an_award_and_a_decline_ends_both(market):
    call(
        market,
        "23:10,,OOMC,GAS,50,",
        oomc_calls="hour,resource,mw\n24,GAS,200",
        responses="time,qse,service,answer\n23:25,A,OOMC,declined",
    )
    times = "23:05", "23:12", "23:20", "23:25", "23:50"
    levels = [[("200.000",)], [("250.000",)], [("250.000",)], [], []]
    assert [state(market, time, "level_mw") for time in times] == levels


def test_a_call_passes_over_an_hour_in_which_its_resource_is_planned_out(market):
    # 6.5.10(2): only in a time frame in which the Resource Plan lists it as available.
    market.given(
        resources="resource,qse,zone,high_mw\nU1,A,WEST,200",
        resource_plans="hour,qse,resource,status,mw,low_mw,high_mw\n"
        "22,A,U1,on,50,0,200\n23,A,U1,out,0,0,200\n24,A,U1,on,50,0,200",
        resource_calls="time,until_time,service,resource,mw\n21:45,23:15,OOMC,U1,100",
        oome_calls="time,resource,mw,intervals\n21:45,U1,20,6",
    )
    market.settle()
    assert told(market, "OOMC") == told(market, "OOME") == [("22.4",), ("24.1",)]
