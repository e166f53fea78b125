"""Sending facts: what is refused, what a retry does, and what a sender can learn."""

from concurrent.futures import ThreadPoolExecutor
from datetime import date

import pytest

from opday_events import Topic, cutoffs
from opday_events.audit import Rejection
from opday_events.capacity import CapacityBid
from opday_events.records import lanes, route
from opday_events.stamping import stamp_cutoff
from opday_services.audit.replay import replay
from opday_services.errors import LogError
from opday_services.log.reading import view_day
from tests.support.bidding import DAY, HOUR, batch, bid, plan, refusal, share, small_market
from tests.support.commands import opday, write_scenario
from tests.support.gateway import gateway_of, in_process, on_a_port

THE_DAY = date.fromisoformat(DAY)
SCAN = {"type": "scan", "day": DAY, "qse": "A", "second": 2, "resources": ["G1"], "kw": [5000]}


def records(log, topic=Topic.CAPACITY_BIDS):
    return [v for each in log.read(THE_DAY, lanes([topic], log.partitions)) for v in each.values]


def awards(api):
    rows = api.get("auditor", f"/api/days/{DAY}/reports/awards").json()["rows"]
    return {(row["qse"], row["bid"]): row["mw"] for row in rows}


def test_a_day_runs_from_bids_to_statements_over_http_alone(api, log):
    first, _ = small_market(api)
    assert first["status"] == api.receipt("A", first)["status"] == "pending"
    api.step(DAY, "market/DA")
    assert api.receipt("A", first)["status"] == "accepted"
    assert awards(api) == {("A", "b1"): "10.000", ("B", "b1"): "5.000"}
    assert api.step(DAY, "settlement")["run"] == "initial"
    # A is paid 10 MW x $7, and charged half of 15 MW x $7.
    balances = api.get("A", f"/api/days/{DAY}/balances").json()["balances"]
    assert {each["charge"]: each["posted"] for each in balances} == {
        "PCRU": "-70.00",
        "LARU": "52.50",
    }
    assert replay(log, THE_DAY).matches


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"prise": "5"}, "unknown field `prise`"),
        ({"period": {"hour": 17, "repeat": True}}, "unknown field `repeat` at `$.period`"),
        ({"price": "5.001"}, "price: 5.001 has more than 2 decimal places"),
        ({"price": "NaN"}, "price: NaN is not an exact number"),
        ({"mw": "-1"}, "mw: -1 is negative"),
        ({"service": "REGSIDEWAYS"}, "$.service"),
        ({"period": {"hour": 2, "repeated": True}}, "no repeated hour ending 2"),
        ({"day": "0001-01-01"}, "is not between"),
        ({"received": "2003-07-14T00:00:00Z"}, "`received` is set by the gateway"),
        ({"id": "mine"}, "`id` is set by the gateway"),
        ({"version": 2}, "version 1"),
        ({"type": "wish"}, "`type` must name"),
    ],
)
def test_a_malformed_fact_is_told_exactly_why_and_writes_nothing(api, log, change, words):
    reply = api.send("A", bid() | change)
    assert refusal(reply) == (400, "invalid")
    assert words in reply.json()["message"]
    assert log.days() == []


@pytest.mark.parametrize("body", [b"", b"[]", b"{", b"\xff", b"[" * 100_000], ids=len)
@pytest.mark.parametrize("path", ["facts", "facts/batch", f"days/{DAY}/steps"])
def test_a_body_that_is_no_json_object_is_refused(api, path, body):
    reply = api.client.post(f"/api/{path}", content=body, headers=api.headers("operator"))
    assert refusal(reply) == (400, "invalid")


def test_a_json_number_is_read_exactly(api, log):
    api.send("A", bid(price=0.1, mw=1.005))
    (found,) = view_day(log, THE_DAY, [Topic.CAPACITY_BIDS]).book.all(CapacityBid)
    assert (str(found.price), str(found.mw)) == ("0.10", "1.005")


def test_a_rule_that_is_sure_to_be_broken_is_named_at_once(api):
    small = api.send("A", bid(mw="0.5")).json()
    assert (small["status"], small["code"], small["section"]) == (422, "below-minimum", "6.5.3(6)")
    step = {"type": "energy-bid", **HOUR, "qse": "A", "zone": "N", "direction": "up", "ramp": "1"}
    assert refusal(api.send("A", step | {"price": "99999", "mw": "5"})) == (422, "beyond-cap")
    api.send("operator", {"type": "qse", "day": DAY, "qse": "A", "services": ["RRS"]})
    assert api.send("B", bid("B")).status_code == 201  # the register is not whole until it opens
    api.step(DAY, "open", **{"with": ["ecrs"]})
    assert refusal(api.send("A", bid())) == (422, "not-qualified")
    assert refusal(api.send("B", bid("B"))) == (422, "not-registered")
    assert api.send("A", bid(service="RRS", mw="0.5")).status_code == 201  # ecrs lowers it to 0.1


