import json

import pytest

from tests.support.commands import opday, rows
from tests.support.explanations import assert_every_line_is_explained
from tests.support.scenarios import DAY, random_tables


def line(log, charge):
    statement = rows("report", "statement", "--day", DAY, "--log", log)
    return next(row["line"] for row in statement if row["charge"] == charge)


def test_the_text_gives_the_section_the_formula_and_its_numbers(log):
    text = opday("explain", line(log, "RI"), "--log", log).stdout
    assert "Section 6.8.1.13" in text
    assert "RI = (QRS - MR) * MCPE\n   = (10 - 7) * 40.00\n   = 120.00, charged to the QSE" in text
    assert "80.00 in the initial run; 40.00 in the final run" in text


def test_a_line_can_be_explained_as_it_stood_after_an_earlier_run(log):
    text = opday("explain", line(log, "RI"), "--run", "initial", "--log", log).stdout
    assert "(10 - 8) * 40.00" in text


def test_the_tree_goes_from_a_charge_on_load_down_to_the_bid(log):
    explained = opday("explain", line(log, "LARR"), "--deep", "--format", "json", "--log", log)
    (payment,) = json.loads(explained.stdout)["determinants"][0]["lines"]
    assert (payment["charge"], payment["amount"]) == ("PCRR", "-500.00")
    (award,) = payment["determinants"][0]["sources"]
    bid = award["sources"][0]["event"]
    assert (bid["type"], bid["bid"], bid["price"]) == ("capacity-bid", "unit-7", "5.00")


def test_the_numbers_can_be_had_as_rows(log):
    table = rows("explain", line(log, "RI"), "--log", log)
    assert [(row["name"], row["value"]) for row in table] == [
        ("RI", "120.00"),
        ("QRS", "10"),
        ("MR", "7"),
        ("MCPE", "40.00"),
    ]


@pytest.mark.parametrize("name", ["", "nonsense", "20030715-0000", "20030716-0000"])
def test_an_unknown_line_is_refused(log, name):
    assert "no " in opday("explain", name, "--log", log, exits=2).stderr


@pytest.mark.parametrize("seed", range(3))
def test_every_explanations_numbers_give_its_lines_amount(market, seed):
    market.given(**random_tables(seed))
    market.settle()
    market.given(meter="\n".join(random_tables(seed + 50)["meter"].splitlines()[:9]))
    market.settle()
    assert_every_line_is_explained(market.log, market.day)
