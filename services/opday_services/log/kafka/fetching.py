"""Reads partitions at given offsets, with aiokafka's client.

A consumer has one position in each partition. Fetching without one lets any number of readings be
open at once, from any thread.
"""

import asyncio
import logging
import threading
import time
from collections import defaultdict
from collections.abc import Collection, Coroutine, Mapping
from typing import Any, TypeVar

from aiokafka import errors
from aiokafka.client import AIOKafkaClient
from aiokafka.consumer.fetcher import READ_COMMITTED
from aiokafka.protocol.fetch import FetchRequest
from aiokafka.structs import TopicPartition

from opday_services.errors import LogError
from opday_services.log.kafka.settings import REQUEST_MS, KafkaSettings
from opday_services.log.kafka.unpacking import Fetched, Place

T = TypeVar("T")

FETCH_BYTES = 1 << 19
_RESPONSE_BYTES = 4 << 20
_CONNECT_SECONDS = 10
_RETRY_SECONDS = 0.1
_LEADER_CHANGING = (9, 74, 75, 78)
"""Error codes on which Kafka's protocol has a reader try again, but aiokafka does not."""
_OUTAGES = (OSError, TimeoutError, errors.KafkaError)

# Its complaints come back to the caller as errors, so they need not reach standard error as well.
logging.getLogger("aiokafka").addHandler(logging.NullHandler())


class Fetcher:
    """A blocking face on an event loop of its own."""

    def __init__(self, settings: KafkaSettings) -> None:
        self._settings, self._connection = settings, settings.connection()
        self._clients: list[Any] = []
        self._held: dict[int, asyncio.Task[Any]] = {}
        """By broker, the request that it is holding until it has news."""
        self._loop = asyncio.new_event_loop()
        self._thread = threading.Thread(target=self._loop.run_forever, name="fetcher", daemon=True)
        self._thread.start()
        try:
            # A broker answers one connection in order, so waiting for news gets one to itself.
            self._reading, self._waiting = self._run(self._connect()), self._run(self._connect())
        except _OUTAGES:
            self.close()
            secured = self._connection["security_protocol"] != "PLAINTEXT"
            doubt = ", or it refuses these TLS or SASL settings" if secured else ""
            servers = ", ".join(settings.servers)
            raise LogError(f"no Kafka broker answers at {servers}{doubt}") from None

    def fetch(
        self, starts: Mapping[Place, int], size: int = FETCH_BYTES, optional: Collection[Place] = ()
    ) -> dict[Place, Fetched]:
        """Up to `size` bytes of each partition. An `optional` one that fails is left out."""
        return self._run(self._fetch(starts, size, optional))

    def find_leaders(self) -> None:
        """Learn of topics that have just been made."""
        self._run(self._find_leaders())

    def fetch_seen(self, place: Place, start: int, stop: int, size: int = FETCH_BYTES) -> Fetched:
        """Records that have been seen up to `stop`. A new leader may not show them at once."""
        deadline = time.monotonic() + self._settings.options.timeout
        while (fetched := self.fetch({place: start}, size)[place]).end < stop:
            if time.monotonic() > deadline:
                raise LogError(f"{place[0]} has lost events: it has no offset {stop - 1}")
            self.wait({place: fetched.end}, 1)
        return fetched

    def wait(self, starts: Mapping[Place, int], seconds: float) -> None:
        """Return when any of the partitions has a record at its offset, or after some seconds."""
        self._run(self._wait(starts, seconds))

    def close(self) -> None:
        """Close the connections, and end the thread."""
        if not self._loop.is_closed():
            self._run(self._disconnect())
            self._loop.call_soon_threadsafe(self._loop.stop)
            self._thread.join()
            self._loop.close()

    def _run(self, work: Coroutine[Any, Any, T]) -> T:
        return asyncio.run_coroutine_threadsafe(work, self._loop).result()

    async def _connect(self) -> Any:
        client = AIOKafkaClient(
            **self._connection, client_id="opday-reader", request_timeout_ms=REQUEST_MS
        )
        self._clients.append(client)
        await asyncio.wait_for(client.bootstrap(), _CONNECT_SECONDS)
        return client

    async def _find_leaders(self) -> None:
        await self._reading.force_metadata_update()

    async def _disconnect(self) -> None:
        await asyncio.gather(*(each.close() for each in self._clients), return_exceptions=True)
        left = asyncio.all_tasks() - {asyncio.current_task()}
        for task in left:
            task.cancel()
        await asyncio.gather(*left, return_exceptions=True)

    async def _fetch(
        self, starts: Mapping[Place, int], size: int, optional: Collection[Place]
    ) -> dict[Place, Fetched]:
        found: dict[Place, Fetched] = {}
        patience = self._settings.options.timeout
        while True:
            began = time.monotonic()
            wanted = {place: start for place, start in starts.items() if place not in found}
            requests = _requests(self._reading, wanted, size, 0).items()
            for response in await asyncio.gather(*(_send(self._reading, *r) for r in requests)):
                found |= _fetched(response, starts, optional)
            if all(place in found or place in optional for place in starts):
                return found
            await asyncio.sleep(_RETRY_SECONDS)
            await self._reading.force_metadata_update()
            # One attempt costs only so much, so that a process that was frozen does not give up.
            patience -= min(time.monotonic() - began, _CONNECT_SECONDS)
            if patience < 0:
                topic = next(place[0] for place in starts if place not in found)
                raise LogError(f"{self._settings}: no broker has served {topic} for too long")

    async def _wait(self, starts: Mapping[Place, int], seconds: float) -> None:
        # When one broker has news, the others still hold their requests. More would only queue.
        requests = _requests(self._waiting, starts, 1, seconds)
        for leader, request in requests.items():
            if leader not in self._held or self._held[leader].done():
                self._held[leader] = asyncio.create_task(_send(self._waiting, leader, request))
        if asked := [self._held[leader] for leader in requests]:
            done, _ = await asyncio.wait(asked, timeout=seconds, return_when="FIRST_COMPLETED")
            if all(_is_served(each.result()) for each in done):
                return
        await self._waiting.force_metadata_update()
        await asyncio.sleep(min(seconds, _RETRY_SECONDS))


