"""A day as it was recorded, for whoever reads and decides nothing."""

from datetime import date

from opday_events import Decision, Event, Fact, Topic
from opday_events.audit import LATE, Rejection
from opday_events.carry_ins import Inheritance
from opday_events.cutoffs import DECIDERS, Completed, Cutoff, Kind
from opday_events.failures import Failure
from opday_events.records import Batch, Lane
from opday_events.topics import FACT_TOPICS
from opday_projections.engine.book import Book
from opday_projections.engine.fold.legacy import NO_LEGACY, Legacy
from opday_projections.engine.fold.reading import LaneReader, is_cutoff
from opday_projections.engine.fold.receipts import Receipts


class DayView:
    """Folds recorded facts and decisions into a book, optionally as they stood at one cutoff.

    Feed it the control topic first. To leave out the facts that were rejected, feed it the audit
    topics too. Of telemetry it notes only that there is some.
    """

    def __init__(self, day: date, until: str = "", legacy: Legacy = NO_LEGACY) -> None:
        self.book = Book(day)
        self.cutoffs: dict[str, Cutoff] = {}
        """By name, in the order of the control topic."""
        self._until, self._legacy = until, legacy
        self.before_next_request: list[Fact] = []
        """The facts in the operations topic that no request cutoff has yet reached."""
        self._readers: dict[Lane, LaneReader] = {}
        self._receipts = Receipts()
        self._completed: dict[Lane, set[str]] = {}
        self._unanswered: dict[Lane, bool] = {}
        self._unsettled: dict[Lane, bool] = {}
        self._refused: dict[Lane, set[str]] = {}

    def feed(self, batch: Batch) -> None:
        """Take a lane's next events."""
        lane = batch.lane
        reader = self._readers.setdefault(lane, LaneReader(self.book.day, lane.topic))
        for value in batch.values:
            if self._until and self._until in reader.passed:
                return
            if lane.topic is Topic.TELEMETRY and not is_cutoff(value):
                self._unanswered[lane] = self._unsettled[lane] = True
                continue
            reading = reader.read(value, self._legacy)
            if reading is None:
                continue
            if reading.event is not None:
                self._take(lane, reading.event)
                continue
            self._unanswered[lane] = True
            if reading.rejection and lane.topic in FACT_TOPICS:
                self._refused.setdefault(lane, set()).add(reading.rejection.event)
            if reading.rejection and reading.rejection.rule == LATE:
                fact = reader.parse(reading.value, self._legacy)
                self.book.add(fact)
                self.book.set_aside(fact.id)

    def has_passed(self, lane: Lane, cutoff: Cutoff) -> bool:
        """Whether a cutoff has been written to a fact lane."""
        return lane in self._readers and cutoff.name in self._readers[lane].passed

    def is_complete(self, cutoff: Cutoff, lanes: list[Lane]) -> bool:
        """Whether each processor that decides at a cutoff has finished it, in these lanes."""
        deciders = DECIDERS[cutoff.kind]
        return all(
            cutoff.name in self._completed.get(lane, ())
            for lane in lanes
            if lane.topic.owner in deciders
        )

    @property
    def has_unanswered_facts(self) -> bool:
        """Whether facts have come since every processor last decided."""
        return any(self._unanswered.values())

    @property
    def owes_rejections(self) -> bool:
        """Whether a late or unreadable fact has come, and no cutoff since is sure to answer it."""
        refused = {name for names in self._refused.values() for name in names}
        return bool(refused) and not refused <= {each.event for each in self.book.all(Rejection)}

    @property
    def has_unsettled_facts(self) -> bool:
        """Whether revisable facts have come since the last settlement run."""
        return any(self._unsettled.values())

    def _take(self, lane: Lane, event: Event) -> None:
        for fact, _ in self._receipts.too_late(lane, event):
            self.book.set_aside(fact.id)
            self._refused.setdefault(lane, set()).add(fact.id)
        if isinstance(event, Cutoff):
            self._take_cutoff(lane, event)
        elif isinstance(event, Inheritance):
            self.book.add(event)
        elif isinstance(event, Fact):
            self.book.add(event)
            if lane.topic is Topic.OPERATIONS:
                self.before_next_request.append(event)
            self._unanswered[lane] = True
            self._unsettled[lane] = self._unsettled.get(lane, False) or event.revisable
        elif isinstance(event, Failure) and not self._until:
            self.book.add(event)
        elif isinstance(event, Decision) and (not self._until or event.cutoff in self.cutoffs):
            if isinstance(event, Completed):
                self._completed.setdefault(lane, set()).add(event.cutoff)
            if not isinstance(event, Completed) or self.book.find(event.id) is None:
                self.book.add(event)

    def _take_cutoff(self, lane: Lane, cutoff: Cutoff) -> None:
        if lane.topic is Topic.CONTROL:
            self.cutoffs[cutoff.name] = cutoff
            self.book.add(cutoff)
        if lane.topic is Topic.OPERATIONS and cutoff.kind is Kind.REQUEST:
            self.before_next_request = [e for e in self.before_next_request if e.at > cutoff.at]
        if cutoff.kind in (Kind.SETTLEMENT, Kind.REVIEW):
            self._unanswered[lane] = False
            self._refused.pop(lane, None)
        if cutoff.kind is Kind.SETTLEMENT:
            self._unsettled[lane] = False
