"""Screens what was sent for the day-ahead market, before it clears (4.4.7.2, 4.4.9, 4.4.11)."""

from collections.abc import Iterator
from functools import partial

from opday_events import Decision, Period
from opday_events.capacity import BidWithdrawal, CapacityBid, Plan
from opday_events.cutoffs import DAY_AHEAD, Cutoff, Kind
from opday_events.market_time import hours
from opday_events.nodal.published import PublishedAward, PublishedCapacityPrice
from opday_events.registration import Zone
from opday_events.rtc.offers import DayAheadBid, DayAheadOffer, EnergyOnly, EnergyOnlyOffer
from opday_events.topics import Stage
from opday_projections.clearing.rtc.network import registered_points
from opday_projections.engine.book import Book
from opday_projections.engine.processor import Duty, Refusal, screen
from opday_projections.engine.rules import Rules
from opday_projections.procurement.screening.eligibility import ineligible
from opday_projections.procurement.screening.entries import unknown_service
from opday_projections.procurement.screening.offers import check_withdrawal
from opday_projections.procurement.screening.requirements import check_plan
from opday_projections.queries.qualification import unqualified, unregistered
from opday_projections.queries.rtc.offer_rules import check_curve, out_of_range
from opday_projections.rulebook.procurement import AuctionTerms
from opday_projections.rulebook.rtc.market import DAY_AHEAD_CAP, OFFER_FLOOR

_NO_SUCH_MARKET = Refusal("no-such-market", "4.4.7.1", "these rules have no supplemental market")
_screened = partial(screen, Stage.PROCUREMENT)


def was_cleared_by_ercot(book: Book, hour: Period) -> bool:
    """Its bids are then only a record. One QSE's part of a disclosure may lack an hour's awards."""
    is_priced = bool(book.during(PublishedCapacityPrice, hour))
    return bool(book.all(PublishedAward) if is_priced else book.during(PublishedAward, hour))


def _screen(book: Book, rules: Rules, _: Cutoff) -> Iterator[Decision]:
    yield from _screened(partial(book.all, Plan), partial(_check_plan, book, rules))
    for hour in hours(book.day):
        if not was_cleared_by_ercot(book, hour):
            bids = partial(book.during, CapacityBid, hour)
            yield from _screened(bids, partial(_check_bid, book, rules))
    yield from _screened(partial(book.all, BidWithdrawal), partial(check_withdrawal, book))
    check = partial(check_curve, book, rules, cap=DAY_AHEAD_CAP)
    yield from _screened(partial(book.all, DayAheadOffer), check)
    points = registered_points(book) if book.all(Zone) else None
    yield from _screened(
        lambda: (*book.all(EnergyOnlyOffer), *book.all(DayAheadBid)),
        partial(_check_energy_only, book, rules, points),
    )


def _check_plan(book: Book, rules: Rules, plan: Plan) -> Refusal | None:
    if plan.market != DAY_AHEAD:
        return _NO_SUCH_MARKET
    return unknown_service(rules, plan.service) or check_plan(book, plan)


def _check_bid(book: Book, rules: Rules, bid: CapacityBid) -> Refusal | None:
    if bid.market != DAY_AHEAD:
        return _NO_SUCH_MARKET
    if bid.mw < (least := rules[rules.piece(AuctionTerms).minimum_bid(rules)]):
        reason = f"bid {bid.bid} offers {bid.mw} MW, under the minimum of {least} MW"
        return Refusal("below-minimum", "4.4.7.2.1", reason)
    return (
        unknown_service(rules, bid.service)
        or unqualified(book, bid.qse, bid.service)
        or out_of_range(rules, [bid.price], DAY_AHEAD_CAP)
        or ineligible(book, rules, bid)
    )


def _check_energy_only(
    book: Book, rules: Rules, points: set[str] | None, block: EnergyOnly
) -> Refusal | None:
    """A day with no register of zones takes any settlement point."""
    if points is not None and block.settlement_point not in points:
        reason = f"{block.settlement_point} is not a registered settlement point"
        return Refusal("no-such-settlement-point", "4.4.9.5.1", reason)
    return unregistered(book, block.qse) or out_of_range(
        rules, [block.price], DAY_AHEAD_CAP, -rules[OFFER_FLOOR]
    )


OFFERS = Duty(_screen, at=(Kind.MARKET,), turn=-11)
