"""What intake knows of one day: its facts, its cutoffs, and what was rejected."""

from array import array
from collections import defaultdict
from collections.abc import Iterable
from contextlib import suppress
from datetime import date
from zlib import crc32

import msgspec

from opday_events import Fact, Topic, UnreadableEventError, decode
from opday_events.audit import ID_REUSED, Rejection
from opday_events.cutoffs import Cutoff
from opday_events.market_time import seconds_in
from opday_events.records import Batch, Lane, lane_of, lanes
from opday_events.stamping import content
from opday_events.telemetry import Scan
from opday_events.topics import AUDIT_TOPICS, FACT_TOPICS
from opday_projections.engine.bounds import Excess
from opday_projections.engine.fold.reading import is_cutoff
from opday_projections.engine.fold.view import DayView
from opday_projections.engine.quotas import Tally, past_quota
from opday_services.gateway.days import Tail
from opday_services.log.legacy import legacy_of
from opday_services.log.protocol import Log

_TOPICS = [each for each in (*FACT_TOPICS, *AUDIT_TOPICS) if each is not Topic.TELEMETRY]


class _Named(msgspec.Struct):
    id: str


_read_id = msgspec.json.Decoder(_Named).decode


class IntakeDay:
    """All of it is read from the log, so a restarted gateway, or a second one, knows the same."""

    def __init__(self, log: Log, day: date) -> None:
        self.view, self.partitions = DayView(day, legacy=legacy_of(log, day)), log.partitions
        self._day, self._tail, self._lanes = day, Tail(log, day), lanes(_TOPICS, log.partitions)
        self._cutoffs: dict[Lane, list[str]] = defaultdict(list)
        self._passed: dict[str, int] = {}
        """For each fact, how many cutoffs came before it in its lane."""
        self._scans: dict[tuple[str, int], array[int]] = {}
        """By QSE and revision, each second's checksum."""
        self._scanned: dict[str, set[str]] = defaultdict(set)
        """By QSE, the resources that its scans have named."""
        self._tally = Tally()
        self._rejections: dict[str, Rejection] = {}
        self._noted = 0

    def catch_up(self, scans_of: set[str] | None = None) -> None:
        """Read what is new, and of telemetry only the partitions that hold some QSEs'."""
        telemetry = {lane_of(Topic.TELEMETRY, qse, self.partitions) for qse in scans_of or ()}
        self._read([*self._lanes, *sorted(telemetry)])

    def read_back(self, written: Iterable[Lane]) -> None:
        """Read only some lanes, and the cutoffs, which is quicker."""
        self._read([Lane(Topic.CONTROL, 0), *sorted(set(written))])

    def admit(self, fact: Fact) -> Excess | None:
        """Count a fact that is about to be written, unless it passes a quota or a bound."""
        if not isinstance(fact, Scan):
            return self._tally.admit_ahead(fact)
        named, most = self._scanned[fact.qse], fact.quota.resources
        if len(named) + len(set(fact.resources) - named) > most:
            return past_quota(fact, f"{most:,} different resources")
        named.update(fact.resources)
        return None

    def rejection_of(self, fact: Fact) -> Rejection | None:
        """What a processor has said in taking a fact out of force."""
        return self._rejections.get(fact.id)

    def recorded(self, fact: Fact) -> bool | None:
        """Whether the log's fact with this id says the same, or nothing if it has none."""
        if isinstance(fact, Scan):
            known = self.scan_checksum(fact.qse, fact.second, fact.revision)
            return known == _checksum(fact) if known else None
        found = self.view.book.find(fact.id)
        return (
            None if found is None else isinstance(found, Fact) and content(found) == content(fact)
        )

    def scan_checksum(self, qse: str, second: int, revision: int) -> int:
        """It is 0 for a scan that has not come."""
        checksums = self._scans.get((qse, revision), ())
        return checksums[second] if 0 <= second < len(checksums) else 0

    def cutoffs_after(self, fact: Fact) -> list[str]:
        """The names of the cutoffs that have taken a fact into account."""
        names = self._cutoffs[lane_of(fact.topic, fact.key, self.partitions)]
        return names[self._passed.get(fact.id, len(names)) :]

    def _read(self, wanted: list[Lane]) -> None:
        for batch in self._tail.read(wanted):
            if batch.lane.topic is Topic.TELEMETRY:
                self._note_scans(batch)
                continue
            self.view.feed(batch)
            if batch.lane.topic in FACT_TOPICS:
                self._note_order(batch)
        self._tally.catch_up(self.view.book)
        for event in self.view.book.since(self._noted):
            self._noted += 1
            if isinstance(event, Rejection) and event.rule != ID_REUSED:
                self._rejections.setdefault(event.event, event)

    def _note_order(self, batch: Batch) -> None:
        names = self._cutoffs[batch.lane]
        for value in batch.values:
            with suppress(ValueError, msgspec.DecodeError, RecursionError):
                if not is_cutoff(value):
                    self._passed.setdefault(_read_id(value).id, len(names))
                elif isinstance(cutoff := decode(value), Cutoff) and cutoff.name not in names:
                    names.append(cutoff.name)

    def _note_scans(self, batch: Batch) -> None:
        seconds = seconds_in(self._day)
        for value in batch.values:
            with suppress(UnreadableEventError):
                scan = decode(value)
                if isinstance(scan, Scan) and 0 <= scan.second < seconds:
                    if (subject := (scan.qse, scan.revision)) not in self._scans:
                        self._scans[subject] = array("I", bytes(4 * seconds))
                    self._scanned[scan.qse].update(scan.resources)
                    known = self._scans[subject]
                    known[scan.second] = known[scan.second] or _checksum(scan)


def _checksum(scan: Scan) -> int:
    return crc32(content(scan)) or 1
