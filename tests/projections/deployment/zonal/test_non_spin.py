"""Non-spin on the operator's call. A has 300 MW and B has 100, in hours ending 22 and 23."""

import pytest

from tests.support.providers import buy, state, told


@pytest.fixture
def bought(market):
    buy(market, "NSRS", [22, 23], A=300, B=100)
    return market


def of_a(market):
    return [(when, mwh) for when, qse, mwh in told(market, "NSRS", "qse", "mwh") if qse == "A"]


def test_it_is_shared_pro_rata_from_any_moment(bought):
    bought.given(reserve_calls="time,service,mw\n22:51,NSRS,80")
    bought.settle()
    # For 9 minutes, after which the service is no longer scheduled.
    assert told(bought, "NSRS", "qse", "mw", "mwh") == [
        ("23.4", "A", "60.000", "9.000"),
        ("23.4", "B", "20.000", "3.000"),
    ]


def test_an_early_recall_waits_for_the_hour(bought):
    bought.given(reserve_calls="time,service,mw\n21:15,NSRS,80", recalls="time,service\n21:20,NSRS")
    bought.settle()
    assert of_a(bought) == [(when, "15.000") for when in ("22.2", "22.3", "22.4", "23.1")]


def test_a_recall_after_the_hour_is_at_once(bought):
    bought.given(reserve_calls="time,service,mw\n21:15,NSRS,80", recalls="time,service\n22:17,NSRS")
    bought.settle()
    assert of_a(bought)[-1] == ("23.2", "2.000")  # 60 MW for 2 minutes


def test_each_increase_has_its_own_hour(bought):
    bought.given(
        reserve_calls="time,service,mw\n21:00,NSRS,80\n21:30,NSRS,120",
        recalls="time,service\n21:40,NSRS",
    )
    bought.settle()
    times = "21:10", "21:50", "22:10", "22:30"
    assert [state(bought, time, "mw")[:1] for time in times] == [
        [("60.000",)],
        [("90.000",)],
        [("30.000",)],
        [],
    ]


def test_a_zone_calls_on_those_with_resources_there(bought):
    bought.given(
        resources="resource,qse,zone,high_mw\nA1,A,NORTH,500\nB1,B,WEST,500",
        reserve_calls="time,service,mw,zone\n22:45,NSRS,70,WEST\n22:45,NSRS,110,",
    )
    bought.settle()
    # The system's 110 MW come from what is left: 300 of A's and 30 of B's.
    assert told(bought, "NSRS", "qse", "zone", "mw") == [
        ("23.4", "A", "", "100.000"),
        ("23.4", "B", "", "10.000"),
        ("23.4", "B", "WEST", "70.000"),
    ]


@pytest.mark.parametrize(
    ("off", "block", "mw", "expected"),
    [
        # A's 40 MW block is a tenth of the 400, so it is skipped and 260 to 100 share the call.
        ((), 40, 180, [("A", "", "130.000"), ("B", "", "50.000")]),
        # The portfolios cannot cover 364 MW, so the block is taken and they share 324.
        ((), 40, 364, [("A", "", "234.000"), ("A", "MILL", "40.000"), ("B", "", "90.000")]),
        ((), 51, 180, [("A", "", "135.000"), ("B", "", "45.000")]),  # too large to be a block
        (("pip210",), 40, 180, [("A", "", "135.000"), ("B", "", "45.000")]),
    ],
)
def test_a_block_is_deployed_whole_or_skipped(market, off, block, mw, expected):
    market.under(off=off)
    buy(market, "NSRS", [24], A=300, B=100)
    market.given(
        load_reserves=f"hour,service,qse,resource,mw,block\n24,NSRS,A,MILL,{block},Y",
        reserve_calls=f"time,service,mw\n23:45,NSRS,{mw}",
    )
    market.settle()
    assert market.report("instructions", "qse", "resource", "mw") == expected
