"""A cluster's tokens, in a topic beside its log, which every gateway follows."""

import math
import threading
import time
from collections.abc import Iterator
from contextlib import closing, contextmanager, suppress

import msgspec

from opday_services.log.kafka.fetching import Fetcher
from opday_services.log.kafka.publishing import Message, Publisher
from opday_services.log.kafka.settings import KafkaSettings
from opday_services.log.kafka.topics import prepare, prepare_beside

TOKENS = "tokens"
_LEASE_SECONDS = 0.25
"""How long a reading is trusted. A change waits it out, so no gateway answers from before it."""


class _Kept(msgspec.Struct):
    log: str
    """A log that is made again with the same prefix does not inherit the tokens."""
    name: str
    value: bytes


class TokenTopic:
    """The last record under a name stands. It is in no digest, archive or role's ACLs."""

    def __init__(self, topic: str, identity: str, fetcher: Fetcher, publisher: Publisher) -> None:
        self._place, self._identity = (topic, 0), identity
        self._fetcher, self._publisher = fetcher, publisher
        self._lock, self._position, self._read_at = threading.Lock(), 0, -math.inf
        self._values: dict[str, bytes] = {}

    def get(self, name: str) -> bytes | None:
        """What is kept under a name."""
        if name not in self._values or time.monotonic() >= self._read_at + _LEASE_SECONDS:
            self._catch_up()
        return self._values.get(name)

    def put(self, name: str, value: bytes) -> None:
        """Return once every gateway would give this value."""
        replaces = self.get(name) is not None
        record = msgspec.json.encode(_Kept(self._identity, name, value))
        self._publisher.publish([Message(*self._place, name.encode(), record, [])])
        if replaces:
            time.sleep(_LEASE_SECONDS)

    def values(self) -> list[bytes]:
        """All that is kept."""
        self._catch_up()
        with self._lock:
            return list(self._values.values())

    def _catch_up(self) -> None:
        wanted_at = time.monotonic()
        with self._lock:
            while self._read_at < wanted_at:
                asked = time.monotonic()
                fetched = self._fetcher.fetch({self._place: self._position})[self._place]
                records = fetched.unpack()
                for record in records.values:
                    with suppress(ValueError, msgspec.DecodeError):  # a stray gives no access
                        if (kept := msgspec.json.decode(record, type=_Kept)).log == self._identity:
                            self._values[kept.name] = kept.value
                self._position = records.position
                if self._position >= fetched.end:
                    self._read_at = asked


@contextmanager
def open_token_topic(settings: KafkaSettings) -> Iterator[TokenTopic]:
    """The tokens of a log. The log and the topic are made if they are missing."""
    with closing(Fetcher(settings)) as fetcher, closing(Publisher(settings)) as publisher:
        identity = prepare(settings, write=True).identity
        prepare_beside(settings, TOKENS)
        fetcher.find_leaders()
        yield TokenTopic(settings.name(TOKENS), identity, fetcher, publisher)
