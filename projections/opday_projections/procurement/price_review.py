"""What happens to an hour's prices before they are posted (6.6.3.1(10), 6.3.1(11))."""

from collections.abc import Iterator, Mapping
from functools import partial

from msgspec.structs import replace

from opday_events import Decision, Period
from opday_events.capacity import CapacityPrice, PriceBasis
from opday_events.capacity_postings import PriceSubstitution
from opday_events.services import CapacityService
from opday_events.topics import Stage
from opday_projections.engine.book import Book
from opday_projections.engine.processor import Refusal, screen
from opday_projections.engine.rules import Rules
from opday_projections.procurement.lot import Lot
from opday_projections.procurement.previous_prices import previous_price
from opday_projections.rulebook.procurement import (
    CAPACITY_OFFER_CAP,
    QUESTIONABLE_MULTIPLE,
    AuctionTerms,
)

Prices = Mapping[CapacityService, CapacityPrice]
_SUBSTITUTES = {
    CapacityService.REGUP: (CapacityService.RRS, CapacityService.NSRS),
    CapacityService.RRS: (CapacityService.NSRS,),
}


def reviewed(
    book: Book, rules: Rules, hour: Period, market: str, cleared: Prices
) -> Iterator[Decision]:
    """One market's prices for an hour: substituted where asked, and flagged where questionable."""

    def asked() -> list[PriceSubstitution]:
        return [each for each in book.during(PriceSubstitution, hour) if each.market == market]

    yield from screen(Stage.PROCUREMENT, asked, partial(_check, rules, cleared))
    for service, price in cleared.items():
        if substitution := book.get(PriceSubstitution, hour, service, market):
            price = replace(
                price,
                mcpc=cleared[substitution.priced_as].mcpc,
                basis=PriceBasis.SUBSTITUTED,
                sources=(*price.sources, substitution.id),
            )
        yield replace(price, doubt=_doubt(book, rules, price))


def _check(rules: Rules, cleared: Prices, asked: PriceSubstitution) -> Refusal | None:
    refuse = partial(Refusal, section="6.6.3.1(10)")
    own, other = cleared.get(asked.service), cleared.get(asked.priced_as)
    if not rules.on(rules.piece(AuctionTerms).price_substitution):
        return refuse("not-approved", reason="prices are substituted only with price-substitution")
    if asked.priced_as not in _SUBSTITUTES.get(asked.service, ()):
        reason = f"{asked.service} may not take the price of {asked.priced_as}"
        return refuse("no-such-substitute", reason=reason)
    if own is None or other is None or other.mcpc is None:
        reason = f"{Lot.of(asked)} needs an auction of its own and a price for {asked.priced_as}"
        return refuse("nothing-to-substitute", reason=reason)
    if own.mw and own.mcpc is not None and other.mcpc < own.mcpc:
        reason = f"{asked.priced_as} at {other.mcpc} is below an accepted bid for {Lot.of(asked)}"
        return refuse("below-accepted-bid", reason=reason)
    return None


def _doubt(book: Book, rules: Rules, price: CapacityPrice) -> str:
    if price.mcpc is None or price.doubt:
        return price.doubt
    if price.mw < price.required_mw:
        return "bids fell short, so none had to compete"
    if price.mcpc >= rules[CAPACITY_OFFER_CAP]:
        return "it is at the offer cap"
    before, multiple = previous_price(book, price.period, price.service), QUESTIONABLE_MULTIPLE
    if before and 0 < before.mcpc * rules[multiple] < price.mcpc:
        return f"it is more than {rules[multiple]} times the day before's {before.mcpc}"
    return ""
