"""The US Central clock, from the law's dates and not from any machine's zone file.

A host's file may be old, and a later one may be revised, and either would move a recorded day's
hours. When the law changes, a release adds the new dates here, for the years still to come.
"""

from calendar import SUNDAY, monthrange, timegm
from collections.abc import Iterator
from datetime import date, timedelta
from io import BytesIO
from struct import pack
from zoneinfo import ZoneInfo

_STANDARD, _DAYLIGHT = -6 * 3600, -5 * 3600
_CHANGE_SECOND = 2 * 3600
_SINCE_2007 = b"CST6CDT,M3.2.0,M11.1.0"
"""From the second Sunday of March to the first of November, in POSIX's notation."""


def _last_sunday(year: int, month: int) -> date:
    last = date(year, month, monthrange(year, month)[1])
    return last - timedelta(days=(last.weekday() - SUNDAY) % 7)


def _summers() -> Iterator[tuple[date, date]]:
    """When Chicago's clocks went forward and back. A contract's dates may be as early as 1900."""
    starts = {year: _last_sunday(year, 3) for year in (1918, 1919, 1921)}
    starts |= {year: _last_sunday(year, 3) + timedelta(weeks=1) for year in range(1987, 2007)}
    starts |= {1920: date(1920, 6, 13), 1936: date(1936, 3, 1), 1942: date(1942, 2, 9)}
    starts |= {1974: date(1974, 1, 6), 1975: date(1975, 2, 23), 2007: date(2007, 3, 11)}
    ends = {1936: date(1936, 11, 15), 1942: date(1945, 9, 30), 2007: date(2007, 11, 4)}
    for year in (*range(1918, 1943), *range(1946, 2008)):
        usual_end = _last_sunday(year, 9 if 1922 <= year <= 1954 else 10)
        yield starts.get(year, _last_sunday(year, 4)), ends.get(year, usual_end)


def _zone_file() -> bytes:
    """Those dates in the format of RFC 8536, so that the standard library does the arithmetic."""
    changes = [
        timegm(day.timetuple()) + _CHANGE_SECOND - offset
        for summer in _summers()
        for day, offset in zip(summer, (_STANDARD, _DAYLIGHT), strict=True)
    ]
    clocks = pack(">lBBlBB", _STANDARD, False, 0, _DAYLIGHT, True, 4) + b"CST\0CDT\0"
    unused, header = (b"TZif2" + pack(">15x6l", 0, 0, 0, n, 2, 8) for n in (0, len(changes)))
    table = pack(f">{len(changes)}q", *changes) + b"\1\0" * (len(changes) // 2)
    return unused + clocks + header + table + clocks + b"\n" + _SINCE_2007 + b"\n"


class _Central(ZoneInfo):
    def __reduce__(self) -> str:
        """A zone that was read from a file can otherwise be neither pickled nor copied."""
        return "CENTRAL"


CENTRAL: ZoneInfo = _Central.from_file(BytesIO(_zone_file()), key="America/Chicago")
