"""What RUC, quick starts and their settlement take over from the day before."""

from datetime import timedelta

import pytest

from opday_events import cutoffs
from opday_events.market_time import Period
from opday_events.nodal.midnight import EarlierConditions, MidnightCondition
from tests.support import nodal_settlement as settlement
from tests.support.commitment import DAY, committed, forecast, nodal, offers, plans, table

BASE, STEAM = "QA,BASE,ON,100,500", "QB,STEAM,OFF,50,200"
RUNNING = "QB,STEAM,ON,50,200"
STATUSES = "time,qse,resource,status"


def next_day(market):
    market.settle()
    market.day += timedelta(days=1)
    return market


def evening(market, parameter, value, *rows, **tables):
    nodal(market).given(
        resource_parameters=f"resource,settlement_point,{parameter}\nSTEAM,N,{value}",
        operating_plans=table("hour,qse,resource,status,low_mw,high_mw", *rows),
        three_part_offers=offers(("STEAM", 3000, 30)),
        **tables,
    )


def morning(market, *load, units=(BASE, STEAM), **tables):
    market.given(
        operating_plans=plans(range(1, len(load) + 1), *units),
        load_forecast=forecast(1, *load),
        three_part_offers=offers(("STEAM", 3000, 30), ("TURBINE", 500, 150)),
        **tables,
    )
    market.settle()


@pytest.mark.parametrize(
    ("last_two", "tables"),
    [
        (STEAM, {}),
        (RUNNING, {"resource_statuses": f"{STATUSES}\n21:00,QB,STEAM,ON\n22:00,QB,STEAM,OFF"}),
        (RUNNING, {"forced_outages": "time,qse,resource,mw\n22:00,QB,STEAM,90"}),
    ],
    ids=["plan", "telemetry", "trip"],
)
def test_a_unit_that_stopped_at_22_finishes_its_three_hours_rest_at_1(market, last_two, tables):
    rows = f"22,{RUNNING}", f"23,{last_two}", f"24,{last_two}"
    evening(market, "min_down_hours", 3, *rows, **tables)
    morning(next_day(market), 560, 560)
    assert committed(market, "start") == [("2", "STEAM", "hot")]


def test_a_stated_condition_overrides_the_day_before(market):
    evening(market, "min_down_hours", 3, f"22,{RUNNING}", f"23,{STEAM}", f"24,{STEAM}")
    morning(next_day(market), 560, initial_conditions="resource,on_line,held_hours\nSTEAM,N,9")
    assert committed(market, "start") == [("1", "STEAM", "intermediate")]


def test_a_unit_that_was_running_needs_no_start(market):
    evening(market, "min_down_hours", 3, f"24,{RUNNING}")
    morning(next_day(market), 560)
    assert committed(market, "start") == [("1", "STEAM", "")]


def test_a_rest_adds_up_over_several_days(market):
    evening(market, "cold_after_hours", 26, f"23,{RUNNING}", f"24,{STEAM}")
    next_day(market).given(operating_plans=plans([24], STEAM))
    morning(next_day(market), 400, 560)
    assert market.expect(EarlierConditions).conditions == (
        MidnightCondition(resource="STEAM", on_line=False, held_hours=25),
    )
    assert committed(market, "start") == [("2", "STEAM", "cold")]  # 1 + 24 + 1 hours


def test_a_unit_ramps_from_its_last_base_point(market):
    # STEAM goes from 60 MW to 60 + 0.5 * 60 = 90, and 500 + 90 is short of the 620 MW.
    point = "time,qse,resource,mw\n23:55,QB,STEAM,60"
    evening(market, "ramp_up", 0.5, f"24,{RUNNING}", base_points=point)
    morning(next_day(market), 620, units=(BASE, RUNNING, "QB,TURBINE,OFF,20,100"))
    assert committed(market) == [("1", "TURBINE")]


def test_a_unit_that_ruc_started_is_kept_on_for_the_rest_of_its_minimum_up_time(market):
    rows = (f"{hour},{unit}" for hour in (23, 24) for unit in (BASE, STEAM))
    evening(market, "min_up_hours", 4, *rows, load_forecast=forecast(23, 560, 400))
    morning(next_day(market), 400, 400, 400)
    assert committed(market, "purpose", "start") == [
        (hour, "STEAM", "minimum-run", "") for hour in ("1", "2")
    ]


