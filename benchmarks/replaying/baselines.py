"""What a replay is compared with: the floor, and the `eventsourcing` library."""

import time
from collections.abc import Callable, Iterator
from contextlib import closing
from itertools import islice
from operator import itemgetter
from pathlib import Path
from tempfile import TemporaryDirectory

import msgspec
from eventsourcing.application import Application
from eventsourcing.domain import Aggregate, event

from benchmarks.replaying.commands import Cost
from opday_events import decode
from opday_events.cutoffs import Cutoff
from opday_events.telemetry import Scan
from tools.recorded_days import stored_events


def stored_telemetry(log: Path) -> Iterator[bytes]:
    """The telemetry of a log of one day, unpacked with none of opday's code in the way."""
    return map(itemgetter(1), stored_events(log, "telemetry"))


def stored_scans(log: Path) -> Iterator[Scan]:
    """The same, decoded."""
    events = (decode(value) for value in stored_telemetry(log))
    return (each for each in events if isinstance(each, Scan))


def floor(log: Path, count: int | None = None) -> Cost:
    """One core reads the stored telemetry, or its first events, and decodes it with msgspec."""
    decoded = msgspec.json.Decoder(Scan | Cutoff).decode

    def read() -> None:
        for value in islice(stored_telemetry(log), count):
            decoded(value)

    return timed(read)


class Portfolio(Aggregate):
    """A QSE as an aggregate, which does no more than sum its real power."""

    def __init__(self) -> None:
        self.kw = 0

    @event("Scanned")
    def scan(self, second: int, kw: list[int], kvar: list[int], feedback_kw: int | None) -> None:
        """Add a scan."""
        self.kw += sum(kw)


def library(log: Path, count: int) -> Cost:
    """The library rebuilds aggregates from the first scans, kept in a SQLite file of its own."""
    with TemporaryDirectory() as folder:
        store = {"PERSISTENCE_MODULE": "eventsourcing.sqlite", "SQLITE_DBNAME": f"{folder}/db"}
        application: Application = Application(store)
        portfolios: dict[str, Portfolio] = {}
        for scan in islice(stored_scans(log), count):
            if scan.qse not in portfolios:
                portfolios[scan.qse] = Portfolio()
            portfolios[scan.qse].scan(scan.second, list(scan.kw), list(scan.kvar), scan.feedback_kw)
        application.save(*portfolios.values())

        def rebuild() -> None:
            for each in portfolios.values():
                assert application.repository.get(each.id).kw == each.kw

        with closing(application):
            return timed(rebuild)


def timed(work: Callable[[], None]) -> Cost:
    """What some work in this process costs."""
    wall, cpu = time.perf_counter(), time.process_time()
    work()
    return Cost(time.perf_counter() - wall, time.process_time() - cpu)
