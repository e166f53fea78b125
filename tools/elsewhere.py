"""`python -m tools.elsewhere` replays days under another Python, and the oldest libraries allowed.

The days are those that release 0.1.0 wrote, and some that this checkout writes now.
"""

import argparse
import lzma
import re
import shutil
import sys
import tomllib
from collections.abc import Iterator
from pathlib import Path
from tempfile import TemporaryDirectory

from opday_projections.rulebook.catalogue import EDITIONS
from tools.installation import RELEASE, ROOT, Installation, checkout, checkout_with
from tools.old_logs import stray_records
from tools.recorded_days import exact_replay, recorded_days
from tools.situations import stage_everything

_RELEASED = ROOT / "tests" / "release"


def main() -> None:
    """Print a line for each day in each setting, and exit 1 if any does not replay exactly."""
    parser = argparse.ArgumentParser(prog="python -m tools.elsewhere", description=__doc__)
    parser.add_argument("--python", default="python3.13", help="default: %(default)s")
    parser.add_argument("logs", nargs="*", type=Path, help="more SQLite logs, with settled days")
    options = parser.parse_args()
    if (python := shutil.which(options.python)) is None:
        parser.error(f"there is no {options.python} on PATH; name another with --python")
    settings = {
        Path(python).name: checkout_with(python, (ROOT / "constraints.txt").read_text("utf-8")),
        "oldest libraries": checkout_with(sys.executable, oldest_versions()),
    }
    failures = 0
    with TemporaryDirectory() as scratch:
        for log in (*options.logs, *_new_logs(Path(scratch)), *_old_logs(Path(scratch))):
            for name, opday in settings.items():
                for day, fault in _replays(opday, log):
                    print(f"{name}: {log.stem} {day} {fault or 'replays'}", flush=True)
                    failures += bool(fault)
    sys.exit(f"{failures} replays failed" if failures else 0)


def oldest_versions() -> str:
    """Constraints that hold each dependency at its lower bound."""
    project = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]
    bounds = (re.match(r"([\w.-]+)>=([\w.]+)", each) for each in project["dependencies"])
    return "".join(f"{bound[1]}=={bound[2]}\n" for bound in bounds if bound)


def _old_logs(folder: Path) -> Iterator[Path]:
    for kept in sorted((_RELEASED / f"logs-{RELEASE}").glob("*.xz")):
        (log := folder / f"{RELEASE}-{kept.stem}").write_bytes(lzma.decompress(kept.read_bytes()))
        yield log


def _new_logs(folder: Path) -> Iterator[Path]:
    """A day of each rulebook with every situation, and one that has stray records."""
    opday = checkout()
    size = ("--qses", 3, "--resources", 15, "--scan-seconds", 60, *stage_everything(opday))
    for name in EDITIONS:
        log = folder / f"new-{name}.sqlite"
        try:
            opday.ask("simulate", "--start", "2026-03-08", "--rulebook", name, *size, "--log", log)
        except SystemExit as failure:
            if "does not play" not in str(failure):
                raise
            print(f"NOT CHECKED: the simulator does not play {name}, so name a log of it")
        else:
            yield log
    log = folder / "new-strays.sqlite"
    (first,) = opday.ask("run", _RELEASED / "amounts" / "replacement-reserve-not-bid", "--log", log)
    day = first["day"]
    stray_records.append(log, day, stray_records.unreadable(day) + stray_records.nested(day))
    stray_records.correct_meter(opday, log, f"{day},15,2,OAK,WEST,load,19")
    yield log


def _replays(opday: Installation, log: Path) -> Iterator[tuple[str, str]]:
    """Each day, and what is wrong with its replay, if anything."""
    for day, recorded in recorded_days(log).items():
        verdict = opday.ask("replay", day, "--log", log)
        wrong = (
            field for field, value in exact_replay(recorded).items() if verdict[field] != value
        )
        yield day, next((f"FAILS: {field} is {verdict[field]}" for field in wrong), "")


if __name__ == "__main__":
    main()
