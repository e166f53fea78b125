"""On the real broker, one day's failure and one processor's absence stop nothing else."""

import asyncio
from datetime import date

from opday_events.cutoffs import Completed
from opday_events.topics import Stage
from opday_services.audit.replay import replay
from opday_services.log.reading import view_day
from tests.support.cluster import STAGES
from tests.support.commands import opday, rows
from tests.support.poisoned import FIRST, SECOND, auctions, awarded

DAY, MORROW = date.fromisoformat(FIRST), date.fromisoformat(SECOND)


async def test_with_a_bug_on_one_day_the_next_settles_and_the_first_resumes(cluster, tmp_path):
    def set_aside():
        return cluster.metrics("procurement")["opday_days_set_aside", "procurement"]

    planted = cluster.start("procurement", module="tests.faults.planted")
    await cluster.up(*STAGES[1:])
    await asyncio.to_thread(planted.wait_until_ready)
    at, scenario = ("--log", cluster.address), auctions(tmp_path / "days", FIRST, SECOND)
    assert "procurement failed at market/DA" in opday("run", scenario, *at, exits=2).stderr
    assert replay(cluster.log, MORROW).runs == ["initial"]
    assert "a planted bug" in cluster.logged("procurement", "day set aside")[0]["traceback"]
    await cluster.until(lambda: set_aside() == 1)

    opday("annul", FIRST, "--qse", "B", "--type", "capacity-bid", "--reason", "it stops it", *at)
    await cluster.until(lambda: set_aside() == 0)
    digest = rows("run", scenario, *at)[0]["digest"]
    assert awarded(FIRST, cluster.address) == ["A"]
    assert rows("replay", FIRST, *at)[0]["digest"] == digest
    assert replay(cluster.log, MORROW).matches


async def test_without_settlement_and_performance_dispatch_goes_on_through_midnight(cluster):
    def completed(day):
        return {(e.stage, e.cutoff) for e in view_day(cluster.log, day, []).book.all(Completed)}

    await cluster.up("procurement", "deployment")
    timeline = cluster.start("timeline", "timeline", "--start", DAY, "--days", 2, "--speed", 10**6)
    await cluster.until(lambda: (Stage.DEPLOYMENT, "dispatch/HE01.2") in completed(MORROW))
    timeline.stop()
    assert (Stage.DEPLOYMENT, "close") in completed(DAY)
    assert {stage for stage, _ in completed(DAY)} == {Stage.PROCUREMENT, Stage.DEPLOYMENT}
    assert replay(cluster.log, MORROW).matches
