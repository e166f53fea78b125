"""What the operator expects of the days, months and year ahead."""

from collections import defaultdict
from collections.abc import Iterator
from datetime import date
from decimal import Decimal

from opday_events import Period, Topic
from opday_events.capacity_postings import ForecastPosting
from opday_events.market_time import hours
from opday_events.outlooks import LoadOutlookPosting, RequirementPosting, RmrOutlookPosting
from opday_events.topics import Audience
from opday_projections.engine.book import Book
from opday_services.reports.report import Cell, Group, Query, Report, hour_cells

_POSTINGS = (Topic.CAPACITY_POSTINGS,)


def _loads(book: Book, _: Query) -> Iterator[tuple[Cell, ...]]:
    zones: dict[tuple[date, Period], dict[str, Decimal]] = defaultdict(dict)
    for own in (load for posting in book.all(ForecastPosting) for load in posting.loads):
        zones[book.day, own.period][own.zone] = own.mw
    for later in (load for posting in book.all(LoadOutlookPosting) for load in posting.loads):
        for hour, mw in zip(hours(later.day), later.mw, strict=True):
            zones[later.day, hour][later.zone] = mw
    for when, loads in zones.items():
        system_mw = sum(loads.values(), Decimal())
        for zone, mw in loads.items():
            yield book.day, *hour_cells(*when), zone, mw, system_mw


def _requirements(book: Book, _: Query) -> Iterator[tuple[Cell, ...]]:
    for each in book.all(RequirementPosting):
        for hour, mw in enumerate(each.mw, 1):
            yield book.day, each.year, each.month, each.service, hour, mw, each.overdue


def _rmr_use(book: Book, _: Query) -> Iterator[tuple[Cell, ...]]:
    for each in book.all(RmrOutlookPosting):
        use = each.hours, each.mwh, each.starts
        yield book.day, each.resource, each.horizon, each.since, each.through, *use


LOAD_OUTLOOK = Report(
    "load-outlook",
    "The load forecast for seven days from the operating day, by zone and for the system",
    ("day", "for_day", "hour", "repeated", "zone", "mw", "system_mw"),
    _POSTINGS,
    _loads,
    Audience.PUBLIC,
    group=Group.FORECASTS,
)
REQUIREMENT_OUTLOOK = Report(
    "requirement-outlook",
    "The least MW of each service that a coming month is expected to need, by hour ending",
    ("day", "year", "month", "service", "hour", "mw", "overdue"),
    _POSTINGS,
    _requirements,
    Audience.PUBLIC,
    group=Group.FORECASTS,
)
RMR_OUTLOOK = Report(
    "rmr-outlook",
    "The use that is expected of each RMR unit in the year, month and week ahead",
    ("day", "resource", "horizon", "since", "through", "hours", "mwh", "starts"),
    _POSTINGS,
    _rmr_use,
    Audience.PUBLIC,
    group=Group.FORECASTS,
)
