"""Premiums for single resources (6.7.1.2(9), (10), 6.7.1.3(1)(a)) and their uplift (6.9.7)."""

from tests.support.balancing import FLEET, OVERLOADED_LINE, bids, meters, missing, needs, premiums
from tests.support.explanations import assert_every_line_is_explained

PREMIUMS = premiums("QA,A1,down,12", "QB,B1,up,5", "QC,C1,up,8")
PRICED = {"energy_bids": bids("QA,N,down,30,50,9"), "balancing_need": needs(0)}
LOAD = meters("QA,N,load,30,", "QB,N,load,10,")


def test_both_premiums_are_paid_and_uplifted_by_the_hours_load(market):
    later = "\n17,2,QB,N,load,20,"
    market.given(**FLEET, **OVERLOADED_LINE, **PRICED, premiums=PREMIUMS, meter=LOAD + later)
    market.settle()
    assert market.amounts("PELCUP") == {"QB": "-37.50", "QC": "-20.00"}  # 5 x 30 / 4, 8 x 10 / 4
    assert market.amounts("PELCDN") == {"QA": "-180.00"}  # (30 - 12) x 40 / 4
    assert market.amounts("LALC") == {"QA": "118.75", "QB": "118.75"}  # 30 MWh each
    assert_every_line_is_explained(market.log, market.day)


def test_a_decremental_premium_above_the_mcpe_is_owed_by_the_qse(market):
    bid = premiums("QA,A1,down,34", "QC,C1,up,8")
    market.given(**FLEET, **OVERLOADED_LINE, **PRICED, premiums=bid, meter=LOAD)
    market.settle()
    assert market.amounts("PELCDN") == {"QA": "40.00"}  # -(30 - 34) x 10


def test_a_decrement_waits_for_the_mcpe(market):
    market.given(**FLEET, **OVERLOADED_LINE, balancing_need=needs(0), premiums=PREMIUMS, meter=LOAD)
    market.settle()
    assert missing(market, "PELCDN") == ["energy price for N in HE17.1 (energy_prices.csv)"]
    assert missing(market, "LALC") == ["PELCDN in HE17 (energy_prices.csv)"]


def test_an_unusual_events_premiums_are_paid_by_the_minute_and_go_to_bena(market):
    market.given(
        **FLEET,
        energy_bids=PRICED["energy_bids"],
        balancing_need=needs(0, 0),
        premiums=PREMIUMS,
        unusual_events="time,action,mw\n16:09,recall,20\n16:27,recall,-20",
        meter=meters("QA,N,load,30,", "QB,N,load,10,", intervals=(1, 2)),
        schedules="hour,interval,qse,zone,resource_mwh,load_mwh\n"
        "17,1,QA,N,0,30\n17,1,QB,N,0,10\n17,2,QA,N,0,30\n17,2,QB,N,0,10",
    )
    market.settle()
    assert market.amounts("PEUEUP") == {"QB": "-10.00"}  # 5 x 20 MW x 6 minutes
    assert market.amounts("PEUEDN") == {"QA": "-18.00"}  # (30 - 12) x 20 MW x 3 minutes
    assert market.amounts("BENA") == {"QA": "21.00", "QB": "7.00"}
    assert market.amounts("LALC") == {}
