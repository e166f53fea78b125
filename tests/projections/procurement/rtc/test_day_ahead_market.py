"""The day-ahead market of energy and services, on hours small enough to clear by hand."""

import re

from opday_events import encode
from opday_events.audit import Rejection
from opday_events.capacity import Award, CapacityPrice
from opday_events.capacity_postings import BidStack
from opday_events.nodal.co_optimisation import CapacityPriceReason
from opday_events.rtc.results import DayAheadLmps, EnergyAward
from opday_events.topics import Audience, Topic
from opday_services.log.reading import view_day
from tests.support.rtc import explained
from tests.support.sced import registered

BIDS = "hour,service,qse,bid,price,mw,resource\n"


def an_hour(market):
    """ERCOT's example: A is full, at $14 for energy and $20 for RRS, and energy is at $30.

    One more MW of RRS costs 20 - 14 + 30. T's 5 MW of RRS and 10 of energy have no resource.
    """
    registered(market, A="QA,100", B="QB,200")
    market.given(
        demand_curves="hour,service,mw,prices\n1,RRS,25,900",
        day_ahead_offers="hour,qse,resource,mw,prices\n1,QA,A,100,14\n1,QB,B,200,30",
        energy_only_offers="hour,qse,bid,settlement_point,price,mw\n1,T,x,HUB,29,10",
        day_ahead_bids="""
            hour,qse,bid,settlement_point,price,mw
            1,CITY,base,NORTH,500,150
            1,T,x,HUB,25,40
        """,
        capacity_bids=f"{BIDS}1,RRS,QA,r,20,50,A\n1,RRS,T,only,8,5,",
    )


def test_energy_and_services_clear_together_and_are_settled(market):
    an_hour(market)
    market.settle()
    assert {(each.qse, each.mw) for each in market.events(EnergyAward)} == {
        *(("QA", 80), ("QB", 60), ("T", 10), ("CITY", -150))
    }
    market.expect(DayAheadLmps, hour=1, system_lambda="30.00")
    market.expect(CapacityPrice, service="RRS", mcpc="36.00", mw="25.000", cause="energy-forgone")
    assert "plus $16.00 for what it gives up on energy" in market.expect(CapacityPriceReason).why
    assert market.amounts("DAESAMT") == {"QA": "-2400.00", "QB": "-1800.00", "T": "-300.00"}
    assert market.amounts("DAEPAMT") == {"CITY": "4500.00"}
    assert market.amounts("PCRRAMT") == {"QA": "-720.00"}
    assert market.amounts("DAPCRROAMT") == {"T": "-180.00"}
    assert market.report("revenue", "day_ahead_energy", resource="A") == [("2400.00",)]
    explained(market)
    market.assert_replays()


def test_published_results_come_first(market):
    an_hour(market)
    market.settle()
    market.given(day_ahead_prices="hour,settlement_point,price\n1,A_RN,31")
    market.settle()
    assert market.amounts("DAESAMT") == {"QA": "-2480.00", "QB": "-1800.00", "T": "-300.00"}
    market.given(
        energy_awards="hour,qse,resource,settlement_point,mw\n1,QA,A,A_RN,10",
        published_awards="hour,qse,resource,rrs_mw\n1,QA,A,7",
        capacity_prices="hour,service,mcpc\n1,RRS,3",
    )
    market.settle()
    assert market.amounts("DAESAMT") == {"QA": "-310.00"}
    assert (market.amounts("PCRRAMT"), market.amounts("DAPCRROAMT")) == ({"QA": "-21.00"}, {})


def test_an_hour_that_ercot_cleared_is_not_cleared_again(market):
    registered(market, A="QA,100")
    market.given(
        demand_curves="service,mw,prices\nRRS,25,900",
        published_awards="hour,qse,resource,rrs_mw\n1,QA,A,7",
        capacity_bids=f"{BIDS}1,RRS,QA,r,20,50,A\n2,RRS,QA,r,20,50,A",
    )
    market.reach("market/DA")
    assert [each.period.hour for each in market.events(Award)] == [2]


