"""`opday import` of ERCOT's 60-day disclosure, beside release 0.1.0: the CPU time of each.

python -m benchmarks.importing [DATA_FOLDER]
"""

import resource
import subprocess
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

from benchmarks.ercot_prices import DATA
from tools.installation import RELEASE, Installation, checkout, release

ROUNDS = 3
LEAST_RATIO = 3


def cpu_seconds(opday: Installation, files: Path, folder: Path) -> float:
    """The time of one whole command, from the start of Python."""
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    command = opday.command("import", files, "--to", folder)
    subprocess.run(command, env=opday.environment, check=True, capture_output=True)
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    return after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime


def main(data: Path = DATA) -> int:
    """Print the ratio, and fail if it is too low or if a table that both write differs."""
    files = data / "dam-60-day"
    if not files.is_dir():
        sys.exit(f"there is no dam-60-day in {data}; name the folder of ERCOT's files")
    versions = {RELEASE: release(), "now": checkout()}
    best = dict.fromkeys(versions, float("inf"))
    for _ in range(ROUNDS):
        with TemporaryDirectory() as scratch:
            for name, opday in versions.items():
                best[name] = min(best[name], cpu_seconds(opday, files, Path(scratch, name)))
            for table in Path(scratch, RELEASE).iterdir():
                if table.read_bytes() != Path(scratch, "now", table.name).read_bytes():
                    sys.exit(f"{table.name} is not what {RELEASE} writes")
    ratio = best[RELEASE] / best["now"]
    print(", ".join(f"{name}: {seconds:.1f} s" for name, seconds in best.items()))
    print(f"{ratio:.1f} times as fast, at least {LEAST_RATIO}")
    return 0 if ratio >= LEAST_RATIO else 1


if __name__ == "__main__":
    sys.exit(main(*map(Path, sys.argv[1:2])))
