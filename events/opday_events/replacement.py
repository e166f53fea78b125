"""Replacement reserve (6.5.6, 6.6.3.2.1) and out-of-merit capacity (6.5.10)."""

from collections.abc import Iterable
from decimal import ROUND_HALF_UP, Decimal
from enum import StrEnum

from opday_events import cutoffs
from opday_events.base import OFFERS, Decision, Fact
from opday_events.cutoffs import DAY_AHEAD, Cutoff
from opday_events.topics import Topic
from opday_events.units import (
    Hour,
    Interval,
    Market,
    MegawattHours,
    Megawatts,
    Money,
    Name,
    OptionalName,
    Price,
    SignedMegawatts,
    Text,
)


class Cause(StrEnum):
    """What capacity was bought to resolve (6.6.3.2.1(7)). `operator` is an operator's own call."""

    INSUFFICIENCY = "insufficiency"
    ZONAL = "zonal"
    LOCAL = "local"
    OPERATOR = "operator"


class ReplacementFact(Fact, frozen=True, kw_only=True):
    """A fact for one hour of one replacement market, which is final when that market closes."""

    quota = OFFERS

    period: Hour
    market: Market = DAY_AHEAD

    def calls_for(self) -> Iterable[Cutoff]:
        """Its market, and the end of its hour's Adjustment Period."""
        return cutoffs.replacement(self.day, self.market), cutoffs.adjustment(self.day, self.period)


class ReplacementCall(ReplacementFact, tag="replacement-call", frozen=True, kw_only=True):
    """The operator's notice that a market will look at an hour (6.6.3.2).

    A market that has no notice looks at the hours for which bids entered it.
    """

    topic = Topic.PLANS
    table = "replacement_markets"
    identified_by = ("period", "market")


class ReplacementBid(ReplacementFact, tag="replacement-bid", frozen=True, kw_only=True):
    """An off-line resource's capacity for one hour. It replaces its bid in an earlier market."""

    topic = Topic.CAPACITY_BIDS
    table = "replacement_bids"
    identified_by = ("period", "market", "qse", "resource", "bid")

    qse: Name
    resource: Name
    bid: Name
    mw: Megawatts
    capacity_price: Price = Decimal("0.00")
    """$/MW, once, for starting."""
    hourly_price: Price

    def price(self, hours_needed: int) -> Decimal:
        """The capacity price spread over the hours of need, plus the hourly one (6.6.3.2.1(3))."""
        price = self.capacity_price / hours_needed + self.hourly_price
        return price.quantize(Decimal("0.01"), ROUND_HALF_UP) + 0


class ReplacementWithdrawal(
    ReplacementFact, tag="replacement-withdrawal", frozen=True, kw_only=True
):
    """Takes what is left of a resource's earlier bid out of this market and later ones."""

    topic = Topic.CAPACITY_BIDS
    table = "replacement_withdrawals"
    identified_by = ("period", "market", "qse", "resource")

    qse: Name
    resource: Name


class OutOfMeritCapacityCall(ReplacementFact, tag="oomc-call", frozen=True, kw_only=True):
    """The operator requires capacity of one resource, whether or not it bid (6.5.10, 6.6.5)."""

    topic = Topic.PLANS
    table = "oomc_calls"
    identified_by = ("period", "market", "resource")

    resource: Name
    mw: Megawatts
    reason: Text = ""


class ScheduleAtProcurement(Fact, tag="schedule-at-procurement", frozen=True, kw_only=True):
    """A schedule as one market saw it, for a day that is told after the schedule was changed."""

    topic = Topic.SCHEDULES
    table = "schedules_at_procurement"
    identified_by = ("period", "market", "qse", "zone")

    period: Interval
    market: Market = DAY_AHEAD
    qse: Name
    zone: Name
    resource_mwh: MegawattHours
    load_mwh: MegawattHours

    def deadlines(self) -> Iterable[str]:
        """Its market."""
        return (cutoffs.replacement(self.day, self.market).name,)


class ScheduleSnapshot(Decision, tag="schedule-snapshot", frozen=True, kw_only=True):
    """A QSE's schedule for an hour's four intervals, when a market set an MCPC (6.9.2.1.1)."""

    topic = Topic.AWARDS
    identified_by = ("period", "market", "qse", "zone")

    period: Hour
    market: Market
    qse: Name
    zone: Name
    resource_mwh: tuple[MegawattHours, ...]
    load_mwh: tuple[MegawattHours, ...]
    sources: tuple[str, ...] = ()


