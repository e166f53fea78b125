"""The markets that take bids now. Anyone may know them."""

from datetime import datetime
from functools import partial

from opday_events.announcements import Announcement, MarketAnnouncement, ReplacementAnnouncement
from opday_events.cutoffs import Cutoff, Kind
from opday_events.rulebook import Rulebook
from opday_projections.engine.book import Book
from opday_projections.engine.fold.alignment import CONTROL
from opday_projections.procurement.announcing import announcements
from opday_services.driving.calls import is_adjustment_market
from opday_services.gateway.gateway import Gateway
from opday_services.log.reading import has_closed


def open_markets(gateway: Gateway) -> list[Announcement]:
    """Soonest first. On a day that is stepped, one is open until it is stepped past."""
    log, found = gateway.log, list[Announcement]()
    for day in [] if gateway.read_only else log.days():
        if log.ending(day, CONTROL) and not has_closed(log, day):
            with gateway.book(day) as book:
                if book.get(Rulebook):
                    found += announcements(book, partial(_closing_time, book, gateway.clock.now()))
    return sorted(found, key=lambda each: each.closes_at)


def _closing_time(book: Book, now: datetime, closing: Cutoff) -> datetime | None:
    """On the wall clock, only the timeline knows when an Adjustment Period market will close."""
    if not any(cutoff.live for cutoff in book.all(Cutoff)):
        return closing.at
    kind = MarketAnnouncement if closing.kind is Kind.MARKET else ReplacementAnnouncement
    announced: Announcement | None = book.get(kind, closing.label)
    if announced is None and is_adjustment_market(closing):
        return None
    closes_at = announced.closes_at if announced else closing.at
    return closes_at if now < closes_at else None
