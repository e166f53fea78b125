"""Each posting counts once in Redis, whatever its size and whatever else has been at the keys."""

from contextlib import closing
from datetime import date
from decimal import Decimal

import pytest

from opday_events import Period, cutoffs
from opday_events.ledger import Entry
from opday_events.records import route
from opday_events.stamping import stamp_decision
from opday_events.topics import Stage
from opday_services.log.sqlite import SqliteLog
from opday_services.views.connection import connect
from opday_services.views.store import RedisViews
from opday_services.views.worker import catch_up

DAY = date(2003, 7, 15)


@pytest.fixture
def log():
    with closing(SqliteLog()) as opened:
        yield opened


@pytest.fixture
def redis(redis_server):
    with connect(redis_server.address) as client:
        yield client


def post(log, hour, amount):
    money = {"posted": Decimal(amount), "amount": Decimal(amount)}
    entry = Entry(
        run="initial", line="", period=Period(hour), qse="A", charge="X", pool="X", **money
    )
    log.append(route(stamp_decision(entry, Stage.SETTLEMENT, cutoffs.settlement(DAY, 0)), 1))


def test_a_balance_past_64_bits_is_exact_and_a_repeat_adds_nothing(log, redis, tmp_path):
    views, large = RedisViews(redis, tmp_path.name), "9" * 30 + ".99"
    for hour, amount in [(1, "0.02"), (2, large), (2, large), (3, "1.00")]:
        post(log, hour, amount)
        assert catch_up(log, views, DAY)
    assert views.read(DAY).posted == {("A", "X"): Decimal("1" + "0" * 29 + "1.01")}


@pytest.mark.parametrize("part", ["posted", "reached", "balance"])
def test_views_that_were_written_over_are_built_again(log, redis, tmp_path, part):
    views, keys = RedisViews(redis, tmp_path.name), f"{tmp_path.name}:view:{DAY}"
    post(log, 1, "1.00")
    catch_up(log, views, DAY)
    if part == "balance":
        redis.hset(f"{keys}:posted", '["A","X"]', "no number")
    else:
        redis.set(f"{keys}:{part}", "no hash")
    post(log, 2, "2.00")
    assert [catch_up(log, views, DAY) for _ in range(2)] == [False, True]
    assert views.read(DAY).posted == {("A", "X"): Decimal("3.00")}
