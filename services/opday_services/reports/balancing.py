"""Balancing energy: what it cost, how much was needed, and who bid too little."""

from collections.abc import Iterator

from opday_events import Topic
from opday_events.balancing import BidBreach, EnergyPrice, NeedForecast, StackPosition
from opday_events.metering import PublishedEnergyPrice
from opday_events.topics import Audience
from opday_projections.engine.book import Book
from opday_services.reports.report import (
    BEFORE_RTC,
    HOUR,
    INTERVAL,
    ZONAL,
    Cell,
    Group,
    Query,
    Report,
    hour_cells,
    interval_cells,
)

_STACK = (
    "need_mw",
    "up_hour_mw",
    "up_available_mw",
    "up_deployed_mw",
    "down_available_mw",
    "down_deployed_mw",
    "shortfall_mw",
    "left_to_regulation_mw",
)


def _energy_prices(book: Book, _: Query) -> Iterator[tuple[Cell, ...]]:
    cleared = {each.identity: (each.mcpe, "cleared") for each in book.all(EnergyPrice)}
    published = {
        each.identity: (each.price, "published") for each in book.all(PublishedEnergyPrice)
    }
    for (interval, zone), (mcpe, source) in sorted((cleared | published).items()):
        yield *interval_cells(book.day, interval), zone, mcpe, source


def _stack(book: Book, _: Query) -> Iterator[tuple[Cell, ...]]:
    for each in book.all(StackPosition):
        yield *interval_cells(book.day, each.period), *(getattr(each, name) for name in _STACK)


def _need(book: Book, _: Query) -> Iterator[tuple[Cell, ...]]:
    for each in book.all(NeedForecast):
        yield *interval_cells(book.day, each.period), each.zone, each.mw


def _breaches(book: Book, _: Query) -> Iterator[tuple[Cell, ...]]:
    for each in book.all(BidBreach):
        when = hour_cells(book.day, each.period)
        yield *when, each.qse, each.zone, each.duty, each.required_mw, each.bid_mw


ENERGY_PRICES = Report(
    "energy-prices",
    "The MCPE that settles each zone and interval",
    (*INTERVAL, "zone", "mcpe", "source"),
    (Topic.ENERGY_POSTINGS, Topic.PUBLISHED_PRICES),
    _energy_prices,
    Audience.PUBLIC,
    group=Group.ENERGY,
    designs=BEFORE_RTC,
)
STACK = Report(
    "balancing",
    "Each interval's need, what the stack held and deployed, and any shortfall",
    (*INTERVAL, *_STACK),
    (Topic.INSTRUCTIONS,),
    _stack,
    Audience.OPERATOR,
    group=Group.ENERGY,
    designs=ZONAL,
)
NEED = Report(
    "balancing-forecast",
    "The need of each zone, as posted under pip138",
    (*INTERVAL, "zone", "mw"),
    (Topic.ENERGY_POSTINGS,),
    _need,
    Audience.PUBLIC,
    group=Group.ENERGY,
    designs=ZONAL,
)
BREACHES = Report(
    "bid-breaches",
    "QSEs that bid less balancing energy than they had to",
    (*HOUR, "qse", "zone", "duty", "required_mw", "bid_mw"),
    (Topic.INSTRUCTIONS,),
    _breaches,
    Audience.OPERATOR,
    group=Group.ENERGY,
    designs=ZONAL,
)
