"""The day-ahead market for services, cleared with energy at given prices (4.5.1)."""

from collections.abc import Iterable
from decimal import Decimal
from enum import StrEnum
from typing import Annotated

from msgspec import Meta

from opday_events import cutoffs
from opday_events.base import Decision, Fact, Solution
from opday_events.capacity import NO_MW
from opday_events.clearing import LimitCost, PriceCause, Proof
from opday_events.cutoffs import DAY_AHEAD, Cutoff
from opday_events.services import CapacityService
from opday_events.topics import Topic
from opday_events.units import Hour, Megawatts, Name, OptionalName, Price, SignedMegawatts, Text
from opday_events.validation import InvalidFactError


class Technology(StrEnum):
    """What a resource is, as far as its limits depend on that."""

    GENERATOR = "generator"
    BATTERY = "battery"
    LOAD = "load"


class _DayAheadInput(Fact, frozen=True, kw_only=True):
    period: Hour

    def calls_for(self) -> Iterable[Cutoff]:
        """The day-ahead market."""
        return (cutoffs.market(self.day, DAY_AHEAD),)


class DayAheadResource(_DayAheadInput, tag="day-ahead-resource", frozen=True, kw_only=True):
    """A resource's limits and energy offer in an hour, and what the energy market made of them.

    Only the switch `co-optimisation` reads it. For a load, the limits are on its consumption.
    """

    topic = Topic.CAPACITY_BIDS
    table = "day_ahead_resources"
    identified_by = ("period", "resource")

    resource: Name
    technology: Technology = Technology.GENERATOR
    status: OptionalName = ""
    """As in its operating plan, such as ON, OFF or ONTEST."""
    hsl: SignedMegawatts
    lsl: SignedMegawatts = NO_MW
    minimum_energy: Price | None = None
    """Its Minimum-Energy Offer. With one, the market commits it. With none, it commits itself."""
    curve_mw: Annotated[tuple[SignedMegawatts, ...], Meta(max_length=10)] = ()
    curve_prices: Annotated[tuple[Price, ...], Meta(max_length=10)] = ()
    """Its energy offer curve: a price at each of `curve_mw`, with straight lines between."""
    energy_price: Price | None = None
    """The day-ahead price at its settlement point, which a resource with a curve must have."""
    energy_mw: SignedMegawatts = NO_MW
    """Its award of energy, which says only whether it is running."""

    def __post_init__(self) -> None:
        if len(self.curve_mw) != len(self.curve_prices):
            raise InvalidFactError("curve_prices", "there must be one for each point of curve_mw")
        if self.curve_mw and self.energy_price is None:
            raise InvalidFactError("energy_price", "a resource with a curve must have one")


class FastResponseLimit(_DayAheadInput, tag="fast-response-limit", frozen=True, kw_only=True):
    """The most RRS that `co-optimisation` buys as RRSFFR and RRSUFR together, in an hour."""

    topic = Topic.PLANS
    table = "fast_response_limits"
    identified_by = ("period",)

    mw: Megawatts


class ComparisonAward(Fact, tag="comparison-award", frozen=True, kw_only=True):
    """What ERCOT awarded a resource, kept only to be shown beside the awards cleared here."""

    topic = Topic.PUBLISHED_PRICES
    table = "comparison_awards"
    revisable = True
    identified_by = ("period", "resource")

    period: Hour
    resource: Name
    regdn_mw: Megawatts = NO_MW
    regup_mw: Megawatts = NO_MW
    rrs_mw: Megawatts = NO_MW
    ecrs_mw: Megawatts = NO_MW
    nsrs_mw: Megawatts = NO_MW
    fast_rrs_mw: Megawatts = NO_MW
    """The part of `rrs_mw` that is RRSFFR or RRSUFR."""

    def mw(self, service: CapacityService) -> Decimal:
        """Its award of one service."""
        mw: Decimal = getattr(self, f"{service.lower()}_mw")
        return mw


class CapacitySolution(Solution, tag="capacity-solution", frozen=True, kw_only=True):
    """The proof that an hour's co-optimised awards and prices are the right ones.

    With none, the solver gave up, and the hour was cleared in merit order.
    """

    topic = Topic.PROCUREMENT_AUDIT
    identified_by = ("period",)

    period: Hour
    proof: Proof | None = None

    @property
    def slot(self) -> str:
        """The market has one for each hour."""
        return f"{self.cutoff} {self.period}"


class CapacityPriceReason(Decision, tag="capacity-price-reason", frozen=True, kw_only=True):
    """Why a co-optimised MCPC is what it is: `offered`, plus the amounts of `limits`."""

    topic = Topic.PROCUREMENT_AUDIT
    identified_by = ("period", "service")

    period: Hour
    service: CapacityService
    cause: PriceCause
    why: Text
    """All of this in a sentence."""
    offered: Price
    resource: OptionalName = ""
    limits: tuple[LimitCost, ...] = ()
    sources: tuple[str, ...] = ()
