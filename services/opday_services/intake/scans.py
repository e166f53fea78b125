"""Publishes telemetry, which is too large for a book."""

from array import array
from collections import defaultdict
from collections.abc import Iterable, Iterator
from datetime import date, timedelta
from itertools import islice
from zlib import crc32

import msgspec
from msgspec.structs import astuple, replace

from opday_events import Topic, UnreadableEventError, decode, encode
from opday_events.market_time import clock_time, seconds_in, time_of_day
from opday_events.records import Record, lane_of, lanes
from opday_events.telemetry import LAST_REVISION, Scan
from opday_services.errors import OpdayError
from opday_services.log.protocol import Log

_WRITTEN_AT_ONCE = 50_000
_CONTENT = Scan.__struct_fields__.index("resources")
_PACKER = msgspec.msgpack.Encoder()


class ScanPublisher:
    """Leaves out a scan that the log already has, and gives a changed one the next revision."""

    def __init__(self, log: Log, day: date) -> None:
        self._log, self._day = log, day
        self._midnight, self._prefix = clock_time(day), f"{day:%Y%m%d}"
        self._known: dict[str, tuple[array[int], array[int]]] = {}
        for scan in _recorded(log, day):
            checksums, versions = self._of(scan.qse)
            if scan.revision >= versions[scan.second]:
                checksums[scan.second] = _checksum(scan)
                versions[scan.second] = scan.revision + 1

    def publish(self, scans: Iterable[Scan]) -> int:
        """Write the scans that are new or changed, a part at a time, and count them."""
        records, count = self.records(scans), 0
        while part := list(islice(records, _WRITTEN_AT_ONCE)):
            self._log.append(part)
            count += len(part)
        return count

    def records(self, scans: Iterable[Scan]) -> Iterator[Record]:
        """Those that `publish` would write."""
        return filter(None, map(self._if_new, scans))

    def _if_new(self, scan: Scan) -> Record | None:
        qse, second, checksum = scan.qse, scan.second, _checksum(scan)
        checksums, versions = self._of(qse)
        revision = versions[second]
        if revision and checksums[second] == checksum:
            return None
        if revision > LAST_REVISION:
            raise OpdayError(
                f"the scan of {qse} at {time_of_day(self._day, second)} on {self._day} "
                f"cannot be corrected more than {LAST_REVISION} times"
            )
        checksums[second], versions[second] = checksum, revision + 1
        stamped = replace(
            scan,
            version=scan.current_version,
            id=f"{self._prefix}/{qse}/{second}/{revision}",
            at=self._midnight + timedelta(0, second),
            revision=revision,
        )
        lane = lane_of(Topic.TELEMETRY, qse, self._log.partitions)
        return Record(self._day, lane, qse, encode(stamped))

    def _of(self, qse: str) -> "tuple[array[int], array[int]]":
        """By second, the latest scan's checksum, and how many versions there have been."""
        if qse not in self._known:
            seconds = seconds_in(self._day)
            self._known[qse] = array("I", bytes(4 * seconds)), array("B", bytes(seconds))
        return self._known[qse]


def count_undoing(log: Log, day: date, scans: Iterable[Scan]) -> int:
    """How many of some scans are as the log had them before they were corrected."""
    revised = {(scan.qse, scan.second) for scan in _recorded(log, day, b'"revision"')}
    if not revised:
        return 0
    versions: dict[tuple[str, int], dict[int, int]] = defaultdict(dict)
    for scan in (each for each in _recorded(log, day) if (each.qse, each.second) in revised):
        versions[scan.qse, scan.second].setdefault(scan.revision, _checksum(scan))
    return sum(
        _checksum(scan) in known.values() and _checksum(scan) != known[max(known)]
        for scan in scans
        if (known := versions.get((scan.qse, scan.second)))
    )


def _recorded(log: Log, day: date, marked: bytes = b"") -> Iterator[Scan]:
    seconds = range(seconds_in(day))
    for batch in log.read(day, lanes([Topic.TELEMETRY], log.partitions)):
        for value in (each for each in batch.values if marked in each):
            try:
                scan = decode(value)
            except UnreadableEventError:
                continue  # the performance processor rejects it
            if isinstance(scan, Scan) and scan.second in seconds:
                yield scan


def _checksum(scan: Scan) -> int:
    return crc32(_PACKER.encode(astuple(scan)[_CONTENT:]))
