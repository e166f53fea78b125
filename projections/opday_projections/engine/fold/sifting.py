"""Decodes telemetry in bulk, wherever it is nothing but sound scans.

This needs to know nothing of what came before, so any process can do it. It judges no record:
a stretch that it has any doubt of is left to be read one record at a time.
"""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from datetime import date
from itertools import groupby, repeat
from typing import Annotated, NamedTuple, TypeVar
from zlib import crc32

import msgspec
import numpy as np
from msgspec import Meta
from msgspec.structs import replace
from numpy.typing import NDArray

from opday_events import encode
from opday_events.json_text import MOST_DIGITS, broken_limit, compact
from opday_events.market_time import seconds_in
from opday_events.telemetry import MOST_RESOURCES, Scan
from opday_projections.engine.columns import Columns, columns_of, fields_of
from opday_projections.engine.fold.legacy import spells_nothing_new

T = TypeVar("T")
OPENING = b'{"type":"scan",'
FEWEST = 24
"""Of a QSE's scans in a stretch, on average, for NumPy to be worth calling."""
_DECODED_AT_ONCE = 64
_LONG_TURN = 128
"""When a QSE has sent so many and another begins, they are packed while still in the cache."""
_Held = tuple[list[int], list[Scan]]
"""Some of one QSE's scans, and their places."""
_PrintableName = Annotated[str, Meta(min_length=1, max_length=128)]


class _PrintableScan(Scan, tag="scan", frozen=True, kw_only=True):
    """A scan whose bytes cannot spell a control character, so its names need no pattern."""

    qse: _PrintableName
    resources: Annotated[tuple[_PrintableName, ...], Meta(max_length=MOST_RESOURCES)] = ()


decode_scan = msgspec.json.Decoder(Scan).decode
_decode_printable = msgspec.json.Decoder(_PrintableScan).decode


class Sheet(NamedTuple):
    """One QSE's scans in a stretch, all of one revision and no two of one second."""

    places: Sequence[int]
    checksums: NDArray[np.uint32]
    columns: Columns


class Stretch(NamedTuple):
    """So many records, and their sheets if they have any."""

    length: int
    sheets: list[Sheet]
    is_usual: bool = False
    """Whether release 0.1.0 would have read the same in them."""


class Sifted(list[bytes]):
    """Records that bring along what `sift` made of them."""

    def __init__(self, values: Iterable[bytes], stretches: list[Stretch]) -> None:
        super().__init__(values)
        self.stretches = stretches


def sift(values: list[bytes], day: date) -> list[Stretch]:
    """A lane's next records as stretches, parted where one does not open as a scan does."""
    stretches, start = [], 0
    for are_scans, length in _parts(values):
        part = values[start : (start := start + length)]
        found = _stretch(part, day) if are_scans and len(part) >= FEWEST else None
        stretches.append(found or Stretch(len(part), []))
    return stretches


def checksum(scan: Scan, value: bytes) -> int:
    """Of what two copies of a scan must agree on. It is never zero."""
    return crc32(encode(replace(scan, received=None)) if scan.received else value) or 1


def _parts(values: list[bytes]) -> list[tuple[bool, int]]:
    """Whether each run of records opens as scans do, and its length."""
    if values and min(values).startswith(OPENING) and max(values).startswith(OPENING):
        return [(True, len(values))]
    opens = map(bytes.startswith, values, repeat(OPENING))
    return [(are_scans, len(list(same))) for are_scans, same in groupby(opens)]


def _stretch(values: list[bytes], day: date) -> Stretch | None:
    sheets, is_usual = [], True
    held: defaultdict[str, _Held] = defaultdict(lambda: ([], []))
    try:
        for first in range(0, len(values), _DECODED_AT_ONCE):
            piece = values[first : first + _DECODED_AT_ONCE]
            text = b"".join(piece)
            is_usual &= spells_nothing_new(text)
            latest = _hold(held, _decoded(piece, text), first)
            if len(held) * FEWEST > len(values):
                return None
            for qse in [
                each for each, own in held.items() if each != latest and len(own[0]) >= _LONG_TURN
            ]:
                sheets.append(_sheet(*held.pop(qse), values, day))
        sheets += [_sheet(*own, values, day) for own in held.values()]
    except (ValueError, msgspec.DecodeError, RecursionError):
        return None
    return Stretch(len(values), sheets, is_usual)


def _hold(held: defaultdict[str, _Held], scans: list[Scan], first: int) -> str:
    """Deal some scans out to their QSEs, and name the last."""
    qses = [scan.qse for scan in scans]
    if qses.count(qses[0]) == len(qses):
        places, own = held[qses[0]]
        places += range(first, first + len(scans))
        own += scans
    else:
        for place, scan in enumerate(scans, first):
            places, own = held[scan.qse]
            places.append(place)
            own.append(scan)
    return qses[-1]


def _decoded(values: list[bytes], text: bytes) -> list[Scan]:
    if (b" " in text or b"\n" in text) and list(map(compact, values)) != values:
        raise ValueError("one has white space")
    if any(map(broken_limit, [value for value in values if len(value) > MOST_DIGITS])):
        raise ValueError("one passes a limit")
    is_printable = b"\\" not in text and b"\x7f" not in text
    return list(map(_decode_printable if is_printable else decode_scan, values))


def _sheet(places: list[int], scans: list[Scan], values: list[bytes], day: date) -> Sheet:
    fields, count, own = fields_of(scans), len(scans), picked(values, places)
    seconds = sorted(fields["second"])
    if not (
        fields["version"].count(Scan.current_version) == fields["day"].count(day) == count
        and fields["revision"].count(scans[0].revision) == len(set(seconds)) == count
        and 0 <= seconds[0] <= seconds[-1] < seconds_in(day)
        and all(fields["id"])
    ):
        raise ValueError("one is unsound, or they make no sheet")
    sums = map(checksum, scans, own) if any(fields["received"]) else map(crc32, own)
    return Sheet(places, np.maximum(np.fromiter(sums, np.uint32, count), 1), columns_of(fields))


def picked(items: list[T], places: Sequence[int]) -> list[T]:
    """The items at some places, which are in order."""
    first, last = places[0], places[-1]
    return items[first : last + 1] if last - first < len(places) else [items[n] for n in places]
