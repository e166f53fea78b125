"""ESREDP (8.1.1.4.1(3)). Scores are worked out by hand."""

from datetime import timedelta

from opday_events.regulation import SystemScan
from tests.support.rtc import DAY

MEANS = "time,qse,resource,set_point_mw,output_mw,expected_response_mw"
RUNS = "time,qse,resource,technology,status,high_mw,low_mw\n00:00,QA,ESR,storage,ON,100,-100"


def settle(market, *means, runs=RUNS, facts=(), **tables):
    market.under("rtc-2025")
    rows = (f"00:{5 * place:02},QA,ESR,{each}" for place, each in enumerate(means))
    market.given(*facts, sced_resources=runs, set_points="\n".join([MEANS, *rows]), **tables)
    market.settle()
    return market.report("gredp", "error_mw", "error_percent", "outcome")


def test_storage_passes_under_the_greater_of_the_two_and_the_month_adds_up(market):
    market.day = DAY
    later = "\n00:25,QA,ESR,storage,ONTEST,100,-100\n00:30,QA,ESR,storage,ON,100,-100"
    means = "200,195,0", "-50,-47,0", "0,2.9,0", "50,58,6", "50,50,", "50,90,0", "50,90,0"
    excused = "time,qse,resource,cause\n00:30,QA,ESR,forced-derate"
    assert settle(market, *means, runs=RUNS + later, resource_exclusions=excused) == [
        ("5.000", "2.500", "passed"),
        ("3.000", "6.000", "failed"),
        ("2.900", "", "passed"),  # with no set point it is judged by MW
        ("2.000", "4.000", "passed"),
        ("", "", "missing"),
        ("", "", "testing"),
        ("", "", "derate"),
    ]
    market.day += timedelta(days=1)
    settle(market, *["10,10,0"] * 3)
    assert market.report("performance", "value", "passed", measure="esredp-month") == [
        ("85.714", "Y")
    ]


def test_the_expected_response_follows_from_the_frequency_over_the_whole_range(market):
    market.day = DAY
    scan = SystemScan(day=DAY, second=0, millihertz=(59_816,) * 150, bias=-600)
    # (0.184 - 0.036) / (3 - 0.036) * 200 MW = 9.987 MW
    assert settle(market, "50,60,", facts=[scan]) == [("0.013", "0.026", "passed")]
