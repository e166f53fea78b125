"""What a resource has free. The same MW are selected for only one service (6.3.1(4), 6.6.6)."""

from collections import defaultdict
from decimal import Decimal
from typing import NamedTuple

from opday_events import Period
from opday_events.capacity import NO_MW, Award, Obligation, SelfArrangement
from opday_events.resources import Resource, ResourceKind
from opday_events.schedules import ResourcePlan
from opday_events.services import CapacityService
from opday_projections.engine.arithmetic import KILOWATTS, rounded
from opday_projections.engine.book import Book
from opday_projections.engine.rules import Rules
from opday_projections.procurement.lot import Lot
from opday_projections.procurement.stack import Block, accept
from opday_projections.queries.committed_capacity import commitments
from opday_projections.queries.findings import dependable_mw
from opday_projections.rulebook.procurement import AuctionTerms


class Room(NamedTuple):
    """The MW that a resource has free in an hour: up, down, and for Responsive Reserve."""

    up: Decimal
    down: Decimal
    responsive: Decimal


def room_of(book: Book, rules: Rules, hour: Period, qse: str, name: str) -> Room | None:
    """From the resource plan; with none, from the registered limits; with neither, unknown."""
    plan, resource = book.get(ResourcePlan, hour, qse, name), book.get(Resource, name)
    limits = plan or resource
    if limits is None:
        return None
    started_mw = _started_mw(book, hour, name)
    down = max((plan.mw if plan else limits.high_mw) - limits.low_mw, NO_MW)
    if resource and resource.kind is ResourceKind.LOAD:  # it provides by consuming less
        less = max(down - started_mw, NO_MW)
        return Room(less, limits.high_mw - (plan.mw if plan else limits.low_mw), less)
    high_mw = dependable_mw(book, qse, name, limits.high_mw)
    up = max(high_mw - (plan.mw if plan else NO_MW) - started_mw, NO_MW)
    limit = rules.piece(AuctionTerms).unit_share_for_rrs
    share = rules[limit] if limit else 1
    return Room(up, down, rounded(high_mw * share, KILOWATTS))


def reserved_mw(book: Book, hour: Period) -> dict[str, Decimal]:
    """By resource, the MW that it has won or was self-arranged for, in all but Regulation Down."""
    reserved: dict[str, Decimal] = defaultdict(Decimal)
    for award in book.during(Award, hour):
        if award.resource and award.service is not CapacityService.REGDN:
            reserved[award.resource] += award.mw
    for own in book.during(SelfArrangement, hour):
        counted = book.get(Obligation, *own.identity)
        if counted and own.resource and own.service is not CapacityService.REGDN:
            reserved[own.resource] += max(counted.self_arranged_mw, NO_MW)
    return reserved


def within_room(book: Book, rules: Rules, lot: Lot, offered: list[Block]) -> list[Block]:
    """The stack without the MW that a replacement market has taken since they were bid."""
    started = {award.resource for award in commitments(book, lot.period)}
    if not started or lot.service is CapacityService.REGDN:
        return offered
    kept = [block for block in offered if block.bid.resource not in started]
    reserved = reserved_mw(book, lot.period)
    for name in sorted(started):
        own = [block for block in offered if block.bid.resource == name]
        room = room_of(book, rules, lot.period, own[0].bid.qse, name) if own else None
        kept += accept(own, room.up - reserved[name]) if room else own
    return kept


def _started_mw(book: Book, hour: Period, name: str) -> Decimal:
    return sum((award.mw for award in commitments(book, hour) if award.resource == name), NO_MW)
