"""The AsyncAPI document, as the AsyncAPI project's own parser reads it."""

import json
import os
import shutil
import subprocess
from hashlib import sha256
from pathlib import Path
from tempfile import TemporaryDirectory

import pytest

from opday_events import Topic, event_types
from tests.support.shared import ROOT

HERE = Path(__file__).parent
DOCUMENT = ROOT / "events/asyncapi.yaml"
pytestmark = [pytest.mark.slow, pytest.mark.xdist_group("asyncapi")]


@pytest.fixture(scope="module")
def parse():
    if not (shutil.which("node") and shutil.which("npm")):
        reason = "the AsyncAPI document was NOT VALIDATED: that needs node and npm"
        (pytest.fail if os.environ.get("CI") else pytest.skip)(reason)
    environment = os.environ | {"NODE_PATH": str(installed_parser())}
    return lambda path: json.loads(run("node", HERE / "parse.cjs", path, env=environment))


def installed_parser():
    manifest = (HERE / "package.json").read_bytes()
    cache = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache") / "opday"
    modules = cache / f"asyncapi-{sha256(manifest).hexdigest()[:12]}" / "node_modules"
    if not modules.exists():
        modules.parent.mkdir(parents=True, exist_ok=True)
        with TemporaryDirectory(dir=cache) as partial:  # so that a broken install is not kept
            Path(partial, "package.json").write_bytes(manifest)
            run("npm", "install", "--ignore-scripts", "--no-audit", "--no-fund", cwd=partial)
            Path(partial, "node_modules").rename(modules)
    return modules


def run(*command, **options):
    done = subprocess.run(command, capture_output=True, text=True, timeout=600, **options)
    assert done.returncode == 0, done.stderr
    return done.stdout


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
