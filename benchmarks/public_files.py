"""Imports and settles today's market from files in ERCOT's layouts, beside pyarrow's parse of them.

python -m benchmarks.public_files [SHARE [DAYS]]
"""

import os
import shutil
import subprocess
import sys
import time
from collections.abc import Sequence
from concurrent.futures import ProcessPoolExecutor
from datetime import timedelta
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple

from benchmarks.ercot_day import DAY, QSE, stamp, write_day
from tools.installation import checkout

DAY_RATIO, DAY_SECONDS, MEGABYTES, MONTH_RATIO = 15, 60, 2000, 2
_PARSE = """
import pathlib, sys, pyarrow.csv
for file in pathlib.Path(sys.argv[1]).rglob("*.csv"):
    pyarrow.csv.read_csv(file)
"""


class Cost(NamedTuple):
    """Of whole processes, from the start of Python."""

    seconds: float
    cpu_seconds: float
    megabytes: int

    def __str__(self) -> str:
        return f"{self.seconds:.1f} s, {self.cpu_seconds:.1f} s of CPU, {self.megabytes:,} MB"


def measured(name: str, command: Sequence[str], output: Path) -> Cost:
    """Run a command, and print what it took."""
    start, notices = time.perf_counter(), output.with_suffix(".notices")
    with output.open("w") as out, notices.open("w") as err:
        process = subprocess.Popen(command, env=checkout().environment, stdout=out, stderr=err)
        _, status, usage = os.wait4(process.pid, 0)
    process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode:
        sys.exit(f"{name} failed:\n{notices.read_text()}")
    cost = Cost(time.perf_counter() - start, usage.ru_utime + usage.ru_stime, usage.ru_maxrss >> 10)
    print(f"  {name}: {cost}", flush=True)
    return cost


def compared(files: Path, scratch: Path, *options: str) -> tuple[Cost, Cost]:
    """The parse of some files; and their import and settlement, which must leave no gap."""
    scratch.mkdir()
    opday, folder, output = checkout().command, scratch / "scenario", scratch / "output"
    parse = measured("pyarrow's parse", [sys.executable, "-c", _PARSE, str(files)], output)
    first = measured("import", opday("import", files, "--to", folder, *options), output)
    second = measured("run", opday("run", folder, "--log", scratch / "log.db"), output)
    if "opday report gaps" in (notices := output.with_suffix(".notices").read_text()):
        sys.exit(f"a day was not settled in full:\n{notices}")
    both = Cost(first[0] + second[0], first[1] + second[1], max(first[2], second[2]))
    print(
        f"  both: {both}; {both.seconds / parse.seconds:.2f} times the parse,"
        f" and {both.cpu_seconds / parse.cpu_seconds:.2f} times its CPU"
    )
    return parse, both


def copy_days(first: Path, days: int) -> None:
    """The same files under later dates, each day in a folder beside the first."""
    files = {file.name: file.read_bytes() for file in first.iterdir()}
    for day in (DAY + timedelta(days=each) for each in range(1, days)):
        (folder := first.with_name(str(day))).mkdir()
        for name, text in files.items():
            (folder / name).write_bytes(text.replace(stamp(DAY).encode(), stamp(day).encode()))


def main(share: float = 1, days: float = 30) -> int:
    """Fail if a bound is passed. The bounds are for the full size."""
    # Files are made in another process, whose memory the commands would otherwise start with.
    with TemporaryDirectory() as name, ProcessPoolExecutor(1) as maker:
        scratch = Path(name)
        (first := scratch / "files" / str(DAY)).mkdir(parents=True)
        maker.submit(write_day, first, share).result()
        size = sum(file.stat().st_size for file in first.iterdir())
        if shutil.disk_usage(scratch).free < 2 * size * days:
            sys.exit(f"{scratch} has too little room for {size * days / 2**30:.0f} GB of files")
        print(f"One day of the whole market, {size >> 20:,} MB")
        parse, day = compared(first, scratch / "day")
        allowed = max(DAY_RATIO * parse.seconds, DAY_SECONDS)
        print(f"  at most {allowed:.0f} s, in under {MEGABYTES:,} MB")
        maker.submit(copy_days, first, int(days)).result()
        print(f"{days:g} days of one QSE")
        parse, month = compared(first.parent, scratch / "month", "--qse", QSE)
        print(f"  at most {MONTH_RATIO} times")
    is_within = day.seconds <= allowed and day.megabytes < MEGABYTES
    return 0 if is_within and month.seconds <= MONTH_RATIO * parse.seconds else 1


if __name__ == "__main__":
    sys.exit(main(*map(float, sys.argv[1:3])))
