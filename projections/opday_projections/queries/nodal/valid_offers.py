"""Which offers and offer curves are valid (4.4.9.2.1, 4.4.9.3.1), and which the DAM had.

Screening rejects the others as they come. Settlement judges again, since a cap may be known or
corrected only afterwards, and since an older day's screening let them through.
"""

from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from decimal import Decimal
from functools import partial
from typing import TypeVar

from opday_events import Period, cutoffs
from opday_events.market_time import WHOLE_DAY, hours
from opday_events.nodal.offers import EnergyOfferCurve, ThreePartOffer
from opday_events.nodal.resources import Category, StartType, VerifiableCosts
from opday_events.nodal.snapshots import DRUC
from opday_projections.engine.book import Book
from opday_projections.engine.errata import Erratum
from opday_projections.engine.processor import Refusal
from opday_projections.engine.rules import Rules
from opday_projections.queries.nodal.costs import UnknownCostError, minimum_energy_cap, start_cap
from opday_projections.queries.nodal.registry import is_rmr, parameters_of
from opday_projections.queries.nodal.snapshots import known_at
from opday_projections.rulebook.nodal.commitment import OFFER_CAP, OFFER_FLOOR, OFFER_MULTIPLE

F = TypeVar("F", ThreePartOffer, EnergyOfferCurve)

OFFERS_SCREENED = Erratum(
    "offers-screened",
    "4.4.9.2.1",
    "An offer over twice its cap, or a curve beyond the offer cap or floor, is rejected",
    resettles=False,
)
VALID_OFFERS = Erratum(
    "valid-offers",
    "4.4.9.2.1",
    "An offer or a curve that is not valid counts for nothing in settlement",
    resettles=True,
)
OFFERED_IN_TIME = Erratum(
    "offered-before-the-dam",
    "5.7.2(2)",
    "An offer lowers the clawback only if it said `in_dam` before the Day-Ahead Market",
    resettles=True,
)
_LEAST_MW = 1


def offer_fault(book: Book, rules: Rules, offer: ThreePartOffer) -> Refusal | None:
    """Paragraphs (4) and (5). A cap that is not known, or does not apply, refuses nothing."""
    with suppress(UnknownCostError):
        for what, price, cap in _capped_parts(book, rules, offer):
            if price > (most := rules[OFFER_MULTIPLE] * cap):
                reason = f"{offer.resource} asks ${price} for {what}, and may ask ${most:.2f}"
                return Refusal("over-the-cap", "4.4.9.2.1", reason)
    return None


def curve_fault(rules: Rules, curve: EnergyOfferCurve) -> Refusal | None:
    """Paragraphs (2) and (3)."""
    floor, cap = -rules[OFFER_FLOOR], rules[OFFER_CAP]
    if not all(floor <= price <= cap for price in curve.prices):
        reason = f"the prices of {curve.resource} must be from {floor} to {cap} $/MWh"
        return Refusal("price-out-of-range", "4.4.9.3.1", reason)
    if max(curve.mw) < _LEAST_MW:
        reason = f"the curve for {curve.resource} must offer at least {_LEAST_MW} MW"
        return Refusal("too-small", "4.4.9.3.1", reason)
    return None


def valid_offer(
    book: Book, rules: Rules, resource: str, hour: Period, snapshot: str
) -> ThreePartOffer | None:
    """The last valid Startup and Minimum-Energy Offers that a snapshot saw for an hour."""

    def counting(row: ThreePartOffer) -> ThreePartOffer | None:
        versions = book.history(ThreePartOffer, *row.identity) if row.resource == resource else []
        return _last_valid(book, rules, versions, partial(offer_fault, book, rules))

    return next(reversed(known_at(book, ThreePartOffer, hour, snapshot, counting)), None)


def valid_curve(
    book: Book, rules: Rules, hour: Period, qse: str, resource: str
) -> EnergyOfferCurve | None:
    """A resource's last valid Energy Offer Curve for an hour, or else for the day."""
    sent = (book.history(EnergyOfferCurve, each, qse, resource) for each in (WHOLE_DAY, hour))
    curves = [curve for versions in sent for curve in versions]
    return _last_valid(book, rules, curves, partial(curve_fault, rules))


def offers_in_dam(book: Book, rules: Rules, resources: list[str]) -> Iterator[ThreePartOffer]:
    """The validated Three-Part Supply Offers that the DAM had for some resources (5.7.2(2))."""
    closed = cutoffs.market(book.day, cutoffs.DAY_AHEAD).at
    for row in (each for each in book.all(ThreePartOffer) if each.resource in resources):
        sent = book.history(ThreePartOffer, *row.identity)
        if rules.has(OFFERED_IN_TIME):
            sent = [e for e in sent if e.before == DRUC and (e.received or closed) <= closed]
        offer = _last_valid(book, rules, sent, partial(offer_fault, book, rules))
        if offer and offer.in_dam and not _has_only_invalid_curves(book, rules, offer):
            yield offer


def _has_only_invalid_curves(book: Book, rules: Rules, offer: ThreePartOffer) -> bool:
    """The curve is the third part (4.4.9.2.2(1)). One that was not supplied is not doubted."""
    periods = (offer.period,) if offer.period.hour else hours(book.day)
    who = offer.qse, offer.resource
    return (
        rules.has(VALID_OFFERS)
        and any(book.history(EnergyOfferCurve, each, *who) for each in (WHOLE_DAY, *periods))
        and not any(valid_curve(book, rules, each, *who) for each in periods)
    )


def _capped_parts(
    book: Book, rules: Rules, offer: ThreePartOffer
) -> Iterator[tuple[str, Decimal, Decimal]]:
    """An RMR unit has no figure among the generic caps, nor has nuclear minimum energy."""
    name, unit = offer.resource, parameters_of(book, offer.resource)
    generic = book.get(VerifiableCosts, name) is None
    if generic and is_rmr(book, name):
        return
    for kind in StartType:
        yield f"its {kind} start", offer.start(kind), start_cap(book, rules, name, kind)
    if not (generic and unit and unit.category is Category.NUCLEAR):
        yield "each MWh at LSL", offer.minimum_energy, minimum_energy_cap(book, rules, name)


def _last_valid(
    book: Book, rules: Rules, versions: Iterable[F], fault: Callable[[F], Refusal | None]
) -> F | None:
    standing = [each for each in versions if not book.is_rejected(each)]
    valid = (each for each in reversed(standing) if not (rules.has(VALID_OFFERS) and fault(each)))
    return next(valid, None)
