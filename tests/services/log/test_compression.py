"""The codec in which the broker keeps each topic, whoever writes to it."""

import time
from contextlib import closing
from datetime import date

import pytest
from aiokafka.record.memory_records import MemoryRecords
from kafka.admin import ConfigResource

from opday_events import Topic
from opday_events.records import Lane, Record
from opday_services.log.address import open_kafka
from opday_services.log.kafka import compression, topics, unpacking
from opday_services.log.kafka.settings import parse_address
from tests.support.servers import USER

DAY = date(2003, 7, 15)
VALUE = b'{"day": "2003-07-15"' + b" " * 2000 + b"}"
GZIP, ZSTD = 1, 4
"""As the last three bits of a batch's attributes have them, which end at its 23rd byte."""


@pytest.fixture
def address(kafka_address):
    return f"{kafka_address}?partitions=1"


@pytest.fixture
def as_in_0_1_0(address, monkeypatch):
    with monkeypatch.context() as patched:
        for module in (compression, topics):
            patched.setattr(module, "codec_setting", lambda *_: {})
        open_kafka(address, write=True).close()


def codec_of(address, topic, wanted):
    """A topic's codec, once it is the one wanted or some seconds have passed."""
    settings, deadline = parse_address(address), time.monotonic() + 20
    resource = ConfigResource("TOPIC", settings.name(topic))
    with topics.administering(settings) as admin:
        while True:
            found = admin.describe_configs([resource], config_filter="all")["topic"]
            codec = found[resource.name]["compression.type"]["value"]
            if codec == wanted or time.monotonic() > deadline:
                return codec
            time.sleep(0.05)


def test_all_but_telemetry_is_kept_in_gzip_whatever_a_writer_sends(address, monkeypatch):
    monkeypatch.setenv("OPDAY_KAFKA_COMPRESSION", "zstd")
    codecs = []

    def noting(data):
        codecs.extend([data[22] & 7] if data else [])
        return MemoryRecords(data)

    with closing(open_kafka(address, write=True)) as log:
        log.append(Record(DAY, Lane(topic, 0), "key", VALUE) for topic in Topic)
        monkeypatch.setattr(unpacking, "MemoryRecords", noting)
        for topic in Topic:
            codecs.clear()
            assert [batch.values for batch in log.read(DAY, [Lane(topic, 0)])] == [[VALUE]]
            assert set(codecs) == {ZSTD if topic is Topic.TELEMETRY else GZIP}, topic


def test_a_writer_gives_an_older_log_the_codec_but_leaves_a_chosen_one(address, as_in_0_1_0):
    settings = parse_address(address)
    with topics.administering(settings) as admin:
        chosen = {"compression.type": "lz4"}
        admin.alter_configs([ConfigResource("TOPIC", settings.name(Topic.METER), chosen)])
    assert codec_of(address, Topic.METER, "lz4") == "lz4"
    assert codec_of(address, Topic.AWARDS, "producer") == "producer"
    open_kafka(address, write=True).close()
    for topic, codec in {"awards": "gzip", "meter": "lz4", "telemetry": "producer"}.items():
        assert codec_of(address, topic, codec) == codec


def test_a_writer_that_may_not_set_the_codec_says_so(secure_address, caplog):
    open_kafka(f"{secure_address}&partitions=1", write=True).close()
    settings = parse_address(secure_address.replace(f"user={USER}", "user=public"))
    with topics.administering(settings) as admin:
        compression.set_missing_codecs(admin, settings, {settings.name(Topic.AWARDS): {}})
    assert "subscribers still need each writer's codec" in caplog.text
