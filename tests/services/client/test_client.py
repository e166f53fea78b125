"""Subscriptions, on a file and on the real broker."""

import asyncio
from datetime import date
from decimal import Decimal
from itertools import islice
from types import SimpleNamespace

import pytest

from opday_events import Period, Topic, UnreadableEventError, cutoffs, encode
from opday_events.capacity import Award
from opday_events.cutoffs import Completed
from opday_events.records import Lane, Record, route
from opday_events.services import CapacityService
from opday_events.stamping import stamp_decision
from opday_events.topics import Stage
from opday_services.client import AsyncSubscription, OpdayError, Subscription
from opday_services.client.repeats import Window
from opday_services.log.address import open_kafka, open_log
from opday_services.log.sqlite import SqliteLog

DAY = date(2003, 7, 15)
COMPLETED = stamp_decision(
    Completed(stage=Stage.PROCUREMENT), Stage.PROCUREMENT, cutoffs.market(DAY, "DA")
)


def award(bid, qse="QA", day=DAY):
    terms = {"market": "DA", "qse": qse, "bid": str(bid), "mw": Decimal(1)}
    made = Award(period=Period(17), service=CapacityService.REGUP, **terms)
    return stamp_decision(made, Stage.PROCUREMENT, cutoffs.market(day, "DA"))


@pytest.fixture(params=["file", pytest.param("kafka", marks=pytest.mark.cluster)])
def log(request, tmp_path):
    if request.param == "file":
        address = str(tmp_path / "log.db")
        SqliteLog(tmp_path / "log.db", partitions=3).close()
    else:
        address = request.getfixturevalue("kafka_address") + "?partitions=3"
    with open_log(address, write=True) as opened:

        def read(topics=("awards",), **options):
            with Subscription(address, topics, follow=False, **options) as events:
                return list(events), events.position

        def write(*events):
            opened.append(record for event in events for record in route(event, 3))

        yield SimpleNamespace(address=address, append=opened.append, write=write, read=read)


def test_a_repeat_is_dropped_even_when_it_comes_after_a_restart(log):
    log.write(award(1), award(2), award(1))
    events, position = log.read()
    assert events == [award(1), award(2)]
    tomorrow = award(1, day=date(2003, 7, 16))
    log.write(award(2), award(3), tomorrow)
    assert log.read(after=position)[0] == [award(3), tomorrow]


def test_stopping_after_any_event_loses_and_doubles_nothing(log):
    awards = [award(number, f"Q{number}") for number in range(6)]
    log.write(*awards, *awards[:3], COMPLETED, *awards, COMPLETED)
    events, position = [], None
    for _ in range(8):
        with Subscription(log.address, ["awards"], after=position, follow=False) as one:
            events += islice(one, 1)
            position = one.position
    assert set(events[:-1]) == set(awards)
    assert events[6:] == [COMPLETED]


def test_a_completion_comes_once_when_every_partition_has_it(log):
    topics = [Topic.AWARDS, Topic.CAPACITY_POSTINGS]
    first, *others = route(COMPLETED, 3)
    log.append([*others, *others])
    events, position = log.read(topics)
    assert events == []
    log.append([Record(DAY, first.lane, "QA", encode(award(1))), first])
    assert log.read(topics, after=position)[0] == [award(1), COMPLETED]


def test_the_window_is_the_limit_of_memory_before_and_after_a_restart(log):
    log.write(award(1), award(2), award(3))
    _, position = log.read(window=2)
    log.write(award(2), award(1))  # two records after its first copy, and four
    assert log.read(after=position, window=2)[0] == [award(1)]
    assert log.read(window=2)[0] == [award(1), award(2), award(3), award(1)]


def test_a_window_holds_no_more_however_long_the_stream():
    window = Window(Topic.AWARDS, 10)
    assert all(window.read(number, encode(award(number))) for number in range(1, 500))
    assert len(window) == 11  # the latest, and the ten before it


def test_strays_are_passed_over_but_a_decision_from_a_later_release_is_not(log, caplog):
    later = encode(award(2)).replace(b'"version":1', b'"version":2')
    values = [b"\xff", b'{"type":"weather"}', encode(award(1)), later, encode(award(3))]
    log.append(Record(DAY, Lane(Topic.AWARDS, 0), "QA", value) for value in values)
    with Subscription(log.address, ["awards"]) as events:
        assert next(events) == award(1)
        for _ in range(2):
            with pytest.raises(UnreadableEventError, match="award has no version 2"):
                next(events)
    assert "unknown type 'weather'" in caplog.text


async def test_following_goes_on_after_a_cancelled_wait(log):
    async with AsyncSubscription(log.address, ["awards"]) as events:
        with pytest.raises(TimeoutError):
            await asyncio.wait_for(anext(events), 0.2)
        log.write(award(1), award(1), award(2))
        assert await asyncio.wait_for(anext(events), 60) == award(1)
        position = events.position
    async with AsyncSubscription(log.address, ["awards"], after=position, follow=False) as events:
        assert [event async for event in events] == [award(2)]


def test_a_wrong_topic_or_position_is_refused(log):
    with pytest.raises(OpdayError, match=r"not to award$"):
        log.read(["award"])
    with pytest.raises(OpdayError, match="no subscription's position"):
        log.read(after="17")
    with pytest.raises(OpdayError, match="of other topics: awards"):
        log.read(["ledger"], after=log.read()[1])
    with pytest.raises(OpdayError, match="of another log"):
        log.read(after=log.read()[1].removesuffix("}") + ',"offsets":{"elsewhere":1}}')


def test_a_position_beyond_the_end_of_a_file_is_refused(recorded, tmp_path):
    with Subscription(recorded / "day.jsonl", ["awards"]) as events:
        next(events)
        position = events.position
    SqliteLog(tmp_path / "new.db").close()
    with pytest.raises(OpdayError, match="beyond the end"):
        Subscription(str(tmp_path / "new.db"), ["awards"], after=position)


def test_a_position_in_another_log_is_refused(kafka_address):
    for name in "ab":
        open_kafka(f"{kafka_address}{name}?partitions=1", write=True).close()
    with Subscription(f"{kafka_address}a", ["awards"]) as events:
        position = events.position
    with pytest.raises(OpdayError, match="another log"):
        Subscription(f"{kafka_address}b", ["awards"], after=position)
