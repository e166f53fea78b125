"""A resource may not be committed beyond what its schedule leaves of it (6.6.2(5), 6.6.6)."""

from collections import defaultdict
from collections.abc import Iterator
from decimal import Decimal
from typing import NamedTuple

from opday_events import Period
from opday_events.capacity import NO_MW, CapacityBid, SelfArrangement
from opday_events.cutoffs import market_number
from opday_events.services import CapacityService
from opday_projections.engine.book import Book
from opday_projections.engine.processor import Refusal
from opday_projections.engine.rules import Rules
from opday_projections.procurement.bids import is_open, won_mw
from opday_projections.procurement.room import Room, room_of
from opday_projections.procurement.screening.eligibility import Offer
from opday_projections.procurement.screening.entering import enters


class Claim(NamedTuple):
    """The most MW that an offer can come to take of its resource."""

    offer: Offer
    mw: Decimal


def overcommitted(book: Book, rules: Rules, market: str) -> Iterator[tuple[Offer, Refusal]]:
    """A market's offers that do not fit. Earlier markets come first, then the cheapest offers."""
    for hour in sorted({*book.periods(SelfArrangement), *book.periods(CapacityBid)}):
        for (qse, resource), claims in _claims(book, hour, market).items():
            if room := room_of(book, rules, hour, qse, resource):
                kept = _Kept(room)
                for claim in sorted(claims, key=_precedence):
                    if (refusal := kept.misfit(claim)) and enters(book, rules, market, claim.offer):
                        yield claim.offer, refusal
                    else:
                        kept.add(claim)


def _claims(book: Book, hour: Period, market: str) -> dict[tuple[str, str], list[Claim]]:
    claims: dict[tuple[str, str], list[Claim]] = defaultdict(list)
    for own in book.during(SelfArrangement, hour):
        if own.resource and own.mw > 0 and market_number(own.market) <= market_number(market):
            claims[own.qse, own.resource].append(Claim(own, own.mw))
    won = won_mw(book, hour)
    for bid in book.during(CapacityBid, hour):
        if bid.resource and (mw := bid.mw if is_open(book, bid, market) else won[bid.identity]):
            claims[bid.qse, bid.resource].append(Claim(bid, mw))
    return claims


def _precedence(claim: Claim) -> tuple[int, bool, Decimal]:
    offer = claim.offer
    price = offer.price if isinstance(offer, CapacityBid) else NO_MW
    return market_number(offer.market), isinstance(offer, CapacityBid), price


class _Commitment:
    """The most MW that some claims can take together. Linked bids win theirs in one service."""

    def __init__(self) -> None:
        self._mw = NO_MW
        self._links: dict[str, dict[CapacityService, Decimal]] = defaultdict(dict)

    def with_one_more(self, claim: Claim) -> Decimal:
        offer, mw = claim
        if not (isinstance(offer, CapacityBid) and offer.link):
            return self._mw + mw
        linked = self._links[offer.link]
        beyond = linked.get(offer.service, NO_MW) + mw - max(linked.values(), default=NO_MW)
        return self._mw + max(beyond, NO_MW)

    def add(self, claim: Claim) -> None:
        offer, mw = claim
        self._mw = self.with_one_more(claim)
        if isinstance(offer, CapacityBid) and offer.link:
            linked = self._links[offer.link]
            linked[offer.service] = linked.get(offer.service, NO_MW) + mw


class _Kept:
    """Running sums of the claims that a resource has kept, so that thousands cost no more each."""

    def __init__(self, room: Room) -> None:
        self._room, self._responsive_mw = room, NO_MW
        self._up, self._down = _Commitment(), _Commitment()

    def misfit(self, claim: Claim) -> Refusal | None:
        offer, room = claim.offer, self._room
        down = offer.service is CapacityService.REGDN
        mw = (self._down if down else self._up).with_one_more(claim)
        if mw > (free := room.down if down else room.up):
            reason = (
                f"{offer.resource} has {free} MW free in {offer.period}, and this makes {mw} MW"
            )
            return Refusal("beyond-capability", "6.6.6", reason)
        mw = self._responsive_mw + claim.mw
        if offer.service is CapacityService.RRS and mw > room.responsive:
            reason = f"{offer.resource} may carry {room.responsive} MW of RRS, not {mw} MW"
            return Refusal("beyond-unit-share", "6.5.4(1)", reason)
        return None

    def add(self, claim: Claim) -> None:
        service = claim.offer.service
        (self._down if service is CapacityService.REGDN else self._up).add(claim)
        if service is CapacityService.RRS:
            self._responsive_mw += claim.mw
