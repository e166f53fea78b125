"""Whole scenarios at the corners of 6.5.2 and 6.7.1, each worked out from the rule."""

import pytest

BIDS = "hour,qse,zone,direction,price,mw,ramp\n"
NEED = "hour,interval,zone,mw\n"
SCHEDULES = "hour,interval,qse,zone,resource_mwh,load_mwh\n"
CSCS = "csc,limit_mw,zone,shift_factor\n"
METER = "hour,interval,qse,zone,kind,mwh\n"


def outcome(market):
    """By interval, each QSE's MW and each zone's price."""
    market.settle()
    assert market.report("rejections") == []
    found = {}
    for hour, place, qse, mw in market.report("instructions", "hour", "interval", "qse", "mw"):
        found.setdefault(f"{hour}.{place}", {})[qse] = float(mw)
    for hour, place, zone, mcpe in market.report(
        "energy-prices", "hour", "interval", "zone", "mcpe"
    ):
        found.setdefault(f"{hour}.{place}", {})[zone] = mcpe
    return found


def test_a_ramp_crosses_the_hour_reverses_and_starts_again(market):
    hour = "{0},A,N,up,20,100,2\n{0},B,N,up,50,50,10\n{0},A,N,down,10,100,2\n"
    needs = "1,3,N,70\n1,4,N,70\n2,1,N,200\n2,2,N,-40\n2,3,N,0\n2,4,N,30.5"
    market.given(energy_bids=BIDS + hour.format(1) + hour.format(2), balancing_need=NEED + needs)
    assert outcome(market) == {  # A gains 15 x 2 = 30 MW an interval
        "1.3": {"A": 30, "B": 40, "N": "50.00"},
        "1.4": {"A": 60, "B": 10, "N": "50.00"},
        "2.1": {"A": 90, "B": 50, "N": "50.00"},  # 60 MW short
        "2.2": {"A": -30, "N": "10.00"},  # recall is free; 10 MW short
        "2.3": {"N": "10.00"},  # the highest Down price
        "2.4": {"A": 30, "N": "20.00"},  # B's half MW is left to regulation
    }
    assert market.report("gaps") == []


def test_an_overlap_is_cleared_and_a_small_share_goes_to_its_tie(market):
    bids = "1,A,N,up,20,50,99\n1,B,N,down,25,30,99\n2,A,N,up,20,95,99\n2,B,N,up,20,5,99"
    market.given(energy_bids=BIDS + bids, balancing_need=NEED + "1,1,N,10\n2,1,N,10")
    assert outcome(market) == {
        "1.1": {"A": 40, "B": -30, "N": "20.00"},
        "2.1": {"A": 10, "N": "20.00"},  # B's share would be 0.5 MW
    }


def congest(market, **more):
    """400 MW are scheduled from N to S, and 100 back: 0.5 x 300 + 0.5 x 300 on a limit of 260."""
    market.given(
        cscs=CSCS + "NS,260,N,0.5\nNS,260,S,-0.5",
        schedules=SCHEDULES + "1,1,A,N,100,0\n1,1,A,S,0,100\n1,1,B,S,25,0\n1,1,B,N,0,25",
        energy_bids=BIDS + "1,A,N,down,10,200,99\n1,B,S,up,40,200,99",
        balancing_need=NEED + "1,1,N,0\n1,1,S,0",
        meter=METER + "1,1,A,N,generation,90\n1,1,A,S,load,100\n"
        "1,1,B,S,generation,35\n1,1,B,N,load,25",
        **more,
    )


@pytest.mark.parametrize(
    ("rulebook", "charged"),
    # The shadow price is 40 - 10 = $30, on 100 MWh of A's flow and 25 of B's counterflow.
    [("zonal-revised", {"A": "3000.00", "B": "-750.00"}), ("zonal-2001", {})],
)
def test_congestion_with_counterflow(market, rulebook, charged):
    market.under(rulebook)
    congest(market)
    assert outcome(market) == {"1.1": {"A": -40, "B": 40, "N": "10.00", "S": "40.00"}}
    assert market.amounts("RI") == {"A": "100.00", "B": "-400.00"}
    assert market.amounts("CSCBE") == charged
    assert market.amounts("BENA") == {"A": "-1560.00", "B": "-390.00"}  # 2,250 - 300, 100:25
    assert market.report("gaps") == []


def test_published_prices_stand_in_for_the_cleared_ones(market):
    congest(market, energy_prices="hour,interval,zone,price\n1,1,N,12\n1,1,S,50")
    market.settle()
    assert market.report("energy-prices", "zone", "mcpe") == [("N", "12.00"), ("S", "50.00")]
    assert market.amounts("RI") == {"A": "120.00", "B": "-500.00"}


def test_two_cscs_bind_on_a_need_for_down(market):
    market.given(
        cscs=CSCS + "P,20,N,-1\nQ,30,S,-1",
        energy_bids=BIDS + "1,A,N,down,30,99,99\n1,B,S,down,20,99,99\n1,C,W,down,5,99,99",
        balancing_need=NEED + "1,1,W,-90",
    )
    assert outcome(market) == {
        "1.1": {"A": -20, "B": -30, "C": -40, "N": "30.00", "S": "20.00", "W": "5.00"}
    }


def test_an_unmeetable_limit_takes_all_the_relief_there_is(market):
    market.given(
        cscs=CSCS + "NS,100,N,1",
        schedules=SCHEDULES + "1,1,A,N,100,0\n1,1,A,S,0,100",
        energy_bids=BIDS + "1,A,N,down,10,50,99\n1,B,S,up,40,200,99",
        balancing_need=NEED + "1,1,S,0",
    )
    found = outcome(market)["1.1"]
    assert (found["A"], found["B"], found["S"]) == (-50, 50, "40.00")
