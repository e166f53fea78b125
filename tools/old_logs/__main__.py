"""`python -m tools.old_logs` writes each log that the manifest lacks, and never one again."""

import json
import lzma
from collections.abc import Callable
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory

from tools.installation import RELEASE, ROOT, Installation, release
from tools.old_logs import stray_records
from tools.recorded_days import recorded_days
from tools.situations import stage_everything

_KEPT = ROOT / "tests" / "release" / f"logs-{RELEASE}"
_AMOUNTS = ROOT / "tests" / "release" / "amounts"
_Writer = Callable[[Installation, Path], None]


def main() -> None:
    """Write the missing logs, each with its entry in the manifest."""
    listed = _KEPT / "manifest.json"
    manifest = json.loads(listed.read_text("utf-8")) if listed.exists() else {}
    missing = {name: write for name, write in _writers().items() if name not in manifest}
    if not missing:
        raise SystemExit(f"{_KEPT.relative_to(ROOT)} has every log, and none is made again")
    opday = release()
    _KEPT.mkdir(exist_ok=True)
    for name, write in missing.items():
        if (kept := _KEPT / f"{name}.sqlite.xz").exists():
            raise SystemExit(f"{kept.name} is not in the manifest, and is not made again")
        with TemporaryDirectory() as scratch:
            write(opday, log := Path(scratch) / "log.sqlite")
            manifest[name] = recorded_days(log)
            kept.write_bytes(lzma.compress(log.read_bytes(), preset=9 | lzma.PRESET_EXTREME))
        listed.write_text(json.dumps(manifest, indent=2) + "\n", "utf-8")
        print(f"{kept.name}: {kept.stat().st_size:,} bytes")


def _writers() -> dict[str, _Writer]:
    cases = sorted(path for path in _AMOUNTS.iterdir() if path.is_dir())
    return {
        "zonal-2001": partial(_staged, "zonal-2001", "2003-07-01", 12),
        "zonal-revised": partial(_staged, "zonal-revised", "2003-07-01", 12),
        "nodal-2012": partial(_staged, "nodal-2012", "2012-08-01", 15),
        "unreadable-records": partial(_with_strays, stray_records.unreadable),
        "nested-records": partial(_with_strays, stray_records.nested),
        "later-records": partial(_with_strays, stray_records.later, topic="reference"),
        **{case.name: partial(_case, case) for case in cases},
    }


def _staged(rulebook: str, start: str, resources: int, opday: Installation, log: Path) -> None:
    """Two days with every situation. The first is corrected once the second has read it."""
    size = ("--days", 2, "--qses", 3, "--resources", resources, "--scan-seconds", 60)
    staged = stage_everything(opday)
    opday.ask("simulate", "--start", start, "--rulebook", rulebook, *size, *staged, "--log", log)
    stray_records.correct_meter(opday, log, f"{start},17,2,Q01,HOUSTON,load,3456.789")


def _with_strays(
    strays: Callable[[str], list[bytes]], opday: Installation, log: Path, topic: str = "meter"
) -> None:
    """A correction follows the records, so that their rejections are sealed."""
    (first,) = opday.ask("run", _AMOUNTS / "replacement-reserve-not-bid", "--log", log)
    stray_records.append(log, first["day"], strays(first["day"]), topic)
    stray_records.correct_meter(opday, log, f"{first['day']},15,2,OAK,WEST,load,19")


def _case(case: Path, opday: Installation, log: Path) -> None:
    order = case / "order.txt"
    for folder in order.read_text("utf-8").split() if order.exists() else ["."]:
        opday.ask("run", case / folder, "--log", log)


if __name__ == "__main__":
    main()
