"""Reads telemetry, whose millions of ids would not fit in memory."""

from array import array
from collections import defaultdict
from collections.abc import Iterable, Iterator
from datetime import date
from functools import partial
from typing import NamedTuple

import msgspec
import numpy as np
from numpy.typing import NDArray

from opday_events import Topic, UnreadableEventError
from opday_events.json_text import broken_limit, compact
from opday_events.market_time import seconds_in
from opday_events.telemetry import LAST_REVISION, Scan
from opday_projections.engine.columns import REVISION_BITS, Cells, Columns
from opday_projections.engine.fold.legacy import NO_LEGACY, Legacy, is_usual
from opday_projections.engine.fold.reading import LaneReader, Reading, id_reused
from opday_projections.engine.fold.sifting import (
    OPENING,
    Sheet,
    Sifted,
    checksum,
    decode_scan,
    picked,
    sift,
)
from opday_projections.engine.processor import rejection


class Run(NamedTuple):
    """Some scans of one QSE and their bytes, in the order in which they came."""

    qse: str
    values: list[bytes]
    scans: list[Scan] | Columns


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
        if not isinstance(values, Sifted):
            values = list(values)
            values = Sifted(values, sift(values, self._day))
        start = 0
        for length, sheets, is_as_released in values.stretches:
            part = values[start : (start := start + length)]
            is_read_alike = is_as_released or not self._others.is_within(legacy)
            if sheets and is_read_alike and self._note_if_new(sheets):
                for places, _, columns in sheets:
                    yield Run(columns.qse, picked(part, places), columns)
            else:
                yield from self._read_each(part, legacy)

    def _note_if_new(self, sheets: list[Sheet]) -> bool:
        """Remember all their scans, or none if any has come before."""
        noted: list[tuple[NDArray[np.uint32], Cells]] = []
        for _, checksums, (qse, stamps, _) in sheets:
            known = np.frombuffer(self._checksums[stamps[0] % (1 << REVISION_BITS)][qse], np.uint32)
            if known[seconds := stamps >> REVISION_BITS].any():
                for known, seconds in noted:
                    known[seconds] = 0
                return False
            known[seconds] = checksums
            noted.append((known, seconds))
        return True

    def _read_each(self, values: list[bytes], legacy: Legacy) -> Iterator[Reading | Run]:
        runs: defaultdict[str, tuple[list[bytes], list[Scan]]] = defaultdict(lambda: ([], []))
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
                checksums, own = self._checksums[scan.revision][scan.qse], checksum(scan, value)
                if not (known := checksums[scan.second]):
                    checksums[scan.second] = own
                    own_values, own_scans = runs[scan.qse]
                    own_values.append(value)
                    own_scans.append(scan)
                    continue
                reading = None if known == own else self._conflict(scan, value)
            if reading:
                yield from (Run(qse, *run) for qse, run in runs.items())
                runs.clear()
                yield reading
        yield from (Run(qse, *run) for qse, run in runs.items())

    def _sound(self, value: bytes) -> Scan | None:
        """A short cut to what `_parsed` would find, where the bytes are a sound scan."""
        if broken_limit(value):
            return None
        try:
            scan = decode_scan(value)
            if (
                scan.version == Scan.current_version
                and scan.id
                and scan.day == self._day
                and 0 <= scan.second < self._seconds
                and value.startswith(OPENING)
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
