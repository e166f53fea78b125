"""Qualification tests (6.10.2, 6.10.3), and how long their results hold. Tests begin at 10:00."""

from datetime import date, timedelta
from decimal import Decimal

import numpy as np
import pytest

from opday_events.qualification import Ability, Finding
from opday_projections.performance.zonal.qualifying import criteria
from opday_projections.queries.findings import expiry, prevailing
from opday_services.errors import UnusableInputError
from tests.support.monitoring import gaps, scans, schedule, scored
from tests.support.providers import buy, rejected
from tests.support.replacement import table

TESTS = "time,qse,ability,resource,mw,ramp,signal"
# Chasing 20 MW at 10 MW a minute gives means of 5, 15 and then 20; and the same on the way back.
SIGNAL = ([20] * 10 + [0] * 10) * 3
FOLLOWED = ([5, 15] + [20] * 8 + [15, 5] + [0] * 8) * 3


def portfolio_test(market, ability, mw, signal=(), **rises):
    """Each QSE is at 500 MW in the minute before."""
    asked = f"10,{' '.join(map(str, signal))}" if signal else ","
    rows = (f"10:00,{qse},{ability},,{mw},{asked}" for qse in rises)
    market.given(qualification_tests=table(TESTS, *rows))
    for qse, rise in rises.items():
        scans(market, qse, "09:59", mw=[500, *(500 + each for each in rise)])
    market.settle()
    return scored(market, f"test-{ability}")


def unit_test(market, ability, mw, time="10:00", **units):
    rows = (f"10:00,{qse},{ability},{qse}1,{mw},," for qse in units)
    market.given(qualification_tests=table(TESTS, *rows))
    for qse, fields in units.items():
        scans(market, qse, time, **fields)
    market.settle()
    return scored(market, f"test-{ability}")


def next_day(market):
    market.day += timedelta(days=1)


@pytest.mark.parametrize(("ability", "sign"), [("REGUP", 1), ("REGDN", -1)])
def test_regulation_must_follow_the_signal_and_reach_the_whole_amount(market, ability, sign):
    signal, followed = [sign * mw for mw in SIGNAL], [sign * mw for mw in FOLLOWED]
    rises = {"A": followed, "B": [mw * 0.9 for mw in followed], "C": [sign * 20] * 60}
    assert portfolio_test(market, ability, 20, signal, **rises) == {
        "A": ("1.000", "Y"),
        "B": ("1.000", "N"),  # 18 MW is under 95% of 20
        "C": ("0.000", "N"),
    }


@pytest.mark.parametrize(("agreeing", "r", "passed"), [(19, 0.2667, True), (18, 0.2, False)])
def test_the_correlation_must_be_two_standard_deviations(agreeing, r, passed):
    # Over 60 minutes that takes r = tanh(2 / sqrt(57)) = 0.259. Here r = (2 x agreeing - 30) / 30.
    expected = np.array([1.0] * 30 + [-1.0] * 30)
    half = np.array([1.0] * agreeing + [-1.0] * (30 - agreeing))
    outcome = criteria.regulation(expected, np.concatenate([half, -half]), 2, 1)
    assert (round(outcome.value, 4), outcome.passed) == (r, passed)


def test_responsive_reserve_needs_nine_tenths_of_its_last_nineteen_minutes(market):
    rises = {"A": [0] * 12 + [95] * 9 + [105] * 9, "B": [100] * 28 + [94.9, 105.1], "C": [100] * 20}
    assert portfolio_test(market, "RRS", 100, **rises) == {
        "A": ("94.737", "Y"),  # 18 of 19
        "B": ("89.474", "N"),  # 17 of 19
        "C": ("", ""),
    }
    assert gaps(market, "test-RRS") == {
        "C": "telemetry for C in 9 minutes, from 10:21 (telemetry.csv)"
    }


def test_a_reserve_test_is_timed_from_an_instruction_within_a_minute(market):
    # From 10:00:30, ten minutes are 10:01 to 10:10, and the next nineteen are 10:11 to 10:29.
    market.given(qualification_tests=table(TESTS, "10:00:30,A,RRS,,100,,", "10:00:30,B,RRS,,100,,"))
    scans(market, "A", "09:59", mw=[500] * 12 + [600] * 19 + [500])
    scans(market, "B", "09:59", mw=[500] * 14 + [600] * 18)
    market.settle()
    assert scored(market, "test-RRS") == {"A": ("100.000", "Y"), "B": ("89.474", "N")}  # 17 of 19


def test_a_test_is_judged_net_of_the_schedule(market):
    schedule(market, [10], A=500)
    schedule(market, [11], A=600)
    # By 10:15 the schedule has risen by 100 MW, and the output by no more.
    assert portfolio_test(market, "RRS", 100, A=[100] * 30)["A"][1] == "N"


def test_non_spin_needs_all_of_its_last_twenty_nine_minutes(market):
    rises = {"A": [0] * 31 + [95] * 29, "B": [0] * 32 + [100] * 28}
    assert portfolio_test(market, "NSRS", 100, **rises) == {
        "A": ("100.000", "Y"),
        "B": ("96.552", "N"),  # 28 of 29
    }