def test_the_derived_curves_price_a_shortage_and_self_arrangement_meets_their_top(market):
    registered(market, A="QA,100")
    market.given(
        plan="hour,service,mw\n1,REGUP,100\n1,REGDN,100\n2,REGUP,100",
        load_shares="qse,share\nCITY,1",
        self_arranged="hour,service,qse,mw\n1,REGDN,CITY,70",
        capacity_bids=f"{BIDS}1,REGUP,T,a,4,60,\n1,REGDN,T,a,4,60,\n2,REGUP,T,a,4,99.5,",
    )
    market.reach("market/DA")
    # Reg-Up's first 90 MW are worth 9,052, which is capped. Its last MW is the last point of the
    # aggregate curve at $250 or more, and those are less than a dollar apart.
    market.expect(CapacityPrice, hour=1, service="REGUP", mw="60.000", mcpc="5000.00")
    market.expect(CapacityPrice, hour=1, service="REGDN", mw="30.000", mcpc="4.00")
    market.expect(CapacityPrice, hour=2, mcpc=lambda price: 250 <= price < 251)


def test_a_battery_buys_below_its_bid_and_a_constraint_leaves_rent(market):
    registered(market, "storage_mwh", A="QA,100,", B="QB,100,", ESR="QB,10,20")
    market.given(
        transmission_limits="constraint,limit_mw\nOUT,40",
        point_shift_factors="constraint,settlement_point,shift_factor\nOUT,A_RN,1\nOUT,ESR_RN,1",
        day_ahead_offers="""
            hour,qse,resource,from_mw,mw,prices
            1,QA,A,0,100,10
            1,QB,B,0,100,30
            1,QB,ESR,-10,0 10,15 60
        """,
        day_ahead_bids="hour,qse,bid,settlement_point,price,mw\n1,CITY,b,NORTH,99,70",
    )
    market.settle()
    # A gives 40 MW over the constraint and 10 to the battery, at $10. B gives the other 30 at $30.
    assert market.amounts("DAESAMT") == {"QA": "-500.00", "QB": "-900.00"}
    assert market.amounts("DAEPAMT") == {"CITY": "2100.00", "QB": "100.00"}
    assert list(market.amounts("DACONGRENT").values()) == ["-800.00"]


def test_what_breaks_a_rule_is_rejected(market):
    registered(market, A="QA,100")
    market.given(
        demand_curves="service,mw,prices\nRRS,25,6000",
        day_ahead_offers="""
            hour,qse,resource,from_mw,mw,prices
            1,QA,A,0,100,5000.01
            2,QA,A,-5,100,10
            3,QA,Z,0,100,10
        """,
        energy_only_offers="hour,qse,bid,settlement_point,price,mw\n1,T,x,HUB,-250.01,10",
        capacity_bids=f"{BIDS}1,RRS,T,a,5000.01,5,\n1,RRS,T,b,-1,5,\n1,RRS,T,c,5000,5,",
    )
    market.reach("market/DA")
    assert sorted(each.rule for each in market.events(Rejection)) == [
        *["above-offer-cap"] * 2,
        *["below-offer-floor"] * 2,
        *("no-such-resource", "wrong-kind-of-resource"),
    ]
    assert [each.bid for each in market.events(Award)] == ["c"]


def test_only_auditors_topics_have_the_prices_of_the_marginal_offers(market):
    an_hour(market)
    market.reach("market/DA")
    book = view_day(market._log, market.day, list(Topic)).book
    named = (each for each in book if not isinstance(each, BidStack))  # which names nobody
    telling = [each for each in named if re.search(rb'["$](20|14)\.00\D', encode(each))]
    assert CapacityPriceReason in map(type, telling)
    assert {topic.audience for each in telling for topic in each.destinations} == {Audience.AUDITOR}
