"""SCED, on markets small enough to clear by hand."""

import pytest

from opday_events import cutoffs
from opday_events.audit import Rejection
from opday_events.rtc.results import ScedDispatch, ScedPrices
from opday_projections.clearing import outcome
from opday_services.statements.wording import in_words
from tests.support.console import two_batteries
from tests.support.rtc import explained, lines
from tests.support.sced import LAST, awards, prices, registered, two_units


def run(market):
    market.reach("close")


def test_ercots_example_is_dispatched_explained_settled_and_proved(market, monkeypatch):
    two_units(market)
    market.given(meter="\n".join(["hour,interval,qse,zone,kind,mwh", "24,4,CITY,NORTH,load,20"]))
    market.settle()
    assert prices(market, "23:55:00") == {"ENERGY": "40.00", "RRS": "20.00"}
    assert awards(market) == {
        ("A", "ENERGY"): 80,
        ("A", "RRS"): 20,
        ("B", "ENERGY"): 0,
        ("B", "RRS"): 30,
    }
    # 20 MWh at $40, and a quarter of an hour of 20 and 30 MW at $20.
    assert lines(market, "RTEIAMT", when=LAST) == [("CITY", "800.00"), ("QA", "-800.00")]
    assert lines(market, "RTRRIMBAMT", when=LAST) == [("QA", "-100.00"), ("QB", "-150.00")]
    assert lines(market, "LARTRRAMT", when=LAST) == [("CITY", "250.00")]
    told = "\n".join(line for each in explained(market) for line in in_words(each, whole=True))
    assert "23:50:00, set by an offer and another service forgone" in told
    assert "RRS: $20.00 is the marginal offer, B's at $20.00." in told
    monkeypatch.setattr(outcome, "solve", lambda _: pytest.fail("a replay solved"))
    market.assert_replays()


def test_published_prices_come_first(market):
    two_units(market)
    market.settle()
    market.given(sced_mcpcs="time,service,mcpc\n23:50,RRS,50")
    market.settle()
    assert [prices(market, f"23:{m}:00")["RRS"] for m in (45, 50)] == ["20.00", "50.00"]
    assert lines(market, "RTRRIMBAMT", when=LAST) == [("QA", "-150.00"), ("QB", "-225.00")]
    market.given(sced_mcpcs="time,service,mcpc\n23:45:19,RRS,7")  # ERCOT's own dispatch
    assert market.report("sced-prices", "time", "price") == [
        ("23:45:19", "7.00"),
        ("23:50:00", "50.00"),
    ]


def test_a_ramp_limits_each_base_point_and_regulation_shares_it(market):
    registered(market, "ramp_up,ramp_down", A="QA,100,2,2", B="QB,100,,")
    market.given(
        sced_load="time,zone,mw\n23:45,NORTH,70",
        demand_curves="service,mw,prices\nREGUP,4,900",
        resource_states="time,qse,resource,high_mw,output_mw\n23:44,QA,A,100,50\n23:44,QB,B,100,",
        real_time_offers="qse,resource,mw,prices\nQA,A,100,20\nQB,B,100,35",
        real_time_service_offers="qse,resource,bid,mw,regup\nQA,A,r,10,3",
    )
    run(market)
    # A gains 10 MW a run, less 4 for Reg-Up, each of which forgoes 35 - 20.
    told = market.report("sced-awards", "mw", resource="A", product="ENERGY")
    assert told == [("56.000",), ("62.000",), ("68.000",)]
    assert prices(market) == {"ENERGY": "35.00", "REGUP": "18.00"}
    assert market.report("sced-reasons", "cause", product="REGUP")[0] == ("energy-forgone",)


def test_a_battery_holds_only_what_its_charge_can_keep_up(market):
    registered(market, "storage_mwh", ESR="QA,12,24", G="QB,100,")
    market.given(
        sced_load="time,zone,mw\n23:45,NORTH,50",
        demand_curves="service,mw,prices\nNSRS,10,8",
        resource_states="""
            time,qse,resource,high_mw,low_mw,soc_mwh
            23:45,QA,ESR,12,-12,3
            23:45,QB,G,100,0,
        """,
        real_time_offers="qse,resource,from_mw,mw,prices\nQA,ESR,-12,0 12,60 90\nQB,G,0,100,25",
        real_time_service_offers="qse,resource,bid,mw,nsrs\nQA,ESR,n,12,1",
    )
    run(market)
    # It charges 1 MWh a run, and Non-Spin takes four hours of what it will then hold.
    assert market.report("sced-awards", "soc_mwh", "mw", product="NSRS") == [
        ("3.000", "1.000"),
        ("4.000", "1.250"),
        ("5.000", "1.500"),
    ]
    assert (awards(market)["ESR", "ENERGY"], awards(market)["G", "ENERGY"]) == (-12, 62)
    assert prices(market)["NSRS"] == "8.00"


