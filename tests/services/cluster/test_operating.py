"""What an operator sees: rejections, metrics, failures, and a whole cluster from one command."""

import asyncio
import re
import socket
import subprocess
import sys
from datetime import date, datetime

import pytest
from kafka import KafkaProducer

from opday_events import Topic, cutoffs
from opday_events.cutoffs import Completed
from opday_events.market_time import CENTRAL
from opday_events.records import route
from opday_events.stamping import stamp_cutoff
from opday_services.cluster.jars import java, kafka_jars
from opday_services.cluster.process import Process
from opday_services.deciding.choice import workers_for
from opday_services.log.address import open_log
from opday_services.log.reading import view_day
from tests.support.cluster import STAGES
from tests.support.commands import opday, rows
from tests.support.scenarios import DAY, random_scenario
from tests.support.servers import needing_programs


async def test_garbage_is_rejected_and_counted_but_an_unexpected_error_skips_nothing(
    cluster, tmp_path
):
    await cluster.up(*STAGES, "performance-2")
    settings, log = cluster.log.settings, cluster.address
    producer = KafkaProducer(**settings.connection())
    for topic, partition, value in [
        (Topic.CAPACITY_BIDS, 0, b"\xff not JSON"),
        (Topic.CAPACITY_BIDS, 1, b"\xff not JSON"),
        (Topic.METER, 1, b'{"type":"meter-reading","day":"2003-07-15","version":1}'),
        *((Topic.TELEMETRY, number // 3, b"noise %d" % number) for number in range(6)),
    ]:
        producer.send(settings.name(topic), value, partition=partition).get(60)
    producer.close()
    scenario = random_scenario(tmp_path / "day")
    (outcome,) = rows("run", scenario, "--log", log)
    reasons = [row["reason"] for row in rows("report", "rejections", "--day", DAY, "--log", log)]
    topics = sorted(
        found[1] for each in reasons if (found := re.match(r"unread.* in (\S+):", each))
    )
    assert topics == ["capacity-bids", "meter", *["telemetry"] * 6]
    opday("export", DAY, "--to", tmp_path / "day.jsonl", "--log", log)
    for source in (log, tmp_path / "day.jsonl"):
        assert rows("replay", DAY, "--log", source)[0]["digest"] == outcome["digest"]

    lag = ("opday_lag_records", "procurement", "capacity-bids")
    await cluster.until(lambda: cluster.metrics("procurement").get(lag) == 0)
    seen = cluster.metrics("procurement")
    assert seen["opday_rejections_total", "unreadable", "procurement"] == 1
    run = cutoffs.settlement(date.fromisoformat(DAY), 0)
    assert seen["opday_last_cutoff_market_seconds", "procurement"] == run.at.timestamp()

    # No rule says what to do at an auction with no rulebook, so it is never passed over.
    cluster.log.append(route(stamp_cutoff(cutoffs.market(date(2003, 8, 1), "DA")), 2))
    set_aside = ("opday_days_set_aside", "procurement")
    await cluster.until(lambda: cluster.metrics("procurement")[set_aside] == 1)
    assert b"has no rulebook" in cluster.services["procurement"].said()
    assert view_day(cluster.log, date(2003, 8, 1), []).book.all(Completed) == ()


@pytest.mark.cluster
async def test_one_command_runs_a_live_market_beside_a_scenario_and_stops_it_all(tmp_path):
    with needing_programs():
        java(), kafka_jars()
    folder = tmp_path / "cluster"
    command = [sys.executable, "-m", "opday_services", "cluster", "--folder", folder]
    ports = ["--kafka-port", "0", "--redis-port", "0", "--metrics-port", "0", "--port", "0"]
    cluster = Process("cluster", [*command, *ports], tmp_path, "OPDAY_REDIS=")
    today = datetime.now(CENTRAL).date()
    cluster.start()
    try:
        await asyncio.to_thread(cluster.wait_until_ready)
        said = cluster.said().decode()
        address = re.search(r"OPDAY_LOG=(\S+)", said)[1]
        scenario = random_scenario(tmp_path / "day")
        embedded = rows("run", scenario, "--log", tmp_path / "log.db")
        assert rows("run", scenario, "--log", address) == embedded
        with open_log(address) as log:
            while "dispatch/HE01.1" not in view_day(log, today, []).cutoffs:
                assert b"exited" not in cluster.said()
                await asyncio.sleep(0.2)
            workers_for(log).finish(today)
            assert view_day(log, today, []).cutoffs["market/DA"].live
        assert "a cluster is running" in opday("cluster", "--folder", folder, exits=2).stderr
        subprocess.run([*command, "--stop"], check=True)
    finally:
        cluster.stop()
    assert b"exited" not in cluster.said()
    for name in (*STAGES, "views", "timeline", "gateway"):
        assert '"stopped"' in (folder / f"{name}.log").read_text().splitlines()[-1]
    for port in re.findall(r"127\.0\.0\.1:(\d+)", said):
        socket.create_server(("127.0.0.1", int(port))).close()
    assert "No cluster is running" in opday("cluster", "--folder", folder, "--stop").stderr
