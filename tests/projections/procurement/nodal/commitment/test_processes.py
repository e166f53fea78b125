"""What the Day-Ahead and Hourly RUC commit. Every cost is worked out beside its test."""

import pytest

from opday_events import cutoffs
from opday_events.market_time import Period
from tests.support.commitment import (
    DAY,
    committed,
    forecast,
    nodal,
    offers,
    plans,
    process,
    table,
)

BASE = "QA,BASE,ON,100,500"
STEAM, TURBINE = "QB,STEAM,OFF,50,200", "QB,TURBINE,OFF,20,100"
OFFERS = offers(("STEAM", 3000, 30), ("TURBINE", 500, 150))
PARAMETERS = "resource,settlement_point,"


def run(market, hours, *units, **tables):
    nodal(market).given(
        **{"operating_plans": plans(hours, *units), "three_part_offers": OFFERS} | tables
    )
    market.settle()


def test_nothing_is_solved_when_the_plans_cover_the_load(market):
    run(market, [16, 17], BASE, STEAM, load_forecast=forecast(16, 500, 450))
    assert committed(market) == []
    assert market.report("ruc-processes", "process", "finding") == [
        ("DRUC", "sufficient"),
        ("HRUC16", "unchanged"),
        ("HRUC17", "unchanged"),
    ]


@pytest.mark.parametrize(
    ("hours", "unit", "cost"),
    [
        ([17], "TURBINE", "3500.00"),  # 500 + 20 * 150, against 3000 + 50 * 30 = 4500
        ([17, 18], "STEAM", "6000.00"),  # 3000 + 2 * 1500, against 500 + 2 * 3000 = 6500
    ],
)
def test_a_dear_start_pays_off_over_a_longer_need(market, hours, unit, cost):
    run(market, hours, BASE, STEAM, TURBINE, load_forecast=forecast(17, *[560] * len(hours)))
    assert committed(market, "process", "purpose") == [
        (str(h), unit, "DRUC", "capacity") for h in hours
    ]
    assert process(market, "DRUC", "cost") == (cost,)


def test_energy_above_lsl_costs_a_thousandth_of_the_mitigated_offer_cap(market):
    run(market, [17], BASE, TURBINE, load_forecast=forecast(17, 560), fuel_prices="price\n4")
    # 3500, and 560 - 100 - 20 = 440 MWh at 0.001 * 14.5 * 4 = $0.058: 25.52.
    assert process(market, "DRUC", "cost", "missing") == ("3525.52", "")


@pytest.mark.parametrize(("offered_start", "unit"), [(2600, "TURBINE"), (2800, "STEAM")])
def test_a_unit_with_no_offer_costs_half_as_much_again_as_its_approved_costs(
    market, offered_start, unit
):
    # STEAM: 1.5 * (2000 + 50 * 36) = 5700. TURBINE: 2600 + 3000 = 5600, or 2800 + 3000 = 5800.
    run(
        market,
        [17],
        BASE,
        STEAM,
        TURBINE,
        load_forecast=forecast(17, 560),
        three_part_offers=offers(("TURBINE", offered_start, 150)),
        verifiable_costs="resource,hot_start,intermediate_start,cold_start,minimum_energy\nSTEAM,1000,1500,2000,36",
    )
    assert committed(market) == [("17", unit)]


def test_with_no_approved_costs_the_generic_ones_are_used(market):
    run(
        market,
        [17],
        BASE,
        "QB,OLD,OFF,50,200",
        load_forecast=forecast(17, 560),
        fuel_prices="price\n4",
        resource_parameters=f"{PARAMETERS}category\nOLD,OLD_RN,reheat-steam",
    )
    # 1.5 * (3000 + 50 * 14.5 * 4) = 8850, and 410 MWh at $0.058: 23.78.
    assert process(market, "DRUC", "cost") == ("8873.78",)


