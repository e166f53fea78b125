"""On Kafka, commands on the same days take turns."""

import threading
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from datetime import date

import pytest

from opday_events import Topic
from opday_events.records import Lane, Record
from opday_services.errors import LogError
from opday_services.log.address import open_alone, open_kafka
from opday_services.log.kafka.turns import Lease

MONDAY, TUESDAY, WEDNESDAY = (date(2003, 7, number) for number in (14, 15, 16))
PLANS = Lane(Topic.PLANS, 0)


@pytest.fixture
def address(kafka_address):
    return f"{kafka_address}?partitions=1&session=2"


def write(log, value):
    log.append([Record(TUESDAY, PLANS, "", value)])


def values(log):
    return [value for batch in log.read(TUESDAY, [PLANS]) for value in batch.values]


def test_a_command_waits_for_one_that_has_any_of_its_days_and_for_no_other(address):
    def second():
        with open_alone(address, lambda _: told.set(), [TUESDAY]) as log:
            write(log, b"second")

    told = threading.Event()
    with ThreadPoolExecutor() as pool, open_alone(address, pytest.fail, [MONDAY, TUESDAY]) as log:
        waiting = pool.submit(second)
        assert told.wait(60)
        with open_alone(address, pytest.fail, [WEDNESDAY]):
            pass
        with pytest.raises(TimeoutError):
            waiting.result(2.5)  # longer than a session: a holder that lives keeps its turn
        write(log, b"first")
    waiting.result()
    with closing(open_kafka(address)) as log:
        assert values(log) == [b"first", b"second"]


def test_a_silent_holder_loses_its_turn_and_can_write_no_more(address, monkeypatch):
    monkeypatch.setattr(Lease, "keep", lambda *_: None)  # as if its process were dead, or frozen
    with open_alone(address, pytest.fail) as silent:
        with open_alone(address, pytest.fail, [TUESDAY]) as log:
            write(log, b"second")
        with pytest.raises(LogError, match="lost its turn"):
            write(silent, b"first")
        with ThreadPoolExecutor() as beside, pytest.raises(LogError, match="lost its turn"):
            beside.submit(write, silent, b"first").result()  # as a sandbox writes its cutoffs
        assert values(silent) == [b"second"]
