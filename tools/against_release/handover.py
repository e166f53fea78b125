"""The release leaves a day half done on Kafka, and the checkout's cluster finishes it.

The release's simulator sends the rest of the facts, since the checkout's would make others.
"""

import subprocess
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from tools.against_release.outcome import Outcome
from tools.against_release.replays import replay_faults
from tools.installation import Installation
from tools.recorded_days import recorded_days
from tools.situations import stage_everything

_DAY = "2003-07-15"
_SETTINGS = ("--rulebook", "zonal-revised", "--qses", 4, "--resources", 16, "--scan-seconds", 30)
_NOON = b"dispatch/HE13.1"
_PATIENCE_SECONDS = 600


def check(old: Installation, new: Installation, folder: Path) -> Iterator[Outcome]:
    """Compare the finished day with the one that the release makes alone."""
    simulate = ("simulate", "--start", _DAY, *_SETTINGS, *stage_everything(old))
    old.ask(*simulate, "--log", whole := folder / "uninterrupted.sqlite")
    recorded = recorded_days(whole)[_DAY]
    data = folder / "cluster"
    with _cluster(old, data) as log:
        _kill_at_noon(old, (*simulate, "--log", log), data / "deployment.log")
        left = old.ask("replay", _DAY, "--log", log)
    if left["runs"] or not left["decisions"]:
        raise SystemExit(f"the release did not stop in mid-day: {left}")
    with _cluster(new, data) as log:
        old.ask(*simulate, "--log", log)
        faults = list(replay_faults(new, log, _DAY, recorded))
    yield Outcome(f"Kafka {_DAY}, left after {left['decisions']:,} decisions,", recorded, faults)


@contextmanager
def _cluster(opday: Installation, data: Path) -> Iterator[str]:
    """Kafka, Redis and the workers on free ports of loopback. It gives the log's address."""
    ports = ("--kafka-port=0", "--redis-port=0", "--metrics-port=0", "--port=0")
    command = opday.command("cluster", "--folder", data, "--no-timeline", *ports)
    with subprocess.Popen(command, env=opday.environment, stdout=subprocess.PIPE, text=True) as up:
        try:
            exported = up.stdout.readline().split()[1:] if up.stdout else []
            if not exported:
                raise SystemExit("the cluster did not start")
            yield dict(each.split("=", 1) for each in exported)["OPDAY_LOG"]
        finally:
            up.terminate()


def _kill_at_noon(opday: Installation, arguments: tuple[object, ...], worker_log: Path) -> None:
    deadline = time.monotonic() + _PATIENCE_SECONDS
    with subprocess.Popen(opday.command(*arguments), env=opday.environment) as simulating:
        try:
            while _NOON not in worker_log.read_bytes():
                if simulating.poll() is not None or time.monotonic() > deadline:
                    raise SystemExit("the release's workers never reached noon")
                time.sleep(0.1)
        finally:
            simulating.kill()
