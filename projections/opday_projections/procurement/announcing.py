"""The markets that the operator has called and not yet closed, and what each is to buy (6.4.2)."""

from collections import defaultdict
from collections.abc import Callable, Iterator
from datetime import datetime
from decimal import Decimal

from opday_events import Period, cutoffs
from opday_events.announcements import (
    Announcement,
    MarketAnnouncement,
    OpenLot,
    ReplacementAnnouncement,
)
from opday_events.capacity import NO_MW, Plan
from opday_events.cutoffs import DAY_AHEAD, Cutoff, Kind
from opday_events.replacement import ReplacementCall
from opday_events.services import CapacityService
from opday_events.shortfalls import Default
from opday_projections.engine.book import Book
from opday_projections.engine.bounds import out_of_bounds
from opday_projections.engine.errata import Erratum
from opday_projections.engine.rules import Rules
from opday_projections.procurement.screening.entries import unknown_service

ANNOUNCED_MARKETS = Erratum(
    "announced-markets",
    "6.4.2",
    "Each market is announced when it opens, with its lots and its deadline",
    resettles=False,
)
ClosingTime = Callable[[Cutoff], datetime | None]
"""When the cutoff that closes a market will be written, if that is known yet."""


def announcements(book: Book, closing_time: ClosingTime) -> Iterator[Announcement]:
    """One for each open market of a day that has its rulebook."""
    day = book.day
    for closing in _unwritten(book):
        market, closes_at = closing.label, closing_time(closing)
        if closes_at is None:
            continue
        if closing.kind is Kind.MARKET:
            lots = tuple(_lots(book, market))
            yield MarketAnnouncement(day=day, market=market, closes_at=closes_at, lots=lots)
        else:
            hours = tuple(row.period for row in book.all(ReplacementCall) if row.market == market)
            yield ReplacementAnnouncement(day=day, market=market, closes_at=closes_at, hours=hours)


def _unwritten(book: Book) -> list[Cutoff]:
    if book.get(Cutoff, *cutoffs.closing(book.day).identity):
        return []
    capacity = {DAY_AHEAD, *(row.market for row in (*book.all(Plan), *book.all(Default)))}
    called = [cutoffs.market(book.day, market) for market in capacity]
    replacement = {row.market for row in book.all(ReplacementCall)}
    called += [cutoffs.replacement(book.day, market) for market in replacement]
    waiting = (each for each in called if book.get(Cutoff, *each.identity) is None)
    return sorted(waiting, key=lambda cutoff: cutoff.order)


def _lots(book: Book, market: str) -> Iterator[OpenLot]:
    """The plan and the defaults together, so that no defaulter is named.

    Screening comes only as the market closes, so what it is sure to refuse is left out here.
    """
    rules = Rules.of(book)
    wanted: dict[tuple[Period, CapacityService], Decimal] = defaultdict(lambda: NO_MW)
    rows: list[Plan | Default] = [*book.all(Plan), *book.all(Default)]
    for row in rows:
        if row.market == market and not (unknown_service(rules, row.service) or out_of_bounds(row)):
            wanted[row.period, row.service] += row.mw
    earlier = book.get(MarketAnnouncement, market)
    for lot in earlier.lots if earlier else ():
        if (lot.period, lot.service) in wanted and _was_lowered(book, lot, market):
            wanted[lot.period, lot.service] = max(wanted[lot.period, lot.service], lot.mw)
    for hour in sorted({hour for hour, _ in wanted}):
        for service in (each for each in CapacityService if (hour, each) in wanted):
            yield OpenLot(hour, service, wanted[hour, service])


def _was_lowered(book: Book, lot: OpenLot, market: str) -> bool:
    """Once specified, a quantity is never decreased (6.4.1(5))."""
    history = book.history(Plan, lot.period, lot.service, market)
    mw = [row.mw for row in history if not book.is_rejected(row)]
    return bool(mw) and mw[-1] < max(mw)
