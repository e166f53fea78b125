"""Which of a day's cutoffs have yet to be completed."""

from collections.abc import Iterable, Sequence
from datetime import date

from opday_events import Topic
from opday_events.cutoffs import DECIDERS, Completed, Cutoff
from opday_events.records import Lane
from opday_events.topics import Stage
from opday_projections.engine.fold.alignment import CONTROL
from opday_projections.engine.fold.reading import LaneReader
from opday_services.log.protocol import Log


class Backlog:
    """Follows a day's control topic and some lanes of decisions, decoding only the markers."""

    def __init__(self, log: Log, day: date, outputs: Iterable[Lane]) -> None:
        self._log, self._day = log, day
        self.cutoffs: list[Cutoff] = []
        self._completed: dict[Lane, set[str]] = {lane: set() for lane in outputs}
        self._readers = {lane: LaneReader(day, lane.topic) for lane in (CONTROL, *self._completed)}
        self._positions: dict[Lane, int] = {}
        self._last: dict[Stage, str] = {}

    def catch_up(self, lanes: Sequence[Lane] | None = None) -> None:
        """Read on, in some lanes or in all."""
        for batch in self._log.read(self._day, lanes or list(self._readers), self._positions):
            lane, values, self._positions[batch.lane] = batch
            if lane.topic is not Topic.CONTROL:
                values = [value for value in values if b'"completed"' in value]
            for reading in filter(None, map(self._readers[lane].read, values)):
                if isinstance(event := reading.event, Completed):
                    self._completed[lane].add(event.cutoff)
                elif isinstance(event, Cutoff):
                    self.cutoffs.append(event)
                    self._last |= dict.fromkeys(DECIDERS[event.kind], event.name)

    @property
    def awaited(self) -> list[Lane]:
        """The lanes whose processor has not finished. Each completes its cutoffs in order."""
        return [
            lane
            for lane, completed in self._completed.items()
            if (last := self._last.get(lane.topic.owner)) and last not in completed
        ]
