"""Rejects an Energy Offer Curve that SCED could not use (4.4.9.3.1)."""

from collections.abc import Iterator
from functools import partial

from opday_events import Decision
from opday_events.cutoffs import Cutoff, Kind
from opday_events.market_time import WHOLE_DAY
from opday_events.nodal.offers import EnergyOfferCurve
from opday_events.topics import Stage
from opday_projections.engine.book import Book
from opday_projections.engine.processor import Duty, Refusal, screen
from opday_projections.engine.rules import Rules
from opday_projections.queries.nodal.registry import not_represented
from opday_projections.queries.nodal.valid_offers import OFFERS_SCREENED, curve_fault


def _screen(book: Book, rules: Rules, cutoff: Cutoff) -> Iterator[Decision]:
    for period in (WHOLE_DAY, cutoff.period):
        curves = partial(book.during, EnergyOfferCurve, period)
        yield from screen(Stage.DEPLOYMENT, curves, partial(_check, book, rules))


def _check(book: Book, rules: Rules, curve: EnergyOfferCurve) -> Refusal | None:
    if list(curve.mw) != sorted(set(curve.mw)) or list(curve.prices) != sorted(curve.prices):
        reason = f"along the curve for {curve.resource}, MW must rise and prices must not fall"
        return Refusal("not-rising", "4.4.9.3.1", reason)
    if rules.has(OFFERS_SCREENED) and (fault := curve_fault(rules, curve)):
        return fault
    return not_represented(book, curve.qse, curve.resource)


OFFER_CURVES = Duty(_screen, at=(Kind.ADJUSTMENT,), turn=-10)
