"""The limit on how much Responsive Reserve may come from loads (6.5.4(8))."""

from decimal import Decimal

from opday_events.capacity import NO_MW, Award, Obligation, Plan, SelfArrangement
from opday_events.cutoffs import market_number
from opday_events.resources import Resource, ResourceKind
from opday_events.services import CapacityService
from opday_projections.engine.arithmetic import KILOWATTS, rounded
from opday_projections.engine.book import Book
from opday_projections.engine.rules import Rules
from opday_projections.procurement.lot import Lot
from opday_projections.procurement.stack import Block, accept
from opday_projections.rulebook.procurement import LOAD_SHARE_OF_RRS


def countable(book: Book, rules: Rules, own: SelfArrangement, obligation_mw: Decimal) -> Decimal:
    """How much of an obligation a self-arrangement can meet: from a load, only load's share."""
    if own.service is CapacityService.RRS and _is_load(book, own.resource):
        return rounded(obligation_mw * rules[LOAD_SHARE_OF_RRS], KILOWATTS)
    return obligation_mw


def within_load_limit(book: Book, rules: Rules, lot: Lot, offered: list[Block]) -> list[Block]:
    """The stack with only as many of its cheapest MW from loads as there is still room for."""
    if lot.service is not CapacityService.RRS:
        return offered
    loads = [block for block in offered if _is_load(book, block.bid.resource)]
    if not loads:
        return offered
    others = [block for block in offered if not _is_load(book, block.bid.resource)]
    return others + accept(loads, _limit(book, rules, lot) - _provided(book, lot))


def _limit(book: Book, rules: Rules, lot: Lot) -> Decimal:
    planned = sum(
        plan.mw
        for plan in book.during(Plan, lot.period)
        if plan.service is lot.service and market_number(plan.market) <= market_number(lot.market)
    )
    return rounded(planned * rules[LOAD_SHARE_OF_RRS], KILOWATTS)


def _provided(book: Book, lot: Lot) -> Decimal:
    won = (
        award.mw
        for award in book.during(Award, lot.period)
        if award.service is lot.service and _is_load(book, award.resource)
    )
    arranged = (
        max(counted.self_arranged_mw, NO_MW)
        for own in book.during(SelfArrangement, lot.period)
        if own.service is lot.service
        and _is_load(book, own.resource)
        and (counted := book.get(Obligation, *own.identity))
    )
    return sum((*won, *arranged), NO_MW)


def _is_load(book: Book, name: str) -> bool:
    resource = book.get(Resource, name) if name else None
    return resource is not None and resource.kind is ResourceKind.LOAD
