"""Faust's Kafka transport, changed so that it only carries records and keeps the group.

Its committed offsets are no guide to what has been decided, and it would skip an event whose agent
fails. This overrides internals of Faust and aiokafka, which is why their versions are pinned.
"""

import asyncio
import logging
import time
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace
from typing import Any, Protocol, cast

import aiokafka
from aiokafka.errors import KafkaError
from faust.transport.drivers import aiokafka as driver
from faust.types import TP, AppT

from opday_services.log.kafka.fetching import FETCH_BYTES
from opday_services.log.kafka.settings import REQUEST_MS, KafkaSettings
from opday_services.workers.assignor import Assignor

# Faust's services log under the module that subclasses them, and say much at INFO.
logging.getLogger(__name__).setLevel(logging.WARNING)


class Receiver(Protocol):
    """The worker, as its transport sees it."""

    def assigned(self, ends: Mapping[TP, int]) -> None:
        """Records will come from these offsets on."""

    async def room(self) -> None:
        """Return when more records may be fetched."""


class _ConsumerThread(driver.AIOKafkaConsumerThread):
    def _create_worker_consumer(self, transport: Any) -> Any:
        settings: KafkaSettings = transport.settings
        session = int(settings.options.session * 1000)
        return aiokafka.AIOKafkaConsumer(
            **settings.connection(),
            client_id=f"opday-{time.time_ns()}",
            group_id=self.app.conf.id,
            partition_assignment_strategy=[Assignor],
            enable_auto_commit=False,
            auto_offset_reset="latest",  # a new assignment seeks; it must not fail before it has
            isolation_level="read_committed",
            max_partition_fetch_bytes=FETCH_BYTES,
            session_timeout_ms=session,
            heartbeat_interval_ms=session // 10,
            rebalance_timeout_ms=2 * session,
            request_timeout_ms=max(REQUEST_MS, 3 * session),
            max_poll_interval_ms=3_600_000,
        )

    async def ends(self) -> dict[TP, int]:
        """Where each assigned partition now ends."""
        consumer = self._ensure_consumer()
        ends = await self.call_thread(consumer.end_offsets, list(consumer.assignment()))
        return cast(dict[TP, int], ends)

    async def report(self, offsets: Mapping[TP, int]) -> None:
        """Commit offsets, for those who watch lag with Kafka's tools. Nothing relies on them."""
        commit = self._ensure_consumer().commit(
            {aiokafka.TopicPartition(*tp): offset for tp, offset in offsets.items()}
        )
        # Faust's queue of calls is passed by, as a commit can take as long as an outage does.
        with suppress(KafkaError):
            await asyncio.wrap_future(asyncio.run_coroutine_threadsafe(commit, self.thread_loop))


class Consumer(driver.Consumer):
    """Starts at the end of each partition, and passes on each fetched run of records as one."""

    _thread: _ConsumerThread

    def _new_consumer_thread(self) -> _ConsumerThread:
        return _ConsumerThread(self, loop=self.loop, beacon=self.beacon)

    async def seek_to_committed(self) -> Mapping[TP, int]:
        """Faust calls this after each assignment. What lies before the end is read in bulk."""
        ends = await self._thread.ends()
        await self.seek_wait(ends)
        cast(Transport, self.transport).receiver.assigned(ends)
        return ends

    async def report(self, offsets: Mapping[TP, int]) -> None:
        """Tell the broker how far the worker has got."""
        await self._thread.report(offsets)

    async def _getmany(self, active_partitions: set[TP] | None, timeout: float) -> Any:
        await cast(Transport, self.transport).receiver.room()
        fetched = await super()._getmany(active_partitions, timeout)
        # Faust spends 150 microseconds on a message, which is 50 times what a scan should cost.
        return {tp: [replace(run[-1], value=run)] for tp, run in fetched.items() if run}

    def verify_event_path(self, now: float, tp: TP) -> None:
        """Raise no alarm over a quiet partition, which most are for most of the day."""


class Transport(driver.Transport):
    """Connects as the log does."""

    Consumer = Consumer

    def __init__(self, app: AppT, settings: KafkaSettings, receiver: Receiver) -> None:
        super().__init__(app.conf.broker_consumer, app)
        self.settings, self.receiver = settings, receiver
