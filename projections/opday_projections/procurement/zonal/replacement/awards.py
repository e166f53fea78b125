"""Turns the MW taken into awards, with the energy bids that they oblige."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from decimal import Decimal
from typing import Any, NamedTuple

from opday_events import Period
from opday_events.replacement import (
    CapacityCommitment,
    OutOfMeritAward,
    ReplacementAward,
    ReplacementBid,
)
from opday_events.resources import Resource, ResourceKind
from opday_projections.engine.arithmetic import KILOWATTS, ZERO, rounded
from opday_projections.engine.book import Book
from opday_projections.engine.rules import Rules
from opday_projections.procurement.zonal.replacement import units
from opday_projections.procurement.zonal.replacement.causes import Taking
from opday_projections.queries.committed_capacity import commitments
from opday_projections.rulebook.zonal.replacement import BID_OPERATING_RANGE


class PricedBid(NamedTuple):
    """A bid, and the hours over which its capacity price is spread."""

    bid: ReplacementBid
    hours: int

    @property
    def price(self) -> Decimal:
        """The price that every decision on the bid uses (6.6.3.2.1(3))."""
        return self.bid.price(self.hours)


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
        elif found := _reference(book, taking, bids, called):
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


def _reference(
    book: Book, taking: Taking, bids: Mapping[str, PricedBid], called: set[str]
) -> PricedBid | None:
    """The next bid above those called on, in the zone or else anywhere (6.8.2.1(4), (5)).

    If there is none, it is the dearest that was called on; last of all, the resource's own.
    """
    name = taking.offer.resource
    zone = {each.resource for each in book.all(Resource) if each.zone == taking.offer.zone}
    anywhere = sorted((bids[each] for each in sorted(bids) if each != name), key=lambda b: b.price)
    stacks = [each for each in anywhere if each.bid.resource in zone], anywhere
    for stack in stacks:
        taken = [place for place, each in enumerate(stack) if each.bid.resource in called]
        floor = stack[taken[-1]].price if taken else None
        for each in stack:
            if each.bid.resource not in called and (floor is None or each.price >= floor):
                return each
    taken_bids = ([each for each in stack if each.bid.resource in called] for stack in stacks)
    return next((stack[-1] for stack in taken_bids if stack), bids.get(name))
