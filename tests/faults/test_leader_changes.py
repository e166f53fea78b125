"""What a reader meets while a partition changes its leader, brought about on one real broker."""

from concurrent.futures import ThreadPoolExecutor, wait
from contextlib import closing

import msgspec
import pytest
from aiokafka.client import AIOKafkaClient
from aiokafka.protocol.fetch import FetchRequest
from kafka import KafkaProducer

from opday_events import Topic
from opday_events.records import Lane, Record
from opday_services.client import OpdayError, Subscription
from opday_services.log.address import open_kafka
from opday_services.log.kafka.spans import Section, Span
from tests.faults.simulation.trial import DAY
from tests.support.servers import fresh_address

PLANS, METER = Lane(Topic.PLANS, 0), Lane(Topic.METER, 0)
UNKNOWN_LEADER_EPOCH = 75


@pytest.fixture(scope="module")
def address(broker):
    made = fresh_address(broker)
    open_kafka(f"{made}?partitions=1", write=True).close()
    return made


def values(log, lane):
    return [value for batch in log.read(DAY, [lane]) for value in batch.values]


def test_a_record_that_was_seen_is_waited_for_before_it_is_called_lost(address):
    """An open transaction holds the end of the log back, as a new leader's followers do."""

    def having_seen_it(log):
        log.index.lanes[METER].adopt(Section(0, 1, DAY, {DAY: [Span(0, 1)]}))
        return values(log, METER)

    def resuming(at):
        with Subscription(at, ["meter"], after=position, follow=False) as events:
            return list(events)

    hasty = f"{address}?timeout=1"
    with Subscription(address, ["meter"]) as fresh:
        seen = msgspec.json.decode(fresh.position) | {"offsets": {"meter/0": 1}}
        position = msgspec.json.encode(seen).decode()
    with (
        closing(open_kafka(address)) as log,
        closing(open_kafka(hasty)) as hasty_log,
        closing(KafkaProducer(**log.settings.connection(), transactional_id=address)) as producer,
        ThreadPoolExecutor(4) as readers,
    ):
        producer.init_transactions()
        producer.begin_transaction()
        producer.send(log.settings.name(Topic.METER), b"held back", partition=0).get(60)
        patient = readers.submit(having_seen_it, log), readers.submit(resuming, address)
        impatient = readers.submit(having_seen_it, hasty_log), readers.submit(resuming, hasty)
        wait(impatient)
        had_ended = [each.done() for each in patient]
        producer.commit_transaction()
    for each in impatient:
        with pytest.raises(OpdayError, match="has lost events: it has no offset 0"):
            each.result()
    assert had_ended == [False, False]
    assert [each.result() for each in patient] == [[b"held back"], []]


def test_a_fetch_that_the_broker_refuses_for_its_leaders_epoch_is_tried_again(address, monkeypatch):
    """Two requests name epoch 1, as if of an election of which the broker has yet to hear."""

    def naming_an_epoch(request, version):
        built = build(request, version)
        if epochs:
            epoch = epochs.pop(0)
            built.topics = [
                (topic, [(partition, epoch, *rest) for partition, _, *rest in partitions])
                for topic, partitions in built.topics
            ]
        return built

    async def noting_the_answer(client, *arguments, **options):
        response = await send(client, *arguments, **options)
        if isinstance(arguments[1], FetchRequest):
            codes.append({code for _, each in response.topics for _, code, *_ in each})
        return response

    build, send, epochs, codes = FetchRequest.build, AIOKafkaClient.send, [1, 1], []
    with closing(open_kafka(address, write=True)) as log:
        log.append([Record(DAY, PLANS, "", b"kept")])
        monkeypatch.setattr(FetchRequest, "build", naming_an_epoch)
        monkeypatch.setattr(AIOKafkaClient, "send", noting_the_answer)
        assert values(log, PLANS) == [b"kept"]
    assert codes[:3] == [{UNKNOWN_LEADER_EPOCH}, {UNKNOWN_LEADER_EPOCH}, {0}]