def test_balancing_energy_is_judged_by_the_quarter_hour(market):
    # The last quarter asks for 5 x 20 + 15 + 5 = 120 MW-minutes, of which 5% is 6.
    rises = {"A": [*FOLLOWED[:-1], 5.9], "B": [*FOLLOWED[:-1], 6]}
    assert portfolio_test(market, "BES", 20, SIGNAL, **rises) == {
        "A": ("100.000", "Y"),
        "B": ("75.000", "N"),
    }


def test_balancing_up_load_must_show_on_its_meter(market):
    readings = (
        f"{hour},{interval},{qse},{mwh if hour == 11 else 15}"
        for qse, mwh in (("A", 10), ("B", 11))
        for hour in (10, 11, 13)
        for interval in (1, 2, 3, 4)
    )
    market.given(
        bul_meter=table("hour,interval,qse,mwh", *readings),
        qualification_tests=table(TESTS, "10:00,A,BUL,,20,,", "10:00,B,BUL,,20,,"),
    )
    for qse in "AB":
        scans(market, qse, "10:00", up_load_mw=[20] * 60)
    market.settle()
    assert scored(market, "test-BUL") == {"A": ("100.000", "Y"), "B": ("80.000", "N")}  # 4 of 5 MWh


@pytest.mark.parametrize(
    ("ability", "mw", "passing", "failing", "values"),
    [
        ("lagging", 50, {"mvar": [50] * 15}, {"mvar": [60] * 14 + [49]}, (50, 49)),
        ("leading", 50, {"mvar": [-55] * 15}, {"mvar": [55] * 15}, (55, -55)),
        (
            "voltage-regulator",
            0,
            {"regulator": [True] * 15},
            {"regulator": [True] * 14 + [False]},
            (100, 0),
        ),
        (
            "telemetry",
            0,
            {"mw": [0] + [9] * 14, "breaker": [False] + [True] * 14},
            {"mw": [9] * 15, "breaker": [False] + [True] * 14},
            (100, 0),
        ),
        ("basic-starting", 0, {"mw": [2] * 30}, {"mw": [2] * 29 + [0]}, (2, 0)),
        ("load-carrying", 40, {"mw": [40] * 30}, {"mw": [39] * 30}, (40, 39)),
        ("capability", 100, {"mw": [90, 110] * 30}, {"mw": [90, 100] * 30}, (100, 95)),
    ],
)
def test_one_resource_is_tested(market, ability, mw, passing, failing, values):
    assert unit_test(market, ability, mw, A=passing, B=failing) == {
        "A": (f"{values[0]}.000", "Y"),
        "B": (f"{values[1]}.000", "N"),
    }


def test_a_load_that_fails_to_drop_may_not_offer_reserve(market):
    market.given(resources="resource,qse,zone,kind,high_mw\nA1,A,N,load,60\nB1,B,N,load,60")
    loads = {"A": {"mw": [60] * 12 + [22] * 19}, "B": {"mw": [60] + [23] * 30}}
    assert unit_test(market, "interruption", 40, "09:59", **loads) == {
        "A": ("38.000", "Y"),  # 95% of 40
        "B": ("37.000", "N"),
    }
    next_day(market)
    offer(market, "A,A1,10", "B,B1,10")
    assert rejected(market) == [
        "B1 is not qualified (interruption): on 2003-07-15 it failed a test"
    ]


def test_a_load_that_drops_in_an_actual_event_renews_its_test(market):
    units = (f"{qse}1,{qse},N,load,60" for qse in "ABC")
    market.given(
        resources=table("resource,qse,zone,kind,high_mw", *units),
        certificates=table(
            "qse,ability,resource,since,mw", *(f"{q},interruption,{q}1,2003-05-01,40" for q in "AB")
        ),
        reserve_calls="time,until_time,service,mw\n10:00,10:30,RRS,120",
    )
    buy(market, "RRS", [11], A=40, B=40, C=40)
    for qse, mw in (("A", 22), ("B", 23), ("C", 0)):  # 95% of 40 MW is 38; C was never tested
        scans(market, qse, "09:59", mw=[60] * 11 + [mw] * 20)
    market.settle()
    next_day(market)
    offer(market)
    assert market.report("qualifications", "resource", "since", "expires") == [
        ("A1", "2003-07-15", "2003-12-01"),
        ("B1", "2003-05-01", "2003-09-01"),
    ]


def offer(market, *bids):
    market.given(
        plan="hour,service,mw\n1,NSRS,10",
        load_shares="qse,share\nA,1",
        capacity_bids=table(
            "bid,hour,service,price,qse,resource,mw",
            *(f"b{n},1,NSRS,5,{bid}" for n, bid in enumerate(bids)),
        ),
    )
    market.settle()


