"""Tells a later fix to the rules' code from tampering."""

import re
from datetime import date

import msgspec

from opday_events import Decision, Topic
from opday_events.audit import Digest, Seal
from opday_events.cutoffs import Completed
from opday_events.records import lanes
from opday_events.topics import Stage
from opday_projections.engine.fold.day import Output
from opday_projections.engine.fold.reading import LaneReader
from opday_services.audit.differences import Difference
from opday_services.log.protocol import Log
from opday_services.log.reading import view_day


class Revision(msgspec.Struct, frozen=True):
    """From `release` on, the same facts give other decisions, and first of all in `topic`."""

    release: str
    topic: Topic
    summary: str


KNOWN_REVISIONS: list[Revision] = []
"""A release that changes any decision or carry-in adds an entry here. No release has yet."""


class Revised(msgspec.Struct, frozen=True):
    """A decision that an earlier release made otherwise, and the revisions that came since."""

    difference: Difference
    recorded_by: str
    revisions: tuple[Revision, ...]


def excuse(
    log: Log, day: date, stage: Stage, first: Difference
) -> tuple[Revised, dict[str, list[Output]]] | None:
    """If a revision accounts for a stage's first difference, what superseded releases decided.

    The audit then repeats those decisions, by cutoff. They must still give the recorded digests,
    so an event that was altered is found whichever release it claims.
    """
    revisions = [each for each in KNOWN_REVISIONS if each.topic in stage.outputs]
    if not revisions:
        return None
    releases, decisions = _record(log, day, stage)
    if (revised := _revised(first, releases.get(first.cutoff, ""))) is None:
        return None
    superseded = {
        cutoff: decisions.get(cutoff, [])
        for cutoff, made_by in releases.items()
        if any(_is_after(revision, made_by) for revision in revisions)
    }
    return revised, superseded


def excuse_carry_in(log: Log, day: date, difference: Difference) -> Revised | None:
    """A carry-in is the work of the release that completed the cutoff which it came before.

    It is a fact, so if it was altered then the seal shows that.
    """
    completions = (each for each in view_day(log, day, []).book if isinstance(each, Completed))
    release = next((each.code for each in completions if each.cutoff == difference.cutoff), "")
    return _revised(difference, release)


def _revised(difference: Difference, release: str) -> Revised | None:
    in_topic = (each for each in KNOWN_REVISIONS if each.topic is difference.topic)
    since = tuple(each for each in in_topic if _is_after(each, release))
    return Revised(difference, release, since) if since else None


def _is_after(revision: Revision, release: str) -> bool:
    def numbers(text: str) -> list[int]:
        return [int(part) for part in re.findall(r"\d{1,9}", text)]

    return bool(numbers(release)) and numbers(revision.release) > numbers(release)


def _record(log: Log, day: date, stage: Stage) -> tuple[dict[str, str], dict[str, list[Output]]]:
    """By cutoff, the release that completed it, and the decisions of its rules."""
    releases: dict[str, str] = {}
    decisions: dict[str, list[Output]] = {}
    readers = {lane: LaneReader(day, lane.topic) for lane in lanes(stage.outputs, log.partitions)}
    for batch in log.read(day, list(readers)):
        for _, value, event, _ in readers[batch.lane].read_all(batch.values):
            if isinstance(event, Completed):
                releases.setdefault(event.cutoff, event.code)
            elif isinstance(event, Decision) and not isinstance(event, Digest | Seal):
                decisions.setdefault(event.cutoff, []).append(Output(event, value))
    return releases, decisions
