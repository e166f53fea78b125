"""What a takeover, a service's start and a correction cost in a log of a year, against a month.

python -m benchmarks.start_up [--days N] [--against N] [--qses N] [--repeats N]

Each log has settled synthetic days, and then a live one that is under way. A figure is the least
CPU time of some tries, each in a new process. A start counts its whole process, up to its first
answer. A takeover counts only the taking over, by a worker that stood by and has no snapshot.
"""

import sys
import time
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor
from contextlib import closing
from datetime import date, datetime
from multiprocessing import get_context

import click
from litestar.testing import TestClient
from msgspec.structs import replace

from benchmarks import old_days
from benchmarks.replaying.on_kafka import broker
from opday_events import Topic
from opday_events.market_time import clock_time
from opday_events.metering import MeterReading
from opday_events.records import lanes
from opday_events.topics import Stage
from opday_projections.processors import PROCESSORS
from opday_services.console.router import router
from opday_services.deciding.embedded import EmbeddedWorkers
from opday_services.driving.operating_day import OperatingDay
from opday_services.gateway.app import create_app
from opday_services.gateway.gateway import open_gateway
from opday_services.log.address import open_kafka
from opday_services.log.sqlite import SqliteLog
from opday_services.reports import formats
from opday_services.reports.report import Cell, Rows
from opday_services.testing.clock import StoppedClock
from opday_services.timeline.clocks import WallClock
from opday_services.timeline.remit import Programme
from opday_services.timeline.service import Timeline
from opday_services.workers.core import WorkerCore

TODAY = date(2003, 7, 15)
NOW = clock_time(TODAY, 5, 55)
BOUND = "1.5"


class _Now(WallClock):
    def now(self) -> datetime:
        return NOW


def takeover(address: str) -> float:
    """The worker for deployment is given its partitions, and is ready for the next dispatch."""
    with closing(open_kafka(address, write=True)) as log:
        core = WorkerCore(log, Stage.DEPLOYMENT)
        inputs = lanes((Topic.CONTROL, *PROCESSORS[Stage.DEPLOYMENT].reads), log.partitions)
        began = time.process_time()
        core.assume(dict.fromkeys(inputs, 0))
        assert list(core.days) == [TODAY]
        return time.process_time() - began


def timeline_start(address: str) -> float:
    """The timeline has looked at every day, and found that nothing is due."""
    with closing(open_kafka(address, write=True)) as log:
        assert not Timeline(log, _Now(), Programme()).step()
        return time.process_time()


def gateway_start(address: str) -> float:
    """The gateway has listed the days, and said how far today has got."""
    with open_gateway(address) as gateway, TestClient(create_app(gateway, router)) as client:
        for path in ("/api/days", f"/api/days/{TODAY}"):
            client.get(path).raise_for_status()
        return time.process_time()


def correction(address: str) -> float:
    """A meter reading for last week is published, and settled by processors in this process."""
    day = old_days.before(TODAY, 7)[0]
    with closing(open_kafka(address, write=True)) as log:
        log.days()
        began, operating = time.process_time(), OperatingDay(log, EmbeddedWorkers(log), day)
        first, runs = operating.book.all(MeterReading)[0], len(operating.runs)
        operating.publish([replace(first, mwh=first.mwh + 1)])
        operating.settle()
        assert len(operating.runs) == runs + 1
        return time.process_time() - began


def fill(address: str, model: SqliteLog, days: int) -> None:
    """Settled days, and then today as far as `NOW`."""
    with closing(open_kafka(f"{address}?partitions={model.partitions}", write=True)) as log:
        old_days.copy(model, log, old_days.before(TODAY, days))
        StoppedClock(log, EmbeddedWorkers(log), NOW).advance_to(NOW, [TODAY])


def in_a_new_process(measure: Callable[[str], float], address: str) -> float:
    """So that nothing is known of the log beforehand."""
    with ProcessPoolExecutor(1, get_context("spawn")) as process:
        return process.submit(measure, address).result()


@click.command(help=__doc__, context_settings={"show_default": True})
@click.option("--days", type=click.IntRange(7, 1000), default=365)
@click.option("--against", type=click.IntRange(7, 1000), default=30)
@click.option("--qses", default=4)
@click.option("--repeats", type=click.IntRange(1), default=3)
def main(days: int, against: int, qses: int, repeats: int) -> None:
    """Measure, and print one table."""
    rows: list[tuple[Cell, ...]] = []
    with closing(SqliteLog(partitions=6)) as model, broker() as (server, _):
        old_days.simulated(model, qses, scan_seconds=300)
        addresses = f"{server}/short", f"{server}/long"
        for address, count in zip(addresses, (against, days), strict=True):
            fill(address, model, count)
        for measure in (takeover, timeline_start, gateway_start, correction):
            tries = [[in_a_new_process(measure, e) for e in addresses] for _ in range(repeats)]
            short, long = map(min, zip(*tries, strict=True))
            name = measure.__name__.replace("_", " ")
            rows.append(
                (name, round(short * 1000), round(long * 1000), f"{long / short:.2f}", BOUND)
            )
    columns = ("measure", f"ms_at_{against}_days", f"ms_at_{days}_days", "ratio", "target")
    formats.write(Rows(columns, rows), "table", sys.stdout)


if __name__ == "__main__":
    main()
