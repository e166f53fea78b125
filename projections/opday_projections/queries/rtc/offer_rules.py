"""The checks that offers pass both day-ahead and in real time."""

from collections.abc import Collection
from decimal import Decimal

from opday_events.nodal.resources import ResourceParameters
from opday_events.resources import Resource, ResourceKind
from opday_events.rtc.offers import EnergyCurve
from opday_projections.engine.book import Book
from opday_projections.engine.processor import Refusal
from opday_projections.engine.rules import Parameter, Rules
from opday_projections.rulebook.rtc.market import OFFER_FLOOR


def not_its_resource(book: Book, qse: str, name: str) -> Refusal | None:
    """The market dispatches only what is registered, with a QSE and a settlement point."""
    registered = book.get(Resource, name)
    if registered is None or book.get(ResourceParameters, name) is None:
        table = (ResourceParameters if registered else Resource).table
        return Refusal("no-such-resource", "16.5", f"{name} is not registered in {table}")
    if registered.qse != qse:
        return Refusal("not-its-resource", "16.5", f"{qse} does not represent {name}")
    return None


def check_curve(book: Book, rules: Rules, offer: EnergyCurve, cap: Parameter) -> Refusal | None:
    """The first rule that a resource's offer of energy breaks."""
    name = offer.resource
    if refusal := not_its_resource(book, offer.qse, name):
        return refusal
    registered, parameters = book.get(Resource, name), book.get(ResourceParameters, name)
    assert registered is not None
    assert parameters is not None
    if registered.kind is ResourceKind.LOAD:
        return Refusal("wrong-kind-of-resource", "4.4.9.3", f"{name} is a load, and has no energy")
    if offer.from_mw < 0 and parameters.storage_mwh is None:
        return Refusal("wrong-kind-of-resource", "4.4.9.3", f"{name} is no battery, to charge")
    return out_of_range(rules, offer.prices, cap, -rules[OFFER_FLOOR])


def out_of_range(
    rules: Rules, prices: Collection[Decimal], cap: Parameter, floor: Decimal = Decimal(0)
) -> Refusal | None:
    """Refuse a price above its cap, or below its floor (4.4.11)."""
    if prices and max(prices) > rules[cap]:
        reason = f"it has a price of {max(prices)}, over the offer cap of {rules[cap]}"
        return Refusal("above-offer-cap", cap.section, reason)
    if prices and min(prices) < floor:
        reason = f"it has a price of {min(prices)}, under the offer floor of {floor}"
        return Refusal("below-offer-floor", cap.section, reason)
    return None
