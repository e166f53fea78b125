"""One seed gives one day, with every situation in it, whichever log holds it."""

import pytest

from opday_services.simulator.scene import situations
from tests.support.cluster import STAGES, Cluster
from tests.support.commands import rows

DAY = "2012-08-01"
SIZE = "--qses", 3, "--resources", 12, "--scan-seconds", 300
EVERYTHING = [f"--stage={name}" for name in situations()]


@pytest.mark.parametrize(
    "rulebook",
    [
        "zonal-revised",
        *(pytest.param(r, marks=pytest.mark.long) for r in ("nodal-2012", "rtc-2025")),
    ],
)
async def test_sqlite_and_kafka_give_one_digest(kafka_address, redis_server, tmp_path, rulebook):
    simulate = "simulate", "--start", DAY, "--rulebook", rulebook, *SIZE, *EVERYTHING, "--log"
    [expected] = rows(*simulate, tmp_path / "log.db")
    with Cluster(kafka_address, redis_server.address, tmp_path, 3) as cluster:
        await cluster.up(*STAGES, "performance-2")
        [outcome] = rows(*simulate, cluster.address)
        [verdict] = rows("replay", DAY, "--log", cluster.address)
    assert outcome["digest"] == verdict["digest"] == expected["digest"]
