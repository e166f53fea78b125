"""A day keeps its digest whatever dies, freezes or is flushed on the way."""

import asyncio
import signal
from collections import Counter
from contextlib import closing
from datetime import date
from decimal import Decimal
from random import Random

import pytest
from redis import Redis

from opday_events import Topic
from opday_events.audit import Seal
from opday_events.ledger import Entry
from opday_events.metering import MeterReading
from opday_events.telemetry import Scan
from opday_services.audit.replay import replay
from opday_services.cluster.servers import Broker
from opday_services.deciding.choice import workers_for
from opday_services.driving.operating_day import OperatingDay
from opday_services.intake.scans import ScanPublisher
from opday_services.intake.scenario import read_scenario
from opday_services.log.reading import view_day
from opday_services.log.sqlite import SqliteLog
from opday_services.views.connection import namespace
from opday_services.views.content import fold_views
from opday_services.views.store import RedisViews
from tests.support.cluster import STAGES, Cluster
from tests.support.commands import opday, rows
from tests.support.scenarios import DAY, random_scenario
from tests.support.servers import needing_programs, running

TODAY = date.fromisoformat(DAY)
SCANS = [Scan(day=TODAY, qse=q, second=s, kw=(s,)) for s in range(0, 100, 2) for q in "ABC"]


@pytest.fixture(scope="module")
def facts(tmp_path_factory):
    return read_scenario(random_scenario(tmp_path_factory.mktemp("scenario"))).facts[TODAY]


@pytest.fixture(scope="module")
def undisturbed(facts):
    with closing(SqliteLog()) as log:
        published(log, facts).settle()
        return view_day(log, TODAY, [Topic.LEDGER]).book


def published(log, facts):
    day = OperatingDay(log, workers_for(log, check=False), TODAY)
    day.publish(facts)
    ScanPublisher(log, TODAY).publish(SCANS)
    return day


def step(day, count):
    for cutoff in day.agenda()[:count]:
        day.step(cutoff)


def posted(book):
    totals = Counter()
    for entry in (event for event in book if isinstance(event, Entry)):
        totals[entry.account, entry.charge] += entry.posted
    return dict(totals)


async def assert_same_day(cluster, expected):
    """One digest, which replays; and in the log and in Redis, each amount posted once."""
    log = cluster.log
    book = view_day(log, TODAY, [Topic.LEDGER]).book
    assert book.get(Seal).digest == expected.get(Seal).digest
    verdict = replay(log, TODAY)
    assert (verdict.difference, verdict.digest) == (None, expected.get(Seal).digest)
    assert any(posted(expected).values())
    assert posted(book) == posted(expected)
    if "views" in cluster.services:
        assert (await caught_up_views(cluster)).posted == posted(expected)


async def caught_up_views(cluster):
    with Redis.from_url(cluster.redis) as redis:
        views, folded = RedisViews(redis, namespace(cluster.log)), fold_views(cluster.log, TODAY)
        await cluster.until(lambda: views.read(TODAY).agrees_with(folded))
        return views.read(TODAY)


def snapshots(cluster, stage="*"):
    with Redis.from_url(cluster.redis) as redis:
        return redis.keys(f"{namespace(cluster.log)}:snapshot:{stage}:*")


async def test_every_service_is_killed_at_seeded_moments(cluster, facts, tmp_path):
    timeline = ("timeline", "--start", DAY, "--days", 1, "--speed")
    with closing(SqliteLog(tmp_path / "undisturbed.db")) as log:
        published(log, facts)
        reference = cluster.start("reference", *timeline, 1e6, log=tmp_path / "undisturbed.db")
        await cluster.up(*STAGES, "views")
        await cluster.until(lambda: reference.status == 0)
        expected = view_day(log, TODAY, [Topic.LEDGER]).book
    published(cluster.log, facts)
    cluster.start("timeline", *timeline, 9000)

    async def harass(name):
        random, service = Random(name), cluster.services[name]
        for _ in range(2):
            await cluster.until(lambda: cluster.logged("timeline", "cutoff written"))
            await asyncio.to_thread(service.wait_until_ready)
            await asyncio.sleep(random.uniform(0.5, 4))
            service.kill()
            service.start()

    await asyncio.gather(*map(harass, (*STAGES, "views", "timeline")))
    await cluster.until(lambda: cluster.services["timeline"].status == 0)
    await assert_same_day(cluster, expected)


