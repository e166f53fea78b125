"""The committed schemas, against what is really on the wire."""

import json
from datetime import date
from decimal import Decimal
from functools import cache

import msgspec
import pytest
from jsonschema import Draft7Validator

from opday_events import Period, Topic, decode, encode, event_types
from opday_events.capacity import CapacityBid, LoadShare
from opday_events.records import lanes
from opday_events.services import CapacityService
from opday_events.stamping import stamp_fact
from opday_services.log.address import open_log
from tests.support.commands import opday
from tests.support.shared import ROOT

SCHEMAS = ROOT / "events/schemas"
DAY = date(2003, 7, 15)


@cache
def validator(name):
    schema = json.loads((SCHEMAS / f"{name}.json").read_bytes())
    return Draft7Validator(schema, format_checker=Draft7Validator.FORMAT_CHECKER)


@cache
def components():
    return msgspec.yaml.decode((ROOT / "events/asyncapi.yaml").read_bytes())["components"]


@cache
def asyncapi_validator(name):
    return Draft7Validator(components()["messages"][name]["payload"] | {"components": components()})


def parts(value):
    """Every object within some JSON."""
    if isinstance(value, dict):
        yield value
        value = list(value.values())
    for each in value if isinstance(value, list) else ():
        yield from parts(each)


def wire(fact):
    return json.loads(encode(stamp_fact(fact)))


def bid():
    terms = {"qse": "QA", "bid": "b", "price": Decimal(-5), "mw": Decimal(10)}
    return wire(CapacityBid(day=DAY, period=Period(17), service=CapacityService.REGUP, **terms))


def test_each_type_has_a_schema_that_requires_the_envelope_and_explains_itself():
    for name in event_types():
        schema = validator(name).schema
        Draft7Validator.check_schema(schema)
        assert schema["required"][:5] == ["type", "version", "id", "day", "at"]
        assert schema["description"], name
        for field, described in schema["properties"].items():
            assert ("default" in described) != (field in schema["required"]), (name, field)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("day", "rulebook", "resources"),
    [(DAY, "zonal-revised", 9), (date(2012, 8, 1), "nodal-2012", 15)],
)
def test_every_event_of_a_simulated_day_is_as_its_schema_says(tmp_path, day, rulebook, resources):
    size = ("--qses", 3, "--resources", resources, "--scan-seconds", 300)
    opday("simulate", "--start", day, "--rulebook", rulebook, *size, "--log", tmp_path / "log.db")
    with open_log(str(tmp_path / "log.db")) as log:
        batches = list(log.read(day, lanes(Topic, log.partitions)))
    found = {value: batch.lane.topic for batch in batches for value in batch.values}
    samples = {}
    for value, topic in found.items():
        event = json.loads(value)
        schema = validator(event["type"]).schema
        validator(event["type"]).validate(event)
        samples[event["type"], *event] = event
        assert event.keys() <= schema["properties"].keys()
        assert topic in schema["x-topics"]
        assert event[schema["x-key"]] == decode(value).key
    for event in samples.values():
        asyncapi_validator(event["type"]).validate(event)
    assert len({json.loads(value)["type"] for value in found}) > 25


def test_a_reader_who_fills_in_the_defaults_has_the_same_event():
    fields = validator("capacity-bid").schema["properties"]
    filled = {name: field.get("default") for name, field in fields.items()} | bid()
    assert "market" not in bid()
    assert filled["market"] == "DA"
    assert decode(json.dumps(filled).encode()) == decode(json.dumps(bid()).encode())


@pytest.mark.parametrize(
    "change",
    [
        {"mw": 10},
        {"mw": "-1"},
        {"mw": "1.0001"},
        {"price": "NaN"},
        {"service": "TEA"},
        {"version": 2},
        {"id": ""},
        {"day": "yesterday"},
        {"period": {"hour": 25}},
    ],
    ids=str,
)
def test_what_the_market_would_not_write_does_not_validate(change):
    assert validator("capacity-bid").is_valid(bid() | {"added_later": 1})
    assert not validator("capacity-bid").is_valid(bid() | change)
    assert "day" in change or not asyncapi_validator("capacity-bid").is_valid(bid() | change)


def test_each_struct_and_enumeration_has_a_name_that_no_other_has():
    """If two share one, add it to `_NAMESAKES` in tools/reference/schemas.py."""
    shapes = {}
    for part in parts([validator(name).schema for name in event_types()]):
        if part.get("type") in ("object", "string") and {"enum", "required"} & part.keys():
            shape = list(part.get("enum") or part["properties"])
            assert shapes.setdefault(part["title"], shape) == shape, part["title"]
    assert shapes["Period"] == ["hour", "repeated", "interval"]
    assert components()["schemas"].keys() <= {*shapes, "headers"}


def test_the_asyncapi_document_has_nothing_that_modelina_is_known_to_trip_on():
    schemas = components()["schemas"]
    assert schemas["Award"]["properties"]["period"] == {"$ref": "#/components/schemas/Period"}
    for part in parts([each.get("properties") for each in schemas.values()]):
        assert "allOf" not in part
        assert type(part.get("default")) not in (list, dict, int)
    for values in (each["enum"] for each in parts(schemas) if "enum" in each):
        assert len(set(map(str.upper, values))) == len(values)


def test_a_tiny_weight_validates_with_its_exponent():
    share = wire(LoadShare(day=DAY, qse="QA", share=Decimal("0.00000012")))
    assert share["share"] == "1.2E-7"
    validator("load-share").validate(share)
