"""The prices that OOMC is paid by: the resource's own bid, and the MCPC or what stands for it."""

from opday_events import Period
from opday_events.replacement import Cause, PublishedReplacementPrice, ReplacementBid
from opday_projections.engine.book import Book
from opday_projections.engine.errata import Erratum
from opday_projections.engine.rules import Rules
from opday_projections.queries.committed_capacity import commitments
from opday_projections.queries.zonal.replacement_bids import (
    PricedBid,
    open_bids,
    reference_bid,
    run_length,
)
from opday_projections.settlement.terms import Term, given
from opday_projections.settlement.zonal.oomc.service import Provision
from opday_projections.settlement.zonal.replacement.payments import zonal_capacity
from opday_projections.settlement.zonal.replacement.prices import bid_price, own_price, zone_price

PRICED_ALIKE = Erratum(
    "oomc-priced-alike",
    "6.8.2.1(4), (5)",
    "OOMC that is called in the Operating Period is priced by the hour's bids, as an award is",
    resettles=True,
)
_LAST_MARKET = "AP999"


def oomc_prices(
    book: Book, rules: Rules, provided: Provision, day: list[Provision]
) -> tuple[Term | None, Term]:
    """BPRP, if it bid, and MCPCRP: the zone's if bids were selected there (4), or a bid (5)."""
    hour, zone, bid, next_bid = provided.period, provided.zone, None, None
    if award := provided.award:
        bid = own_price(book, "BPRP", award)
        next_bid = bid_price(book, "MCPCRP", award.reference_bid, award.reference_hours)
    elif rules.has(PRICED_ALIKE):
        bids = _priced(book, hour, {each.period for each in day})
        called = {each.resource for each in commitments(book, hour)}
        called |= {each.resource for each in day if each.period == hour}
        bid = _term("BPRP", bids.get(provided.resource))
        next_bid = _term("MCPCRP", reference_bid(book, provided.resource, zone, bids, called))
    selected = any(zone == each for _, each in zonal_capacity(book, hour))
    if (
        next_bid is None
        or (bid is not None and selected)
        or book.get(PublishedReplacementPrice, hour, zone)
    ):
        return bid, zone_price(book, hour, zone)
    return bid, next_bid


def _priced(book: Book, hour: Period, called: set[Period]) -> dict[str, PricedBid]:
    """A start is spread as a market spreads it: over the hours of need, or else those called."""
    bid_for = book.periods(ReplacementBid)
    needed = {
        each
        for each in bid_for
        if any(award.cause is not Cause.OPERATOR for award in commitments(book, each))
    }
    bids = {
        each: open_bids(book, each, _LAST_MARKET) for each in (needed if hour in needed else called)
    }
    return {
        name: PricedBid(bid, run_length(book.day, hour, [h for h in bids if name in bids[h]]))
        for name, bid in bids[hour].items()
    }


def _term(name: str, priced: PricedBid | None) -> Term | None:
    return given(name, priced.price, "$/MW", priced.bid) if priced else None
