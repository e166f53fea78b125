"""What is still deployed as a day ends, on days of each length and at a year's end."""

from datetime import date, timedelta

import pytest

from opday_events.balancing import MidnightDeployment
from tests.support.balancing import bids, instructed, needs, schedules
from tests.support.providers import buy, told

SHORT_DAY, LONG_DAY, YEARS_END = date(2003, 4, 6), date(2003, 10, 26), date(2003, 12, 31)


def next_day(market):
    market.settle()
    market.day += timedelta(days=1)


def deploy_non_spin(market, *calls):
    buy(market, "NSRS", [24], A=300)
    market.given(reserve_calls="\n".join(["time,service,mw", *calls]))
    next_day(market)


@pytest.mark.parametrize("day", [SHORT_DAY, LONG_DAY, YEARS_END])
def test_non_spin_keeps_its_hour_across_midnight(market, day):
    market.day = day
    deploy_non_spin(market, "23:15,NSRS,80", "23:45,NSRS,100")
    buy(market, "NSRS", [1], A=300)
    market.given(balancing_need=needs(0, 0, 0, 0, hour=1))
    market.settle()
    # 6.7.4(8): the first 80 MW stay until 00:15, and the other 20 until 00:45.
    assert told(market, "NSRS", "mw") == [("1.1", "100.000"), ("1.2", "20.000"), ("1.3", "20.000")]


@pytest.mark.parametrize(("provided", "need"), [(300, 20), (30, 70), (0, 100)])
def test_the_need_counts_on_running_non_spin_only_while_it_is_provided(market, provided, need):
    deploy_non_spin(market, "23:45,NSRS,80")
    if provided:
        buy(market, "NSRS", [1], A=provided)
    market.given(
        load_forecast="hour,zone,mw\n1,N,700",
        schedules=schedules("QA,N,150,150", hour=1),
        energy_bids=bids("QA,N,up,20,500,50", hour=1),
    )
    market.settle()
    assert instructed(market, hour=1) == {"QA": need}  # 700 - 600 - min(80, provided)


def test_non_spin_from_before_midnight_relieves_responsive_reserve(market):
    deploy_non_spin(market, "23:30,NSRS,80")
    buy(market, "NSRS", [1], A=80)
    buy(market, "RRS", [1], R=900)
    market.given(
        energy_bids=bids("QA,N,up,30,1000,100", hour=1), balancing_need=needs(1100, hour=1)
    )
    market.settle()
    assert told(market, "RRS", "mw") == [("1.1", "20.000")]  # 100 short, less 80 for 30 minutes


def test_the_eecp_waives_the_ramp_of_the_next_days_first_dispatch(market):
    buy(market, "RRS", [24], R=900)
    market.given(reserve_calls="time,service,mw\n23:45,RRS,297")
    next_day(market)
    market.given(energy_bids=bids("QA,N,up,30,500,2", hour=1), balancing_need=needs(400, hour=1))
    market.settle()
    assert instructed(market, hour=1) == {"QA": 400}  # and not 15 x 2


@pytest.mark.parametrize(("off", "rate"), [((), 7), (["pip110"], None)])
def test_a_position_is_carried_with_the_rate_that_it_was_instructed_at(market, off, rate):
    market.under(off=off)
    market.given(
        energy_bids=bids("QA,N,up,30,500,7", hour=24), balancing_need=needs(0, 0, 0, 40, hour=24)
    )
    next_day(market)
    market.given(balancing_need=needs(0, hour=1))
    market.settle()
    (position,) = market.expect(MidnightDeployment).positions
    assert (position.mw, position.ramp) == (40, rate)


def test_non_spin_called_in_a_live_days_last_minutes_has_its_hour(market):
    first = market.day
    buy(market, "NSRS", [24], A=300)
    market.day += timedelta(days=1)
    buy(market, "NSRS", [1], A=300)
    market.day = first
    market.advance_to("23:55")
    market.given(reserve_calls="time,service,mw\n23:55,NSRS,70")
    market.advance(minutes=40)
    market.day += timedelta(days=1)
    assert told(market, "NSRS", "mw") == [(f"1.{n}", "70.000") for n in (1, 2, 3, 4)]
    market.assert_replays()