def test_a_unit_that_cannot_be_priced_is_named_and_the_shortfall_shown(market):
    run(
        market,
        [17],
        BASE,
        "QB,OLD,OFF,50,200",
        "QB,STEAM,EMR,50,200",
        load_forecast=forecast(17, 560),
    )
    unresolved, missing = process(market, "DRUC", "unresolved", "missing")
    assert (committed(market), unresolved) == ([], "HE17 shortfall 60.000 MW")
    assert "generic costs for OLD" in missing


def test_an_hour_with_no_forecast_is_not_taken_to_have_no_load(market):
    run(market, [17], BASE, STEAM)
    assert process(market, "DRUC", "missing") == ("the load forecast for HE17",)


def test_a_shortfall_that_cannot_be_avoided_does_not_excuse_a_needless_commitment(market):
    run(market, [16, 17, 18], BASE, STEAM, TURBINE, load_forecast=forecast(16, 400, 5000, 400))
    assert committed(market) == [("17", "STEAM"), ("17", "TURBINE")]


def test_a_unit_stays_on_for_its_minimum_up_time(market):
    run(
        market,
        range(16, 21),
        BASE,
        STEAM,
        load_forecast=forecast(16, 560, 400, 400, 400, 400),
        resource_parameters=f"{PARAMETERS}min_up_hours\nSTEAM,N,3",
    )
    assert committed(market, "start") == [
        ("16", "STEAM", "cold"),
        ("17", "STEAM", ""),
        ("18", "STEAM", ""),
    ]


@pytest.mark.parametrize(("rest", "hours"), [(2, ["16", "19"]), (3, ["16", "17", "18", "19"])])
def test_a_unit_is_kept_on_through_a_lull_shorter_than_its_minimum_down_time(market, rest, hours):
    run(
        market,
        range(16, 20),
        BASE,
        TURBINE,
        load_forecast=forecast(16, 560, 400, 400, 560),
        resource_parameters=f"{PARAMETERS}min_down_hours\nTURBINE,N,{rest}",
    )
    assert [hour for hour, _ in committed(market)] == hours


def test_a_unit_that_stopped_before_midnight_must_finish_its_rest_and_then_starts_hot(market):
    run(
        market,
        [1, 2],
        BASE,
        STEAM,
        load_forecast=forecast(1, 560, 560),
        resource_parameters=f"{PARAMETERS}min_down_hours\nSTEAM,N,3",
        initial_conditions="resource,on_line,held_hours\nSTEAM,N,2",
    )
    assert committed(market, "start") == [("2", "STEAM", "hot")]


def test_a_ramp_that_the_planned_units_cannot_follow_needs_a_commitment(market):
    # BASE rises 2 * 60 = 120 MW an hour, from 200 to 320, and the load rises to 400.
    run(
        market,
        [16, 17],
        BASE,
        TURBINE,
        load_forecast=forecast(16, 200, 400),
        resource_parameters=f"{PARAMETERS}ramp_up\nBASE,N,2",
    )
    assert committed(market) == [("17", "TURBINE")]


def test_capacity_held_for_services_cannot_serve_load(market):
    header = "qse,resource,status,low_mw,high_mw,rrs_mw"
    held = plans([17], f"{BASE},80", f"{TURBINE},0", header=header)
    run(market, [17], operating_plans=held, load_forecast=forecast(17, 450))
    assert committed(market) == [("17", "TURBINE")]


@pytest.mark.parametrize(("side", "expected"), [("purchase", []), ("sale", [("17", "TURBINE")])])
def test_dc_tie_schedules_are_part_of_the_load(market, side, expected):
    tie = f"hour,qse,kind,side,mw,settlement_point\n17,QA,dc-tie,{side},40,EAST"
    run(market, [17], BASE, TURBINE, load_forecast=forecast(17, 520), trades=tie)
    assert committed(market) == expected


def test_an_hourly_process_acts_on_a_new_forecast_with_the_units_that_have_time_to_start(market):
    # HRUC16 runs at 14:00, two hours before HE17 starts. STEAM is cheaper, and needs three.
    run(
        market,
        [17, 18],
        BASE,
        STEAM,
        TURBINE,
        load_forecast=forecast(17, 450, 450),
        forecast_updates="hour,zone,mw,before\n17,NORTH,560,HRUC16\n18,NORTH,560,HRUC16",
        resource_parameters=f"{PARAMETERS}start_minutes\nSTEAM,N,180",
    )
    assert committed(market, "process") == [
        ("17", "TURBINE", "HRUC16"),
        ("18", "TURBINE", "HRUC16"),
    ]


