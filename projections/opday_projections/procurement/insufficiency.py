"""When bids fall short: the declaration (6.6.7), and the capacity called on after it (6.6.7.1)."""

from collections.abc import Iterator
from decimal import Decimal
from functools import partial
from itertools import accumulate

from opday_events import Decision
from opday_events.capacity import Award, CapacityBid
from opday_events.cutoffs import Cutoff, Kind
from opday_events.shortfalls import EmergencyAward, EmergencyCapacity, Insufficiency
from opday_events.topics import Stage
from opday_projections.engine.book import Book
from opday_projections.engine.processor import Duty, Refusal, screen
from opday_projections.engine.rules import Rules
from opday_projections.procurement.lot import Lot
from opday_projections.procurement.stack import Block
from opday_projections.queries.qualification import unregistered
from opday_projections.rulebook.procurement import DERIVED_PRICE_SHARE


def declaration(book: Book, rules: Rules, lot: Lot, short_mw: Decimal) -> Insufficiency:
    """Close the hour, and price emergency capacity from all that its markets have accepted."""
    accepted = [
        Block(bid, award.mw)
        for award in book.during(Award, lot.period)
        if award.service is lot.service
        and isinstance(bid := book.find(award.sources[0]), CapacityBid)
    ]
    marginal = marginal_bid(accepted, rules[DERIVED_PRICE_SHARE])
    return Insufficiency(
        **lot._asdict(),
        short_mw=short_mw,
        derived_price=marginal.price if marginal else None,
        sources=(marginal.id,) if marginal else (),
    )


def marginal_bid(accepted: list[Block], share: Decimal) -> CapacityBid | None:
    """The bid that would have set the price, had only a share of the MW been bought (6.8.1.3)."""
    stack = sorted(accepted, key=lambda block: block.bid.price)
    wanted_mw = share * sum(block.mw for block in stack)
    reached = zip(stack, accumulate(block.mw for block in stack), strict=True)
    return next((block.bid for block, mw in reached if mw >= wanted_mw), None)


def _confirm(book: Book, _: Rules, cutoff: Cutoff) -> Iterator[Decision]:
    """A later market may yet fall short, so no call is refused for that until the day is over."""
    check = partial(_check, book, cutoff.kind is Kind.SETTLEMENT)
    yield from screen(Stage.PROCUREMENT, partial(book.all, EmergencyCapacity), check)
    for call in book.all(EmergencyCapacity):
        declared = book.get(Insufficiency, call.period, call.service)
        confirmed = book.get(EmergencyAward, *call.identity)
        if declared and (confirmed is None or call.id not in confirmed.sources):
            yield EmergencyAward(
                period=call.period,
                service=call.service,
                qse=call.qse,
                mw=call.mw,
                sources=(call.id, declared.id),
            )


def _check(book: Book, is_over: bool, call: EmergencyCapacity) -> Refusal | None:
    if is_over and book.get(Insufficiency, call.period, call.service) is None:
        reason = f"no insufficiency of {call.service} was declared for {call.period}"
        return Refusal("no-insufficiency", "6.6.7.1", reason)
    return unregistered(book, call.qse)


EMERGENCY_CAPACITY = Duty(_confirm, at=(Kind.MARKET, Kind.REPLACEMENT, Kind.SETTLEMENT), turn=5)
