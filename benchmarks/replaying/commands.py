"""Runs `opday` as a user would, and measures all its processes together. It needs Linux."""

import json
import os
import subprocess
import sys
import time
from contextlib import suppress
from datetime import date, timedelta
from pathlib import Path
from typing import NamedTuple

from tools.installation import Installation, checkout

DAY = date(2003, 7, 15)
OPDAY = (sys.executable, "-m", "opday_services")
_CHECKOUT = checkout()
_SAMPLE_SECONDS = 0.05


class Cost(NamedTuple):
    """Seconds on the wall clock and of CPU, and the most memory in use at one time."""

    wall: float
    cpu: float
    megabytes: float = 0

    def __str__(self) -> str:
        memory = f", {self.megabytes:,.0f} MB" if self.megabytes else ""
        return f"{self.wall:6.1f} s ({self.cpu:.1f} s of CPU{memory})"


def simulated(folder: Path, qses: int, days: int = 1, opday: Installation = _CHECKOUT) -> Path:
    """A log of ten resources a QSE, with `DAY` in its middle. One in the folder is used again."""
    path = folder / f"{qses}-qses-{days}-days.db"
    if not path.exists():
        unfinished, start = path.with_suffix(".unfinished"), DAY - timedelta(days // 2)
        size = "--qses", qses, "--resources", 10 * qses, "--days", days
        cost, _ = measured("simulate", "--start", start, *size, "--log", unfinished, opday=opday)
        print(f"simulated {path.name} in {cost}")
        unfinished.rename(path)
    return path


def replayed(log: Path | str, opday: Installation = _CHECKOUT) -> Cost:
    """What `opday replay` costs, from the start of its interpreter to its exit."""
    cost, output = measured("replay", DAY, "--format", "json", "--log", log, opday=opday)
    assert json.loads(output)["matches"]
    return cost


def measured(*arguments: object, opday: Installation = _CHECKOUT) -> tuple[Cost, bytes]:
    """Run a command, and give its cost and its output."""
    before, began, peak = os.times(), time.perf_counter(), 0
    command = opday.command(*arguments)
    with subprocess.Popen(command, env=opday.environment, stdout=subprocess.PIPE) as child:
        while True:
            peak = max(peak, _resident_bytes(child.pid))
            with suppress(subprocess.TimeoutExpired):
                output, _ = child.communicate(timeout=_SAMPLE_SECONDS)
                break
    wall, after = time.perf_counter() - began, os.times()
    if child.returncode:
        sys.exit(
            f"opday {arguments[0]} failed; a log from other code has to be deleted\n{output!r}"
        )
    cpu = sum(after[2:4]) - sum(before[2:4])
    return Cost(wall, cpu, peak / 10**6), output


def _resident_bytes(process: int) -> int:
    """Of a process and all its descendants."""
    try:
        pages = int(Path(f"/proc/{process}/statm").read_text().split()[1])
        lists = Path(f"/proc/{process}/task").glob("*/children")
        children = [int(child) for each in lists for child in each.read_text().split()]
    except OSError:  # it has just ended
        return 0
    return pages * os.sysconf("SC_PAGE_SIZE") + sum(map(_resident_bytes, children))
