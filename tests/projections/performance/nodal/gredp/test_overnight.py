"""What the last minutes of one day mean for the scores of the next."""

from datetime import timedelta

import pytest

from tests.support.nodal_performance import base_points, intervals, nodal, outcomes, telemeter

DEPLOYMENTS = "time,qse,resource,service,responsibility_mw,schedule_mw\n"


def next_day(market, days=1):
    market.settle()
    market.day += timedelta(days=days)
    return market


@pytest.mark.parametrize(
    ("time", "evening", "morning", "days", "excused"),
    [
        ("23:50:00", 59.9, 60, 1, 2),  # to 00:10
        ("23:50:00", 60, 59.9, 1, 0),
        ("23:59:30", 60, 59.9, 1, 4),  # the frequency strays after midnight; to 00:19:30
        ("23:50:00", 59.9, 60, 2, 0),
    ],
)
def test_an_outage_excuses_its_twenty_minutes_across_midnight(
    market, time, evening, morning, days, excused
):
    nodal(market).given(forced_outages=f"time,qse,resource,mw\n{time},OTHER,X,900")
    telemeter(market, 10, hz=evening, G={"mw": 50})
    base_points(next_day(market, days), "00:00", G=100)
    telemeter(market, 25, start=0, hz=morning, G={"mw": 50, "hsl": 100})
    assert outcomes(market, "G")[:5] == ["frequency-event"] * excused + ["failed"] * (5 - excused)


def test_a_dsr_outage_is_excused_until_the_qse_can_adjust_the_next_day(market):
    # At 23:20 the hour from 00:00 is closed, so the first that it can adjust starts at 01:00.
    nodal(market).given(forced_outages="time,qse,resource,mw\n23:20,Q,D,100")
    unit = {"mw": 100, "status": "ONDSR"}
    telemeter(market, 45, dsr_load=100, D=unit)
    telemeter(next_day(market), 65, start=0, dsr_load=100, D=unit)
    assert outcomes(market, "DSR portfolio")[:13] == ["dsr-outage"] * 12 + ["missing"]


def test_a_deployment_its_grace_and_its_recall_all_count_after_midnight(market):
    nodal(market).given(load_deployments=DEPLOYMENTS + "23:55,Q,L,RRS,20,0")
    load = {"mw": 30, "scheduled": 50, "status": "ONRRCLR"}
    telemeter(market, 5, L=load)
    next_day(market).given(load_deployments=DEPLOYMENTS + "00:15,Q,L,RRS,20,20")
    telemeter(market, 35, start=0, L=load)
    # 00:00 and 00:05 begin within ten minutes. At 00:10 it owes 50 - 20, and at 00:30 all 50.
    excused = "reserve-deployment"
    assert outcomes(market, "L")[:7] == [excused, excused, "passed", *[excused] * 3, "failed"]


def test_the_first_base_point_ramps_from_where_the_last_had_got_to(market):
    # From 23:58 the ramp goes from 100 to 160, and is at 124 by midnight. It then goes to 130.
    nodal(market).given(base_points="time,qse,resource,mw\n23:50,Q,G,100\n23:58,Q,G,160")
    base_points(next_day(market), "00:00", G=130)
    telemeter(market, 10, start=0, G={"mw": 130})
    assert intervals(market, "G", "base_mw")[:2] == [("127.000",), ("130.000",)]
