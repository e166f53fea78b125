"""Keeps a scan that is merely sent again from calling for another settlement run."""

from collections import Counter
from datetime import date
from itertools import islice

from opday_events.cutoffs import Cutoff, Kind
from opday_events.records import Batch, Lane
from opday_projections.engine.fold.reading import LaneReader, is_cutoff
from opday_projections.engine.fold.scans import ScanReader
from opday_services.log.protocol import Log


class RepeatedScans:
    """Telling a repeat means decoding its whole lane, so that waits for a scan behind a run."""

    def __init__(self, log: Log, day: date) -> None:
        self._log, self._day = log, day
        self._counts: Counter[Lane] = Counter()
        self._settled: set[Lane] = set()
        self._readers: dict[Lane, ScanReader] = {}

    def dropped_from(self, batch: Batch) -> Batch:
        """A lane's next telemetry, less the repeats that come after its first settlement run."""
        lane, kept = batch.lane, []
        for place, value in enumerate(batch.values, self._counts[lane]):
            if is_cutoff(value):
                self._note(lane, value)
            elif lane in self._settled and not list(self._reader(lane, place).read_all([value])):
                continue
            kept.append(value)
        self._counts[lane] += len(batch.values)
        return batch._replace(values=kept)

    def _note(self, lane: Lane, value: bytes) -> None:
        reading = LaneReader(self._day, lane.topic).read(value)
        if reading and isinstance(reading.event, Cutoff) and reading.event.kind is Kind.SETTLEMENT:
            self._settled.add(lane)

    def _reader(self, lane: Lane, place: int) -> ScanReader:
        if lane not in self._readers:
            reader = self._readers[lane] = ScanReader(self._day)
            values = (
                value for batch in self._log.read(self._day, [lane]) for value in batch.values
            )
            earlier = islice(values, place)
            while part := list(islice(earlier, 4096)):
                list(reader.read_all(part))
        return self._readers[lane]
