"""QA's turbine GT, with an LSL of 30 MW and an HSL of 70, under 3.8.3."""

import pytest

from opday_events import cutoffs
from opday_events.market_time import Period
from tests.support.commitment import DAY, committed, forecast, nodal, offers, plans, table

UNIT = "resource,settlement_point,quick_start\nGT,N,Y"
CURVE = "qse,resource,mw,prices\nQA,GT,30 70,90 95"
STATUS = "time,status,breaker_closed,mw,low_mw"
WAITING, STARTED = "07:00:00,OFFQS,N,0,0", "07:58:00,ON,Y,30,30"


def own(header, *rows):
    return table(f"qse,resource,{header}", *(f"QA,GT,{row}" for row in rows))


def day(market, statuses=(), points=(), plan="OFFQS", off=(), header=STATUS, **tables):
    given = {
        "resource_parameters": UNIT,
        "energy_offer_curves": CURVE,
        "operating_plans": plans(range(8, 14), f"QA,GT,{plan},30,70"),
    }
    given |= {"resource_statuses": own(header, *statuses)} if statuses else {}
    given |= {"base_points": own("time,mw,kind", *points)} if points else {}
    nodal(market, off=off).given(**{name: text for name, text in (given | tables).items() if text})


def notices(market):
    market.settle()
    return market.report("quick-start-notices", "time", "notice")


def test_a_run_is_committed_from_the_hour_of_its_base_point_to_the_hour_of_its_shutdown(market):
    statuses = WAITING, STARTED, "09:02:00,SHUTDOWN,Y,25,0", "09:08:00,OFFQS,N,0,0"
    day(market, statuses, ["07:45:00,0 0 30 50 30,", "09:05:00,0,"])
    assert notices(market) == []
    assert market.report("quick-start-runs", "start", "end", "minutes") == [
        ("07:55:00", "09:02:00", "67")
    ]
    assert committed(market, "process", "purpose", "low_mw", "start") == [
        ("8", "GT", "HRUC08", "quick-start", "30.000", "cold"),
        ("9", "GT", "HRUC09", "quick-start", "30.000", ""),
        ("10", "GT", "HRUC10", "quick-start", "30.000", ""),
    ]


def test_a_second_run_starts_hot(market):
    statuses = WAITING, STARTED, "08:30:00,OFFQS,N,0,0", "11:03:00,ON,Y,30,30", "11:40:00,OUT,N,0,0"
    day(market, statuses, ["07:55:00,30,", "08:25:00,0,", "11:00:00,30,"])
    market.settle()
    assert committed(market, "start") == [("8", "GT", "cold"), ("9", "GT", ""), ("12", "GT", "hot")]


def test_nothing_is_made_of_a_base_point_before_it_is_given(market):
    day(market, [WAITING, STARTED], ["07:55:00,30,"])
    market.reach(cutoffs.adjustment(DAY, Period(9)))  # 07:00
    assert committed(market) == []
    market.reach(cutoffs.adjustment(DAY, Period(10)))
    assert committed(market) == [("8", "GT")]


def test_a_unit_that_its_qse_started_is_not_committed(market):
    day(market, ["07:00:00,ON,Y,30,30"], ["07:55:00,50,"], plan="ON")
    market.settle()
    assert committed(market) == []


def test_before_nprr272_it_waits_with_status_on_and_its_breaker_open(market):
    statuses = "07:00:00,ON,N,0,0", STARTED, "08:20:00,SHUTDOWN,Y,20,0"
    day(market, statuses, ["07:55:00,30,"], plan="ON", off=["nprr272"])
    assert (notices(market), committed(market)) == ([], [("8", "GT"), ("9", "GT")])


def test_ruc_counts_on_a_unit_that_is_standing_by_and_its_qse_gets_the_credit(market):
    units = plans([17], "QA,GT,OFFQS,30,70", "QB,BASE,ON,100,500", "QB,STEAM,OFF,50,200")
    day(
        market,
        operating_plans=units,
        load_forecast=forecast(17, 560),
        three_part_offers=offers(("STEAM", 1, 1)),
    )
    market.settle()
    assert committed(market) == []
    assert market.report(
        "capacity-snapshots", "hasl_mw", qse="QA", snapshot="ADJ", interval="1"
    ) == [("70.000",)]


