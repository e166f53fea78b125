"""`python -m tools.against_release` exits 1 if the checkout and the release disagree on a day."""

import argparse
import shutil
from pathlib import Path
from tempfile import mkdtemp

from tools.against_release import handover, large_days
from tools.installation import checkout, release

_CHECKS = {"days": large_days.check, "kafka": handover.check}


def main() -> None:
    """Run the checks. Their logs are kept unless all of them pass."""
    parser = argparse.ArgumentParser("python -m tools.against_release", description=__doc__)
    parser.add_argument("--only", choices=_CHECKS, help="run one of the two checks")
    only = parser.parse_args().only
    old, new = release(), checkout()
    folder = Path(mkdtemp(prefix="opday-release-"))
    print(f"Logs are in {folder}, until every check has passed", flush=True)
    differing = 0
    for check in [_CHECKS[only]] if only else _CHECKS.values():
        for outcome in check(old, new, folder):
            print(outcome, flush=True)
            differing += bool(outcome.faults)
    if differing:
        raise SystemExit(f"Days that differ from the release: {differing}")
    shutil.rmtree(folder)


if __name__ == "__main__":
    main()
