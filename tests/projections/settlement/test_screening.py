"""A price or a cost below zero would charge the provider, so its fact is rejected."""

from datetime import date
from decimal import Decimal

import pytest

from opday_events.black_start import BlackStartContract
from opday_projections.engine.book import Book
from opday_projections.engine.rules import Rules
from opday_projections.rulebook.catalogue import rulebook
from opday_services.gateway.intake.screening import refusal_of
from tests.support.commands import opday

UNIT = {"resource": "U", "qse": "QA", "since": "2003-01-01"}
RMR_COSTS = (
    "standby_price heat_rate transport_fee swing_fee variable_cost start_price misconduct_fee"
)
ROWS = {
    "rmr_contracts": (UNIT | {"zone": "N", "capacity_mw": 9}, RMR_COSTS),
    "condenser_contracts": (UNIT | {"mva": 9}, "standby_price running_price start_price"),
    "black_start_contracts": (UNIT, "price"),
    "black_start_bids": (
        {"year": 2004, "qse": "QA", "resource": "U", "submitted": "2003-07-01"},
        "price",
    ),
    "proxy_turbines": (
        {"resource": "U", "nameplate": 9, "prime_percent": 5},
        "capital_cost fixed_om",
    ),
    "oomc_costs": ({"resource": "U"}, "cost"),
    "oome_costs": ({"hour": 17, "interval": 1, "resource": "U"}, "cost"),
    "fund_collections": ({}, "amount"),
}


def row_of(table, **costs):
    others, columns = ROWS[table]
    row = others | dict.fromkeys(columns.split(), 0) | costs
    return f"{','.join(row)}\n{','.join(map(str, row.values()))}"


@pytest.mark.parametrize("table", ROWS)
def test_each_negative_column_is_rejected_and_zero_is_not(market, table):
    columns = ROWS[table][1].split()
    for column in columns:
        market.given(**{table: row_of(table, **{column: "-0.01"})})
    market.settle()
    market.given(**{table: row_of(table)})
    market.settle()
    reasons = [reason for (reason,) in market.report("rejections", "reason", rule="negative-cost")]
    assert sorted(reason.split(":")[0] for reason in reasons) == sorted(
        f"{column} in {table} is -0.01" for column in columns
    )


def test_the_contract_before_a_rejected_one_stands(market):
    for price in (40, -40):
        market.given(
            black_start_contracts=row_of("black_start_contracts", price=price),
            meter="hour,interval,qse,zone,kind,mwh\n17,1,QB,N,load,1",
        )
        market.settle()
    assert market.amounts("PCBS") == {"QA": "-40.00"}
    market.assert_replays()


def test_a_run_names_the_row(tmp_path):
    folder = tmp_path / "day"
    folder.mkdir()
    (folder / "oomc_costs.csv").write_text("day,resource,cost\n2003-07-15,U,5\n2003-07-15,V,-5\n")
    told = opday("run", folder, "--log", tmp_path / "log.db").stderr
    assert "oomc_costs.csv, row 3, column cost: it is negative, so the row is rejected" in told


def test_the_gateway_refuses_one_at_once():
    day = date(2003, 7, 15)
    contract = BlackStartContract(day=day, resource="U", qse="QA", since=day, price=Decimal(-1))
    assert refusal_of(Book(day), Rules(rulebook(day)), contract).rule == "negative-cost"
