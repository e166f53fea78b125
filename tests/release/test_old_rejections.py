"""A rejection of unreadable bytes keeps the wording of release 0.1.0, and excuses nothing else."""

import sqlite3
from contextlib import closing
from datetime import date

import pytest

from opday_events import UnreadableEventError, codec, stamping
from opday_events.cutoffs import FIRST_CONTRACT
from opday_projections.engine.fold import parsed
from opday_services import api
from tests.support.commands import opday, rows, write_scenario
from tests.support.old_logs import MANIFEST, old_log
from tools.old_logs import stray_records

DAY = date(2002, 8, 13)


def correct(log, mwh=19):
    meter = f"day,hour,interval,qse,zone,kind,mwh\n{DAY},15,2,OAK,WEST,load,{mwh}"
    return api.run(log, write_scenario(log.parent / "correction", meter=meter))[DAY]


def reasons(log):
    return {row["reason"] for row in api.report(log, "rejections", DAY)}


def test_old_and_new_wording_stand_side_by_side(tmp_path):
    log = old_log("unreadable-records", tmp_path)
    before = reasons(log)
    assert "unreadable event in meter: Input data was truncated" in before
    stray_records.append(log, str(DAY), [b'{"cut":'])
    digest = correct(log, 20)
    assert reasons(log) - before == {"unreadable event in meter: it does not end with }"}
    assert api.replay(log, DAY).items() >= {"matches": True, "digest": digest}.items()


@pytest.mark.parametrize("kept", [0, 10])
def test_a_day_that_stopped_among_its_rejections_is_finished(tmp_path, kept):
    log = old_log("unreadable-records", tmp_path)
    final = (
        "SELECT position, value FROM events JOIN lanes ON lane = position >> 32"
        " WHERE topic IN ('ledger', 'settlement-audit') ORDER BY position"
    )
    with closing(sqlite3.connect(log)) as database, database:
        written = [
            row for row in database.execute(final) if b'"cutoff":"settlement/final"' in row[1]
        ]
        rejections = [row for row in written if b'"type":"rejection"' in row[1]]
        lost = [row[:1] for row in written if row not in rejections[:kept]]
        database.executemany("DELETE FROM events WHERE position = ?", lost)
    correct(log)
    verdict = api.replay(log, DAY)
    assert (verdict["difference"], verdict["runs"][:2]) == (None, ["initial", "final"])
    assert len(api.report(log, "rejections", DAY)) == len(rejections)


@pytest.mark.parametrize("name", ["unreadable-records", "nested-records", "later-records"])
def test_they_survive_an_archive(tmp_path, name):
    opday("export", DAY, "--to", tmp_path / "day.jsonl", "--log", old_log(name, tmp_path))
    (verdict,) = rows("replay", DAY, "--log", tmp_path / "day.jsonl")
    assert verdict["digest"] == MANIFEST[name][str(DAY)]["digests"]["final"]


def test_a_sound_fact_that_was_called_unreadable_fails_although_the_seals_hold(
    tmp_path, monkeypatch
):
    def doctored(value):
        if b'"mwh":"19"' in value:
            raise UnreadableEventError("Input data was truncated")
        return codec.decode(value)

    log = old_log("replacement-reserve-not-bid", tmp_path)
    with monkeypatch.context() as posing_as_the_release:
        posing_as_the_release.setattr(stamping, "CONTRACT", FIRST_CONTRACT)
        posing_as_the_release.setattr(parsed, "decode", doctored)
        parsed.forget_parsed()
        correct(log)
        assert reasons(log) == {"unreadable event in meter: Input data was truncated"}
        assert api.replay(log, DAY)["matches"]
    assert not api.replay(log, DAY)["matches"]


def test_under_a_new_cutoff_no_other_wording_passes(tmp_path, monkeypatch):
    log = old_log("replacement-reserve-not-bid", tmp_path)
    stray_records.append(log, str(DAY), [b"{"])
    with monkeypatch.context() as doctoring:
        doctoring.setattr(codec, "malformation", lambda _: "Input data was truncated")
        correct(log)
    assert "rejection" in api.replay(log, DAY)["difference"]["message"]
