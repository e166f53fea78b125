"""Some topics of a SQLite log or an archive, for development."""

import time
from collections.abc import Collection, Iterator, Mapping
from contextlib import ExitStack
from datetime import date
from itertools import islice

from opday_events import Topic
from opday_events.records import Lane, lanes
from opday_services.client.source import Run
from opday_services.errors import LogError
from opday_services.log.address import open_log

_POLL_SECONDS = 0.1
_RECORDS_A_READ = 4096


class FileSource:
    """A stream is one day of a partition, and its offsets count its records."""

    def __init__(self, address: str, topics: list[Topic]) -> None:
        self._open = ExitStack()
        self._log = self._open.enter_context(open_log(address))
        self.lanes = lanes(topics, self._log.partitions)
        self.identities = dict.fromkeys(map(str, topics), "")

    def read(self, offsets: Mapping[str, int], skip: Collection[str]) -> list[Run]:
        """Some of the earliest day that has more."""
        for day in self._log.days():
            streams = {f"{day}/{lane.topic}/{lane.partition}": lane for lane in self.lanes}
            runs = [
                Run(name, lane.topic, records)
                for name, lane in streams.items()
                if name not in skip
                and (records := self._some(name, offsets.get(name, 0), _RECORDS_A_READ))
            ]
            if runs or any(name in skip for name in streams):
                return runs
        return []

    def between(self, stream: str, start: int, stop: int) -> Iterator[tuple[int, bytes]]:
        """A stream's records from one offset up to another."""
        while start < stop:
            records = self._some(stream, start, min(stop - start, _RECORDS_A_READ))
            if not records:
                raise LogError(f"this position is beyond the end of {stream}")
            yield from records
            start += len(records)

    def wait(self, offsets: Mapping[str, int], seconds: float) -> None:
        """A file cannot say when it has grown."""
        time.sleep(min(seconds, _POLL_SECONDS))

    def close(self) -> None:
        """Close the file."""
        self._open.close()

    def _some(self, stream: str, start: int, count: int) -> list[tuple[int, bytes]]:
        try:
            named, topic, partition = stream.split("/")
            day, lane = date.fromisoformat(named), Lane(Topic(topic), int(partition))
        except ValueError:
            raise LogError(f"this position is of another log: a file has no {stream}") from None
        batches = self._log.read(day, [lane], {lane: start})
        values = (value for batch in batches for value in batch.values)
        return list(enumerate(islice(values, count), start + 1))
