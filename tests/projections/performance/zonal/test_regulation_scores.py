"""Regulation (6.10.5.3) and excluded periods (6.10.6), from 10:00 to 11:00.

Four QSEs have a quarter of the regulation each, and 1,000 MW scheduled. The frequency is 4 mHz
low, which moves neither the signal nor a governor. With a bias of 600 MW per 0.1 Hz:
one minute:  ratio = MW short x 0.004 / 6000 / 0.25 / 0.03^2 = MW short / 337.5
ten minutes: limit = 0.81 x 1.65 x 0.0073 x 6000 x sqrt(0.25) = 29.269 MW
"""

from datetime import date, timedelta

import pytest

from tests.support.monitoring import frequency, gaps, scans, schedule, scored
from tests.support.providers import buy


def regulate(market, errors=(-4,) * 60, **outputs):
    buy(market, "REGUP", [11], A=25, B=25, C=25, D=25)
    schedule(market, [11], A=1000, B=1000, C=1000, D=1000)
    frequency(market, "10:00", errors)
    for qse, mw in outputs.items():
        scans(market, qse, "10:00", mw=mw)


def test_each_criterion_has_its_own_limit(market):
    regulate(market, A=[973] * 60, B=[595] * 60, C=[970] * 60, D=[1405] * 60)
    market.settle()
    assert scored(market, "regulation-one-minute") == {
        "A": ("192.000", "Y"),  # (2 - 27 / 337.5) x 100
        "B": ("80.000", "N"),  # (2 - 405 / 337.5) x 100
        "C": ("191.111", "Y"),
        "D": ("320.000", "Y"),  # a surplus helps a low frequency
    }
    assert scored(market, "regulation-ten-minute") == {
        "A": ("100.000", "Y"),
        "B": ("0.000", "N"),
        "C": ("0.000", "N"),  # 30 MW
        "D": ("0.000", "N"),
    }
    assert scored(market, "schedule-control-error")["D"] == ("405.000", "")


def test_missing_telemetry_is_left_out_and_named(market):
    regulate(market, A=[973] * 20 + [None] * 30 + [900] * 10)
    market.settle()
    # The last value holds into 10:20, but one minute is too few to judge that period by.
    # Three periods are known, and the last of them fails.
    assert scored(market, "regulation-ten-minute") == {
        "A": ("66.667", "N"),
        **dict.fromkeys("BCD", ("", "")),
    }
    assert gaps(market, "regulation-ten-minute") == {
        "A": "telemetry for A in 29 minutes, from 10:21 (telemetry.csv)",
        **{qse: f"telemetry for {qse} in 60 minutes, from 10:00 (telemetry.csv)" for qse in "BCD"},
    }


def test_a_period_is_judged_once_half_its_minutes_are_known(market):
    # A value holds into the minute after it, so A has five minutes of the second period; B, four.
    regulate(market, A=[1000] * 10 + [900] * 4, B=[1000] * 10 + [900] * 3)
    market.settle()
    counts = market.report("performance", "qse", "counted", "met", measure="regulation-ten-minute")
    assert counts[:2] == [("A", "2", "1"), ("B", "1", "1")]


def test_a_qse_on_constant_frequency_is_told_to_leave_its_schedule(market):
    off_schedule = [1000] * 20 + [900] * 20 + [1000] * 20
    regulate(market, A=off_schedule, B=off_schedule)
    market.given(constant_frequency="time,until_time,qse\n10:20,10:40,A")
    market.settle()
    counts = market.report("performance", "qse", "counted", "met", measure="regulation-ten-minute")
    assert counts[:2] == [("A", "4", "4"), ("B", "6", "4")]


def test_feedback_is_counted_and_changes_no_criterion(market):
    regulate(market, B=[1000] * 60)
    scans(market, "A", "10:00", mw=[1000] * 60, feedback_mw=[None] * 15 + [500] * 45)
    market.settle()
    assert scored(market, "regulation-feedback") == {"A": ("75.000", ""), "B": ("0.000", "")}
    assert scored(market, "regulation-ten-minute")["A"] == ("100.000", "Y")


def test_a_day_without_telemetry_passes_nobody_and_has_no_gaps_in_its_scores(market):
    regulate(market)
    market.settle()
    assert scored(market, "regulation-one-minute") == dict.fromkeys("ABCD", ("", ""))
    assert gaps(market, "regulation-one-minute") == {}


def test_an_outage_is_excused_only_if_it_moves_the_frequency(market):
    errors = [-4] * 60
    errors[20], errors[50] = -21, -20
    regulate(market, errors, A=[1000] * 20 + [500] * 20 + [1000] * 20, B=[1000] * 50 + [500] * 10)
    market.given(forced_outages="time,qse,resource,mw\n10:20,A,A1,500\n10:50,B,B1,500")
    market.settle()
    counts = market.report("performance", "qse", "counted", "met", measure="regulation-ten-minute")
    assert counts[:2] == [("A", "4", "4"), ("B", "6", "5")]


def test_an_exclusion_and_its_withdrawal_each_score_the_day_again(market):
    regulate(market, A=[1000] * 50 + [900] * 10)
    for cause, expected in (("fast-ramp", ("100.000", "Y")), ("withdrawn", ("83.333", "N"))):
        market.given(excluded_periods=f"time,until_time,qse,cause\n10:55,11:00,A,{cause}")
        market.settle()
        assert scored(market, "regulation-ten-minute")["A"] == expected


def test_a_month_adds_up_its_days_and_a_correction_reaches_the_next_run(market):
    first = market.day
    regulate(market, A=[1000] * 50 + [900] * 10)
    market.settle()
    market.day = first + timedelta(days=1)
    regulate(market, A=[1000] * 60)
    market.settle()
    assert scored(market, "regulation-ten-minute-month")["A"] == ("91.667", "Y")  # 11 of 12
    # (2 - 10 x 100 / 337.5 / 120) x 100
    assert scored(market, "regulation-one-minute-month")["A"] == ("197.531", "Y")
    for market.day in (first, first + timedelta(days=1)):
        market.given(excluded_periods="time,until_time,qse\n10:50,11:00,A")
        market.settle()
    counts = market.report("performance", "counted", "met", measure="regulation-ten-minute-month")
    assert counts[0] == ("10", "10")


@pytest.mark.parametrize(("august_mw", "lost"), [(900, True), (1000, False)])
def test_three_failed_months_in_a_row_cost_the_qualification(market, august_mw, lost):
    for month, mw in ((7, 900), (8, august_mw), (9, 900)):
        market.day = date(2003, month, 30)
        regulate(market, A=[mw] * 60)
        market.settle()
    assert scored(market, "regulation-ten-minute-month")["A"] == ("0.000", "N")
    market.day = date(2003, 10, 1)
    buy(market, "REGUP", [11], A=25, B=25)
    market.settle()
    reason = (
        "A is not qualified to provide REGUP: "
        "on 2003-09-30 it failed regulation-ten-minute for 3 months in a row"
    )
    assert market.report("rejections", "reason") == ([(reason,)] if lost else [])
