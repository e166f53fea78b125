"""Tied bids: the one that meets the requirement most closely goes first (6.6.3.2.1(14))."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from decimal import Decimal

from opday_projections.engine.arithmetic import KILOWATTS, apportion, rounded
from opday_projections.procurement.zonal.replacement.offers import Offer


def preferences(offers: Sequence[Offer], taken: Sequence[Decimal]) -> Iterator[list[int]]:
    """The places of tied offers, in the order in which to fill them. Equal sizes go together.

    First comes the smallest that covers what the tie has to supply. If none does, the largest
    comes first, and the rule is applied again to what remains.
    """
    for tied in by_price(offers):
        remaining = sum(taken[place] for place in tied)
        sizes = sorted({offers[place].mw for place in tied})
        if not 0 < remaining < sum(offers[place].mw for place in tied):
            continue
        while len(sizes) > 1:
            size = next((size for size in sizes if size >= remaining), sizes[-1])
            sizes.remove(size)
            alike = [place for place in tied if offers[place].mw == size]
            remaining -= size * len(alike)
            yield alike


def to_the_kilowatt(offers: Sequence[Offer], taken: Sequence[Decimal]) -> dict[Offer, Decimal]:
    """Round so that the shares of a tie add up to its whole. Offers that get nothing drop out."""
    result: dict[Offer, Decimal] = {}
    for tied in by_price(offers):
        if whole := rounded(sum(taken[place] for place in tied), KILOWATTS):
            result |= apportion(whole, {offers[place]: taken[place] for place in tied}, KILOWATTS)
    return {offer: mw for offer, mw in result.items() if mw}


def by_price(offers: Sequence[Offer]) -> list[list[int]]:
    """The places of the offers at each price, cheapest first. Those with no price come last."""
    groups: dict[Decimal | None, list[int]] = defaultdict(list)
    for place, offer in enumerate(offers):
        groups[offer.price].append(place)
    return [groups[price] for price in sorted(groups, key=lambda p: (p is None, p or 0))]
