"""Turns the MW taken into awards, with the energy bids that they oblige."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from decimal import Decimal
from typing import Any, NamedTuple

from opday_events import Period
from opday_events.replacement import (
    CapacityCommitment,
    OutOfMeritAward,
    ReplacementAward,
)
from opday_events.resources import Resource, ResourceKind
from opday_projections.engine.arithmetic import KILOWATTS, ZERO, rounded
from opday_projections.engine.book import Book
from opday_projections.engine.rules import Rules
from opday_projections.procurement.zonal.replacement import units
from opday_projections.procurement.zonal.replacement.causes import Taking
from opday_projections.queries.committed_capacity import commitments
from opday_projections.queries.zonal.replacement_bids import PricedBid, reference_bid
from opday_projections.rulebook.zonal.replacement import BID_OPERATING_RANGE


class Draft(NamedTuple):
    """An award to be made: what is taken, for how many hours, and on whose word."""

    taking: Taking
    hours: int
    sources: tuple[str, ...] = ()


def awards(
    book: Book, hour: Period, market: str, drafts: Sequence[Draft], bids: Mapping[str, PricedBid]
) -> Iterator[CapacityCommitment]:
    """One award for each resource, cause and side of merit."""
    called = {draft.taking.offer.resource for draft in drafts} | set(units.committed_mw(book, hour))
    for taking, hours, sources in _merged(drafts):
        offer, own = taking.offer, bids.get(taking.offer.resource)
        energy_bid_mw, either_direction = _energy_bid(book, hour, taking)
        fields: dict[str, Any] = {
            "period": hour,
            "market": market,
            "qse": offer.qse,
            "resource": offer.resource,
            "zone": offer.zone,
            "mw": taking.mw,
            "cause": taking.cause,
            "constraint": taking.constraint,
            "energy_bid_mw": rounded(energy_bid_mw, KILOWATTS),
            "either_direction": either_direction,
            "hours_needed": hours,
            "bid": own.bid.bid if own else "",
            "sources": (*sources, own.bid.id) if own else sources,
        }
        if taking.in_merit:
            yield ReplacementAward(**fields)
        elif found := reference_bid(book, offer.resource, offer.zone, bids, called):
            yield OutOfMeritAward(**fields, reference_bid=found.bid.id, reference_hours=found.hours)
        else:
            yield OutOfMeritAward(**fields)


def _merged(drafts: Iterable[Draft]) -> list[Draft]:
    merged: dict[tuple[bool, str, str], Draft] = {}
    for draft in drafts:
        taking = draft.taking
        key = not taking.in_merit, taking.offer.resource, taking.cause
        mw = taking.mw + (merged[key].taking.mw if key in merged else ZERO)
        merged[key] = draft._replace(taking=taking._replace(mw=mw))
    return [merged[key] for key in sorted(merged)]


def _energy_bid(book: Book, hour: Period, taking: Taking) -> tuple[Decimal, bool]:
    """The MW awarded, Up (6.7.5(2)); or a generator's whole range, once, either way (6.4.2(5))."""
    resource = book.get(Resource, taking.offer.resource)
    assert resource is not None, "only a registered resource is offered"
    if resource.kind is ResourceKind.LOAD or not Rules.of(book).on(BID_OPERATING_RANGE):
        return taking.mw, False
    low_mw, high_mw = units.operating_limits(book, hour, resource)
    earlier = (each for each in commitments(book, hour) if each.resource == resource.resource)
    return max(high_mw - low_mw - sum(each.energy_bid_mw for each in earlier), ZERO), True
