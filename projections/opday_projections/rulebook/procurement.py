"""The switches and parameters of 6.3 to 6.6."""

from collections.abc import Callable
from dataclasses import dataclass
from decimal import Decimal

from opday_projections.engine.rules import Parameter, Rules, Switch

BY_LSE = Switch(
    "pip144",
    "6.3.1(1)",
    "Obligations are allocated to LSEs, and follow each to its present QSE",
)
HISTORY_OF_21_DAYS = Switch(
    "21-day-history",
    "6.3.1(1)",
    "Obligations follow the load of 21 days before, not 7",
)
HISTORY_OF_14_DAYS = Switch("prr568", "6.3.1(1)", "Obligations follow the load of 14 days before")
ECRS = Switch(
    "ecrs",
    "6.6.3.1(2)",
    "ERCOT Contingency Reserve Service clears after RRS, and smaller bids are taken",
    revision=False,
)

MINIMUM_BID_WITH_ECRS = Parameter(
    "minimum-bid-with-ecrs-mw",
    Decimal("0.1"),
    "6.5.3(6)",
    "The smallest capacity bid under `ecrs` or the nodal rules",
)
CAPACITY_OFFER_CAP = Parameter(
    "capacity-offer-cap",
    Decimal(9000),
    "6.6.2(2)",
    "The highest price of a capacity bid, in $/MW per hour",
    confirmed=False,
)
LOAD_SHARE_OF_RRS = Parameter(
    "rrs-load-share",
    Decimal("0.5"),
    "6.5.4(8)",
    "The most of the Responsive Reserve plan that loads may provide",
    highest=Decimal(1),
)
DERIVED_PRICE_SHARE = Parameter(
    "derived-price-share",
    Decimal("0.8"),
    "6.8.1.1(2)",
    "The part of the accepted stack whose price emergency capacity earns",
    highest=Decimal(1),
)
QUESTIONABLE_MULTIPLE = Parameter(
    "questionable-price-multiple",
    Decimal(10),
    "6.3.1(11)",
    "An MCPC of more than so many times the day before's is flagged for review",
    confirmed=False,
)


@dataclass(frozen=True)
class AuctionTerms:
    """Where the designs' capacity auctions differ. A design may have no such limit or revision."""

    minimum_bid: Callable[[Rules], Parameter]
    loads_regulate: bool
    unit_share_for_rrs: Parameter | None = None
    energy_ratio_share: Switch | None = None
    price_substitution: Switch | None = None
    per_market_pricing: Switch | None = None
    earlier_weeks: int = 0
    """How many weeks further back obligations may look, if the usual day has no load settled."""
