"""What is posted for everyone to read, besides prices."""

from collections import defaultdict
from collections.abc import Iterator
from decimal import Decimal
from itertools import accumulate

from opday_events import Period, Topic
from opday_events.capacity_postings import BidStack, DownBidPosting, ForecastPosting, PlanPosting
from opday_events.cutoffs import market_number
from opday_events.services import CapacityService
from opday_events.shortfalls import Insufficiency
from opday_events.topics import Audience
from opday_projections.engine.book import Book
from opday_services.reports.procurement import as_cleared
from opday_services.reports.report import (
    BEFORE_RTC,
    HOUR,
    ZONAL,
    Cell,
    Group,
    Query,
    Report,
    hour_cells,
)

_POSTINGS = (Topic.CAPACITY_POSTINGS,)


def _plan(book: Book, _: Query) -> Iterator[tuple[Cell, ...]]:
    order = list(CapacityService)
    for posting in sorted(book.all(PlanPosting), key=lambda each: market_number(each.market)):
        for row in sorted(posting.requirements, key=lambda r: (r.period, order.index(r.service))):
            when = hour_cells(book.day, row.period)
            yield *when, row.service, posting.market, row.mw, row.reason or None


def _forecast(book: Book, _: Query) -> Iterator[tuple[Cell, ...]]:
    loads = [load for posting in book.all(ForecastPosting) for load in posting.loads]
    system: dict[Period, Decimal] = defaultdict(Decimal)
    for load in loads:
        system[load.period] += load.mw
    for load in loads:
        yield *hour_cells(book.day, load.period), load.zone, load.mw, system[load.period]


def _down_bids(book: Book, _: Query) -> Iterator[tuple[Cell, ...]]:
    for each in book.all(DownBidPosting):
        yield *hour_cells(book.day, each.period), each.zone, each.percent


def _bid_stacks(book: Book, _: Query) -> Iterator[tuple[Cell, ...]]:
    for stack in as_cleared(book.all(BidStack)):
        auction = *hour_cells(book.day, stack.period), stack.service, stack.market
        for step, mw in zip(stack.steps, accumulate(s.mw for s in stack.steps), strict=True):
            yield *auction, step.price, step.mw, mw


def _insufficiency(book: Book, _: Query) -> Iterator[tuple[Cell, ...]]:
    for each in as_cleared(book.all(Insufficiency)):
        when = hour_cells(book.day, each.period)
        yield *when, each.service, each.market, each.short_mw, each.derived_price


PLAN = Report(
    "plan",
    "The Ancillary Services Plan as posted; in a later market, the additional MW",
    (*HOUR, "service", "market", "mw", "reason"),
    _POSTINGS,
    _plan,
    Audience.PUBLIC,
    group=Group.CAPACITY,
)
FORECAST = Report(
    "load-forecast",
    "The load forecast as posted, by zone and for the system",
    (*HOUR, "zone", "mw", "system_mw"),
    _POSTINGS,
    _forecast,
    Audience.PUBLIC,
    group=Group.FORECASTS,
)
DOWN_BIDS = Report(
    "down-bid-percentages",
    "The part of its scheduled resources that each QSE must bid as Balancing Down",
    (*HOUR, "zone", "percent"),
    _POSTINGS,
    _down_bids,
    Audience.PUBLIC,
    group=Group.ENERGY,
    designs=ZONAL,
)
BID_STACKS = Report(
    "bid-stacks",
    "The MW offered at each price in each capacity auction",
    (*HOUR, "service", "market", "price", "mw", "cumulative_mw"),
    _POSTINGS,
    _bid_stacks,
    Audience.PUBLIC,
    group=Group.CAPACITY,
)
INSUFFICIENCY = Report(
    "insufficiency",
    "The auctions in which bids fell short, and the price of emergency capacity",
    (*HOUR, "service", "market", "short_mw", "derived_price"),
    _POSTINGS,
    _insufficiency,
    Audience.PUBLIC,
    group=Group.CAPACITY,
    designs=BEFORE_RTC,
)