def test_a_trip_is_unknown_to_the_processes_before_it(market):
    run(
        market,
        [15, 16, 17],
        BASE,
        "QA,SMALL,ON,10,80",
        TURBINE,
        load_forecast=forecast(15, 400, 400, 560),
        forced_outages="time,qse,resource,mw\n13:30:00,QA,SMALL,80",
    )
    assert committed(market, "process") == [("17", "TURBINE", "HRUC16")]


def test_an_hourly_process_starts_from_the_status_now_telemetered(market):
    # STEAM planned to be off all day, but is running at 15:00, so it needs no start.
    run(
        market,
        [17],
        BASE,
        STEAM,
        TURBINE,
        load_forecast=forecast(17, 450),
        forecast_updates="hour,zone,mw,before\n17,NORTH,560,HRUC17",
        resource_statuses="time,qse,resource,status\n14:00:00,QB,STEAM,ON",
    )
    assert committed(market, "start") == [("17", "STEAM", "")]
    assert process(market, "HRUC17", "cost") == ("1500.00",)


def test_a_running_train_offers_only_the_step_to_its_larger_configuration(market):
    run(
        market,
        [17],
        BASE,
        "QB,ONE,ON,100,250",
        "QB,TWO,OFF,180,500",
        load_forecast=forecast(17, 1100),
        three_part_offers=offers(("ONE", 4000, 30), ("TWO", 7000, 30)),
        resource_parameters=f"{PARAMETERS}train\nONE,N,CC\nTWO,N,CC",
    )
    assert committed(market, "high_mw") == [("17", "TWO", "500.000")]
    # (7000 - 4000) + (180 - 100) * 30, and 500 + 500 of the 1100 MW.
    assert process(market, "DRUC", "cost", "unresolved") == ("5400.00", "HE17 shortfall 100.000 MW")


def test_the_repeated_hour_has_a_process_of_its_own(market):
    nodal(market).day = DAY.replace(month=11, day=4)
    rows = (f"2,{flag},{unit}" for flag in "NY" for unit in (BASE, TURBINE))
    market.given(
        operating_plans=table("hour,repeated,qse,resource,status,low_mw,high_mw", *rows),
        three_part_offers=OFFERS,
        forecast_updates="hour,repeated,zone,mw,before\n2,Y,NORTH,560,HRUC02R",
    )
    market.settle()
    assert committed(market, "repeated", "process") == [("2", "TURBINE", "Y", "HRUC02R")]


@pytest.mark.parametrize(
    ("row", "rule"),
    [
        ("QA,X,ON,90,80,0,DRUC", "limits-crossed"),
        ("QA,X,ON,10,80,90,DRUC", "services-exceed-limits"),
        ("QA,X,OFFQS,10,80,0,DRUC", "not-quick-start"),
        ("QA,X,ON,10,80,0,HRUC18", "after-adjustment"),
        ("QB,X,ON,10,80,0,ADJ", "not-its-resource"),
        ("QA,Y,ON,10,80,0,DRUC", "no-such-resource"),
    ],
)
def test_a_plan_that_breaks_a_rule_is_rejected(market, row, rule):
    sent = plans([17], row, header="qse,resource,status,low_mw,high_mw,rrs_mw,before")
    nodal(market).given(operating_plans=sent, resources="resource,qse,zone,high_mw\nX,QA,NORTH,80")
    market.settle()
    assert market.report("rejections", "rule") == [(rule,)]


def test_a_plan_for_a_process_that_has_run_is_late(market):
    nodal(market).given(operating_plans=plans([17], BASE))
    market.reach(cutoffs.commitment(DAY, Period(3)))
    market.given(operating_plans=plans([17], STEAM))
    market.settle()
    assert market.report("rejections", "rule") == [("late",)]
