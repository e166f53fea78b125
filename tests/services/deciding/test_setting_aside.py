"""A failure stays in its day, and an annulment resumes that day."""

from contextlib import closing
from datetime import date, timedelta
from decimal import Decimal

import pytest

from opday_events import Period, Topic, cutoffs
from opday_events.audit import Rejection, Seal
from opday_events.capacity import Award
from opday_events.cutoffs import Completed, Kind
from opday_events.market_time import clock_time
from opday_events.metering import MeterReading
from opday_events.records import lanes, route
from opday_events.stamping import stamp_fact
from opday_events.telemetry import Scan
from opday_events.topics import Stage
from opday_projections.performance.telemetry.store import ScanStore
from opday_projections.processors import PROCESSORS
from opday_services.audit.replay import replay
from opday_services.deciding.embedded import EmbeddedWorkers
from opday_services.deciding.protocol import SetAsideError
from opday_services.driving.annulling import Selection, annul
from opday_services.driving.operating_day import OperatingDay
from opday_services.errors import OpdayError
from opday_services.intake.scans import ScanPublisher
from opday_services.intake.scenario import read_scenario
from opday_services.log.reading import view_day
from opday_services.log.sqlite import SqliteLog
from opday_services.timeline.clocks import WallClock
from opday_services.timeline.remit import Programme
from opday_services.timeline.service import Timeline
from opday_services.workers import held_day
from opday_services.workers.core import WorkerCore
from tests.faults.planted import failing, has_the_bid
from tests.support.commands import opday, rows
from tests.support.gateway import gateway_of, in_process
from tests.support.poisoned import FIRST, SECOND, auctions, awarded

DAY, MORROW = date.fromisoformat(FIRST), date.fromisoformat(SECOND)


@pytest.fixture
def plant(monkeypatch):
    return lambda stage, *bug: monkeypatch.setitem(PROCESSORS, stage, failing(stage, *bug))


@pytest.fixture
def log(tmp_path):
    with closing(SqliteLog(tmp_path / "log.db", partitions=2)) as opened:
        yield opened


def test_the_next_day_settles_and_the_first_resumes_without_its_fact(plant, log, tmp_path):
    plant(Stage.PROCUREMENT, Kind.MARKET, has_the_bid)
    at, scenario = ("--log", log.path), auctions(tmp_path / "days", FIRST, SECOND)
    said = opday("run", scenario, *at, exits=2).stderr
    assert f"{FIRST} is set aside: procurement failed at market/DA with ZeroDivisionError" in said
    assert replay(log, MORROW).runs == ["initial"]
    with in_process(gateway_of(log, tmp_path)) as api:
        state = api.get("public", f"/api/days/{FIRST}").json()
        assert state["set_aside"] == {"procurement": "market/DA"}
        assert api.get("public", f"/api/days/{SECOND}").json()["set_aside"] == {}
        assert api.get("public", "/").text.count("Set aside: procurement failed at market/DA") == 1
        refused = api.post("operator", f"/api/days/{FIRST}/steps", {"to": "settlement"})
        assert (refused.status_code, refused.json()["code"]) == (409, "set-aside")

        why = ("--reason", "it stops the auction", *at)
        assert "is not set aside" in opday("annul", SECOND, "--qse", "A", *why, exits=2).stderr
        assert "has no fact nothing" in opday("annul", FIRST, "nothing", *why, exits=2).stderr
        (bid,) = rows("annul", FIRST, "--qse", "B", "--type", "capacity-bid", "--dry-run", *why)
        innocent = ("--qse", "B", "--type", "load-share")
        assert "is set aside" in opday("annul", FIRST, *innocent, *why, exits=2).stderr
        assert "has resumed" in opday("annul", FIRST, bid["fact"], *why).stderr
        assert api.get("public", f"/api/days/{FIRST}").json()["set_aside"] == {}
        assert "Set aside" not in api.get("public", "/").text
        receipt = api.receipt("B", {"day": FIRST, "id": bid["fact"]})
        assert (receipt["status"], receipt["rule"]) == ("rejected", "annulled")

    outcome = rows("run", scenario, *at)[0]
    assert awarded(FIRST, log.path) == ["A"]
    opday("export", FIRST, "--to", tmp_path / "day.jsonl", *at)
    opday("restore", tmp_path / "day.jsonl", *at)
    for source in (log.path, tmp_path / "day.jsonl"):
        assert rows("replay", FIRST, "--log", source)[0]["digest"] == outcome["digest"]
    assert replay(log, MORROW).matches