async def test_a_worker_recovers_with_its_snapshot_without_it_and_from_a_damaged_one(
    cluster, facts, undisturbed
):
    await cluster.up(*STAGES, "views")
    day, deciders = published(cluster.log, facts), ("procurement", "deployment", "settlement")
    await asyncio.to_thread(step, day, 4)
    await cluster.until(lambda: len(snapshots(cluster)) == 3)
    for name in deciders:
        cluster.services[name].kill()
    with Redis.from_url(cluster.redis) as redis:
        redis.delete(*snapshots(cluster, "procurement"))
        redis.setrange(snapshots(cluster, "deployment")[0], 200, b"damage")
    await cluster.up(*deciders)
    sources = [cluster.logged(name, "day loaded")[0]["from"] for name in deciders]
    assert sources == ["log", "log", "snapshot"]
    assert cluster.logged("deployment", "snapshot ignored")[0]["cause"] == "its checksum is wrong"

    before = await caught_up_views(cluster)
    assert any(each.estimate for each in before.balances.values())
    assert (before.posted, before.run) == ({}, None)
    with Redis.from_url(cluster.redis) as redis:
        redis.flushall()
    assert (await caught_up_views(cluster)).agrees_with(before)

    await asyncio.to_thread(day.settle)
    await assert_same_day(cluster, undisturbed)
    views = ("views", DAY, "--check", "--log", cluster.address, "--redis", cluster.redis)
    with Redis.from_url(cluster.redis) as redis:
        redis.hincrby(f"{namespace(cluster.log)}:view:{DAY}:posted", '["QA","RI"]', 1)
    opday(*views, exits=1)
    shown = {(r["account"], r["charge"]): r["posted"] for r in rows(*views, "--rebuild")}
    assert {key: Decimal(cell) for key, cell in shown.items() if cell} == posted(undisturbed)


async def test_second_workers_join_take_over_from_frozen_ones_and_leave(
    cluster, facts, undisturbed
):
    await cluster.up(*STAGES, "views")
    day, seconds = published(cluster.log, facts), [f"{name}-2" for name in STAGES]
    await asyncio.to_thread(step, day, 1)
    await cluster.up(*seconds)
    assert [cluster.role(name) for name in seconds] == ["standby", "standby", "active", "standby"]

    # They freeze with their fetches open, so they wake to an auction that has been decided.
    for name in STAGES:
        cluster.services[name].signal(signal.SIGSTOP)
    await asyncio.to_thread(step, day, 5)
    await cluster.until(lambda: {cluster.role(name) for name in seconds} == {"active"})
    for name in STAGES:
        cluster.services[name].signal(signal.SIGCONT)
    await asyncio.to_thread(step, day, 2)

    for name in seconds:
        cluster.services[name].signal(signal.SIGTERM)
    await asyncio.to_thread(day.settle)
    await cluster.until(lambda: all(cluster.services[name].status == 0 for name in seconds))
    await assert_same_day(cluster, undisturbed)


async def test_the_broker_and_redis_are_killed_and_no_acknowledged_fact_is_lost(
    redis_server, facts, undisturbed, tmp_path
):
    with needing_programs():
        broker = Broker(tmp_path)
    with running(broker), Cluster(broker.address, redis_server.address, tmp_path) as cluster:
        await cluster.up(*STAGES, "views")
        readings = [fact for fact in facts if isinstance(fact, MeterReading)]
        day = published(cluster.log, [fact for fact in facts if fact not in readings])
        acknowledged = []

        def carry_on():
            for number, reading in enumerate(readings):
                acknowledged.extend(day.publish([reading]))
                step(day, 1 if number % 12 == 0 else 0)

        working = asyncio.create_task(asyncio.to_thread(carry_on))
        await cluster.until(lambda: len(acknowledged) > 12)
        broker.kill()
        assert not working.done()
        redis_server.kill()
        broker.start()
        try:
            await cluster.until(lambda: cluster.logged("views", "waiting for Redis"))
        finally:
            redis_server.start()
        await working
        await asyncio.to_thread(day.settle)
        held = view_day(cluster.log, TODAY, [Topic.METER]).book.all(MeterReading)
        assert len(acknowledged) == len(readings)
        assert set(held) == set(acknowledged)
        await assert_same_day(cluster, undisturbed)
