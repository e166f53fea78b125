"""Operating days, hours ending and settlement intervals, in US Central time."""

from datetime import UTC, date, datetime, time, timedelta
from functools import lru_cache
from typing import Annotated

from msgspec import Meta, Struct

from opday_events.central_time import CENTRAL as CENTRAL

HOUR_SECONDS = 3600
INTERVAL_SECONDS = 900


class Period(Struct, frozen=True, order=True, omit_defaults=True, gc=False):
    """An hour ending, one of its four settlement intervals, or, with neither, the whole day.

    Periods sort in the order of the clock. `repeated` marks the hour that comes again when
    the clocks go back.
    """

    hour: Annotated[int, Meta(ge=0, le=24)] = 0
    repeated: bool = False
    interval: Annotated[int, Meta(ge=0, le=4)] = 0

    @property
    def whole_hour(self) -> "Period":
        """The hour that holds this period."""
        return Period(self.hour, self.repeated)

    @property
    def intervals(self) -> tuple["Period", ...]:
        """The four intervals of an hour, or an interval by itself."""
        if self.interval:
            return (self,)
        return tuple(Period(self.hour, self.repeated, number) for number in (1, 2, 3, 4))

    def __str__(self) -> str:
        if not self.hour:
            return "day"
        hour = f"HE{self.hour:02}{'R' if self.repeated else ''}"
        return f"{hour}.{self.interval}" if self.interval else hour


WHOLE_DAY = Period()


def clock_time(day: date, hour: int = 0, minute: int = 0) -> datetime:
    """The instant, in UTC, at which a Central wall clock first shows this time on this day."""
    return datetime.combine(day, time(hour, minute), CENTRAL).astimezone(UTC)


@lru_cache(maxsize=1024)
def hours(day: date) -> tuple[Period, ...]:
    """The day's 23, 24 or 25 hours, in order."""
    start, end = clock_time(day), clock_time(day + timedelta(days=1))
    count = (end - start) // timedelta(hours=1)
    local = ((start + timedelta(hours=index)).astimezone(CENTRAL) for index in range(count))
    return tuple(Period(moment.hour + 1, bool(moment.fold)) for moment in local)


@lru_cache(maxsize=1024)
def intervals(day: date) -> tuple[Period, ...]:
    """The day's 92, 96 or 100 settlement intervals, in order."""
    return tuple(interval for hour in hours(day) for interval in hour.intervals)


@lru_cache(maxsize=1024)
def _first_seconds(day: date) -> dict[Period, int]:
    return (
        {WHOLE_DAY: 0}
        | {hour: index * HOUR_SECONDS for index, hour in enumerate(hours(day))}
        | {each: index * INTERVAL_SECONDS for index, each in enumerate(intervals(day))}
    )


def has_period(day: date, period: Period) -> bool:
    """Whether the clock shows this period on this day."""
    return period in _first_seconds(day)


def first_second(day: date, period: Period) -> int:
    """The seconds that have elapsed in the day when the period starts."""
    return _first_seconds(day)[period]


def seconds_in(day: date) -> int:
    """The day's length."""
    return len(hours(day)) * HOUR_SECONDS


def interval_at(day: date, second: int) -> Period:
    """The settlement interval that holds a second of the day."""
    return intervals(day)[second // INTERVAL_SECONDS]


def instant(day: date, second: int) -> datetime:
    """A second of the day, in UTC."""
    return clock_time(day) + timedelta(seconds=second)


def time_of_day(day: date, second: int, *, seconds: bool = True) -> str:
    """A second as the Central clock shows it, with R in the repeated hour. The end is 24:00."""
    local = instant(day, second).astimezone(CENTRAL)
    hour = 24 if second == seconds_in(day) else local.hour
    rest = f"{local:%M:%S}" if seconds else f"{local:%M}"
    return f"{hour:02}:{rest}{'R' if local.fold else ''}"


@lru_cache(maxsize=4096)
def start(day: date, period: Period) -> datetime:
    """The instant, in UTC, at which a period starts."""
    return instant(day, first_second(day, period))


def twin_hour(hour: Period, other_day: date) -> Period:
    """The same hour on another day.

    A repeated hour takes hour ending 2, and an hour that the other day lacks takes the one before.
    """
    twin = Period(hour.hour)
    return twin if has_period(other_day, twin) else Period(hour.hour - 1)
