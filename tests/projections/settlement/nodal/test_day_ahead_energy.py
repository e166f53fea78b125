"""Day-ahead energy (4.6.2), and the notes on what a day does not settle."""

from datetime import date

import pytest

from opday_services.statements.explanation import explain
from tests.support.commands import opday, rows, write_scenario
from tests.support.explanations import assert_every_line_is_explained

TABLES = {
    "energy_awards": """
        day,hour,qse,resource,settlement_point,mw
        2025-01-30,7,GEN,UNIT,NODE,100.5
        2025-01-30,7,GEN,BATTERY,NODE,-20
        2025-01-30,8,GEN,BATTERY,NODE,0
    """,
    "energy_offer_awards": """
        day,hour,qse,settlement_point,bid,mw
        2025-01-30,7,GEN,NODE,a,4
        2025-01-30,7,TRADER,WEST,b,10
    """,
    "energy_bid_awards": "day,hour,qse,settlement_point,mw\n2025-01-30,7,CITY,ZONE,94.5",
    "day_ahead_prices": """
        day,hour,settlement_point,price
        2025-01-30,6,NODE,99
        2025-01-30,7,NODE,20.01
        2025-01-30,7,WEST,-3
        2025-01-30,7,ZONE,30
    """,
}


@pytest.fixture
def market(market):
    market.day = date(2025, 1, 30)
    market.under("nodal-2012")
    return market


@pytest.mark.parametrize("rulebook", ["nodal-2012", "rtc-2025"])
def test_sales_and_purchases_are_settled_apart_and_a_fund_holds_the_rent(market, rulebook):
    market.under(rulebook)
    market.given(**TABLES)
    market.settle()
    assert market.report("statement", "qse", "charge", "zone", "amount") == [
        ("CITY", "DAEPAMT", "ZONE", "2835.00"),  # 94.5 * 30
        ("GEN", "DAEPAMT", "NODE", "400.20"),  # 20 * 20.01
        ("GEN", "DAESAMT", "NODE", "-2091.05"),  # 104.5 * 20.01 = 2091.045
        ("TRADER", "DAESAMT", "WEST", "30.00"),  # it pays to sell at -$3
    ]
    assert market.amounts("DACONGRENT") == {"fund:congestion-rent": "-1174.15"}
    waiting = {charge for (charge,) in market.report("gaps", "charge")}
    assert "RTEIAMT" in waiting if rulebook == "rtc-2025" else not waiting
    assert not [charge for charge in waiting if charge.startswith("DA")]
    assert_every_line_is_explained(market.log, market.day)
    market.assert_replays()


def test_a_correction_of_one_hour_leaves_the_others_and_is_cited_for_its_own(market):
    market.day = date(2024, 11, 3)
    market.given(
        energy_bid_awards="hour,repeated,qse,settlement_point,mw\n2,N,Q,HUB,1\n2,Y,Q,HUB,2",
        day_ahead_prices="hour,repeated,settlement_point,price\n2,N,HUB,10\n2,Y,HUB,20",
    )
    market.settle()
    market.given(day_ahead_prices="hour,repeated,settlement_point,price\n2,Y,HUB,25")
    market.settle()
    assert market.report("statement", "amount") == [("10.00",), ("50.00",)]
    prices = [
        explain(market.log, line).determinants[0] for (line,) in market.report("statement", "line")
    ]
    assert [each.sources[0].event["price_cents"] for each in prices] == [(1000,), (2500,)]


def test_a_missing_price_is_a_gap_that_names_its_table_and_report(market):
    market.given(**TABLES | {"day_ahead_prices": "hour,settlement_point,price\n7,ZONE,30"})
    market.settle()
    assert market.report("gaps", "missing", qse="TRADER") == [
        ("day-ahead price for WEST in HE07 (day_ahead_prices.csv, from ERCOT's NP4-190-CD)",)
    ]
    assert market.amounts("DACONGRENT") == {"fund:suspense": "-2835.00"}


def test_the_xml_statement_and_reconcile_have_the_lines(tmp_path):
    log = ("--log", tmp_path / "log.db")
    folder = write_scenario(tmp_path / "day", **{k: v.rstrip(" ") for k, v in TABLES.items()})
    opday("run", folder, "--rulebook", "nodal-2012", *log)
    ours = ("--day", "2025-01-30", *log)
    xml = opday("report", "statement", "--qse", "GEN", "--format", "xml", *ours).stdout
    assert "<AmountCode>DAESAMT</AmountCode>" in xml
    (theirs := tmp_path / "theirs.xml").write_text(xml.replace("-2091.05", "-2000.00"))
    (difference,) = rows("reconcile", theirs, *ours, exits=1)
    assert (difference["charge"], difference["difference"]) == ("DAESAMT", "91.05")


@pytest.mark.parametrize(
    ("rulebook", "day", "named", "unnamed"),
    [
        ("nodal-2012", date(2014, 5, 31), {"DAMWAMT", "DARTOBLAMT", "RTEIAMT"}, {"RTASIAMT"}),
        ("nodal-2012", date(2014, 6, 1), {"RTASIAMT", "DAESAMT"}, {"RUCMWAMT", "RTRUIMBAMT"}),
        ("nodal-2012", date(2025, 12, 5), {"RTRUIMBAMT"}, {"RTASIAMT", "PCRUAMT", "DAEPAMT"}),
        ("rtc-2025", date(2025, 12, 5), {"RUCMWAMT", "DARTOBLAMT"}, {"RTASIAMT"}),
    ],
)
def test_the_notes_name_what_is_not_settled_by_design_and_date(
    market, rulebook, day, named, unnamed
):
    market.day = day
    market.under(rulebook)
    market.given(energy_bid_awards="hour,qse,settlement_point,mw\n1,Q,HUB,1")
    market.settle()
    noted = {charge for (charge,) in market.report("notes", "charge")}
    assert named <= noted
    assert not unnamed & noted
