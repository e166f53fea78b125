"""Reads telemetry, whose millions of ids would not fit in memory."""

from array import array
from collections import defaultdict
from collections.abc import Iterable, Iterator
from datetime import date
from functools import partial
from typing import NamedTuple
from zlib import crc32

import msgspec
from msgspec.structs import replace

from opday_events import Topic, UnreadableEventError, encode
from opday_events.json_text import broken_limit, compact
from opday_events.market_time import seconds_in
from opday_events.telemetry import LAST_REVISION, Scan
from opday_projections.engine.fold.legacy import NO_LEGACY, Legacy, is_usual
from opday_projections.engine.fold.reading import LaneReader, Reading, id_reused
from opday_projections.engine.processor import rejection

_decode = msgspec.json.Decoder(Scan).decode
_TAGGED = b'{"type":"scan"'


class Run(NamedTuple):
    """Some scans of one QSE and their bytes, in the order in which they came."""

    values: list[bytes]
    scans: list[Scan]


class ScanReader:
    """Tells a repeated scan by its QSE, second and revision, in four bytes a second."""

    def __init__(self, day: date) -> None:
        self._day, self._seconds = day, seconds_in(day)
        blank = partial(array, "I", bytes(4 * self._seconds))
        self._checksums: list[dict[str, array[int]]] = [
            defaultdict(blank) for _ in range(LAST_REVISION + 1)
        ]
        self._others = LaneReader(day, Topic.TELEMETRY)
        self._conflicts: set[bytes] = set()

    def read_all(
        self, values: Iterable[bytes], legacy: Legacy = NO_LEGACY
    ) -> Iterator[Reading | Run]:
        """The events that are not repeats. Scans that nothing else separates come as runs."""
        runs: defaultdict[str, Run] = defaultdict(lambda: Run([], []))
        is_old = self._others.is_within(legacy)
        for stored in values:
            value = compact(stored)
            if is_old and not is_usual(stored):
                value = legacy.compact(stored, Topic.TELEMETRY)
                scan = self._parsed(value, legacy)
            else:
                scan = self._sound(value) or self._parsed(value, legacy)
            if scan is None:
                reading = self._others.read(stored, legacy)
                is_old = self._others.is_within(legacy)
            else:
                content = encode(replace(scan, received=None)) if scan.received else value
                checksums, checksum = self._checksums[scan.revision][scan.qse], crc32(content) or 1
                if not (known := checksums[scan.second]):
                    checksums[scan.second] = checksum
                    own_values, own_scans = runs[scan.qse]
                    own_values.append(value)
                    own_scans.append(scan)
                    continue
                reading = None if known == checksum else self._conflict(scan, value)
            if reading:
                yield from runs.values()
                runs.clear()
                yield reading
        yield from runs.values()

    def _sound(self, value: bytes) -> Scan | None:
        """A short cut to what `_parsed` would find, where the bytes are a sound scan."""
        if broken_limit(value):
            return None
        try:
            scan = _decode(value)
            if (
                scan.version == Scan.current_version
                and scan.id
                and scan.day == self._day
                and 0 <= scan.second < self._seconds
                and value.startswith(_TAGGED)
            ):
                return scan
        except (ValueError, msgspec.DecodeError, RecursionError):
            pass
        return None

    def _parsed(self, value: bytes, legacy: Legacy) -> Scan | None:
        try:
            event = self._others.parse(value, legacy)
        except UnreadableEventError:
            return None
        return event if isinstance(event, Scan) else None

    def _conflict(self, scan: Scan, value: bytes) -> Reading | None:
        """Other values under a revision that has been used. The first ones count."""
        if value in self._conflicts:
            return None
        self._conflicts.add(value)
        refused = rejection(Topic.TELEMETRY.owner, scan, id_reused(scan))
        return Reading(scan.qse, value, None, refused)
