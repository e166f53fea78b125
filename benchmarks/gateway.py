"""The gateway on a real broker: facts a second, the wait for one bid, and a kill under load.

python -m benchmarks.gateway [--seconds N] [--qses N]

The bids are synthetic, and each is screened against an opened day's register. Senders, gateway,
broker and Redis share this machine. Each figure is set beside the same bids appended straight to
the same broker.
"""

import asyncio
import gc
import math
import sys
import time
from collections import Counter
from collections.abc import AsyncIterator, Iterator
from contextlib import ExitStack, asynccontextmanager, closing, contextmanager
from datetime import date, timedelta
from decimal import Decimal
from itertools import count, islice
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any, NamedTuple

import aiohttp
import click
import msgspec

from opday_events import Period, Topic, cutoffs, decode
from opday_events.capacity import CapacityBid
from opday_events.records import lanes, route
from opday_events.registration import Qse
from opday_events.services import CapacityService
from opday_events.stamping import stamp_fact
from opday_services.cluster.process import Process, claim_ports
from opday_services.cluster.servers import Broker, RedisServer
from opday_services.deciding.embedded import EmbeddedWorkers
from opday_services.driving.operating_day import OperatingDay
from opday_services.gateway.access.principals import Role
from opday_services.gateway.access.token_stores import open_token_store
from opday_services.gateway.access.tokens import Tokens
from opday_services.log.address import open_kafka
from opday_services.log.protocol import Log
from opday_services.log.reading import view_day
from opday_services.reports import formats
from opday_services.reports.report import Cell, Rows

FIRST_DAY = date(2003, 7, 15)
RATE, LOAD_BATCH, FULL_BATCH, SINGLES_A_SECOND = 1000, 20, 200, 50


class Market(NamedTuple):
    """A gateway in a process of its own, its log, and each QSE's token."""

    gateway: Process
    url: str
    log: Log
    tokens: dict[str, str]

    def open_day(self) -> date:
        """Open another day, with every QSE on its register."""
        day = FIRST_DAY + timedelta(len(self.log.days()))
        operating = OperatingDay(self.log, EmbeddedWorkers(self.log), day)
        operating.publish(Qse(day=day, qse=qse) for qse in self.tokens)
        operating.step(cutoffs.opening(day))
        return day


class Crash(NamedTuple):
    """What the log holds of the bids that were acknowledged before, or after, a kill."""

    acknowledged: int
    retried: int
    lost: int
    doubled: int
    repeated_records: int
    """Copies with one id, which every reader drops."""


@contextmanager
def market(address: str, redis: str, folder: Path, qses: int) -> Iterator[Market]:
    """Serve a log on a free port."""
    (port,) = claim_ports(0)
    options = ["--log", address, "--redis", redis, "--port", str(port)]
    command = [sys.executable, "-m", "opday_services", "serve", *options]
    gateway = Process("gateway", command, folder, '"ready"')
    with open_token_store(address) as store:
        names = (f"Q{number:02}" for number in range(qses))
        tokens = {name: Tokens(store).create(Role.QSE, name) for name in names}
    gateway.start()
    try:
        gateway.wait_until_ready()
        with closing(open_kafka(address, write=True)) as log:
            yield Market(gateway, f"http://127.0.0.1:{port}", log, tokens)
    finally:
        gateway.stop()


def bids(day: date, qse: str) -> Iterator[CapacityBid]:
    """A QSE's bids, each with a name of its own."""
    for number in count():
        yield CapacityBid(
            day=day,
            period=Period(number % 24 + 1),
            service=CapacityService.REGUP,
            qse=qse,
            bid=f"b{number}",
            price=Decimal(number % 900),
            mw=Decimal(10),
        )


