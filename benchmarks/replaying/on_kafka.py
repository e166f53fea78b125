"""The same day on a real broker, which is started on loopback and stopped afterwards."""

import time
from collections.abc import Iterator
from contextlib import ExitStack, closing, contextmanager
from itertools import islice
from pathlib import Path
from tempfile import TemporaryDirectory

from benchmarks.replaying.baselines import stored_scans
from benchmarks.replaying.commands import DAY, OPDAY
from opday_events import Topic, decode, encode
from opday_events.cutoffs import Completed, Cutoff
from opday_events.records import lanes, route
from opday_events.telemetry import Scan, TelemetryCoverage
from opday_events.topics import Stage
from opday_services.cluster.process import Process
from opday_services.cluster.servers import Broker
from opday_services.deciding.choice import workers_for
from opday_services.driving.operating_day import OperatingDay
from opday_services.log.address import open_kafka
from opday_services.log.reading import view_day
from opday_services.log.sqlite import SqliteLog

_SENT_AT_ONCE = 500


@contextmanager
def broker() -> Iterator[tuple[str, Path]]:
    """A broker's address, and a folder that lasts as long as it does."""
    with TemporaryDirectory() as folder, _running(server := Broker(Path(folder))):
        server.wait_until_ready()
        yield server.address, Path(folder)


def copy(path: Path, address: str) -> None:
    """Copy a log to the broker, with its default partitions."""
    with closing(SqliteLog(path)) as file, closing(open_kafka(address, write=True)) as log:
        for lane, values, _ in file.read(DAY, lanes(Topic, file.partitions)):
            events = [(decode(value), value) for value in values]
            # A mark goes to every partition of many topics, and the file has it in each topic.
            log.append(
                record
                for event, value in events
                for record in route(event, log.partitions, value)
                if not isinstance(event, Cutoff | Completed) or record.lane.topic is lane.topic
            )
        log.days()  # this indexes what was written, as a cluster would have


def live_rate(address: str, folder: Path, path: Path, count: int) -> float:
    """Scans a second, from the first that is sent until Faust workers have scored them all.

    They are sent in order of time, as fast as the broker takes them.
    """
    scans = sorted(islice(stored_scans(path), count), key=lambda scan: scan.second)
    with closing(open_kafka(address, write=True)) as log, ExitStack() as started:
        commands = {stage: [*OPDAY, "worker", stage, "--log", address] for stage in Stage}
        workers = [Process(name, command, folder, '"ready"') for name, command in commands.items()]
        for worker in workers:
            started.enter_context(_running(worker))
        for worker in workers:
            worker.wait_until_ready()
        day = OperatingDay(log, workers_for(log), DAY)
        day.step(day.agenda()[0])
        began = time.perf_counter()
        for first in range(0, len(scans), _SENT_AT_ONCE):
            part: list[Scan] = scans[first : first + _SENT_AT_ONCE]
            log.append(each for scan in part for each in route(scan, log.partitions, encode(scan)))
        day.settle()
        seconds = time.perf_counter() - began
        counted = view_day(log, DAY, [Topic.SCORES]).book.all(TelemetryCoverage)
    assert sum(each.scans for each in counted) == len(scans)
    return len(scans) / seconds


@contextmanager
def _running(process: Process) -> Iterator[None]:
    process.start()
    try:
        yield
    finally:
        process.kill()
