"""The delay of dispatch while corrections arrive for six old days, on a real broker and workers.

python -m benchmarks.corrections [--old-qses N] [--scan-seconds N] [--qses N] [--pace SECONDS]

The timeline follows a wall clock that is sped up. A delay runs from when a dispatch is due until a
subscriber has read its completion in every partition. The old days are past their final run's date,
so the timeline and all four workers read each of them whole. Performance and settlement, which
would have machines of their own, run at a lower priority. All data is synthetic.
"""

import gc
import math
import signal
import sys
import time
from collections.abc import Iterator
from contextlib import ExitStack, closing
from datetime import datetime, timedelta
from multiprocessing import get_context
from pathlib import Path

import click
from msgspec.structs import replace

from benchmarks import old_days
from benchmarks.old_days import DAY
from benchmarks.replaying.commands import OPDAY
from benchmarks.replaying.on_kafka import broker
from opday_events import Fact, Topic, cutoffs
from opday_events.audit import Seal
from opday_events.carry_ins import CarryIn
from opday_events.market_time import intervals
from opday_events.metering import MeterReading
from opday_events.records import lanes, route
from opday_events.simulation import Simulation
from opday_events.stamping import stamp_fact
from opday_events.topics import Stage
from opday_services.cluster.process import Process
from opday_services.deciding.backlog import Backlog
from opday_services.deciding.embedded import EmbeddedWorkers
from opday_services.log.address import open_kafka
from opday_services.log.kafka.store import KafkaLog
from opday_services.log.protocol import Log
from opday_services.log.reading import BOOK_TOPICS, cutoffs_of, decisions_of, view_day
from opday_services.log.sqlite import SqliteLog
from opday_services.monitoring import service, stop_signal
from opday_services.reports import formats
from opday_services.reports.report import Cell, Rows
from opday_services.testing.clock import StoppedClock
from opday_services.timeline.clocks import WallClock
from opday_services.timeline.remit import Programme
from opday_services.timeline.service import Timeline

OLD_DAYS = old_days.before(DAY - timedelta(70), 6)
DISPATCHES = [cutoffs.dispatch(DAY, interval) for interval in intervals(DAY)]
ORIGIN = DISPATCHES[0].at - timedelta(minutes=1)
QUIET = 16
"""The dispatches before the corrections, which are the baseline."""
LEAD_SECONDS = 20
"""For the timeline to start, and read today."""


class HurriedClock(WallClock):
    """It stands at `ORIGIN` until a moment of real time, on which all processes agree."""

    def __init__(self, start: float, pace: float) -> None:
        self._start, self.speed = start, 900 / pace

    def now(self) -> datetime:
        """The market's time."""
        return ORIGIN + timedelta(seconds=max(0, time.time() - self._start) * self.speed)

    def when(self, moment: datetime) -> float:
        """The real time of a moment."""
        return self._start + (moment - ORIGIN).total_seconds() / self.speed


def follow(address: str, clock: HurriedClock, output: Path) -> None:
    """What `opday timeline` does."""
    sys.stderr = output.open("w")
    gc.set_threshold(100_000, 50, 100)  # as the command does
    with service("timeline", None), closing(open_kafka(address, write=True)) as log:
        Timeline(log, clock, Programme(DAY, days=1)).run(stop_signal())


def open_today(log: KafkaLog, model: Log) -> None:
    """Send a simulated day's facts, and take it to just before its first dispatch."""
    events = view_day(model, DAY, BOOK_TOPICS).book
    facts = (e for e in events if isinstance(e, Fact) and not isinstance(e, CarryIn | Simulation))
    log.append(record for fact in facts for record in route(fact, log.partitions))
    StoppedClock(log, EmbeddedWorkers(log), ORIGIN).advance_to(ORIGIN, [DAY])


def delays(log: KafkaLog, clock: HurriedClock, reading: MeterReading) -> Iterator[float]:
    """The seconds for each dispatch. After the quiet ones, each old day gets a correction."""
    subscriber = Backlog(log, DAY, outputs := lanes([Topic.INSTRUCTIONS], log.partitions))
    for number, cutoff in enumerate(DISPATCHES):
        for day in OLD_DAYS if number == QUIET else ():
            corrected = stamp_fact(replace(reading, day=day, mwh=reading.mwh + 1))
            log.append(route(corrected, log.partitions))
        while awaited := [e for e in outputs if cutoff.name not in subscriber.completed[e]]:
            if time.time() > clock.when(cutoff.at) + 300:
                raise click.ClickException(f"{cutoff.name} was never completed")
            log.wait(awaited, 1)
            subscriber.catch_up(awaited)
        yield time.time() - clock.when(cutoff.at)


def row(name: str, seconds: list[float], bound: int | None) -> tuple[Cell, ...]:
    """By nearest rank, so of under 100 the 99th percentile is the worst."""
    ranked = (sorted(seconds)[math.ceil(rank * len(seconds)) - 1] for rank in (0.5, 0.99))
    return name, len(seconds), *(round(each * 1000) for each in ranked), bound


def start_workers(address: str, folder: Path, started: ExitStack) -> None:
    """One for each processor."""
    workers = []
    for stage in Stage:
        priority = [] if stage in (Stage.PROCUREMENT, Stage.DEPLOYMENT) else ["nice", "-n", "19"]
        command = [*priority, *OPDAY, "worker", stage, "--log", address]
        workers.append(Process(stage, command, folder, '"ready"'))
        started.callback(workers[-1].kill)
        workers[-1].start()
    for worker in workers:
        worker.wait_until_ready()


@click.command(help=__doc__, context_settings={"show_default": True})
@click.option("--old-qses", default=100, help="Of each old day, with ten resources each.")
@click.option("--scan-seconds", default=2, help="Of each old day.")
@click.option("--qses", default=20, help="Of today.")
@click.option("--pace", default=2.0, help="Real seconds from one dispatch to the next.")
def main(old_qses: int, scan_seconds: int, qses: int, pace: float) -> None:
    """Measure, and print one table."""
    signal.signal(signal.SIGTERM, signal.default_int_handler)  # so that the servers are stopped
    with broker() as (address, folder), ExitStack() as started:
        log = started.enter_context(closing(open_kafka(address, write=True)))
        with closing(SqliteLog(folder / "old.db", partitions=log.partitions)) as model:
            with model.syncing_once():
                old_days.simulated(model, old_qses, scan_seconds)
            old_days.copy(model, log, OLD_DAYS)
            reading = view_day(model, DAY, [Topic.METER]).book.all(MeterReading)[0]
        with closing(SqliteLog()) as model:
            open_today(log, old_days.simulated(model, qses, 300))
        start_workers(address, folder, started)
        clock = HurriedClock(time.time() + LEAD_SECONDS, pace)
        arguments = address, clock, folder / "timeline.log"
        timeline = get_context("spawn").Process(target=follow, args=arguments)
        timeline.start()
        started.callback(timeline.kill)
        seconds = list(delays(log, clock, reading))
        begun = sum("settlement/final" in cutoffs_of(log, day) for day in OLD_DAYS)
        sealed = sum(len(decisions_of(log, day, Seal).history(Seal)) - 1 for day in OLD_DAYS)
    rows = [row("before", seconds[:QUIET], None), row("amid corrections", seconds[QUIET:], 250)]
    columns = ("dispatches", "count", "median_ms", "p99_ms", "target")
    formats.write(Rows(columns, rows), "table", sys.stdout)
    click.echo(f"Meanwhile {begun} of the {len(OLD_DAYS)} runs were begun, and {sealed} sealed")


if __name__ == "__main__":
    main()
