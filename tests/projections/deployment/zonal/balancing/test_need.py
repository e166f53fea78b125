"""The need, where the operator gives no figure (6.7.1.1(6))."""

from datetime import timedelta
from decimal import Decimal

import pytest

from opday_events.regulation import SystemScan
from tests.support.balancing import FLEET, bids, instructed, needs, schedules
from tests.support.providers import buy

FORECAST = {
    "load_forecast": "hour,zone,mw\n17,N,640\n17,S,190",
    "schedules": schedules("QA,N,150,150", "QA,S,50,50", intervals=(1, 2, 3, 4)),
    "energy_bids": bids("QA,N,up,20,200,20"),
}


@pytest.mark.parametrize(
    ("off", "posted"), [([], [("N", "40.000"), ("S", "-10.000")]), (["pip138"], [])]
)
def test_the_need_is_forecast_less_scheduled_load_and_pip138_posts_it(market, off, posted):
    market.under(off=off)
    market.given(**FORECAST)
    market.settle()
    assert instructed(market) == {"QA": 30}  # 640 - 600 + 190 - 200
    assert market.report("balancing-forecast", "zone", "mw", interval="1") == posted


def test_the_operators_figure_beats_the_forecast(market):
    market.given(**FORECAST, balancing_need=needs(7))
    market.settle()
    assert (instructed(market, 1), instructed(market, 2)) == ({"QA": 7}, {"QA": 30})


def test_with_neither_there_is_no_dispatch_and_no_price(market):
    market.given(schedules=FORECAST["schedules"], energy_bids=FORECAST["energy_bids"])
    market.settle()
    assert market.report("instructions") == market.report("energy-prices") == []


def test_energy_called_out_of_merit_lowers_the_need(market):
    market.given(**FORECAST, **FLEET, oome_calls="time,resource,mw,intervals\n16:00,A1,12,2")
    market.settle()
    # Interval 1 was dispatched at 15:50, before the call.
    assert [instructed(market, number)["QA"] for number in (1, 2, 3)] == [30, 18, 30]


def test_regulation_is_taken_over_and_stays_taken_over(market):
    buy(market, "REGUP", [17], R=480)
    later = schedules("QA,N,150,150", "QA,S,50,50", hour=18)
    market.given(**FORECAST)
    market.given(schedules=later, load_forecast="hour,zone,mw\n18,N,640\n18,S,190")
    for second, readings in {0: (59_950,) * 45 + (60_000,) * 405, 1800: (60_000,) * 450}.items():
        scan = SystemScan(day=market.day, second=16 * 3600 + second, millihertz=readings, bias=-600)
        market.given(scan)
    market.settle()
    regulation = dict(market.report("regulation", "interval", "up_mwh"))
    need = [Decimal(mw) for (mw,) in market.report("balancing", "need_mw")]
    # The signal climbs 2 MW a cycle to 90 MW and holds: 21.4 MWh, or 85.6 MW, in interval 1.
    assert need[:3] == [30, 30, Decimal("115.6")]
    # Two intervals on, that is still needed, with whatever regulation gave on top of it.
    assert need[4] == Decimal("115.6") + 4 * Decimal(regulation["3"])


def test_the_last_error_is_kept_across_midnight(market):
    def forecast(hour):
        rows = schedules("QA,N,150,150", intervals=(1, 2, 3, 4), hour=hour)
        market.given(schedules=rows, load_forecast=f"hour,zone,mw\n{hour},N,630")

    buy(market, "REGUP", [24], R=480)
    forecast(24)
    readings = (59_950,) * 45 + (60_000,) * 405
    market.given(SystemScan(day=market.day, second=23 * 3600 + 900, millihertz=readings, bias=-600))
    market.settle()
    market.day += timedelta(days=1)
    forecast(1)
    market.settle()
    # Regulation gave 85.6 MW in interval 2, as above, and the forecast's 30 MW went undeployed.
    need = [Decimal(mw) for (mw,) in market.report("balancing", "need_mw")]
    assert need == [Decimal("85.6"), Decimal("85.6"), 30, 30]  # 30 + (85.6 - 30)


def test_non_spin_that_is_running_lowers_the_need(market):
    buy(market, "NSRS", [17], R=50)
    market.given(**FORECAST, reserve_calls="time,service,mw\n16:02,NSRS,20")
    market.settle()
    assert [instructed(market, number)["QA"] for number in (1, 2)] == [30, 10]
