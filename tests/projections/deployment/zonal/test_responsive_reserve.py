"""Responsive reserve. A has 600 MW, and B has 400 of which a load carries 200: 33% is 330 MW."""

import pytest

from tests.support.providers import buy, rejected, state, told


@pytest.fixture
def market(market):
    buy(market, "RRS", [23], A=600, B=400)
    market.given(load_reserves="hour,service,qse,resource,mw\n23,RRS,B,MILL,200")
    return market


@pytest.mark.parametrize(
    ("mw", "a", "b", "eecp"),
    [
        (200, "150.000", "50.000", "N"),  # generators only, 600 to 200
        (329, "246.750", "82.250", "N"),
        (330, "247.500", "82.500", "Y"),
        (464, "318.000", "146.000", "Y"),  # 134 more is a fifth of the 352.5 and 317.5 left
        (1200, "600.000", "400.000", "Y"),
    ],
)
def test_generators_go_first_up_to_a_third(market, mw, a, b, eecp):
    market.given(reserve_calls=f"time,until_time,service,mw\n22:45,23:00,RRS,{mw}")
    market.settle()
    assert told(market, "RRS", "qse", "mw") == [("23.4", "A", a), ("23.4", "B", b)]
    assert market.report("reserves", "deployed_mw", "eecp") == [(f"{min(mw, 1000)}.000", eecp)]


def test_a_share_under_one_megawatt_goes_to_the_others(market):
    market.given(reserve_calls="time,until_time,service,mw\n22:45,23:00,RRS,3")  # B's is 0.75
    market.settle()
    assert told(market, "RRS", "qse", "mw") == [("23.4", "A", "3.000")]


def test_it_lasts_no_longer_than_the_service_is_scheduled(market):
    market.given(reserve_calls="time,service,mw\n22:36,RRS,200")
    market.settle()
    # 150 MW for the last 9 minutes of one interval, and for all of the next.
    assert [row for row in told(market, "RRS", "qse", "mwh") if row[1] == "A"] == [
        ("23.3", "A", "22.500"),
        ("23.4", "A", "37.500"),
    ]
    assert market.report("reserves", "wanted_mw", "deployed_mw", hour="24", interval="1") == [
        ("200.000", "0.000")
    ]


def test_it_is_revised_and_recalled_at_once(market):
    market.given(
        reserve_calls="time,service,mw,reason\n22:31,RRS,200,unit trip\n22:34,RRS,80,recovering",
        recalls="time,service\n22:40,RRS",
    )
    market.settle()
    life = market.report("instruction-log", "interval", "event", "time", "effective", "mw", qse="A")
    assert life == [
        ("3", "issued", "22:31:00", "22:31:00", "150.000"),
        ("3", "revised", "22:34:00", "22:34:00", "60.000"),
        ("3", "recalled", "22:40:00", "22:40:00", "0.000"),
        ("4", "issued", "22:35:00", "22:45:00", "60.000"),
        ("4", "recalled", "22:40:00", "22:45:00", "0.000"),
    ]
    assert market.report("reserves", "time", "deployed_mw", "available_mw") == [
        ("22:31:00", "200.000", "1000.000"),
        ("22:34:00", "80.000", "1000.000"),
        ("22:40:00", "0.000", "1000.000"),
        ("22:45:00", "0.000", "1000.000"),
    ]
    # 150 MW for 3 minutes and 60 for 6 is 13.5 MWh.
    assert market.report("instructions", "mwh", qse="A") == [("13.500",), ("0.000",)]
    assert state(market, "22:30:59", "mw") == state(market, "22:40", "mw") == []
    assert state(market, "22:33", "qse", "mw", "reason")[0] == ("A", "150.000", "unit trip")
    assert state(market, "22:39", "qse", "mw", "status")[0] == ("A", "60.000", "revised")


def test_a_call_can_run_out_within_an_interval(market):
    market.given(reserve_calls="time,until_time,service,mw\n22:46,22:52,RRS,200")
    market.settle()
    assert market.report("instructions", "mwh", "change", qse="A") == [("15.000", "recalled")]


def test_calls_that_the_rules_do_not_allow(market):
    market.given(
        reserve_calls="time,until_time,service,mw,zone\n22:45,23:00,RRS,200,NORTH",
        recalls="time,service\n22:50,NSRS",
    )
    market.settle()
    assert told(market, "RRS") == []
    assert rejected(market) == [
        "no earlier call for NSRS matches",
        "responsive reserve is not deployed by zone",
    ]


def test_a_defaulter_is_not_deployed_for_what_it_gave_up(market):
    market.given(
        defaults="hour,qse,service,mw,market\n23,A,RRS,400,AP1",
        capacity_bids="bid,hour,qse,service,price,mw,market\nc,23,C,RRS,9,400,AP1",
        reserve_calls="time,until_time,service,mw\n22:45,23:00,RRS,200",
    )
    market.settle()
    assert told(market, "RRS", "qse", "mw") == [
        ("23.4", "A", "50.000"),
        ("23.4", "B", "50.000"),
        ("23.4", "C", "100.000"),
    ]
