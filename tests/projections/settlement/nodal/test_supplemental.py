"""Supplemental markets and failure to provide (the old 6.7)."""

import csv
from collections import Counter
from datetime import date
from decimal import Decimal

import pytest

from tests.support.commands import opday, rows
from tests.support.explanations import assert_every_line_is_explained
from tests.support.old_logs import case_folders, old_log
from tests.support.shared import shared

SASM = "2012-08-01 02:45:05"


@pytest.fixture
def market(market):
    market.under("nodal-2012")
    return market


def cleared_day_ahead(market, service="REGUP"):
    """ALPHA sells 60 MW at $5. CITY owes 60 - 20 = 40 MW of them, and COOP 20."""
    market.given(
        plan=f"hour,service,mw\n9,{service},80",
        load_shares="qse,share\nCITY,3\nCOOP,1",
        self_arranged=f"hour,qse,service,mw\n9,CITY,{service},20",
        capacity_bids=f"bid,hour,qse,service,price,mw\na,9,ALPHA,{service},5,60",
    )


@pytest.mark.parametrize(
    ("service", "letters"),
    [("REGUP", "RU"), ("REGDN", "RD"), ("RRS", "RR"), ("ECRS", "ECR"), ("NSRS", "NS")],
)
def test_a_defaulter_pays_the_highest_price_and_load_gets_what_is_left(market, service, letters):
    cleared_day_ahead(market, service)
    market.given(
        defaults=f"hour,service,market,qse,mw\n9,{service},AP1,ALPHA,10",
        capacity_bids=f"bid,hour,qse,service,price,mw,market\nb,9,BETA,{service},2,50,AP1",
    )
    market.settle()
    assert market.amounts(f"PC{letters}AMT") == {"ALPHA": "-300.00"}
    assert market.amounts(f"DA{letters}AMT") == {"CITY": "200.00", "COOP": "100.00"}
    assert market.amounts(f"RTPC{letters}AMT") == {"BETA": "-20.00"}  # 10 MW at $2
    assert market.amounts(f"{letters}FQAMT") == {"ALPHA": "50.00"}  # 10 MW at max($5, $2)
    # The net cost is 300 + 20 - 50 = 270: 180 and 90, less what was paid day-ahead.
    assert market.amounts(f"RT{letters}AMT") == {"CITY": "-20.00", "COOP": "-10.00"}
    assert_every_line_is_explained(market.log, market.day)


def test_a_later_plan_changes_the_shares_of_the_whole_cost_but_not_the_day_ahead_charge(market):
    cleared_day_ahead(market)
    market.given(
        plan="hour,service,mw,market\n9,REGUP,40,AP1",
        capacity_bids="bid,hour,qse,service,price,mw,market\nb,9,BETA,REGUP,10,50,AP1",
    )
    market.settle()
    assert market.amounts("DARUAMT") == {"CITY": "200.00", "COOP": "100.00"}
    # 300 + 400 is shared by 40 + 30 and 20 + 10 MW: 490 and 210.
    assert market.amounts("RTRUAMT") == {"CITY": "290.00", "COOP": "110.00"}


def test_a_default_that_nobody_replaces_is_charged_at_the_day_ahead_price(market):
    cleared_day_ahead(market)
    market.given(defaults="hour,service,market,qse,mw\n9,REGUP,AP1,ALPHA,2")
    market.settle()
    assert market.amounts("RUFQAMT") == {"ALPHA": "10.00"}
    # 290 is shared 193.33 and 96.67.
    assert market.amounts("RTRUAMT") == {"CITY": "-6.67", "COOP": "-3.33"}


