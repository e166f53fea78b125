"""Acknowledgements, declines and expiry, for every kind of instruction."""

import pytest

from opday_events import cutoffs
from opday_services.errors import UnusableInputError
from tests.support.providers import rejected, state

RESPONSES = "time,qse,service,answer,reason\n"
OOMC = "time,until_time,service,resource,mw\n22:31,23:30,OOMC,GAS,250"


@pytest.fixture
def market(market):
    market.given(resources="resource,qse,zone,high_mw\nGAS,A,NORTH,300")
    return market


def balance(market, response):
    market.given(
        energy_bids="hour,qse,zone,direction,price,mw,ramp\n23,A,NORTH,up,30,100,50",
        balancing_need="hour,interval,zone,mw\n23,2,NORTH,40",
        responses=RESPONSES + response,
    )
    market.settle()


def life(market):
    return market.report("instruction-log", "interval", "event", "time")


def test_a_balancing_instruction_is_acknowledged_and_expires(market):
    balance(market, "22:06,A,BES,acknowledged,")
    assert life(market) == [
        ("2", "issued", "22:05:00"),
        ("2", "acknowledged", "22:06:00"),
        ("2", "expired", "22:30:00"),
    ]
    assert market.report("instructions", "service", "mw") == [("BES", "40.000")]
    assert state(market, "22:20", "mw", "status") == [("40.000", "acknowledged")]
    assert state(market, "22:14:59", "mw") == state(market, "22:30", "mw") == []


def test_declining_a_bid_does_not_release_the_qse(market):
    balance(market, "22:20,A,BES,declined,boiler trouble")
    assert state(market, "22:19", "mw", "status") == [("40.000", "issued")]
    assert state(market, "22:20", "mw", "status") == [("40.000", "declined")]
    assert market.report("declines") == []


@pytest.mark.parametrize("row", ["22:04:59,A,BES", "22:30,A,BES", "22:06,B,BES", "22:06,A,RRS"])
def test_an_answer_to_no_instruction_is_rejected(market, row):
    balance(market, f"{row},acknowledged,")
    (reason,) = rejected(market)
    assert "held no such" in reason


def test_declined_oomc_ends_and_is_posted(market):
    market.given(resource_calls=OOMC, responses=RESPONSES + "22:38,A,OOMC,declined,tube leak")
    market.settle()
    assert life(market) == [
        ("3", "issued", "22:31:00"),
        ("3", "declined", "22:38:00"),
        ("3", "recalled", "22:38:00"),
        ("4", "issued", "22:35:00"),
        ("4", "declined", "22:38:00"),
        ("4", "recalled", "22:38:00"),
    ]
    assert market.report("declines", "time", "service", "qse", "resource", "reason") == [
        ("22:38:00", "OOMC", "A", "GAS", "tube leak")
    ]
    assert rejected(market) == []


def test_a_call_that_arrives_late_does_not_rewrite_the_past(market):
    market.reach(cutoffs.request(market.day, 22 * 3600 + 40 * 60))
    market.given(resource_calls=OOMC)
    market.settle()
    assert state(market, "22:39", "since") == []
    assert state(market, "22:41", "since") == [("22:40:00",)]


def test_a_call_must_end_after_it_begins(market):
    with pytest.raises(UnusableInputError, match="until_time"):
        market.given(resource_calls=OOMC.replace("23:30", "22:31"))


def test_declined_oome_is_posted_and_not_issued_again(market):
    market.given(
        resource_plans="hour,qse,resource,status,mw,high_mw\n21,A,GAS,on,100,300",
        oome_calls="time,resource,mw,intervals\n20:01,GAS,50,12",
        responses=RESPONSES + "20:07,A,OOME,declined,vibration",
    )
    market.settle()
    assert market.report("declines", "service", "resource") == [("OOME", "GAS")]
    assert state(market, "20:06", "service", "mw") == [("OOME", "50.000")]
    assert state(market, "20:07") == state(market, "20:20") == state(market, "22:50") == []
