"""Which bids are in an auction, and for how many MW."""

from collections import defaultdict
from collections.abc import Iterable
from decimal import Decimal

from opday_events import Period
from opday_events.capacity import Award, BidWithdrawal, CapacityBid
from opday_events.cutoffs import market_number
from opday_projections.engine.book import Book
from opday_projections.procurement.lot import Lot
from opday_projections.procurement.stack import Block


def offered(book: Book, lot: Lot) -> list[Block]:
    """What is left of each bid that is open in a market (6.6.2(4))."""
    won = won_mw(book, lot.period)
    blocks = [
        Block(bid, bid.mw - won[bid.identity])
        for bid in book.during(CapacityBid, lot.period)
        if bid.service is lot.service and is_open(book, bid, lot.market)
    ]
    awards = book.during(Award, lot.period)
    return _less_linked(blocks, (award for award in awards if award.service is not lot.service))


def won_mw(book: Book, hour: Period) -> dict[tuple[object, ...], Decimal]:
    """What the markets so far have accepted of each of an hour's bids, by the bid's identity."""
    won: dict[tuple[object, ...], Decimal] = defaultdict(Decimal)
    for award in book.during(Award, hour):
        won[hour, award.service, award.qse, award.bid] += award.mw
    return won


def is_open(book: Book, bid: CapacityBid, market: str) -> bool:
    """Whether a bid has entered by a market, and has neither expired nor been withdrawn."""
    number = market_number(market)
    withdrawn = any(
        market_number(each.market) <= number
        and not book.is_rejected(each)
        and book.follows(each, bid)
        for each in book.history(BidWithdrawal, *bid.identity)
    )
    last = market_number(bid.last_market or market)
    return market_number(bid.market) <= number <= last and not withdrawn


def _less_linked(blocks: list[Block], other_awards: Iterable[Award]) -> list[Block]:
    """Take what each link has won in other services off its rows, dearest first (6.6.3.1(6))."""
    committed: dict[tuple[str, str], Decimal] = defaultdict(Decimal)
    for award in other_awards:
        if award.link:
            committed[award.qse, award.link] += award.mw
    left = []
    for bid, mw in sorted(blocks, key=lambda block: (block.bid.price, block.bid.bid), reverse=True):
        deducted = min(mw, committed[bid.qse, bid.link])
        committed[bid.qse, bid.link] -= deducted
        left.append(Block(bid, mw - deducted))
    return left