def test_while_the_day_before_is_under_way_its_plans_say_how_it_will_end(market):
    rows = f"21,{RUNNING}", f"22,{RUNNING}", f"23,{STEAM}", f"24,{STEAM}"
    evening(market, "min_down_hours", 3, *rows, resource_statuses=f"{STATUSES}\n09:00,QB,STEAM,ON")
    market.reach(cutoffs.commitment(DAY, Period(21)))
    market.day += timedelta(days=1)
    morning(market, 560, 560)
    assert committed(market, "start") == [("2", "STEAM", "hot")]


def test_an_instruction_that_crosses_midnight_is_paid_one_start(market):
    settlement.open_day(market)
    settlement.commit(market, [24])
    settlement.statuses(market, "00:00,OFF", "23:00,ONRUC")
    settlement.run(market, [24], 10, 20)
    assert settlement.settled(market, "RUCMWAMT") == "-2400.00"  # 2,000 + 40 * (30 - 20)
    settlement.commit(next_day(market), [1])
    settlement.run(market, [1], 10, 20)
    assert settlement.settled(market, "RUCMWAMT") == "-400.00"


def test_the_six_hours_before_a_start_reach_into_the_day_before(market):
    # Its breaker was open from 21:00 to 23:50, which makes the start for 01:00 eligible.
    settlement.open_day(market)
    settlement.statuses(market, "00:00,ON", "21:00,OFF", "23:50,STARTUP")
    settlement.commit(next_day(market), [2])
    settlement.run(market, [2], 10, 20)
    assert settlement.settled(market, "RUCMWAMT") == "-2400.00"


def quick_start(market, *statuses, points, on=(), **tables):
    settlement.open_day(market, on=on, quick_start="Y")
    settlement.statuses(market, "00:00,OFFQS", *statuses)
    settlement.dispatch(market, *points)
    market.given(**tables)


def test_a_quick_start_run_goes_on_past_midnight_with_no_second_start(market):
    quick_start(market, "23:35,ON", points=["23:30,40"])
    settlement.plan(next_day(market), [1, 2], "OFFQS")
    settlement.dispatch(market, "00:00,40")
    settlement.statuses(market, "01:10,SHUTDOWN")
    settlement.run(market, [1, 2], 10, 20)
    assert settlement.settled(market, "RUCMWAMT") == "-800.00"  # 80 MWh * (30 - 20)
    assert committed(market, "start") == [("1", "G1", ""), ("2", "G1", "")]


def test_its_two_intervals_of_emergency_energy_may_lie_either_side_of_midnight(market):
    quick_start(market, "23:52,ON", points=["23:50,40"], on=["quick-start-emergency-energy"])
    next_day(market).given(fuel_prices="price\n4")
    settlement.dispatch(market, "00:00,40")
    settlement.run(market, [1], 10, 20)
    assert settlement.settled(market, "EMREAMT") == "-380.00"  # 10 MWh * (14.5 * 4 - 20)


def test_its_wait_between_checks_goes_on_too(market):
    checks = "time,qse,resource\n"
    quick_start(market, "22:35,ON", points=["22:30,40"], shutdown_checks=f"{checks}23:00,GEN,G1")
    next_day(market).given(shutdown_checks=f"{checks}00:59:59,GEN,G1\n01:00,GEN,G1")
    market.settle()
    assert market.report("rejections", "rule") == [("too-soon",)]


def test_a_quick_start_that_ran_in_the_evening_starts_hot(market):
    quick_start(market, "20:05,ON", "22:00,OFFQS", points=["20:00,40"])
    settlement.plan(next_day(market), range(1, 9), "OFFQS")
    settlement.statuses(market, "00:00,OFFQS", "05:05,ON", "05:30,SHUTDOWN")
    settlement.dispatch(market, "05:00,40")
    market.settle()
    assert committed(market, "start") == [("6", "G1", "hot")]  # 7 hours off, and 8 are allowed