class Sender:
    """One QSE, which sends a request again, with its keys, until it is answered."""

    def __init__(self, session: aiohttp.ClientSession, day: date, qse: str, token: str) -> None:
        self._session, self._bids = session, bids(day, qse)
        self._headers = {"Authorization": f"Bearer {token}"}
        self.acknowledged: list[tuple[str, str]] = []
        self.retried = 0

    async def send(self, size: int) -> None:
        """Send one bid by itself, or a batch."""
        some = list(islice(self._bids, size))
        if size == 1:
            receipts = [await self._post("/api/facts", some[0], {"Idempotency-Key": some[0].bid})]
        else:
            body = {"facts": [{"key": bid.bid, "fact": bid} for bid in some]}
            outcomes = (await self._post("/api/facts/batch", body, {}))["outcomes"]
            receipts = [outcome["receipt"] for outcome in outcomes]
        if any(receipt["status"] != "pending" for receipt in receipts):
            raise RuntimeError(f"a sound bid was refused: {receipts}")
        self.acknowledged += [(bid.qse, bid.bid) for bid in some]

    async def keep_sending(self, size: int, stop: asyncio.Event) -> None:
        """Send as fast as the answers come."""
        while not stop.is_set():
            await self.send(size)

    async def _post(self, path: str, body: object, headers: dict[str, str]) -> Any:
        data, headers = msgspec.json.encode(body), self._headers | headers
        for _ in range(1200):
            try:
                async with self._session.post(path, data=data, headers=headers) as reply:
                    if reply.status not in (429, 503):
                        reply.raise_for_status()
                        return msgspec.json.decode(await reply.read())
            except (aiohttp.ClientConnectionError, aiohttp.ClientPayloadError):
                self.retried += 1
            await asyncio.sleep(0.1)
        raise TimeoutError("the gateway did not answer for two minutes")


@asynccontextmanager
async def senders(where: Market, day: date) -> AsyncIterator[list[Sender]]:
    """A sender for each QSE, each of which has had one answer."""
    async with aiohttp.ClientSession(where.url) as session:
        made = [Sender(session, day, qse, token) for qse, token in where.tokens.items()]
        await asyncio.gather(*(sender.send(1) for sender in made))
        yield made


async def throughput(where: Market, size: int, seconds: float) -> float:
    """The bids a second that are acknowledged while every QSE sends as fast as it can."""
    async with senders(where, where.open_day()) as all_:
        stop, started = asyncio.Event(), time.perf_counter()
        asyncio.get_running_loop().call_later(seconds, stop.set)
        await asyncio.gather(*(sender.keep_sending(size, stop) for sender in all_))
        sent = sum(len(sender.acknowledged) - 1 for sender in all_)
        return sent / (time.perf_counter() - started)


async def waits(where: Market, seconds: float) -> list[float]:
    """How long single bids wait, amid `RATE` facts a second. No answer delays the next request."""

    async def timed(sender: Sender, size: int, due: float) -> float:
        await sender.send(size)
        return time.perf_counter() - due

    async def paced(all_: list[Sender], size: int, step: float, start: float) -> list[float]:
        tasks = []
        for number in range(int(seconds / step)):
            await asyncio.sleep((due := start + number * step) - time.perf_counter())
            tasks.append(asyncio.create_task(timed(all_[number % len(all_)], size, due)))
        return await asyncio.gather(*tasks)

    async with senders(where, where.open_day()) as all_:
        start = time.perf_counter()
        load = paced(all_, LOAD_BATCH, LOAD_BATCH / RATE, start)
        # The steps differ a little, so that a single bid meets the batches in every phase.
        singles = paced(all_, 1, 1.03 / SINGLES_A_SECOND, start)
        return (await asyncio.gather(load, singles))[1]


