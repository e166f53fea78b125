"""A log's file that is damaged, locked, forbidden or out of room."""

import os
import resource
import shutil
import sqlite3
import subprocess
import sys
from contextlib import closing, contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory

import pytest

from opday_events import Topic
from opday_events.records import Lane, Record
from opday_services import api
from opday_services.errors import LogError
from opday_services.log import sqlite_file
from opday_services.log.address import open_log
from opday_services.log.sqlite import SqliteLog
from tests.faults.simulation.trial import DAY, SCENARIOS
from tests.support.commands import opday, outcome_of, rows

PAGE, NOBODY = 4096, 65534
RUN, CORRECT = ("run", SCENARIOS / "day"), ("run", SCENARIOS / "correction")
REPLAY, REPORT = ("replay", DAY), ("report", "ledger", "--day", DAY)


def contents(folder):
    return {each.name: (each.read_bytes(), each.stat().st_mtime_ns) for each in folder.iterdir()}


@pytest.mark.parametrize(
    ("damage", "message"),
    [
        (lambda data: data[: len(data) // 2], "is damaged"),
        (lambda data: data[:150], "is damaged"),
        (lambda data: b"Dear diary,\n" * 500, "is neither a log nor an archive"),
        (lambda data: data[:100] + b"\xff" * (PAGE - 100) + data[PAGE:], "is damaged"),
        (lambda data: data[:-PAGE] + b"\xff" * PAGE, "is damaged"),
        (
            lambda data: data.replace(b"CREATE TABLE lanes", b"CREATE \xff\xfeBLE lanes"),
            "is damaged",
        ),
    ],
    ids=["half", "header only", "garbage", "first page", "last page", "schema"],
)
@pytest.mark.parametrize("command", [REPLAY, CORRECT], ids=["replay", "run"])
def test_a_damaged_file_is_named(log, damage, message, command):
    log.write_bytes(damage(log.read_bytes()))
    before = contents(log.parent)
    assert f"log.db {message}" in opday(*command, "--log", log, exits=2).stderr
    assert command is CORRECT or contents(log.parent) == before


def test_no_blanked_page_goes_unnoticed(log):
    """But for two that no reader needs: SQLite's map of pages, and the lanes, which it indexes."""
    sound = log.read_bytes()
    for start in (0, *range(PAGE * 3, len(sound), PAGE)):
        log.write_bytes(sound[:start] + bytes(PAGE) + sound[start + PAGE :])
        with pytest.raises(LogError), open_log(str(log)) as opened:
            list(opened.read(opened.days()[0], [Lane(topic, 0) for topic in Topic]))


@pytest.mark.parametrize("command", [REPLAY, RUN], ids=["replay", "run"])
def test_a_folder_or_a_path_with_no_folder_is_no_log(tmp_path, command):
    assert "is a folder" in opday(*command, "--log", tmp_path, exits=2).stderr
    refusal = opday(*command, "--log", tmp_path / "missing" / "log.db", exits=2).stderr
    assert ("there is no folder" if command is RUN else "there is no log") in refusal
    assert not contents(tmp_path)


def test_reading_makes_and_changes_no_file(log):
    (empty := log.with_name("empty #1?.db")).touch()
    before = contents(log.parent)
    for command in (REPLAY, REPORT, ("what-if", DAY)):
        opday(*command, "--log", log)
        assert "is empty" in opday(*command, "--log", empty, exits=2).stderr
    with open_log(str(log)) as opened, pytest.raises(LogError):
        opened.append([Record(DAY, Lane(Topic.METER, 0), "", b"{}")])
    assert contents(log.parent) == before


def test_what_a_killed_writer_left_is_read_and_not_folded_in(log, tmp_path):
    (left := tmp_path / "left").mkdir()
    with closing(SqliteLog(log)) as writer:
        writer.append([Record(DAY, Lane(Topic.METER, 0), "", b"garbage")])
        for name in ("log.db", "log.db-wal"):
            shutil.copy(tmp_path / name, left)
    before = contents(left)
    assert rows(*REPLAY, "--log", left / "log.db")[0]["pending"] == "1"
    assert before.items() <= contents(left).items()


def test_opening_a_log_twice_does_not_drop_its_locks(log):
    """Without them, another process that closes the log removes the write-ahead log in use."""
    look = "import sqlite3, sys; d = sqlite3.connect(sys.argv[1]); d.execute('VACUUM'); d.close()"
    with open_log(str(log), write=True):
        opday("export", DAY, "--to", log, "--log", log, exits=2)
        subprocess.run([sys.executable, "-c", look, log], check=True)
        assert sqlite_file.is_in_use(log)


def test_a_locked_log_can_be_read_and_later_written(log, digest, monkeypatch):
    monkeypatch.setattr(sqlite_file, "BUSY_SECONDS", 0.1)
    with closing(sqlite3.connect(log, isolation_level=None)) as other:
        other.execute("BEGIN IMMEDIATE")
        assert "is locked by another program" in opday(*CORRECT, "--log", log, exits=2).stderr
        assert rows(*REPLAY, "--log", log)[0]["digest"] == digest
    assert rows(*CORRECT, "--log", log)[0]["run"] == "final"


@contextmanager
def without_privilege():
    """Permissions do not bind root."""
    is_root = os.geteuid() == 0
    if is_root:
        os.setresuid(NOBODY, NOBODY, 0)
    try:
        yield
    finally:
        if is_root:
            os.setresuid(0, 0, 0)


def test_a_log_that_may_only_be_read_is_read_and_one_that_may_not_is_refused(log):
    with TemporaryDirectory() as name:
        folder = Path(name)
        for copy, mode in (("readable.db", 0o444), ("secret.db", 0)):
            shutil.copy(log, folder / copy).chmod(mode)
        folder.chmod(0o555)
        with without_privilege():
            with open_log(f"{folder}/readable.db") as opened:
                assert opened.days() == [DAY]
            for copy, cause in (("readable", "no permission"), ("new", "permissions")):
                with pytest.raises(LogError, match=cause):
                    SqliteLog(folder / f"{copy}.db")
            assert (
                "Permission denied" in opday(*REPLAY, "--log", folder / "secret.db", exits=2).stderr
            )


def test_a_run_that_stops_after_any_write_replays_and_can_be_finished(
    tmp_path, digest, monkeypatch
):
    def append_once(log, records):
        append(log, records)
        raise LogError("stopped")

    log, append, stops = tmp_path / "log.db", SqliteLog.append, 0
    with monkeypatch.context() as patched:
        patched.setattr(SqliteLog, "append", append_once)
        while (run := outcome_of(*RUN, "--log", log)).exit_code:
            stops += 1
            assert ("stopped" in run.stderr, stops < 100) == (True, True)
            assert rows(*REPLAY, "--log", log)[0]["digest"] in ("", digest)
    assert stops > 20
    assert rows(*REPLAY, "--log", log)[0]["digest"] == digest


@pytest.mark.parametrize("pages", [4, 9, 16])
def test_a_full_disk_leaves_a_log_that_replays_and_can_be_finished(
    tmp_path, digest, monkeypatch, pages
):
    """At its `max_page_count`, SQLite gives the error that it gives on a full disk."""

    def cramped(*arguments, **options):
        database = connect(*arguments, **options)
        database.execute(f"PRAGMA max_page_count = {pages + 1}")
        return database

    log, connect = tmp_path / "log.db", sqlite3.connect
    SqliteLog(log).close()
    with monkeypatch.context() as patched:
        patched.setattr(sqlite3, "connect", cramped)
        assert "the disk is full" in opday(*RUN, "--log", log, exits=2).stderr
    with open_log(str(log)) as opened:
        days = opened.days()
    for day in days:
        opday("replay", day, "--log", log)
    assert rows(*RUN, "--log", log)[0]["digest"] == digest


def test_a_log_is_read_on_a_disk_with_no_room_even_for_its_locks(log, digest, monkeypatch):
    """The kernel refuses every byte. Only the figure for free space is made up."""
    usage, before = shutil.disk_usage(log), contents(log.parent)
    monkeypatch.setattr(shutil, "disk_usage", lambda _: usage._replace(free=0))
    limits = resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (0, limits[1]))
    try:
        verdict = api.replay(log, DAY)
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, limits)
    assert (verdict["matches"], verdict["digest"]) == (True, digest)
    assert contents(log.parent) == before
