"""GREDP of a generator, its criteria and its bands. X is 8% and Y is 8 MW."""

from datetime import date

import pytest

from tests.support.nodal_performance import (
    base_points,
    intervals,
    nodal,
    outcomes,
    scores,
    telemeter,
)

ERRORS = ("error_mw", "error_percent", "outcome")


@pytest.fixture
def market(market):
    return nodal(market)


def test_regulation_and_frequency_response_are_expected_on_top_of_the_ramp(market):
    market.given(base_points="time,qse,resource,mw\n23:50,Q,G,200\n23:55,Q,G,230")
    unit = {"mw": [190, 250], "hsl": 296.4, "regulation": [-5, 10], "status": "ONREG"}
    telemeter(market, 10, hz=[60.086, 59.864], G=unit)
    # AEPFR = -(0.086 - 0.036) / (3 - 0.036) x 296.4 = -5, then -(-0.136 + 0.036) x 100 = 10.
    # (190 + 5) / (200 - 5) is exact. Then ABP = 215, and (250 - 10) / (215 + 10) is 6.667% over.
    assert intervals(market, "G", "time", "base_mw", "response_mw", *ERRORS) == [
        ("23:50", "200.000", "-5.000", "0.000", "0.000", "passed"),
        ("23:55", "215.000", "10.000", "15.000", "6.667", "passed"),
    ]


def test_a_resource_has_its_own_droop_and_dead_band(market):
    market.given(resource_parameters="resource,settlement_point,droop,dead_band_hz\nG,N,0.04,0.017")
    base_points(market, "23:50", G=100)
    telemeter(market, 10, hz=[59.983, 59.883], G={"mw": 100, "hsl": 238.3})
    # Nothing at the edge of the dead band; then 0.1 / (2.4 - 0.017) x 238.3 = 10.
    assert intervals(market, "G", "response_mw") == [("0.000",), ("10.000",)]


def test_an_interval_passes_under_the_greater_of_the_two_tolerances(market):
    base_points(market, "23:50", BIG=200, SMALL=50, IDLE=0)
    telemeter(market, 10, BIG={"mw": [215.9, 216]}, SMALL={"mw": [42.1, 42]}, IDLE={"mw": [7, 8]})
    assert intervals(market, "BIG", *ERRORS) == [
        ("15.900", "7.950", "passed"),
        ("16.000", "8.000", "failed"),
    ]
    assert outcomes(market, "SMALL") == ["passed", "failed"]
    assert intervals(market, "IDLE", *ERRORS) == [("7.000", "", "passed"), ("8.000", "", "failed")]


def test_the_month_needs_85_percent_and_starts_afresh(market):
    for day, late in ((date(2012, 7, 30), 0), (date(2012, 7, 31), 1), (date(2012, 8, 1), 0)):
        market.day = day
        base_points(market, "23:10", A=100, B=100)
        off_by = {"A": 1 + late, "B": 2}
        telemeter(
            market, 50, **{k: {"mw": [120] * n + [100] * (10 - n)} for k, n in off_by.items()}
        )
        market.settle()
    assert scores(market, "gredp-month") == [("A", "90.000", "Y"), ("B", "80.000", "N")]
    assert market.report("gredp-bands", "intervals", resource="A", state="released") == [("10",)]
    market.day = date(2012, 7, 31)  # A passed 9 + 8 of 20, and B 8 + 8
    assert scores(market, "gredp-month") == [("A", "85.000", "Y"), ("B", "80.000", "N")]
    bands = market.report("gredp-bands", "intervals", "high_mw", resource="A", state="released")
    assert bands == [("20", "15.000")]


def test_the_bands_count_percent_and_megawatts_apart(market):
    base_points(market, "23:35", G=200)
    statuses = ["OFF", "ON", "ON", "ONREG", "ONREG"]
    telemeter(market, 25, G={"mw": [0, 202, 202.5, 205, 211], "regulation": 0, "status": statuses})
    market.settle()
    # 2, 2.5, 5 and 11 MW are 1, 1.25, 2.5 and 5.5%. The last two were while regulating.
    assert [row[3:] for row in market.report("gredp-bands")] == [
        ("released", "4", "80.000", "50.000", "25.000", "25.000", "25.000", "50.000", "25.000"),
        ("regulating", "2", "40.000", "0.000", "50.000", "50.000", "0.000", "50.000", "50.000"),
    ]


def test_each_alert_allows_three_failures_whatever_its_levels(market):
    market.given(emergencies="time,end_time,level\n23:10,23:20,1\n23:20,23:30,2\n23:40,,1")
    base_points(market, "23:10", G=100)
    telemeter(market, 50, G={"mw": [80] * 9 + [100]})
    assert scores(market, "gredp-eea", "time", "value", "passed") == [
        ("23:10:00", "4.000", "N"),
        ("23:40:00", "3.000", "Y"),
    ]


def test_an_alert_keeps_its_failures_over_midnight(market):
    market.given(emergencies="time\n23:50")
    base_points(market, "23:50", G=100)
    telemeter(market, 10, G={"mw": 80})
    assert scores(market, "gredp-eea") == [("G", "2.000", "Y")]
    market.day = date(2012, 8, 2)
    market.given(emergencies="time,end_time\n00:00,00:10")
    base_points(market, "00:00", G=100)
    telemeter(market, 10, start=0, G={"mw": 80})
    assert scores(market, "gredp-eea") == [("G", "4.000", "N")]


@pytest.mark.parametrize(
    ("unit", "hz", "named"),
    [
        ({}, 60, "power"),
        ({"mw": 100}, None, "frequency"),
        ({"mw": 100}, 59.9, "HSL"),
        ({"mw": 100, "status": None}, 60, "status"),
        ({"mw": 100, "status": "ONREG"}, 60, "regulation instruction"),
    ],
)
def test_what_is_missing_is_named_and_neither_passes_nor_fails(market, unit, hz, named):
    base_points(market, "23:50", G=100)
    telemeter(market, 10, hz=hz, G=unit)
    assert scores(market, "gredp", "passed", "counted") == [("", "0")]
    table = "system_scans" if named == "frequency" else "telemetry"
    assert market.report("gaps", "missing", charge="gredp") == [
        (f"G: {named} in 2 of the five-minute intervals ({table}.csv)",)
    ]


def test_a_base_point_is_missing_until_the_first_comes(market):
    base_points(market, "23:55", G=100)
    telemeter(market, 10, G={"mw": 100})
    assert outcomes(market, "G") == ["missing", "passed"]


def test_listed_statuses_stand_in_and_an_open_breaker_is_off_line(market):
    market.given(
        resource_statuses="time,qse,resource,status,breaker_closed\n23:50,Q,G,ON,N\n23:55,Q,G,ON,Y"
    )
    base_points(market, "23:50", G=100)
    telemeter(market, 10, G={"mw": [0, 100], "status": None})
    assert intervals(market, "G", "time", "outcome") == [("23:55", "passed")]


def test_a_day_without_telemetry_has_one_unscored_row_for_a_qse_and_no_gaps(market):
    base_points(market, "23:50", A=100, B=100)
    assert scores(market, "gredp", "qse", "passed", "missing") == [
        ("Q", "", "telemetry (telemetry.csv)")
    ]
    assert market.report("gaps", charge="gredp") == []
