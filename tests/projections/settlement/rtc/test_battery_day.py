"""A whole synthetic day in ERCOT's layouts, whose answer was worked out twice apart from opday."""

import csv
from collections import Counter
from datetime import date
from decimal import Decimal

import pytest

from opday_events.ledger import Entry
from opday_services.log.address import open_log
from opday_services.log.reading import BOOK_TOPICS, view_day
from opday_services.statements.explanation import Explainer
from opday_services.testing.kafka import staffed_log
from tests.support.commands import opday, rows
from tests.support.explanations import assert_works_out
from tests.support.rtc import numbers
from tests.support.shared import shared

DAY = date(2026, 7, 9)
BY_RUN = (
    "RTSPP",
    "RTMCPC",
    "RTRMPR",
    "MEB",
    *(f"RT{s}REV" for s in ("RU", "RD", "RR", "NS", "ECR")),
)


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    made = tmp_path_factory.mktemp("battery-day") / "scenario"
    opday("import", shared("cases", "battery-day", "files"), "--to", made)
    return made


@pytest.fixture(scope="module")
def log(folder):
    opday("run", folder, "--log", folder.parent / "log.db")
    return "--log", str(folder.parent / "log.db")


def totals(table, *keys, amount="amount"):
    summed = Counter()
    for row in table:
        summed[tuple(row[key] for key in keys)] += Decimal(row[amount])
    return dict(summed)


def assert_settled_to_the_cent(*log):
    with shared("cases", "battery-day", "expected", "statement.csv").open() as file:
        expected = totals(csv.DictReader(file), "qse", "charge")
    statement = rows("report", "statement", "--day", DAY, *log)
    named = (row for row in statement if row["qse"] != "PLACEHOLDER_LOAD")
    assert totals(named, "qse", "charge") == expected
    assert totals(rows("report", "ledger", "--day", DAY, *log), "run") == {("initial",): 0}
    assert rows("report", "gaps", "--day", DAY, *log) == []
    opday("replay", DAY, *log)


def test_it_settles_to_the_cent_sums_to_zero_and_replays(log):
    assert_settled_to_the_cent(*log)


@pytest.mark.long
def test_and_on_kafka_with_the_same_digest(folder, log, broker, tmp_path):
    with staffed_log(broker.address, tmp_path) as staffed:
        address = f"{broker.address}/{staffed.settings.prefix}"
        (on_kafka,) = rows("run", folder, "--log", address)
        assert_settled_to_the_cent("--log", address)
    assert [on_kafka["digest"]] == [row["digest"] for row in rows("run", folder, *log)]


def test_every_sum_over_runs_is_explained_down_to_their_seconds(log):
    with open_log(log[1]) as opened:
        book = view_day(opened, DAY, BOOK_TOPICS).book
    explainer, seen = Explainer(book), set()
    for entry in book.all(Entry)[::7]:
        explanation = explainer.explain(entry.line)
        assert_works_out(explanation)
        for number in (each for each in explanation.determinants if each.name.startswith(BY_RUN)):
            seconds = {n.name: int(n.value) for n in numbers(number) if n.name.startswith("TLMP")}
            assert sum(seconds.values()) == 900, number
            seen |= {each for each in BY_RUN if number.name.startswith(each)}
    assert seen == set(BY_RUN)


def test_revenue_is_the_statement_taken_apart(log):
    revenue = rows("report", "revenue", "--day", DAY, *log)
    owed = totals(rows("report", "statement", "--day", DAY, *log), "qse")
    assert totals(revenue, "qse", amount="total") == {qse: -amount for qse, amount in owed.items()}
    assert [(row["qse"], row["resource"], row["estimated"]) for row in revenue[1:]] == [
        *(("QALPHA", "ALPHA_ESR1", "Y"), ("QALPHA", "BETA_ESR1", "Y")),
        *(("QGAMMA", "GAMMA_ESR1", "Y"), ("QTRADE", "", "N")),
    ]
    # The case's own amounts for the QSE that has one battery, summed by source.
    assert list(revenue[3].values())[3:8] == ["-842.28", "1408.51", "-619.27", "-840.38", "-893.42"]


def test_its_answer_reconciles(log):
    expected = shared("cases", "battery-day", "expected", "statement.csv")
    assert rows("reconcile", expected, "--day", DAY, *log) == []
