"""Live throughput, and the delay from a cutoff to its decisions, on a real broker and workers.

python -m benchmarks.live [--qses N] [--resources N] [--auctions N] [--scans N] [DISCLOSURE]

A delay runs from just before a cutoff is written until a subscriber has read its completion in
every partition. Each is set beside the same decisions in one process on SQLite. The auctions are
those of an ERCOT 2-day disclosure; everything else is synthetic.
"""

import math
import signal
import subprocess
import sys
import threading
import time
from collections.abc import Iterator
from contextlib import closing, contextmanager
from datetime import date, timedelta
from itertools import chain, takewhile
from pathlib import Path
from tempfile import TemporaryDirectory

import click
from msgspec.structs import replace

from benchmarks.ercot_prices import DATA
from opday_events import Topic, cutoffs
from opday_events.cutoffs import Cutoff, Kind
from opday_events.records import Record, lanes, route
from opday_events.simulation import Simulation
from opday_events.stamping import stamp_cutoff
from opday_events.telemetry import Scan
from opday_events.topics import FACT_TOPICS
from opday_projections.engine.fold.reading import is_cutoff
from opday_services.audit.replay import replay
from opday_services.cluster.supervisor import ClusterPlan, run_cluster
from opday_services.deciding.backlog import Backlog
from opday_services.deciding.choice import workers_for
from opday_services.deciding.embedded import EmbeddedWorkers
from opday_services.driving.operating_day import OperatingDay
from opday_services.intake.rule_choice import RuleChoice
from opday_services.intake.scans import ScanPublisher
from opday_services.intake.scenario import Scenario, read_scenario
from opday_services.log.address import open_kafka
from opday_services.log.kafka.store import KafkaLog
from opday_services.log.protocol import Log
from opday_services.log.reading import view_day
from opday_services.log.sqlite import SqliteLog
from opday_services.reports import formats
from opday_services.reports.report import Cell, Rows
from opday_services.simulator.running import simulate

DAY, FEED_DAY, BULK_DAY = date(2003, 7, 15), date(2003, 1, 15), date(2003, 1, 1)
FEED_RATE = 1000
"""The scans a second that arrive while the delays are measured."""
REST_SECONDS = 0.2
"""Between a burst of facts and their cutoff. On a live day they come over 15 minutes."""


class Stopwatch:
    """Writes a day's cutoffs, and times those that it is asked to."""

    def __init__(self, log: Log, day: date, topic: Topic) -> None:
        self._log, self._day, self._workers = log, day, workers_for(log)
        self._subscriber = Backlog(log, day, lanes([topic], log.partitions))

    def cut(self, cutoff: Cutoff) -> float:
        """The seconds from a cutoff to its completion in the topic."""
        self._subscriber.catch_up()
        control, *copies = route(stamp_cutoff(cutoff), self._log.partitions)
        began = time.perf_counter()
        self._log.append([control])
        self._log.append(copies)
        if not isinstance(self._log, KafkaLog):
            self._workers.finish(self._day)
        self._subscriber.catch_up()
        while isinstance(self._log, KafkaLog) and (awaited := self._subscriber.awaited):
            self._log.wait(awaited, 1)
            self._subscriber.catch_up(awaited)
        delay = time.perf_counter() - began
        self._workers.finish(self._day)
        return delay

    def rest(self) -> None:
        """Let the processors take in the facts that have just been written."""
        self._workers.finish(self._day)
        time.sleep(REST_SECONDS if isinstance(self._log, KafkaLog) else 0)


def dispatch_delays(log: Log, recorded: Log) -> Iterator[float]:
    """Send a simulated day's facts again, cutoff by cutoff, and time each dispatch."""
    stopwatch = Stopwatch(log, DAY, Topic.INSTRUCTIONS)
    sources = {
        lane: chain.from_iterable(batch.values for batch in recorded.read(DAY, [lane]))
        for lane in lanes(FACT_TOPICS[1:], log.partitions)
    }
    for cutoff in view_day(recorded, DAY, []).cutoffs.values():
        log.append(
            Record(DAY, lane, "", value)
            for lane, values in sources.items()
            for value in takewhile(lambda each: not is_cutoff(each), values)
        )
        if cutoff.kind is Kind.DISPATCH:
            stopwatch.rest()
            yield stopwatch.cut(cutoff)
        else:
            stopwatch.cut(cutoff)


def award_delays(log: Log, scenario: Scenario, count: int) -> Iterator[float]:
    """Clear a real day's offers on several dates, each of them with 24 hours."""
    facts = next(iter(scenario.facts.values()))
    for day in (date(2024, 4, 1) + timedelta(days=number) for number in range(count)):
        stopwatch = Stopwatch(log, day, Topic.AWARDS)
        opened = OperatingDay(log, workers_for(log), day)
        opened.publish([scenario.rules.for_day(day, None)])
        opened.cut(cutoffs.opening(day))
        opened.publish(replace(fact, day=day) for fact in facts)
        for _ in range(10):
            stopwatch.rest()
        yield stopwatch.cut(cutoffs.market(day, "DA"))


