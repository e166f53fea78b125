"""One stack for the whole system (6.5.2, 6.7.1.1)."""

from datetime import timedelta

import pytest

from opday_events import Period
from opday_events.instructions import Instruction
from opday_events.market_time import start
from tests.support.balancing import FLEET, bids, instructed, mcpe, needs, refusals, table

STACK = bids(
    "QA,N,up,20,30,10",
    "QA,N,up,40,80,10",
    "QB,N,up,30,50,10",
    "QA,N,down,15,20,10",
    "QB,N,down,10,40,10",
)


@pytest.mark.parametrize(
    ("need", "deployed", "price", "shortfall"),
    [
        (60, {"QA": 30, "QB": 30}, "30.00", "0.000"),
        (80, {"QA": 30, "QB": 50}, "30.00", "0.000"),  # the last MW taken, not the next
        (0, {}, "15.00", "0.000"),  # the highest Down price
        (-25, {"QA": -20, "QB": -5}, "10.00", "0.000"),
        (150, {"QA": 80, "QB": 50}, "40.00", "20.000"),
        (-70, {"QA": -20, "QB": -40}, "10.00", "-10.000"),
    ],
)
def test_the_need_is_met_in_merit_order(market, need, deployed, price, shortfall):
    market.given(energy_bids=STACK, balancing_need=needs(need))
    market.settle()
    assert instructed(market) == deployed
    assert mcpe(market) == {"N": price}
    assert market.report("balancing", "shortfall_mw") == [(shortfall,)]


def test_with_no_bids_there_is_no_price(market):
    market.given(balancing_need=needs(10))
    market.settle()
    assert mcpe(market) == {"N": ""}
    assert market.report("balancing", "shortfall_mw") == [("10.000",)]


def test_instructions_come_ten_minutes_ahead_and_hold_no_price(market):
    market.given(energy_bids=bids("QA,N,up,23.45,30,10"), balancing_need=needs(10))
    market.settle()
    (instruction,) = market.events(Instruction)
    assert instruction.at == start(market.day, Period(17, interval=1)) - timedelta(minutes=10)
    assert "23.45" not in repr(instruction)


@pytest.mark.parametrize(
    ("need", "deployed", "left"),
    [
        (20, {"QA": 18, "QB": 2}, "0.000"),  # 90 : 10
        (10, {"QA": 9, "QB": 1}, "0.000"),
        (5.5, {"QA": 5.5}, "0.000"),  # QB's 0.55 MW goes to QA
        (0.9, {}, "0.900"),
    ],
)
def test_ties_share_pro_rata_down_to_one_megawatt(market, need, deployed, left):
    market.given(energy_bids=bids("QA,N,up,20,90,9", "QB,N,up,20,10,9"), balancing_need=needs(need))
    market.settle()
    assert instructed(market) == deployed
    assert market.report("balancing", "left_to_regulation_mw") == [(left,)]


def test_a_share_left_to_regulation_sets_no_price(market):
    market.given(energy_bids=STACK, balancing_need=needs(30.5))
    market.settle()
    assert (instructed(market), mcpe(market)) == ({"QA": 30}, {"N": "20.00"})


@pytest.mark.parametrize(
    ("down_price", "deployed", "price"),
    [(25, {"QA": 30, "QB": -20}, "25.00"), (20, {"QA": 10}, "20.00")],
)
def test_up_and_down_run_together_only_where_they_overlap(market, down_price, deployed, price):
    offered = bids("QA,N,up,20,30,10", f"QB,N,down,{down_price},50,10")
    market.given(energy_bids=offered, balancing_need=needs(10))
    market.settle()
    assert (instructed(market), mcpe(market)) == (deployed, {"N": price})


