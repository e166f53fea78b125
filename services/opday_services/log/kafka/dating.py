"""Which operating day a Kafka record belongs to.

It is the day in its `day` header; or with no such header, the `day` field of its JSON. A record
with neither belongs with the one before it in its partition, or at the very start with the first
that has a day. So any bytes from any producer fall in one day, which answers them with a rejection.
"""

from collections.abc import Iterable
from datetime import date
from functools import lru_cache
from typing import Any

import msgspec

from opday_events.json_text import flattened, is_deeper
from opday_events.validation import FIRST_DAY, LAST_DAY

HEADER = "day"
_DEEPEST_DATED = 1000
"""Where Python 3.11 gave up, so that no record moves to another day under another interpreter."""


class _Dated(msgspec.Struct, gc=False):
    day: date


_DECODER = msgspec.json.Decoder(_Dated)


@lru_cache(maxsize=64)
def headers(day: date) -> list[tuple[str, bytes]]:
    """The headers of a day's records."""
    return [(HEADER, day.isoformat().encode())]


def stated_day(record: Any) -> date | None:
    """The day that a record itself names, if it names one."""
    for name, value in record.headers:
        if name == HEADER and (day := _from_header(value)):
            return day
    if is_deeper(value := record.value or b"", _DEEPEST_DATED):
        return None
    try:
        day = _DECODER.decode(flattened(value)).day
    except (ValueError, msgspec.DecodeError):
        return None
    return day if FIRST_DAY <= day <= LAST_DAY else None


def days_of(stated: Iterable[date | None], previous: date | None) -> list[date | None]:
    """The days of consecutive records, from those that they name and that of the record before."""
    return [previous := day or previous for day in stated]


@lru_cache(maxsize=1024)
def _from_header(value: bytes | None) -> date | None:
    try:
        day = date.fromisoformat((value or b"").decode())
    except ValueError:
        return None
    return day if FIRST_DAY <= day <= LAST_DAY else None
