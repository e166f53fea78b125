"""The timeline service, under a wall clock that the test sets."""

import threading
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from datetime import date, timedelta
from decimal import Decimal

import pytest

from opday_events import Period, Topic
from opday_events.audit import Rejection, Seal
from opday_events.calls import ReserveCall
from opday_events.capacity import Award, CapacityBid, LoadShare, Plan
from opday_events.cutoffs import dispatch
from opday_events.instructions import Answer, InstructedService, InstructionResponse
from opday_events.interventions import OomeCall
from opday_events.market_time import clock_time
from opday_events.records import Lane, Record, route
from opday_events.registration import Qse
from opday_events.services import CapacityService
from opday_events.stamping import stamp_fact
from opday_events.telemetry import Scan
from opday_services.audit.replay import replay
from opday_services.deciding.embedded import EmbeddedWorkers
from opday_services.driving.operating_day import OperatingDay
from opday_services.intake.scans import ScanPublisher
from opday_services.log.reading import cutoffs_of, view_day
from opday_services.log.shared import SharedLog
from opday_services.log.sqlite import SqliteLog
from opday_services.timeline.clocks import WallClock
from opday_services.timeline.remit import Programme
from opday_services.timeline.service import Timeline
from tests.support.commands import opday
from tests.support.gateway import gateway_of, in_process
from tests.support.scenarios import random_scenario

EVE, DAY, MORROW = date(2003, 7, 14), date(2003, 7, 15), date(2003, 7, 16)
REGULATION = {"day": DAY, "period": Period(17), "service": CapacityService.REGUP}


class Operator(WallClock):
    def __init__(self, log):
        self.log, self.time = log, clock_time(EVE, 5)
        self.restart(Programme(DAY, days=1))

    def now(self):
        return self.time

    def restart(self, programme):
        self.timeline = Timeline(self.log, self, programme)

    def until(self, *when):
        self.time = clock_time(*when)
        while self.timeline.step():
            pass

    def send(self, kind, *when, **fields):
        fact = stamp_fact(kind(**fields, received=clock_time(*when)))
        self.log.append(route(fact, self.log.partitions))

    def bid(self, name, price, *when, **fields):
        offer = {"qse": "QA", "bid": name, "price": Decimal(price), "mw": Decimal(10)}
        self.send(CapacityBid, *when, **REGULATION, **offer, **fields)

    def plan(self, *when, **fields):
        self.send(LoadShare, EVE, 5, day=DAY, qse="QA", share=Decimal(1))
        self.send(Plan, *when, **REGULATION, mw=Decimal(10), **fields)

    def cutoffs(self, day=DAY):
        return list(view_day(self.log, day, []).cutoffs)

    def events(self, kind):
        return view_day(self.log, DAY, [Topic.AWARDS]).book.all(kind)


@pytest.fixture
def operator(tmp_path):
    with closing(SqliteLog(tmp_path / "log.db")) as log:
        yield Operator(log)
        assert all(replay(log, day).matches for day in log.days())


def test_the_service_waits_for_a_cutoff_that_is_a_moment_away(operator):
    class Stopping(threading.Event):
        def wait(self, timeout=None):
            self.set()

    operator.time = clock_time(EVE, 6) - timedelta(milliseconds=10)
    operator.timeline.run(Stopping())
    assert operator.cutoffs() == []
    operator.until(EVE, 6)
    assert operator.cutoffs() == ["open"]


def test_cutoffs_come_on_time_and_a_day_is_settled_three_days_on(operator):
    for when, last in [
        ((EVE, 5, 59), None),
        ((EVE, 6), "open"),
        ((EVE, 12, 59), "open"),
        ((EVE, 13), "market/DA"),
        ((EVE, 23), "adjustment/HE01"),
        ((EVE, 23, 50), "dispatch/HE01.1"),
        ((date(2003, 7, 17), 23, 59), "close"),
        ((date(2003, 7, 18), 0), "settlement/initial"),
    ]:
        operator.until(*when)
        assert (operator.cutoffs() or [None])[-1] == last
    assert len(operator.cutoffs()) == 2 + 24 + 96 + 2
    assert operator.timeline.is_done

    # A correction waits for the final run, 59 days on, even if the service restarts meanwhile.
    ScanPublisher(operator.log, DAY).publish([Scan(day=DAY, qse="QA", second=0, kw=(1,))])
    operator.restart(Programme(DAY, days=1))
    operator.until(DAY + timedelta(days=58), 23, 59)
    assert operator.events(Seal)[0].run == "initial"
    operator.until(DAY + timedelta(days=59))
    assert operator.events(Seal)[0].run == "final"


