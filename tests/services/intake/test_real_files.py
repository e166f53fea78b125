"""ERCOT's own files, from import to replay."""

from collections import Counter
from decimal import Decimal
from zipfile import ZipFile

import pytest

from benchmarks.ercot_prices import compare, summary
from opday_events import Topic
from opday_services.log.address import open_log
from opday_services.log.reading import view_day
from tests.services.intake.files import table
from tests.support.commands import opday, rows
from tests.support.shared import shared

DAYS = ("2024-10-16", "2024-11-03")


def disclosures():
    return sorted(shared("ercot", "as-disclosure").glob("*.zip"))


@pytest.fixture(scope="module")
def settled(tmp_path_factory):
    folder = tmp_path_factory.mktemp("real")
    prices = shared("ercot", "prices", "DAM_CapPrices2024.csv")
    load = shared("ercot", "load", "NP6-346-CD_202411.csv")
    imported = opday("import", prices, load, *disclosures(), "--to", folder / "days")
    ran = opday("run", folder / "days", "--log", folder / "log.db")
    return folder / "log.db", imported.stderr, ran.stderr


def test_only_the_disclosures_days_run_and_nothing_is_rejected(settled):
    log, imported, ran = settled
    assert "364 left out" in imported
    assert "PLACEHOLDER_SUPPLY" in imported
    assert "rejected" not in ran
    with open_log(str(log)) as opened:
        assert tuple(map(str, opened.days())) == DAYS


@pytest.mark.parametrize("day", DAYS)
def test_a_real_day_settles_to_zero_and_replays(settled, day):
    lines = rows("report", "statement", "--day", day, "--log", settled[0])
    assert {"PCRD", "PCRU", "PCRR", "PCNS", "PCECR"} <= {line["charge"] for line in lines}
    assert sum(Decimal(line["amount"]) for line in lines) == 0
    opday("replay", day, "--log", settled[0])


def test_reg_down_is_ercots_price_in_26_of_49_hours_and_never_above(settled):
    with open_log(str(settled[0])) as log:
        topics = Topic.CAPACITY_POSTINGS, Topic.PUBLISHED_PRICES
        books = [view_day(log, day, topics).book for day in log.days()]
    by_service = {row[1]: row[2:6] for row in summary("", list(compare(books)))}
    assert by_service["REGDN"] == (49, 26, 23, 0)  # hours, equal, lower, higher


def test_what_is_bought_is_what_ercot_cleared(settled):
    bought = rows("report", "prices", "--day", DAYS[1], "--log", settled[0])
    first_hour = {row["service"]: Decimal(row["mw"]) for row in bought if row["hour"] == "1"}
    assert first_hour["RRS"] == Decimal("1257.9") + Decimal("333.7") + Decimal("947.2")
    assert first_hour["ECRS"] == Decimal("953.7") + Decimal("169.2")


@pytest.mark.slow
def test_a_disclosure_unzipped_imports_as_its_zip_does_and_settles_alone(tmp_path):
    ZipFile(disclosures()[0]).extractall(tmp_path / "csv")
    opday("import", disclosures()[0], "--to", tmp_path / "a")
    opday("import", *(tmp_path / "csv").iterdir(), "--to", tmp_path / "b")
    files = [{p.name: p.read_text() for p in (tmp_path / each).iterdir()} for each in "ab"]
    assert files[0] == files[1]
    assert files[0]["scenario.toml"] == 'rulebook = "zonal-revised"\nwith = ["ecrs"]\n'
    (outcome,) = rows("run", tmp_path / "a", "--log", tmp_path / "log.db")
    assert (outcome["day"], outcome["run"]) == (DAYS[0], "initial")


@pytest.mark.parametrize(
    ("file", "day", "name", "count"),
    [
        ("layouts/np4-33-cd-history-samples.csv", "2014-05-01", "plan", 3),
        ("layouts/np4-188-cd.csv", "2026-09-29", "published_mcpc", 10),
        ("layouts/np6-905-cd.csv", "2026-09-29", "energy_prices", 28),
        ("prices/August_2024.csv", "2024-08-20", "energy_prices", 96 * 4),
        ("prices/ercot_as_2014.csv", "2014-11-02", "published_mcpc", 25 * 4),
        ("load/NP6-346-CD_202403.csv", "2024-03-10", "load_shares", 23 * 4),
        ("load/NP6-346-CD_202410.csv", "2024-10-16", "load_shares", 24 * 4),
        ("load/NP6-346-CD_202501.csv", "2025-01-30", "load_shares", 24 * 4),
    ],
)
def test_each_other_report_alone_makes_a_folder_that_runs(tmp_path, file, day, name, count):
    opday("import", shared("ercot", file), "--day", day, "--to", tmp_path / "day")
    assert len(table(tmp_path / "day", name)) == count
    (outcome,) = rows("run", tmp_path / "day", "--log", tmp_path / "log.db")
    assert outcome["day"] == day


@pytest.mark.slow
@pytest.mark.parametrize(
    ("file", "short", "long", "last"),
    [
        ("2005_ercot_hourly_load_data.xls", "2005-04-03", "2005-10-30", "2005-12-31"),
        ("Native_Load_2024.xlsx", "2024-03-10", "2024-11-03", "2024-12-31"),
    ],
)
def test_a_workbook_has_every_hour_of_its_odd_days(tmp_path, file, short, long, last):
    days = (part for day in (short, long, last) for part in ("--day", day))
    opday("import", shared("ercot", "load", file), *days, "--to", tmp_path)
    zones = Counter((r["day"], r["hour"], r["repeated"]) for r in table(tmp_path, "load_shares"))
    assert set(zones.values()) == {8}
    assert Counter(day for day, _, _ in zones) == {short: 23, long: 25, last: 24}
    assert {(short, "2", "N"), (long, "2", "Y"), (last, "24", "N")} <= set(zones)
