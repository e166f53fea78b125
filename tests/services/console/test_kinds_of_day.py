"""Every page can be drawn for every role, whatever a day has or lacks."""

from datetime import date

import pytest

from opday_services.console.router import PAGES
from opday_services.log.address import open_log
from opday_services.reports.report import reports as catalogue
from tests.support.commands import opday
from tests.support.console import ROLES, an_auction, visit
from tests.support.gateway import gateway_of, in_process
from tests.support.rtc import adders, by_run

TABS = [slug for slug, page in PAGES.items() if page.label]


def every_tab(api, day, qse, tabs=TABS):
    """The text of each as an auditor sees it."""
    pages = {
        (who, tab): visit(api, who, f"/console/{day}/{tab}")
        for who in (*ROLES, qse)
        for tab in tabs
    }
    assert {key: page.status for key, page in pages.items() if page.status != 200} == {}
    return {tab: pages["auditor", tab].text for tab in tabs}


def test_a_log_with_no_days_says_how_to_add_one(api):
    assert "holds no day yet" in visit(api, "public", "/").text


def test_a_day_that_has_not_opened(api, market):
    an_auction(market)
    said = every_tab(api, market.day, "QA")
    assert "Not open yet" in said[""]
    assert "No capacity auction has set a price" in said[""]
    assert "$0" not in said["statement"]
    assert "has not been settled" in said["runs"]
    assert "Scores come with the first settlement run" in said["scorecards"]


def test_a_day_of_published_prices_with_25_hours(api, market):
    market.day = date(2012, 11, 4)
    market.under("nodal-2012")
    points = (f"2,Y,1,POINT_{number},{-number}" for number in range(1, 9))
    market.given(
        capacity_prices="hour,repeated,service,mcpc\n2,N,RRS,4\n2,Y,RRS,9.5",
        settlement_point_prices="\n".join(
            ["hour,repeated,interval,settlement_point,price", *points]
        ),
    )
    market.settle()
    said = every_tab(api, market.day, "QA")
    assert "Highest RRS $9.50 per MW, HE02R" in said[""]
    assert "Highest energy -$1.00" in said[""]
    assert "5 of 8" in said[""]
    assert "Published prices come with no stack" in said["stacks"]
    assert "nothing to compare" in said["runs"]


def test_a_day_of_todays_market_with_only_day_ahead_energy(api, market):
    market.day = date(2026, 1, 5)
    market.under("rtc-2025")
    market.given(
        energy_awards="hour,qse,resource,settlement_point,mw\n7,QA,UNIT,NODE,10",
        day_ahead_prices="hour,settlement_point,price\n7,NODE,21.5",
    )
    market.settle()
    assert "Day-Ahead Energy Payment" in every_tab(api, market.day, "QA")["statement"]
    ((line,),) = market.report("statement", "line")
    assert "-1 * 21.50 * 10.000" in visit(api, "QA", f"/console/{market.day}/line?id={line}").text


def test_an_estimate_is_marked_and_its_line_opens_down_to_the_runs(api, market):
    market.day = date(2026, 1, 5)
    market.under("rtc-2025")
    columns = "qse,resource,technology,settlement_point,base_point_mw,output_mw"
    market.given(
        sced_adders=adders(),
        sced_lmps=by_run("settlement_point,lmp", ("NODE", 10)),
        sced_resources=by_run(columns, ("QA", "GAS", "generator", "NODE", 4, 4)),
    )
    market.settle()
    statement = visit(api, "QA", f"/console/{market.day}/statement").text
    assert "Real-Time Energy Imbalance (estimate)" in statement
    ((line,),) = market.report("statement", "line", qse="QA")
    said = visit(api, "QA", f"/console/{market.day}/line?id={line}").text
    assert "This is an estimate" in said
    assert "the SCED run of 00:25:20" in said


@pytest.mark.slow
@pytest.mark.parametrize(
    ("day", "options", "expected"),
    [
        ("2003-07-15", ("--stage", "congestion"), {"congestion": "Priced in"}),
        ("2012-08-01", ("--rulebook", "nodal-2012"), {"scorecards": "Deployment performance"}),
    ],
)
def test_a_synthetic_day_says_so_to_everyone(tmp_path, day, options, expected):
    address = str(tmp_path / "log.db")
    size = ("--qses", 3, "--resources", 9, "--scan-seconds", 60)
    opday("simulate", "--start", day, *size, *options, "--log", address)
    with open_log(address) as log, in_process(gateway_of(log, tmp_path)) as api:
        said = every_tab(api, day, "Q01", [tab for tab in TABS if tab != "audit"])
        assert "Synthetic data" in visit(api, "public", f"/console/{day}").text
        assert "Synthetic data" in visit(api, "public", "/").text
        reports = visit(api, "auditor", f"/console/{day}/reports").links
        assert {visit(api, "auditor", link).status for link in reports if "name=" in link} == {200}
        left_out = catalogue().keys() - {link.partition("name=")[2] for link in reports}
        assert ("gredp" in left_out) != ("congestion" in left_out)
        for name in left_out:
            assert api.get("auditor", f"/api/days/{day}/reports/{name}").json()["rows"] == [], name
    assert "Lowest frequency" in said["deployment"]
    assert "Highest energy" in said[""]
    for tab, words in expected.items():
        assert words in said[tab]
