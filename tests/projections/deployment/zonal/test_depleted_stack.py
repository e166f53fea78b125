"""Reserves that the rules deploy. The Up stack is 1,000 MW, so non-spin is due beyond 950."""

import pytest

from tests.support.balancing import bids, instructed, needs
from tests.support.providers import buy, told


def dispatch(market, need_mw):
    buy(market, "NSRS", [23, 24], N=400)
    buy(market, "RRS", [23, 24], R=900)
    curves = (f"{hour},A,NORTH,up,30,1000,100" for hour in (23, 24))
    rows = (f"{when.replace('.', ',')},NORTH,{mw}" for when, mw in need_mw.items())
    market.given(
        energy_bids="\n".join(["hour,qse,zone,direction,price,mw,ramp", *curves]),
        balancing_need="\n".join(["hour,interval,zone,mw", *rows]),
    )
    market.settle()


@pytest.mark.parametrize(
    ("need", "non_spin", "responsive"),
    [
        (950, [], []),
        (950.2, [("23.1", "1.000")], []),  # the smallest block
        (1000, [("23.1", "50.000")], []),
        (1100, [("23.1", "150.000")], [("23.1", "100.000")]),
    ],
)
def test_non_spin_at_95_percent_and_responsive_at_depletion(market, need, non_spin, responsive):
    dispatch(market, {"23.1": need})
    assert (told(market, "NSRS", "mw"), told(market, "RRS", "mw")) == (non_spin, responsive)


def test_non_spin_relieves_responsive_reserve_after_thirty_minutes_and_stays_an_hour(market):
    dispatch(market, {"23.1": 1100, "23.2": 1100, "23.3": 1100, "23.4": 500, "24.1": 500})
    assert told(market, "RRS", "mw") == [("23.1", "100.000"), ("23.2", "100.000")]
    assert told(market, "NSRS", "mw") == [(f"23.{n}", "150.000") for n in (1, 2, 3, 4)]


@pytest.mark.parametrize(("called", "deployed"), [(296, [30, 60, 90]), (297, [30, 200, 230])])
def test_no_ramp_rate_holds_a_dispatch_that_is_made_in_eecp(market, called, deployed):
    # 6.5.2(16). The EECP begins at 33% of 900 MW, and the ramp allows 15 x 2 MW an interval.
    buy(market, "RRS", [17], R=900)
    market.given(
        energy_bids=bids("A,N,up,30,500,2"),
        balancing_need=needs(30, 200, 300),
        reserve_calls=f"time,until_time,service,mw\n16:01,16:14,RRS,{called}",
    )
    market.settle()
    assert [instructed(market, number)["A"] for number in (1, 2, 3)] == deployed


def test_an_unusual_event_in_eecp_deploys_beyond_the_ramp(market):
    buy(market, "RRS", [17], R=900)
    market.given(
        energy_bids=bids("A,N,up,30,500,2"),
        balancing_need=needs(30),
        reserve_calls="time,until_time,service,mw\n16:01,16:14,RRS,297",
        unusual_events="time,action,mw\n16:02,deploy,100",
    )
    market.settle()
    assert instructed(market) == {"A": 130}  # the first 30 MW took all of the ramp
