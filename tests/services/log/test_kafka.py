"""What only the Kafka log has to do, against the real broker."""

import asyncio
import socket
import time
from contextlib import closing
from datetime import date, timedelta

import pytest
from kafka import KafkaAdminClient, KafkaProducer, TopicPartition
from kafka.admin import ConfigResource

from opday_events import Topic, cutoffs, encode
from opday_events.records import Lane, Record
from opday_events.stamping import stamp_cutoff
from opday_services.errors import LogError
from opday_services.log.address import open_kafka
from opday_services.log.kafka import store
from opday_services.log.kafka.index import Index
from opday_services.log.kafka.settings import parse_address
from tests.support.commands import opday
from tests.support.scenarios import DAY, random_scenario

MONDAY, TUESDAY = date(2003, 7, 14), date(2003, 7, 15)
PLANS = Lane(Topic.PLANS, 0)


@pytest.fixture
def address(kafka_address):
    return f"{kafka_address}?partitions=1"


@pytest.fixture
def log(address):
    with closing(open_kafka(address, write=True)) as opened:
        yield opened


@pytest.fixture
def admin(broker):
    with KafkaAdminClient(bootstrap_servers=f"127.0.0.1:{broker.port}") as client:
        yield client


def values(log, day):
    return [value for batch in log.read(day, [PLANS]) for value in batch.values]


def configure(admin, topic, setting, value):
    admin.alter_configs([ConfigResource("TOPIC", topic, {setting: value})])
    while configured(admin, topic)[setting] != value:
        time.sleep(0.05)


def configured(admin, topic):
    found = admin.describe_configs([ConfigResource("TOPIC", topic)], config_filter="all")
    return {name: each["value"] for name, each in found["topic"][topic].items()}


def test_a_writer_refuses_a_topic_that_could_lose_events_but_a_reader_may_save_them(
    log, address, admin
):
    log.append([Record(MONDAY, PLANS, "", b"kept")])
    topic = log.settings.name(Topic.METER)
    for setting, safe, unsafe in [
        ("retention.ms", "-1", "604800000"),
        ("retention.bytes", "-1", "1000000"),
        ("cleanup.policy", "delete", "compact"),
        ("unclean.leader.election.enable", "false", "true"),
    ]:
        assert configured(admin, topic)[setting] == safe
        configure(admin, topic, setting, unsafe)
        with pytest.raises(LogError, match=f"{topic} could lose events: its {setting} is {unsafe}"):
            open_kafka(address, write=True)
        with closing(open_kafka(address)) as reader:
            assert values(reader, MONDAY) == [b"kept"]
        configure(admin, topic, setting, safe)


def test_partitions_are_fixed_and_replicas_need_brokers(log, kafka_address):
    with pytest.raises(LogError, match="has 1 partitions; a log's partitions are fixed"):
        open_kafka(f"{kafka_address}?partitions=2")
    with pytest.raises(LogError, match=r"cannot create the topic .* replication factor of 3"):
        open_kafka(f"{kafka_address}-other?replication=3", write=True)


def test_deleted_records_and_topics_are_errors_and_never_an_empty_day(log, address, admin):
    log.append([Record(MONDAY, lane, "", b"1") for lane in (PLANS, Lane(Topic.CONTROL, 0))])
    admin.delete_records({TopicPartition(log.settings.name(Topic.PLANS), 0): 1})
    with pytest.raises(LogError, match="plans has lost events"):
        values(log, MONDAY)
    admin.delete_topics([meter := log.settings.name(Topic.METER)])
    while meter in admin.list_topics():
        time.sleep(0.05)
    with pytest.raises(LogError, match=f"has lost the topic {meter}"):
        open_kafka(address, write=True)


def test_one_refused_record_does_not_stop_later_ones(log, admin):
    with pytest.raises(LogError, match="too large"):
        log.append([Record(MONDAY, PLANS, "", bytes(16 << 20))])
    configure(admin, log.settings.name(Topic.PLANS), "max.message.bytes", "200")
    with pytest.raises(LogError, match="MessageSizeTooLarge"):
        log.append([Record(MONDAY, PLANS, "", bytes(range(256)))])
    log.append([Record(MONDAY, PLANS, "", b"later")])
    assert values(log, MONDAY) == [b"later"]


def test_a_day_is_read_without_scanning_others_and_the_index_can_be_rebuilt(address, admin):
    def scanned_to_read_monday():
        with closing(open_kafka(address, write=True)) as log:
            assert values(log, MONDAY) == [b"first", b"last"]
            return log.index.scanned

    with closing(open_kafka(address, write=True)) as log:
        log.append([Record(MONDAY, PLANS, "", b"first")])
        log.append(Record(TUESDAY, PLANS, "", b"other") for _ in range(3000))
        log.append([Record(MONDAY, PLANS, "", b"last")])
    assert [scanned_to_read_monday(), scanned_to_read_monday()] == [3002, 0]
    assert [(start, stop) for start, stop, _ in log_spans(address)] == [(0, 1), (3001, 3002)]
    admin.delete_topics([index := log.settings.name("index")])
    while index in admin.list_topics():
        time.sleep(0.05)
    assert [scanned_to_read_monday(), scanned_to_read_monday()] == [3002, 0]


def log_spans(address):
    with closing(open_kafka(address)) as log:
        return log.index.lanes[PLANS].spans(MONDAY)