def _requests(
    client: Any, starts: Mapping[Place, int], size: int, seconds: float
) -> dict[int, Any]:
    """One request for each leader. A partition whose leader is not known is left out."""
    by_leader: dict[int, dict[str, list[tuple[int, int, int]]]] = {}
    for (topic, partition), start in starts.items():
        leader = client.cluster.leader_for_partition(TopicPartition(topic, partition))
        if leader not in (None, -1):
            topics = by_leader.setdefault(leader, defaultdict(list))
            topics[topic].append((partition, start, size))
    wait = int(seconds * 1000)
    return {
        leader: FetchRequest(wait, 1, _RESPONSE_BYTES, READ_COMMITTED, list(topics.items()))
        for leader, topics in by_leader.items()
    }


def _is_served(response: Any) -> bool:
    return bool(response) and not any(code for _, each in response.topics for _, code, *_ in each)


async def _send(client: Any, leader: int, request: Any) -> Any:
    try:
        return await client.send(leader, request)
    except _OUTAGES:
        return None


def _fetched(
    response: Any, starts: Mapping[Place, int], optional: Collection[Place]
) -> dict[Place, Fetched]:
    found = {}
    for topic, partitions in response.topics if response else ():
        for partition, code, _, stable, *rest, data in partitions:
            place, error = (topic, partition), errors.for_code(code)
            if not code:
                aborted = rest[-2 if response.API_VERSION >= 11 else -1]
                found[place] = Fetched(place, starts[place], stable, data or b"", aborted)
            elif (
                place in optional
                or error.retriable
                or error.invalid_metadata
                or code in _LEADER_CHANGING
            ):
                continue
            elif error is errors.OffsetOutOfRangeError:
                raise LogError(f"{topic} has lost events: it has no offset {starts[place]}")
            else:
                raise LogError(f"cannot read {topic}: {error.__name__}")
    return found