class CapacityCommitment(Decision, frozen=True, kw_only=True):
    """Capacity that one market took from a resource for an hour, and the bids that must follow.

    The QSE owes `energy_bid_mw` of balancing energy bids in the zone: Up bids (6.7.5(2)) or, with
    `either_direction`, Up and Down bids together (6.4.2(5)). A resource's commitments add up.
    """

    topic = Topic.AWARDS
    identified_by = ("period", "market", "qse", "resource", "cause")

    period: Hour
    market: Market
    qse: Name
    resource: Name
    zone: Name
    mw: Megawatts
    cause: Cause
    constraint: OptionalName = ""
    energy_bid_mw: Megawatts
    either_direction: bool = False
    hours_needed: int
    bid: OptionalName = ""
    sources: tuple[str, ...] = ()


class ReplacementAward(CapacityCommitment, tag="replacement-award", frozen=True, kw_only=True):
    """The MW of a bid that a replacement market accepted."""


class OutOfMeritAward(CapacityCommitment, tag="oomc-award", frozen=True, kw_only=True):
    """Capacity that was taken with no Market Solution (6.6.3.2.1(6)), or at the operator's call.

    `reference_bid` is the id of the bid that prices it where no MCPC does (6.8.2.1(4), (5)), with
    its capacity price spread over `reference_hours`.
    """

    reference_bid: str = ""
    reference_hours: int = 1


class ReplacementPrice(Decision, tag="replacement-price", frozen=True, kw_only=True):
    """A zone's MW and MCPC (6.6.3.2.1(15)). A market that accepts no bid for it sets no MCPC.

    `unsolved` says that the solver gave up, so the hour cleared in merit order, with no limits.
    """

    topic = Topic.CAPACITY_POSTINGS
    identified_by = ("period", "market", "zone")

    period: Hour
    market: Market
    zone: Name
    mw: Megawatts
    """Bought at the MCPC."""
    local_mw: Megawatts
    out_of_merit_mw: Megawatts
    mcpc: Price | None
    sources: tuple[str, ...] = ()
    unsolved: bool = False


class ReplacementConstraint(Decision, tag="replacement-constraint", frozen=True, kw_only=True):
    """The power balance, a CSC or a local constraint, as a market left it (6.6.3.2.1(7), (8)).

    `unresolved_mw` is what not even OOMC could cure.
    """

    topic = Topic.CAPACITY_POSTINGS
    identified_by = ("period", "market", "cause", "constraint")

    period: Hour
    market: Market
    cause: Cause
    constraint: OptionalName = ""
    shadow_price: Price
    unresolved_mw: Megawatts
    market_solution: bool
    sources: tuple[str, ...] = ()


class ReplacementCost(Decision, tag="replacement-cost", frozen=True, kw_only=True):
    """What went to resolve a constraint, at the market's own prices (6.6.3.2.1(7), (11)).

    It is not posted: where one unit cures a constraint, this over its MW is that unit's bid.
    """

    topic = Topic.PROCUREMENT_AUDIT
    identified_by = ("period", "market", "cause", "constraint")

    period: Hour
    market: Market
    cause: Cause
    constraint: OptionalName = ""
    cost: Money


class PublishedReplacementPrice(Fact, tag="published-replacement-price", frozen=True, kw_only=True):
    """A zone's MCPC from outside, which settlement prefers to those cleared here."""

    topic = Topic.PUBLISHED_PRICES
    table = "replacement_prices"
    revisable = True
    identified_by = ("period", "zone")

    period: Hour
    zone: Name
    mcpc: Price


class ScheduleMismatch(Fact, tag="schedule-mismatch", frozen=True, kw_only=True):
    """MMS: the MW that the operator scheduled because a QSE's trades did not match (6.9.2.1.1)."""

    topic = Topic.SCHEDULES
    table = "mismatches"
    revisable = True
    identified_by = ("period", "qse", "zone")

    period: Interval
    qse: Name
    zone: Name
    mw: SignedMegawatts
