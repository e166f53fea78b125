"""No change may break what the last release promised."""

import json
from copy import deepcopy
from pathlib import Path

import pytest
from click.testing import CliRunner

from tests.support.shared import ROOT
from tools.reference.__main__ import main
from tools.reference.compatibility import bare, breaks, contract
from tools.reference.files import BASELINE

NOW = contract()
GONE = object()
BID, ENTRY = "events/capacity-bid", "events/entry"
NEEDED = NOW["events"]["capacity-bid"]["required"]
SERVICES = NOW["events"]["capacity-bid"]["properties"]["service"]["enum"]
TEXT = {"type": "string", "default": ""}


def changed(changes):
    """The contract with the values at some paths replaced."""
    result = deepcopy(NOW)
    for path, value in changes.items():
        *steps, last = path.split("/")
        place = result
        for step in steps:
            place = place[int(step) if step.isdigit() else step]
        if value is GONE:
            del place[last]
        else:
            place[last] = value
    return result


def test_the_code_keeps_the_last_releases_promises():
    baseline = json.loads((ROOT / BASELINE).read_bytes())
    assert "capacity-bid" in baseline["events"]
    assert breaks(baseline, NOW) == []


@pytest.mark.parametrize(
    ("changes", "said"),
    [
        ({"topics/awards": GONE}, "awards: the topic was removed"),
        ({"topics/awards/partitioned": False}, "awards: the topic's partitioning changed"),
        ({"topics/awards/readers": ["auditor"]}, "the operator may no longer read"),
        ({BID: GONE, "events/offer": NOW["events"]["capacity-bid"]}, "the type was removed or"),
        ({f"{BID}/x-topics": ["plans"]}, "its topics changed"),
        ({f"{BID}/x-key": "type"}, "its key changed from 'qse' to 'type'"),
        ({f"{BID}/x-identity": ["qse"]}, "its identity changed"),
        ({f"{BID}/x-kind": "revisable fact"}, "its kind changed"),
        ({f"{BID}/properties/version/const": 2}, "version: its value changed from 1 to 2"),
        ({f"{BID}/properties/link": GONE, f"{BID}/properties/tie": TEXT}, "link: the field was"),
        ({f"{BID}/properties/mw/type": "number"}, "mw: its type changed from 'string'"),
        ({f"{BID}/properties/mw/x-unit": "kW"}, "mw: its unit changed"),
        ({f"{BID}/properties/mw": {"anyOf": [TEXT, {"type": "null"}]}}, "mw: its type changed"),
        ({f"{BID}/required": [n for n in NEEDED if n != "mw"]}, "mw: the field was made optional"),
        ({f"{BID}/required": [*NEEDED, "link"]}, "link: the field is newly required"),
        ({f"{BID}/properties/ramp": TEXT, f"{BID}/required": [*NEEDED, "ramp"]}, "ramp: the field"),
        ({f"{BID}/properties/market/default": "AP1"}, "market: its default changed"),
        ({f"{BID}/properties/qse/maxLength": 8}, "qse: its maxLength changed"),
        ({f"{BID}/properties/qse/maxLength": GONE}, "qse: its maxLength changed from 128 to none"),
        ({f"{BID}/properties/service/enum": SERVICES[1:]}, "service: its values changed"),
        ({f"{BID}/properties/service/enum": [*SERVICES[1:], "FFR"]}, "service: its values changed"),
        ({f"{BID}/properties/service/enum": GONE}, "service: its values changed"),
        ({f"{BID}/properties/last_market/anyOf/0/type": "integer"}, "last_market: its type"),
        ({f"{BID}/definitions/Period/properties/hour": GONE}, "capacity-bid.period.hour: the"),
        ({f"{ENTRY}/definitions/Determinant/properties/unit": GONE}, "entry.determinants[].unit"),
    ],
    ids=lambda each: each if isinstance(each, str) else "",
)
def test_a_break_is_named(changes, said):
    assert said in "\n".join(breaks(NOW, changed(changes)))


@pytest.mark.parametrize(
    "changes",
    [
        {"topics/weather": NOW["topics"]["awards"]},
        {"topics/awards/readers": ["public", "operator", "auditor"]},
        {"events/offer": NOW["events"]["capacity-bid"]},
        {"events/cutoff/x-topics": [*NOW["events"]["cutoff"]["x-topics"], "weather"]},
        {f"{BID}/properties/note": TEXT},
        {f"{BID}/properties/service/enum": [*SERVICES, "FFR"]},
        {f"{BID}/definitions/Period/properties/note": TEXT},
        {f"{BID}/required": NEEDED[::-1], f"{BID}/properties/service/enum": SERVICES[::-1]},
        {
            f"{BID}/definitions": {"Time": NOW["events"]["capacity-bid"]["definitions"]["Period"]},
            f"{BID}/properties/period": {"$ref": "#/definitions/Time"},
        },
    ],
    ids=lambda changes: next(iter(changes)),
)
def test_an_addition_or_a_renamed_struct_is_harmless(changes):
    assert breaks(NOW, changed(changes)) == []


def test_prose_is_no_promise_but_a_field_called_description_is():
    field = {"allOf": [{"$ref": "#/definitions/Note"}], "description": "Prose."}
    schema = {"title": "Prose", "properties": {"description": field}}
    assert bare(schema) == {"properties": {"description": {"$ref": "#/definitions/Note"}}}


def test_a_baseline_is_recorded_over_a_break_only_on_purpose(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("events/opday_events").mkdir(parents=True)
    earlier = changed({f"{BID}/properties/note": TEXT})
    BASELINE.write_text(json.dumps(earlier))
    refused = CliRunner().invoke(main, ["record-baseline"])
    assert (refused.exit_code, json.loads(BASELINE.read_bytes())) == (1, earlier)
    assert "capacity-bid.note: the field was removed" in refused.output
    assert CliRunner().invoke(main, ["record-baseline", "--breaking"]).exit_code == 0
    assert json.loads(BASELINE.read_bytes()) == NOW
