"""Telemetry that is read in bulk comes to the same as when it is read a record at a time."""

import json
from collections import defaultdict
from datetime import date

import pytest
from msgspec.structs import fields

from opday_events import cutoffs, encode
from opday_events.failures import Annulment
from opday_events.stamping import stamp_cutoff
from opday_events.telemetry import PORTFOLIO_FIELDS, RESOURCE_FIELDS, Scan
from opday_events.topics import Stage
from opday_events.units import Name
from opday_projections.engine.columns import NOT_SENT, Columns, Shape, columns_of, fields_of
from opday_projections.engine.fold import legacy, sifting
from opday_projections.engine.fold.annulling import Annulling
from opday_projections.engine.fold.legacy import NO_LEGACY, Legacy
from opday_projections.engine.fold.scans import Run, ScanReader
from opday_projections.performance.telemetry.store import Track

DAY = date(2003, 7, 15)
OPENING = encode(stamp_cutoff(cutoffs.opening(DAY)))


def scan(at_second, qse="QA", **changes):
    envelope = {"type": "scan", "version": 1, "id": f"{qse}/{at_second}", "day": str(DAY)}
    own = {"qse": qse, "second": at_second, "kw": [at_second, 7], "feedback_kw": -at_second}
    return json.dumps(envelope | own | changes, separators=(",", ":")).encode()


IN_TURNS = [scan(n, qse) for qse in ("QA", "QB") for n in range(150)]
MIXED = [scan(n, qse) for n in range(150) for qse in ("QA", "QB")]
ODD = {
    "cutoff": OPENING,
    "repeat": scan(3),
    "repeat that came later": scan(3, received="2003-07-15T12:00:00Z"),
    "other values": scan(3, kw=[1, 1]),
    "correction": scan(3, revision=1),
    "received": scan(900, received="2003-07-15T12:00:00Z"),
    "all fields": scan(900, resources=["G"], kw=[None], relay=[True], status=["ON"], bias_kw=-1),
    "no feedback": scan(900, feedback_kw=None),
    "largest": scan(900, kw=[2_000_000_000, -2_000_000_000]),
    "too large": scan(900, kw=[2_000_000_001, 0]),
    "before the day": scan(-1),
    "after the day": scan(86_400),
    "far after the day": scan(2**70),
    "another day": scan(900, day="2003-07-16"),
    "another version": scan(900, version=2),
    "no id": scan(900, id=""),
    "no name": scan(900, ""),
    "long name": scan(900, "Q" * 129, id="a"),
    "name with a space": scan(900, "Q A"),
    "escaped control": scan(900, "Q\x01"),
    "raw control": scan(900, "Q~").replace(b"~", b"\x01"),
    "raw delete": scan(900, resources=["~", "G"]).replace(b"~", b"\x7f"),
    "white space": scan(900).replace(b",7", b", 7"),
    "deep": scan(900, extra="").replace(b'""', b"[" * 501 + b"]" * 501),
    "long number": scan(900, extra="").replace(b'""', b"1" * 641),
    "cut short": scan(900)[:-1],
    "not UTF-8": scan(900, "Q~").replace(b"~", b"\xff"),
}


def outcome(batches, old=NO_LEGACY):
    """Each QSE's bytes and cells, and every other reading with the scans that were before it."""
    reader, values, tracks, others = ScanReader(DAY), defaultdict(list), defaultdict(Track), []
    for each in (each for batch in batches for each in reader.read_all(batch, old)):
        if isinstance(each, Run):
            values[each.qse] += each.values
            tracks[each.qse].extend(each.scans)
        else:
            others.append((each, sum(map(len, values.values()))))
    cells = {
        (qse, field, shape): [part.tolist() for part in track.block(field, shape)]
        for qse, track in tracks.items()
        for field in (*RESOURCE_FIELDS, *PORTFOLIO_FIELDS)
        for shape in track.shapes(field)
    }
    return values, cells, others


@pytest.mark.parametrize("sound", [IN_TURNS, MIXED], ids=["in turns", "mixed"])
def test_sound_scans_are_read_in_bulk(sound):
    assert all(isinstance(run.scans, Columns) for run in ScanReader(DAY).read_all(sound))
    stamps, cells = outcome([sound])[1]["QB", "kw", Shape((), 2)]
    assert (stamps, cells) == ([n * 128 for n in range(150)], [[n, 7] for n in range(150)])


@pytest.mark.parametrize("odd", ODD.values(), ids=ODD)
def test_an_odd_record_among_them_is_judged_as_it_is_alone(odd):
    for sound in (IN_TURNS, MIXED):
        values = [*sound[:290], odd, *sound[290:]]
        # The second time all are repeats, which shows that the right things were remembered.
        assert outcome([values, values]) == outcome([each] for each in values * 2)


def test_a_stretch_that_ends_in_repeats_loses_none_of_its_new_scans():
    values, _, others = outcome([IN_TURNS[150:], IN_TURNS])
    assert (values["QA"] + values["QB"], others) == (IN_TURNS, [])


def test_a_field_that_release_0_1_0_lacked_is_passed_over_in_its_days(monkeypatch):
    monkeypatch.setattr(legacy, "_additions", lambda _: (b'"kw"',))
    monkeypatch.setitem(legacy._released(), "scan", dict(legacy._released()["scan"]))
    del legacy._released()["scan"]["kw"]
    assert {field for _, field, _ in outcome([MIXED], Legacy(["open"]))[1]} == {"feedback_kw"}


def test_an_annulled_scan_is_kept_out_of_its_run():
    annulling = Annulling(Stage.PERFORMANCE)
    annulling.named["QA/5"] = Annulment
    (run,) = ScanReader(DAY).read_all(IN_TURNS[:150])
    assert [each.second for each in annulling.spared(run)] == [n for n in range(150) if n != 5]


def test_the_quick_decoder_leaves_out_only_the_pattern_against_control_characters():
    quick, full = (
        [repr(each.type) for each in fields(kind)] for kind in (sifting._PrintableScan, Scan)
    )
    pattern = Name.__metadata__[0].pattern
    assert pattern == r"^[^\x00-\x1f\x7f]*$"
    assert quick == [each.replace(f"pattern={pattern!r}, ", "") for each in full]


def test_readings_come_back_whatever_the_changes_between_them():
    rows = [[0, 2_000_000_000], [32_768, -2_000_000_000], [None, 2_000_000_000]]
    scans = [Scan(day=DAY, qse="QA", second=n, kw=tuple(row)) for n, row in enumerate(rows)]
    ((_, _, steps),) = columns_of(fields_of(scans)).fields
    assert steps.cells().tolist() == [*rows[:2], [NOT_SENT, 2_000_000_000]]
