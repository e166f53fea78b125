"""Regulation, from system scans to posted energy.

With a bias of -600 MW per 0.1 Hz, 59.950 Hz is a control error of 300 MW. A has 360 MW of
Regulation Up and B has 120, so the signal may move 125% x 480 / 300 = 2 MW in a two-second cycle.
"""

import pytest
from msgspec.structs import replace

from opday_events import Period, cutoffs
from opday_events.regulation import RegulationSignal, SystemScan
from opday_services.errors import UnusableInputError
from tests.support.providers import buy, rejected, state

START = 23 * 3600


@pytest.fixture
def market(market):
    buy(market, "REGUP", [24], A=360, B=120)
    buy(market, "REGDN", [24], A=60, B=180)
    return market


def scan(market, second, *runs):
    """Readings from so many seconds after 23:00, given as (how many, mHz)."""
    millihertz = tuple(value for count, value in runs for _ in range(count))
    return SystemScan(day=market.day, second=START + second, millihertz=millihertz, bias=-600)


def posted(market):
    return market.report("regulation", "interval", "up_mwh", "down_mwh", "missing_seconds")


def test_the_signal_is_integrated_and_shared_in_proportion(market):
    market.given(scan(market, 0, (45, 59_950), (405, 60_000)))
    market.settle()
    # 2, 4 ... 90 MW for 2 s each is 4,140 MW s; 90 MW for 810 s is 72,900: 77,040 / 3,600 = 21.4.
    assert posted(market) == [("1", "21.400000", "0.000000", "0")]
    assert market.report("regulation-by-qse", "qse", "up_mwh") == [
        ("A", "16.050000"),
        ("B", "5.350000"),
    ]
    assert state(market, "23:00:09", "service", "qse", "mw") == [  # the fifth cycle: 10 MW
        ("REGUP", "A", "7.500"),
        ("REGUP", "B", "2.500"),
    ]


def test_up_and_down_energy_are_kept_apart(market):
    market.given(scan(market, 0, (9, 59_950), (27, 60_050), (414, 60_000)))
    market.settle()
    # Up: 2 ... 18 and back to 0 is (90 + 72) x 2 = 324 MW s. Down, at 1 MW a cycle: 1 ... 18 is
    # 171 x 2 = 342, and 18 MW for 828 s is 14,904: 15,246 / 3,600 = 4.235.
    assert posted(market) == [("1", "0.090000", "4.235000", "0")]
    assert state(market, "23:10", "service", "qse", "mw") == [
        ("REGDN", "A", "-4.500"),
        ("REGDN", "B", "-13.500"),
    ]


def test_self_arranged_megawatts_take_their_share(market):
    market.given(
        scan(market, 0, (1, 59_950)), self_arranged="hour,qse,service,mw\n24,LOAD,REGUP,240"
    )
    market.settle()
    # The other 240 MW are bought from the tied bids, 3 to 1. The first cycle's signal is 2 MW.
    assert state(market, "23:00", "qse", "mw") == [
        ("A", "0.750"),
        ("B", "0.250"),
        ("LOAD", "1.000"),
    ]


def test_the_signal_runs_on_into_the_next_interval(market):
    market.given(scan(market, 0, (45, 59_950), (405, 60_000)), scan(market, 900, (450, 60_000)))
    market.settle()
    assert posted(market)[1] == ("2", "22.500000", "0.000000", "0")  # 90 MW for a quarter hour
    assert market.events(RegulationSignal)[1].kw == (90_000,)


def test_a_missing_scan_is_held_for_a_minute_and_then_is_a_gap(market):
    market.given(scan(market, 0, (9, 59_950)), scan(market, 300, (300, 60_000)))
    market.settle()
    # 2 ... 18 MW is 180 MW s; 18 MW holds from 18 s to 78 s, and again from 300 s: 660 x 18.
    assert posted(market) == [("1", "3.350000", "0.000000", "222")]
    assert state(market, "23:01:17", "mw") == [("13.500",), ("4.500",)]
    assert state(market, "23:01:18", "mw") == []


def test_a_day_without_scans_has_no_signal(market):
    market.settle()
    assert posted(market) == []
    market.expect_no(RegulationSignal)


def test_scans_count_in_order_of_time_and_once_a_cycle(market):
    market.given(
        system_scans="""time,millihertz,bias
            23:00:04,60050,-600
            23:00:00,59950 59950,-600
            23:00:01,61000,-600"""
    )
    market.settle()
    (signal,) = market.events(RegulationSignal)
    assert (signal.step, signal.kw[:3]) == (2, (2_000, 4_000, 2_000))


def test_a_scan_for_a_recorded_interval_is_late(market):
    market.given(scan(market, 0, (1, 59_950)))
    market.reach(cutoffs.dispatch(market.day, Period(24, interval=3)))
    market.given(scan(market, 2, (1, 59_950)))
    market.settle()
    assert rejected(market) == ["late: this system-scan came after the cutoff dispatch/HE24.3"]
    assert market.events(RegulationSignal)[0].last_kw == 2_000


def test_the_live_state_follows_scans_that_no_cutoff_has_recorded(market):
    market.reach(cutoffs.market(market.day, "DA"))
    market.given(scan(market, 0, (45, 59_950), (405, 60_000)), scan(market, 900, (5, 59_950)))
    market.expect_no(RegulationSignal)
    assert state(market, "", "time", "mw") == [("23:15:08", "75.000"), ("23:15:08", "25.000")]


def test_a_time_correction_moves_the_target(market):
    market.given(replace(scan(market, 0, (450, 59_980)), scheduled_millihertz=59_980))
    market.settle()
    assert posted(market) == [("1", "0.000000", "0.000000", "0")]


def test_the_signal_winds_down_while_a_qse_controls_frequency(market):
    market.given(
        scan(market, 0, (450, 59_950)), constant_frequency="time,until_time,qse\n23:01,23:15,A"
    )
    market.settle()
    # 2 ... 60 MW in the first minute and 58 ... 0 in the second: (930 + 870) x 2 = 3,600 MW s.
    assert posted(market) == [("1", "1.000000", "0.000000", "0")]
    assert state(market, "23:05", "service", "qse", "since") == [("CFC", "A", "23:01:00")]


@pytest.mark.parametrize(
    ("row", "complaint"),
    [
        ("23:00,0,-600", "millihertz"),
        ("23:00,60000,600", "bias"),
        ("23:14:58,60000 60000,-600", "run on into the next interval"),
    ],
)
def test_an_impossible_scan_is_unusable(market, row, complaint):
    with pytest.raises(UnusableInputError, match=complaint):
        market.given(system_scans=f"time,millihertz,bias\n{row}")
