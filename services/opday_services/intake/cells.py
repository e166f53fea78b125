"""Reads a cell as the type of a fact's field. Each function raises `ValueError` with the cause."""

import re
from contextlib import suppress
from datetime import date
from enum import Enum
from functools import cache, lru_cache
from typing import TypeVar

from opday_events import Period
from opday_events.market_time import first_second, has_period
from opday_services.intake.dates import day
from opday_services.intake.files.headers import squashed
from opday_services.intake.numerals import Notation, number

__all__ = ["day", "flag", "hour", "member", "number", "second", "spellings", "whole_number"]

M = TypeVar("M", bound=Enum)
_FLAGS = {
    **dict.fromkeys(("y", "yes", "true", "t", "1", "1.0"), True),
    **dict.fromkeys(("n", "no", "false", "f", "0", "0.0"), False),
}
_TIME = re.compile(r"([01]?\d|2[0-3]):([0-5]\d)(?::([0-5]\d)(?:\.0+)?)? ?([ap]m)?", re.ASCII)
_HOUR = re.compile(  # 2A and 2B are the long day's two hours ending 2
    r"(?:(?:he|h\.e\.|hour ending|hour|hr|h)[-_ ]?)?(\d\d?)(?::?00(?::00(?:\.0+)?)?|h)? ?([ap]m)?"
    r" ?(?:(?<![1-9]2)(?<=2)a|(\(?(?:dst|repeat|repeated|r)\)?|[*xb]))?",
    re.ASCII,
)
_SPAN = re.compile(r"(\d\d?):00 ?(?:-|\u2013|to) ?(\d\d?):00", re.ASCII)
_SPREADSHEET_HOUR_24 = ("1900-01-01", "1900-01-01 00:00:00", "1/1/1900 0:00", "1 day, 0:00:00")
"""A spreadsheet keeps 24:00 as one whole day, which it may show as the first of its calendar."""
_OTHER_SPELLINGS = {
    "REGDN": ("regdown", "regulationdown", "drs", "rd"),
    "REGUP": ("regulationup", "urs", "ru"),
    "RRS": ("responsivereserve", "responsivereserves", "responsivereserveservice", "rr"),
    "NSRS": (
        *("nspin", "nonspin", "nonspinning", "nonspinreserve", "ns"),
        *("nonspinningreserve", "nonspinningreserves"),
    ),
    "ECRS": ("ercotcontingencyreserveservice", "contingencyreserve", "ecr"),
    "RPRS": ("replacementreserve", "replacementreserveservice", "rp"),
    "down": ("dn",),
}


def whole_number(
    text: str, low: int = -(10**12), high: int = 10**12, notation: Notation = Notation.UNSHOWN
) -> int:
    """An integer within bounds."""
    value = number(text, notation)
    if not low <= value <= high or value != int(value):
        raise ValueError(f"{text[:40]!r} is not a whole number from {low} to {high}")
    return int(value)


def flag(text: str) -> bool:
    """Y or N, yes or no, true or false, 1 or 0."""
    if text.lower() not in _FLAGS:
        raise ValueError(f"{text[:40]!r} is neither Y nor N")
    return _FLAGS[text.lower()]


@lru_cache(maxsize=256)
def hour(text: str) -> Period:
    """An hour ending: `1`, `01:00`, `HE01`, `24:00`. `02:00 DST` or `2*` is the repeated one."""
    written = "24" if text in _SPREADSHEET_HOUR_24 else " ".join(text.lower().split())
    with suppress(ValueError):
        written = str(whole_number(text, 0, 25))
    span = _SPAN.fullmatch(written)
    if span and int(span[2]) % 24 == (int(span[1]) + 1) % 24:
        written = str(int(span[1]) + 1)
    match = _HOUR.fullmatch(written.replace(".m.", "m"))
    ending = _on_24_hour_clock(int(match[1]), match[2]) if match else -1
    if match and 1 <= ending <= 24:
        return Period(ending, bool(match[3]))
    hint = {
        0: "; the day's last hour ends at 24:00",
        25: "; 25 is ambiguous, so write the repeated hour as hour 2 with repeated Y",
    }
    raise ValueError(f"{text[:40]!r} is not an hour ending from 1 to 24{hint.get(ending, '')}")


def marked_second(text: str, day: date) -> int:
    """The second of a time as reports print it, with `R` after one in the repeated hour."""
    return second(text.removesuffix("R"), day, text.endswith("R"))


def second(text: str, on: date, repeated: bool = False) -> int:
    """A time on the Central clock, such as 16:20:04 or 4:20 PM, as seconds elapsed in the day."""
    match = _TIME.fullmatch(text.lower())
    hours = _on_24_hour_clock(int(match[1]), match[4]) if match else -1
    if not match or hours < 0:
        raise ValueError(f"{text[:40]!r} is not a time such as 16:20 or 16:20:04")
    period = Period(hours + 1, repeated)
    if not has_period(on, period):
        raise ValueError(f"the clock does not show {text}{' twice' if repeated else ''} on {on}")
    return first_second(on, period) + 60 * int(match[2]) + int(match[3] or 0)


def member(text: str, choices: type[M]) -> M:
    """One of an enumeration's values, in any letter case, or a service as ERCOT also spells it."""
    known = spellings(choices)
    found = known.get(text.lower(), known.get(squashed(text)))
    if found is None:
        raise ValueError(f"{text[:40]!r} is not one of {', '.join(str(c.value) for c in choices)}")
    return choices(found)


@cache
def spellings(choices: type[Enum]) -> dict[str, object]:
    """An enumeration's values, by each name in lower case that they go by."""
    values = [choice.value for choice in choices]
    others = {other: value for value in values for other in _OTHER_SPELLINGS.get(value, ())}
    loose = {squashed(str(value)): value for value in values}
    return others | loose | {str(value).lower(): value for value in values}


def _on_24_hour_clock(hours: int, half: str | None) -> int:
    """The hours since midnight, or -1 for such as 13 PM."""
    if not half:
        return hours
    return hours % 12 + (12 if half == "pm" else 0) if 1 <= hours <= 12 else -1
