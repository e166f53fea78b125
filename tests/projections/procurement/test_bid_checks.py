from decimal import Decimal

import pytest

from opday_events import Period, cutoffs
from opday_events.capacity import Plan
from opday_events.services import CapacityService


@pytest.fixture
def market(market):
    market.given(
        load_shares="qse,share\nQA,0.5\nQB,0.5",
        plan="hour,service,mw\n17,NSRS,10",
    )
    return market


def refusals(market):
    return sorted(market.report("rejections", "rule", "section"))


@pytest.mark.parametrize(
    ("bid", "rule", "section"),
    [
        ("QX,NSRS,5,10,,,", "not-registered", "6.3.1(3)"),
        ("QB,RRS,5,10,,,", "not-qualified", "6.10.1"),
        ("QA,NSRS,5,0.999,,,", "below-minimum", "6.5.5(3)"),
        ("QA,NSRS,9000.01,10,,,", "above-offer-cap", "6.6.2(2)"),
        ("QA,NSRS,5,10,,AP2,AP1", "expired", "6.6.2(4)"),
        ("QA,NSRS,5,10,NOWHERE,,", "no-such-resource", "6.5.1"),
        ("QB,NSRS,5,10,GAS,,", "not-its-resource", "6.3.1(3)"),
        ("QA,REGUP,5,10,MILL,,", "wrong-kind-of-resource", "6.5.3(12)"),
        ("QA,NSRS,5,10,OLD,,", "rmr-unit", "6.5.9(11)(d)"),
        ("QA,NSRS,5,10,BROKEN,,", "resource-out", "6.6.6"),
        ("QA,RRS,5,10,PEAKER,,", "resource-off-line", "6.5.4(1)"),
        ("QA,NSRS,5,30.001,GAS,,", "beyond-capability", "6.6.6"),  # 100 high - 70 scheduled
        ("QA,REGDN,5,50.001,GAS,,", "beyond-capability", "6.6.6"),  # 70 scheduled - 20 low
        ("QA,RRS,5,20.001,GAS,,", "beyond-unit-share", "6.5.4(1)"),  # 20% of 100
    ],
)
def test_a_bid_that_breaks_a_rule_is_refused_with_its_section(market, bid, rule, section):
    given_fleet(market)
    market.given(
        capacity_bids=f"""
            bid,hour,qse,service,price,mw,resource,market,last_market
            bad,17,{bid}
            good,17,QA,NSRS,9000,10,PEAKER,,
        """
    )
    market.settle()
    assert refusals(market) == [(rule, section)]
    assert market.report("awards", "bid", "mw") == [("good", "10.000")]


def given_fleet(market):
    market.given(
        qses="qse,services\nQA,\nQB,NSRS BES",
        resources="""
            resource,qse,zone,kind,high_mw
            GAS,QA,NORTH,generator,100
            PEAKER,QA,NORTH,generator,100
            BROKEN,QA,NORTH,generator,100
            OLD,QA,NORTH,generator,100
            MILL,QA,NORTH,load,100
        """,
        resource_plans="""
            hour,qse,resource,status,mw,low_mw,high_mw
            17,QA,GAS,on,70,20,100
            17,QA,PEAKER,off,0,20,100
            17,QA,BROKEN,out,0,20,100
        """,
        rmr_contracts="""
            resource,qse,since,zone,capacity_mw,standby_price,heat_rate,variable_cost,start_price
            OLD,QA,2003-01-01,NORTH,100,0,10,2,0
        """,
    )


def test_an_rmr_unit_cannot_be_self_arranged(market):
    given_fleet(market)
    market.given(self_arranged="hour,qse,service,mw,resource\n17,QA,NSRS,5,OLD")
    market.settle()
    assert refusals(market) == [("rmr-unit", "6.5.9(11)(c)")]


def test_a_resources_services_add_up_unless_they_are_linked(market):
    given_fleet(market)
    # GAS has 30 MW free: 5 self-arranged + 20 linked (once, not twice) + 5 fit; the dearest do not.
    market.given(
        self_arranged="hour,qse,service,mw,resource\n17,QA,NSRS,5,GAS",
        capacity_bids="""
            bid,hour,qse,service,price,mw,resource,link
            dearest,17,QA,REGUP,9,1,GAS,
            up,17,QA,REGUP,2,20,GAS,same
            spin,17,QA,RRS,3,20,GAS,same
            rest,17,QA,NSRS,4,5,GAS,
        """,
    )
    market.settle()
    assert market.report("rejections", "reason") == [
        ("GAS has 30.000 MW free in HE17, and this makes 31.000 MW",)
    ]