def test_after_downtime_it_catches_up_and_no_deadline_has_stretched(operator):
    operator.plan(EVE, 5)
    operator.until(EVE, 12)
    operator.bid("on-time", 9, EVE, 12, 59)
    operator.bid("cheap-but-late", 1, EVE, 13, 1)
    operator.time = clock_time(DAY, 6)
    operator.restart(Programme())
    operator.until(DAY, 6)
    assert [award.bid for award in operator.events(Award)] == ["on-time"]
    assert [each.rule for each in operator.events(Rejection)] == ["late"]
    assert (operator.cutoffs()[-1], operator.cutoffs(MORROW)) == ("adjustment/HE08", ["open"])


def test_an_adjustment_market_takes_bids_for_half_an_hour_after_it_is_called(operator):
    operator.plan(EVE, 5)
    operator.bid("day-ahead", 5, EVE, 12)
    operator.until(EVE, 20)
    operator.plan(EVE, 20, market="AP1")
    operator.bid("answer", 7, EVE, 20, 29, market="AP1")
    operator.until(EVE, 20, 29)
    assert "market/AP1" not in operator.cutoffs()
    operator.until(EVE, 20, 30)
    assert [(each.market, each.bid) for each in operator.events(Award)] == [
        ("AP1", "answer"),
        ("DA", "day-ahead"),
    ]


def test_a_review_answers_late_and_unreadable_facts_and_no_others(operator):
    operator.until(EVE, 14)
    operator.bid("for-later", 5, EVE, 14, market="AP1")
    operator.until(EVE, 14, 1)
    assert operator.cutoffs() == ["open", "market/DA"]
    operator.bid("late", 5, EVE, 14, 1)
    operator.log.append([Record(DAY, Lane(Topic.METER, 0), "", b"garbage")])
    operator.until(EVE, 14, 2)
    operator.until(EVE, 14, 3)
    assert operator.cutoffs() == ["open", "market/DA", "review/1"]
    assert sorted(each.rule for each in operator.events(Rejection)) == ["late", "unreadable"]


def test_the_clock_and_a_command_leave_each_others_days_alone(operator, tmp_path):
    log = ("--log", tmp_path / "log.db")
    opday("run", random_scenario(tmp_path / "stepped", day=MORROW), *log)
    stepped = operator.cutoffs(MORROW)
    operator.log.append([Record(MORROW, Lane(Topic.METER, 0), "", b"garbage")])
    operator.restart(Programme(DAY))
    operator.until(EVE, 7)
    said = opday("run", random_scenario(tmp_path / "live", day=DAY), *log, exits=2).stderr
    assert "2003-07-15 is live, so only `opday timeline` moves it on" in said
    assert operator.cutoffs() == ["open"]
    operator.until(DAY, 7)
    assert operator.events(Award)
    assert operator.cutoffs(MORROW) == stepped


def test_a_registration_reaches_a_live_day_that_had_opened_before_it(operator):
    operator.restart(Programme(DAY, days=2))
    operator.until(DAY, 7)
    assert "open" in operator.cutoffs(MORROW)
    operator.send(Qse, DAY, 7, day=DAY, qse="NEW")
    operator.until(DAY, 7, 1)
    assert view_day(operator.log, MORROW, [Topic.REFERENCE]).book.get(Qse, "NEW")


def test_a_day_stepped_to_its_opening_goes_back_to_the_clock(operator, tmp_path):
    def stepped(day, to):
        return api.post("operator", f"/api/days/{day}/steps", {"to": to}).status_code

    with in_process(gateway_of(operator.log, tmp_path)) as api:
        assert stepped(DAY, "open") == 200
        operator.restart(Programme(DAY))
        operator.until(EVE, 13)
        assert operator.cutoffs() == ["open", "market/DA"]
        assert (stepped(DAY, "dispatch/HE01.1"), stepped(MORROW, "open")) == (409, 409)
        assert stepped(date(2003, 7, 1), "open") == 200


def test_a_day_stepped_past_a_cutoff_stays_off_the_clock_and_that_is_said(operator, caplog):
    OperatingDay(operator.log, EmbeddedWorkers(operator.log), DAY).step(
        dispatch(DAY, Period(1, interval=1))
    )
    operator.until(DAY, 1)
    assert operator.cutoffs() == ["open", "dispatch/HE01.1"]
    assert "day is off the clock" in caplog.messages


