"""Reserves (6.10.5.4 to 6.10.5.6). Each QSE has 500 MW scheduled, and is asked for 100 more."""

from datetime import date

import pytest

from tests.support.monitoring import frequency, gaps, scans, schedule, scored
from tests.support.providers import buy


def deploy(market, service, until, **outputs):
    """From 10:00."""
    buy(market, service, [11], **dict.fromkeys(outputs, 100))
    schedule(market, [11, 12], **dict.fromkeys(outputs, 500))
    call = f"10:00,{until},{service},{100 * len(outputs)}"
    market.given(reserve_calls=f"time,until_time,service,mw\n{call}")
    for qse, mw in outputs.items():
        scans(market, qse, "10:00", mw=mw)


def test_responsive_reserve_is_due_in_ten_minutes_and_back_in_ten(market):
    deploy(
        market,
        "RRS",
        "10:30",
        A=[500] * 10 + [595] * 10 + [620] * 20 + [550] * 5,
        B=[600] * 29 + [594] + [600] * 10 + [551] * 5,
        C=[621] * 40 + [449] * 5,
        D=[600] * 15 + [None] * 30,
    )
    market.settle()
    assert scored(market, "responsive-delivery") == {
        "A": ("95.000", "Y"),
        "B": ("94.000", "N"),  # not maintained
        "C": ("121.000", "N"),
        "D": ("100.000", ""),
    }
    assert scored(market, "responsive-recall") == {
        "A": ("110.000", "Y"),  # 550 of 500, at 10:40
        "B": ("110.200", "N"),
        "C": ("89.800", "N"),
        "D": ("", ""),
    }
    assert gaps(market, "responsive-delivery") == {
        "D": "telemetry for D in 14 minutes, from 10:16 (telemetry.csv)"
    }


def test_non_spin_has_thirty_minutes_each_way(market):
    deploy(
        market,
        "NSRS",
        "11:00",
        A=[500] * 30 + [600] * 60 + [500] * 5,
        B=[500] * 31 + [600] * 64,
    )
    market.settle()
    assert scored(market, "non-spin-delivery") == {"A": ("100.000", "Y"), "B": ("0.000", "N")}
    assert scored(market, "non-spin-recall") == {"A": ("100.000", "Y"), "B": ("120.000", "N")}


def test_a_revised_request_has_ten_minutes_of_its_own(market):
    deploy(market, "RRS", "10:50", A=[600] * 30 + [550] * 20, B=[600] * 31 + [550] * 19)
    market.given(reserve_calls="time,until_time,service,mw\n10:20,10:50,RRS,100")
    market.settle()
    assert scored(market, "responsive-delivery") == {"A": ("100.000", "Y"), "B": ("200.000", "N")}


def test_regulation_answers_for_a_combination_and_then_responsive_reserve(market):
    buy(market, "REGUP", [11], A=10)
    buy(market, "NSRS", [11], B=50, C=50)
    market.given(reserve_calls="time,until_time,service,mw\n10:00,11:00,NSRS,100")
    deploy(market, "RRS", "11:00", A=[600] * 60, B=[600] * 30 + [650] * 30, C=[600] * 60)
    frequency(market, "10:00", [0] * 60)
    market.settle()
    assert scored(market, "regulation-ten-minute") == {"A": ("100.000", "Y")}
    # From 10:30 both reserves are due: 150 MW.
    assert scored(market, "responsive-delivery") == {"B": ("100.000", "Y"), "C": ("66.667", "N")}
    assert scored(market, "non-spin-delivery") == {}


def excursion(market, millihertz, **rises):
    """From 10:05 to 10:15. Each QSE has a bias of 10 MW per 0.1 Hz."""
    buy(market, "RRS", [11], **dict.fromkeys(rises, 100))
    schedule(market, [11], **dict.fromkeys(rises, 500))
    frequency(market, "10:00", [0] * 5 + [millihertz] * 10)
    for qse, mw in rises.items():
        scans(market, qse, "10:00", mw=[500] * 5 + [500 + mw] * 10, bias_mw=[-10] * 15)
    market.settle()


