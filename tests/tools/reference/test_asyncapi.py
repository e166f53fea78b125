"""The AsyncAPI document, as the AsyncAPI project's own parser reads it."""

import json
import os
from pathlib import Path

import pytest

from opday_events import Topic, event_types
from tests.support.programs import node_modules, require, run
from tests.support.shared import ROOT

HERE = Path(__file__).parent
DOCUMENT = ROOT / "events/asyncapi.yaml"
pytestmark = [pytest.mark.slow, pytest.mark.xdist_group("asyncapi")]


@pytest.fixture(scope="module")
def parse():
    require("node", "npm", untested="the AsyncAPI document was NOT VALIDATED")
    environment = os.environ | {"NODE_PATH": str(node_modules(HERE))}
    return lambda path: json.loads(run("node", HERE / "parse.cjs", path, env=environment))


def test_the_parser_finds_no_fault_and_reaches_every_schema(parse):
    parsed = parse(DOCUMENT)
    assert parsed["problems"] == []
    assert list(parsed["channels"]) == list(Topic)
    assert {name for names in parsed["channels"].values() for name in names} == set(event_types())
    assert {"award", "obligation", "completed"} <= set(parsed["channels"]["awards"])


def test_the_parser_does_find_a_fault(parse, tmp_path):
    heading = DOCUMENT.read_text("utf-8").partition("\nchannels:")[0]
    channel = "{awards: {messages: {award: {payload: {$ref: ./missing.json}}}}}"
    (tmp_path / "asyncapi.yaml").write_text(f"{heading}\nchannels: {channel}\n", "utf-8")
    assert "missing.json" in str(parse(tmp_path / "asyncapi.yaml")["problems"])
