"""ERCOT's real days, imported and settled, and the demo: each beside release 0.1.0. It needs Linux.

python -m benchmarks.real_days [DATA_FOLDER [DAYS]]
"""

import sys
from datetime import timedelta
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple

import pyarrow
from pyarrow import compute, parquet

from benchmarks.ercot_prices import DATA
from benchmarks.replaying.commands import Cost, measured
from tools.installation import RELEASE, Installation, checkout, release

LEAST_RATIO = 3
DEMO_ROUNDS = 3


class Costs(NamedTuple):
    """Of the two commands that take ERCOT's files to settled days."""

    importing: Cost
    running: Cost

    @property
    def wall(self) -> float:
        """The seconds of both."""
        return self.importing.wall + self.running.wall

    def __str__(self) -> str:
        return f"import {self.importing}, run {self.running}"


def settled(opday: Installation, files: Path, folder: Path) -> Costs:
    """Import some files into a new scenario, and run it into a new log."""
    folder.mkdir()
    importing, _ = measured("import", files, "--to", folder / "scenario", opday=opday)
    running, _ = measured("run", folder / "scenario", "--log", folder / "log.db", opday=opday)
    return Costs(importing, running)


def redated(files: Path, folder: Path, days: int) -> Path:
    """The two days, and copies of them under the dates that follow."""
    folder.mkdir()
    for file in files.glob("*.parquet"):
        table = parquet.read_table(file)
        times = [each.name for each in table.schema if pyarrow.types.is_timestamp(each.type)]
        for later in range(0, days, 2):
            columns = {name: table[name] for name in table.column_names}
            columns |= {name: compute.add(table[name], timedelta(later)) for name in times}
            parquet.write_table(pyarrow.table(columns), folder / f"{later:03}-{file.name}")
    return folder


def demo_seconds(versions: list[Installation], folder: Path) -> list[float]:
    """Each version's least time, of several tries in turn."""
    tries = [
        [
            measured("demo", "--log", folder / f"demo-{turn}-{place}.db", opday=opday)[0].wall
            for place, opday in enumerate(versions)
        ]
        for turn in range(DEMO_ROUNDS)
    ]
    return [min(seconds) for seconds in zip(*tries, strict=True)]


def main(data: Path, days: int) -> int:
    """Print the ratios, and fail if one is out of its bound."""
    files = data / "dam-60-day"
    if not files.is_dir():
        sys.exit(f"there is no dam-60-day in {data}; name the folder of ERCOT's files")
    then, now = release(), checkout()
    with TemporaryDirectory() as name:
        scratch = Path(name)
        demo_then, demo_now = demo_seconds([then, now], scratch)
        print(f"the demo: {RELEASE} {demo_then:.1f} s, now {demo_now:.1f} s", flush=True)
        print(f"2 days, {RELEASE}: {(old := settled(then, files, scratch / 'then'))}", flush=True)
        print(f"2 days, now: {(two := settled(now, files, scratch / 'now'))}", flush=True)
        many = settled(now, redated(files, scratch / "files", days), scratch / "many")
        print(f"{days} days, now: {many}")
    memory = [max(cost.megabytes for cost in each) for each in (many, two)]
    ratios = {
        f"2 days' time, of {RELEASE}'s": (two.wall / old.wall, 1 / LEAST_RATIO),
        f"{days} days' time, of 2 days'": (many.wall / two.wall, days / 2),
        f"{days} days' memory, of 2 days'": (memory[0] / memory[1], 1),
        "the same, of the run alone": (many.running.megabytes / two.running.megabytes, 1),
        f"the demo's time, of {RELEASE}'s": (demo_now / demo_then, 1),
    }
    for measure, (ratio, bound) in ratios.items():
        print(f"{measure}: {ratio:.3f}, at most {bound:.3f}")
    return 0 if all(ratio <= bound for ratio, bound in ratios.values()) else 1


if __name__ == "__main__":
    folder, count = sys.argv[1:2] or [str(DATA)], sys.argv[2:3] or ["30"]
    sys.exit(main(Path(*folder), int(count[0])))