def test_a_test_decides_who_may_bid_on_later_days_for_five_years(market):
    market.given(qses="qse,services\nA,BES\nB,RRS\nC,RRS\nLOAD,")
    portfolio_test(market, "RRS", 100, A=[100] * 30, B=[50] * 30)
    for market.day, winners in ((date(2008, 7, 14), "AC"), (date(2008, 7, 15), "C")):
        buy(market, "RRS", [1], A=10, B=10, C=10)
        market.settle()
        assert market.report("awards", "qse") == [(qse,) for qse in winners]
    assert market.report("qualifications", "qse", "qualified", "reason") == [
        ("A", "N", "its test of 2003-07-15 expired on 2008-07-15"),
        ("B", "N", "on 2003-07-15 it failed a test"),
    ]


def test_a_revocation_holds_from_its_day_until_a_later_certificate(market):
    market.given(
        revocations=table(
            "qse,ability,since,reason",
            "A,RRS,2003-07-15,slow",
            "B,RRS,2003-07-16,",
            "C,RRS,2003-07-01,",
        ),
        certificates="qse,ability,since\nA,RRS,2003-07-01\nC,RRS,2003-07-02",
    )
    buy(market, "RRS", [1], A=10, B=10, C=10)
    market.settle()
    assert rejected(market) == [
        "A is not qualified to provide RRS: on 2003-07-15 the operator revoked it (slow)"
    ]


def test_a_unit_may_offer_only_what_it_has_shown_this_season(market):
    market.day = date(2003, 8, 30)
    market.given(resources="resource,qse,zone,high_mw\nA1,A,NORTH,100")
    unit_test(market, "capability", 100, A={"mw": [95] * 60})
    next_day(market)
    offer(market, "A,A1,96")
    assert rejected(market) == ["A1 has 95.000 MW free in HE01, and this makes 96.000 MW"]
    next_day(market)
    offer(market, "A,A1,96")
    assert rejected(market) == []


def test_an_untested_unit_gets_the_best_of_its_first_168_hours(market):
    market.given(resources="resource,qse,zone,high_mw\nA1,A,NORTH,100")
    for mw in (70, 80, 70, 70, 70, 70, 70, 99):  # seven whole days are 168 hours
        market.given(plan="hour,service,mw\n1,NSRS,0", load_shares="qse,share\nA,1")
        scans(market, "A", "00:00", mw=[mw] * 1440)
        market.settle()
        shown = market.report("qualifications", "mw", "since", "expires")
        assert shown == ([("80.000", "2003-07-21", "2003-09-01")] if mw == 99 else [])
        next_day(market)


def test_a_black_start_unit_needs_all_three_tests_in_date(market):
    units = (f"{qse}1,{qse},NORTH,50" for qse in "ABC")
    market.given(resources=table("resource,qse,zone,high_mw", *units))
    unit_test(market, "load-carrying", 40, A={"mw": [40] * 30})  # it includes the other two
    next_day(market)
    certificates = (
        "B,basic-starting,B1,2003-01-01",
        "B,line-energizing,B1,2000-07-16",
        "B,load-carrying,B1,2000-07-16",
    )
    bids = (f"2004,{qse},{qse}1,100,2003-07-01" for qse in "ABC")
    market.given(
        certificates=table("qse,ability,resource,since", *certificates),
        black_start_bids=table("year,qse,resource,price,submitted", *bids),
        black_start_requirements="units\n3",
    )
    market.settle()
    assert rejected(market) == [
        "B1 is not qualified for Black Start (line-energizing): "
        "its test of 2000-07-16 expired on 2003-07-16"
    ]


@pytest.mark.parametrize(
    ("ability", "expires"),
    [
        ("NSRS", date(2009, 3, 1)),
        ("BUL", date(2005, 3, 1)),
        ("telemetry", date(2005, 3, 1)),
        ("basic-starting", date(2005, 3, 1)),
        ("line-energizing", date(2007, 3, 1)),
        ("load-carrying", date(2010, 3, 1)),
        ("capability", date(2004, 3, 1)),
        ("interruption", date(2004, 6, 1)),
        ("lagging", None),
    ],
)
def test_each_test_has_its_period_of_validity(ability, expires):
    assert expiry(Finding(Ability(ability), "", date(2004, 2, 29), True, Decimal(1))) == expires


@pytest.mark.parametrize(("day", "passed"), [(12, False), (13, True)])
def test_no_test_counts_within_a_waiting_period(day, passed):
    failure = Finding(Ability.BUL, "", date(2003, 7, 15), False, retest_from=date(2003, 10, 13))
    assert prevailing(failure, Finding(Ability.BUL, "", date(2003, 10, day), True)).passed is passed


@pytest.mark.parametrize(
    ("row", "message"),
    [
        ("10:00,A,RRS,A1,10,,", "whole portfolio"),
        ("10:00,A,lagging,,10,,", "must be named"),
        ("10:00,A,RRS,,,,", "amount to be shown"),
        ("10:00,A,REGUP,,10,,", "ramp rate"),
        ("10:00,A,REGUP,,10,5,1 1", "each of 60 minutes"),
        (f"10:00,A,REGUP,,10,5,{'1 0 ' * 30}", "two minutes"),
    ],
)
def test_a_test_that_cannot_be_scored_is_unusable_input(market, row, message):
    with pytest.raises(UnusableInputError, match=message):
        market.given(qualification_tests=table(TESTS, row))
