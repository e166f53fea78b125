"""Whole scenarios at the corners of 6.3.1, 6.6 and 6.9.1, each worked out from the rule."""

from datetime import date

import pytest

SHARES = "qse,share\nX,3\nY,1"
BIDS = "bid,hour,qse,service,price,mw,link,market\n"


def prices(market):
    rows = market.report("prices", "service", "market", "mw", "mcpc")
    return {(service, name): (float(mw), mcpc) for service, name, mw, mcpc in rows}


def settle_cleanly(market):
    market.settle()
    assert market.report("gaps") == market.report("rejections") == []
    assert market.report("instructions") == []


def test_links_leftovers_and_self_arrangement_over_three_markets(market):
    market.given(
        load_shares=SHARES,
        plan="hour,service,mw,market\n1,REGUP,30,DA\n1,RRS,50,DA\n1,REGUP,40,AP1\n1,RRS,20,AP2",
        self_arranged="hour,qse,service,mw,market\n1,Y,REGUP,25,AP1",
        capacity_bids=BIDS + "u,1,A,REGUP,5,100,L,DA\nr,1,A,RRS,4,100,L,DA\n"
        "v,1,B,REGUP,9,50,,AP1\ns,1,B,RRS,7,50,,DA",
    )
    settle_cleanly(market)
    # AP1: Y's 25 MW count for its 10, so 30 are bought. The link has 100 - 30 - 50 = 20 left.
    # AP2: the link is used up, so B's day-ahead bid supplies all 20.
    assert prices(market) == {
        ("REGUP", "DA"): (30, "5.00"),
        ("RRS", "DA"): (50, "4.00"),
        ("REGUP", "AP1"): (30, "9.00"),
        ("RRS", "AP2"): (20, "7.00"),
    }
    assert market.amounts("PCRU") == {"A": "-450.00", "B": "-90.00"}  # 50 and 10 MW at $9
    assert market.amounts("PCRR") == {"A": "-350.00", "B": "-140.00"}  # 50 and 20 MW at $7
    assert market.amounts("LARU") == {"X": "472.50", "Y": "67.50"}  # 52.5 and 17.5 - 10 MW at $9


@pytest.mark.parametrize(
    ("rulebook", "paid", "defaults", "load"),
    [
        # DA earns AP2's $8, and AP1 its own $20. AP1's $600 is borne 20:10. Load has 110 x $8.
        (
            "zonal-revised",
            {"A": "-480.00", "B": "-320.00", "C": "-600.00", "D": "-80.00"},
            {"A": "400.00", "B": "200.00"},
            {"X": "660.00", "Y": "220.00"},
        ),
        # All 140 MW earn $20, and load bears the $2,800.
        (
            "zonal-2001",
            {"A": "-1200.00", "B": "-800.00", "C": "-600.00", "D": "-200.00"},
            {},
            {"X": "2100.00", "Y": "700.00"},
        ),
    ],
)
def test_two_defaulters_and_then_an_ordinary_market(market, rulebook, paid, defaults, load):
    market.under(rulebook)
    market.given(
        load_shares=SHARES,
        plan="hour,service,mw,market\n1,RRS,100,DA\n1,RRS,10,AP2",
        defaults="hour,qse,service,mw,market\n1,A,RRS,20,AP1\n1,B,RRS,10,AP1",
        capacity_bids=BIDS + "a,1,A,RRS,5,60,,DA\nb,1,B,RRS,6,40,,DA\n"
        "c,1,C,RRS,20,50,,DA\nd,1,D,RRS,8,50,,AP2",
    )
    settle_cleanly(market)
    assert [market.amounts(code) for code in ("PCRR", "DEFRR", "LARR")] == [paid, defaults, load]


def test_a_defaulter_bears_only_its_part_of_a_market_that_the_plan_opened_too(market):
    market.given(
        load_shares=SHARES,
        plan="hour,service,mw,market\n1,RRS,40,DA\n1,RRS,30,AP1",
        defaults="hour,qse,service,mw,market\n1,A,RRS,10,AP1",
        capacity_bids=BIDS + "a,1,A,RRS,5,40,,DA\nc,1,C,RRS,20,50,,DA",
    )
    settle_cleanly(market)
    assert market.amounts("DEFRR") == {"A": "200.00"}  # 10 of the 40 MW, at $20


