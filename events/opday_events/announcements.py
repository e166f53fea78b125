"""The operator's word that a market takes bids: what it will buy, and until when (6.4.2, 6.6.3.2).

No processor decides between the call for a market and its close, and only the timeline knows how
much notice it gives. So these are facts, from whoever writes the day's cutoffs.
"""

from msgspec import Struct

from opday_events.base import Fact, Instant
from opday_events.services import CapacityService
from opday_events.topics import Topic
from opday_events.units import Hour, Market, Megawatts


class OpenLot(Struct, frozen=True):
    """The MW of a service that are wanted for an hour, before any is self-arranged."""

    period: Hour
    service: CapacityService
    mw: Megawatts


class Announcement(Fact, frozen=True, kw_only=True):
    """A market is open until `closes_at`. It is announced again if that or its lots change."""

    topic = Topic.PUBLISHED_PRICES
    identified_by = ("market",)

    market: Market
    closes_at: Instant


class MarketAnnouncement(Announcement, tag="market-announcement", frozen=True, kw_only=True):
    """A capacity market takes bids for `lots` until `closes_at`. A later one supersedes it."""

    lots: tuple[OpenLot, ...]


class ReplacementAnnouncement(
    Announcement, tag="replacement-announcement", frozen=True, kw_only=True
):
    """A replacement reserve market takes bids for `hours`. It works out the MW as it clears."""

    hours: tuple[Hour, ...]
