"""The zonal switches and parameters of the capacity auctions (6.3 to 6.6)."""

from decimal import Decimal

from opday_projections.engine.rules import Parameter, Switch
from opday_projections.rulebook.procurement import ECRS, MINIMUM_BID_WITH_ECRS, AuctionTerms

ENERGY_RATIO_SHARE = Switch(
    "prr451",
    "6.3.1(1)",
    "Renewables that use their production potential share the regulation obligation",
)
DEFAULTER_PAYS = Switch(
    "pip123", "6.6.3.2", "A defaulter, not load, pays for the capacity that replaces its own"
)
PER_MARKET_PRICING = Switch(
    "per-market-pricing",
    "6.8.1.1(1)",
    "An award earns the highest MCPC of its own and later markets, not of all",
)
PRICE_SUBSTITUTION = Switch(
    "price-substitution",
    "6.6.3.1(10)",
    "The Board has approved the use of one service's MCPC for another",
    revision=False,
)

MINIMUM_BID = Parameter("minimum-bid-mw", Decimal(1), "6.5.3(6)", "The smallest bid")
UNIT_SHARE_FOR_RRS = Parameter(
    "rrs-unit-share",
    Decimal("0.2"),
    "6.5.4(1)",
    "The most of a generator's capability that may be Responsive Reserve",
    highest=Decimal(1),
)

AUCTION_TERMS = AuctionTerms(
    minimum_bid=lambda rules: MINIMUM_BID_WITH_ECRS if rules.on(ECRS) else MINIMUM_BID,
    loads_regulate=False,
    unit_share_for_rrs=UNIT_SHARE_FOR_RRS,
    energy_ratio_share=ENERGY_RATIO_SHARE,
    price_substitution=PRICE_SUBSTITUTION,
    per_market_pricing=PER_MARKET_PRICING,
)
