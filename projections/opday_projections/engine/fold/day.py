"""One processor's fold of one day: the same code in process, in a worker and in an audit."""

from collections import Counter, defaultdict
from collections.abc import Callable, Collection, Iterable, Iterator
from datetime import date
from decimal import localcontext
from functools import partial
from itertools import chain
from typing import NamedTuple

from msgspec.structs import replace

from opday_events import Decision, Event, Topic, encode
from opday_events.audit import UNREADABLE, Digest, Rejection, Seal
from opday_events.base import Solution
from opday_events.cutoffs import FIRST_CONTRACT, Completed, Cutoff, Kind
from opday_events.failures import Annulment
from opday_events.records import Batch, Lane, Record, lane_of, lanes, route
from opday_events.stamping import stamp_decision
from opday_events.topics import FACT_TOPICS, Stage
from opday_projections.engine.errata import adopted
from opday_projections.engine.fold.alignment import Alignment
from opday_projections.engine.fold.annulling import Annulling
from opday_projections.engine.fold.chains import Chains, seal_digest
from opday_projections.engine.fold.legacy import NO_LEGACY, Legacy
from opday_projections.engine.fold.outputs import Output, outputs_of
from opday_projections.engine.fold.precision import AMPLE
from opday_projections.engine.fold.reading import LaneReader, Reading, late
from opday_projections.engine.fold.receipts import Receipts
from opday_projections.engine.fold.scans import Run
from opday_projections.engine.fold.state import FoldState, packed, unpacked
from opday_projections.engine.processor import Processor, rejection

_MARKS = (Cutoff, Completed)


class Step(NamedTuple):
    """What a processor has to write for one cutoff: its decisions, then its completion."""

    cutoff: Cutoff
    outputs: list[Output]


