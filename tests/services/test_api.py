"""An analyst's work from Python: import, run, a range of days, what-if and reconcile."""

from datetime import date
from decimal import Decimal

import pytest

from opday_services import api
from tests.services.intake.files import put
from tests.support.commands import opday, rows

DAYS = date(2025, 2, 3), date(2025, 2, 5)
AWARDS = (
    "Delivery Date,Hour Ending,QSE,Resource Name,ECRS Awarded,ECRS MCPC,my note\n"
    "02/03/2025,7,QA,G1,10,3,\n02/03/2025,7,QB,G2,1,3,\n02/05/2025,7,QA,G1,20,4,\n"
)


@pytest.fixture
def log(tmp_path):
    api.import_files(put(tmp_path, "awards.csv", AWARDS), tmp_path / "days", qses="QA")
    api.run(tmp_path / "log.db", tmp_path / "days")
    return tmp_path / "log.db"


def test_import_says_how_each_table_stands_and_warns_of_what_it_left_out(tmp_path, caplog):
    tables = api.import_files([put(tmp_path, "a.csv", AWARDS)], tmp_path / "days", days=DAYS[:1])
    counts = {"rows": 2, "added": 2, "replaced": 0, "first_day": DAYS[0], "last_day": DAYS[0]}
    assert {"table": "published_awards", **counts} in tables
    assert "the column my note is not known" in caplog.text


def test_statements_and_prices_cover_the_days_of_a_range_that_the_log_holds(log):
    lines = api.report(log, "statement", date(2025, 2, 1), through=DAYS[1], qse="QA")
    assert [(each["day"], each["amount"]) for each in lines] == [(DAYS[0], -30), (DAYS[1], -80)]
    asked = "--day", DAYS[0], "--through", DAYS[1], "--log", log
    assert [each["mcpc"] for each in rows("report", "prices", *asked)] == ["3.00", "4.00"]
    said = opday("report", "statement", *asked, "--qse", "QA", "--format", "xml", exits=2).stderr
    assert "for one day" in said


def test_what_if_gives_the_commands_rows(log):
    # Without the service there is no obligation, so nobody is charged for it.
    (row,) = api.what_if(log, DAYS[0], off=["ecrs"], changed=True)
    assert [*row.values()] == ["PLACEHOLDER_LOAD", "DAECRAMT", 30, 0, -30]


def test_reconcile_gives_the_amounts_that_differ_by_more_than_the_tolerance(log, tmp_path):
    theirs = put(tmp_path, "theirs.csv", "day,hour,qse,charge,amount\n2025-02-03,7,QA,PCECRAMT,-31")
    assert [row["difference"] for row in api.reconcile(log, theirs, DAYS[0])] == [-1]
    assert api.reconcile(log, theirs, DAYS[0], tolerance=Decimal(1)) == []
