"""A synthetic nodal day beside a zonal one of the same fleet: the time to replay each reading.

python -m benchmarks.nodal_replay [QSES [RESOURCES]]     100 and 1,000 are the full size
"""

import sys
from contextlib import closing
from datetime import date
from pathlib import Path
from tempfile import TemporaryDirectory
from time import perf_counter

from opday_events.market_time import seconds_in
from opday_events.simulation import Simulation
from opday_events.telemetry import SCAN_SECONDS
from opday_projections.rulebook.catalogue import rulebook
from opday_services.audit.replay import replay
from opday_services.deciding.embedded import EmbeddedWorkers
from opday_services.log.sqlite import SqliteLog
from opday_services.simulator.running import simulate

DAY = date(2012, 8, 1)
LARGEST_RATIO = 1.5


def seconds_per_reading(name: str, qses: int, resources: int) -> float:
    """Simulate a day under a rulebook, replay it, and print what each took."""
    rules = rulebook(DAY, name)
    scan = SCAN_SECONDS[rules.design]
    settings = Simulation(day=DAY, seed=0, qses=qses, resources=resources, scan_seconds=scan)
    with TemporaryDirectory() as folder, closing(SqliteLog(Path(folder, "log.db"))) as log:
        began = perf_counter()
        simulate(log, EmbeddedWorkers(log), settings, rules)
        simulated = perf_counter()
        if not replay(log, DAY).matches:
            sys.exit(f"the day under {name} does not replay")
        replayed = perf_counter() - simulated
    readings = resources * seconds_in(DAY) // scan
    times = f"simulated in {simulated - began:6.1f} s, replayed in {replayed:5.1f} s"
    print(f"{name:14} {readings:11,} readings, {times}")
    return replayed / readings


def main(qses: int = 100, resources: int = 1000) -> int:
    """Print the ratio, and fail if it is too high."""
    nodal = seconds_per_reading("nodal-2012", qses, resources)
    zonal = seconds_per_reading("zonal-revised", qses, resources)
    print(f"nodal over zonal, per reading: {nodal / zonal:.2f}, at most {LARGEST_RATIO}")
    return 0 if nodal <= LARGEST_RATIO * zonal else 1


if __name__ == "__main__":
    sys.exit(main(*map(int, sys.argv[1:3])))
