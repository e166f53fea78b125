"""What a QSE is in the middle of at midnight counts in the next day's scores."""

from datetime import timedelta

import pytest

from tests.support.balancing import bids, needs
from tests.support.monitoring import scans, schedule, scored
from tests.support.providers import buy


def next_day(market):
    market.settle()
    market.day += timedelta(days=1)


def test_a_ramp_goes_on_from_where_it_stood(market):
    # 60 MW are recalled at 2 MW a minute from 23:40, so 20 MW are left at midnight and none at
    # 00:10. That is 100 MW-minutes, or 6.667 MW over the first interval.
    market.given(
        energy_bids=bids("A,NORTH,up,30,500,2", hour=24),
        balancing_need=needs(30, 60, 60, 0, zone="NORTH", hour=24),
    )
    next_day(market)
    schedule(market, [1], A=500)
    scans(market, "A", "00:00", mw=[519 - 2 * minute for minute in range(10)] + [500] * 50)
    market.settle()
    (value, _) = scored(market, "schedule-control-error")["A"]
    assert abs(float(value)) < 0.05
    market.assert_replays()


def test_a_reserve_that_was_due_before_midnight_gets_no_new_lead_time(market):
    buy(market, "NSRS", [24], A=100)
    market.given(reserve_calls="time,service,mw\n23:20,NSRS,100")
    next_day(market)
    buy(market, "NSRS", [1], A=100)
    schedule(market, [1], A=500)
    market.given(balancing_need=needs(0, 0, hour=1))
    scans(market, "A", "00:00", mw=[540] + [600] * 59)
    market.settle()
    assert scored(market, "non-spin-delivery") == {"A": ("40.000", "N")}


def test_a_recall_before_midnight_is_scored_when_it_falls_due(market):
    buy(market, "RRS", [24], A=100)
    market.given(reserve_calls="time,until_time,service,mw\n23:30,23:55,RRS,100")
    next_day(market)
    schedule(market, [1], A=500)
    scans(market, "A", "00:00", mw=[600] * 5 + [560] * 5)
    market.settle()
    assert scored(market, "responsive-recall") == {"A": ("112.000", "N")}  # 560 of 500 at 00:05


@pytest.mark.parametrize(("time", "counted"), [("23:50", "50"), ("23:40", "60")])
def test_an_outages_twenty_minutes_run_on_past_midnight(market, time, counted):
    schedule(market, [24], A=500)
    market.given(forced_outages=f"time,qse,resource,mw\n{time},A,A1,100")
    next_day(market)
    schedule(market, [1], A=500)
    scans(market, "A", "00:00", mw=[500] * 60)
    market.settle()
    assert market.report("performance", "counted", measure="schedule-control-error") == [(counted,)]


@pytest.mark.parametrize(("before", "verdict"), [(10, "Y"), (7, "N")])
def test_up_load_just_after_midnight_is_judged_by_the_hour_before(market, before, verdict):
    evening = "".join(f"\n24,{n},A,{before}" for n in (1, 2, 3, 4))
    market.given(bul_meter=f"hour,interval,qse,mwh{evening}")
    next_day(market)
    morning = "".join(f"\n{n // 4 + 1},{n % 4 + 1},A,{10 if n else 5}" for n in range(12))
    market.given(
        block_bids="hour,qse,zone,bid,price,mw\n1,A,N,b,40,20",
        balancing_need=needs(20, hour=1),
        bul_meter=f"hour,interval,qse,mwh{morning}",
    )
    scans(market, "A", "00:00", up_load_mw=[20] * 15)
    market.settle()
    # It signalled 5 MWh, and fell to 5 from the lower of the hours before and after.
    assert scored(market, "balancing-up-load")["A"] == (f"{20 * (before - 5)}.000", verdict)