@pytest.mark.parametrize(
    ("row", "off", "rule"),
    [
        ("OFFQS,30,70,5,0", [], "barred-service"),
        ("OFFQS,30,70,0,0", ["nprr272"], "not-quick-start"),
        ("ON,30,70,0,41", ["nprr272"], "low-limit-not-zero"),
        ("ON,30,70,0,40", ["nprr272"], None),
        ("OFFQS,30,70,0,70", [], None),
    ],
)
def test_its_plan_is_checked(market, row, off, rule):
    header = "qse,resource,status,low_mw,high_mw,rrs_mw,nsrs_mw"
    day(market, off=off, operating_plans=plans([8], f"QA,GT,{row}", header=header))
    market.settle()
    assert market.report("rejections", "rule") == ([(rule,)] if rule else [])


@pytest.mark.parametrize(
    ("status", "rule"),
    [
        ("07:10:00,OFFQS,N,0,30,0,0", "not-at-zero"),
        ("07:10:00,OFFQS,N,0,0,10,0", "barred-service"),
        ("07:10:00,OFFQS,N,0,0,0,10", "non-spin-scheduled"),
        ("07:10:00,OFFQS,Y,0,0,0,0", "breaker-closed"),
        ("07:10:00,ON,N,0,0,0,0", "wrong-status"),
        ("07:58:00,ON,Y,12,30,0,0", "low-limit-above-output"),
        ("07:58:00,ON,Y,35,0,0,0", "low-limit-not-physical"),
        ("07:58:00,ON,Y,40,35,0,0", "low-limit-not-physical"),
        ("07:58:00,ON,Y,30,30,0,10", "non-spin-scheduled"),
    ],
)
def test_its_telemetry_is_checked(market, status, rule):
    header = f"{STATUS},regulation_mw,nsrs_schedule_mw"
    day(market, [f"{WAITING},0,0", status], ["07:55:00,30,"], header=header)
    assert notices(market) == [(status[:8], rule)]


@pytest.mark.parametrize(
    ("schedule", "expected"), [("", ["default-schedule"]), ("hour,qse,resource,mw\n10,QA,GT,0", [])]
)
def test_with_no_curve_and_no_schedule_it_is_held_at_its_output(market, schedule, expected):
    planned = plans([10], "QA,GT,OFFQS,30,70")
    day(
        market,
        [WAITING],
        operating_plans=planned,
        energy_offer_curves="",
        output_schedules=schedule,
    )
    assert [notice for _, notice in notices(market)] == [*expected, "no-offer-curve"]


@pytest.mark.parametrize(("off", "expected"), [(["nprr272"], ["no-offer-curve"]), ([], [])])
def test_before_nprr272_an_hour_of_off_line_non_spin_needs_a_curve_too(market, off, expected):
    day(market, off=off, operating_plans=plans([10], "QA,GT,OFFNS,30,70"), energy_offer_curves="")
    assert [notice for _, notice in notices(market)] == expected


def test_once_it_has_reached_its_lsl_a_dip_under_it_is_no_breach(market):
    day(market, [WAITING, STARTED, "08:10:00,ON,Y,29,30"], ["07:55:00,30,"])
    assert notices(market) == []


def test_a_curve_whose_price_falls_is_rejected(market):
    day(market, energy_offer_curves="qse,resource,mw,prices\nQA,GT,30 70,95 90")
    market.settle()
    assert market.report("rejections", "rule") == [("not-rising",)]


@pytest.mark.parametrize(
    ("opened", "late"), [("10:45:00", []), ("10:45:01", [("10:45:00", "late-stop")])]
)
def test_it_may_ask_to_stop_every_two_hours_and_once_released_has_ten_minutes(market, opened, late):
    statuses = WAITING, STARTED, "10:36:00,SHUTDOWN,Y,20,0", f"{opened},OFFQS,N,0,0"
    points = "07:55:00,30,", "08:35:00,30,", "10:35:00,0,"
    day(market, statuses, points, shutdown_checks=own("time", "08:31:00", "10:30:59", "10:31:00"))
    assert notices(market) == [("08:35:00", "needed"), ("10:35:00", "released"), *late]
    assert market.report("rejections", "rule") == [("too-soon",)]


@pytest.mark.parametrize(
    ("point", "rule"),
    [("0,", "not-running"), ("50,", "above-low-limit"), ("30,override", "overridden")],
)
def test_it_may_ask_only_while_sced_has_it_at_its_lsl(market, point, rule):
    day(market, [WAITING], [f"07:55:00,{point}"], shutdown_checks=own("time", "08:31:00"))
    market.settle()
    assert market.report("rejections", "rule") == [(rule,)]


