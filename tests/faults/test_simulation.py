"""The fault simulator: no seed changes the day, and it notices each bug that is planted."""

from collections import Counter
from decimal import Decimal

import pytest

from opday_events import decode
from opday_events.audit import Rejection
from opday_events.rtc.results import ScedPrices
from opday_events.telemetry import TelemetryCoverage
from opday_projections.engine.fold.reading import LaneReader
from opday_projections.rulebook.catalogue import DEFAULT_RULEBOOK
from opday_services.driving.operating_day import OperatingDay
from opday_services.workers.core import WorkerCore
from opday_services.workers.held_day import HeldDay
from tests.faults.simulation.chance import Fault
from tests.faults.simulation.trial import trial, undisturbed
from tests.faults.simulation.world import PARTITIONS

SEEDS = range(36)


def test_the_day_has_two_runs_a_correction_telemetry_and_rejections():
    day = undisturbed()
    decisions = [decode(value) for value in day.decisions.values()]
    assert len(set(day.digests)) == 2
    assert {entry.run for entry in day.entries if entry.posted} == {"initial", "final"}
    # RRS clears at 7.01, and QA's cheaper 40 MW are all taken: 40 x 7.01 = 280.40.
    assert Decimal("-280.40") in [entry.posted for entry in day.entries if entry.account == "QA"]
    assert {each.rule for each in decisions if isinstance(each, Rejection)} == {
        "late",
        "unreadable",
    }
    assert any(each.corrected for each in decisions if isinstance(each, TelemetryCoverage))


def test_three_dozen_seeds_give_the_undisturbed_day_and_between_them_every_fault():
    fired, partitions = Counter(), set()
    for seed in SEEDS:
        print(f"python -m tests.faults.simulation {seed}")
        world = trial(seed)
        fired += world.chance.fired
        partitions.add(world.log.partitions)
    assert (set(fired), partitions) == (set(Fault), set(PARTITIONS))


def test_faults_change_nothing_of_a_day_that_is_cleared_and_dispatched_together():
    day = undisturbed("rtc-2025")
    runs = [each for each in map(decode, day.decisions.values()) if isinstance(each, ScedPrices)]
    assert (len(runs), len(set(day.digests))) == (3, 2)
    # 40 MW of RRS at $3.33 and 10 at $7.01 are sold day-ahead, so QA gets 40 x 7.01.
    assert Decimal("-280.40") in [entry.posted for entry in day.entries if entry.account == "QA"]
    fired = sum((trial(seed, "rtc-2025").chance.fired for seed in range(4)), Counter())
    assert len(fired) > len(Fault) / 2


def test_a_seed_gives_the_same_log_record_for_record():
    assert trial(3).log.lanes == trial(3).log.lanes != trial(4).log.lanes


def snapshot_before_outputs_are_acknowledged(monkeypatch):
    write = HeldDay._write

    def hasty(held, step):
        if snapshot := held.snapshot():
            held._log.worker.shelf.put(step.cutoff.day, snapshot)
        write(held, step)

    monkeypatch.setattr(HeldDay, "_write", hasty)


def repeats_not_dropped(monkeypatch):
    monkeypatch.setattr(LaneReader, "_remember", lambda *_: 0)


def completion_sent_ahead_of_its_decisions(monkeypatch):
    def backwards(held, step):
        held._log.append(held._fold.records(step._replace(outputs=step.outputs[::-1])))

    monkeypatch.setattr(HeldDay, "_write", backwards)


def half_written_cutoff_left_unfinished(monkeypatch):
    copy = OperatingDay._copy_cutoffs

    def only_its_own(day, own=""):
        day._copied = len(day.view.cutoffs) - bool(own)
        copy(day, own)

    monkeypatch.setattr(OperatingDay, "_copy_cutoffs", only_its_own)


def gap_in_deliveries_overlooked(monkeypatch):
    advance = WorkerCore._advance
    monkeypatch.setattr(WorkerCore, "_advance", lambda *given: advance(*given[:-1], set()))


@pytest.mark.parametrize(
    "plant",
    [
        snapshot_before_outputs_are_acknowledged,
        repeats_not_dropped,
        completion_sent_ahead_of_its_decisions,
        half_written_cutoff_left_unfinished,
        gap_in_deliveries_overlooked,
    ],
)
def test_a_planted_bug_is_caught(plant, monkeypatch):
    undisturbed(DEFAULT_RULEBOOK)
    plant(monkeypatch)
    with pytest.raises(AssertionError):
        all(map(trial, SEEDS))
