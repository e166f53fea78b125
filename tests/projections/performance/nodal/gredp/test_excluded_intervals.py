"""8.1.1.4.1(6) and (11). From 23:30, G makes 50 MW against a base point of 100."""

import pytest

from tests.support.nodal_performance import base_points, nodal, outcomes, telemeter

FAILED = "failed"


@pytest.fixture
def market(market):
    base_points(nodal(market), "23:30", G=100)
    return market


@pytest.mark.parametrize(("hz", "outcome"), [(59.949, "frequency-event"), (59.95, FAILED)])
def test_anyones_outage_excuses_twenty_minutes_if_the_frequency_strays(market, hz, outcome):
    market.given(forced_outages="time,qse,resource,mw\n23:35,OTHER,X,900")
    telemeter(market, 30, hz=[60, hz, 60, 60, 60, 60], G={"mw": 50, "hsl": 100})
    assert outcomes(market, "G") == [FAILED, *[outcome] * 4, FAILED]


def test_an_emergency_base_point_excuses_its_own_qse(market):
    rows = "23:36,Q,H,10,emergency\n23:46,OTHER,X,10,emergency"
    market.given(base_points="time,qse,resource,mw,kind\n" + rows)
    telemeter(market, 30, G={"mw": 50})
    assert outcomes(market, "G") == [FAILED, "emergency-base-point", *[FAILED] * 4]


def test_testing_starting_and_a_base_point_under_the_lsl_are_excused(market):
    statuses = ["ONTEST", "STARTUP", "ON", "ON", "SHUTDOWN", "OFF"]
    telemeter(market, 30, G={"mw": 50, "status": statuses, "lsl": [0, 0, 101, 100, 0, 0]})
    assert outcomes(market, "G") == ["testing", "starting", "below-lsl", FAILED]


def test_a_capacity_test_is_excused_while_its_base_point_holds(market):
    market.given(base_points="time,qse,resource,mw,kind\n23:37,Q,G,100,test\n23:45,Q,G,100,")
    telemeter(market, 30, G={"mw": 50})
    assert outcomes(market, "G") == [FAILED, "testing", "testing", *[FAILED] * 3]


def test_what_is_documented_or_declared_is_excused_until_it_is_withdrawn(market):
    header = "time,until_time,qse,resource,cause\n"
    market.given(
        resource_exclusions=header + "23:35,23:40,Q,G,ramp-sharing\n23:51,,Q,G,forced-derate",
        excluded_periods="time,until_time\n23:40,23:45",
    )
    telemeter(market, 30, G={"mw": 50})
    assert outcomes(market, "G") == [FAILED, "ramp-sharing", "abnormal", FAILED, "derate", "derate"]
    market.given(resource_exclusions=header + "23:51,,Q,G,withdrawn")
    assert outcomes(market, "G")[3:] == [FAILED] * 3
