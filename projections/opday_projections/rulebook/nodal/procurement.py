"""The terms of the nodal day-ahead capacity auction."""

from opday_projections.rulebook.procurement import MINIMUM_BID_WITH_ECRS, AuctionTerms

AUCTION_TERMS = AuctionTerms(minimum_bid=lambda _: MINIMUM_BID_WITH_ECRS, loads_regulate=True)
