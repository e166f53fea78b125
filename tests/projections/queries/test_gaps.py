"""Every gap says what would fill it."""

import ast
from datetime import date
from pathlib import Path

import opday_projections
from opday_events.fuel import FuelPrice
from opday_events.metering import MeterReading
from opday_projections.engine.rules import Rules
from opday_projections.queries.gaps import worded
from opday_projections.rulebook.catalogue import rulebook


def test_no_charge_of_any_design_leaves_a_gap_without_its_table():
    raised = {
        f"{path.name}:{node.lineno}": node
        for path in Path(opday_projections.__file__).parent.rglob("*.py")
        for node in ast.walk(ast.parse(path.read_text("utf-8")))
        if isinstance(node, ast.Call) and ast.unparse(node.func) == "MissingInputError"
    }
    assert raised
    assert [place for place, call in raised.items() if len(call.args) < 2] == []


def test_a_day_without_the_erratum_keeps_its_words():
    rules, tables = rulebook(date(2003, 7, 15)), [MeterReading, FuelPrice, MeterReading]
    assert worded(Rules(rules), "ERMR", tables) == "ERMR (fuel_prices.csv, meter.csv)"
    assert worded(Rules(rules, frozenset()), "ERMR", tables) == "ERMR"
