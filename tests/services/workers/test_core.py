"""A worker's core, with no transport: deliveries in any order, gaps, repeats and restarts."""

from contextlib import closing
from datetime import date, timedelta
from decimal import Decimal
from random import Random

import pytest
from msgspec.structs import replace

from opday_events import Period, Topic, cutoffs, decode
from opday_events.audit import Rejection, Seal
from opday_events.capacity import Award, CapacityBid
from opday_events.nodal.solution import Finding, RucSolution
from opday_events.records import Lane, Record, lanes
from opday_events.topics import DECISION_TOPICS, Stage
from opday_projections.processors import PROCESSORS
from opday_services.audit.replay import replay
from opday_services.deciding.backlog import Backlog
from opday_services.deciding.embedded import EmbeddedWorkers
from opday_services.driving.operating_day import OperatingDay
from opday_services.intake.scenario import read_scenario
from opday_services.log.reading import view_day
from opday_services.log.sqlite import SqliteLog
from opday_services.workers.assignor import allot
from opday_services.workers.core import Arrival, Delivery, WorkerCore
from tests.support.scenarios import DAY, random_scenario

TODAY = date.fromisoformat(DAY)


class Shelf(dict):
    put = dict.__setitem__

    def drop(self, day):
        self.pop(day, None)


class UnreliableWorkers:
    """Delivers a little at a time, loses and repeats some of it, and often starts a core afresh."""

    def __init__(self, log, seed):
        self.log, self.random = log, Random(seed)
        self.shelves = {stage: Shelf() for stage in Stage}
        self.cores = {stage: self.restarted(stage) for stage in Stage}

    def values(self, lane):
        return [value for batch in self.log.read(TODAY, [lane]) for value in batch.values]

    def restarted(self, stage):
        inputs = lanes((Topic.CONTROL, *PROCESSORS[stage].reads), self.log.partitions)
        core = WorkerCore(self.log, stage, self.shelves[stage])
        core.assume({lane: len(self.values(lane)) for lane in inputs})
        return core

    def finish(self, day):
        backlog = Backlog(self.log, day, lanes(DECISION_TOPICS, self.log.partitions))
        while backlog.catch_up() or backlog.awaited:
            for stage, core in self.cores.items():
                for lane in self.random.sample(sorted(core.heard), len(core.heard) // 2 + 1):
                    start = max(0, core.heard[lane] + self.random.choice((-2, 0, 0, 0, 1)))
                    arrivals = [Arrival(n, day, v) for n, v in enumerate(self.values(lane))]
                    core.deliver([Delivery(lane, arrivals[start:])])
                if self.random.random() < 0.3:
                    core.save()
                if self.random.random() < 0.15:
                    self.cores[stage] = self.restarted(stage)

    def forget(self, day):
        pass


def record(log, workers, facts):
    """A live day with garbage, a bid that was received too late, and a fact behind its cutoff."""
    day = OperatingDay(log, workers, TODAY, on_the_clock=True)
    auction = cutoffs.market(TODAY, "DA")
    bid = next(fact for fact in facts if isinstance(fact, CapacityBid) and fact.mw > 1)
    day.publish([*facts, replace(bid, bid="slow", received=auction.at + timedelta(seconds=1))])
    log.append([Record(TODAY, Lane(Topic.METER, 0), "", b"garbage")])
    day.step(cutoffs.opening(TODAY))
    day.cut(replace(auction, live=True))
    day.publish([replace(bid, bid="behind")])
    day.settle()
    return day.book


@pytest.fixture(scope="module")
def facts(tmp_path_factory):
    return read_scenario(random_scenario(tmp_path_factory.mktemp("day"))).facts[TODAY]


@pytest.fixture(scope="module")
def expected(facts):
    with closing(SqliteLog()) as log:
        book = record(log, EmbeddedWorkers(log), facts)
    rules = [rejection.rule for rejection in book.all(Rejection)]
    assert (rules.count("late"), rules.count("unreadable")) == (2, 1)
    return book.get(Seal).digest


@pytest.mark.parametrize("seed", range(3))
def test_restarts_from_any_snapshot_give_one_digest_and_write_nothing_twice(
    facts, expected, seed, caplog
):
    caplog.set_level("INFO", "opday_services")
    with closing(SqliteLog(partitions=2)) as log:
        workers = UnreliableWorkers(log, seed)
        assert record(log, workers, facts).get(Seal).digest == expected
        assert replay(log, TODAY).matches
        for lane in lanes(DECISION_TOPICS, 2):
            ids = [decode(value).id for value in workers.values(lane)]
            assert len(ids) == len(set(ids))
    assert "snapshot" in [getattr(line, "from", None) for line in caplog.records]
    assert "snapshot ignored" not in caplog.messages
    assert not any(core.days for core in workers.cores.values())


def test_replaced_workers_that_decide_a_whole_day_again_change_nothing(facts):
    with closing(SqliteLog(partitions=2)) as log:
        OperatingDay(log, EmbeddedWorkers(log), TODAY).cut(cutoffs.opening(TODAY))
        frozen = UnreliableWorkers(log, seed=0)
        with closing(SqliteLog(partitions=2)) as other:
            digest = settled(other, facts)
        assert settled(log, facts) == digest
        awards = frozen.values(Lane(Topic.AWARDS, 0))
        for core in frozen.cores.values():
            for lane in list(core.heard):
                arrivals = [Arrival(n, TODAY, v) for n, v in enumerate(frozen.values(lane))]
                core.deliver([Delivery(lane, arrivals)])
        assert len(frozen.values(Lane(Topic.AWARDS, 0))) > len(awards)
        verdict = replay(log, TODAY)
        assert (verdict.matches, verdict.digest) == (True, digest)


def settled(log, facts):
    day = OperatingDay(log, EmbeddedWorkers(log), TODAY)
    day.cut(cutoffs.opening(TODAY))
    day.publish(facts)
    day.settle()
    return day.book.get(Seal).digest


def test_a_replaced_worker_that_finds_another_optimum_changes_nothing(monkeypatch):
    costs = iter((Decimal("10.00"), Decimal("20.00")))
    log = SqliteLog()
    old, new = WorkerCore(log, Stage.PROCUREMENT), WorkerCore(log, Stage.PROCUREMENT)

    class Solving(PROCESSORS[Stage.PROCUREMENT]):
        def decide(self, cutoff):
            solution = self.book.solutions.get(cutoff.name) or RucSolution(
                process="DRUC", finding=Finding.SOLVED, hours=(), inputs=(), cost=next(costs)
            )
            if solution.cost == 10 and not new.heard:
                new.assume(ends)  # the first worker freezes here, and another takes over
            yield solution
            bid = f"costing-{solution.cost}"
            yield Award(
                period=Period(1), service="RRS", market="DA", qse="QA", bid=bid, mw=Decimal(1)
            )

    monkeypatch.setitem(PROCESSORS, Stage.PROCUREMENT, Solving)
    ends = dict.fromkeys(lanes(Topic, 1), 0)
    with closing(log):
        OperatingDay(log, EmbeddedWorkers(log), TODAY).cut(cutoffs.opening(TODAY))
        old.assume(ends)
        assert next(costs, None) is None
        book = view_day(log, TODAY, [Topic.AWARDS]).book
    assert [solution.cost for solution in book.all(RucSolution)] == [20]
    assert [award.bid for award in book.all(Award)] == ["costing-20.00"]


def test_the_oldest_member_has_everything_unless_there_is_telemetry_to_share():
    assert allot(["2", "1"], {"x.control": [0], "x.meter": [0, 1]}) == {
        "1": {"x.control": [0], "x.meter": [0, 1]},
        "2": {},
    }
    assert allot(["3", "2", "1"], {"x.control": [0], "x.telemetry": [0, 1]}) == {
        "1": {"x.control": [0], "x.telemetry": [0]},
        "2": {"x.control": [0], "x.telemetry": [1]},
        "3": {},
    }
