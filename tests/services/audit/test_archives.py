from contextlib import closing

import pytest

from opday_services.log.sqlite import SqliteLog
from tests.support.commands import opday, rows, write_scenario
from tests.support.scenarios import DAY, random_scenario, random_tables


@pytest.fixture(scope="module")
def exported(tmp_path_factory):
    """The second of two days, after a correction, so that it has carry-ins and two seals."""
    folder = tmp_path_factory.mktemp("source")
    log, archive = folder / "log.db", folder / "day.jsonl"
    opday("run", random_scenario(folder / "before", day="2003-07-14"), "--log", log)
    opday("run", random_scenario(folder / "day"), "--log", log)
    correction = write_scenario(folder / "fix", meter=random_tables(5)["meter"])
    (outcome,) = rows("run", correction, "--log", log)
    opday("export", DAY, "--to", archive, "--log", log)
    return archive, outcome["digest"]


def test_an_archive_replays_and_reports_by_itself(exported):
    archive, digest = exported
    assert rows("replay", DAY, "--log", archive)[0]["digest"] == digest
    assert {row["run"] for row in rows("report", "ledger", "--day", DAY, "--log", archive)} == {
        "initial",
        "final",
    }


@pytest.mark.parametrize("partitions", [1, 5])
def test_a_restored_day_has_its_digest_and_can_be_corrected(exported, tmp_path, partitions):
    (archive, digest), log = exported, tmp_path / "log.db"
    with closing(SqliteLog(log, partitions=partitions)):
        pass
    for _ in range(2):
        opday("restore", archive, "--log", log)
    assert rows("replay", DAY, "--log", log)[0]["digest"] == digest
    opday("export", DAY, "--to", tmp_path / "again.jsonl", "--log", log)
    again = (tmp_path / "again.jsonl").read_bytes()
    assert sorted(again.splitlines()) == sorted(archive.read_bytes().splitlines())

    correction = write_scenario(tmp_path / "fix", meter=random_tables(6)["meter"])
    assert rows("run", correction, "--log", log)[0]["run"] == "true-up"
    opday("replay", DAY, "--log", log)


def test_a_different_day_is_never_overwritten(exported, tmp_path):
    opday("run", random_scenario(tmp_path / "day", seed=8), "--log", tmp_path / "log.db")
    refusal = opday("restore", exported[0], "--log", tmp_path / "log.db", exits=2)
    assert "already holds" in refusal.stderr


def test_a_line_that_is_no_event_is_named_and_nothing_is_restored(exported, tmp_path):
    broken, log = tmp_path / "broken.jsonl", tmp_path / "log.db"
    broken.write_bytes(b"".join(exported[0].read_bytes().splitlines(True)[:4]) + b'{"type":"pl')
    assert "row 5" in opday("restore", broken, "--log", log, exits=2).stderr
    assert list(tmp_path.iterdir()) == [broken]
    with closing(SqliteLog(log)):
        pass
    assert "row 5" in opday("restore", broken, "--log", log, exits=2).stderr
    assert "no operating day" in opday("replay", DAY, "--log", log, exits=2).stderr


def test_an_archive_is_only_read_and_a_log_is_not_exported_over(exported, tmp_path):
    archive = exported[0]
    opday("run", random_scenario(tmp_path / "day"), "--log", archive, exits=2)
    opday("export", DAY, "--to", archive.with_name("log.db"), "--log", archive, exits=2)
