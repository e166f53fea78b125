"""No result may depend on how partitions interleave, on repeats, or on the order of rows."""

from collections import deque
from contextlib import closing
from datetime import date
from decimal import Decimal
from random import Random

import pytest

from opday_events import Topic, decode
from opday_events.audit import Seal
from opday_events.records import Batch, lanes
from opday_events.telemetry import Scan
from opday_events.topics import FACT_TOPICS
from opday_projections.engine.fold.day import DayFold
from opday_projections.processors import PROCESSORS
from opday_services.deciding.embedded import EmbeddedWorkers
from opday_services.driving.operating_day import OperatingDay
from opday_services.intake.scans import ScanPublisher
from opday_services.intake.scenario import read_scenario
from opday_services.log.reading import view_day
from opday_services.log.sqlite import SqliteLog
from tests.support.commands import rows, write_scenario
from tests.support.scenarios import DAY, random_scenario, random_tables

TODAY = date.fromisoformat(DAY)


def record(folder, log):
    """A day with telemetry, a correction and a late bid: two runs, and each kind of rejection."""
    day = OperatingDay(log, EmbeddedWorkers(log), TODAY)
    day.publish(read_scenario(random_scenario(folder / "first", seed=1)).facts[TODAY])
    scans = [Scan(day=TODAY, qse=q, second=s, kw=(s,)) for s in range(0, 20, 2) for q in "ABC"]
    ScanPublisher(log, TODAY).publish(scans)
    day.settle()
    day.publish(read_scenario(random_scenario(folder / "second", seed=2)).facts[TODAY][::9])
    day.settle()
    return [seal.digest for seal in view_day(log, TODAY, []).book.history(Seal)]


@pytest.fixture(scope="module")
def digests(tmp_path_factory):
    with closing(SqliteLog()) as log:
        return record(tmp_path_factory.mktemp("plain"), log)


def shuffled_seals(log, random):
    """Deliver the facts to fresh processors in any order that keeps each lane's, with repeats."""
    folds = [DayFold(kind, TODAY, log.partitions) for kind in PROCESSORS.values()]
    queues = {(fold, lane): deque() for fold in folds for lane in fold.inputs}
    delivered, seals = {place: [] for place in queues}, []

    def send(lane, values):
        for fold in folds:
            if lane in fold.inputs:
                queues[fold, lane].extend(values)

    for batch in log.read(TODAY, lanes(FACT_TOPICS, log.partitions)):
        send(batch.lane, batch.values)
    while waiting := [place for place, queue in queues.items() if queue]:
        fold, lane = place = random.choice(waiting)
        size = min(len(queues[place]), random.choice((1, 3, 50)))
        values = [queues[place].popleft() for _ in range(size)]
        repeats = delivered[place][-random.randint(1, 5) :] if random.random() < 0.2 else []
        delivered[place] += values
        for step in fold.feed(Batch(lane, repeats + values)):
            for written in fold.records(step):
                send(written.lane, [written.value])
                if written.lane.topic is Topic.SETTLEMENT_AUDIT:
                    seals += [e.digest for e in [decode(written.value)] if isinstance(e, Seal)]
    return seals


@pytest.mark.parametrize("partitions", [1, 2, 3, 7])
def test_any_partition_count_interleaving_and_repeats_give_one_digest(
    tmp_path, digests, partitions
):
    assert len(set(digests)) == 2
    with closing(SqliteLog(partitions=partitions)) as log:
        assert record(tmp_path, log) == digests
        for seed in range(3):
            assert shuffled_seals(log, Random(f"{partitions}/{seed}")) == digests


@pytest.mark.parametrize("seed", range(5))
def test_row_order_changes_no_award_and_every_run_sums_to_zero(tmp_path, seed):
    def shuffle(text):
        header, *lines = text.splitlines()
        return "\n".join([header, *Random(seed).sample(lines, len(lines))])

    tables = random_tables(seed)
    results = []
    for name, texts in {"a": tables, "b": {k: shuffle(v) for k, v in tables.items()}}.items():
        log = tmp_path / f"{name}.db"
        outcome = rows("run", write_scenario(tmp_path / name, **texts), "--log", log)
        results.append((outcome, rows("report", "awards", "--day", DAY, "--log", log)))
    assert results[0] == results[1]

    rows(
        "run", write_scenario(tmp_path / "c", meter=random_tables(seed + 99)["meter"]), "--log", log
    )
    ledger = rows("report", "ledger", "--day", DAY, "--log", log)
    for run in ("initial", "final"):
        amounts = [Decimal(row["amount"]) for row in ledger if row["run"] == run]
        assert any(amounts)
        assert sum(amounts) == 0
    assert not [row for row in ledger if row["account"].startswith("fund:")]
