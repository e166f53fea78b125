"""A standing fact is never lost, and what a run needs of earlier days is read afresh."""

import shutil
from datetime import date, timedelta
from decimal import Decimal

import pytest

from opday_events.failures import Annulment
from opday_events.records import route
from opday_events.registration import Qse
from opday_events.resources import Resource
from opday_events.stamping import stamp_fact
from opday_events.topics import Stage
from opday_services import api
from opday_services.driving.inheriting import inheritance
from opday_services.log.sqlite import SqliteLog
from tests.support import nodal_settlement as nodal
from tests.support.chained_days import (
    DAYS,
    FIRST,
    FOURTH,
    SECOND,
    THIRD,
    called,
    congested,
    contract,
    load,
    owed,
    plain,
    used_before,
)
from tests.support.gateway import gateway_of, in_process
from tests.support.replacement import RESOURCES, loads


def registered(market, day):
    market.day = day
    return [each.qse for each in market.events(Qse)]


@pytest.mark.parametrize("opened", [DAYS[:1], DAYS[:2], DAYS[1:2], []], ids=str)
def test_a_registration_reaches_the_days_that_are_open_and_those_to_come(market, tmp_path, opened):
    with in_process(gateway_of(market.log, tmp_path)) as served:
        for day in opened:
            served.step(day, "open")
        sent = served.send("operator", {"type": "qse", "day": str(FIRST), "qse": "NEW"})
        assert sent.status_code == 201
        assert all(registered(market, day) == ["NEW"] for day in opened)
        served.step(THIRD, "open")
    assert registered(market, THIRD) == ["NEW"]


def test_a_fact_is_inherited_past_the_days_that_had_closed(market):
    for market.day in (SECOND, THIRD):
        market.settle()
    market.day = FIRST
    market.given(resources=plain(FIRST)["resources"])
    market.settle()
    for market.day in (SECOND, THIRD):
        market.settle()
        assert market.events(Resource) == ()
        assert market.report("rejections") == []
    market.day = FOURTH
    market.settle()
    assert [each.resource for each in market.events(Resource)] == ["KILN"]
    market.assert_replays()


def standby(log):
    api.resettle(log, FIRST, through=FOURTH)
    return [owed(log, day, "PCBS").get("QC") for day in DAYS[:3]]


def test_a_corrected_contract_reaches_later_days_until_one_has_its_own(tmp_path):
    log = tmp_path / "log.db"
    load(log, plain(FIRST) | contract(100))
    load(log, plain(SECOND))
    load(log, plain(THIRD) | contract(100))
    load(log, plain(FIRST) | contract(250))
    assert api.report(log, "stale", SECOND) == [{"day": SECOND, "changed": "black-start-contract"}]
    assert standby(log) == ["-250.00", "-250.00", "-100.00"]  # one hour's price
    load(log, plain(FIRST) | contract(250, until=FIRST))
    assert standby(log) == ["-250.00", None, "-100.00"]


def test_to_state_an_inherited_contract_makes_it_the_days_own(tmp_path):
    log = tmp_path / "log.db"
    for tables in (plain(FIRST) | contract(100), plain(SECOND), plain(SECOND) | contract(100)):
        load(log, tables)
    load(log, plain(FIRST) | contract(250))
    load(log, plain(THIRD))
    assert standby(log) == ["-250.00", "-100.00", "-100.00"]


def test_a_black_start_award_that_is_loaded_late_is_paid(market):
    market.day = date(2004, 1, 1)
    market.given(meter=loads(17))
    market.settle()
    market.day = date(2003, 12, 15)
    market.given(
        resources=RESOURCES,
        black_start_bids="year,qse,resource,price,submitted\n2004,QA,N1,80,2003-10-01",
        black_start_requirements="units\n1",
    )
    market.settle()
    market.day = date(2004, 1, 1)
    market.settle()
    assert market.amounts("PCBS") == {"QA": "-80.00"}
    market.assert_replays()


def test_a_breaker_status_that_is_loaded_late_reaches_a_start_two_days_on(market):
    nodal.open_day(market)
    first = market.day
    market.day = first + timedelta(days=1)
    nodal.open_day(market)
    market.settle()
    market.day = first + timedelta(days=2)
    nodal.commit(market, [2])
    nodal.statuses(market, "00:30,STARTUP")
    nodal.run(market, [2], 10, 20)
    market.settle()
    market.day = first
    nodal.statuses(market, "00:00,ON", "21:00,OFF")
    for market.day in (first, first + timedelta(days=1), first + timedelta(days=2)):
        market.settle()
    assert market.report("stale") == []
    assert nodal.settled(market, "RUCMWAMT") == "-2400.00"  # a start of 2,000 + 40 x (30 - 20)
    market.assert_replays()


def test_histories_and_the_fund_outlast_two_nodal_days(tmp_path):
    log, rules = tmp_path / "log.db", {"off": ["direct-csc-assignment"]}
    load(log, plain(FIRST) | congested(FIRST, 30) | used_before(FIRST, 7), **rules)
    for day in (SECOND, THIRD):
        load(log, {"load_shares": f"day,qse,share\n{day},ELM,1"}, rulebook="nodal-2012")
    load(log, plain(FOURTH) | called(FOURTH) | congested(FOURTH, 30), **rules)
    assert owed(log, FOURTH, "PCOOMRP") == {"FORGE": "-630.00"}  # $504 at 125%
    # Each day costs $15 million, of which the fund has 5 left. Load pays the other 10.
    assert sum(map(Decimal, owed(log, FOURTH, "LACSC").values())) == 10_000_000
    assert all(api.replay(log, day)["matches"] for day in DAYS)


def test_an_opening_that_is_killed_before_its_copies_is_finished_the_same(tmp_path, monkeypatch):
    killed, append = tmp_path / "killed.db", SqliteLog.append
    load(killed, plain(FIRST) | contract(100))
    whole = shutil.copy(killed, tmp_path / "whole.db")

    def dying(self, records):
        records = list(records)
        if any(b'"black-start-contract"' in each.value for each in records):
            raise KeyboardInterrupt
        append(self, records)

    monkeypatch.setattr(SqliteLog, "append", dying)
    with pytest.raises(KeyboardInterrupt):
        load(killed, plain(SECOND))
    monkeypatch.undo()
    assert load(killed, plain(SECOND)) == load(whole, plain(SECOND))


def test_an_annulled_fact_is_not_inherited(market):
    market.day = FIRST
    market.given(resources=plain(FIRST)["resources"])
    (unit,) = market.events(Resource)
    assert inheritance(market.log, SECOND, Resource) == [unit]
    annulment = Annulment(
        day=FIRST, stage=Stage.PROCUREMENT, cutoff="open", facts=(unit.id,), reason="it failed"
    )
    market.log.append(route(stamp_fact(annulment), market.log.partitions))
    assert inheritance(market.log, SECOND, Resource) == []
