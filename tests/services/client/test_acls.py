"""Each role's ACLs, on the real broker with SASL and Kafka's standard authorizer."""

import asyncio
import time
from contextlib import closing, suppress

import pytest
from aiokafka.client import AIOKafkaClient
from aiokafka.protocol.fetch import FetchRequest
from kafka import KafkaConsumer, KafkaProducer
from kafka.errors import GroupAuthorizationFailedError, TopicAuthorizationFailedError

from opday_events import Topic
from opday_services.client import OpdayError, Subscription
from opday_services.log.kafka.settings import parse_address
from tests.support.commands import opday, rows
from tests.support.servers import USER

PUBLIC = {"control", "published-prices", "capacity-postings", "energy-postings"}
OPERATOR = PUBLIC | {
    *("reference", "plans", "schedules", "operations", "system-scans", "telemetry"),
    *("awards", "instructions", "scores"),
}
READS = {"public": PUBLIC, "operator": OPERATOR, "auditor": set(Topic)}


def granted(role, address, recorded):
    """Put a day in a log, give a role's ACLs to the user of its name, and return its address."""
    opday("restore", recorded / "day.jsonl", "--log", f"{address}&partitions=1")
    own = address.replace(f"user={USER}", f"user={role}")
    with pytest.raises(OpdayError, match="may not read it"):
        Subscription(own, ["control"])
    opday("acls", role, "--apply", "--log", address)
    for _ in range(100):  # the broker hears of them a moment after the controller has answered
        with suppress(OpdayError), Subscription(own, READS[role]):
            return own
        time.sleep(0.1)
    raise AssertionError(f"the {role} cannot read its topics")


async def fetched(settings):
    """The broker's own answer to a fetch of each topic: its records, or an error."""
    client = AIOKafkaClient(**settings.connection())
    await client.bootstrap()
    try:
        wanted = [(settings.name(topic), [(0, 0, 1 << 20)]) for topic in Topic]
        reply = await client.send(1, FetchRequest(0, 1, 1 << 25, 1, wanted))
    finally:
        await client.close()
    return {name.rpartition(".")[2]: one[1] or one[-1] for name, (one,) in reply.topics}


@pytest.mark.parametrize("role", READS)
def test_a_role_reads_its_topics_and_is_refused_all_else(role, secure_address, recorded):
    own = granted(role, secure_address, recorded)
    settings = parse_address(own)
    connection = settings.connection()
    answers = asyncio.run(fetched(settings))
    assert {topic for topic in Topic if isinstance(answers[topic], bytes)} == READS[role]
    assert all(answers[topic] for topic in READS[role])  # each has a cutoff or a completion
    for topic in set(Topic) - READS[role]:
        assert answers[topic] == TopicAuthorizationFailedError.errno

    def grouped(group):
        options = {"group_id": settings.name(group), "auto_offset_reset": "earliest"}
        with closing(KafkaConsumer(settings.name("control"), **connection, **options)) as consumer:
            return consumer.poll(20_000, max_records=1)

    assert grouped(f"subscriber.{role}:dashboard")
    with pytest.raises(GroupAuthorizationFailedError):
        grouped("settlement")
    producer = KafkaProducer(**connection, enable_idempotence=False)
    with closing(producer), pytest.raises(TopicAuthorizationFailedError):
        producer.send(settings.name("control"), b"{}").get(60)
    opday("replay", "2003-07-15", "--log", own, exits=0 if role == "auditor" else 2)
    assert "Authorization" in opday("acls", "auditor", "--apply", "--log", own, exits=2).output


def test_acls_are_shown_without_a_broker():
    shown = rows("acls", "public", "--user", "press", "--log", "kafka://127.0.0.1:1/texas")
    names = {f"texas.{topic}" for topic in PUBLIC} | {"texas.subscriber.press:"}
    assert {row["name"] for row in shown} == names
    assert {(row["principal"], row["operation"]) for row in shown} == {("User:press", "READ")}


@pytest.mark.parametrize(
    ("arguments", "said"),
    [(["--log", "opday.db"], "need --log kafka"), (["--user", "*"], "name one user")],
)
def test_a_file_or_a_wildcard_is_refused(arguments, said):
    assert said in opday("acls", "public", *arguments, exits=2).output
