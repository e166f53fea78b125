"""`opday token` and `opday serve`."""

import re
import socket
import subprocess
import sys
import time
from datetime import datetime, timedelta

import httpx
import pytest

from opday_events.market_time import CENTRAL
from opday_services.cluster.process import Process
from opday_services.gateway.gateway import open_gateway
from tests.support.bidding import DAY, bid, refusal, small_market
from tests.support.commands import opday, rows
from tests.support.gateway import gateway_of, in_process, on_a_port


def test_a_token_is_kept_only_as_a_hash_and_its_revocation_holds_at_once(tmp_path):
    where = ["--log", tmp_path / "log.db"]
    with open_gateway(str(tmp_path / "log.db")) as gateway, in_process(gateway) as api:
        secret = opday("token", "create", "--qse", "A", "--note", "desk", *where).stdout.strip()
        headers = {"Authorization": f"Bearer {secret}"}
        assert api.client.post("/api/facts", json=bid(), headers=headers).status_code == 201
        (listed,) = rows("token", "list", *where)
        assert (listed["qse"], listed["note"], listed["revoked"]) == ("A", "desk", "")
        opday("token", "revoke", listed["id"], *where)
        assert refusal(api.client.get("/api/me", headers=headers)) == (401, "bad-token")
    assert rows("token", "list", *where)[0]["revoked"]
    assert not any(secret[-32:].encode() in each.read_bytes() for each in tmp_path.iterdir())
    assert (tmp_path / "log.db.tokens").stat().st_mode & 0o077 == 0


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        ("create", "give --qse"),
        ("create --role qse", "needs --qse"),
        ("create --role auditor --qse A", "no other takes it"),
        ("create --qse fund:system-congestion", "account of a fund"),
        ("list --tokens redis://127.0.0.1", "names a file"),
        ("revoke nothing", "no such token"),
    ],
)
def test_a_token_that_could_mean_nothing_is_refused(tmp_path, arguments, words):
    assert words in opday("token", *arguments.split(), "--log", tmp_path / "l.db", exits=2).stderr


def test_serve_makes_its_log_answers_on_loopback_and_stops_with_a_stream_open(tmp_path):
    command = [sys.executable, "-m", "opday_services", "serve", "--port", "0"]
    server = Process("serve", [*command, "--log", tmp_path / "new.db"], tmp_path, '"ready"')
    server.start()
    try:
        server.wait_until_ready()
        url = re.search(r"http://127\.0\.0\.1:\d+", server.said().decode())[0]
        with httpx.Client(base_url=url, timeout=60, trust_env=False) as client:
            assert [client.get(p).status_code for p in ("/healthz", "/openapi.json")] == [200, 200]
            assert client.post("/api/facts", json=bid()).status_code == 401
            with client.stream("GET", f"/api/days/{DAY}/events") as stream:
                server.stop()
                assert stream.read() == b"retry: 1000\n\n"
    finally:
        server.kill()
    assert (server.status, (tmp_path / "new.db").exists()) == (0, True)


def test_a_port_that_is_taken_is_named(tmp_path):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        command = [sys.executable, "-m", "opday_services", "serve", "--port", str(port)]
        done = subprocess.run(
            [*command, "--log", tmp_path / "log.db"], capture_output=True, text=True, check=False
        )
    assert (done.returncode, f"cannot serve at 127.0.0.1:{port}" in done.stderr) == (2, True)


def test_an_archive_is_served_but_not_written(api, tmp_path):
    small_market(api)
    api.step(DAY, "settlement")
    opday("export", DAY, "--to", tmp_path / "day.jsonl", "--log", tmp_path / "log.db")
    with open_gateway(str(tmp_path / "day.jsonl")) as gateway, in_process(gateway) as archive:
        assert (
            archive.get("public", f"/api/days/{DAY}/reports/prices").json()["rows"][0]["mcpc"]
            == "7.00"
        )
        assert refusal(archive.send("A", bid())) == (409, "read-only")
        step = archive.post("operator", f"/api/days/{DAY}/steps", {"to": "settlement"})
        assert refusal(step) == (409, "read-only")


def test_with_live_the_wall_clock_moves_today_and_no_one_else_can(log, tmp_path):
    today = datetime.now(CENTRAL).date()
    with on_a_port(gateway_of(log, tmp_path), live=True) as api:
        give_up = time.monotonic() + 60
        while "deployment" not in api.get("public", f"/api/days/{today}").json().get("reached", ()):
            assert time.monotonic() < give_up
            time.sleep(0.1)
        assert refusal(api.send("A", bid(day=str(today)))) == (422, "late")
        assert api.send("A", bid(day=str(today + timedelta(3)))).status_code == 201
        step = api.post("operator", f"/api/days/{today}/steps", {"to": "close"})
        assert refusal(step) == (409, "live")
