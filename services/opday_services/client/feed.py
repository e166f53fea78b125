"""What the two kinds of subscription share. Only `fill` waits, and only `take` moves on."""

from collections import OrderedDict, deque
from collections.abc import Iterable

from opday_events import Event, Topic, UnreadableEventError
from opday_events.cutoffs import Completed, Cutoff
from opday_services.client.position import resumed
from opday_services.client.repeats import Window
from opday_services.client.source import Run, Source
from opday_services.errors import OpdayError

_WAIT_SECONDS = 0.5
_WINDOWS_A_LANE = 3
"""A file has a stream for each day of a lane. A window that is let go can be made again."""
_Entry = tuple[int, Event | UnreadableEventError | None]


class Feed:
    """Merges a log's streams. They take turns from marker to marker, so none runs far ahead."""

    def __init__(
        self, address: str, topics: Iterable[Topic | str], after: str | None, window: int
    ) -> None:
        if window < 1:
            raise OpdayError("a subscription's window is at least one record")
        self._size, self._source = window, _open_source(address, _named(topics))
        try:
            self.position = resumed(after, self._source.identities)
            for stream, offset in self.position.offsets.items():  # or it would wait in silence
                deque(self._source.between(stream, max(0, offset - 1), offset), maxlen=0)
        except OpdayError:
            self.close()
            raise
        self._windows: OrderedDict[str, Window] = OrderedDict()
        self._waiting: OrderedDict[str, deque[_Entry]] = OrderedDict()

    def take(self) -> Event | None:
        """The next event, or nothing if it is time to fill."""
        while self._waiting:
            stream, entries = next(iter(self._waiting.items()))
            if not entries:
                del self._waiting[stream]
                return None
            offset, event = entries[0]
            if isinstance(event, UnreadableEventError):
                raise event
            entries.popleft()
            self.position.offsets[stream] = offset
            if isinstance(event, Cutoff | Completed):
                self._waiting.move_to_end(stream)
                event = event if self._is_last_copy(event) else None
            if event is not None:
                return event
        return None

    def fill(self, *, wait: bool) -> bool:
        """Read on in the streams that have run out. With `wait`, there is always more to come."""
        for run in self._source.read(self.position.offsets, self._waiting):
            window = self._window(run)
            entries = ((offset, window.read(offset, value)) for offset, value in run.records)
            self._waiting[run.stream] = deque(entries)
        if wait and not self._waiting:
            self._source.wait(self.position.offsets, _WAIT_SECONDS)
        return wait or bool(self._waiting)

    def close(self) -> None:
        """Let go of the log."""
        self._source.close()

    def _window(self, run: Run) -> Window:
        window = self._windows.pop(run.stream, None)
        if window is None:
            window, stop = Window(run.topic, self._size), self.position.offsets.get(run.stream, 0)
            for offset, value in self._source.between(run.stream, max(0, stop - self._size), stop):
                window.recall(offset, value)
        self._windows[run.stream] = window
        if len(self._windows) > _WINDOWS_A_LANE * len(self._source.lanes):
            self._windows.popitem(last=False)
        return window

    def _is_last_copy(self, marker: Event) -> bool:
        copies = self.position.markers.pop(marker.id, 0) + 1
        destinations = marker.destinations
        if copies < sum(lane.topic in destinations for lane in self._source.lanes):
            self.position.markers[marker.id] = copies
        return marker.id not in self.position.markers


def _named(topics: Iterable[Topic | str]) -> list[Topic]:
    names = {topics} if isinstance(topics, str) else set(topics)
    if not names or not names <= set(Topic):
        unknown = ", ".join(sorted(names - set(Topic))) or "none"
        raise OpdayError(f"subscribe to some of {', '.join(Topic)}; not to {unknown}")
    return [topic for topic in Topic if topic in names]


def _open_source(address: str, topics: list[Topic]) -> Source:
    """Kafka or a file. Only the first pays for importing Kafka's clients."""
    if address.startswith("kafka:"):
        from opday_services.client.kafka_source import KafkaSource

        return KafkaSource(address, topics)
    from opday_services.client.file_source import FileSource

    return FileSource(address, topics)