def test_deployment_grows_by_its_ramp_and_is_recalled_at_once(market):
    offered = bids("QA,N,up,20,100,2", "QB,N,up,50,100,10", "QA,N,down,10,100,1")
    market.given(energy_bids=offered, balancing_need=needs(70, 70, -20, 70))
    market.settle()
    # 2 MW a minute is 30 an interval. All 60 are recalled, and Down starts from zero: 15 x 1.
    assert [instructed(market, number) for number in (1, 2, 3, 4)] == [
        {"QA": 30, "QB": 40},
        {"QA": 60, "QB": 10},
        {"QA": -15},
        {"QA": 30, "QB": 40},
    ]
    # In sixty minutes both curves reach their 100 MW.
    assert market.report("balancing", "up_hour_mw", "up_available_mw")[0] == ("200.000", "130.000")


def test_a_new_hour_redeploys_from_its_own_bids(market):
    market.given(
        energy_bids=bids("QA,N,up,20,100,2", "QB,N,up,30,100,9")
        + "\n18,QA,N,up,40,100,2\n18,QB,N,up,30,25,1",
        balancing_need="hour,interval,zone,mw\n17,4,N,50\n18,1,N,80\n18,3,N,80",
    )
    market.settle()
    # QB, at 20 MW, is now the cheaper, up to its new 25 MW. QA goes on from 30 and could reach 60.
    assert instructed(market, 1, hour=18) == {"QA": 55, "QB": 25}
    # Nothing was dispatched in the interval between, so both start from zero.
    assert instructed(market, 3, hour=18) == {"QA": 30, "QB": 15}


def test_a_ramp_carries_on_across_midnight(market):
    offered = "QA,N,up,20,100,2"
    market.given(
        energy_bids=bids(offered, hour=24), balancing_need="hour,interval,zone,mw\n24,4,N,25"
    )
    market.settle()
    market.day += timedelta(days=1)
    market.given(energy_bids=bids(offered, hour=1), balancing_need=needs(90, hour=1))
    market.settle()
    assert instructed(market, hour=1) == {"QA": 55}  # 25 + 30


@pytest.mark.parametrize(("off", "ramp"), [([], 10), (["pip110"], None)])
def test_pip110_puts_the_ramp_rate_in_the_instruction(market, off, ramp):
    market.under(off=off)
    market.given(energy_bids=STACK, balancing_need=needs(10))
    market.settle()
    assert [each.ramp for each in market.events(Instruction)] == [ramp]


def blocks(*rows):
    return table("hour,qse,zone,bid,price,mw,resource", (f"17,{row}" for row in rows))


@pytest.mark.parametrize(
    ("off", "need", "load", "generation", "price"),
    [
        ([], 55, {"QL": 25}, {"QA": 30}, "25.00"),
        ([], 54, {}, {"QA": 30, "QB": 24}, "30.00"),  # 24 MW are left, so the block is bypassed
        (["pip112"], 55, {}, {"QA": 30, "QB": 25}, "30.00"),
    ],
)
def test_pip112_stacks_balancing_up_load_in_blocks(market, off, need, load, generation, price):
    market.under(off=off)
    market.given(energy_bids=STACK, block_bids=blocks("QL,N,b,25,25,"), balancing_need=needs(need))
    market.settle()
    assert (instructed(market, service="BUL"), instructed(market)) == (load, generation)
    assert mcpe(market) == {"N": price}
    assert refusals(market) == (["no-such-service"] if off else [])


@pytest.mark.parametrize(
    ("off", "block", "deployed", "refused"),
    [
        ([], "50,L1", {"L1": 50, "QA": 5}, []),
        ([], "50.001,L1", {"QA": 30, "QB": 25}, ["block-too-large"]),
        ([], "50,C1", {"QA": 30, "QB": 25}, ["not-a-load-resource"]),
        (["pip210"], "50,L1", {"QA": 30, "QB": 25}, ["no-block-bids"]),
    ],
)
def test_pip210_takes_a_loads_block_of_up_to_fifty_megawatts(market, off, block, deployed, refused):
    market.under(off=off)
    offered = {"energy_bids": STACK, "block_bids": blocks(f"QC,N,b,18,{block}")}
    market.given(**FLEET, **offered, balancing_need=needs(55))
    market.settle()
    assert (instructed(market), refusals(market)) == (deployed, refused)