def test_a_rule_that_turns_on_other_facts_is_answered_at_the_cutoff(api):
    withdrawal = {"type": "bid-withdrawal", **HOUR, "service": "REGUP", "qse": "A", "bid": "none"}
    sent = api.send("A", withdrawal).json()
    api.step(DAY, "market/DA")
    assert [api.receipt("A", sent)[each] for each in ("status", "rule")] == [
        "rejected",
        "no-such-bid",
    ]


def test_a_bid_that_was_changed_or_withdrawn_is_not_said_to_be_in_the_auction(api):
    first, other = small_market(api)
    second = api.send("A", bid(mw="4")).json()
    api.send("B", {"type": "bid-withdrawal", **HOUR, "service": "REGUP", "qse": "B", "bid": "b1"})
    api.send("operator", plan("4"))
    api.step(DAY, "market/DA")
    statuses = [api.receipt("auditor", each)["status"] for each in (first, second, other)]
    assert statuses == ["superseded", "accepted", "withdrawn"]
    assert awards(api) == {("A", "b1"): "4.000"}


def test_a_key_makes_a_retry_safe_across_a_restart_and_a_deadline(api, log, tmp_path):
    first = api.send("A", bid(), "k").json()
    api.step(DAY, "market/DA")
    with in_process(gateway_of(log, tmp_path)) as restarted:  # and with a new token
        again = restarted.send("A", bid(price="5.00"), "k")
        assert again.status_code == 200
        assert again.json() == first | {"status": "accepted", "repeat": True}
        assert refusal(restarted.send("A", bid(price="6"), "k")) == (409, "key-reused")
        other = {"type": "resource-plan", **HOUR, "qse": "A", "resource": "G", "status": "on"}
        other |= {"mw": "0", "high_mw": "9"}
        assert refusal(restarted.send("A", other, "k")) == (409, "key-reused")
    assert sum(b"capacity-bid" in value for value in records(log)) == 1


def test_one_senders_keys_are_not_anothers(api):
    assert [api.send(qse, bid(qse), "k").status_code for qse in "AB"] == [201, 201]


def test_each_fact_of_a_batch_has_its_own_outcome(api, log):
    facts = bid(), bid(name="b2", mw="0.1"), bid("B"), bid(), bid(mw="3"), 7, bid(day="2003-07-16")
    outcomes = batch(api, "A", *facts, keys="1231145")
    codes = [each.get("problem", {}).get("code") for each in outcomes]
    assert codes == [None, "below-minimum", "forbidden", None, "key-reused", "invalid", None]
    assert outcomes[3]["receipt"] == outcomes[0]["receipt"] | {"repeat": True}
    assert len(records(log)) == 1


def test_a_scan_is_its_own_key_and_a_correction_has_a_revision(api, log, tmp_path):
    sent = api.send("A", SCAN).json()
    with in_process(gateway_of(log, tmp_path)) as restarted:
        assert restarted.send("A", SCAN).json()["repeat"]
        assert refusal(restarted.send("A", SCAN | {"kw": [1]})) == (409, "key-reused")
        assert restarted.send("A", SCAN | {"kw": [1], "revision": 1}).status_code == 201
    assert api.receipt("A", sent)["status"] == "accepted"
    assert api.receipt("B", sent)["code"] == "not-found"
    api.step(DAY, "settlement")
    (row,) = api.get("A", f"/api/days/{DAY}/reports/telemetry").json()["rows"]
    assert (row["scans"], row["corrected"]) == (1, 1)


def test_a_meter_reading_is_pending_until_the_next_run(api):
    reading = {"type": "meter-reading", "day": DAY, "period": {"hour": 17, "interval": 1}}
    reading |= {"qse": "A", "zone": "N", "kind": "load", "mwh": "1"}
    api.step(DAY, "settlement")
    sent = api.send("A", reading).json()
    assert sent["status"] == "pending"
    assert api.step(DAY, "settlement")["run"] == "final"
    assert api.receipt("A", sent)["status"] == "accepted"


