"""Reads a date with a time of day. Each function raises `ValueError` with the cause."""

import re
from contextlib import suppress
from datetime import UTC, date, datetime, time, timedelta

from opday_events import Period
from opday_events.market_time import CENTRAL, clock_time, has_period
from opday_services.intake import cells

_STAMP = re.compile(
    r"(?P<day>.+?)(?:[ T]+(?P<hours>\d\d?):(?P<minutes>\d\d)(?::(?P<seconds>\d\d)(?:\.\d*)?)?"
    r"(?P<marks>[ a-z]*))?",
    re.I | re.ASCII,
)


def moment(text: str, repeated: bool | None = None) -> datetime:
    """An instant, in UTC. With no offset the time is Central, and `repeated` may be needed."""
    written = _written(text)
    cells.day(written.date().isoformat())  # within the years that can be converted
    if written.tzinfo is None:
        first, second = (written.replace(tzinfo=CENTRAL, fold=fold) for fold in (0, 1))
        is_changing = first.utcoffset() != second.utcoffset()
        if is_changing and (repeated is None or not first.dst()):
            raise ValueError(f"the clocks change at {text}, so it needs its offset from UTC")
        written = second if repeated else first
    return written.astimezone(UTC)


def first_moment(text: str) -> datetime:
    """An instant that only puts things in order, for which the repeated hour does not matter."""
    return moment(text, repeated=False)


def day_and_second(instant: datetime) -> tuple[date, int]:
    """An instant's operating day, and the whole seconds that have elapsed in it."""
    day = instant.astimezone(CENTRAL).date()
    return day, (instant - clock_time(day)) // timedelta(seconds=1)


def hour_ending(text: str) -> tuple[date, Period]:
    """The hour that ends at a stamp. Old stamps drift, and end a day at the next day's 00:00."""
    match = _STAMP.fullmatch(text[:64])
    hours = _hours(match) + (match["minutes"] == "59") if match else 0
    if not match or match["minutes"] not in (None, "00", "59") or hours > 24:
        raise ValueError(f"{text[:40]!r} is not the end of an hour, such as 11/03/2024 01:00")
    day = cells.day(match["day"])
    if not hours:
        return day - timedelta(days=1), Period(24)
    # Old stamps follow the wall clock, which shows 03:00 when the short day's second hour ends.
    if hours == 3 and not has_period(day, Period(3)):
        return day, Period(2)
    return day, Period(hours, repeated="dst" in match["marks"].lower())


def interval_ending(text: str) -> tuple[date, Period]:
    """The interval whose last second, or whose end, is a stamp on the Central clock."""
    written = _written(text)
    cells.day(written.date().isoformat())
    clock = written.astimezone(CENTRAL) if written.tzinfo else written
    last = clock - timedelta(seconds=clock.second != 59)
    period = Period(last.hour + 1, bool(clock.fold), last.minute // 15 + 1)
    if (last.minute % 15, last.second) != (14, 59) or not has_period(last.date(), period):
        raise ValueError(
            f"{text[:40]!r} is not the end of an interval, such as 07/08/2026 00:14:59"
        )
    return last.date(), period


def _written(text: str) -> datetime:
    with suppress(ValueError):
        return datetime.fromisoformat(text)
    match = _STAMP.fullmatch(text[:64])
    with suppress(ValueError):
        if match and (match["marks"] or "").strip().lower() in ("", "am", "pm"):
            clock = time(_hours(match), int(match["minutes"] or 0), int(match["seconds"] or 0))
            return datetime.combine(cells.day(match["day"]), clock)
    raise ValueError(f"{text[:40]!r} is not a time such as 2025-01-30 13:00-06:00")


def _hours(match: re.Match[str]) -> int:
    hours, marks = int(match["hours"] or 0), (match["marks"] or "").lower()
    return hours % 12 + 12 * ("pm" in marks) if "am" in marks or "pm" in marks else hours
