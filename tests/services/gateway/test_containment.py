"""What the gateway does about a QSE that sends too much, or for the wrong day."""

import threading
from datetime import date, timedelta

import pytest

from opday_events import Topic, decode
from opday_events.base import Quota
from opday_events.capacity import CapacityBid
from opday_events.market_time import clock_time
from opday_events.records import lanes
from opday_events.telemetry import Scan
from opday_services.gateway.intake.queue import Queue
from opday_services.gateway.problems import RefusedError
from opday_services.timeline.remit import Programme
from opday_services.timeline.service import Timeline
from tests.faults.hostile.market import Clock
from tests.support.bidding import DAY, batch, bid, plan, refusal, small_market
from tests.support.gateway import gateway_of, in_process


def test_past_its_quota_a_qse_is_refused_even_by_a_new_gateway(api, log, tmp_path, monkeypatch):
    monkeypatch.setattr(CapacityBid, "quota", Quota(in_a_period=2))
    outcomes = batch(api, "A", *(bid(name=name) for name in "xyz"), keys="xyz")
    assert ["problem" in each for each in outcomes] == [False, False, True]
    assert api.send("A", bid(name="x"), key="x").status_code == 200
    with in_process(gateway_of(log, tmp_path)) as again:
        reply = again.send("A", bid(name="z"))
        assert refusal(reply) == (422, "quota")
        assert reply.json()["message"].endswith("2 for REGUP HE17")
        assert again.send("B", bid("B")).status_code == 201


def test_scans_may_name_only_so_many_resources(api, monkeypatch):
    monkeypatch.setattr(Scan, "quota", Quota(resources=2))
    scans = (
        {"type": "scan", "day": DAY, "qse": "A", "second": second, "resources": list(names)}
        for second, names in enumerate(["ab", "c", "ba"])
    )
    outcomes = batch(api, "A", *scans)
    assert [each.get("problem", {}).get("code") for each in outcomes] == [None, "quota", None]


@pytest.mark.parametrize(
    ("mw", "refused", "limit"),
    [
        ("1000000.001", (422, "quota"), "the limit of 1,000,000 MW"),
        ("7" * 500_000, (400, "invalid"), "the limit is 1,000,000,000,000"),
        ("0." + "7" * 500_000, (400, "invalid"), "more than 3 decimal places"),
    ],
    ids=["out of bounds", "endless", "endless fraction"],
)
def test_a_huge_number_gets_a_short_refusal_that_names_the_limit(api, log, mw, refused, limit):
    reply = api.send("A", bid(mw=mw))
    assert (refusal(reply), log.days()) == (refused, [])
    assert reply.json()["message"].endswith(limit)
    assert len(reply.content) < 250


def test_a_qses_facts_make_a_day_for_nobody_else_until_the_operator_speaks(api):
    sent = api.send("A", bid()).json()
    assert api.receipt("A", sent)["status"] == "pending"
    asked = {who: api.get(who, f"/api/days/{DAY}").status_code for who in ("A", "B", "auditor")}
    assert asked == {"A": 200, "B": 404, "auditor": 200}
    assert api.get("B", "/api/days").json() == []
    assert DAY not in api.get("public", "/").text
    api.send("operator", plan())
    assert api.get("B", "/api/days").json() == [DAY]


def test_a_live_market_takes_facts_from_7_days_back_to_30_ahead(log, tmp_path):
    today = date.fromisoformat(DAY)
    clock = Clock(clock_time(today - timedelta(1), 6))
    assert Timeline(log, clock, Programme(today)).step()
    clock.time = clock_time(today, 12)

    def code(who, fact, days):
        return api.send(who, fact | {"day": str(today + timedelta(days))}).json().get("code")

    with in_process(gateway_of(log, tmp_path, clock=clock)) as api:
        refused = [days for days in (-8, -7, 30, 31) if code("A", bid(), days)]
        assert refused == [-8, 31]
        assert code("operator", plan(), 31) == "outside-window"
        assert [code("operator", plan(), -400), code("A", bid(), -400)] == [None, None]


def test_a_qse_calls_no_market_and_the_next_one_screens_what_it_sent(api):
    small_market(api)
    api.step(DAY, "market/DA")
    early = api.send("B", bid("B", "early", "1", market="AP1", resource="B9")).json()
    unit = {"type": "resource", "day": DAY, "resource": "B1", "qse": "B", "zone": "N"}
    batch(api, "operator", unit | {"high_mw": "50"}, plan("1") | {"market": "AP2"})
    api.step(DAY, "settlement")
    cutoffs = [each.event.get("label") for each in api.stream("public", DAY, type="cutoff")]
    assert ("AP1" in cutoffs, "AP2" in cutoffs) == (False, True)
    assert api.receipt("B", early)["rule"] == "no-such-resource"


def test_only_the_audit_topic_has_a_bids_id_and_an_auditor_is_still_led_to_it(api, log):
    _, marginal = small_market(api)
    api.step(DAY, "settlement")
    topics = Topic.AWARDS, Topic.CAPACITY_POSTINGS, Topic.PROCUREMENT_AUDIT
    batches = log.read(date.fromisoformat(DAY), lanes(topics, log.partitions))
    citing = [v for each in batches for v in each.values if marginal["id"].encode() in v]
    assert [decode(value).type_name() for value in citing] == ["citation"] * 2  # award and price
    rows = api.get("B", f"/api/days/{DAY}/reports/statement").json()["rows"]
    line = next(row["line"] for row in rows if row["charge"] == "PCRU")
    assert marginal["id"] in api.get("auditor", f"/api/lines/{line}").text


class SlowDesk:
    def __init__(self):
        self.appends, self.busy, self.free = [], threading.Event(), threading.Event()

    def take(self, sent):
        self.busy.set()
        assert self.free.wait(60)
        if "poison" in sent:
            raise ZeroDivisionError
        self.appends.append(sent)
        return sent


@pytest.fixture
def held_up():
    desk = SlowDesk()
    queue = Queue(desk, 3000)
    queue.submit("A", ["first"])
    assert desk.busy.wait(60)
    yield desk, queue
    desk.free.set()
    queue.close()


def test_one_callers_flood_neither_fills_nor_lengthens_anothers_line(held_up):
    desk, queue = held_up
    flood = [queue.submit("A", ["a"] * 1000) for _ in range(3)]
    with pytest.raises(RefusedError):
        queue.submit("A", ["a"])
    rival = queue.submit("B", ["b"])
    desk.free.set()
    assert (rival.result(60), len(flood[-1].result(60))) == (["b"], 1000)
    assert [len(each) for each in desk.appends] == [1, 1001, 1000, 1000]


def test_a_fault_in_one_request_fails_no_other_in_its_append(held_up):
    desk, queue = held_up
    faulty, rival = queue.submit("A", ["poison"]), queue.submit("B", ["b"])
    desk.free.set()
    assert (type(faulty.exception(60)), rival.result(60)) == (ZeroDivisionError, ["b"])