def test_dispatch_goes_on_while_a_corrected_day_is_read(operator, monkeypatch):
    def slow_read(log, day, lanes, start=None):
        if day == DAY and any(lane.topic is Topic.TELEMETRY for lane in lanes):
            reading.set()
            assert may_read.wait(60)
        return read(log, day, lanes, start)

    def wait_for(day, name):
        deadline = time.monotonic() + 60
        while name not in cutoffs_of(shared, day):
            assert time.monotonic() < deadline
            time.sleep(0.02)

    today = DAY + timedelta(59)
    operator.until(DAY + timedelta(3))
    ScanPublisher(operator.log, DAY).publish([Scan(day=DAY, qse="QA", second=0, kw=(1,))])
    reading, may_read, stopping = (threading.Event() for _ in range(3))
    read, shared = SharedLog.read, SharedLog(operator.log)
    monkeypatch.setattr(SharedLog, "read", slow_read)
    operator.time = clock_time(today - timedelta(1), 5)
    with ThreadPoolExecutor() as pool:
        running = pool.submit(Timeline(shared, operator, Programme(today)).run, stopping)
        try:
            assert reading.wait(60)
            operator.time = clock_time(today)
            wait_for(today, "dispatch/HE01.1")
            may_read.set()
            wait_for(DAY, "settlement/final")
        finally:
            may_read.set(), stopping.set()
        running.result()


def test_only_the_operator_calls_an_adjustment_market_and_sets_its_time(operator):
    operator.plan(EVE, 5)
    operator.bid("day-ahead", 5, EVE, 12)
    operator.bid("far-off", 900, EVE, 19, 34, market="AP999")
    operator.bid("ahead-of-the-call", 900, EVE, 19, 34, market="AP1")
    operator.until(EVE, 20)
    operator.plan(EVE, 20, market="AP1")
    operator.until(EVE, 20, 29)
    operator.bid("answer", 5, EVE, 20, 29, market="AP1")
    operator.until(EVE, 21)
    assert operator.cutoffs() == ["open", "market/DA", "market/AP1"]
    assert [each.bid for each in operator.events(Award)] == ["answer", "day-ahead"]


def decline(operator, qse, seconds):
    about = {"day": DAY, "qse": qse, "service": InstructedService.BES, "answer": Answer.DECLINED}
    for second in seconds:
        fact = stamp_fact(InstructionResponse(**about, second=second, received=operator.time))
        operator.log.append(route(fact, operator.log.partitions))


def requests(operator):
    return [int(name.split("/")[1]) for name in operator.cutoffs() if name.startswith("request/")]


def test_overdue_declines_share_one_cutoff_which_answers_them_all(operator):
    operator.until(DAY, 1)
    decline(operator, "QA", range(0, 3000, 3))
    decline(operator, "QB", [3599])
    operator.until(DAY, 1)
    assert requests(operator) == [3599]
    assert len(operator.events(Rejection)) == 1001
    operator.restart(Programme(DAY, days=1))
    operator.until(DAY, 2)
    assert requests(operator) == [3599]


def test_a_qse_has_ten_requests_an_interval_and_takes_none_from_a_rival(operator):
    operator.until(DAY, 0)
    decline(operator, "QA", range(1, 100))
    for second in range(1, 20):
        operator.time = clock_time(DAY) + timedelta(seconds=second)
        operator.timeline.step()
    decline(operator, "QB", [10])
    operator.until(DAY, 0, 30)
    assert requests(operator) == [*range(1, 11), 11, 899]


def test_an_operators_call_does_not_wait_because_a_decline_has_had_its_second(operator):
    operator.until(DAY, 1)
    decline(operator, "QA", [3600])
    operator.until(DAY, 1)
    call = {"day": DAY, "service": InstructedService.RRS, "second": 3600, "mw": Decimal(5)}
    operator.send(ReserveCall, DAY, 1, **call)
    operator.until(DAY, 1, 1)
    assert operator.cutoffs()[-2:] == ["request/3600/HE02.1", "request/3600"]


def test_an_operators_second_call_for_a_second_takes_the_next(operator):
    call = {"day": DAY, "second": 3600, "mw": Decimal(5)}
    for service in (InstructedService.RRS, InstructedService.NSRS):
        operator.until(DAY, 1)
        operator.send(ReserveCall, DAY, 1, service=service, **call)
    operator.until(DAY, 1, 1)
    assert requests(operator) == [3600, 3601]


def test_a_decline_does_not_make_an_oome_call_for_its_second_late(operator):
    operator.until(DAY, 1)
    decline(operator, "QA", [3600])
    operator.until(DAY, 1)
    operator.send(OomeCall, DAY, 1, day=DAY, second=3600, resource="NONE", mw=Decimal(5))
    operator.until(DAY, 1, 1)
    (answer,) = (each for each in operator.events(Rejection) if not each.qse)
    assert (answer.cutoff, answer.rule) == ("request/3600", "not-available")
