"""Replays a full-size day, and one of a fifth that size, beside release 0.1.0.

python -m benchmarks.replay_against_release [FOLDER] [--qses N] [--rounds N] [--only sqlite|kafka]

The release simulates each day, and a copy of its log is compressed. So both replay the same events,
each from its own format, and must reach the same digest. Making the logs takes 5 GB and a few
minutes; those in FOLDER are used again, and `--rounds 0` only makes them.
"""

import argparse
import shutil
import sys
from collections.abc import Iterator
from functools import partial
from pathlib import Path

from benchmarks.replaying import baselines, on_kafka
from benchmarks.replaying.commands import Cost, replayed, simulated
from benchmarks.replaying.results import Result, reported
from tools.installation import RELEASE, Installation, checkout, release

LEAST_RATIO, MOST_MEGABYTES, FLOOR_GOAL = 1.6, 800, 1.5


def logs(folder: Path, qses: int) -> tuple[Path, Path]:
    """One day in format 1 and in format 2."""
    (own := folder / RELEASE).mkdir(exist_ok=True)
    old = simulated(own, qses, opday=release())
    if not (new := old.with_suffix(".compressed.db")).exists():
        unfinished = shutil.copy(old, new.with_suffix(".unfinished"))
        checkout().ask("compress", "--log", unfinished)
        Path(unfinished).rename(new)
    return old, new


def in_turn(rounds: int, old: Path | str, new: Path | str) -> tuple[Cost, Cost]:
    """The least time and the most memory of the release's replay, and of this code's."""
    pairs: list[tuple[Installation, Path | str]] = [(release(), old), (checkout(), new)]
    tries = [[replayed(log, opday) for opday, log in pairs] for _ in range(rounds)]
    before, after = (
        min(costs)._replace(megabytes=max(each.megabytes for each in costs))
        for costs in zip(*tries, strict=True)
    )
    print(f"{RELEASE:17}{before}\n{'now':17}{after}")
    return before, after


def sqlite(folder: Path, qses: int, rounds: int) -> Iterator[Result]:
    """Each size's log and replay, with the floors of both formats."""
    for size in (max(1, qses // 5), qses):
        old, new = logs(folder, size)
        if not rounds:
            continue
        sizes = [each.stat().st_size / 10**6 for each in (old, new)]
        print(f"{size} QSEs: logs of {sizes[0]:,.0f} MB and {sizes[1]:,.0f} MB")
        before, after = in_turn(rounds, old, new)
        for name, log in (("the old floor", old), ("the floor", new)):
            floor = baselines.floor(log)
            ratio = after.wall / floor.wall
            print(f"{name:17}{floor}; the replay takes {ratio:.2f} times that (goal {FLOOR_GOAL})")
        yield Result("times as small", sizes[0] / sizes[1], 3, is_most=False)
        yield Result("times as fast", before.wall / after.wall, LEAST_RATIO, is_most=False)
        yield Result("peak memory in MB", after.megabytes, MOST_MEGABYTES)


def kafka(folder: Path, qses: int, rounds: int) -> Iterator[Result]:
    """The full size, which both read from the same topics."""
    _, log = logs(folder, qses)
    if not rounds:
        return
    with on_kafka.broker() as (server, _):
        on_kafka.copy(log, address := f"{server}/replay")
        print(f"{qses} QSEs on Kafka")
        before, after = in_turn(rounds, address, address)
    print(f"{before.wall / after.wall:.2f} times as fast")
    yield Result("peak memory in MB", after.megabytes, MOST_MEGABYTES)


def main() -> int:
    """Print each figure, and fail if any misses its bound."""
    parts = {part.__name__: part for part in (sqlite, kafka)}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", nargs="?", type=Path)
    parser.add_argument("--qses", type=int, default=100)
    parser.add_argument("--rounds", type=int, default=1)
    parser.add_argument("--only", choices=parts, action="append")
    given = parser.parse_args()
    chosen = [parts[name] for name in given.only or parts]
    return reported(
        given.folder, (partial(part, qses=given.qses, rounds=given.rounds) for part in chosen)
    )


if __name__ == "__main__":
    sys.exit(main())
