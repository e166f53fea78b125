"""Some topics on Kafka. It needs leave to read those, and no others, and joins no group."""

from collections.abc import Collection, Iterator, Mapping

from opday_events import Topic
from opday_events.records import Lane
from opday_services.client.source import Run
from opday_services.errors import LogError
from opday_services.log.kafka.fetching import Fetcher
from opday_services.log.kafka.settings import parse_address
from opday_services.log.kafka.topics import administering
from opday_services.log.kafka.unpacking import Unpacked


class KafkaSource:
    """A stream is a partition."""

    def __init__(self, address: str, topics: list[Topic]) -> None:
        settings = parse_address(address)
        self._fetcher = Fetcher(settings)
        try:
            with administering(settings) as admin:
                found = {each["name"]: each for each in admin.describe_topics()}
            if absent := [name for topic in topics if (name := settings.name(topic)) not in found]:
                raise LogError(f"there is no topic {absent[0]}, or this user may not read it")
            self._fetcher.find_leaders()
        except BaseException:
            self._fetcher.close()
            raise
        described = {topic: found[settings.name(topic)] for topic in topics}
        self.identities = {topic.value: str(each["topic_id"]) for topic, each in described.items()}
        self.lanes = [Lane(t, n) for t in topics for n in range(len(described[t]["partitions"]))]
        self._topics = {f"{topic}/{number}": topic for topic, number in self.lanes}
        self._places = {f"{t}/{number}": (settings.name(t), number) for t, number in self.lanes}

    def read(self, offsets: Mapping[str, int], skip: Collection[str]) -> list[Run]:
        """One fetch of each partition."""
        wanted = {name: offsets.get(name, 0) for name in self._places if name not in skip}
        found = self._fetcher.fetch({self._places[name]: start for name, start in wanted.items()})
        runs = []
        for name, start in wanted.items():
            fetched = found[self._places[name]]
            unpacked = fetched.unpack()
            records, stop = _records(unpacked), unpacked.position
            # A transaction's markers use up offsets, and a busy reply may leave a partition out.
            if fetched.end > start and (not records or records[-1][0] < stop):
                records.append((stop, b""))
            if records:
                runs.append(Run(name, self._topics[name], records))
        return runs

    def between(self, stream: str, start: int, stop: int) -> Iterator[tuple[int, bytes]]:
        """A partition's records from one offset up to another."""
        if (place := self._places.get(stream)) is None:
            raise LogError(f"this position is of another log: this one has no {stream}")
        while start < stop:
            unpacked = self._fetcher.fetch_seen(place, start, stop).unpack(stop)
            yield from _records(unpacked)
            start = unpacked.position

    def wait(self, offsets: Mapping[str, int], seconds: float) -> None:
        """Have the broker hold a request until a record comes."""
        starts = {place: offsets.get(name, 0) for name, place in self._places.items()}
        self._fetcher.wait(starts, seconds)

    def close(self) -> None:
        """Disconnect."""
        self._fetcher.close()


def _records(unpacked: Unpacked) -> list[tuple[int, bytes]]:
    pairs = zip(unpacked.offsets, unpacked.values, strict=True)
    return [(offset + 1, value) for offset, value in pairs]
