"""What one day's settlement hands on to the next. G1 costs $2,000 to start and $30/MWh at LSL."""

from datetime import timedelta

import pytest

from tests.support import nodal_settlement as day
from tests.support.explanations import assert_every_line_is_explained
from tests.support.scans import give_telemetry


def next_day(market, days=1, **choices):
    market.settle()
    market.day += timedelta(days=days)
    day.open_day(market, **choices)


@pytest.mark.parametrize("days", [1, 3])
def test_the_last_fuel_price_stands_in_until_the_day_has_its_own(market, days):
    day.open_day(market, costs={})
    next_day(market, days, costs={}, gas=False)
    day.commit(market, [11])
    day.statuses(market, "00:00,ON")
    day.run(market, [11], 10, 20)
    assert day.settled(market, "RUCMWAMT") == "-1440.00"  # 40 * (14 * 4 - 20)
    assert_every_line_is_explained(market.log, market.day)
    market.given(fuel_prices="price\n5")
    assert day.settled(market, "RUCMWAMT") == "-2000.00"


@pytest.mark.parametrize("today", [("00:00,60,emergency", "00:15,40"), ("00:15,40",)])
def test_an_emergency_is_paid_from_the_last_ordinary_base_point_of_the_day_before(market, today):
    day.open_day(market)
    day.dispatch(market, "23:50,40", "23:55,60,emergency")
    next_day(market)
    day.dispatch(market, *today)
    day.run(market, [1], 15, 25)
    assert day.settled(market, "EMREAMT") == "-165.00"  # 15 - 10 MWh, at the cap of $58 less $25
    market.assert_replays()


@pytest.mark.parametrize(
    ("last", "status", "charged"),
    [("23:55", "ON", "40.00"), ("23:57", "ON", "0"), ("23:55", "ONTEST", "0")],
)
def test_a_short_sced_interval_or_a_test_excuses_past_midnight(market, last, status, charged):
    day.open_day(market, off=["nprr377"])
    day.dispatch(market, f"{last},200")
    day.statuses(market, f"23:00,{status}")
    next_day(market, off=["nprr377"])
    day.dispatch(market, "00:00:20,200 200 200")
    day.statuses(market, "00:20,ON")
    scans = (f"00:{minute:02},GEN,G1,214" for minute in range(14))
    give_telemetry(market, day.table("time,qse,resource,mw", scans))
    day.price(market, [1], 40)
    assert day.settled(market, "BPDAMT") == charged  # 4 MW for a quarter of an hour


def test_a_decommitment_is_paid_only_on_the_day_on_which_it_began(market):
    day.open_day(market)
    day.decommit(market, 24)
    assert day.settled(market, "RUCDCAMT") == "-1600.00"  # 2,000 - 40 * (30 - 20)
    next_day(market)
    day.decommit(market, 1)
    assert day.settled(market, "RUCDCAMT") == "0"
    assert ("decommitted",) in market.report("ruc-notices", "notice")


@pytest.mark.parametrize(("status", "paid"), [("ONRUC", "-400.00"), ("ONOPTOUT", "0")])
def test_a_block_that_was_bought_back_stays_so(market, status, paid):
    day.open_day(market)
    day.commit(market, [24])
    day.plan(market, [24], status, before="ADJ")
    next_day(market)
    day.commit(market, [1])
    day.run(market, [1], 10, 20)
    assert day.settled(market, "RUCMWAMT") == paid  # no start, and 40 * (30 - 20)


@pytest.mark.parametrize(("planned", "paid"), [("HRUC16", "-400.00"), ("HRUC17", "-2000.00")])
def test_hours_that_join_the_qse_s_own_evening_earn_no_start_and_are_its_own(market, planned, paid):
    day.open_day(market)
    day.plan(market, [24], "ON", before=planned)
    day.statuses(market, "00:00,OFF", "23:00,ON")
    next_day(market)
    day.commit(market, [2])
    day.plan(market, [1], "ON", before="HRUC01")
    day.run(market, [1], 10, 40)
    day.run(market, [2], 10, 20)
    # It loses $400 under RUC. Planned after the DRUC, its start counts, less the $400 of its own.
    assert day.settled(market, "RUCMWAMT") == paid


@pytest.mark.parametrize(("time", "short"), [("22:45", {}), ("22:44:59", {"CITY": "120.00"})])
def test_an_outage_is_excused_for_two_hours_past_midnight(market, time, short):
    day.open_day(market)
    own = {"resources": "resource,qse,zone,high_mw\nOWN,CITY,Z,200"}
    market.given(**own, forced_outages=f"time,qse,resource,mw\n{time},CITY,OWN,10")
    next_day(market)
    market.given(
        **own,
        operating_plans="hour,qse,resource,status,low_mw,high_mw,before\n"
        "1,CITY,OWN,ON,0,120,DRUC\n1,CITY,OWN,ON,0,110,ADJ",
        trades="hour,qse,kind,side,mw\n1,COOP,energy,purchase,40",
    )
    day.commit(market, [1])
    day.statuses(market, "00:00,OFF", "00:01,ONRUC")
    day.run(market, [1], 10, 20)
    market.settle()
    assert market.amounts("RUCCSAMT") == short  # 10 MW at twice 2,400 / 100, in the last interval
