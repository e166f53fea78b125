"""A battery's page, on a day that is small enough to work out from the rules."""

import pytest

from tests.support import rtc
from tests.support.console import two_batteries, visit

HOME = f"/console/{rtc.DAY}"
SECOND_RUN = "00:15:20 to 00:20:20"


@pytest.fixture(autouse=True)
def day(market):
    two_batteries(market)


def test_its_revenue_by_source_leads_to_its_lines(api):
    # Day-ahead, 8 x 20 and 15 x 3. In real time, (12 - 8) / 4 x 30 for energy. REGUP earns
    # 9200 / 900 MW x 8.5659 / 4 = 21.89, and the 15 MW are bought back at 14.76 / 4.
    page = visit(api, "QA", f"{HOME}/resource", name="ESR_A")
    for words in (
        "Storage, QSE QA, at A_RN",
        "Revenue $201.54 earned is positive; an estimate",
        "Day-ahead energy $160.00 1 line Day-ahead services $45.00 1 line",
        "Real-time energy $30.00 1 line; an estimate Real-time services -$33.46 1 line ",
    ):
        assert words in page.text
    lines = visit(api, "QA", next(each for each in page.links if "real_time_energy" in each))
    assert lines.rows[1][:5] == ["HE01.2", "RTEIAMT", "30.00", "Estimate", "-30.00"]
    assert "RTEIAMT" in visit(api, "QA", next(e for e in lines.links if "/line?" in e)).text
    listed = visit(api, "QA", f"{HOME}/resources").rows
    assert ["ESR_A", "201.54", "Estimate", "160.00", "45.00", "30.00", "-33.46", "QA"] in listed


def test_its_charts(api):
    page = visit(api, "QA", f"{HOME}/resource", name="ESR_A")
    position = {name: own[SECOND_RUN] for name, own in page.drawn("Position").items()}
    assert position == {"Day-ahead award": 8, "Base point": 12, "Output": 12}
    assert list(page.drawn("State of charge")["State of charge"].values()) == [50, 49, 48, 47]
    assert list(page.drawn("Real-time awards")["REGUP"].values()) == [10, 10, 20, 0]
    assert page.drawn("Day-ahead awards")["REGUP"]["HE01"] == 15
    assert page.drawn("Energy prices")["Real-time"] == {"HE01.2": 30}
    assert page.drawn("Real-time service prices") == {"REGUP": {"HE01.2": 14.76}}


def test_the_days_other_pages_show_real_time(api):
    prices = visit(api, "public", HOME)
    assert prices.drawn("Day-ahead energy") == {"A_RN": {"HE01": 20}, "B_RN": {"HE01": 21}}
    assert prices.drawn("Real-time energy") == {"A_RN": {"HE01.2": 30}, "B_RN": {"HE01.2": 31}}
    assert "Congestion" not in prices.text
    for who, mw in (("auditor", 12 - 7), ("QA", 12), ("QB", -7)):
        assert visit(api, who, f"{HOME}/deployment").drawn("Energy")["Output"][SECOND_RUN] == mw
    assert visit(api, "public", f"{HOME}/deployment").charts == {}


@pytest.mark.parametrize("who", ["public", "QA"])
def test_anothers_resource_looks_like_one_that_does_not_exist(api, who):
    assert "83.125" in visit(api, "QB", f"{HOME}/resource", name="ESR_B").html
    assert "ESR_B" not in visit(api, who, f"{HOME}/resources").html
    for more in ({}, {"source": "day_ahead_energy"}, {"csv": "Revenue by charge"}):
        real, unreal = (api.get(who, f"{HOME}/resource", name=n, **more) for n in ("ESR_B", "X"))
        assert (real.status_code, real.text) == (404, unreal.text)


def test_an_operator_sees_awards_but_no_revenue_and_no_runs(api):
    page = visit(api, "operator", f"{HOME}/resource", name="ESR_A")
    assert "Day-ahead awards" in page.charts
    assert not {"Position", "State of charge", "Real-time awards"} & page.charts.keys()
    assert "160.00" not in page.html
    lines = visit(api, "operator", f"{HOME}/resource", name="ESR_A", source="day_ahead_energy")
    assert lines.rows == []
