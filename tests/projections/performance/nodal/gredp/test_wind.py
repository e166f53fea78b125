"""Intermittent resources and wind groups (8.1.1.4.1(8)). Z is 10%."""

import pytest

from tests.support.nodal_performance import intervals, nodal, outcomes, scores, telemeter


def wind(market, time, group="", **points):
    """Register wind resources, each with a base point and the HSL that SCED used for it."""
    units = (f"{name},N,wind,{group}" for name in points)
    rows = (f"{time},Q,{name},{mw},{hsl}" for name, (mw, hsl) in points.items())
    market.given(
        resource_parameters="\n".join(["resource,settlement_point,category,wind_group", *units]),
        base_points="\n".join(["time,qse,resource,mw,high_mw", *rows]),
    )


def test_the_published_wind_example_fails(market):
    # Its base point of 50 MW for three minutes and 0 for two is averaged as a step, so the mean,
    # (3 x 50 + 2 x 0) / 5 = 30, is the input. Output is 75 MW for three minutes, and then 0.
    wind(nodal(market), "23:55", W=(30, 75))
    telemeter(market, 5, W={"mw": [75, 75, 75, 0, 0], "hsl": [50, 50, 50, 75, 75]})
    columns = "base_mw", "telemetered_mw", "error_mw", "error_percent", "outcome"
    assert intervals(market, "W", *columns) == [("30.000", "45.000", "15.000", "50.000", "failed")]


def test_only_running_over_while_curtailed_fails(market):
    wind(nodal(market), "23:45", HELD=(50, 52), FREE=(50, 51.9), STOPPED=(0, ""))
    output = {"mw": [54.9, 55, 10]}
    telemeter(market, 15, HELD=output, FREE=output, STOPPED={"mw": [0, 7, 8], "hsl": 60})
    assert outcomes(market, "HELD") == ["passed", "failed", "passed"]
    assert outcomes(market, "FREE") == ["not-curtailed"] * 3
    assert outcomes(market, "STOPPED") == ["passed", "passed", "failed"]  # no percentage: by MW


def test_the_month_needs_95_percent_and_an_alert_allows_three_failures(market):
    wind(nodal(market), "22:20", A=(50, 80), B=(50, 80), C=(50, 80))
    market.given(emergencies="time\n23:00")
    over = {"A": 1, "B": 3, "C": 4}
    telemeter(market, 100, **{k: {"mw": [50] * (20 - n) + [60] * n} for k, n in over.items()})
    assert scores(market, "gredp-irr-month", "value", "passed") == [
        ("95.000", "Y"),
        ("85.000", "N"),
        ("80.000", "N"),
    ]
    assert scores(market, "gredp-irr-eea")[1:] == [("B", "3.000", "Y"), ("C", "4.000", "N")]


@pytest.mark.parametrize(
    ("off", "expected"),
    [((), [("FARM", "100.000", "Y")]), (("nprr425",), [("W1", "0.000", "N")])],
)
def test_nprr425_lets_one_member_make_up_for_another(market, off, expected):
    # W1 is curtailed and 40% over. Together they make 70 + 35 against 50 + 50, which is 5% over.
    wind(nodal(market, off=off), "23:55", "FARM", W1=(50, 80), W2=(50, 50))
    telemeter(market, 5, W1={"mw": 70}, W2={"mw": 35})
    assert scores(market, "gredp-irr") == expected


def test_a_group_is_parted_while_a_member_is_dynamically_scheduled(market):
    wind(nodal(market), "23:50", "FARM", W1=(50, 80), W2=(50, 50))
    telemeter(market, 10, W1={"mw": 70}, W2={"mw": 45, "status": ["ON", "ONDSR"]})
    assert intervals(market, "FARM", "time", "error_percent", "outcome") == [
        ("23:50", "15.000", "failed")
    ]
    assert intervals(market, "W1", "time", "error_percent") == [("23:55", "40.000")]
