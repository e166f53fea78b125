"""The replacement bids that are open in an hour, and the one of them that prices OOMC."""

from collections.abc import Collection, Mapping
from datetime import date
from decimal import Decimal
from itertools import groupby
from typing import NamedTuple

from opday_events import Period
from opday_events.cutoffs import market_number
from opday_events.market_time import hours
from opday_events.replacement import ReplacementBid, ReplacementWithdrawal
from opday_events.resources import Resource
from opday_projections.engine.book import Book


class PricedBid(NamedTuple):
    """A bid, and the hours over which its capacity price is spread."""

    bid: ReplacementBid
    hours: int

    @property
    def price(self) -> Decimal:
        """The price that every decision on the bid uses (6.6.3.2.1(3))."""
        return self.bid.price(self.hours)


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


def reference_bid(
    book: Book, name: str, zone: str, bids: Mapping[str, PricedBid], called: set[str]
) -> PricedBid | None:
    """The next bid above those called on, in the zone or else anywhere (6.8.2.1(4), (5)).

    If there is none, it is the dearest that was called on; last of all, the resource's own.
    """
    near = {each.resource for each in book.all(Resource) if each.zone == zone}
    anywhere = sorted((bids[each] for each in sorted(bids) if each != name), key=lambda b: b.price)
    stacks = [each for each in anywhere if each.bid.resource in near], anywhere
    for stack in stacks:
        taken = [place for place, each in enumerate(stack) if each.bid.resource in called]
        floor = stack[taken[-1]].price if taken else None
        for each in stack:
            if each.bid.resource not in called and (floor is None or each.price >= floor):
                return each
    taken_bids = ([each for each in stack if each.bid.resource in called] for stack in stacks)
    return next((stack[-1] for stack in taken_bids if stack), bids.get(name))
