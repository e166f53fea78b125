"""The capacity that a market can take: what is bid, and what is merely available."""

from collections.abc import Iterator, Mapping
from decimal import Decimal
from typing import NamedTuple

from opday_events import Period
from opday_events.replacement import ReplacementBid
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
