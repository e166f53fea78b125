"""Which bids enter the stack, and which a QSE must make (6.5.2, 6.7.5)."""

import pytest

from opday_events import Period, cutoffs
from tests.support import replacement
from tests.support.balancing import bids, instructed, needs, refusals, schedules


@pytest.mark.parametrize(
    ("rows", "refused"),
    [
        (["QA,N,up,20,1,5"], []),
        (["QA,N,up,20,0.999,5"], ["below-minimum"]),
        (["QA,N,up,10000,5,5"], []),
        (["QA,N,up,10000.01,5,5"], ["beyond-cap"]),
        (["QA,N,up,20,5,5", "QA,N,up,20,9,5"], []),
        (["QA,N,up,20,5,5", "QA,N,up,19,9,5"], ["not-monotonic"] * 2),
        (["QA,N,down,20,5,5", "QA,N,down,21,9,5"], ["not-monotonic"] * 2),
        (["QB,N,up,20,5,5"], ["not-qualified"]),
        (["QX,N,up,20,5,5"], ["not-registered"]),
    ],
)
def test_a_bid_that_breaks_a_rule_is_refused_by_name(market, rows, refused):
    register = "qse,services\nQA,BES\nQB,RRS"
    market.given(qses=register, energy_bids=bids(*rows), balancing_need=needs(1))
    market.settle()
    assert refusals(market) == refused
    assert instructed(market) == ({} if refused else {"QA": 1})


def test_a_revision_that_bends_a_curve_leaves_the_old_curve_standing(market):
    market.given(energy_bids=bids("QA,N,up,20,5,5", "QA,N,up,30,9,5"), balancing_need=needs(9))
    market.given(energy_bids=bids("QA,N,up,10,9,5"))
    market.settle()
    assert (refusals(market), instructed(market)) == (["not-monotonic"], {"QA": 9})


WITHDRAWAL = "hour,qse,zone,direction\n17,QA,N,up"


def test_a_withdrawal_takes_out_only_what_was_sent_before_it(market):
    market.given(energy_bids=bids("QA,N,up,20,50,5"), energy_withdrawals=WITHDRAWAL)
    market.given(energy_bids=bids("QA,N,up,25,10,5"), balancing_need=needs(30))
    market.settle()
    assert instructed(market) == {"QA": 10}


def test_a_bid_binds_from_the_end_of_the_adjustment_period(market):
    market.given(energy_bids=bids("QA,N,up,20,50,5"), balancing_need=needs(30))
    market.reach(cutoffs.adjustment(market.day, Period(17)))
    market.given(energy_withdrawals=WITHDRAWAL)
    market.settle()
    assert (refusals(market), instructed(market)) == (["late"], {"QA": 30})


def test_too_few_down_bids_are_reported_and_the_market_runs_on(market):
    market.given(
        down_bid_percentages="percent\n15",
        schedules=schedules("QA,N,50,50", "QB,N,50,50"),
        energy_bids=bids("QA,N,down,10,30,5", "QB,N,down,12,29,5"),
        balancing_need=needs(-10),
    )
    market.settle()
    # 15% of 4 x 50 MW is 30 MW.
    breaches = market.report("bid-breaches", "qse", "duty", "required_mw", "bid_mw")
    assert breaches == [("QB", "mandatory-down", "30.000", "29.000")]
    assert instructed(market) == {"QB": -10}


def rmr(direction="up", max_mwh=""):
    return {
        "resources": "resource,qse,zone,high_mw\nU1,QA,N,100",
        "rmr_contracts": "resource,qse,since,zone,capacity_mw,heat_rate,variable_cost,start_price,"
        f"max_mwh\nU1,QA,2003-01-01,N,100,10,3,0,{max_mwh}",
        "resource_calls": "time,until_time,service,resource,mw\n16:00,16:30,RMR,U1,60",
        "energy_bids": "hour,qse,zone,direction,price,mw,ramp,resource\n"
        f"17,QA,N,{direction},9,90,9,U1",
        "balancing_need": needs(70, 70, 70),
    }


@pytest.mark.parametrize(("max_mwh", "spare"), [("", 40), (35, 20)])  # 35 - 2 x 15 MWh is 20 MW
def test_an_rmr_unit_offers_what_it_has_left_while_it_is_running(market, max_mwh, spare):
    market.given(**rmr(max_mwh=max_mwh))
    market.settle()
    assert [instructed(market, number) for number in (1, 2, 3)] == [{}, {"U1": spare}, {}]


def test_only_an_rmr_unit_bids_by_name_and_only_up(market):
    tables = rmr("down")
    market.given(**tables | {"energy_bids": tables["energy_bids"] + "\n17,QA,N,up,9,90,9,U2"})
    market.settle()
    assert refusals(market) == ["not-an-rmr-unit", "rmr-down-bid"]


@pytest.mark.parametrize(
    ("rulebook", "down_mw", "breaches"),
    [
        ("zonal-2001", 30, [("100.000", "50.000")]),  # Up bids for all that was bought
        ("zonal-revised", 30, []),  # Up and Down bids for its range, 100 - 20 MW
        ("zonal-revised", 29, [("80.000", "79.000")]),
    ],
)
def test_replacement_reserve_must_be_bid_into_the_stack(market, rulebook, down_mw, breaches):
    market.under(rulebook)
    market.given(
        **replacement.system({17: (700, 400)}),
        replacement_bids=replacement.bids("17,QA,N1,b,100,0,5"),
        energy_bids=bids("QA,NORTH,up,40,50,9", f"QA,NORTH,down,10,{down_mw},9"),
        balancing_need=needs(20, zone="NORTH"),
    )
    market.settle()
    assert market.report("bid-breaches", "required_mw", "bid_mw") == breaches
    assert instructed(market) == {"QA": 20}
