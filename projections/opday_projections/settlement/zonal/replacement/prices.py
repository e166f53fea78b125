"""The prices at which replacement reserve and out-of-merit capacity are settled."""

from opday_events import Period
from opday_events.replacement import (
    CapacityCommitment,
    PublishedReplacementPrice,
    ReplacementBid,
    ReplacementPrice,
)
from opday_projections.engine.book import Book
from opday_projections.settlement.inputs import MissingInputError
from opday_projections.settlement.terms import Term, given


def zone_price(book: Book, hour: Period, zone: str, name: str = "MCPCRP") -> Term:
    """The published MCPC if there is one, and otherwise the highest of the hour's (6.8.1.1(3))."""
    if published := book.get(PublishedReplacementPrice, hour, zone):
        return given(name, published.mcpc, "$/MW", published)
    posted = (each for each in book.during(ReplacementPrice, hour) if each.zone == zone)
    cleared = {each.id: each.mcpc for each in posted if each.mcpc is not None}
    if not cleared:
        raise MissingInputError(
            f"replacement reserve price for {zone} in {hour}", PublishedReplacementPrice
        )
    return given(name, max(cleared.values()), "$/MW", *cleared)


def bid_price(book: Book, name: str, bid_id: str, hours: int) -> Term | None:
    """A bid's price with its start spread over some hours, if the id is a bid's."""
    bid = book.find(bid_id)
    return given(name, bid.price(hours), "$/MW", bid) if isinstance(bid, ReplacementBid) else None


def own_price(book: Book, name: str, award: CapacityCommitment) -> Term | None:
    """The price of the awarded resource's own bid, if it made one."""
    prices = (bid_price(book, name, source, award.hours_needed) for source in award.sources)
    return next((price for price in prices if price is not None), None)