@pytest.mark.parametrize(("low", "rejected"), [(35, []), (34, [("above-low-limit",)])])
def test_the_lsl_that_counts_for_a_check_is_the_telemetered_one(market, low, rejected):
    statuses = WAITING, f"07:58:00,ON,Y,35,{low}"
    day(market, statuses, ["07:55:00,35,"], shutdown_checks=own("time", "08:31:00"))
    market.settle()
    assert market.report("rejections", "rule") == rejected


def test_only_time_at_its_lsl_counts_towards_the_next_check(market):
    # After 08:31 it spends 30 minutes at 50 MW, so its 120 minutes are up at 11:01.
    points = "07:55:00,30,", "09:00:00,50,", "09:30:00,30,", "11:05:00,30,"
    checks = own("time", "08:31:00", "11:00:59", "11:01:00")
    day(market, [WAITING, STARTED], points, shutdown_checks=checks)
    assert notices(market) == [("09:00:00", "needed"), ("11:05:00", "needed")]
    assert market.report("rejections", "rule") == [("too-soon",)]


def test_a_released_unit_that_runs_on_is_committed_only_until_it_had_to_stop(market):
    points = "07:55:00,30,", "08:35:00,0,"
    statuses = WAITING, STARTED, "08:40:00,ON,Y,10,0"
    day(market, statuses, points, shutdown_checks=own("time", "08:31:00"))
    assert notices(market) == [("08:35:00", "released"), ("08:45:00", "late-stop")]
    assert committed(market) == [("8", "GT"), ("9", "GT")]


def ramp_curves(*rows):
    return table("resource,kind,mw,up,down", *(f"GT,{row}" for row in rows))


@pytest.mark.parametrize(
    ("normal", "expected"),
    [
        (["normal,30 70,10 15,9 9"], []),  # 30 / 10 + 30 / 15 = 5 minutes to the tested 60 MW
        (["normal,30 70,10 14.999,9 9"], ["slow-normal-ramp"]),
        (["normal,30 70,0 99,9 9"], ["slow-normal-ramp"]),
        (["normal,59,99,9"], ["slow-normal-ramp"]),
        ([], ["no-normal-ramp"]),
    ],
)
def test_its_curves_must_reach_its_tested_output_in_five_minutes(market, normal, expected):
    unit = "resource,settlement_point,quick_start,ten_minute_mw\nGT,N,Y,60"
    curves = ramp_curves(*normal, "emergency,70,12,12")
    day(market, [WAITING], resource_parameters=unit, ramp_curves=curves)
    assert notices(market) == [("07:00:00", notice) for notice in expected]


@pytest.mark.parametrize(
    ("registered", "telemetered", "rejected"),
    [
        ("5 7.5", "", []),  # from 30 MW: 15 / 7.5 + 15 / 5 = 5 minutes
        ("5 7.4", "", [("slow-emergency-ramp",)]),
        ("5 7.4", "6", []),
        ("5 7.5", "5.999", [("slow-emergency-ramp",)]),
    ],
)
def test_a_check_needs_ramps_that_reach_zero_in_five_minutes(
    market, registered, telemetered, rejected
):
    day(
        market,
        [WAITING, STARTED],
        ["07:55:00,30,"],
        ramp_curves=ramp_curves(f"emergency,15 70,20 20,{registered}"),
        shutdown_checks=own("time,emergency_ramp_down", f"08:31:00,{telemetered}"),
    )
    market.settle()
    assert market.report("rejections", "rule") == rejected


AT_ZERO = [("0.000", "-249.99"), ("1.000", "4499.99"), ("70.000", "4500.00")]
AT_40 = [("0.000", "-250.00"), ("40.000", "-249.99"), ("41.000", "4499.99"), ("70.000", "4500.00")]


@pytest.mark.parametrize(
    ("schedule", "curves"),
    [
        ("", {"09:00:00": AT_ZERO}),
        (" ".join(["0"] * 9 + ["40"] * 3), {"09:00:00": AT_ZERO, "09:45:00": AT_40}),
        ("70", {"09:00:00": [("0.000", "-250.00"), ("70.000", "-249.99")]}),
    ],
)
def test_its_proxy_curve_jumps_from_the_floor_to_the_cap_at_its_schedule(market, schedule, curves):
    day(
        market,
        [WAITING],
        operating_plans=plans([10], "QA,GT,OFFQS,30,70"),
        energy_offer_curves="",
        output_schedules=schedule and own("hour,mw", f"10,{schedule}"),
    )
    market.settle()
    assert market.report("proxy-offer-curves", "time", "mw", "price") == [
        (time, *point) for time, points in curves.items() for point in points
    ]
