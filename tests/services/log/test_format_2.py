"""Format 2 of a SQLite log, and the way to it from format 1."""

import shutil
import signal
import sqlite3
import subprocess
import sys
from contextlib import closing
from datetime import date
from pathlib import Path
from random import Random

import pytest

from opday_events import Topic
from opday_events.records import Lane, Record, lanes
from opday_services.errors import LogError
from opday_services.log import sqlite_file
from opday_services.log.sqlite import SqliteLog
from tests.support.commands import opday, rows
from tests.support.stored import asked

FORMAT_1 = Path(__file__).parents[2] / "release" / "format-1" / "log.sqlite"
DAY, METER = date(2003, 7, 15), Lane(Topic.METER, 0)
LOOSE, FORMAT = "SELECT count(*) FROM events WHERE NOT packed", "PRAGMA user_version"
KILLED_AT_A_STATEMENT = """
import itertools, os, pathlib, signal, sys
from opday_services.log.sqlite import SqliteLog

def watch(statement):
    if statement.startswith(sys.argv[2]) and next(seen) == int(sys.argv[3]):
        steps = 50 if statement == "VACUUM" else 1
        log._db.set_progress_handler(lambda: os.kill(os.getpid(), signal.SIGKILL), steps)

log, seen = SqliteLog(pathlib.Path(sys.argv[1])), itertools.count(1)
log._db.set_trace_callback(watch)
"""
APPENDING = """
from datetime import date
from opday_events import Topic
from opday_events.records import Lane, Record

for number in range(1000):
    log.append([Record(date(2003, 7, 15), Lane(Topic.METER, 0), "", b"%d" % number)])
    print(number, flush=True)
"""


@pytest.fixture
def old(tmp_path):
    return Path(shutil.copy(FORMAT_1, tmp_path))


def reading(number):
    return b'{"type":"meter-reading","qse":"QA","zone":"WEST","mwh":"%d"}' % number


def write(log, values):
    log.append(Record(DAY, METER, "", value) for value in values)


def read(log, start=0):
    return [value for batch in log.read(DAY, [METER], {METER: start}) for value in batch.values]


def whole(path):
    """Each lane's events, and the position that follows them."""
    found = {}
    with closing(SqliteLog(path, write=False)) as log:
        for day in log.days():
            for lane, values, position in log.read(day, lanes(Topic, log.partitions)):
                found[day, lane] = found.get((day, lane), ([], 0))[0] + values, position
    return found


def killed(path, statement, count, work):
    command = [sys.executable, "-c", KILLED_AT_A_STATEMENT + work, path, statement, str(count)]
    done = subprocess.run(command, capture_output=True)
    assert done.returncode == -signal.SIGKILL, done.stderr
    return done.stdout.split()


def test_events_that_come_one_at_a_time_are_compressed_too(tmp_path):
    values = list(map(reading, range(5000)))
    with closing(SqliteLog(path := tmp_path / "log.db")) as log, log.syncing_once():
        for value in values:
            write(log, [value])
        assert read(log) == values
    assert path.stat().st_size < sum(map(len, values)) / 3


def test_a_position_means_the_same_after_its_events_are_packed():
    random, values = Random(2), []
    with closing(SqliteLog()) as log:
        for _ in range(60):
            size = random.choice((0, 1, 9, 3000))
            fresh = [random.randbytes(size) for _ in range(random.choice((1, 2, 255, 256, 1025)))]
            write(log, fresh)
            assert read(log, len(values)) == fresh
            values += fresh
        for start in (0, *random.sample(range(len(values)), 9), len(values) - 1, len(values)):
            assert read(log, start) == values[start:]


def test_a_changed_byte_in_a_block_is_damage(tmp_path):
    with closing(SqliteLog(path := tmp_path / "log.db")) as log:
        write(log, map(reading, range(300)))
        block = asked(path, "SELECT value FROM events WHERE packed")
        with closing(sqlite3.connect(path, isolation_level=None)) as db:
            for place in range(0, len(block), 7):
                changed = block[:place] + bytes([block[place] ^ 0x81]) + block[place + 1 :]
                db.execute("UPDATE events SET value = ? WHERE packed", (changed,))
                with pytest.raises(LogError, match="is damaged"):
                    read(log)


def test_a_writer_that_is_killed_while_it_packs_loses_nothing_that_was_acknowledged(tmp_path):
    acknowledged = killed(path := tmp_path / "log.db", "INSERT INTO events VALUES", 2, APPENDING)
    assert len(acknowledged) > 256
    with closing(SqliteLog(path)) as log:
        write(log, [b"next"])
        assert read(log) == [*acknowledged, b"next"]


def test_a_log_of_format_1_is_read_unchanged_and_added_to_in_its_own_format(old):
    before, _ = whole(old).get((DAY, METER), ([], 0))
    assert old.read_bytes() == FORMAT_1.read_bytes()
    with closing(SqliteLog(old)) as log:
        write(log, more := list(map(reading, range(2000))))
        assert read(log) == before + more
    assert asked(old, FORMAT) == 1
    assert asked(old, "SELECT count(*) FROM events") == sum(len(v) for v, _ in whole(old).values())


def test_compressing_keeps_every_event_and_position(old):
    with closing(SqliteLog(old)) as log:
        write(log, map(reading, range(40_000)))
    before = whole(old)
    (sizes,) = rows("compress", "--log", old)
    assert int(sizes["bytes_after"]) == old.stat().st_size < int(sizes["bytes_before"]) / 3
    assert (whole(old), asked(old, FORMAT), asked(old, LOOSE)) == (before, 2, len(before))


@pytest.mark.parametrize(
    ("statement", "count"),
    [("PRAGMA user_version =", 1), ("INSERT INTO events", 9), ("VACUUM", 1)],
)
def test_compressing_that_is_killed_loses_nothing_and_is_finished_later(old, statement, count):
    before = whole(old)
    killed(old, statement, count, "log.compress()")
    assert whole(old) == before
    opday("compress", "--log", old)
    assert (whole(old), asked(old, LOOSE)) == (before, len(before))


def test_a_log_that_is_open_elsewhere_is_not_compressed(old, monkeypatch):
    monkeypatch.setattr(sqlite_file, "BUSY_SECONDS", 0.1)
    with closing(SqliteLog(old)):
        assert "is locked by another program" in opday("compress", "--log", old, exits=2).stderr
    assert asked(old, FORMAT) == 1


def test_only_a_logs_file_is_compressed(tmp_path):
    for other in (tmp_path / "missing.db", FORMAT_1.with_name("day.jsonl")):
        assert "a log's file" in opday("compress", "--log", other, exits=2).stderr
    assert not list(tmp_path.iterdir())