def test_whatever_a_stock_producer_commits_falls_in_one_day(log, address):
    monday, tuesday = b'{"day": "2003-07-14"}', b'{"a":{"day":"2003-07-14"},"day":"2003-07-15"}'
    topic = log.settings.name(Topic.PLANS)
    producer = KafkaProducer(**log.settings.connection(), transactional_id=topic)
    producer.init_transactions()
    for sent, end in [
        ([b"leading"], producer.commit_transaction),
        ([monday, b"\xff", tuesday], producer.commit_transaction),
        ([monday], producer.abort_transaction),
        ([b'{"day":"0001-01-01"}', b"end"], producer.commit_transaction),
    ]:
        producer.begin_transaction()
        for value in sent:
            producer.send(topic, value, b"key").get(60)
        end()
        log.days()
    producer.close()
    while values(log, TUESDAY)[-1:] != [b"end"]:  # the broker marks a commit after it answers
        time.sleep(0.05)
    with closing(open_kafka(address)) as fresh:
        for reader in (log, fresh):
            assert reader.days() == [MONDAY, TUESDAY]
            assert values(reader, MONDAY) == [b"leading", monday, b"\xff"]
            assert values(reader, TUESDAY) == [tuesday, b'{"day":"0001-01-01"}', b"end"]


async def test_threads_of_an_asyncio_program_share_one_log(log):
    def send(sender):
        for number in range(25):
            log.append([Record(MONDAY, PLANS, "", value := b"%d/%d" % (sender, number))])
            assert value in values(log, MONDAY)

    await asyncio.gather(*(asyncio.to_thread(send, sender) for sender in range(4)))
    assert len(values(log, MONDAY)) == len(set(values(log, MONDAY))) == 100


def test_sasl_over_tls(secure_address, monkeypatch):
    with closing(open_kafka(f"{secure_address}&partitions=1", write=True)) as log:
        log.append([Record(MONDAY, PLANS, "", b"secret")])
        assert values(log, MONDAY) == [b"secret"]
    with pytest.raises(LogError, match="refuses these TLS or SASL settings"):
        open_kafka(f"{secure_address}&ca=&tls=true")  # its certificate is not trusted
    monkeypatch.setenv("OPDAY_KAFKA_PASSWORD", "mistyped")
    with pytest.raises(LogError, match="refuses these TLS or SASL settings"):
        open_kafka(secure_address)


def test_with_no_log_or_no_workers_a_command_says_so_and_publishes_nothing(address, tmp_path):
    assert "there is no log at" in opday("replay", DAY, "--log", address, exits=2).stderr
    said = opday("run", random_scenario(tmp_path), "--log", f"{address}&timeout=3", exits=2).stderr
    assert "no worker is running for procurement, deployment, performance, settlement" in said
    assert "it holds no days" in opday("replay", DAY, "--log", address, exits=2).stderr


def test_with_no_broker_a_command_says_so():
    with socket.socket() as unanswered:
        unanswered.bind(("127.0.0.1", 0))
        server = f"127.0.0.1:{unanswered.getsockname()[1]}"
        said = opday("report", "prices", "--day", DAY, "--log", f"kafka://{server}", exits=2).stderr
    assert said == f"Error: no Kafka broker answers at {server}\n"


def test_options_come_from_the_address_and_then_from_the_environment(monkeypatch):
    monkeypatch.setenv("OPDAY_KAFKA_PARTITIONS", "3")
    monkeypatch.setenv("OPDAY_KAFKA_REPLICATION", "2")
    settings = parse_address("kafka://a:1,b:2?partitions=12")
    assert (settings.servers, settings.name(Topic.METER)) == (("a:1", "b:2"), "opday.meter")
    assert (settings.options.partitions, settings.options.replication) == (12, 2)


@pytest.mark.parametrize(
    ("address", "message"),
    [
        ("kafka://host", "is written kafka://HOST:PORT"),
        ("kafka://host:99999", "is written kafka://HOST:PORT"),
        ("kafka://me:hush@host:1", "is written kafka://HOST:PORT"),
        ("kafka://host:1/two words", "only letters, digits"),
        ("kafka://host:1?password=hush", "no option 'password'"),
        ("kafka://host:1?partitions=0", ">= 1 - at `partitions`"),
    ],
)
def test_an_unusable_address_is_explained_and_not_repeated(address, message):
    with pytest.raises(LogError, match=message) as refused:
        parse_address(address)
    assert "hush" not in str(refused.value)


def test_a_reader_starts_at_the_last_summary_of_the_index(address, log, monkeypatch):
    monkeypatch.setattr(store, "_CHECKPOINT_EVERY", 2)
    days = [MONDAY + timedelta(number % 7) for number in range(80)]
    for number, day in enumerate(days):
        log.append([Record(day, PLANS, "", b"%d" % number)] * 2)
        log.days()
    taken, take = [], Index._take
    monkeypatch.setattr(Index, "_take", lambda *given: taken.append(take(*given)))
    with closing(open_kafka(address)) as reader:
        assert values(reader, TUESDAY) == [b"%d" % n for n in range(1, 80, 7) for _ in "12"]
        assert (reader.index.scanned, reader.days()) == (0, days[:7])
    assert len(taken) < 40


def test_an_ending_is_found_where_the_index_has_none(log):
    log.append([Record(MONDAY, PLANS, "", encode(stamp_cutoff(cutoffs.closing(MONDAY))))])
    log.days()
    log.index.lanes[PLANS].endings.clear()  # release 0.1.0 kept none
    assert log.ending(MONDAY, PLANS) == "close"