def test_a_quarter_passes_with_three_events_of_four(market):
    # 436 mHz is 400 beyond the governors' dead band, which calls for 40 MW.
    days = date(2003, 7, 1), date(2003, 8, 1), date(2003, 9, 1), date(2003, 9, 2)
    for market.day, a, b in zip(days, (39, 40, 40, 40), (40, 40, 0, 30), strict=True):
        excursion(market, -436, A=a, B=b)
    assert scored(market, "frequency-response") == {"A": ("100.000", "Y"), "B": ("75.000", "N")}
    assert scored(market, "frequency-response-quarter") == {
        "A": ("75.000", "Y"),
        "B": ("50.000", "N"),
    }


def test_one_event_does_not_fail_a_quarter(market):
    market.day = date(2003, 9, 30)
    excursion(market, -436, A=0)
    assert scored(market, "frequency-response") == {"A": ("0.000", "N")}
    assert scored(market, "frequency-response-quarter") == {"A": ("0.000", "")}
    market.day = date(2003, 10, 1)
    excursion(market, 0, A=0)
    assert market.report("rejections", "reason") == []


def test_an_outage_during_an_event_excuses_the_response(market):
    market.given(forced_outages="time,qse,resource,mw\n10:07,A,A1,100")
    excursion(market, -436, A=-100, B=40)
    assert scored(market, "frequency-response") == {"B": ("100.000", "Y")}


def test_an_event_that_runs_past_midnight_has_no_verdict(market):
    buy(market, "RRS", [24], A=100)
    schedule(market, [24], A=500)
    frequency(market, "23:57", [0, 0, -436])
    scans(market, "A", "23:57", mw=[500, 500, 510], bias_mw=[-10] * 3)
    market.settle()
    assert scored(market, "frequency-response") == {"A": ("25.000", "")}  # 10 of 40 MW, so far
    assert gaps(market, "frequency-response") == {
        "A": "the minutes of the event that lie outside the day (no table can fill this)"
    }


@pytest.mark.parametrize(("millihertz", "events"), [(-375, 0), (-376, 1)])
def test_an_event_is_a_deviation_beyond_375_millihertz(market, millihertz, events):
    excursion(market, millihertz, A=40)
    assert len(scored(market, "frequency-response")) == events


@pytest.mark.parametrize(("rulebook", "excused"), [("zonal-revised", {"A"}), ("zonal-2001", set())])
def test_a_load_may_ask_for_two_hours_to_recover_from_a_recall(market, rulebook, excused):
    market.under(rulebook)
    loads = "".join(f"\n{q}1,{q},NORTH,generator,700\n{q}L,{q},NORTH,load,100" for q in "AB")
    market.given(resources=f"resource,qse,zone,kind,high_mw{loads}")
    deploy(market, "RRS", "10:30", A=[600] * 45, B=[600] * 45)
    market.given(recovery_requests="time,qse\n10:30,A\n10:35,B")  # B had no recall at 10:35
    market.settle()
    assert scored(market, "responsive-recall").keys() == {"A", "B"} - excused


@pytest.mark.parametrize(
    ("time", "repeated", "hour", "shown", "first_gap"),
    [
        ("00:00", "N", "1,N", "00:00:00", "00:10"),
        ("01:00", "N", "2,N", "01:00:00", "01:10"),
        ("01:00", "Y", "2,Y", "01:00:00R", "01:10R"),
    ],
)
def test_a_score_tells_its_time_on_the_long_day(market, time, repeated, hour, shown, first_gap):
    market.day = date(2003, 10, 26)
    market.given(
        plan=f"hour,repeated,service,mw\n{hour},RRS,100",
        load_shares="qse,share\nLOAD,1",
        capacity_bids=f"bid,hour,repeated,qse,service,price,mw\nb,{hour},A,RRS,5,100",
        reserve_calls=f"time,repeated,service,mw\n{time},{repeated},RRS,100",
    )
    scans(market, "A", "10:00", mw=[500])
    market.settle()
    assert market.report("performance", "time", "missing", measure="responsive-delivery") == [
        (shown, f"telemetry for A in 50 minutes, from {first_gap} (telemetry.csv)")
    ]
    assert market.report("gaps", "hour", "repeated", charge="responsive-delivery") == [
        tuple(hour.split(","))
    ]
