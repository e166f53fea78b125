"""The checks on replacement bids and on calls for OOMC, each with its own refusal."""

from bisect import bisect_left
from collections.abc import Iterator
from functools import cache, partial
from operator import attrgetter

from opday_events.audit import Rejection
from opday_events.replacement import OutOfMeritCapacityCall, ReplacementBid, ReplacementCall
from opday_events.resources import Resource, ResourceKind
from opday_events.schedules import Availability
from opday_events.topics import Stage
from opday_projections.engine.book import Book
from opday_projections.engine.processor import Refusal, screen
from opday_projections.engine.rules import Rules
from opday_projections.procurement.screening.entering import enters
from opday_projections.procurement.zonal.replacement import units
from opday_projections.procurement.zonal.replacement.scale import out_of_scale
from opday_projections.queries.findings import dependable_mw
from opday_projections.queries.qualification import unfit, unqualified
from opday_projections.queries.rmr_agreements import rmr_agreement
from opday_projections.rulebook.procurement import CAPACITY_OFFER_CAP
from opday_projections.rulebook.zonal.replacement import MINIMUM_REPLACEMENT_BID


def rejections(book: Book, rules: Rules, market: str) -> Iterator[Rejection]:
    """Refuse what cannot enter a market. A faulty bid does not use up its resource's one bid."""

    def bids() -> list[ReplacementBid]:
        return [bid for bid in book.all(ReplacementBid) if enters(book, rules, market, bid)]

    def calls() -> list[OutOfMeritCapacityCall]:
        return [call for call in book.all(OutOfMeritCapacityCall) if call.market == market]

    def entries() -> list[ReplacementCall | ReplacementBid]:
        return [*(call for call in book.all(ReplacementCall) if call.market == market), *bids()]

    yield from screen(Stage.PROCUREMENT, bids, partial(check_bid, book, rules))
    yield from screen(Stage.PROCUREMENT, bids, partial(_check_only_bid, book))
    yield from screen(Stage.PROCUREMENT, calls, partial(_check_call, book))
    check_hour = cache(partial(out_of_scale, book))
    yield from screen(Stage.PROCUREMENT, entries, lambda entry: check_hour(entry.period))


def check_bid(book: Book, rules: Rules, bid: ReplacementBid) -> Refusal | None:
    """The first rule that a replacement bid breaks."""
    if refusal := unqualified(book, bid.qse, "RPRS"):
        return refusal
    if bid.mw < (minimum := rules[MINIMUM_REPLACEMENT_BID]):
        reason = f"bid {bid.bid} offers {bid.mw} MW, under the minimum of {minimum} MW"
        return Refusal("below-minimum", "6.5.6(3)", reason)
    price, cap = abs(bid.capacity_price) + abs(bid.hourly_price), rules[CAPACITY_OFFER_CAP]
    if price > cap:
        reason = f"bid {bid.bid} comes to ${price} for one hour, beyond the cap of ${cap}"
        return Refusal("above-offer-cap", CAPACITY_OFFER_CAP.section, reason)
    resource = book.get(Resource, bid.resource)
    if resource is None or resource.qse != bid.qse:
        reason = f"{bid.resource} is not a registered resource of {bid.qse}"
        return Refusal("unknown-resource", "6.5.6(1)", reason)
    if units.status(book, bid.period, resource) is Availability.ON:
        reason = f"{bid.resource} is planned to be on-line in {bid.period}"
        return Refusal("not-off-line", "6.5.6(1)", reason)
    if bid.mw > (tested := dependable_mw(book, bid.qse, bid.resource, bid.mw)):
        reason = f"{bid.resource} has shown only {tested} MW this season, not {bid.mw} MW"
        return Refusal("beyond-capability", "6.10.2", reason)
    return unfit(book, bid.qse, bid.resource) or _check_capacity(book, bid, resource)


def _check_only_bid(book: Book, bid: ReplacementBid) -> Refusal | None:
    """The first by name stands, so that the order of arrival decides nothing."""
    rivals = book.during(ReplacementBid, bid.period)
    first = rivals[bisect_left(rivals, bid.identity[:-1], key=attrgetter("identity"))]
    if first.bid == bid.bid:
        return None
    reason = f"{bid.resource} already has bid {first.bid} for {bid.period}"
    return Refusal("second-bid", "6.5.6(5)", reason)


def _check_call(book: Book, call: OutOfMeritCapacityCall) -> Refusal | None:
    resource = book.get(Resource, call.resource)
    if resource is None:
        return Refusal("unknown-resource", "6.5.10(2)", f"{call.resource} is not registered")
    if refusal := _check_capacity(book, call, resource):
        return refusal
    _, high_mw = units.operating_limits(book, call.period, resource)
    left_mw = high_mw - units.committed_mw(book, call.period)[call.resource]
    if call.mw > left_mw:
        reason = f"{call.resource} has only {left_mw} MW that no earlier market took"
        return Refusal("beyond-capability", "6.6.6", reason)
    return None


def _check_capacity(
    book: Book, fact: ReplacementBid | OutOfMeritCapacityCall, resource: Resource
) -> Refusal | None:
    name = resource.resource
    if rmr_agreement(book, name):
        return Refusal("rmr-unit", "6.6.3.2.1(13)", f"{name} is under an RMR Agreement")
    if resource.kind is ResourceKind.CONDENSER:
        return Refusal("no-real-power", "6.5.6(1)", f"{name} is a synchronous condenser")
    if units.status(book, fact.period, resource) is Availability.OUT:
        return Refusal("unavailable", "6.5.6(6)", f"{name} is out of service in {fact.period}")
    _, high_mw = units.operating_limits(book, fact.period, resource)
    if fact.mw > high_mw:
        reason = f"{fact.mw} MW is more than the high limit of {name}, {high_mw} MW"
        return Refusal("beyond-capability", "6.6.6", reason)
    return None
