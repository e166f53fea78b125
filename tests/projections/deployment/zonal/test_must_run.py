"""An RMR unit of 200 MW, within its agreement's hours, energy and starts."""

from datetime import timedelta

from opday_events.instructions import Instruction
from tests.support.providers import rejected, told

CALLS = "time,until_time,service,resource,mw\n"


def agree(market, hours="", mwh="", starts="", since="2003-01-01"):
    market.given(
        rmr_contracts="resource,qse,since,zone,capacity_mw,heat_rate,variable_cost,start_price,"
        f"max_hours,max_mwh,max_starts\nOLD,A,{since},WEST,200,11,3,900,{hours},{mwh},{starts}"
    )


def run(market, *calls):
    market.given(resource_calls=CALLS + "\n".join(calls))
    market.settle()


def usage(market):
    return market.report("rmr-usage", "hours", "mwh", "starts")


def test_a_call_is_issued_for_each_interval_and_counts_one_start(market):
    agree(market)
    run(market, "22:06,22:45,RMR,OLD,100", "22:33,22:45,RMR,OLD,150")
    # 100 MW for 9 and 15 minutes; then 100 for 3 and 150 for 12.
    assert told(market, "RMR", "zone", "mwh") == [
        ("23.1", "WEST", "15.000"),
        ("23.2", "WEST", "25.000"),
        ("23.3", "WEST", "35.000"),
    ]
    assert [each.start for each in market.events(Instruction)] == [True, False, False]
    assert usage(market) == [("0.650", "75.000", "1")]


def test_it_stops_when_the_hours_are_used(market):
    agree(market, hours=1)
    run(market, "22:00,23:30,RMR,OLD,100")
    assert told(market, "RMR") == [("23.1",), ("23.2",), ("23.3",), ("23.4",)]


def test_the_last_of_the_energy_is_spread_over_its_interval(market):
    agree(market, mwh=60)
    run(market, "22:00,23:00,RMR,OLD,100")
    # 25 + 25 leaves 10 MWh, which is 40 MW for a quarter hour.
    assert told(market, "RMR", "mw") == [
        ("23.1", "100.000"),
        ("23.2", "100.000"),
        ("23.3", "40.000"),
    ]


def test_starts_are_counted_across_days_even_idle_ones(market):
    agree(market, starts=2)
    run(market, "22:00,22:15,RMR,OLD,100")
    for _ in range(3):
        market.day += timedelta(days=1)
        market.settle()
    market.day += timedelta(days=1)
    run(market, "22:00,22:15,RMR,OLD,100", "23:00,23:15,RMR,OLD,100")
    assert told(market, "RMR") == [("23.1",)]
    assert rejected(market) == ["OLD has used its 2 starts"]
    assert usage(market) == [("0.500", "50.000", "2")]


def test_running_through_midnight_needs_no_second_start(market):
    agree(market, starts=1)
    run(market, "23:45,,RMR,OLD,100")
    market.day += timedelta(days=1)
    run(market, "00:00,00:15,RMR,OLD,100")
    assert usage(market) == [("0.500", "50.000", "1")]


def test_a_new_agreement_counts_from_nothing(market):
    agree(market, starts=1)
    run(market, "22:00,22:15,RMR,OLD,100")
    market.day += timedelta(days=1)
    agree(market, starts=1, since=market.day)
    run(market, "22:00,22:15,RMR,OLD,40")
    assert usage(market) == [("0.250", "10.000", "1")]


def test_calls_outside_any_agreement(market):
    agree(market)
    market.given(resources="resource,qse,zone,high_mw\nNEW,A,WEST,300")
    run(market, "22:00,22:15,RMR,OLD,201", "22:00,22:15,RMR,NEW,50", "22:01,22:15,RMR,OLD,0.5")
    assert told(market, "RMR") == []
    assert rejected(market) == [
        "0.500 MW is under the 1 MW block",
        "NEW has no RMR Agreement",
        "the RMR Agreement for OLD is for 200.000 MW",
    ]


def test_balancing_energy_from_its_spare_megawatts_counts_too(market):
    agree(market)
    market.given(
        energy_bids="hour,qse,zone,direction,price,mw,ramp,resource\n23,A,WEST,up,30,100,50,OLD",
        balancing_need="hour,interval,zone,mw\n23,2,WEST,40",
    )
    run(market, "22:00,22:30,RMR,OLD,100")
    assert usage(market) == [("0.500", "60.000", "1")]  # 50 MWh called for, and 10 of balancing


def test_its_premiums_may_only_be_incremental(market):
    agree(market)  # 6.5.9(11)(d)
    market.given(
        resources="resource,qse,zone,high_mw\nOLD,A,WEST,200",
        premiums="hour,qse,resource,direction,price\n17,A,OLD,up,5\n17,A,OLD,down,5",
    )
    market.settle()
    assert rejected(market) == ["the RMR unit OLD may only bid Up"]


def test_the_count_outlasts_two_nodal_days(market):
    agree(market)
    run(market, "23:45,23:59:59,RMR,OLD,100")
    market.under("nodal-2012")
    for _ in range(2):
        market.day += timedelta(days=1)
        market.settle()
    market.under("zonal-revised")
    market.day += timedelta(days=1)
    run(market, "00:00,00:15,RMR,OLD,100")
    assert market.report("rmr-usage", "starts") == [("2",)]
    market.assert_replays()
