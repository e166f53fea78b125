"""A day is the same wherever it is run or moved."""

import json
import shutil

import pytest

from tests.support.cluster import STAGES, Cluster
from tests.support.commands import opday, rows, write_scenario
from tests.support.scenarios import DAY, random_scenario, random_tables

NEXT_DAY = "2003-07-16"
TELEMETRY = "day,time,qse,resource,mw\n" + "".join(
    f"{NEXT_DAY},16:{minute:02},Q{letter},G{letter},{500 + minute}\n"
    for minute in range(30)
    for letter in "ABCD"
)


def run_everything(folder, log):
    """A day from files, a correction of it with late bids, and a next day with telemetry."""
    later = random_tables(seed=1)
    correction = write_scenario(folder / "later", meter=later["meter"], plan=later["plan"])
    outcomes = rows("run", random_scenario(folder / "first"), "--log", log)
    outcomes += rows("run", correction, "--log", log)
    following = write_scenario(folder / "next", **random_tables(3, NEXT_DAY), telemetry=TELEMETRY)
    return outcomes + rows("run", following, "--log", log)


def replayed(day, log):
    verdict = json.loads(opday("replay", day, "--log", log, "--format", "json").stdout)
    return verdict["digest"]


@pytest.fixture(scope="module")
def embedded(tmp_path_factory):
    folder = tmp_path_factory.mktemp("embedded")
    return folder / "log.db", run_everything(folder, folder / "log.db")


@pytest.mark.parametrize(("partitions", "over"), [(1, "secure_address"), (6, "kafka_address")])
async def test_sqlite_and_kafka_give_one_digest(
    request, broker, redis_server, tmp_path, embedded, partitions, over, monkeypatch
):
    file, expected = embedded
    address = request.getfixturevalue(over)
    signer = opday("key", "create", tmp_path / "seal.key").stdout.strip()
    with Cluster(address, redis_server.address, tmp_path, partitions) as cluster:
        with monkeypatch.context() as for_the_workers:
            for_the_workers.setenv("OPDAY_SIGNING_KEY", str(tmp_path / "seal.key"))
            await cluster.up(*STAGES, "performance-2")
        log = cluster.address
        assert run_everything(tmp_path, log) == expected
        assert [run["run"] for run in expected] == ["initial", "final", "initial"]
        statement = ("report", "statement", "--day", DAY, "--log")
        assert rows(*statement, log) == rows(*statement, file)

        # With one partition there is nothing to share, so the second stands by.
        shares = [cluster.logged(name, "ready")[-1] for name in ("performance", "performance-2")]
        dealt = sorted(each.get("telemetry", []) for each in shares)
        assert dealt == ([[], [0]] if partitions == 1 else [[0, 2, 4], [1, 3, 5]])

        assert replayed(NEXT_DAY, log) == expected[2]["digest"]
        opday("export", DAY, "--to", tmp_path / "day.jsonl", "--log", log)
        opday("restore", tmp_path / "day.jsonl", "--log", tmp_path / "restored.db")
        assert replayed(DAY, tmp_path / "restored.db") == expected[1]["digest"]
        opday("replay", DAY, "--log", tmp_path / "restored.db", "--trust", signer)
        assert cluster.logged("settlement", "signing")[0]["signer"] == signer

        past = f"day,resource,used_on\n{DAY},GA,2003-07-01"
        correction = write_scenario(tmp_path / "past", past_oomc=past)
        copy = shutil.copy(file, tmp_path / "copy.db")
        for each in (log, copy):
            assert f"{NEXT_DAY} is stale" in opday("run", correction, "--log", each).stderr
            resettle = ("resettle", DAY, "--through", NEXT_DAY, "--log", each)
            assert rows(*resettle, "--dry-run") == rows(*resettle)
        assert replayed(NEXT_DAY, log) == replayed(NEXT_DAY, copy) != expected[2]["digest"]

        for service in cluster.services.values():
            service.signal(15)
        await cluster.until(lambda: all(each.status == 0 for each in cluster.services.values()))
        assert all(cluster.logged(name, "stopped") for name in cluster.services)


async def test_a_day_restored_into_kafka_is_read_back_and_can_be_resettled(
    cluster, embedded, tmp_path
):
    file, expected = embedded
    await cluster.up()
    opday("export", DAY, "--to", tmp_path / "day.jsonl", "--log", file)
    for log in (cluster.address, cluster.address, tmp_path / "restored.db"):
        opday("restore", tmp_path / "day.jsonl", "--log", log)
    assert replayed(DAY, cluster.address) == expected[1]["digest"]

    correction = write_scenario(tmp_path / "true-up", meter=random_tables(seed=2)["meter"])
    outcome = rows("run", correction, "--log", cluster.address)
    assert outcome == rows("run", correction, "--log", tmp_path / "restored.db")
    await cluster.until(lambda: cluster.logged("settlement", "cutoff completed"))
    derived = {line["cutoff"] for s in STAGES for line in cluster.logged(s, "cutoff completed")}
    assert derived == {"settlement/true-up"}
