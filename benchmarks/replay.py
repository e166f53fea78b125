"""Replays a synthetic day of 100 QSEs and 1,000 resources, scanned every two seconds.

python -m benchmarks.replay [FOLDER] [--qses N] [--only size|history|kafka]

The simulated logs take some 1 GB and several minutes to make. Those in FOLDER are used again.
Memory is that of all the replay's processes together. The 30-day log has a small fleet, which
leaves less work to hide any cost of the other days.
"""

import argparse
import sys
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path

from benchmarks.replaying import baselines, on_kafka
from benchmarks.replaying.commands import replayed, simulated
from benchmarks.replaying.results import Result, reported

SAMPLE = 100_000
LIVE_SCANS = 200_000
HISTORY_QSES = 3


def size(folder: Path, qses: int) -> Iterator[Result]:
    """The day against the floor, against the library, and against a tenth of itself."""
    small_qses = max(1, qses // 10)
    log, small_log = simulated(folder, qses), simulated(folder, small_qses)
    # The lesser of two, so that a cold disk cannot flatter the ratio.
    floor = min(baselines.floor(log), baselines.floor(log))
    full, small = replayed(log), replayed(small_log)
    sample, library = baselines.floor(log, SAMPLE), baselines.library(log, SAMPLE)
    print(f"floor            {floor}\nreplay           {full}\nreplay, a tenth  {small}")
    print(f"eventsourcing    {library}, {library.wall / sample.wall:.1f} times its sample's floor")
    yield Result("replay over the floor", full.wall / floor.wall, 4)
    yield Result("peak memory in MB", full.megabytes, 800)
    yield Result("replay over that of a tenth", full.wall / small.wall, qses / small_qses)


def history(folder: Path, qses: int) -> Iterator[Result]:
    """One day from the middle of thirty, against the same day by itself."""
    logs = simulated(folder, HISTORY_QSES), simulated(folder, HISTORY_QSES, days=30)
    rounds = [[replayed(log) for log in logs] for _ in range(3)]
    one, thirty = map(min, zip(*rounds, strict=True))
    print(f"from 1 day       {one}\nfrom 30 days     {thirty}")
    yield Result("replay from 30 days over 1 day", thirty.wall / one.wall, 1.5)


def kafka(folder: Path, qses: int) -> Iterator[Result]:
    """Live workers against real time, and a replay against the same from SQLite."""
    log = simulated(folder, qses)
    with on_kafka.broker() as (address, scratch):
        rate = on_kafka.live_rate(f"{address}/live", scratch, log, LIVE_SCANS)
        yield Result("live scans a second", rate, 2500, is_most=False)
        on_kafka.copy(log, copied := f"{address}/replay")
        theirs, ours = replayed(copied), replayed(log)
    print(f"from Kafka       {theirs}\nfrom SQLite      {ours}")
    yield Result("replay from Kafka over SQLite", theirs.wall / ours.wall, 1.5)


PARTS: dict[str, Callable[[Path, int], Iterator[Result]]] = {
    part.__name__: part for part in (size, history, kafka)
}


def main() -> int:
    """Print each figure, and fail if any misses its bound."""
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", nargs="?", type=Path)
    parser.add_argument("--qses", type=int, default=100)
    parser.add_argument("--only", choices=PARTS, action="append")
    given = parser.parse_args()
    chosen = (partial(PARTS[name], qses=given.qses) for name in given.only or PARTS)
    return reported(given.folder, chosen)


if __name__ == "__main__":
    sys.exit(main())
