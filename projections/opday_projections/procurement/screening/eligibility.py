"""Whether the resource that a bid or a self-arrangement names may provide its service at all."""

from opday_events.capacity import CapacityBid, SelfArrangement
from opday_events.resources import Resource, ResourceKind
from opday_events.schedules import Availability, ResourcePlan
from opday_events.services import CapacityService
from opday_projections.engine.book import Book
from opday_projections.engine.processor import Refusal
from opday_projections.engine.rules import Rules
from opday_projections.queries.qualification import unfit
from opday_projections.queries.rmr_agreements import rmr_agreement
from opday_projections.rulebook.procurement import AuctionTerms

Offer = CapacityBid | SelfArrangement
_REGULATION = (CapacityService.REGDN, CapacityService.REGUP)
_MUST_BE_ON_LINE = {
    CapacityService.REGDN: "6.5.3(12)",
    CapacityService.REGUP: "6.5.3(12)",
    CapacityService.RRS: "6.5.4(1)",
}


def ineligible(book: Book, rules: Rules, offer: Offer) -> Refusal | None:
    """The first bar on an offer's resource. An offer from a portfolio names none."""
    if not offer.resource:
        return None
    return (
        _not_its_own(book, rules, offer)
        or unfit(book, offer.qse, offer.resource)
        or _must_run(book, offer)
        or _unavailable(book, offer)
    )


def _not_its_own(book: Book, rules: Rules, offer: Offer) -> Refusal | None:
    name, resource = offer.resource, book.get(Resource, offer.resource)
    if resource is None:
        reason = f"{name} is not a registered resource"
        return Refusal("no-such-resource", "6.5.1", reason) if book.all(Resource) else None
    if resource.qse != offer.qse:
        return Refusal("not-its-resource", "6.3.1(3)", f"{offer.qse} does not represent {name}")
    if resource.kind is ResourceKind.CONDENSER:
        return Refusal("wrong-kind-of-resource", "6.1", f"{name} is a condenser, and has no MW")
    needs_generator = offer.service in _REGULATION and not rules.piece(AuctionTerms).loads_regulate
    if needs_generator and resource.kind is ResourceKind.LOAD:
        reason = f"{name} is a load, and only generators regulate"
        return Refusal("wrong-kind-of-resource", "6.5.3(12)", reason)
    return None


def _must_run(book: Book, offer: Offer) -> Refusal | None:
    if rmr_agreement(book, offer.resource) is None:
        return None
    if isinstance(offer, CapacityBid):
        return Refusal("rmr-unit", "6.5.9(11)(d)", f"the RMR unit {offer.resource} may not bid")
    reason = f"the RMR unit {offer.resource} may not be used to self-arrange"
    return Refusal("rmr-unit", "6.5.9(11)(c)", reason)


def _unavailable(book: Book, offer: Offer) -> Refusal | None:
    plan = book.get(ResourcePlan, offer.period, offer.qse, offer.resource)
    if plan and plan.status is Availability.OUT:
        reason = f"{offer.resource} is planned to be out of service in {offer.period}"
        return Refusal("resource-out", "6.6.6", reason)
    if plan and plan.status is Availability.OFF and offer.service in _MUST_BE_ON_LINE:
        reason = f"{offer.resource} must be on line in {offer.period} to provide {offer.service}"
        return Refusal("resource-off-line", _MUST_BE_ON_LINE[offer.service], reason)
    return None