def test_the_register_refuses_what_belongs_to_nobody_or_nowhere(market):
    market.given(
        qses="qse\nQA\nQB",
        zones="zone\nNORTH",
        lses="lse,qse\nCITY,QX\nCOOP,QA",
        resources="resource,qse,zone,low_mw,high_mw\nA,QA,MOON,0,9\nB,QA,NORTH,10,9\nC,QA,NORTH,0,9",
    )
    market.settle()
    assert [rule for rule, _ in refusals(market)] == [
        "limits-crossed",
        "no-such-zone",
        "not-registered",
    ]
    assert market.report("qses", "qse", "lses", "resources") == [
        ("QA", "COOP", "1"),
        ("QB", "", "0"),
    ]


def test_what_is_left_of_a_bid_stays_until_it_expires_or_is_withdrawn(market):
    market.given(
        plan="hour,service,mw,market\n17,NSRS,5,AP1\n17,NSRS,5,AP2",
        capacity_bids="""
            bid,hour,qse,service,price,mw,last_market
            expires,17,QA,NSRS,1,50,DA
            withdrawn,17,QA,NSRS,2,50,
            stays,17,QB,NSRS,3,50,
        """,
        withdrawals="bid,hour,qse,service,market\nwithdrawn,17,QA,NSRS,AP2",
    )
    market.settle()
    assert market.report("awards", "market", "bid", "mw") == [
        ("DA", "expires", "10.000"),
        ("AP1", "withdrawn", "5.000"),
        ("AP2", "stays", "5.000"),
    ]


def test_a_selected_bid_is_locked(market):
    market.given(
        capacity_bids="bid,hour,qse,service,price,mw\nall,17,QA,NSRS,1,4\npart,17,QB,NSRS,2,50"
    )
    market.reach(cutoffs.market(market.day, "DA"))
    market.given(
        plan="hour,service,mw,market\n17,NSRS,5,AP1",
        capacity_bids="bid,hour,qse,service,price,mw,market\npart,17,QB,NSRS,99,50,AP1",
        withdrawals="""
            bid,hour,qse,service,market
            all,17,QA,NSRS,AP1
            part,17,QB,NSRS,DA
            never,17,QA,NSRS,AP1
        """,
    )
    market.settle()
    assert [rule for rule, _ in refusals(market)] == [
        "bid-selected",
        "bid-selected",
        "late",
        "no-such-bid",
    ]
    assert market.report("prices", "mw", "mcpc", market="AP1") == [("5.000", "2.00")]


def test_a_posted_plan_may_rise_but_never_fall(market):
    def plan(mw):
        service = CapacityService.NSRS
        market.given(Plan(day=market.day, period=Period(17), service=service, mw=Decimal(mw)))

    plan(8)  # still a draft
    market.reach(cutoffs.opening(market.day))
    assert market.report("plan", "mw") == [("8.000",)]
    plan(9)
    plan(7)
    market.settle()
    assert refusals(market) == [("plan-decreased", "6.4.1(5)")]
    assert market.report("plan", "mw") == market.report("prices", "required_mw") == [("9.000",)]


def test_loads_provide_at_most_half_of_responsive_reserve(market):
    given_fleet(market)
    market.given(
        plan="hour,service,mw\n17,RRS,100",
        self_arranged="hour,qse,service,mw,resource\n17,QA,RRS,40,MILL",
        capacity_bids="""
            bid,hour,qse,service,price,mw,resource
            load,17,QA,RRS,1,60,MILL
            units,17,QA,RRS,8,90,
        """,
    )
    market.settle()
    # Half of QA's 50 MW counts from its load. That leaves loads 50 - 25 of the 75 MW to be bought.
    own = market.report("obligations", "self_arranged_mw", "excess_mw", qse="QA", service="RRS")
    assert own == [("25.000", "15.000")]
    assert market.report("awards", "bid", "mw") == [("load", "25.000"), ("units", "50.000")]


def test_the_nodal_rules_take_small_bids_and_clear_ecrs_after_rrs(market):
    market.day = market.day.replace(day=20)
    market.under("nodal-2012")
    market.given(
        load_shares="qse,share\nQA,1",
        plan="hour,service,mw\n1,ECRS,0.3\n1,RRS,0.2",
        capacity_bids="""
            bid,hour,qse,service,price,mw,link
            e,1,QA,ECRS,1,0.3,same
            r,1,QA,RRS,2,0.3,same
        """,
    )
    market.reach(cutoffs.market(market.day, "DA"))
    assert market.report("awards", "service", "mw") == [("RRS", "0.200"), ("ECRS", "0.100")]
