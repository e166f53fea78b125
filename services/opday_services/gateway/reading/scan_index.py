"""Finds one QSE's scans by their count, in a lane that it shares with others."""

import threading
from collections import OrderedDict
from collections.abc import Iterator
from contextlib import suppress
from datetime import date
from itertools import islice
from typing import NamedTuple

import msgspec

from opday_events import Topic, decode
from opday_events.records import lane_of
from opday_events.telemetry import Scan
from opday_services.log.protocol import Log

_REMEMBERED = 4096


class _Place(NamedTuple):
    """Where a batch starts, and how many records lie between that and a scan."""

    start: int = 0
    skip: int = 0


class _Owned(msgspec.Struct):
    qse: str


_OWNER = msgspec.json.Decoder(_Owned)


class ScanIndex:
    """A place in the log would tell how much the others had sent, so none leaves this class.

    It remembers where recent pages ended. Any other count is found by reading from the day's start.
    """

    def __init__(self, log: Log) -> None:
        self._log, self._lock = log, threading.Lock()
        self._places: OrderedDict[tuple[date, str, int], _Place] = OrderedDict()

    def page(self, day: date, qse: str, passed: int, limit: int) -> tuple[list[Scan], bool]:
        """Some of the scans that follow the first `passed`, and whether there are more."""
        with self._lock:
            known = self._places.get((day, qse, passed))
        scans = islice(self._scans(day, qse, known or _Place()), 0 if known else passed, None)
        found = list(islice(scans, limit + 1))
        if has_more := len(found) > limit:
            with self._lock:
                self._places[day, qse, passed + limit] = found[limit][0]
                if len(self._places) > _REMEMBERED:
                    self._places.popitem(last=False)
        return [scan for _, scan in found[:limit]], has_more

    def _scans(self, day: date, qse: str, first: _Place) -> Iterator[tuple[_Place, Scan]]:
        lane, (start, skip) = lane_of(Topic.TELEMETRY, qse, self._log.partitions), first
        for batch in self._log.read(day, [lane], {lane: start}):
            for between, value in enumerate(batch.values[skip:], skip):
                if scan := _scan_of(qse, value):
                    yield _Place(start, between), scan
            start, skip = batch.position, max(0, skip - len(batch.values))


def _scan_of(qse: str, value: bytes) -> Scan | None:
    """Most of a lane is other QSEs', whose readings need not be decoded."""
    with suppress(ValueError, msgspec.DecodeError, RecursionError):
        if _OWNER.decode(value).qse == qse and isinstance(scan := decode(value), Scan):
            return scan
    return None
