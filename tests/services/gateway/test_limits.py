"""Limits on size and rate."""

import pytest

from opday_services.gateway.limits import Allowances, Limits
from opday_services.gateway.problems import RefusedError
from tests.support.bidding import batch, bid, refusal
from tests.support.gateway import gateway_of, in_process


@pytest.fixture
def api(log, tmp_path):
    limits = Limits(body_bytes=2000, batch_facts=5, rate=4, public_rate=2, waiting_facts=4)
    gateway = gateway_of(log, tmp_path, limits=limits)
    gateway.allowances = Allowances(clock=lambda: 0)
    with in_process(gateway) as client:
        yield client


def test_a_body_over_the_limit_is_refused_whether_or_not_it_gives_its_length(api):
    for body in (b" " * 2001, iter([b" " * 1001] * 2)):
        reply = api.client.post("/api/facts", content=body, headers=api.headers("A"))
        assert refusal(reply) == (413, "too-large")
        assert "2,000 bytes" in reply.json()["message"]


def test_a_batch_over_the_limit_writes_nothing(api, log):
    reply = api.post("A", "/api/facts/batch", {"facts": [{"fact": bid()}] * 6})
    assert (*refusal(reply), log.days()) == (413, "too-large", [])


def test_no_more_is_queued_than_the_log_is_allowed_to_owe(api):
    reply = api.post("A", "/api/facts/batch", {"facts": [{"fact": bid()}] * 5})
    assert refusal(reply) == (503, "busy")


def test_each_fact_counts_against_its_senders_rate_and_no_one_elses(api):
    batch(api, "A", bid(), bid(), bid())
    assert api.send("A", bid()).status_code == 201
    reply = api.send("A", bid())
    assert (*refusal(reply), reply.headers["retry-after"]) == (429, "too-fast", "1")
    assert api.send("B", bid("B")).status_code == 201


def test_the_public_has_a_rate_of_its_own_and_health_has_none(api):
    assert [api.get("public", "/api/days").status_code for _ in range(3)] == [200, 200, 429]
    assert api.get("public", "/healthz").status_code == 200


def test_an_overdrawn_allowance_comes_back_at_its_rate():
    now = [0.0]
    allowances = Allowances(clock=lambda: now[0])
    allowances.spend("A", 4, 8)  # two seconds' worth, of a bucket that holds one
    now[0] = 1.0
    with pytest.raises(RefusedError):
        allowances.admit("A", 4)
    now[0] = 1.25
    allowances.admit("A", 4)
