"""Checks what QSEs send: bids, withdrawals, self-arrangements and provision for others."""

from opday_events.capacity import (
    Award,
    BidWithdrawal,
    CapacityBid,
    MarketFact,
    Plan,
    Provision,
    SelfArrangement,
)
from opday_events.cutoffs import market_number
from opday_events.services import CapacityService
from opday_events.shortfalls import Insufficiency
from opday_projections.engine.book import Book
from opday_projections.engine.processor import Refusal
from opday_projections.engine.rules import Rules
from opday_projections.procurement.bids import won_mw
from opday_projections.procurement.lot import Lot
from opday_projections.procurement.screening.eligibility import ineligible
from opday_projections.queries.qualification import unqualified, unregistered
from opday_projections.rulebook.procurement import (
    CAPACITY_OFFER_CAP,
    AuctionTerms,
)

_MINIMUM_SECTIONS = {
    CapacityService.REGDN: "6.5.3(6)",
    CapacityService.REGUP: "6.5.3(6)",
    CapacityService.RRS: "6.5.4(6)",
    CapacityService.ECRS: "6.5.4(6)",
    CapacityService.NSRS: "6.5.5(3)",
}


def check_bid(book: Book, rules: Rules, bid: CapacityBid) -> Refusal | None:
    """The first rule that a bid breaks."""
    return (
        unqualified(book, bid.qse, bid.service)
        or _closed(book, bid, "6.6.7.1")
        or _malformed(rules, bid)
        or ineligible(book, rules, bid)
    )


def check_self_arrangement(book: Book, rules: Rules, own: SelfArrangement) -> Refusal | None:
    """A figure of zero or less provides nothing, so it takes no qualification."""
    if own.mw <= 0:
        return unregistered(book, own.qse)
    return (
        unqualified(book, own.qse, own.service)
        or _closed(book, own, "6.6.3.3(2)")
        or _no_obligation(book, own)
        or ineligible(book, rules, own)
    )


def check_provision(book: Book, provision: Provision) -> Refusal | None:
    """One qualified QSE may provide for another (6.6.1(5))."""
    if provision.for_qse == provision.qse:
        reason = f"{provision.qse} provides for itself by self-arranging"
        return Refusal("provision-for-itself", "6.6.1(5)", reason)
    return (
        unqualified(book, provision.qse, provision.service)
        or unregistered(book, provision.for_qse)
        or _no_obligation(book, provision)
    )


def check_withdrawal(book: Book, withdrawal: BidWithdrawal) -> Refusal | None:
    """Only what has not been selected can be withdrawn (6.6.2(4))."""
    bid = book.get(CapacityBid, *withdrawal.identity)
    if bid is None:
        reason = f"there is no bid {withdrawal.bid} of {withdrawal.service} for {withdrawal.period}"
        return Refusal("no-such-bid", "6.6.2(4)", reason)
    if book.follows(withdrawal, bid) and 0 < bid.mw <= won_mw(book, bid.period)[bid.identity]:
        return Refusal("bid-selected", "6.6.2(4)", f"bid {bid.bid} has been selected in full")
    return None


def changed_after_selection(book: Book) -> list[CapacityBid]:
    """The bids that were sent again after a market had accepted some of them."""
    changed = {
        bid.id: bid
        for award in book.all(Award)
        if (bid := book.get(CapacityBid, award.period, award.service, award.qse, award.bid))
        and bid.id not in award.sources
    }
    return list(changed.values())


def locked(bid: CapacityBid) -> Refusal:
    """To change a selected bid would be to withdraw it (6.6.2(4))."""
    return Refusal("bid-selected", "6.6.2(4)", f"bid {bid.bid} has been selected, and is locked")


def _malformed(rules: Rules, bid: CapacityBid) -> Refusal | None:
    if bid.mw < (minimum := rules[rules.piece(AuctionTerms).minimum_bid(rules)]):
        reason = f"bid {bid.bid} offers {bid.mw} MW, under the minimum of {minimum} MW"
        return Refusal("below-minimum", _MINIMUM_SECTIONS[bid.service], reason)
    if bid.price > (cap := rules[CAPACITY_OFFER_CAP]):
        reason = f"bid {bid.bid} asks {bid.price} $/MW, over the offer cap of {cap}"
        return Refusal("above-offer-cap", CAPACITY_OFFER_CAP.section, reason)
    if bid.last_market and market_number(bid.last_market) < market_number(bid.market):
        reason = f"bid {bid.bid} expires after {bid.last_market}, before it enters {bid.market}"
        return Refusal("expired", "6.6.2(4)", reason)
    return None


def _closed(book: Book, fact: MarketFact, section: str) -> Refusal | None:
    if declared := book.get(Insufficiency, fact.period, fact.service):
        reason = (
            f"{fact.service} for {fact.period} was closed by insufficiency in {declared.market}"
        )
        return Refusal("market-closed", section, reason)
    return None


def _no_obligation(book: Book, fact: MarketFact) -> Refusal | None:
    if book.get(Plan, *Lot.of(fact)) is None:
        return Refusal("no-obligation", "6.6.1", f"the plan asks for no {Lot.of(fact)}")
    return None
