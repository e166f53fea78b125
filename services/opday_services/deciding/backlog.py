"""Which of a day's cutoffs have yet to be completed."""

from collections.abc import Iterable, Sequence
from datetime import date

from opday_events import Topic
from opday_events.cutoffs import DECIDERS, Completed, Cutoff, Kind
from opday_events.failures import Failure, is_failure
from opday_events.records import Lane, lanes
from opday_events.topics import AUDIT_TOPICS, Stage
from opday_projections.engine.fold.alignment import CONTROL
from opday_projections.engine.fold.reading import LaneReader
from opday_services.log.protocol import Log


class Backlog:
    """Follows a day's control topic and some lanes of decisions, decoding only the markers."""

    def __init__(self, log: Log, day: date, outputs: Iterable[Lane]) -> None:
        self._log, self._day = log, day
        self.cutoffs: list[Cutoff] = []
        self.completed: dict[Lane, set[str]] = {lane: set() for lane in outputs}
        self._readers = {lane: LaneReader(day, lane.topic) for lane in (CONTROL, *self.completed)}
        self._positions: dict[Lane, int] = {}
        self._last: dict[Stage, str] = {}
        self._failures: dict[Lane, Failure] = {}

    def catch_up(self, lanes: Sequence[Lane] | None = None) -> None:
        """Read on, in some lanes or in all."""
        for batch in self._log.read(self._day, lanes or list(self._readers), self._positions):
            lane, values, self._positions[batch.lane] = batch
            if lane.topic is not Topic.CONTROL:
                values = [each for each in values if b'"completed"' in each or is_failure(each)]
            for reading in filter(None, map(self._readers[lane].read, values)):
                if isinstance(event := reading.event, Completed):
                    self.completed[lane].add(event.cutoff)
                elif isinstance(event, Failure) and event.cutoff not in self.completed[lane]:
                    self._failures[lane] = event
                elif isinstance(event, Cutoff):
                    self.cutoffs.append(event)
                    self._last |= dict.fromkeys(DECIDERS[event.kind], event.name)

    @property
    def awaited(self) -> list[Lane]:
        """The lanes whose processor has not finished. Each completes its cutoffs in order."""
        return [
            lane
            for lane, completed in self.completed.items()
            if (last := self._last.get(lane.topic.owner)) and last not in completed
        ]

    def owed(self, lane: Lane) -> list[Cutoff]:
        """The cutoffs that a lane's processor has yet to complete, in order."""
        own = (each for each in self.cutoffs if lane.topic.owner in DECIDERS[each.kind])
        return [cutoff for cutoff in own if cutoff.name not in self.completed[lane]]

    @property
    def failures(self) -> list[Failure]:
        """Why the day is set aside, if it is."""
        latest = [(self._failures.get(lane), names) for lane, names in self.completed.items()]
        return list({each: None for each, names in latest if each and each.cutoff not in names})


def whole_backlog(log: Log, day: date) -> Backlog:
    """That of all four processors. It has yet to be read."""
    return Backlog(log, day, lanes(AUDIT_TOPICS, log.partitions))


def is_read_by_later_days(stage: Stage, cutoff: Cutoff) -> bool:
    """Between runs, scoring and settlement only estimate, and answer facts that have no effect."""
    return cutoff.kind is Kind.SETTLEMENT or stage in (Stage.PROCUREMENT, Stage.DEPLOYMENT)
