"""Decodes telemetry in bulk, wherever it is nothing but sound scans.

This needs to know nothing of what came before, so any process can do it. It judges no record:
a stretch that it has any doubt of is left to be read one record at a time.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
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
    for are_scans, same in groupby(map(bytes.startswith, values, repeat(OPENING))):
        part = values[start : (start := start + len(list(same)))]
        found = _stretch(part, day) if are_scans and len(part) >= FEWEST else None
        stretches.append(found or Stretch(len(part), []))
    return stretches


def checksum(scan: Scan, value: bytes) -> int:
    """Of what two copies of a scan must agree on. It is never zero."""
    return crc32(encode(replace(scan, received=None)) if scan.received else value) or 1


def _stretch(values: list[bytes], day: date) -> Stretch | None:
    text = b"".join(values)
    if (0x20 in text or 0x0A in text) and list(map(compact, values)) != values:
        return None
    if any(broken_limit(value) for value in values if len(value) > MOST_DIGITS):
        return None
    try:
        is_printable = b"\\" not in text and b"\x7f" not in text
        scans = list(map(_decode_printable if is_printable else decode_scan, values))
    except (ValueError, msgspec.DecodeError, RecursionError):
        return None
    by_qse = _places_by_qse(scans)
    if len(by_qse) * FEWEST > len(scans):
        return None
    sheets = list(_sheets(values, scans, by_qse, day))
    is_whole = len(sheets) == len(by_qse)
    return Stretch(len(values), sheets, spells_nothing_new(text)) if is_whole else None


def _places_by_qse(scans: list[Scan]) -> list[list[int]]:
    places = defaultdict(list)
    for place, scan in enumerate(scans):
        places[scan.qse].append(place)
    return list(places.values())


def _sheets(
    values: list[bytes], scans: list[Scan], by_qse: list[list[int]], day: date
) -> Iterator[Sheet]:
    """Each QSE's sheet, until one cannot have any."""
    for places in by_qse:
        own, own_values = picked(scans, places), picked(values, places)
        fields, count = fields_of(own), len(places)
        seconds = sorted(set(fields["second"]))
        if not (
            fields["version"].count(Scan.current_version) == fields["day"].count(day) == count
            and fields["revision"].count(own[0].revision) == len(seconds) == count
            and 0 <= seconds[0] <= seconds[-1] < seconds_in(day)
            and all(fields["id"])
        ):
            return
        sums = map(checksum, own, own_values) if any(fields["received"]) else map(crc32, own_values)
        yield Sheet(places, np.fromiter(sums, np.uint32, count).clip(1), columns_of(fields))


def picked(items: list[T], places: Sequence[int]) -> list[T]:
    """The items at some places, which are in order."""
    first, last = places[0], places[-1]
    return items[first : last + 1] if last - first < len(places) else [items[n] for n in places]