class DayFold:
    """Feeds a processor its inputs in any interleaving, and returns the steps that they complete.

    Feed it the processor's own recorded outputs first, and it reads completed cutoffs back instead
    of deriving them. With a `share` it reads only those partitions of telemetry, and decides only
    for the keys that they hold. `sign` is given each seal, with the completion that follows it.
    """

    def __init__(
        self,
        kind: type[Processor],
        day: date,
        partitions: int,
        *,
        code: str = "",
        sign: Callable[[Completed, Seal], Completed] | None = None,
        share: Collection[int] | None = None,
        legacy: Legacy = NO_LEGACY,
    ) -> None:
        self.processor = kind(day)
        self._stage, self._partitions, self._code = kind.stage, partitions, code
        self._sign, self._legacy = sign, legacy
        self._share = frozenset(range(partitions) if share is None else share)
        self._has_all = len(self._share) == partitions
        self.processor.book.share = partial(_is_in_share, self._share, partitions)
        self.inputs = [
            lane
            for lane in lanes((Topic.CONTROL, *kind.reads), partitions)
            if lane.topic is not Topic.TELEMETRY or lane.partition in self._share
        ]
        self.outputs = [
            lane for lane in lanes(kind.stage.outputs, partitions) if lane.partition in self._share
        ]
        self._alignment = Alignment(day, kind.stage, self.inputs, legacy)
        self._receipts, self._annulling = Receipts(), Annulling(kind.stage)
        self._chains = Chains()
        self._rejections: list[Rejection] = []
        self._unreadable: dict[str, int] = {}
        """By key, the partition in which some unreadable bytes were first found."""
        self._own_readers = {lane: LaneReader(day, lane.topic) for lane in self.outputs}
        self._recorded: dict[str, dict[str, Output]] = {}
        self._completions: Counter[str] = Counter()
        self.deciding = ""
        """The last cutoff that fell due, which is where it stopped if it has raised."""

    def feed(self, batch: Batch) -> list[Step]:
        """Take the next events of one of `inputs` or `outputs`."""
        return list(self.steps(batch))

    def steps(self, batch: Batch) -> Iterator[Step]:
        """The same, a step at a time, so that those before a failure are not lost with it."""
        if batch.lane in self._own_readers:
            self._recall(batch)
            return
        steps = self._advance(batch)
        while True:
            with localcontext(AMPLE):
                step = next(steps, None)
            if step is None:
                return
            yield step

    def records(self, step: Step) -> Iterator[Record]:
        """A step's records, in the order in which they must be written."""
        for decision, value in step.outputs:
            for record in route(decision, self._partitions, value):
                if not isinstance(decision, Completed):
                    yield record._replace(lane=self._lane(record.lane.topic, record.key))
                elif record.lane.partition in self._share:
                    yield record

    @property
    def is_idle(self) -> bool:
        """Whether it has decided at every cutoff that it has been told of."""
        return self._alignment.is_idle

    def state(self) -> FoldState | None:
        """What it has made of its inputs, unless they include telemetry or its own annulments."""
        if Topic.TELEMETRY in self.processor.reads or self._annulling.named:
            return None
        book = self.processor.book
        return FoldState(
            events=packed(book),
            set_aside=[event.id for event in book if book.is_rejected(event)],
            alignment=self._alignment.state(),
            receipts=self._receipts.state(),
            chains=self._chains,
            rejections=self._rejections,
            unreadable=self._unreadable,
        )

    def resume(self, state: FoldState) -> None:
        """Make a new fold go on from a state. Then feed it its recorded outputs, from the first."""
        for event in unpacked(state.events):
            self.processor.apply(event)
        for name in state.set_aside:
            self.processor.book.set_aside(name)
        self._alignment.resume(state.alignment)
        self._receipts.resume(state.receipts)
        self._chains, self._rejections = state.chains, state.rejections
        self._unreadable = state.unreadable

    def _advance(self, batch: Batch) -> Iterator[Step]:
        self._alignment.offer(batch.lane, batch.values)
        if batch.lane.topic is Annulment.topic:
            self._annulling.hear(self._alignment.waiting(batch.lane))
        self._take(batch.lane, self._alignment.early(batch.lane))
        while cutoff := self._alignment.due():
            self.deciding = cutoff.name
            for lane, readings in self._alignment.release(cutoff):
                self._take(lane, readings)
            if step := self._step(cutoff):
                yield step
            for lane in self.inputs:
                if readings := self._alignment.early(lane):
                    self._take(lane, readings)

    def _recall(self, batch: Batch) -> None:
        """Note what this processor has already written, so that none of it is written twice."""
        for reading in self._own_readers[batch.lane].read_all(batch.values):
            decision = reading.event
            if isinstance(decision, Completed):
                self._completions[decision.cutoff] += 1
            elif isinstance(decision, Decision):
                if not self._alignment.has_decided(decision.cutoff):
                    output = Output(decision, reading.value)
                    self._recorded.setdefault(decision.cutoff, {})[decision.id] = output
                if isinstance(decision, Solution):
                    self.processor.book.solutions[decision.slot] = decision

    def _take(self, lane: Lane, readings: Iterable[Reading | Run]) -> None:
        """Apply released inputs, and digest and reject those that this processor answers for."""
        topic = lane.topic
        answers_for = topic.owner is self._stage and topic in FACT_TOPICS
        for reading in readings:
            if isinstance(reading, Run):
                self._chains.extend(topic, reading.qse, reading.values)
                if scans := self._annulling.spared(reading):
                    self.processor.apply_scans(scans)
                continue
            key, value, event, refused = reading
            if refused and refused.rule == UNREADABLE and not self._is_first(key, lane):
                continue
            # The copies of a cutoff in other lanes would make a digest depend on their number.
            is_copy = type(event) in _MARKS and topic is not Topic.CONTROL
            if answers_for and not is_copy:
                self._chains.extend(topic, key, (value,))
                if refused:
                    self._rejections.append(refused)
            if event is not None:
                self._enforce_deadlines(lane, event)
                if not is_copy:
                    self.processor.apply(event)

    def _is_first(self, key: str, lane: Lane) -> bool:
        """Unreadable bytes have no key of their own, so a repeat may be in another partition."""
        return self._unreadable.setdefault(key, lane.partition) == lane.partition

    def _enforce_deadlines(self, lane: Lane, event: Event) -> None:
        for fact, deadline in self._receipts.too_late(lane, event):
            if not self.processor.book.is_rejected(fact):
                self.processor.book.set_aside(fact.id)
                if lane.topic.owner is self._stage:
                    self._rejections.append(rejection(self._stage, fact, late(fact, deadline)))

    def _step(self, cutoff: Cutoff) -> Step | None:
        """What is left to write for a cutoff, or nothing if every output has its completion."""
        annulled = self._annulling.apply(self.processor.book, cutoff, self._alignment.has_decided)
        self._rejections += annulled
        rejections = sorted((self._worded(each, cutoff) for each in self._rejections), key=encode)
        self._rejections = []
        recorded = self._recorded.pop(cutoff.name, {})
        if self._completions[cutoff.name] == len(self.outputs):
            for output in recorded.values():
                self._apply_own(output)
            return None
        decisions = chain(rejections, self.processor.decide(cutoff))
        outputs = chain(
            self._derive(cutoff, decisions), self._derive(cutoff, self._sealing(cutoff))
        )
        fresh = [output for output in outputs if output.decision.id not in recorded]
        done = Completed(stage=self._stage, cutoff=cutoff.name, code=self._code)
        done = stamp_decision(done, self._stage, cutoff)
        if self._sign and (seal := self.processor.book.get(Seal)) and seal.cutoff == cutoff.name:
            done = self._sign(done, seal)
        return Step(cutoff, [*fresh, Output(done, encode(done))])

    def _worded(self, refused: Rejection, cutoff: Cutoff) -> Rejection:
        """Release 0.1.0 said in its libraries' words why bytes were unreadable, so those stand."""
        if refused.rule != UNREADABLE or cutoff.contract != FIRST_CONTRACT:
            return refused
        return replace(refused, reason=self._legacy.reasons.get(refused.event, refused.reason))

    def _sealing(self, cutoff: Cutoff) -> Iterator[Decision]:
        if cutoff.kind is Kind.SETTLEMENT:
            yield from self._chains.digests(self._stage)
            if self._stage is Stage.SETTLEMENT:
                yield self._seal(cutoff)

    def _derive(self, cutoff: Cutoff, decisions: Iterable[Decision]) -> Iterator[Output]:
        """Stamp and apply each decision before drawing the next, which may depend on it."""
        subjects: dict[type, dict[object, int]] = defaultdict(dict)
        errata = adopted(self.processor.book)
        for draft in decisions:
            if not (self._has_all or self._is_mine(draft)):
                continue
            own, subject = subjects[type(draft)], draft.identity
            ordinal = own[subject] = own.get(subject, -1) + 1
            decision = stamp_decision(draft, self._stage, cutoff, ordinal)
            for output in outputs_of(self.processor.book, errata, self._stage, cutoff, decision):
                self._apply_own(output)
                yield output

    def _is_mine(self, decision: Decision) -> bool:
        return self._lane(decision.destinations[0], decision.key).partition in self._share

    def _lane(self, topic: Topic, key: str) -> Lane:
        """Unreadable bytes are answered in the partition that held them, by whoever has that."""
        if topic.partitioned and key in self._unreadable:
            return Lane(topic, self._unreadable[key])
        return lane_of(topic, key, self._partitions)

    def _apply_own(self, output: Output) -> None:
        decision, value = output
        self.processor.apply(decision)
        if not isinstance(decision, Digest | Seal):
            self._chains.extend(decision.destinations[0], decision.key, (value,))

    def _seal(self, cutoff: Cutoff) -> Seal:
        book = self.processor.book
        last = book.get(Seal)
        previous = last.digest if last else ""
        digests = (digest for digest in book.all(Digest) if digest.cutoff == cutoff.name)
        return Seal(run=cutoff.label, previous=previous, digest=seal_digest(previous, digests))


def _is_in_share(share: Collection[int], partitions: int, key: str) -> bool:
    return lane_of(Topic.TELEMETRY, key, partitions).partition in share
