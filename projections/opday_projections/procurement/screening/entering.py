"""Which market screens an entry."""

from opday_events.capacity import Award, CapacityBid, MarketFact
from opday_events.cutoffs import Cutoff, Kind, market_number
from opday_events.market_time import WHOLE_DAY
from opday_events.replacement import ReplacementFact
from opday_projections.engine.book import Book
from opday_projections.engine.errata import Erratum
from opday_projections.engine.rules import Rules
from opday_projections.queries.committed_capacity import commitments

UNHELD_MARKETS = Erratum(
    "entries-for-unheld-markets",
    "6.6.2(4)",
    "An entry for a market that the operator never called is screened by each later one",
    resettles=False,
)


def enters(book: Book, rules: Rules, market: str, entry: MarketFact | ReplacementFact) -> bool:
    """Its own market. A QSE's entry calls none, so if that was never held, any later one."""
    if entry.market == market:
        return True
    if market_number(entry.market) > market_number(market) or not rules.has(UNHELD_MARKETS):
        return False
    kind = Kind.MARKET if isinstance(entry, MarketFact) else Kind.REPLACEMENT
    return book.get(Cutoff, kind, entry.market, WHOLE_DAY) is None and not _has_won(book, entry)


def _has_won(book: Book, entry: MarketFact | ReplacementFact) -> bool:
    """What has been selected was screened then, and is locked."""
    if isinstance(entry, CapacityBid):
        lot = entry.period, entry.service
        held = (each.label for each in book.all(Cutoff) if each.kind is Kind.MARKET)
        return any(book.get(Award, *lot, market, entry.qse, entry.bid) for market in held)
    return any(entry.id in award.sources for award in commitments(book, entry.period))
