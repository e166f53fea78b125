"""Two processes give the days the digests that one would."""

from contextlib import closing
from datetime import date

import pytest

from opday_services import api
from opday_services.driving import side_by_side
from opday_services.driving.partner import Partner
from opday_services.errors import LogError, OpdayError
from opday_services.intake import limits
from opday_services.log.sqlite import SqliteLog
from tests.support.scenarios import random_tables, write_scenario

DAYS = [date(2003, 7, number) for number in (15, 16, 17, 18)]


@pytest.fixture(scope="module")
def folders(tmp_path_factory):
    """A day with a register of QSEs, and then four days whose folder waives it."""
    tables = {}
    for seed, day in enumerate(DAYS):
        for name, text in random_tables(seed, str(day)).items():
            header, *rows = text.strip().splitlines()
            assert "day" in header.split(",")
            tables.setdefault(name, [header]).extend(rows)
    joined = {name: "\n".join(rows) for name, rows in tables.items()}
    home = tmp_path_factory.mktemp("days")
    first = write_scenario(home / "first", **random_tables(9, "2003-07-14"), qses="qse\nNOBODY")
    return first, write_scenario(home / "rest", **joined)


@pytest.fixture(scope="module")
def in_turn(folders, tmp_path_factory):
    log = tmp_path_factory.mktemp("in-turn") / "log.db"
    return [api.run(log, folder) for folder in folders][-1]


@pytest.fixture
def partners_days(monkeypatch):
    """Makes small days go side by side, from a temporary file."""
    publish, days = Partner.publish, []
    monkeypatch.setattr(side_by_side, "LARGE_DAY", 0)
    monkeypatch.setattr(side_by_side, "cores", lambda: 2)
    monkeypatch.setattr(limits, "FACTS_IN_MEMORY", 97)
    monkeypatch.setattr(Partner, "publish", lambda s, d, f: days.append(d) or publish(s, d, f))
    return days


def test_the_digests_are_those_of_one_day_at_a_time(folders, in_turn, partners_days, tmp_path):
    assert [api.run(tmp_path / "log.db", folder) for folder in folders][-1] == in_turn
    assert partners_days == DAYS[1::2]


def test_a_run_whose_second_process_is_killed_is_finished_by_running_it_again(
    folders, in_turn, partners_days, tmp_path, monkeypatch
):
    log = tmp_path / "log.db"
    api.run(log, folders[0])
    with monkeypatch.context() as killing:
        killing.setattr(Partner, "settle", lambda self, _: self._process.kill())
        with pytest.raises(OpdayError, match="second process stopped"):
            api.run(log, folders[1])
    with closing(SqliteLog(log)) as left:
        assert DAYS[2] in left.days()  # published ahead of its turn
    assert api.run(log, folders[1]) == in_turn


def test_the_second_process_tells_of_an_error_and_ends_with_the_first(tmp_path):
    (tmp_path / "log.db").write_text("not a log" * 100)
    with closing(Partner(tmp_path / "log.db")) as partner:
        with pytest.raises(LogError):
            partner.outcome()
        partner._orders.close()  # as the system does for a process that is killed
        assert partner._process.wait(60) == 1
