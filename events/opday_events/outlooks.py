"""The operator's forecasts beyond the operating day, and their postings (6.4.2, 6.7.8(5))."""

from collections.abc import Iterable
from datetime import date
from decimal import Decimal
from enum import StrEnum
from typing import Annotated

from msgspec import Meta, Struct

from opday_events import cutoffs
from opday_events.base import Decision, Fact
from opday_events.cutoffs import DAY_AHEAD, Cutoff
from opday_events.market_time import hours
from opday_events.services import CapacityService
from opday_events.topics import Topic
from opday_events.units import Megawatts, Name, Quantity
from opday_events.validation import FIRST_DAY, LAST_DAY, InvalidFactError

LOAD_OUTLOOK_DAYS = 7
"""The operating day, which has a `LoadForecast`, is the first of them."""

Hourly = Annotated[tuple[Megawatts, ...], Meta(min_length=1, max_length=25)]
Year = Annotated[int, Meta(ge=FIRST_DAY.year, le=LAST_DAY.year)]
Month = Annotated[int, Meta(ge=1, le=12)]
Count = Annotated[int, Meta(ge=0, le=100_000)]
Output = Annotated[Decimal, Quantity("MWh", 3), Meta(description="MWh")]


class Outlook(Fact, frozen=True, kw_only=True):
    """A forecast that goes out with its operating day's postings. No market acts on it."""

    topic = Topic.PLANS

    def calls_for(self) -> Iterable[Cutoff]:
        """The day-ahead market, which posts what missed the opening."""
        return (cutoffs.market(self.day, DAY_AHEAD),)


class LoadOutlook(Outlook, tag="load-outlook", frozen=True, kw_only=True):
    """A zone's load on one of the six days after the operating day: MW for each hour (6.4.2)."""

    table = "load_outlook"
    identified_by = ("for_day", "zone")

    for_day: date
    zone: Name
    mw: Hourly

    def __post_init__(self) -> None:
        if not 0 < (self.for_day - self.day).days < LOAD_OUTLOOK_DAYS or self.for_day > LAST_DAY:
            cause = f"{self.for_day} is not one of the six days after {self.day}"
            raise InvalidFactError("for_day", cause)
        if len(self.mw) != (count := len(hours(self.for_day))):
            cause = f"{self.for_day} has {count} hours, and there are {len(self.mw)} figures"
            raise InvalidFactError("mw", cause)


class RequirementOutlook(Outlook, tag="requirement-outlook", frozen=True, kw_only=True):
    """The least MW of a service in a calendar month: one figure, or one for each hour (6.4.2)."""

    table = "requirement_outlook"
    identified_by = ("year", "month", "service")

    year: Year
    month: Month
    service: CapacityService
    mw: Hourly

    def __post_init__(self) -> None:
        if (self.year, self.month) < (self.day.year, self.day.month):
            raise InvalidFactError("month", f"{self.year}-{self.month:02} is over by {self.day}")
        if len(self.mw) not in (1, 24):
            raise InvalidFactError("mw", f"there are {len(self.mw)} figures, and not 1 or 24")


class Horizon(StrEnum):
    """The three forecasts of an RMR unit's use."""

    YEAR = "year"
    MONTH = "month"
    WEEK = "week"


class RmrOutlook(Outlook, tag="rmr-outlook", frozen=True, kw_only=True):
    """An RMR unit's expected use over some days. Several rows make up a pattern (6.7.8(5))."""

    table = "rmr_outlook"
    identified_by = ("resource", "horizon", "since")

    resource: Name
    horizon: Horizon
    since: date
    through: date
    hours: Count
    mwh: Output
    starts: Count

    def __post_init__(self) -> None:
        if self.through < max(self.since, self.day):
            cause = f"{self.through} is before {max(self.since, self.day)}"
            raise InvalidFactError("through", cause)


class ExpectedLoad(Struct, frozen=True):
    """A zone's mean MW in each of a day's 23, 24 or 25 hours."""

    day: date
    zone: Name
    mw: Hourly


class LoadOutlookPosting(Decision, tag="load-outlook-posting", frozen=True, kw_only=True):
    """The days that follow the operating day's own forecast, to make up seven."""

    topic = Topic.CAPACITY_POSTINGS

    loads: tuple[ExpectedLoad, ...]
    sources: tuple[str, ...] = ()


class RequirementPosting(Decision, tag="requirement-posting", frozen=True, kw_only=True):
    """A month's minimum, by hour ending. It is `overdue` after the 20th of the month before."""

    topic = Topic.CAPACITY_POSTINGS
    identified_by = ("year", "month", "service")

    year: Year
    month: Month
    service: CapacityService
    mw: Hourly
    overdue: bool = False
    sources: tuple[str, ...] = ()


class RmrOutlookPosting(Decision, tag="rmr-outlook-posting", frozen=True, kw_only=True):
    """The service hours, energy and starts that the operator expects of an RMR unit."""

    topic = Topic.CAPACITY_POSTINGS
    identified_by = ("resource", "horizon", "since")

    resource: Name
    horizon: Horizon
    since: date
    through: date
    hours: Count
    mwh: Output
    starts: Count
    sources: tuple[str, ...] = ()
