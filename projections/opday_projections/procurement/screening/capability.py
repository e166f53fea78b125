"""A resource may not be committed beyond what its schedule leaves of it (6.6.2(5), 6.6.6)."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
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


class Claim(NamedTuple):
    """The most MW that an offer can come to take of its resource."""

    offer: Offer
    mw: Decimal


def overcommitted(book: Book, rules: Rules, market: str) -> Iterator[tuple[Offer, Refusal]]:
    """A market's offers that do not fit. Earlier markets come first, then the cheapest offers."""
    for hour in sorted({*book.periods(SelfArrangement), *book.periods(CapacityBid)}):
        for (qse, resource), claims in _claims(book, hour, market).items():
            if room := room_of(book, rules, hour, qse, resource):
                kept: list[Claim] = []
                for claim in sorted(claims, key=_precedence):
                    if claim.offer.market == market and (refusal := _misfit(room, kept, claim)):
                        yield claim.offer, refusal
                    else:
                        kept.append(claim)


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


def _misfit(room: Room, kept: list[Claim], claim: Claim) -> Refusal | None:
    offer, claims = claim.offer, [*kept, claim]
    down = offer.service is CapacityService.REGDN
    mw = _at_once(each for each in claims if (each.offer.service is CapacityService.REGDN) == down)
    if mw > (free := room.down if down else room.up):
        reason = f"{offer.resource} has {free} MW free in {offer.period}, and this makes {mw} MW"
        return Refusal("beyond-capability", "6.6.6", reason)
    if offer.service is CapacityService.RRS:
        mw = sum((each.mw for each in claims if each.offer.service is offer.service), NO_MW)
        if mw > room.responsive:
            reason = f"{offer.resource} may carry {room.responsive} MW of RRS, not {mw} MW"
            return Refusal("beyond-unit-share", "6.5.4(1)", reason)
    return None


def _at_once(claims: Iterable[Claim]) -> Decimal:
    """The most that can be committed together. Linked bids win their MW in only one service."""
    alone = NO_MW
    links: dict[str, dict[CapacityService, Decimal]] = defaultdict(lambda: defaultdict(Decimal))
    for offer, mw in claims:
        if isinstance(offer, CapacityBid) and offer.link:
            links[offer.link][offer.service] += mw
        else:
            alone += mw
    return alone + sum(max(services.values()) for services in links.values())
