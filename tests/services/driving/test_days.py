"""Days share nothing but carry-ins."""

from datetime import UTC, date, datetime
from decimal import Decimal
from itertools import zip_longest

import pytest
from msgspec.structs import replace

from opday_events import Period, Topic, cutoffs
from opday_events.capacity import CapacityBid
from opday_events.network import CscFactor
from opday_events.records import Lane, Record, route
from opday_events.services import CapacityService
from opday_events.stamping import stamp_fact
from opday_services.audit.replay import replay
from opday_services.deciding.embedded import EmbeddedWorkers
from opday_services.driving.operating_day import OperatingDay
from opday_services.intake.scenario import read_scenario
from tests.support.commands import rows
from tests.support.scenarios import random_scenario

DAYS = ["2003-07-15", "2003-07-16"]
PLAN = {"plan": "hour,service,mw\n17,RRS,10", "load_shares": "qse,share\nQA,1"}
BID = CapacityBid(
    day=date(2003, 7, 15),
    period=Period(17),
    service=CapacityService.RRS,
    qse="QA",
    bid="a",
    price=Decimal(5),
    mw=Decimal(10),
)


@pytest.mark.parametrize("order", [DAYS, DAYS[::-1]])
def test_loading_a_day_changes_no_digest_of_a_sealed_one(tmp_path, order):
    log = tmp_path / "log.db"
    sealed = [rows("run", random_scenario(tmp_path / d, day=d), "--log", log)[0] for d in order]
    for outcome in sealed:
        (verdict,) = rows("replay", outcome["day"], "--log", log)
        assert (verdict["matches"], verdict["digest"]) == ("Y", outcome["digest"])


def test_days_that_overlap_as_live_ones_do_each_settle_and_replay(market, tmp_path):
    workers, days = EmbeddedWorkers(market.log), []
    for name in DAYS:
        day = OperatingDay(market.log, workers, date.fromisoformat(name))
        day.publish(read_scenario(random_scenario(tmp_path / name, day=name)).facts[day.day])
        days.append(day)
    for pair in zip_longest(*(day.agenda() for day in days)):
        for day, cutoff in zip(days, pair, strict=True):
            day.cut(cutoff)
    for day in reversed(days):
        day.settle()
        verdict = replay(market.log, day.day)
        assert (verdict.matches, verdict.runs) == (True, ["initial"])


def test_standing_data_is_carried_until_it_lapses(market):
    market.given(cscs="csc,limit_mw,zone,shift_factor,until\nA,1,N,1,\nB,1,N,1,2003-07-16")
    market.settle()
    standing = []
    for day in (16, 19):
        market.day = date(2003, 7, day)
        market.settle()
        standing.append([factor.csc for factor in market.events(CscFactor)])
    assert standing == [["A", "B"], ["A"]]


def test_a_row_that_has_lapsed_ends_the_version_that_would_be_carried(market):
    header = "csc,limit_mw,zone,shift_factor,until\n"
    market.given(cscs=header + "A,1,N,1,\nB,1,N,1,\nC,1,N,1,")
    market.settle()
    market.day = date(2003, 7, 18)
    market.given(cscs=header + "B,1,N,1,2003-07-17\nC,1,N,1,2003-07-16\nC,2,N,1,")
    for day in (18, 19):
        market.day = date(2003, 7, day)
        market.settle()
        assert [(each.csc, each.limit_mw) for each in market.events(CscFactor)] == [
            ("A", 1),
            ("C", 2),
        ]
    market.assert_replays()


@pytest.mark.parametrize(("minute", "awards"), [(59, 1), (60, 0)])
def test_on_a_live_day_the_time_of_receipt_binds_though_the_timeline_is_behind(
    market, minute, awards
):
    received = datetime(2003, 7, 14, 17 + minute // 60, minute % 60, tzinfo=UTC)  # 13:00 CDT is due
    market.given(replace(BID, received=received), **PLAN)
    market.reach(replace(cutoffs.market(market.day, "DA"), live=True))
    assert len(market.report("awards")) == awards
    assert len(market.report("rejections", rule="late")) == 1 - awards


def test_an_id_with_other_content_is_an_alarm_and_never_an_overwrite(market):
    first = stamp_fact(BID)
    retry = replace(first, received=datetime(2003, 7, 14, tzinfo=UTC))
    forged = replace(first, price=Decimal("900.00"))
    market.given(**PLAN)
    market.log.append(record for each in (first, retry, forged) for record in route(each, 1))
    market.settle()
    assert market.report("prices", "mcpc") == [("5.00",)]
    assert market.report("rejections", "rule") == [("id-reused",)]


@pytest.mark.parametrize("topic", [Topic.CAPACITY_BIDS, Topic.TELEMETRY, Topic.METER])
def test_unreadable_bytes_are_rejected_and_the_day_goes_on(market, topic):
    market.log.append([Record(market.day, Lane(topic, 0), "", b"\xff{not json")])
    market.given(BID, **PLAN)
    market.settle()
    assert market.report("rejections", "rule") == [("unreadable",)]
    assert market.amounts("PCRR") == {"QA": "-50.00"}
