"""What there is to bid for."""

from datetime import date, datetime

import msgspec
from litestar import Router, get

from opday_events.announcements import MarketAnnouncement, OpenLot
from opday_services.gateway.door import AnyRequest, visit_of
from opday_services.gateway.reading.markets import open_markets


class OpenMarket(msgspec.Struct, frozen=True):
    """A capacity market of an operating day. `closes_at` is in the market's time."""

    day: date
    market: str
    closes_at: datetime
    lots: tuple[OpenLot, ...]


class OpenMarkets(msgspec.Struct, frozen=True):
    """Soonest first."""

    markets: list[OpenMarket]


@get("/markets", sync_to_thread=True, summary="The markets that take bids", operation_id="markets")
def markets(request: AnyRequest) -> OpenMarkets:
    """For anyone. A `capacity-bid` names the `day` and `market`, and a lot's period and service."""
    found = open_markets(visit_of(request).gateway)
    return OpenMarkets(
        [
            OpenMarket(each.day, each.market, each.closes_at, each.lots)
            for each in found
            if isinstance(each, MarketAnnouncement)
        ]
    )


router = Router("/", route_handlers=[markets], tags=["Markets"])
