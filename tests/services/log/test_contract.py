"""What any store of events must do. Every test here runs against SQLite and against Kafka."""

from contextlib import closing
from datetime import date
from random import Random

import pytest

from opday_events import Topic, cutoffs, encode
from opday_events.records import Lane, Record
from opday_events.stamping import stamp_cutoff
from opday_services.log.address import news_of, open_kafka
from opday_services.log.sqlite import SqliteLog

MONDAY, TUESDAY = date(2003, 7, 14), date(2003, 7, 15)
PLANS, METER_0, METER_1 = Lane(Topic.PLANS, 0), Lane(Topic.METER, 0), Lane(Topic.METER, 1)


@pytest.fixture(params=["sqlite", pytest.param("kafka", marks=pytest.mark.cluster)])
def reopen(request, tmp_path):
    if request.param == "sqlite":
        return lambda: closing(SqliteLog(tmp_path / "log.db", partitions=2))
    address = request.getfixturevalue("kafka_address")
    return lambda: closing(open_kafka(f"{address}?partitions=2", write=True))


@pytest.fixture
def log(reopen):
    with reopen() as opened:
        yield opened


def write(log, day, lane, *values):
    log.append(Record(day, lane, "key", value) for value in values)


def values(log, day, *lanes, start=None):
    return [value for batch in log.read(day, lanes, start) for value in batch.values]


def test_a_new_log_is_empty_and_appending_nothing_leaves_it_so(log):
    log.append([])
    assert (log.partitions, log.days(), values(log, MONDAY, PLANS)) == (2, [], [])


def test_days_and_lanes_are_kept_apart_and_any_bytes_come_back(log):
    large = Random(0).randbytes(3 << 20)
    write(log, TUESDAY, METER_1, b"a", b"", large)
    write(log, MONDAY, METER_1, b'{"day":"2003-07-15"}')
    write(log, TUESDAY, PLANS, b"\xff\x00")
    assert log.days() == [MONDAY, TUESDAY]
    assert values(log, TUESDAY, PLANS, METER_0, METER_1) == [b"\xff\x00", b"a", b"", large]
    assert values(log, MONDAY, PLANS, METER_0, METER_1) == [b'{"day":"2003-07-15"}']


def test_a_reading_goes_on_from_its_position(log):
    write(log, MONDAY, PLANS, b"1", b"2")
    start = {batch.lane: batch.position for batch in log.read(MONDAY, [PLANS])}
    assert values(log, MONDAY, PLANS, start=start) == []
    write(log, TUESDAY, PLANS, b"other")
    write(log, MONDAY, PLANS, b"3")
    assert values(log, MONDAY, PLANS, start=start) == [b"3"]


def test_interleaved_days_keep_their_order_in_readings_that_are_open_at_once(reopen):
    random, expected = Random(1), {MONDAY: [], TUESDAY: []}
    for _ in range(3):
        records = []
        for _ in range(40):
            day = random.choice(list(expected))
            for _ in range(random.choice((1, 2, 70, 400))):
                expected[day].append(b"%d" % len(expected[day]))
                records.append(Record(day, METER_0, "key", expected[day][-1]))
        with reopen() as log:
            log.append(records)
            assert values(log, MONDAY, METER_0) == expected[MONDAY]
    with reopen() as log:
        readings = {day: log.read(day, [METER_0]) for day in expected}
        firsts = {day: next(reading) for day, reading in readings.items()}
        for day, first in firsts.items():
            rest = [value for batch in readings[day] for value in batch.values]
            assert first.values + rest == expected[day]
            assert values(log, day, METER_0, start={METER_0: first.position}) == rest


def test_a_reader_hears_of_what_another_writes(log, reopen):
    write(log, MONDAY, PLANS, b"1")
    news = news_of(log, [Topic.PLANS])
    assert (news.days(), news.days(0.05)) == ({MONDAY}, set())
    with reopen() as other:
        write(other, TUESDAY, PLANS, b"2", b"3")
        write(other, MONDAY, METER_0, b"not followed")
    assert news.days(5) == {TUESDAY}


def test_a_lanes_ending_is_the_cutoff_that_its_last_record_marks(log):
    mark = encode(stamp_cutoff(cutoffs.closing(MONDAY)))
    write(log, MONDAY, PLANS, b"a fact", mark)
    write(log, MONDAY, METER_0, mark, b"a correction")
    write(log, TUESDAY, PLANS, b"a fact")
    assert log.days() == [MONDAY, TUESDAY]
    assert [log.ending(MONDAY, lane) for lane in (PLANS, METER_0, METER_1)] == ["close", "", ""]
