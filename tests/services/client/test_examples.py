"""The example services, as programs, against the real broker."""

import shutil
import sqlite3
import subprocess
import sys
from collections import Counter
from contextlib import closing
from datetime import date
from decimal import Decimal
from threading import Timer

import pytest
from msgspec.structs import replace

from opday_events import Topic, decode, encode
from opday_events.capacity import Award
from opday_events.records import Record, lanes
from opday_services.log.address import open_log
from tests.support.commands import opday, rows
from tests.support.programs import node_modules, require, run
from tests.support.shared import ROOT

DAY = date(2003, 7, 15)
WITHOUT_OPDAY = """
import runpy, sys
sys.modules.update(opday_events=None, opday_projections=None, opday_services=None)
sys.argv.pop(0)
runpy.run_path(sys.argv[0], run_name="__main__")
"""


@pytest.fixture
def log(recorded, kafka_address):
    opday("restore", recorded / "day.jsonl", "--log", f"{kafka_address}?partitions=2")
    return kafka_address


def write_again(address, topic):
    """As a worker does that wakes after it has been replaced."""
    with open_log(address, write=True) as log:
        batches = list(log.read(DAY, lanes([topic], log.partitions)))
        log.append(
            Record(DAY, batch.lane, decode(value).key, value)
            for batch in batches
            for value in batch.values
        )


def python(*arguments):
    command = [sys.executable, *map(str, arguments)]
    done = subprocess.run(command, capture_output=True, text=True, cwd=ROOT, timeout=300)
    assert done.returncode == 0, done.stderr
    return done.stdout


def test_the_running_bill_is_the_statement_however_often_it_is_run(log, tmp_path):
    owed = Counter()
    for line in rows("report", "statement", "--day", DAY, "--log", log):
        owed[line["qse"]] += int(Decimal(line["amount"]) * 100)
    for _ in range(2):
        python("examples/running_bill.py", log, tmp_path / "bills.db", "--once")
        with closing(sqlite3.connect(tmp_path / "bills.db")) as bills:
            kept = dict(bills.execute("SELECT account, cents FROM bills WHERE account LIKE 'Q_'"))
        assert kept == {qse: owed[qse] for qse in ("QA", "QB", "QC", "QD")}
        write_again(log, Topic.LEDGER)


def test_the_ticker_prints_each_price_once_with_nothing_of_opday(log):
    write_again(log, Topic.CAPACITY_POSTINGS)
    broker, prefix = log.removeprefix("kafka://").split("/")
    ticker = ("examples/price_ticker.py", broker, "events/schemas", "--prefix", prefix, "--idle", 5)
    expected = [
        f"{DAY} HE{int(row['hour']):02} DA {row['service']} {row['mw']} MW at ${row['mcpc']}"
        for row in rows("report", "prices", "--day", DAY, "--log", log)
    ]
    assert len(expected) == 12  # three hours of four services
    assert sorted(python("-c", WITHOUT_OPDAY, *ticker).splitlines()) == sorted(expected)


def in_node(folder):
    require("node", "npm", untested="the subscriber in Node was NOT TESTED")
    shutil.copytree(ROOT / "examples/node", folder, ignore=shutil.ignore_patterns("node_modules"))
    (folder / "node_modules").symlink_to(node_modules(folder))
    return "node", folder / "awards.js"


def in_go(folder):
    require("go", untested="the subscriber in Go was NOT TESTED")
    run("go", "build", "-buildvcs=false", "-o", folder / "awards", cwd=ROOT / "examples/go")
    return (folder / "awards",)


def end_each_partition(address):
    """With an award of the bid `last`. A subscriber that has printed them all has read all."""
    with open_log(address, write=True) as log:
        ends = list(lanes([Topic.AWARDS], log.partitions))
        events = (decode(value) for batch in log.read(DAY, ends) for value in batch.values)
        award = next(event for event in events if isinstance(event, Award))
        last = (replace(award, id=str(lane), bid="last") for lane in ends)
        log.append(Record(DAY, lane, award.key, encode(next(last))) for lane in ends)
    return len(ends)


@pytest.mark.parametrize("built", [in_node, pytest.param(in_go, marks=pytest.mark.long)])
def test_a_stock_client_in_another_language_prints_each_award_once(built, log, tmp_path):
    command = [*built(tmp_path / "subscriber"), *log.removeprefix("kafka://").split("/")]
    expected = [
        "{day} HE{hour:0>2} {market} {service} {qse} {bid} {mw} MW\n".format(**row)
        for row in rows("report", "awards", "--day", DAY, "--log", log)
    ]
    write_again(log, Topic.AWARDS)
    unfinished, printed = end_each_partition(log), []
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as subscriber:
        (patience := Timer(120, subscriber.kill)).start()
        while unfinished and (line := subscriber.stdout.readline()):
            unfinished -= " last " in line
            printed += [] if " last " in line else [line]
        patience.cancel()
        subscriber.kill()
    assert len(expected) >= 12
    assert (unfinished, sorted(printed)) == (0, sorted(expected))
