"""Before a cutoff of release 0.1.0, a fact is read as that release read it."""

import json
from datetime import date

import pytest

from opday_events import Topic, cutoffs, encode
from opday_events.stamping import name_unreadable, stamp_cutoff
from opday_projections.engine.fold import legacy
from opday_projections.engine.fold.legacy import Legacy
from opday_projections.engine.fold.reading import LaneReader
from opday_projections.engine.fold.scans import ScanReader

DAY = date(2003, 7, 15)
OPENING = encode(stamp_cutoff(cutoffs.opening(DAY)))
ENVELOPE = {"version": 1, "id": "a", "day": str(DAY), "qse": "QA"}


@pytest.fixture(autouse=True)
def additions(monkeypatch):
    """Suppose that a reading's `resource`, the kind `generation` and a scan's `kvar` came later."""
    released = json.loads(json.dumps(legacy._released()))
    del released["meter-reading"]["resource"], released["scan"]["kvar"]
    released["meter-reading"]["kind"].remove("generation")
    monkeypatch.setattr(legacy, "_released", lambda: released)
    legacy._additions.cache_clear()
    yield
    legacy._additions.cache_clear()


def written(**fields):
    return json.dumps(fields | ENVELOPE | fields, separators=(",", ":")).encode()


def reading(**changes):
    usual = {"period": {"hour": 1, "interval": 1}, "zone": "WEST", "kind": "load", "mwh": "1"}
    return written(type="meter-reading", **usual | changes)


def nested(depth):
    return reading(extra="").replace(b'""', b"[" * depth + b"]" * depth)


def read(*values, refused=()):
    """The event of each record, or none, in a day whose opening release 0.1.0 wrote."""
    reasons = {name_unreadable(value, Topic.METER): "its words" for value in refused}
    readings = LaneReader(DAY, Topic.METER).read_all(values, Legacy(["open"], lambda: reasons))
    return [each.event for each in readings if each.value != OPENING]


@pytest.mark.parametrize("resource", ["MILL", 12])
def test_a_field_that_came_later_is_passed_over_whatever_it_holds(resource):
    # The second record says nothing more than the first, so it is a repeat.
    assert read(reading(resource=resource), reading()) == read(reading())
    escaped = reading(resource=resource).replace(b"resource", rb"\u0072esource")
    assert read(escaped) == read(reading())


def test_after_the_last_old_cutoff_it_counts():
    event, refused = read(OPENING, reading(resource="MILL"), reading(id="b", resource=12))
    assert (event.resource, refused) == ("MILL", None)


@pytest.mark.parametrize(
    "value", [reading(kind="generation"), nested(1_100)], ids=["value", "depth"]
)
def test_what_that_release_may_have_refused_follows_the_record(value):
    assert read(value, refused=[value]) == [None]
    assert read(value)[0].mwh == 1


def test_a_refused_value_can_be_sent_again_under_its_id():
    value = reading(kind="generation")
    assert read(value, OPENING, value, refused=[value])[1].kind == "generation"


@pytest.mark.parametrize(
    "value", [reading(), reading(resource=12), nested(400)], ids=["plain", "field", "depth"]
)
def test_a_refusal_of_what_that_release_could_read_is_not_believed(value):
    assert read(value, refused=[value])[0].mwh == 1


def test_scans_are_read_in_the_same_way():
    old, new = (written(type="scan", second=second, kvar=[5]) for second in (0, 2))
    before, _, after = ScanReader(DAY).read_all([old, OPENING, new], Legacy(["open"]))
    assert (before.values, before.scans[0].kvar, after.scans[0].kvar) == ([old], (), (5,))
