"""`opday sandbox` as a user meets it."""

import json
import re
import runpy
import signal
import subprocess
import sys
from contextlib import contextmanager
from datetime import date

import httpx

from opday_events.capacity import Award
from opday_services.client import QseClient
from tests.support.shared import ROOT


@contextmanager
def sandbox(folder, *options):
    command = [sys.executable, "-m", "opday_services", "sandbox", "--port", "0", *options]
    with subprocess.Popen(command, cwd=folder, stdout=subprocess.PIPE, text=True) as running:
        try:
            yield running.stdout
            running.send_signal(signal.SIGINT)
            assert running.wait(120) == 0
        finally:
            running.kill()


def test_the_printed_bid_wins_an_award_and_no_file_is_left(tmp_path):
    with sandbox(tmp_path, "--speed", "6000") as output:
        said = "".join(iter(output.readline, "\n"))
        while "They will also be at" not in said:
            said += next(output)
        url, token = re.search(r"curl (\S+)/api/facts .*Bearer (\w+)", said).groups()
        bid, signed = re.search(r"-d '(.*)'", said)[1], {"Authorization": f"Bearer {token}"}
        with httpx.Client(headers=signed, trust_env=False, timeout=60) as http:
            assert http.post(f"{url}/api/facts", content=bid).status_code == 201
            with QseClient(url, token) as client:
                events = client.events(date.fromisoformat(json.loads(bid)["day"]))
                award = next(e for e, _ in events if isinstance(e, Award) and e.bid == "mine")
            assert award.mw == 10
            assert "mine" in http.get(said.split()[-1]).text
    assert list(tmp_path.iterdir()) == []


def test_the_example_bidder_wins_an_award_on_kafka(kafka_address, tmp_path, capsys):
    options = "--speed", "6000", "--format", "json", "--log", f"{kafka_address}?partitions=1"
    with sandbox(tmp_path, *options) as output:
        (seat := tmp_path / "seat.json").write_text(output.readline())
        assert list(json.loads(seat.read_text())) == ["url", "qse", "token"]
        runpy.run_path(ROOT / "examples/bidder.py")["main"](seat)
    assert "Won 10.000 MW" in capsys.readouterr().out
