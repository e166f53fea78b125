"""What is left to call on in the middle of an interval, as offers (6.7.1.3(1))."""

from collections.abc import Iterator

from opday_events import Period
from opday_events.instructions import InstructedService, Instruction
from opday_events.services import Direction
from opday_projections.deployment.zonal.balancing.offers import (
    SIGNS,
    Holder,
    Offer,
    cents,
    kilowatts,
)
from opday_projections.deployment.zonal.balancing.stack import Stack
from opday_projections.deployment.zonal.balancing.units import (
    free_units,
    specific_price,
    zone_price,
)
from opday_projections.engine.book import Book


def undeployed(book: Book, interval: Period, stack: Stack, sign: int) -> list[Offer]:
    """The rest of one side of the stack, within the interval's ramp limits."""
    parts = _deployed_parts(book, interval, stack, sign)
    return [offer._replace(kw=offer.kw - kw) for offer, kw in parts if kw < offer.kw]


def recallable(book: Book, interval: Period, stack: Stack, sign: int) -> list[Offer]:
    """What is deployed against a direction. To recall it is to move that way, at its price."""
    parts = _deployed_parts(book, interval, stack, -sign)
    return [offer._replace(sign=sign, kw=kw) for offer, kw in parts if kw]


def unit_specific(book: Book, interval: Period, direction: Direction) -> list[Offer]:
    """The room of each running resource that bid a premium."""
    offers = []
    for unit in free_units(book, interval):
        premium, kw = unit.premium(book, direction), kilowatts(unit.room_mw(direction))
        if premium and kw:
            zone = unit.resource.zone
            price = specific_price(premium, zone_price(book, interval, zone))
            holder = Holder(InstructedService.LBES, premium.qse, zone, premium.resource)
            offers.append(Offer(cents(price), SIGNS[direction], holder, "", kw, premium.id))
    return offers


def _deployed_parts(
    book: Book, interval: Period, stack: Stack, sign: int
) -> Iterator[tuple[Offer, int]]:
    """Each offer of one side, with the kW of it that its holder's instruction covers."""
    held = {Holder.of(each): each for each in book.during(Instruction, interval)}
    left = {holder: max(0, sign * kilowatts(each.mw)) for holder, each in held.items()}
    for offer in (offer for offer in stack.offers() if offer.sign == sign):
        kw = min(offer.kw, left.get(offer.holder, 0))
        if offer.block and kw and offer.source not in held[offer.holder].sources:
            kw = 0
        left[offer.holder] = left.get(offer.holder, 0) - kw
        yield offer, kw
