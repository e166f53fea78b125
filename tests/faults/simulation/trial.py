"""One day with a correction, run under a seed's faults and held against an undisturbed run."""

from collections import Counter
from datetime import date
from functools import cache
from pathlib import Path
from typing import NamedTuple

import msgspec

from opday_events import Topic, decode
from opday_events.audit import Seal
from opday_events.ledger import Entry
from opday_events.records import Lane, Record, lanes
from opday_events.topics import DECISION_TOPICS
from opday_projections.rulebook.catalogue import DEFAULT_RULEBOOK, rulebook
from opday_services.deciding.embedded import EmbeddedWorkers
from opday_services.driving.operating_day import OperatingDay
from opday_services.intake.scans import ScanPublisher
from opday_services.intake.scenario import read_scenario
from tests.faults.simulation.chance import CrashError
from tests.faults.simulation.storage import MemoryLog, TimelineConnection
from tests.faults.simulation.world import World

DAY = date(2003, 7, 15)
SCENARIOS = Path(__file__).parent / "scenarios"
RULEBOOKS = {DEFAULT_RULEBOOK: SCENARIOS, "rtc-2025": SCENARIOS / "rtc-2025"}
"""Where each has its day and its correction."""


class Outcome(NamedTuple):
    """What a subscriber to every topic of decisions is left with."""

    decisions: dict[str, bytes]
    digests: list[str]
    entries: list[Entry]


class _Header(msgspec.Struct):
    type: str
    id: str
    cutoff: str


def trial(seed, rules=DEFAULT_RULEBOOK):
    """The world after a seed's run. It raises if the faults made any difference."""
    world = World(seed)
    for command in _commands(rules):
        while not _survives(command, world):
            pass
    world.wind_down()
    assert not _is_owed_more(world.log), "repeats call for another run"
    found, expected = _outcome(world.log), undisturbed(rules)
    assert found.digests == expected.digests, "the digests differ"
    assert found.decisions == expected.decisions, "the decisions in the log differ"
    posted = Counter()
    for entry in found.entries:
        posted[entry.run] += entry.posted
    assert not any(posted.values()), f"the ledger is out of balance: {posted}"
    return world


@cache
def undisturbed(rules=DEFAULT_RULEBOOK):
    log = MemoryLog(1)
    for command in _commands(rules):
        _run(log, EmbeddedWorkers(log), *command)
    return _outcome(log)


@cache
def _commands(rules):
    """The day; and then corrected readings, a late offer and some garbage."""
    day, correction = (read_scenario(RULEBOOKS[rules] / name) for name in ("day", "correction"))
    chosen = [] if rules == DEFAULT_RULEBOOK else [rulebook(DAY, rules)]
    garbage = Record(DAY, Lane(Topic.METER, 0), "", b"garbage")
    return [
        ([*chosen, *day.facts[DAY]], list(day.scans(DAY)), []),
        (correction.facts[DAY], list(correction.scans(DAY)), [garbage]),
    ]


def _is_owed_more(log):
    view = OperatingDay(log, None, DAY).view
    return view.has_unsettled_facts or view.has_unanswered_facts


def _survives(command, world):
    try:
        _run(TimelineConnection(world), world, *command)
    except CrashError:
        return False
    return True


def _run(log, workers, facts, scans, garbage):
    """What `opday run` does. After a crash, it is run again from the start."""
    day = OperatingDay(log, workers, DAY)
    log.append(garbage)
    day.publish(facts)
    ScanPublisher(log, DAY).publish(scans)
    day.settle()


def _outcome(log):
    """Read the log as a subscriber may: drop ids that were seen, and trust each completion."""
    found = Outcome({}, [], [])
    for lane in lanes(DECISION_TOPICS, log.partitions):
        completed = set()
        for *_, value in log.lanes[lane]:
            kind, name, cutoff = msgspec.structs.astuple(msgspec.json.decode(value, type=_Header))
            if kind == "completed":
                completed.add(cutoff)
            elif name in found.decisions:
                assert value == found.decisions[name], f"{kind} {name} has two contents"
            else:
                assert cutoff not in completed, f"{kind} {name} comes after its completion"
                found.decisions[name] = value
                if isinstance(event := decode(value), Entry):
                    found.entries.append(event)
                elif isinstance(event, Seal):
                    found.digests.append(event.digest)
    return found
