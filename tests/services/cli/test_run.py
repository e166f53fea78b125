"""`opday run`: nothing is lost, doubled or half done."""

import json
import os
import signal
import sqlite3
import subprocess
import sys
from contextlib import closing

import pytest

from tests.support.commands import opday, rows, write_scenario
from tests.support.scenarios import DAY, random_scenario

# Dies as `kill -9` would, just before its nth write to the log.
KILLED_RUN = """
import os, signal, sys
from opday_services.cli import main
from opday_services.log.sqlite import SqliteLog
append, left = SqliteLog.append, [int(sys.argv.pop(1))]
def dying(log, records):
    left[0] -= 1
    if not left[0]:
        os.kill(os.getpid(), signal.SIGKILL)
    append(log, records)
SqliteLog.append = dying
main()
"""


def stored(log):
    with closing(sqlite3.connect(log)) as db:
        return db.execute("SELECT * FROM events").fetchall()


@pytest.fixture
def log(tmp_path):
    return tmp_path / "log.db"


def test_the_same_folder_again_changes_nothing(tmp_path, log):
    folder = random_scenario(tmp_path / "day")
    opday("run", folder, "--log", log)
    before = stored(log)
    assert rows("run", folder, "--log", log)[0]["new_facts"] == "0"
    assert stored(log) == before


def test_a_run_killed_again_and_again_ends_with_the_same_digest(tmp_path, log):
    folder = random_scenario(tmp_path / "day")
    (undisturbed,) = rows("run", folder, "--log", tmp_path / "calm.db")
    for writes in (2, 3, 4, 9, 14):
        command = [sys.executable, "-c", KILLED_RUN, str(writes), "run", folder, "--log", log]
        assert subprocess.run(command, check=False).returncode == -signal.SIGKILL
    assert rows("run", folder, "--log", log)[0]["digest"] == undisturbed["digest"]
    opday("replay", DAY, "--log", log)


def test_a_changed_bid_is_rejected_as_late_and_starts_no_run(tmp_path, log):
    (first,) = rows("run", random_scenario(tmp_path / "day"), "--log", log)
    bid = f"bid,day,hour,qse,service,price,mw\nb0,{DAY},17,QA,RRS,0.01,500"
    late = write_scenario(tmp_path / "late", capacity_bids=bid)
    assert "1 late" in opday("run", late, "--log", log).stderr
    before = stored(log)
    opday("run", late, "--log", log)
    opday("run", tmp_path / "day", "--log", log)
    assert stored(log) == before
    verdict = json.loads(opday("replay", DAY, "--log", log, "--format", "json").stdout)
    assert (verdict["digest"], verdict["runs"]) == (first["digest"], ["initial"])
    assert [fact["type"] for fact in verdict["pending"]] == ["capacity-bid"]


def test_a_day_keeps_its_rulebook(tmp_path, log):
    folder = random_scenario(tmp_path / "day")
    opday("run", folder, "--log", log)
    assert "what-if" in opday("run", folder, "--with", "ecrs", "--log", log, exits=2).stderr


@pytest.mark.parametrize(
    ("row", "column", "cause"),
    [
        ("2003-07-15,18,RRS,lots", "mw", "lots"),
        ("2003-07-15,18,RRS,", "mw", "empty"),
        ("2003-07-15,18,RRS,NaN", "mw", "NaN"),
        ("2003-07-15,18,RRS,-4", "mw", "negative"),
        ("2003-07-15,26,RRS,5", "hour", "26"),
        ("2003-04-06,3,RRS,5", "hour", "23 hours"),
        ("2003-02-30,18,RRS,5", "day", "2003-02-30"),
        ("2003-07-15,18,WIND,5", "service", "WIND"),
        ("2003-07-15,17,RRS,61", "mw", "row 2"),
        ("2003-07-16,18,RRS,5", "hour", "load_shares.csv"),
    ],
)
def test_a_malformed_table_is_named_and_nothing_is_published(tmp_path, log, row, column, cause):
    folder = random_scenario(tmp_path / "day")
    write_scenario(folder, plan=f"day,hour,service,mw\n{DAY},17,RRS,60\n{row}\n")
    message = opday("run", folder, "--log", log, exits=2).stderr
    assert f"plan.csv, row 3, column {column}: " in message
    assert cause in message
    assert not log.exists() or stored(log) == []


def test_files_and_columns_that_are_not_recognised_get_a_notice(tmp_path, log):
    folder = write_scenario(
        tmp_path / "day", load_shares=f"day,qse,share,colour\n{DAY},QA,1,red", plans="day\n"
    )
    notices = opday("run", folder, "--log", log).stderr
    assert "colour" in notices
    assert "plans.csv" in notices


def test_csv_is_utf_8_under_an_ascii_locale(tmp_path):
    plan, shares = "day,hour,service,mw\n2003-07-15,1,RRS,5", "day,qse,share\n2003-07-15,Zoë,1"
    log = "--log", tmp_path / "log.db"
    opday("run", write_scenario(tmp_path / "day", plan=plan, load_shares=shares), *log)
    report = "report", "obligations", "--day", "2003-07-15", "--format", "csv", *log
    ascii_only = os.environ | {"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}
    command = sys.executable, "-m", "opday_services", *report
    assert ",Zoë,".encode() in subprocess.check_output(command, env=ascii_only)