def test_a_late_bid_is_refused_at_once_and_stays_on_the_record(api, log):
    api.step(DAY, "market/DA")
    reply = api.send("A", bid())
    assert refusal(reply) == (422, "late")
    assert "market/DA" in reply.json()["message"]
    api.step(DAY, "settlement")
    assert [each.rule for each in view_day(log, THE_DAY, []).book.all(Rejection)] == ["late"]


def test_a_live_deadline_binds_even_while_the_timeline_is_behind(api, log):
    opening = cutoffs.opening(THE_DAY)
    live = stamp_cutoff(type(opening)(day=THE_DAY, kind=opening.kind, at=opening.at, live=True))
    log.append(route(live, log.partitions))
    assert refusal(api.send("A", bid())) == (422, "late")
    # So does that of a market or a RUC process which nobody else has asked for.
    hour = {"day": DAY, "period": {"hour": 17}, "qse": "A", "resource": "G1"}
    cop = {"type": "operating-plan", "status": "ON", "low_mw": "0", "high_mw": "9", **hour}
    for fact, cutoff in ((cop, "commitment"), ({"type": "replacement-withdrawal", **hour}, "/DA")):
        reply = api.send("A", fact)
        assert refusal(reply) == (422, "late")
        assert cutoff in reply.json()["message"]


def test_a_cutoff_that_slips_in_just_before_the_append_makes_the_bid_late(api, log, monkeypatch):
    api.step(DAY, "open")
    append, cutoff = log.append, stamp_cutoff(cutoffs.market(THE_DAY, "DA"))
    monkeypatch.setattr(log, "append", lambda new: append([*route(cutoff, log.partitions), *new]))
    assert refusal(api.send("A", bid())) == (422, "late")


def test_bids_that_race_their_deadline_are_in_the_auction_or_late(log, tmp_path):
    with on_a_port(gateway_of(log, tmp_path)) as api, ThreadPoolExecutor(4) as pool:
        batch(api, "operator", plan("9000"), share("A"))
        first = api.send("A", bid(name="first")).json()

        def bid_until_late(prefix):
            outcomes = {}
            while not any("problem" in each for each in outcomes.values()):
                name = f"{prefix}{len(outcomes)}"
                (outcomes[name],) = batch(api, "A", bid(name=name, mw="1"))
            return outcomes

        racing = [pool.submit(bid_until_late, prefix) for prefix in "wxyz"]
        api.step(DAY, "market/DA")
        sent = {name: each["receipt"] for done in racing for name, each in done.result().items()}
        fates = {name: api.receipt("A", each) for name, each in (sent | {"first": first}).items()}
        accepted = {name for name, each in fates.items() if each["status"] == "accepted"}
        assert {name for _, name in awards(api)} == accepted
        assert [each["rule"] for name, each in fates.items() if name not in accepted] == [
            "late"
        ] * 4


def test_nothing_is_acknowledged_that_the_log_did_not_take(api, log, monkeypatch):
    def fail(_):
        raise LogError("/secret/place: disk is full")

    with monkeypatch.context() as broken:
        broken.setattr(log, "append", fail)
        reply = api.send("A", bid(), "k")
    assert refusal(reply) == (503, "unavailable")
    assert "secret" not in reply.text
    assert api.send("A", bid(), "k").status_code == 201


def test_another_command_may_write_the_same_file(api, log, tmp_path):
    first, _ = small_market(api)
    api.step(DAY, "open")
    assert awards(api) == {}
    table = f"bid,day,hour,qse,service,price,mw\nc1,{DAY},17,C,REGUP,1,5"
    opday(
        "run", write_scenario(tmp_path / "day", capacity_bids=table), "--log", tmp_path / "log.db"
    )
    assert awards(api) == {("A", "b1"): "10.000", ("C", "c1"): "5.000"}
    assert api.receipt("A", first)["status"] == "accepted"
    assert api.step(DAY, "settlement")["run"] == "initial"
    assert replay(log, THE_DAY).matches


def test_a_step_names_a_cutoff_that_the_day_can_have_and_no_file(api, log, tmp_path):
    def step(**body):
        return refusal(api.post("operator", f"/api/days/{DAY}/steps", body))

    assert step(to="lunch") == (400, "invalid")
    assert step(to="open", rules={"rulebook": str(tmp_path / "rules.toml")}) == (400, "invalid")
    assert step(to="open", rules={"with": ["magic"]}) == (422, "unusable")
    assert log.days() == []
    api.step(DAY, "close", rulebook="zonal-2001")
    assert step(to="settlement", rules={"rulebook": "zonal-revised"}) == (422, "unusable")
    assert step(to="dispatch/HE01.1") == (409, "closed")
