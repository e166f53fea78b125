"""Holds back what a lane has beyond a cutoff, as Flink aligns its checkpoint barriers."""

from collections import deque
from collections.abc import Iterable, Iterator
from datetime import date

from opday_events import Event, Topic
from opday_events.cutoffs import DECIDERS, Completed, Cutoff
from opday_events.records import Lane
from opday_events.topics import FACT_TOPICS, Stage
from opday_projections.engine.fold.legacy import Legacy
from opday_projections.engine.fold.reading import LaneReader, Reading
from opday_projections.engine.fold.scans import Run, ScanReader
from opday_projections.engine.fold.state import AlignmentState, Held, LaneState

CONTROL = Lane(Topic.CONTROL, 0)
_FACT_TOPICS = frozenset(FACT_TOPICS)
_Read = Reading | Run


class Alignment:
    """Releases one processor's inputs so that at each cutoff it has exactly the events before it.

    A fact lane is awaited up to the cutoff itself. Another processor's lane is awaited up to its
    completion of the last cutoff, so far, at which that processor decides.
    """

    def __init__(self, day: date, stage: Stage, lanes: Iterable[Lane], legacy: Legacy) -> None:
        self._stage, self._legacy = stage, legacy
        self._readers = {
            lane: ScanReader(day) if lane.topic is Topic.TELEMETRY else LaneReader(day, lane.topic)
            for lane in lanes
        }
        self._waiting: dict[Lane, deque[_Read]] = {lane: deque() for lane in self._readers}
        self._marks: dict[Lane, set[str]] = {lane: set() for lane in self._readers}
        self._released: dict[Lane, set[str]] = {lane: set() for lane in self._readers}
        self._agenda: deque[Cutoff] = deque()
        self._last_decided: dict[Stage, str] = {}
        self._decided: set[str] = set()

    def offer(self, lane: Lane, values: Iterable[bytes]) -> None:
        """Take a lane's next bytes."""
        readings = list(self._readers[lane].read_all(values, self._legacy))
        self._waiting[lane] += readings
        for event in [event for reading in readings if (event := _marking(reading))]:
            self._marks[lane].add(_name(event))
            if lane == CONTROL and isinstance(event, Cutoff):
                self._agenda.append(event)

    def early(self, lane: Lane) -> list[_Read]:
        """A fact lane's events up to the next cutoff that matters, which need not wait for it."""
        waiting, taken = self._waiting[lane], []
        while waiting and lane.topic in _FACT_TOPICS:
            if event := _marking(waiting[0]):
                if self._is_barrier(event):
                    break
                self._released[lane].add(_name(event))
            taken.append(waiting.popleft())
        return taken

    def waiting(self, lane: Lane) -> Iterator[Event]:
        """The events that a lane has offered, and that have not been released."""
        held = (each.event for each in self._waiting[lane] if isinstance(each, Reading))
        return (event for event in held if event is not None)

    def due(self) -> Cutoff | None:
        """The next cutoff at which this processor decides, once all that it awaits has come."""
        while self._agenda:
            cutoff = self._agenda[0]
            deciders = DECIDERS[cutoff.kind]
            self._last_decided |= dict.fromkeys(deciders, cutoff.name)
            if self._stage in deciders:
                awaited = self._awaited(cutoff)
                return cutoff if all(mark in self._marks[lane] for lane, mark in awaited) else None
            self._agenda.popleft()
        return None

    def release(self, cutoff: Cutoff) -> Iterator[tuple[Lane, list[_Read]]]:
        """Everything that is still held back before the cutoff that is due."""
        for lane, mark in self._awaited(cutoff):
            waiting, released, taken = self._waiting[lane], self._released[lane], []
            while mark not in released:
                taken.append(waiting.popleft())
                if event := _marking(taken[-1]):
                    released.add(_name(event))
            yield lane, taken
        self._decided.add(self._agenda.popleft().name)

    @property
    def is_idle(self) -> bool:
        """Whether no cutoff is waiting for its inputs."""
        return not self._agenda

    def has_decided(self, cutoff: str) -> bool:
        """Whether a cutoff has been released."""
        return cutoff in self._decided

    def state(self) -> AlignmentState:
        """All that it remembers. Telemetry's reader has no such form."""
        lanes = []
        for lane, reader in self._readers.items():
            assert isinstance(reader, LaneReader)
            held = [Held.of(each) for each in self._waiting[lane] if isinstance(each, Reading)]
            lanes.append(LaneState(lane, reader, held, self._marks[lane], self._released[lane]))
        return AlignmentState(lanes, list(self._agenda), self._last_decided, self._decided)

    def resume(self, state: AlignmentState) -> None:
        """Go on from a state."""
        for lane, reader, held, marks, released in state.lanes:
            self._readers[lane], self._marks[lane], self._released[lane] = reader, marks, released
            self._waiting[lane] = deque(each.reading(reader) for each in held)
        self._agenda = deque(state.agenda)
        self._last_decided, self._decided = state.last_decided, state.decided

    def _awaited(self, cutoff: Cutoff) -> Iterator[tuple[Lane, str]]:
        name = cutoff.name
        for lane in self._readers:
            if lane.topic in _FACT_TOPICS:
                yield lane, name
            elif lane.topic.owner in self._last_decided:
                yield lane, self._last_decided[lane.topic.owner]

    def _is_barrier(self, event: Cutoff | Completed) -> bool:
        return (
            isinstance(event, Cutoff)
            and self._stage in DECIDERS[event.kind]
            and event.name not in self._decided
        )


def _marking(reading: _Read) -> Cutoff | Completed | None:
    """The event, if it is one that marks a cutoff's place in its lane."""
    event = None if isinstance(reading, Run) else reading.event
    return event if type(event) is Cutoff or type(event) is Completed else None


def _name(event: Cutoff | Completed) -> str:
    return event.name if isinstance(event, Cutoff) else event.cutoff