def test_insufficiency_pays_emergency_capacity_the_price_at_exactly_80_percent(market):
    market.given(
        load_shares=SHARES,
        plan="hour,service,mw\n1,NSRS,120",
        capacity_bids=BIDS + "a,1,A,NSRS,5,80,,DA\nb,1,B,NSRS,50,20,,DA",
        emergency_capacity="hour,qse,service,mw\n1,C,NSRS,20",
    )
    settle_cleanly(market)
    assert prices(market) == {("NSRS", "DA"): (100, "50.00")}
    assert market.amounts("PCIESNS") == {"C": "-100.00"}  # the 80th MW is A's, at $5
    assert market.amounts("LANS") == {"X": "3825.00", "Y": "1275.00"}  # $5,100, 3:1


def test_a_default_on_self_arranged_mw_with_no_net_obligation_goes_by_obligation(market):
    market.under("zonal-2001")
    market.given(
        load_shares=SHARES,
        plan="hour,service,mw\n1,REGDN,40",
        self_arranged="hour,qse,service,mw\n1,X,REGDN,30\n1,Y,REGDN,10",
        defaults="hour,qse,service,mw,market\n1,Y,REGDN,10,AP1",
        capacity_bids=BIDS + "a,1,A,REGDN,6,50,,DA",
    )
    settle_cleanly(market)
    assert prices(market) == {("REGDN", "DA"): (0, ""), ("REGDN", "AP1"): (10, "6.00")}
    assert market.amounts("LARD") == {"X": "45.00", "Y": "15.00"}  # $60, 30:10


def test_negative_self_arrangement_is_bought_and_charged(market):
    market.given(
        load_shares=SHARES,
        plan="hour,service,mw\n1,REGUP,40",
        self_arranged="hour,qse,service,mw\n1,Y,REGUP,-5\n1,Z,REGUP,-15",
        capacity_bids=BIDS + "a,1,A,REGUP,2,100,,DA",
    )
    settle_cleanly(market)
    assert market.amounts("LARU") == {"X": "60.00", "Y": "30.00", "Z": "30.00"}  # 30, 15, 15 MW


def test_the_day_after_the_short_day_takes_hour_two_for_hour_three(market):
    market.day = date(2003, 4, 6)
    market.given(
        load_shares=SHARES,
        plan="hour,service,mw\n2,RRS,10\n4,RRS,10",
        capacity_bids=BIDS + "a,2,A,RRS,2,10,,DA\nb,4,A,RRS,4,10,,DA",
    )
    market.settle()
    market.day = date(2003, 4, 7)
    market.given(
        load_shares="qse,share\nX,1",
        plan="hour,service,mw\n3,RRS,10\n4,RRS,10",
        self_arranged="hour,qse,service,mw\n3,X,RRS,10\n4,X,RRS,10",
    )
    settle_cleanly(market)
    assert market.report("prices", "hour", "mcpc") == [("3", "2.00"), ("4", "4.00")]


@pytest.mark.parametrize(
    ("rulebook", "off", "mw"),
    [("zonal-2001", (), 10), ("zonal-revised", (), 20), ("zonal-revised", ("prr568",), 30)],
)
def test_obligations_follow_the_meters_of_7_14_or_21_days_before(market, rulebook, off, mw):
    market.under(rulebook, off=off)
    for day, mwh in ((1, 30), (8, 20), (15, 10)):
        market.day = date(2003, 7, day)
        rows = f"1,1,X,N,load,{mwh}\n1,1,Y,N,load,{100 - mwh}"
        market.given(meter="hour,interval,qse,zone,kind,mwh\n" + rows)
        market.settle()
    market.day = date(2003, 7, 22)
    market.given(plan="hour,service,mw\n1,RRS,100", capacity_bids=BIDS + "a,1,A,RRS,1,100,,DA")
    settle_cleanly(market)
    assert market.amounts("LARR") == {"X": f"{mw}.00", "Y": f"{100 - mw}.00"}