def test_published_awards_wait_for_their_price_and_a_correction_takes_one_more_run(market):
    cleared_day_ahead(market)
    market.given(
        published_awards="hour,qse,resource,regup_mw\n9,ALPHA,UNIT,60",
        capacity_prices="hour,service,mcpc\n9,REGUP,5",
        supplemental_awards=f"hour,service,market,resource,mw\n9,REGUP,{SASM},UNIT,6",
        failures_to_provide="hour,service,qse,mw\n9,REGUP,CITY,3",
    )
    market.settle()
    gaps = dict(market.report("gaps", "charge", "missing"))
    assert gaps.keys() == {"RTPCRUAMT", "RUFQAMT", "RTRUAMT"}
    assert all("supplemental_prices.csv, from ERCOT's NP3-990-EX" in each for each in gaps.values())
    assert market.amounts("DARUAMT") == {"CITY": "200.00", "COOP": "100.00"}
    for mcpc in (8, 12):
        market.given(supplemental_prices=f"hour,service,market,mcpc\n9,REGUP,{SASM},{mcpc}")
        market.settle()
        assert market.amounts("RTPCRUAMT") == {"ALPHA": f"-{6 * mcpc}.00"}
        assert market.amounts("RUFQAMT") == {"CITY": f"{3 * mcpc}.00"}
        assert market.amounts("RTRUAMT") == {"CITY": f"{2 * mcpc}.00", "COOP": f"{mcpc}.00"}
    assert_every_line_is_explained(market.log, market.day)
    assert market.report("awards", "qse", "bid", "mw", market=SASM) == [("ALPHA", "UNIT", "6.000")]
    assert market.report("prices", "mw", "mcpc", market=SASM) == [("6.000", "12.00")]
    market.assert_replays()


def test_an_award_of_nobodys_resource_is_a_gap_and_the_rest_waits_in_suspense(market):
    cleared_day_ahead(market)
    market.given(
        supplemental_awards=f"""
            hour,service,market,qse,resource,mw
            9,REGUP,{SASM},,STRAY,6
            9,REGUP,{SASM},BETA,UNIT,1
        """,
        supplemental_prices=f"hour,service,market,mcpc\n9,REGUP,{SASM},7",
    )
    market.settle()
    assert market.report("gaps", "missing", charge="RTPCRUAMT") == [
        ("the QSE of STRAY (supplemental_awards.csv)",)
    ]
    assert market.amounts("RTRUAMT") == {"fund:suspense": "7.00"}


def assert_totals(log, folder):
    expected = list(csv.DictReader((folder / "expected/totals.csv").read_text().splitlines()))
    totals = Counter()
    for line in rows("report", "statement", "--day", expected[0]["day"], "--log", log):
        if line["charge"] in {each["charge"] for each in expected}:
            totals[line["qse"], line["charge"]] += Decimal(line["amount"])
    assert totals == {(each["qse"], each["charge"]): Decimal(each["amount"]) for each in expected}


def test_the_worked_case(tmp_path):
    folder = shared("faults", "amounts", "failure-to-provide")
    opday("run", folder, "--log", tmp_path / "log.db")
    assert_totals(tmp_path / "log.db", folder)


def test_an_imported_supplemental_market_leaves_the_day_ahead_awards_alone(tmp_path):
    log = ("--log", tmp_path / "log.db")
    opday("import", shared("faults", "files", "sasm-as-dam"), "--to", tmp_path / "day")
    opday("run", tmp_path / "day", *log)
    lines = rows("report", "statement", "--day", "2025-11-27", *log)
    assert {(e["qse"], e["charge"]): e["amount"] for e in lines if e["qse"] in ("QA", "QB")} == {
        ("QA", "PCRUAMT"): "-20.00",  # 20 MW at $1
        ("QA", "PCRRAMT"): "-200.00",  # 100 MW at $2
        ("QA", "RTPCRRAMT"): "-10.00",  # 1 MW at $10
        ("QB", "PCRRAMT"): "-100.00",
    }


def test_a_day_of_release_0_1_0_says_what_it_lacks_until_it_is_resettled(tmp_path):
    day, log = date(2013, 7, 23), old_log("failure-to-provide", tmp_path)

    def noted():
        return {each["charge"] for each in rows("report", "notes", "--day", day, "--log", log)}

    assert "RUFQAMT" in noted()
    opday("resettle", day, "--log", log)
    assert_totals(log, *case_folders("failure-to-provide"))
    assert "RUFQAMT" not in noted()
    opday("replay", day, "--log", log)
