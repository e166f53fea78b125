"""Each amount that release 0.1.0 got wrong is right on a new log, and is mended on an old one."""

import csv
from collections import Counter, defaultdict
from datetime import date
from decimal import Decimal

import pytest

from opday_services import api
from tests.support.old_logs import AMOUNTS, CASES, MANIFEST, case_folders, old_log
from tests.support.shared import shared


def expected(folder):
    """By day and charge, every QSE's total. A row with no QSE says that the charge has no line."""
    totals = defaultdict(dict)
    with (folder / "expected" / "totals.csv").open(encoding="utf-8") as file:
        for row in csv.DictReader(file):
            named = {row["qse"]: Decimal(row["amount"])} if row["qse"] else {}
            totals[date.fromisoformat(row["day"]), row["charge"]] |= named
    assert totals
    return totals


def by_qse(rows, column, charge):
    totals = Counter()
    for row in (each for each in rows if each["charge"] == charge):
        totals[row["qse"]] += row[column]
    return {qse: amount for qse, amount in totals.items() if amount}


def settled(log, subjects):
    return {
        (day, charge): by_qse(api.report(log, "statement", day), "amount", charge)
        for day, charge in subjects
    }


@pytest.mark.parametrize("case", CASES)
@pytest.mark.parametrize("source", ["own", "shared"])
def test_it_is_right_on_a_new_log(tmp_path, source, case):
    cases, log = AMOUNTS if source == "own" else shared("faults", "amounts"), tmp_path / "log.db"
    for folder in case_folders(case, cases):
        api.run(log, folder)
    right = expected(cases / case)
    assert settled(log, right) == right


@pytest.mark.parametrize("case", CASES)
def test_resettling_an_old_log_posts_the_difference(tmp_path, case):
    log, right = old_log(case, tmp_path), expected(AMOUNTS / case)
    wrong, days = settled(log, right), [date.fromisoformat(day) for day in MANIFEST[case]]
    assert wrong != right
    posted = api.resettle(log, days[0], through=days[-1])
    assert settled(log, right) == right
    for (day, charge), totals in right.items():
        differences = Counter(totals)
        differences.subtract(wrong[day, charge])
        rows = [row for row in posted if row["day"] == day]
        assert by_qse(rows, "difference", charge) == {q: d for q, d in differences.items() if d}
    assert all(api.replay(log, day)["matches"] for day in days)
