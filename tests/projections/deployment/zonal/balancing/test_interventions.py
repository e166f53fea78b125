"""The operator's calls between dispatches: OOME (6.5.10, 6.7.7) and Unusual Events (6.7.1.3)."""

import pytest

from opday_events import cutoffs
from opday_events.instructions import Instruction
from tests.support.balancing import (
    CONGESTED,
    FLEET,
    bids,
    instructed,
    mcpe,
    needs,
    premiums,
    refusals,
    table,
)


def calls(*rows):
    return table("time,resource,mw,intervals", rows)


def test_a_call_holds_for_its_intervals_until_it_is_revised_or_recalled(market):
    market.given(**FLEET, oome_calls=calls("16:07,A1,30,4", "16:20,A1,50,2"))
    market.settle()
    assert [(i.change, i.mw, i.second % 3600 // 60) for i in market.events(Instruction)] == [
        ("issued", 30, 7),
        ("revised", 50, 20),
        ("revised", 50, 30),
        ("recalled", 0, 45),
    ]


@pytest.mark.parametrize(
    ("off", "call", "refused"),
    [
        ([], "L1,40", []),
        (["pip119"], "L1,40", ["no-oome-from-loads"]),
        ([], "B1,30", []),
        ([], "B1,31", ["beyond-limits"]),
        ([], "B1,0.5", ["below-minimum"]),
        ([], "X1,30", ["not-available"]),
    ],
)
def test_only_an_available_resource_can_be_called_and_a_load_needs_pip119(
    market, off, call, refused
):
    market.under(off=off)
    market.given(**FLEET, oome_calls=calls(f"16:07,{call},1"))
    market.settle()
    assert refusals(market) == refused
    assert len(instructed(market, service="OOME")) == 1 - len(refused)


DISPATCHED = {
    "energy_bids": bids("QA,N,up,20,30,9", "QB,N,up,30,50,3", "QC,N,up,60,50,9"),
    "balancing_need": needs(40),
}
"""QA gives 30 MW and QB 10, at $30."""


def events(*rows):
    return table("time,action,mw,deviation_hz,load_change_mw", rows)


def test_a_recall_takes_the_dearest_first_and_leaves_the_price(market):
    market.given(**DISPATCHED, unusual_events=events("16:06,recall,-15,0.06,"))
    market.settle()
    assert [(i.qse, i.change, i.mw) for i in market.events(Instruction)] == [
        ("QA", "revised", 25),
        ("QB", "recalled", 0),
    ]
    assert mcpe(market) == {"N": "30.00"}
    assert market.report("balancing", "need_mw", "up_deployed_mw") == [("25.000", "25.000")]


def test_once_all_is_recalled_single_resources_move_by_premium(market):
    bid = premiums("QA,A1,down,12", "QB,B1,down,18")
    market.given(**DISPATCHED, **FLEET, premiums=bid, unusual_events=events("16:06,recall,-130,,"))
    market.settle()
    # 90 MW are left. B1 pays more to come down, and has 80 MW of room.
    assert (instructed(market), instructed(market, service="LBES")) == ({}, {"A1": -10, "B1": -80})


def test_a_further_deployment_keeps_to_the_ramp_and_raises_the_price(market):
    market.given(**DISPATCHED, unusual_events=events("16:06,deploy,100,-0.06,"))
    market.settle()
    assert instructed(market) == {"QA": 30, "QB": 45, "QC": 50}  # QB: 15 x 3
    assert mcpe(market) == {"N": "60.00"}
    assert market.report("balancing", "shortfall_mw") == [("15.000",)]


def test_a_further_deployment_down_lowers_the_price(market):
    offered = bids("QA,N,down,20,30,9", "QB,N,down,-5,50,9")
    more = events("16:06,deploy,-25,,")
    market.given(energy_bids=offered, balancing_need=needs(-10), unusual_events=more)
    market.settle()
    assert (instructed(market), mcpe(market)) == ({"QA": -30, "QB": -5}, {"N": "-5.00"})


def test_a_further_deployment_respects_a_binding_csc(market):
    market.given(**CONGESTED, unusual_events="time,action,mw,zone\n16:06,deploy,30,N")
    market.settle()
    assert instructed(market) == {"QA": 20, "QB": 90}
    assert mcpe(market) == {"N": "45.00", "S": "20.00"}
    assert market.report("congestion", "flow_mw") == [("100.000",)]


@pytest.mark.parametrize(
    ("rows", "refused"),
    [
        (["16:06,deploy,5,-0.051,"], []),
        (["16:06,deploy,5,-0.05,"], ["not-unusual"]),
        (["16:06,deploy,5,,50.1"], []),
        (["16:06,deploy,5,,50"], ["not-unusual"]),  # half of the 100 MW of Regulation Up
        (["16:06,deploy,-5,,"], ["wrong-direction"]),
        (["16:06,deploy,5,,", "16:08,recall,-5,,"], ["second-action"]),
        (["16:20,recall,-5,,"], ["not-dispatched"]),
    ],
)
def test_the_operator_may_take_one_action_when_an_event_is_unusual(market, rows, refused):
    regulation = {
        "plan": "hour,service,mw\n17,REGUP,100",
        "load_shares": "qse,share\nQA,1",
        "capacity_bids": "bid,hour,qse,service,price,mw\nb,17,QA,REGUP,5,100",
    }
    market.given(**DISPATCHED, **regulation, unusual_events=events(*rows))
    market.settle()
    assert refusals(market) == refused


def test_a_late_call_leaves_the_past_alone(market):
    market.given(**FLEET, **DISPATCHED)
    market.reach(cutoffs.request(market.day, 16 * 3600 + 20 * 60))
    market.given(oome_calls=calls("16:07,A1,30,2"), unusual_events=events("16:06,deploy,5,,"))
    market.settle()
    called = [each for each in market.events(Instruction) if each.resource]
    assert [(each.period.interval, each.second % 3600 // 60) for each in called] == [(2, 20)]
    assert refusals(market) == ["late"]
