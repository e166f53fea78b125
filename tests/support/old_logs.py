"""The logs that release 0.1.0 wrote, and the scenarios of the amounts that it got wrong."""

import json
import lzma
from pathlib import Path

_RELEASE = Path(__file__).parent.parent / "release"
LOGS, AMOUNTS = _RELEASE / "logs-0.1.0", _RELEASE / "amounts"
MANIFEST = json.loads((LOGS / "manifest.json").read_text("utf-8"))
"""By log and day, the digest of each run and the number of decisions."""
CASES = sorted(path.name for path in AMOUNTS.iterdir() if path.is_dir())
"""Each is also the name of a log."""


def old_log(name, folder):
    """A copy of a log, as a SQLite file that may be added to."""
    log = folder / f"{name}.sqlite"
    log.write_bytes(lzma.decompress((LOGS / f"{name}.sqlite.xz").read_bytes()))
    return log


def case_folders(case, cases=AMOUNTS):
    """A case's scenarios, in the order in which they are run into one log."""
    order = cases / case / "order.txt"
    names = order.read_text("utf-8").split() if order.exists() else ["."]
    return [cases / case / name for name in names]
