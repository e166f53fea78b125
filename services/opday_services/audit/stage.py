"""Derives one processor's decisions again, from its recorded inputs."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from datetime import date
from itertools import islice

from opday_events import Decision, Topic, UnreadableEventError, decode
from opday_events.audit import ID_REUSED, Digest, Seal
from opday_events.base import Solution
from opday_events.cutoffs import Completed, Cutoff
from opday_events.failures import Failure
from opday_events.records import Batch, Lane
from opday_events.topics import FACT_TOPICS, Stage
from opday_projections.engine.fold.day import DayFold, Step
from opday_projections.engine.fold.outputs import Output
from opday_projections.engine.fold.parsed import anonymous, forget_parsed
from opday_projections.engine.fold.reading import LaneReader, Reading
from opday_projections.engine.rules import MissingRulebookError
from opday_projections.processors import PROCESSORS
from opday_services.audit.differences import Difference, breakdown, difference
from opday_services.audit.pending import PendingFacts
from opday_services.audit.sifting_ahead import Ahead, gathered
from opday_services.errors import OpdayError
from opday_services.log.legacy import legacy_of
from opday_services.log.protocol import Log
from opday_services.progress import Progress

_MOST_SHARED = 60_000
"""Of more events than this, those that are kept parsed are gone before another stage reads them."""


@dataclass
class StageAudit:
    """What came of deriving one processor's day again."""

    decisions: int = 0
    differences: list[Difference] = field(default_factory=list)
    """For each cutoff, the first."""
    digests: list[Digest] = field(default_factory=list)
    pending: PendingFacts = field(default_factory=PendingFacts)
    """Of the facts that the processor answers for."""


def audit_stage(
    log: Log,
    day: date,
    stage: Stage,
    sealed: Sequence[Cutoff],
    progress: Progress,
    ahead: Ahead = iter,
) -> StageAudit:
    """Compare a processor with its record, which must be whole for the cutoffs in `sealed`.

    Each processor is checked against the recorded decisions of those before it. If all four match,
    the whole day follows from its facts; and no stage has to wait for another.
    """
    fold = DayFold(PROCESSORS[stage], day, log.partitions, legacy=legacy_of(log, day))
    audit = StageAudit(pending=PendingFacts(sealed[-1] if sealed else None))
    with noting_breakdown(audit, stage.audit_topic, lambda: fold.deciding):
        inputs = ahead(gathered(log.read(day, fold.inputs)))
        _derive(log, fold, inputs, {each.name for each in sealed}, audit, progress)
    return audit


@contextmanager
def noting_breakdown(audit: StageAudit, topic: Topic, cutoff: Callable[[], str]) -> Iterator[None]:
    """An event can be well formed and still break the rules' code. That is a finding too."""
    try:
        yield
    except (OpdayError, OSError, MemoryError):
        raise
    except MissingRulebookError as error:
        audit.differences.append(Difference("", Topic.REFERENCE, "rulebook", "", str(error)))
    except Exception as error:
        audit.differences.append(breakdown(cutoff(), topic, error))


def _derive(
    log: Log,
    fold: DayFold,
    inputs: Iterable[Batch],
    names: set[str],
    audit: StageAudit,
    progress: Progress,
) -> None:
    day, stage = fold.processor.book.day, fold.processor.stage
    recorded = _recorded(log, day, fold, audit)
    read = 0
    for batch in inputs:
        read += len(batch.values)
        progress(f"Replaying {stage}", read, None)
        if read > _MOST_SHARED:
            forget_parsed()
        if batch.lane.topic.owner is stage and batch.lane.topic in FACT_TOPICS:
            audit.pending.feed(batch)
        for step in fold.feed(batch):
            decisions = [output.decision for output in step.outputs]
            audit.decisions += len(decisions) - 1
            audit.digests += [each for each in decisions if isinstance(each, Digest)]
            own = recorded.pop(step.cutoff.name, {})
            whole = step.cutoff.name in names or decisions[-1].id in own
            audit.differences += islice(_compare(step, own, whole), 1)
    for own in recorded.values():
        audit.differences.append(difference(_decision(next(iter(own.values()))), None))


def _recorded(log: Log, day: date, fold: DayFold, audit: StageAudit) -> dict[str, dict[str, bytes]]:
    """By cutoff and id, what the processor wrote: as bytes, which take far less memory."""
    recorded: dict[str, dict[str, bytes]] = {}
    readers = {lane: LaneReader(day, lane.topic) for lane in fold.outputs}
    for batch in log.read(day, fold.outputs):
        for reading in readers[batch.lane].read_all(batch.values):
            if isinstance(decision := reading.event, Decision):
                own = recorded.setdefault(decision.cutoff, {})
                first = own.setdefault(decision.id, reading.value)
                if isinstance(decision, Solution):
                    fold.processor.book.solutions[decision.slot] = decision
                if not _same(first, Output(decision, reading.value)):
                    audit.differences.append(difference(decision, _decision(first)))
            elif stray := _stray(batch.lane, reading):
                audit.differences.append(stray)
    return recorded


def _stray(lane: Lane, reading: Reading) -> Difference | None:
    """A record among the decisions that is unreadable, or that takes another's id."""
    try:
        event = decode(reading.value)
    except UnreadableEventError:
        event = None
    if isinstance(event, Solution) and reading.rejection and reading.rejection.rule == ID_REUSED:
        return None  # a replaced worker may find another optimum; the first one counts
    if isinstance(event, Failure):
        return None  # it decides nothing, and no rule reads it
    reason = reading.rejection.reason if reading.rejection else "not a decision"
    return Difference("", lane.topic, reading.key, event.id if event else "", reason)


def _compare(step: Step, recorded: dict[str, bytes], whole: bool) -> Iterator[Difference]:
    """Differences in the rules' decisions come first, as they say more than one in a digest."""
    derived = {output.decision.id: output for output in step.outputs}
    pairs = ((recorded.get(name), derived.get(name)) for name in derived | recorded)
    found = [
        (_decision(old) if old else None, new.decision if new else None)
        for old, new in pairs
        if not (_same(old, new) if old and new else old is None and not whole)
    ]
    for old, new in sorted(found, key=lambda pair: isinstance(pair[0] or pair[1], Digest | Seal)):
        yield difference(old, new)


def _same(value: bytes, output: Output) -> bool:
    if value != output.value and isinstance(output.decision, Completed):
        other = _decision(value)
        return isinstance(other, Completed) and anonymous(other) == anonymous(output.decision)
    return value == output.value


def _decision(value: bytes) -> Decision:
    decision = decode(value)
    assert isinstance(decision, Decision), "it was read as one before"
    return decision