async def crash(where: Market, seconds: float) -> Crash:
    """Kill the gateway while single bids and batches are in flight, and start it again."""
    day, stop = where.open_day(), asyncio.Event()
    async with senders(where, day) as all_:
        sizes = (FULL_BATCH if number % 2 else 1 for number in count())
        sending = asyncio.gather(*(each.keep_sending(next(sizes), stop) for each in all_))
        await asyncio.sleep(seconds / 2)
        where.gateway.kill()
        where.gateway.start()
        await asyncio.to_thread(where.gateway.wait_until_ready)
        await asyncio.sleep(seconds / 2)
        stop.set()
        await sending
    acknowledged = {bid for sender in all_ for bid in sender.acknowledged}
    book = view_day(where.log, day, [Topic.CAPACITY_BIDS]).book
    counted = Counter((bid.qse, bid.bid) for bid in book if isinstance(bid, CapacityBid))
    batches = where.log.read(day, lanes([Topic.CAPACITY_BIDS], where.log.partitions))
    records = sum(isinstance(decode(v), CapacityBid) for batch in batches for v in batch.values)
    return Crash(
        acknowledged=len(acknowledged),
        retried=sum(sender.retried for sender in all_),
        lost=len(acknowledged - set(counted)),
        doubled=counted.total() - len(counted),
        repeated_records=records - counted.total(),
    )


def appends(where: Market, size: int, times: int) -> list[float]:
    """The seconds that it takes to stamp and append some bids, with no gateway."""
    some, log, taken = bids(where.open_day(), "Q00"), where.log, []
    for _ in range(times):
        started = time.perf_counter()
        log.append(r for bid in islice(some, size) for r in route(stamp_fact(bid), log.partitions))
        taken.append(time.perf_counter() - started)
    return taken


def milliseconds(seconds: list[float], rank: float) -> float:
    """A percentile, by nearest rank."""
    return 1000 * sorted(seconds)[math.ceil(rank * len(seconds)) - 1]


def measure(where: Market, seconds: float) -> Iterator[tuple[Cell, ...]]:
    """Each figure, its target, the same without the gateway, and their ratio."""

    def row(name: str, value: float, target: str, direct: float) -> tuple[Cell, ...]:
        figures = (Decimal(f"{value:.1f}"), target, Decimal(f"{direct:.1f}"))
        return name, *figures, Decimal(f"{value / direct:.2f}")

    asyncio.run(throughput(where, LOAD_BATCH, seconds / 2))  # the broker's JVM starts cold
    alone, together = appends(where, 1, 500), appends(where, FULL_BATCH, 50)
    batched = asyncio.run(throughput(where, FULL_BATCH, seconds / 2))
    yield row("facts a second, in batches", batched, f">= {RATE}", 50 * FULL_BATCH / sum(together))
    singly = asyncio.run(throughput(where, 1, seconds / 2))
    yield row("facts a second, one a request", singly, "", len(alone) / sum(alone))
    gc.freeze()  # or a pause of the senders' own collector would be put down to the gateway
    waited = asyncio.run(waits(where, seconds))
    for label, rank, target in (("median", 0.5, ""), ("99th percentile", 0.99, "< 50")):
        name = f"ms for one bid amid {RATE} facts a second, {label} of {len(waited)}"
        yield row(name, milliseconds(waited, rank), target, milliseconds(alone, rank))
    for name, value in asyncio.run(crash(where, seconds / 2))._asdict().items():
        target = "0" if name in ("lost", "doubled") else ""
        yield f"killed under load: {name.replace('_', ' ')}", value, target, None, None


@click.command(help=__doc__)
@click.option("--seconds", type=click.FloatRange(1), default=20, show_default=True)
@click.option("--qses", type=click.IntRange(2, 99), default=20, show_default=True)
def main(seconds: float, qses: int) -> None:
    """Start the servers, and print the figures."""
    with TemporaryDirectory() as scratch, ExitStack() as started:
        broker, redis = Broker(Path(scratch)), RedisServer(Path(scratch))
        for server in (broker, redis):
            server.start()
            started.callback(server.kill)
            server.wait_until_ready()
        where = started.enter_context(market(broker.address, redis.address, Path(scratch), qses))
        rows = list(measure(where, seconds))
    formats.write(
        Rows(("measure", "gateway", "target", "direct", "ratio"), rows), "table", sys.stdout
    )


if __name__ == "__main__":
    main()
