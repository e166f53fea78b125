"""One processor as a Faust worker."""

import asyncio
import logging
import signal
import time
from collections.abc import Callable, Mapping
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import ExitStack
from functools import partial
from tempfile import TemporaryDirectory
from typing import Any, cast

import faust
import mode
from faust.app.base import BootStrategy
from faust.types import TP

from opday_events import Topic
from opday_events.cutoffs import DECIDERS, Kind
from opday_events.records import Lane
from opday_events.topics import Stage
from opday_projections.processors import PROCESSORS
from opday_services.errors import LogError
from opday_services.log.kafka.dating import stated_day
from opday_services.log.kafka.store import KafkaLog
from opday_services.signing import SigningKey
from opday_services.workers.core import Arrival, Delivery, Loaded, WorkerCore
from opday_services.workers.metrics import WorkerMetrics
from opday_services.workers.snapshots import Shelf
from opday_services.workers.transport import Consumer, Transport

_WAITING_RECORDS = 50_000
_GATHER_SECONDS = 0.05
"""Those that no dispatch waits for fetch less often, and leave the CPU to the others."""
_REPORT_SECONDS = 1
_STOP_SECONDS = 10
_logger = logging.getLogger(__name__)


class _Boot(BootStrategy):
    enable_web = False
    enable_kafka_producer = False  # Faust's is not idempotent; decisions go through the log


class _App(faust.App):
    BootStrategy = _Boot
    logger = logging.getLogger("faust")


class FaustWorker:
    """An agent hands records to the core, whose own thread keeps it from holding Faust up."""

    def __init__(
        self,
        log: KafkaLog,
        stage: Stage,
        shelf: Shelf | None,
        snapshot_seconds: float,
        key: SigningKey | None = None,
    ) -> None:
        self._log, self._stage, self._snapshot_seconds = log, stage, snapshot_seconds
        self._metrics = WorkerMetrics(stage)
        self._reader = ThreadPoolExecutor(1, "old-days")
        self._wake: Callable[[], object] = lambda: None
        self._core = WorkerCore(log, stage, shelf, self._metrics.written, key, self._beside)
        if stage is Stage.SETTLEMENT:
            _logger.info("signing" if key else "not signing", extra={"signer": key and key.public})
        self._lanes = {place: lane for lane, place in log.index.places.items()}
        self._assignment: dict[Lane, int] | None = None
        self._inbox: list[tuple[Lane, list[Any]]] = []
        self._news, self._taken = asyncio.Event(), asyncio.Event()
        self._saved = time.monotonic()

    async def run(self) -> None:
        """Work until SIGTERM or SIGINT. An error of the log ends it too, with nothing skipped."""
        stopping = asyncio.Event()
        self._wake = partial(asyncio.get_running_loop().call_soon_threadsafe, self._news.set)
        for number in (signal.SIGINT, signal.SIGTERM):
            asyncio.get_running_loop().add_signal_handler(number, stopping.set)
        with ExitStack() as held:
            scratch = held.enter_context(TemporaryDirectory())
            held.callback(self._reader.shutdown, cancel_futures=True)
            thread = held.enter_context(ThreadPoolExecutor(1, "core"))
            app = self._app(scratch)
            work = (self._carry(app), self._decide(thread), self._report(app), stopping.wait())
            tasks = [asyncio.create_task(each) for each in work]
            done, running = await asyncio.wait(tasks, return_when=asyncio.FIRST_COMPLETED)
            for task in running:
                task.cancel()
            await asyncio.wait([asyncio.create_task(app.stop())], timeout=_STOP_SECONDS)
            for task in done:
                task.result()

    def assigned(self, ends: Mapping[TP, int]) -> None:
        """Drop what came under the last assignment, and have the core take up this one."""
        self._assignment = {self._lanes[tp]: end for tp, end in ends.items()}
        self._inbox = []
        self._news.set()

    async def room(self) -> None:
        """Hold the fetcher back while the core is far behind."""
        if self._stage not in DECIDERS[Kind.DISPATCH]:
            await asyncio.sleep(_GATHER_SECONDS)
        while sum(len(records) for _, records in self._inbox) > _WAITING_RECORDS:
            self._taken.clear()
            await self._taken.wait()

    def _beside(self, reading: Callable[[], Loaded]) -> Future[Loaded]:
        loading = self._reader.submit(reading)
        loading.add_done_callback(lambda _: self._wake())
        return loading

    def _app(self, scratch: str) -> faust.App:
        settings = self._log.settings
        app = _App(
            settings.name(self._stage),
            broker=[f"kafka://{server}" for server in settings.servers],
            datadir=scratch,
            loop=asyncio.get_running_loop(),
            web_enabled=False,
            value_serializer="raw",
            agent_supervisor=mode.CrashingSupervisor,
            topic_allow_declare=False,
            topic_disable_leader=True,
            table_standby_replicas=0,
            stream_wait_empty=False,
        )
        app.transport = Transport(app, settings, self)
        names = map(settings.name, (Topic.CONTROL, *PROCESSORS[self._stage].reads))
        app.agent(app.topic(*names, acks=False), name=self._stage)(self._agent)
        app.on_partitions_assigned.connect(self._on_assigned)
        return app

    async def _agent(self, stream: faust.StreamT[Any]) -> None:
        async for event in stream.events():
            self._inbox.append((self._lanes[event.message.tp], cast(list[Any], event.value)))
            self._news.set()

    async def _on_assigned(self, _: Any, /, *assigned: Any, **__: Any) -> None:
        if not any(assigned):  # Faust does not seek for a member that has nothing
            self.assigned({})

    async def _carry(self, app: faust.App) -> None:
        await app.start()
        await app.wait_until_stopped()
        raise LogError(f"lost the connection to {self._log.settings}: {app.crash_reason!r}")

    async def _decide(self, thread: ThreadPoolExecutor) -> None:
        while await self._news.wait():
            self._news.clear()
            assignment, inbox = self._assignment, self._inbox
            self._assignment, self._inbox = None, []
            self._taken.set()
            await asyncio.get_running_loop().run_in_executor(thread, self._work, assignment, inbox)

    def _work(
        self, assignment: dict[Lane, int] | None, inbox: list[tuple[Lane, list[Any]]]
    ) -> None:
        if assignment is not None:
            self._core.assume(assignment)
            share = sorted(lane.partition for lane in assignment if lane.topic is Topic.TELEMETRY)
            role = "active" if assignment else "standby"
            _logger.info("ready", extra={"role": role} | ({"telemetry": share} if share else {}))
        self._core.deliver(
            Delivery(lane, [Arrival(r.offset, stated_day(r), r.value or b"") for r in records])
            for lane, records in inbox
        )
        # A day that waits on another processor's failure is never idle.
        pause = self._snapshot_seconds * (1 if self._core.is_idle else 4)
        if time.monotonic() >= self._saved + pause:
            self._core.save()
            self._saved = time.monotonic()
        self._metrics.holding(self._core)

    async def _report(self, app: faust.App) -> None:
        places, reported = self._log.index.places, dict[TP, int]()
        while True:
            await asyncio.sleep(_REPORT_SECONDS)
            self._news.set()  # a snapshot may have fallen due while nothing came
            heard = {TP(*places[lane]): at for lane, at in self._metrics.positions.items()}
            if app.rebalancing or not heard or not heard.keys() <= app.consumer.assignment():
                continue
            ends = {self._lanes[tp]: app.consumer.highwater(tp) for tp in heard}
            self._metrics.lagging(ends)
            if heard != reported:
                await cast(Consumer, app.consumer).report(reported := heard)