def scans(day: date, first: int, count: int) -> list[Scan]:
    """Some scans of 50 QSEs, each with ten resources."""
    numbers = range(first, first + count)
    return [
        Scan(day=day, qse=f"Q{n % 50:02}", second=n // 50, kw=(100_000 + n % 977,) * 10)
        for n in numbers
    ]


def throughput(log: Log, count: int) -> float:
    """Scans a second, from the first being sent until a cutoff after the last is complete."""
    day, publisher = OperatingDay(log, workers_for(log), BULK_DAY), ScanPublisher(log, BULK_DAY)
    day.step(cutoffs.opening(BULK_DAY))
    batches = [scans(BULK_DAY, first, 1000) for first in range(0, count, 1000)]
    began = time.perf_counter()
    sent = sum(publisher.publish(batch) for batch in batches)
    day.step(day.next_review())
    return sent / (time.perf_counter() - began)


def replay_rate(log: Log, count: int) -> float:
    """Scans a second at which the same day is read in bulk and folded again."""
    began = time.perf_counter()
    if not replay(log, BULK_DAY).matches:
        raise click.ClickException("the day does not replay")
    return count / (time.perf_counter() - began)


@contextmanager
def live_feed(log: Log) -> Iterator[None]:
    """Keep scans coming for another open day."""
    OperatingDay(log, workers_for(log), FEED_DAY).step(cutoffs.opening(FEED_DAY))
    publisher, stopping, tenth = ScanPublisher(log, FEED_DAY), threading.Event(), FEED_RATE // 10

    def feed() -> None:
        began, ticks = time.monotonic(), 0
        while not stopping.wait(began + ticks / 10 - time.monotonic()):
            publisher.publish(scans(FEED_DAY, ticks * tenth, tenth))
            ticks += 1

    thread = threading.Thread(target=feed)
    thread.start()
    try:
        yield
    finally:
        stopping.set()
        thread.join()


@contextmanager
def cluster(folder: Path) -> Iterator[KafkaLog]:
    """The broker, Redis, the four processors and the views, on free ports."""
    plan = ClusterPlan(folder, 0, 0, 0, timeline=False)
    with (
        closing(run_cluster(plan, threading.Event(), lambda _: None)) as running,
        closing(open_kafka(next(running)["OPDAY_LOG"], write=True)) as log,
    ):
        yield log


def percentiles(
    name: str, live: list[float], embedded: list[float], limit: int
) -> Iterator[tuple[Cell, ...]]:
    """The median and the 99th percentile by nearest rank, which of under 100 is the worst."""
    for label, rank in (("median", 0.5), ("99th percentile", 0.99)):
        ours, bare = (sorted(each)[math.ceil(rank * len(each)) - 1] for each in (live, embedded))
        figures = round(ours * 1000), round(bare * 1000), f"{ours / bare:.2f}"
        yield f"{name}, {label} of {len(live)}", "ms", *figures, limit if rank > 0.5 else None


@click.command(help=__doc__, context_settings={"show_default": True})
@click.argument("disclosure", type=click.Path(exists=True, path_type=Path), required=False)
@click.option("--qses", default=20)
@click.option("--resources", default=200)
@click.option("--auctions", type=click.IntRange(1, 200), default=20)
@click.option("--scans", "count", type=click.IntRange(1000, 4_000_000), default=200_000)
def main(disclosure: Path | None, qses: int, resources: int, auctions: int, count: int) -> None:
    """Measure, and print one table."""
    signal.signal(signal.SIGTERM, signal.default_int_handler)  # so that the servers are stopped
    disclosure = disclosure or min(DATA.glob("as-disclosure/*.zip"), default=None)
    if disclosure is None:
        raise click.UsageError("name a 2-day Ancillary Services disclosure")
    with TemporaryDirectory() as scratch, closing(SqliteLog(partitions=6)) as recorded:
        folder = Path(scratch)
        importing = ["-m", "opday_services", "import", disclosure, "--to", folder / "real"]
        subprocess.run([sys.executable, *importing], check=True, capture_output=True)
        real = read_scenario(folder / "real")
        settings = Simulation(day=DAY, seed=0, qses=qses, resources=resources, scan_seconds=60)
        simulate(recorded, EmbeddedWorkers(recorded), settings, RuleChoice().for_day(DAY, None))
        with closing(SqliteLog(folder / "log.db", partitions=6)) as log:
            bare = list(dispatch_delays(log, recorded)), list(award_delays(log, real, auctions))
            bare_rates = throughput(log, count), replay_rate(log, count)
        with cluster(folder) as kafka:
            rates = throughput(kafka, count), replay_rate(kafka, count)
            with live_feed(kafka):
                dispatches = list(dispatch_delays(kafka, recorded))
                awards = list(award_delays(kafka, real, auctions))
    rows = [
        *(
            (name, "scans/s", round(ours), round(theirs), f"{ours / theirs:.2f}", None)
            for name, ours, theirs in zip(("live", "replay"), rates, bare_rates, strict=True)
        ),
        *percentiles("cutoff to instructions", dispatches, bare[0], 250),
        *percentiles("cutoff to a real day's awards", awards, bare[1], 2000),
    ]
    columns = ("measure", "unit", "cluster", "embedded", "ratio", "target")
    formats.write(Rows(columns, rows), "table", sys.stdout)


if __name__ == "__main__":
    main()
