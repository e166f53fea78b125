"""The capacity that a market can take: what is bid, and what is merely available."""

from collections.abc import Collection, Iterator, Mapping
from datetime import date
from decimal import Decimal
from itertools import groupby
from typing import NamedTuple

from opday_events import Period
from opday_events.cutoffs import market_number
from opday_events.market_time import hours
from opday_events.replacement import ReplacementBid, ReplacementWithdrawal
from opday_events.resources import Resource, ResourceKind
from opday_events.schedules import Availability
from opday_projections.engine.arithmetic import ZERO
from opday_projections.engine.book import Book
from opday_projections.procurement.room import reserved_mw
from opday_projections.procurement.zonal.replacement import units
from opday_projections.queries.rmr_agreements import rmr_agreement

_STARTABLE = (ResourceKind.GENERATOR, ResourceKind.LOAD)


class Offer(NamedTuple):
    """Some MW of a resource at its bid price, or with no price to be had only out of merit."""

    qse: str
    resource: str
    zone: str
    mw: Decimal
    price: Decimal | None


def open_bids(book: Book, hour: Period, market: str) -> dict[str, ReplacementBid]:
    """Each resource's latest bid up to this market, unless it was withdrawn since (6.6.2(4))."""
    entries: list[ReplacementBid | ReplacementWithdrawal] = [
        *book.during(ReplacementBid, hour),
        *book.during(ReplacementWithdrawal, hour),
    ]
    latest: dict[tuple[str, str], ReplacementBid | ReplacementWithdrawal] = {}
    for entry in sorted(entries, key=lambda each: market_number(each.market)):
        if market_number(entry.market) > market_number(market):
            break
        earlier = latest.get((entry.qse, entry.resource))
        if earlier is None or earlier.market != entry.market or book.follows(entry, earlier):
            latest[entry.qse, entry.resource] = entry
    return {bid.resource: bid for bid in latest.values() if isinstance(bid, ReplacementBid)}


def run_length(day: date, hour: Period, among: Collection[Period]) -> int:
    """How many hours, without a break, around this one are among some hours; at least one."""
    runs = (list(run) for _, run in groupby(hours(day), lambda h: h in among or h == hour))
    return next(len(run) for run in runs if hour in run)


def offers(
    book: Book,
    hour: Period,
    priced: Mapping[str, tuple[ReplacementBid, Decimal]],
    committed: Mapping[str, Decimal],
) -> Iterator[Offer]:
    """What is left of each off-line resource. OOMC needs it listed as available (6.5.10(2))."""
    reserved = reserved_mw(book, hour)
    for resource in book.all(Resource):
        name, status = resource.resource, units.status(book, hour, resource)
        if status in (Availability.ON, Availability.OUT) or rmr_agreement(book, name):
            continue
        taken_mw, bid_mw = committed.get(name, ZERO), ZERO
        left_mw = units.operating_limits(book, hour, resource)[1] - taken_mw - reserved[name]
        if name in priced:
            bid, price = priced[name]
            if bid_mw := max(min(bid.mw - taken_mw, left_mw), ZERO):
                yield Offer(resource.qse, name, resource.zone, bid_mw, price)
        if status is Availability.OFF and resource.kind in _STARTABLE and left_mw > bid_mw:
            yield Offer(resource.qse, name, resource.zone, left_mw - bid_mw, None)
