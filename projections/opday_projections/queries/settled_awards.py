"""The awards that are paid for: the published ones where an hour has any, and otherwise ours."""

from collections.abc import Iterator
from decimal import Decimal
from typing import NamedTuple

from opday_events import Period
from opday_events.capacity import Award
from opday_events.cutoffs import DAY_AHEAD
from opday_events.nodal.published import PublishedAward
from opday_events.services import CapacityService
from opday_projections.engine.book import Book


class SettledAward(NamedTuple):
    """Some MW that a QSE won, and the id of the event that says so.

    A published award names no bid, so its resource stands in.
    """

    period: Period
    service: CapacityService
    market: str
    qse: str
    bid: str
    mw: Decimal
    id: str
    resource: str = ""


def is_published(book: Book, hour: Period, market: str) -> bool:
    """Whether a market's awards for an hour come from outside."""
    return market == DAY_AHEAD and bool(book.during(PublishedAward, hour))


def settled_awards(book: Book) -> Iterator[SettledAward]:
    """Every award of more than nothing."""
    for row in book.all(PublishedAward):
        for service in CapacityService:
            if mw := row.mw(service):
                yield SettledAward(
                    row.period, service, DAY_AHEAD, row.qse, row.resource, mw, row.id, row.resource
                )
    for won in book.all(Award):
        if not is_published(book, won.period, won.market):
            yield SettledAward(
                won.period, won.service, won.market, won.qse, won.bid, won.mw, won.id, won.resource
            )