def test_a_constraint_parts_the_prices(market):
    two_units(market)
    market.given(
        transmission_limits="constraint,limit_mw\nOUT,25",
        point_shift_factors="constraint,settlement_point,shift_factor\nOUT,A_RN,0.5",
    )
    run(market)
    # A may give 50 MW, so B sets $50. A MW of the limit saves 2 * (50 - 30).
    assert (awards(market)["A", "ENERGY"], awards(market)["B", "ENERGY"]) == (50, 30)
    posted = market.events(ScedPrices)[0]
    assert (posted.lmp("A_RN"), posted.lmp("NORTH"), posted.lmp("ANY_HUB")) == (30, 50, 50)
    assert posted.shadow_prices == {"OUT": 40}


@pytest.mark.parametrize(
    ("load", "energy", "rrs", "held"),
    [(170, "930.00", "900.00", 30), (210, "5000.00", "5000.00", 0)],
)
def test_reserves_give_way_to_load_and_prices_are_capped(market, load, energy, rrs, held):
    """At 170 MW, B's next MW of energy costs 50 and gives up RRS worth 900 - 20."""
    two_units(market)
    market.given(sced_load=f"time,zone,mw\n23:45,NORTH,{load}")
    if load > 200:
        market.given(demand_curves="service,mw,prices\nRRS,50,7051")
    run(market)
    assert prices(market) == {"ENERGY": energy, "RRS": rrs}
    given = awards(market)
    assert given["A", "ENERGY"] + given["B", "ENERGY"] == min(load, 200)
    assert given.get(("B", "RRS"), 0) == held


def test_what_a_resource_can_give_and_does_not_offer_gets_a_proxy(market):
    registered(market, A="QA,100", OFF="QB,40", TEST="QB,30")
    market.given(
        sced_load="time,zone,mw\n23:45,NORTH,60",
        plan="hour,service,mw\n24,ECRS,20",
        demand_curves="service,mw,prices\nECRS,10 20,3000 70\nNSRS,5,9",
        resource_states="""
            time,qse,resource,status,high_mw,output_mw,ecrs_mw
            23:45,QA,A,ON,100,,30
            23:45,QB,OFF,OFF,40,,40
            23:45,QB,TEST,ONTEST,30,15,
        """,
        real_time_service_offers="qse,resource,bid,mw,ecrs,nsrs\nQA,A,e,4,2,\nQB,OFF,n,40,1,1",
    )
    run(market)
    # At 19 MW the curve is $70. With no energy offer, A is at the cap. A unit that is off gives
    # only Non-Spin, and one in a test stays where it is.
    assert prices(market) == {"ENERGY": "2000.00", "ECRS": "69.99", "NSRS": "1.00"}
    assert awards(market, "23:55:00") == {
        ("A", "ENERGY"): 45,
        ("A", "ECRS"): 20,
        ("OFF", "ENERGY"): 0,
        ("OFF", "NSRS"): 5,
        ("TEST", "ENERGY"): 15,
    }


def test_an_offer_above_the_cap_or_for_anothers_resource_is_rejected(market):
    two_units(market)
    market.given(
        real_time_offers="hour,qse,resource,mw,prices\n24,QA,A,100,2000.01\n24,QA,B,100,1",
        real_time_service_offers="qse,resource,bid,mw,rrs\nQB,B,r,100,2500",
        resource_states="time,qse,resource,high_mw\n23:00,QA,B,0",
    )
    run(market)
    assert sorted(each.rule for each in market.events(Rejection)) == [
        *["above-offer-cap"] * 2,
        *["not-its-resource"] * 2,
    ]
    assert prices(market) == {"ENERGY": "40.00", "RRS": "20.00"}


def test_on_a_clock_it_runs_every_five_minutes_on_the_offers_as_they_stand(market):
    registered(market, A="QA,100")
    market.given(
        sced_load="time,zone,mw\n00:00,NORTH,80",
        resource_states="time,qse,resource,high_mw\n00:00,QA,A,100",
        real_time_offers="qse,resource,mw,prices\nQA,A,100,30",
    )
    market.advance_to("00:07")
    market.given(real_time_offers="qse,resource,mw,prices\nQA,A,100,33")
    market.advance_to("01:20")
    posted = market.report("sced-prices", "time", "price")
    assert posted[:3] == [("00:00:00", "30.00"), ("00:05:00", "30.00"), ("00:10:00", "33.00")]
    assert posted[-1] == ("00:55:00", "33.00"), "a load lapses after an hour"


def test_a_request_between_runs_dispatches_nothing(market):
    two_units(market)
    market.reach(cutoffs.request(market.day, 85_500 + 17))
    assert {each.second for each in market.events(ScedDispatch)} == {85_500}


def test_the_reports_give_a_published_days_runs_too(market):
    two_batteries(market)
    assert market.report("sced-prices", "repeated", "product", "price", time="00:25:20") == [
        ("N", "REGUP", "30.00")
    ]
    columns = "qse", "resource", "product", "mw", "soc_mwh"
    assert market.report("sced-awards", *columns, time="00:20:20") == [
        ("QA", "ESR_A", "ENERGY", "12.000", "48.000"),
        ("QA", "ESR_A", "REGUP", "20.000", "48.000"),
        ("QB", "ESR_B", "ENERGY", "-7.000", "83.125"),
    ]