def test_dispatch_goes_on_past_a_failure_of_settlement_and_both_days_replay(plant, log, tmp_path):
    class Clock(WallClock):
        def now(self):
            return moment

    def until(*when):
        nonlocal moment
        moment = clock_time(*when)
        while timeline.step():
            pass

    plant(Stage.SETTLEMENT, Kind.DISPATCH, lambda book: book.all(MeterReading))
    reading = MeterReading(
        day=DAY, period=Period(1, interval=1), qse="A", zone="NORTH", kind="load", mwh=Decimal(1)
    )
    moment = clock_time(DAY, 3)
    timeline = Timeline(log, Clock(), Programme(DAY, days=2))
    until(DAY, 3)
    log.append(route(reading := stamp_fact(reading), log.partitions))
    until(MORROW, 1)
    assert view_day(log, MORROW, []).book.get(Completed, Stage.SETTLEMENT, "dispatch/HE01.1")
    book = view_day(log, DAY, []).book
    assert book.get(Completed, Stage.DEPLOYMENT, "close")
    assert not book.get(Completed, Stage.SETTLEMENT, "dispatch/HE04.2")

    assert annul(log, EmbeddedWorkers(log), DAY, Selection([reading.id]), "odd") == [reading]
    until(MORROW + timedelta(3), 0)
    book = view_day(log, DAY, []).book
    assert [(e.event, e.cutoff) for e in book.all(Rejection)] == [
        (reading.id, "settlement/initial")
    ]
    assert [(each.runs, each.matches) for each in (replay(log, DAY), replay(log, MORROW))] == [
        (["initial"], True)
    ] * 2


def test_a_scan_can_be_annulled_unless_an_earlier_run_has_scored_it(plant, log):
    plant(Stage.PERFORMANCE, Kind.SETTLEMENT, lambda book: "B" in book.attachment(ScanStore).tracks)
    workers = EmbeddedWorkers(log)
    day, scans = OperatingDay(log, workers, DAY), ScanPublisher(log, DAY)
    scans.publish([Scan(day=DAY, qse="A", second=0, kw=(1,))])
    day.settle()
    scans.publish([Scan(day=DAY, qse="B", second=0, kw=(1,))])
    with pytest.raises(SetAsideError, match="performance failed at settlement/final"):
        day.settle()
    with pytest.raises(OpdayError, match="no such fact that performance can still do without"):
        annul(log, workers, DAY, Selection(qse="A"), "odd")
    assert [each.qse for each in annul(log, workers, DAY, Selection(kind="scan"), "odd")] == ["B"]
    workers.finish(DAY)
    book = view_day(log, DAY, []).book
    assert [(each.qse, each.rule) for each in book.all(Rejection)] == [("B", "annulled")]
    assert (book.get(Seal).run, replay(log, DAY).matches) == ("final", True)


def test_a_worker_writes_nothing_of_a_step_that_a_record_cannot_hold(log, tmp_path, monkeypatch):
    day = OperatingDay(log, EmbeddedWorkers(log), DAY)
    day.publish(read_scenario(auctions(tmp_path / "day", FIRST)).facts[DAY])
    day.step(cutoffs.opening(DAY))
    day.cut(cutoffs.market(DAY, "DA"))
    core, ends = WorkerCore(log, Stage.PROCUREMENT), dict.fromkeys(lanes(Topic, 2), 0)
    with monkeypatch.context() as smaller:
        smaller.setattr(held_day, "LARGEST_RECORD", 300)
        core.assume(ends)
    assert "too large for a record" in core.set_aside[DAY].cause
    assert not view_day(log, DAY, [Topic.AWARDS]).book.all(Award)
    core.assume(ends)  # as a release that mends it would, when it starts
    assert (core.set_aside, awarded(FIRST, log.path)) == ({}, ["B"])
