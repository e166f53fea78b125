"""`opday demo`, what it suggests, and its console."""

import json
import re
import shlex
import signal
import subprocess
import sys

import httpx
import pytest

from tests.support.commands import opday, rows
from tests.support.console import DAY, Page

pytestmark = pytest.mark.slow


def test_the_demo_fits_a_screen_and_each_step_that_it_suggests_works(tmp_path):
    log = tmp_path / "demo.db"
    printed = opday("demo", "--log", log).stdout
    assert len(printed.splitlines()) <= 30
    serving, *others = (shlex.split(step) for step in re.findall(r"^  opday (.*)", printed, re.M))
    assert [step[0] for step in others] == ["report", "explain", "what-if"]
    for step in others:
        assert len(opday(*step).stdout.splitlines()) > 3
    result = json.loads(opday("demo", "--log", log, "--format", "json").stdout)
    assert (result["matches"], result["digest"] in printed) == (True, True)
    assert [shlex.split(step)[1:] for step in result["next"]] == [serving, *others]
    assert result["totals"][-1] == {
        "charge": "",
        "title": "Left with the operator",
        "amount": "0.00",
    }

    command = [sys.executable, "-m", "opday_services", *serving, "--port", "0"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        try:
            said = []
            while "http://127.0.0.1:" not in (link := next(server.stdout).strip()):
                said.append(link)
            with httpx.Client(follow_redirects=True, timeout=60, trust_env=False) as client:
                day = Page(client.get(link))
                runs = Page(client.get(f"{day.url}/runs"))
        finally:
            server.send_signal(signal.SIGINT)
    assert server.returncode == 0
    assert f"Auditor Sign out Tuesday {DAY}" in day.text
    totals = printed[printed.index("The largest") : printed.index("\n", printed.index("Left with"))]
    assert set(map(str.strip, totals.splitlines())) <= set(said)
    assert "Settled: true-up run Synthetic data" in day.text
    assert sum(row[:1] == ["Meter reading"] for row in runs.rows) == 8  # four, there and back
    (token,) = rows("token", "list", "--log", log)
    assert token["revoked"]


def test_a_port_goes_with_serve():
    assert "--port goes with --serve" in opday("demo", "--port", 1, exits=2).stderr
