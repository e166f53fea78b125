"""A simulated day is scored, has payments withheld, and replays."""

import pytest

from tests.support.commands import opday, rows

DAY = "2003-07-15"
SITUATIONS = (
    *("withholding", "qualification-test", "no-show", "oomc", "short-capacity"),
    *("balancing-up-load", "short-up-load"),
)


@pytest.fixture(scope="module")
def log(tmp_path_factory):
    log = tmp_path_factory.mktemp("simulated") / "log.db"
    staged = [word for name in SITUATIONS for word in ("--stage", name)]
    small = "--qses", 3, "--resources", 12, "--scan-seconds", 60
    opday("simulate", "--start", DAY, *small, *staged, "--log", log)
    return log


def report(log, name):
    return rows("report", name, "--day", DAY, "--log", log)


def test_each_kind_of_payment_is_withheld(log):
    charges = {row["charge"] for row in report(log, "statement")}
    assert charges >= {"WHRU", "WHRD", "WHRR", "WHNS", "WHBUL", "WHRP", "WHOOMRP"}


def test_nothing_is_missing_and_the_tests_pass(log):
    assert report(log, "gaps") == []
    tests = [row for row in report(log, "performance") if row["measure"].startswith("test-")]
    assert [row["passed"] for row in tests] == ["Y", "Y"]


def test_the_scores_replay(log):
    assert '"matches": true' in opday("replay", DAY, "--log", log, "--format", "json").stdout
