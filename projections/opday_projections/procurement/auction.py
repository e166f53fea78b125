"""One service's auction for one hour (6.6.3.1, 6.6.3.2)."""

from collections.abc import Generator, Iterator
from decimal import Decimal

from msgspec.structs import replace

from opday_events import Decision
from opday_events.capacity import NO_MW, Award, CapacityPrice, Plan, PriceBasis
from opday_events.cutoffs import DAY_AHEAD
from opday_events.shortfalls import Default, Forfeit, Insufficiency
from opday_projections.engine.book import Book
from opday_projections.engine.rules import Rules
from opday_projections.procurement.bids import offered
from opday_projections.procurement.insufficiency import declaration
from opday_projections.procurement.load_limit import within_load_limit
from opday_projections.procurement.lot import Lot
from opday_projections.procurement.obligations import obligations
from opday_projections.procurement.postings import bid_stack
from opday_projections.procurement.previous_prices import previous_price
from opday_projections.procurement.room import within_room
from opday_projections.procurement.stack import Block, accept


def is_called(book: Book, lot: Lot) -> bool:
    """A row of the plan opens an auction, and so does a default."""
    return book.get(Plan, *lot) is not None or bool(lot.facts(book, Default))


def auction(book: Book, rules: Rules, lot: Lot) -> Generator[Decision, None, CapacityPrice]:
    """Buy the plan less what is self-arranged (3), and replace what was defaulted on.

    The price is returned, not yielded: it is reviewed with the hour's others before it is posted.
    """
    need = yield from opened(book, rules, lot)
    if book.get(Insufficiency, lot.period, lot.service):
        return replace(need, basis=PriceBasis.CLOSED)
    stack = yield from stacked(book, rules, lot)
    return (yield from concluded(book, rules, need, accept(stack, need.required_mw)))


def opened(book: Book, rules: Rules, lot: Lot) -> Generator[Decision, None, CapacityPrice]:
    """Share out the plan, and return the result of an auction that has yet to buy anything."""
    plan, defaults = book.get(Plan, *lot), lot.facts(book, Default)
    allocated = list(obligations(book, rules, plan)) if plan else []
    yield from allocated
    for default in defaults:
        yield Forfeit(**lot._asdict(), qse=default.qse, mw=default.mw, sources=(default.id,))
    replacing_mw = sum((default.mw for default in defaults), NO_MW)
    arranged_mw = sum(obligation.self_arranged_mw for obligation in allocated)
    return CapacityPrice(
        **lot._asdict(),
        required_mw=(plan.mw if plan else NO_MW) - arranged_mw + replacing_mw,
        replacing_mw=replacing_mw,
        mw=NO_MW,
        mcpc=None,
        basis=PriceBasis.NO_PRICE,
        sources=tuple(fact.id for fact in (plan, *defaults) if fact),
    )


def stacked(book: Book, rules: Rules, lot: Lot) -> Generator[Decision, None, list[Block]]:
    """Post what is on offer, and return what can be taken of it."""
    stack = within_room(book, rules, lot, offered(book, lot))
    yield bid_stack(rules, lot, stack)
    return within_load_limit(book, rules, lot, stack)


def concluded(
    book: Book, rules: Rules, need: CapacityPrice, accepted: list[Block]
) -> Generator[Decision, None, CapacityPrice]:
    """Award what was accepted, which comes cheapest first, and declare any shortage."""
    lot, mw = Lot(*need.identity), sum((block.mw for block in accepted), NO_MW)
    yield from awards(lot, accepted)
    if short_mw := need.required_mw - mw:
        yield declaration(book, rules, lot, short_mw)
    mcpc, basis, sources = _price(book, lot, accepted)
    return replace(need, mw=mw, mcpc=mcpc, basis=basis, sources=(*need.sources, *sources))


def awards(lot: Lot, accepted: list[Block]) -> Iterator[Award]:
    """An award for each block that was accepted."""
    for bid, mw in accepted:
        yield Award(
            **lot._asdict(),
            qse=bid.qse,
            bid=bid.bid,
            mw=mw,
            link=bid.link,
            resource=bid.resource,
            sources=(bid.id,),
        )


def _price(
    book: Book, lot: Lot, accepted: list[Block]
) -> tuple[Decimal | None, PriceBasis, tuple[str, ...]]:
    """The dearest accepted bid (7), or else the day before's price (8); never a made-up zero."""
    if accepted:
        mcpc = accepted[-1].bid.price
        return mcpc, PriceBasis.CLEARED, tuple(b.id for b, _ in accepted if b.price == mcpc)
    if lot.market == DAY_AHEAD and (found := previous_price(book, lot.period, lot.service)):
        return found.mcpc, PriceBasis.PREVIOUS_DAY, (found.source,)
    return None, PriceBasis.NO_PRICE, ()
