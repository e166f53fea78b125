"""DSR portfolios (8.1.1.4.1(3)) and controllable loads (8.1.1.4.1(4), (9))."""

import pytest

from tests.support.nodal_performance import (
    base_points,
    intervals,
    nodal,
    outcomes,
    scores,
    telemeter,
)

PORTFOLIO = "DSR portfolio"
DEPLOYMENTS = "time,qse,resource,service,responsibility_mw,schedule_mw,dsr_load\n"


def test_a_portfolio_is_measured_against_its_load(market):
    nodal(market).given(
        output_schedules="hour,qse,resource,mw\n24,Q,D1,100\n24,Q,D2,90",
        trades="""
            hour,qse,kind,side,mw
            24,Q,intra-qse,purchase,30
            24,Q,intra-qse,sale,12
            24,Q,energy,sale,500""",
        load_deployments=DEPLOYMENTS + "23:00,Q,L,RRS,10,4,Y\n23:00,Q,M,NSRS,50,0,N",
    )
    base_points(market, "23:50", D1=110, D2=90)
    first = {"mw": [120, 140], "status": "ONDSRREG", "regulation": 5, "hsl": 148.2}
    second = {"mw": 98, "status": "ONDSR", "hsl": 148.2}
    telemeter(market, 10, hz=59.864, dsr_load=195, D1=first, D2=second)
    # 218 - DBPOS 10 + 30 - 12 - ARRD 6 - AEPFR 10 = 210, against 195 + 5. Then 20 MW more.
    assert intervals(market, PORTFOLIO, "error_mw", "error_percent", "outcome") == [
        ("10.000", "5.000", "passed"),
        ("30.000", "15.000", "failed"),
    ]
    assert scores(market, "gredp") == [(PORTFOLIO, "50.000", "N")]


@pytest.mark.parametrize(
    ("off", "time", "requested", "first", "excused"),
    [
        (("nprr256",), "20:21", False, "20:20", 2),
        (("nprr256",), "20:21", True, "20:20", 20),  # to 22:00, as 21:00 was closed at 20:00
        ((), "20:21", False, "20:20", 20),
        ((), "20:50", False, "20:50", 26),  # ten minutes from the hour, so to 23:00
    ],
)
def test_nprr256_excuses_an_outage_until_the_qse_can_adjust(
    market, off, time, requested, first, excused
):
    nodal(market, off=off).given(forced_outages=f"time,qse,resource,mw\n{time},Q,D,100")
    if requested:
        market.given(resource_exclusions=f"time,qse,resource,cause\n{time},Q,D,dsr-outage")
    telemeter(market, 240, dsr_load=100, D={"mw": 100, "status": "ONDSR"})
    market.settle()
    times = market.report("gredp", "time", outcome="dsr-outage")
    assert (times[0], len(times)) == ((first,), excused)


def test_a_load_is_expected_to_give_up_what_was_deployed(market):
    nodal(market).given(
        load_deployments=DEPLOYMENTS + "22:00,Q,L,RRS,30,10,N\n22:00,Q,L,NSRS,15,0,N"
    )
    load = {"mw": [153, 166], "scheduled": 200, "regulation": 5, "hsl": 296.4, "status": "ONRGL"}
    telemeter(market, 10, hz=59.864, L=load)
    # (153 + AEPFR 10) against 200 - 15 - 20 - 5 = 160. Then 13 MW more.
    assert intervals(market, "L", "error_mw", "error_percent", "outcome") == [
        ("3.000", "1.875", "passed"),
        ("16.000", "10.000", "failed"),
    ]


def test_a_load_needs_85_percent_and_may_fail_three_times_in_an_alert(market):
    nodal(market).given(emergencies="time\n23:00")
    loads = {
        name: {"mw": [50] * (20 - n) + [58] * n, "scheduled": 50, "status": "ONRRCLR"}
        for name, n in {"A": 3, "B": 4}.items()
    }
    telemeter(market, 100, **loads)
    assert scores(market, "clredp-month") == [("A", "85.000", "Y"), ("B", "80.000", "N")]
    assert scores(market, "clredp-eea") == [("A", "3.000", "Y"), ("B", "4.000", "N")]


@pytest.mark.parametrize(("service", "excused"), [("RRS", 3), ("NSRS", 7)])
def test_a_load_is_excused_after_a_deployment_and_after_its_recall(market, service, excused):
    # The intervals that begin 0, 5 and 10 minutes after; for Non-Spin, up to 30.
    rows = f"22:40,Q,L,{service},20,0,N\n23:20,Q,L,{service},20,20,N"
    nodal(market).given(load_deployments=DEPLOYMENTS + rows)
    telemeter(market, 80, L={"mw": [30, 50], "scheduled": 50, "status": "ONRRCLR"})
    each = ["reserve-deployment"] * excused + ["passed"] * (8 - excused)
    assert outcomes(market, "L") == each * 2
