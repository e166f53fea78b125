"""The price of an auction that accepts nothing (6.6.3.1(8))."""

from collections.abc import Mapping
from datetime import date
from decimal import Decimal
from typing import NamedTuple

from opday_events import Period, Topic
from opday_events.capacity import CapacityPrice, HourlyPrice, PreviousPrices
from opday_events.cutoffs import DAY_AHEAD, Kind
from opday_events.market_time import hours, twin_hour
from opday_events.services import CapacityService
from opday_projections.engine.book import Book
from opday_projections.engine.carrier import Carrier, days_back


class PreviousPrice(NamedTuple):
    """An MCPC, and the id of the carry-in that brought it."""

    mcpc: Decimal
    source: str


def previous_price(book: Book, hour: Period, service: CapacityService) -> PreviousPrice | None:
    """The day-ahead MCPC of the same hour on the day before, if there was one."""
    carried = book.get(PreviousPrices)
    if carried is None:
        return None
    found = (each for each in carried.prices if (each.period, each.service) == (hour, service))
    return next((PreviousPrice(each.mcpc, carried.id) for each in found), None)


def _gather(day: date, sources: Mapping[date, Book]) -> PreviousPrices:
    prices = (
        HourlyPrice(hour, posted.service, posted.mcpc)
        for source in sources.values()
        for hour in hours(day)
        for posted in source.during(CapacityPrice, twin_hour(hour, source.day))
        if posted.market == DAY_AHEAD and posted.mcpc is not None
    )
    return PreviousPrices(day=day, prices=tuple(prices))


PREVIOUS_PRICES = Carrier(
    kind=PreviousPrices,
    before=Kind.MARKET,
    sources=days_back(1),
    topics=(Topic.CAPACITY_POSTINGS,),
    gather=_gather,
)
