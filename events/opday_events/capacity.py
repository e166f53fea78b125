"""The capacity auctions (6.3.1, 6.6.1, 6.6.3.1): plans, bids, obligations, awards and prices."""

from collections.abc import Iterable
from decimal import Decimal
from enum import StrEnum

from msgspec import Struct

from opday_events import cutoffs
from opday_events.base import OFFERS, Decision, Fact, Quota
from opday_events.carry_ins import CarryIn
from opday_events.clearing import PriceCause, Product
from opday_events.cutoffs import DAY_AHEAD, Cutoff
from opday_events.market_time import WHOLE_DAY
from opday_events.services import CapacityService
from opday_events.topics import Topic
from opday_events.units import (
    Hour,
    HourOrDay,
    Market,
    Megawatts,
    Name,
    OptionalName,
    Price,
    SignedMegawatts,
    Text,
    Weight,
)
from opday_events.validation import InvalidFactError

NO_MW = Decimal("0.000")


class MarketFact(Fact, frozen=True, kw_only=True):
    """A fact for one service and hour in one market, which is final when that market closes."""

    quota = OFFERS

    period: Hour
    service: CapacityService
    market: Market = DAY_AHEAD

    def calls_for(self) -> Iterable[Cutoff]:
        """Its market."""
        return (cutoffs.market(self.day, self.market),)

    def deadlines(self) -> Iterable[str]:
        """Its market, and the end of its hour's Adjustment Period."""
        return (*super().deadlines(), cutoffs.adjustment(self.day, self.period).name)


class Plan(MarketFact, tag="plan", frozen=True, kw_only=True):
    """The MW of a service that the operator needs; in a later market, the additional MW (6.4.2)."""

    topic = Topic.PLANS
    table = "plan"
    identified_by = ("period", "service", "market")

    mw: Megawatts
    reason: Text = ""
    """The reliability reason for an increase, which is posted with it (6.4.1(4))."""


class LoadShare(Fact, tag="load-share", frozen=True, kw_only=True):
    """A QSE's weight for obligations, in place of settlement history (6.3.1(1))."""

    topic = Topic.PLANS
    table = "load_shares"
    identified_by = ("period", "qse")

    period: HourOrDay = WHOLE_DAY
    qse: Name
    share: Weight

    def calls_for(self) -> Iterable[Cutoff]:
        """The day-ahead market."""
        return (cutoffs.market(self.day, DAY_AHEAD),)


class SelfArrangement(MarketFact, tag="self-arrangement", frozen=True, kw_only=True):
    """The MW of its obligation that a QSE provides itself (6.6.1)."""

    topic = Topic.CAPACITY_BIDS
    table = "self_arranged"
    identified_by = ("period", "service", "market", "qse")

    qse: Name
    mw: SignedMegawatts
    resource: OptionalName = ""


class Provision(MarketFact, tag="provision", frozen=True, kw_only=True):
    """The MW of another QSE's obligation that a QSE takes on (6.6.1(5))."""

    topic = Topic.CAPACITY_BIDS
    table = "provisions"
    identified_by = ("period", "service", "market", "qse", "for_qse")
    quota = Quota(facts=50_000, in_a_period=500)

    qse: Name
    for_qse: Name
    mw: Megawatts


class CapacityBid(MarketFact, tag="capacity-bid", frozen=True, kw_only=True):
    """One block of capacity. A QSE's bids with one `link` offer the same MW (6.6.3.1(4), (6))."""

    topic = Topic.CAPACITY_BIDS
    table = "capacity_bids"
    identified_by = ("period", "service", "qse", "bid")

    qse: Name
    bid: Name
    price: Price
    mw: Megawatts
    link: OptionalName = ""
    resource: OptionalName = ""
    """With none, the bid is from the QSE's portfolio."""
    last_market: Market | None = None
    """The market after which the bid expires (6.6.2(4)). With none, it lasts until its hour."""
    as_product: Product | None = None
    """How it would be provided, for `co-optimisation`. With none, in the service's usual way."""

    def __post_init__(self) -> None:
        if self.as_product and self.as_product.service is not self.service:
            raise InvalidFactError("as_product", f"{self.as_product} is no part of {self.service}")


class BidWithdrawal(MarketFact, tag="bid-withdrawal", frozen=True, kw_only=True):
    """Takes what is left of a bid out of this market and later ones (6.6.2(4))."""

    topic = Topic.CAPACITY_BIDS
    table = "withdrawals"
    identified_by = ("period", "service", "qse", "bid")

    qse: Name
    bid: Name


class HourlyPrice(Struct, frozen=True):
    """A service's price for an hour."""

    period: Hour
    service: CapacityService
    mcpc: Price


class PreviousPrices(CarryIn, tag="previous-prices", frozen=True, kw_only=True):
    """The day-ahead MCPCs of the day before, for an auction that sets none (6.6.3.1(8)).

    Each is given under the hour of this day that it stands in for.
    """

    prices: tuple[HourlyPrice, ...] = ()


class Obligation(Decision, tag="obligation", frozen=True, kw_only=True):
    """A QSE's share of the plan in one market, and the self-arranged MW that count against it."""

    topic = Topic.AWARDS
    identified_by = ("period", "service", "market", "qse")

    period: Hour
    service: CapacityService
    market: Market
    qse: Name
    mw: Megawatts
    self_arranged_mw: SignedMegawatts
    for_others_mw: SignedMegawatts = NO_MW
    """What it took on for other QSEs, less what they took on for it (6.6.1(5))."""
    excess_mw: Megawatts = NO_MW
    """What it self-arranged beyond what can count."""
    by_lse: dict[str, Megawatts] | None = None
    """The parts of `mw` that were allocated to its LSEs (PIP144)."""
    sources: tuple[str, ...] = ()


class Award(Decision, tag="award", frozen=True, kw_only=True):
    """The MW of a bid that an auction accepted."""

    topic = Topic.AWARDS
    identified_by = ("period", "service", "market", "qse", "bid")

    period: Hour
    service: CapacityService
    market: Market
    qse: Name
    bid: Name
    mw: Megawatts
    link: OptionalName = ""
    resource: OptionalName = ""
    sources: tuple[str, ...] = ()


class PriceBasis(StrEnum):
    """Where a Market Clearing Price for Capacity came from."""

    CLEARED = "cleared"
    PREVIOUS_DAY = "previous-day"
    SUBSTITUTED = "substituted"
    NO_PRICE = "no-price"
    CLOSED = "closed"


class CapacityPrice(Decision, tag="capacity-price", frozen=True, kw_only=True):
    """An auction's result: the MW required and bought, and the MCPC (6.6.3.1(7) to (9))."""

    topic = Topic.CAPACITY_POSTINGS
    identified_by = ("period", "service", "market")

    period: Hour
    service: CapacityService
    market: Market
    required_mw: Megawatts
    mw: Megawatts
    mcpc: Price | None
    basis: PriceBasis
    replacing_mw: Megawatts = NO_MW
    """The part of `required_mw` that replaces defaults (6.6.3.2)."""
    doubt: Text = ""
    """Why the price is questionable, if it is (6.3.1(11))."""
    sources: tuple[str, ...] = ()
    cause: PriceCause | None = None
    """What set a co-optimised price. Whose offer that was is not public."""

    @property
    def is_for_default(self) -> bool:
        """Whether the market bought nothing but replacements for defaults."""
        return 0 < self.replacing_mw == self.required_mw
