"""Reads a date as people write it."""

import re
from datetime import date, timedelta
from functools import lru_cache

from opday_events.validation import FIRST_DAY, LAST_DAY

_MONTHS = (
    *("january", "february", "march", "april", "may", "june"),
    *("july", "august", "september", "october", "november", "december"),
)
_MIDNIGHT = re.compile(
    r"[ t:](0?0:00(:00(\.0+)?)?|12:00(:00)? ?am)(-0[56](:?00)?|z|\+00:?00| c[sd]?t)?$"
)
_WEEKDAY = re.compile(r"^(mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? ")
_ORDINAL = re.compile(r"(?<=\d)(st|nd|rd|th)\b")
_YEAR = r"(?P<year>\d{4}|\d\d)"
_FORMS = tuple(
    re.compile(form, re.ASCII)
    for form in (
        r"(?P<year>\d{4})[-/.](?P<month>\d\d?|[a-z]{3,9})[-/.](?P<day>\d\d?)",
        r"(?P<year>\d{4})(?P<month>\d\d)(?P<day>\d\d)(?:\.0+)?",
        rf"(?P<month>\d\d?)/(?P<day>\d\d?)/{_YEAR}",
        r"(?P<month>\d\d?)-(?P<day>\d\d?)-(?P<year>\d{4})",
        rf"(?P<day>\d\d?)[- /]?(?P<month>[a-z]{{3,9}})[-,. /]{{0,2}}{_YEAR}",
        rf"(?P<month>[a-z]{{3,9}})\.?[- ](?P<day>\d\d?),?[- ]{_YEAR}",
    )
)
_DOTTED = re.compile(r"(\d\d?)\.(\d\d?)\.(\d{4})", re.ASCII)
_SHORT = re.compile(r"(\d\d?)([-.])(\d\d?)\2(\d\d)", re.ASCII)
_SLASHED = re.compile(r"0?(1[0-2]|[1-9])/0?(1[0-2]|[1-9])/\d{2,4}", re.ASCII)
_SERIAL = re.compile(r"(\d{5})(\.0+)?", re.ASCII)
_SPREADSHEET_EPOCH = date(1899, 12, 30)


@lru_cache(maxsize=1024)
def day(text: str) -> date:
    """A date: ISO, US order, with the month's name, or a spreadsheet's serial number."""
    written = _MIDNIGHT.sub("", " ".join(text[:64].lower().split()))
    written = _ORDINAL.sub("", _WEEKDAY.sub("", written))
    if match := _SHORT.fullmatch(written):
        month, mark, day_of_month, year_digits = match.groups()
        # A year that comes first has two digits, and so does the month after it.
        may_be_iso = len(month) == len(day_of_month) == 2 and int(day_of_month) <= 12
        if may_be_iso or mark == ".":
            raise ValueError(f"{text!r} is ambiguous in its order; write it as 2024-11-03")
        return _date(text, _year(year_digits), int(month), int(day_of_month))
    if match := _DOTTED.fullmatch(written):
        first, second, year = map(int, match.groups())
        if first != second and max(first, second) <= 12:
            raise ValueError(f"{text!r} is ambiguous in day and month; write it as 2024-11-03")
        return _date(text, year, min(first, second), max(first, second))
    if match := _SERIAL.fullmatch(written):
        found = _SPREADSHEET_EPOCH + timedelta(days=int(match[1]))
        return _date(text, found.year, found.month, found.day)
    for form in _FORMS:
        if match := form.fullmatch(written):
            return _date(text, _year(match["year"]), _month(match["month"]), int(match["day"]))
    raise ValueError(f"{text[:40]!r} is not a date such as 2024-11-03 or 11/03/2024")


def has_two_orders(text: str) -> bool:
    """Whether this is a date that someone who puts the day first would read as another."""
    match = _SLASHED.fullmatch(text)
    return bool(match and match[1] != match[2])


def _year(digits: str) -> int:
    """Two digits are a year from 1990 to 2089."""
    return int(digits) if len(digits) == 4 else (int(digits) - 90) % 100 + 1990


def _month(text: str) -> int:
    if text.isdigit():
        return int(text)
    return next((number for number, name in enumerate(_MONTHS, 1) if name.startswith(text)), 0)


def _date(text: str, year: int, month: int, day_of_month: int) -> date:
    try:
        found = date(year, month, day_of_month)
    except ValueError:
        hint = "; the month comes before the day, as in 11/03/2024" if month > 12 else ""
        raise ValueError(f"{text[:40]!r} is not a date{hint}") from None
    if not FIRST_DAY <= found <= LAST_DAY:
        raise ValueError(f"{found} is not between {FIRST_DAY} and {LAST_DAY}")
    return found
