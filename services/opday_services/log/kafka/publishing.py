"""Writes records, and returns once every replica in step has them."""

import threading
from collections.abc import Iterable
from typing import Any, NamedTuple

from kafka import KafkaProducer
from kafka.errors import KafkaError

from opday_services.errors import LogError
from opday_services.log.kafka.settings import REQUEST_MS, KafkaSettings
from opday_services.log.kafka.topics import LARGEST_RECORD

_IN_FLIGHT = 20_000


class Message(NamedTuple):
    """A record as Kafka takes it."""

    topic: str
    partition: int
    key: bytes | None
    value: bytes
    headers: list[tuple[str, bytes]]


class Publisher:
    """An idempotent producer that any thread may use. It connects when it is first needed."""

    def __init__(self, settings: KafkaSettings) -> None:
        self._settings = settings
        self._lock = threading.Lock()
        self._producer: Any = None

    def publish(self, messages: Iterable[Message]) -> None:
        """Write the messages. After a failure, some of them may have been written."""
        producer, sent = None, list[Any]()
        try:
            producer = self._connected()
            for topic, partition, key, value, headers in messages:
                if len(value) > LARGEST_RECORD:
                    self._confirm(producer, sent)
                    raise LogError(f"an event of {len(value):,} bytes is too large for {topic}")
                sent.append(producer.send(topic, value, key, headers, partition))
                if len(sent) == _IN_FLIGHT:
                    self._confirm(producer, sent)
            self._confirm(producer, sent)
        except KafkaError as error:
            # After one refusal a producer fails every later send, so it has to be replaced.
            self._discard(producer)
            raise LogError(f"cannot write to {self._settings}: {error}") from None

    def close(self) -> None:
        """Let go of the connections."""
        self._discard(self._producer)

    def _confirm(self, producer: Any, sent: list[Any]) -> None:
        patience = self._settings.options.timeout + 5
        if sent:
            producer.flush(patience)
        for future in sent:
            future.get(patience)
        sent.clear()

    def _connected(self) -> Any:
        options = self._settings.options
        patience = int(options.timeout * 1000)
        with self._lock:
            self._producer = self._producer or KafkaProducer(
                **self._settings.connection(),
                client_id="opday-writer",
                enable_idempotence=True,
                acks="all",
                compression_type=None if options.compression == "none" else options.compression,
                linger_ms=100,  # each call flushes, so this only makes one request of it
                batch_size=1 << 18,
                max_request_size=LARGEST_RECORD + (1 << 19),
                allow_auto_create_topics=False,
                metrics_enabled=False,
                reconnect_backoff_max_ms=1000,
                bootstrap_timeout_ms=patience,
                max_block_ms=patience,
                request_timeout_ms=min(patience // 2, REQUEST_MS),
                delivery_timeout_ms=patience,
            )
            return self._producer

    def _discard(self, producer: Any) -> None:
        with self._lock:
            if self._producer is producer:
                self._producer = None
        try:
            if producer is not None:
                producer.close(timeout=0)
        except KafkaError:  # it flushes first; with records unsent that raises, and closes nothing
            producer._sender.force_close()
