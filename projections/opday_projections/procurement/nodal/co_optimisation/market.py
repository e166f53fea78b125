"""Clears the day-ahead market an hour at a time, all services at once (4.5.1)."""

from collections.abc import Generator, Iterator, Mapping
from decimal import Decimal

from msgspec.structs import replace

from opday_events import Decision, Period
from opday_events.capacity import CapacityPrice, Plan, PriceBasis
from opday_events.clearing import PriceReason, Product
from opday_events.cutoffs import DAY_AHEAD, Cutoff, Kind
from opday_events.market_time import hours
from opday_events.nodal.co_optimisation import (
    CapacityPriceReason,
    CapacitySolution,
    DayAheadResource,
    FastResponseLimit,
)
from opday_events.services import CapacityService
from opday_projections.clearing import GivenPrices, Limit, Market, Resource, Step, clear
from opday_projections.clearing.wording import in_words
from opday_projections.engine.book import Book
from opday_projections.engine.processor import Duty
from opday_projections.engine.rules import Rules
from opday_projections.procurement import auction
from opday_projections.procurement.lot import Lot
from opday_projections.procurement.nodal.co_optimisation.blocks import Blocks
from opday_projections.procurement.nodal.co_optimisation.resources import resource_of
from opday_projections.procurement.price_review import reviewed
from opday_projections.procurement.stack import Block
from opday_projections.rulebook.nodal.co_optimisation import CO_OPTIMISATION, SHORTAGE_PRICE

_FAST = Product.RRSFFR, Product.RRSUFR
UNSOLVED = "the solver gave up, so the hour was cleared in merit order"


def _clear(book: Book, rules: Rules, cutoff: Cutoff) -> Iterator[Decision]:
    if rules.on(CO_OPTIMISATION) and cutoff.label == DAY_AHEAD:
        for hour in sorted(book.periods(Plan)):
            lots = [Lot(hour, service, DAY_AHEAD) for service in CapacityService]
            if called := [lot for lot in lots if auction.is_called(book, lot)]:
                prices = yield from _clear_hour(book, rules, cutoff, called)
                yield from reviewed(book, rules, hour, DAY_AHEAD, prices)


def _clear_hour(
    book: Book, rules: Rules, cutoff: Cutoff, lots: list[Lot]
) -> Generator[Decision, None, dict[CapacityService, CapacityPrice]]:
    hour, prices = lots[0].period, {}
    offered: list[Block] = []
    for lot in lots:
        prices[lot.service] = yield from auction.opened(book, rules, lot)
        offered += yield from auction.stacked(book, rules, lot)
    blocks, needs = Blocks(offered), {service: each.required_mw for service, each in prices.items()}
    solution = CapacitySolution(cutoff=cutoff.name, period=hour)
    recorded = book.solutions.get(solution.slot)
    proof = recorded.proof if isinstance(recorded, CapacitySolution) else None
    outcome = clear(_market(book, rules, hour, blocks, needs), proof)
    yield replace(solution, proof=outcome.proof)
    for lot in lots:
        accepted = blocks.accepted(outcome.awards, lot.service)
        price = yield from auction.concluded(book, rules, prices[lot.service], accepted)
        if reason := outcome.reasons.get(lot.service):
            yield explained(book, lot, blocks, reason)
            price = priced(book, prices[lot.service], price.mw, reason)
        prices[lot.service] = price if outcome.proof else replace(price, doubt=UNSOLVED)
    return prices


def _market(
    book: Book, rules: Rules, hour: Period, blocks: Blocks, needs: Mapping[CapacityService, Decimal]
) -> Market:
    """A resource that has no row is limited only by its bids."""
    earlier = [each for each in hours(book.day) if each < hour]
    resources = []
    prices: dict[str, Decimal] = {}
    for name, own in blocks.of.items():
        if row := book.get(DayAheadResource, hour, name):
            before = book.get(DayAheadResource, earlier[-1], name) if earlier else None
            resources.append(resource_of(row, before, own))
            prices |= {} if row.energy_price is None else {name: row.energy_price}
        else:
            resources.append(Resource(name, blocks=own))
    return Market(
        resources,
        {service: [Step(mw, rules[SHORTAGE_PRICE])] for service, mw in needs.items()},
        GivenPrices(prices),
        fast_response_limits(book, hour),
    )


def fast_response_limits(book: Book, hour: Period) -> list[Limit]:
    """The hour's cap on fast RRS, if it has one."""
    fast = book.get(FastResponseLimit, hour)
    return [Limit("cap on fast RRS", _FAST, fast.mw)] if fast else []


def explained(book: Book, lot: Lot, blocks: Blocks, reason: PriceReason) -> CapacityPriceReason:
    """The event that says why a lot has its price."""
    bids = blocks.bids_in(reason.block, lot.service)
    row = book.get(DayAheadResource, lot.period, reason.resource) if reason.limits else None
    return CapacityPriceReason(
        period=lot.period,
        service=lot.service,
        cause=reason.cause,
        why=in_words(reason),
        offered=reason.offered,
        resource=bids[0].resource if bids else "",
        limits=reason.limits,
        sources=tuple(each.id for each in (*bids, row) if each),
    )


def priced(book: Book, need: CapacityPrice, mw: Decimal, reason: PriceReason) -> CapacityPrice:
    """A lot's result, once its reason has been posted."""
    why = book.get(CapacityPriceReason, need.period, need.service)
    assert why is not None
    return replace(
        need,
        mw=mw,
        mcpc=reason.price,
        basis=PriceBasis.CLEARED,
        cause=reason.cause,
        sources=(*need.sources, why.id),
    )


CO_OPTIMISED = Duty(_clear, at=(Kind.MARKET,), turn=-1)
