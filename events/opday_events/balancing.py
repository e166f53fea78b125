"""Balancing energy (6.5.2, 6.7.1): bids, the need, and what each dispatch found."""

from collections.abc import Iterable
from decimal import Decimal
from enum import StrEnum

from msgspec import Struct

from opday_events import cutoffs
from opday_events.base import OFFERS, Decision, Fact
from opday_events.carry_ins import CarryIn
from opday_events.cutoffs import Cutoff
from opday_events.market_time import WHOLE_DAY
from opday_events.services import Direction
from opday_events.topics import Topic
from opday_events.units import (
    Hour,
    HourOrDay,
    Interval,
    Megawatts,
    Name,
    OptionalName,
    Price,
    SignedMegawatts,
    Weight,
)


class HourlyOffer(Fact, frozen=True, kw_only=True):
    """What a QSE offers for an hour. It binds from the end of that hour's Adjustment Period."""

    topic = Topic.ENERGY_BIDS
    quota = OFFERS

    period: Hour
    qse: Name

    def calls_for(self) -> Iterable[Cutoff]:
        """The end of its Adjustment Period."""
        return (cutoffs.adjustment(self.day, self.period),)


class EnergyBid(HourlyOffer, tag="energy-bid", frozen=True, kw_only=True):
    """One step of a QSE's curve in a zone. `mw` is cumulative, and `ramp` is in MW a minute.

    A curve is for the QSE's portfolio, unless it names the RMR unit whose spare MW it offers.
    """

    table = "energy_bids"
    identified_by = ("period", "qse", "zone", "direction", "resource", "mw")

    zone: Name
    direction: Direction
    price: Price
    mw: Megawatts
    ramp: Megawatts
    resource: OptionalName = ""


class BlockBid(HourlyOffer, tag="block-bid", frozen=True, kw_only=True):
    """Load to be interrupted whole or not at all.

    With a `resource`, it is a load acting as a resource (6.7.1.1(11)). Without one, it is
    Balancing Up Load (6.5.2(1)(b)).
    """

    table = "block_bids"
    identified_by = ("period", "qse", "zone", "bid")

    zone: Name
    bid: Name
    price: Price
    mw: Megawatts
    resource: OptionalName = ""


class EnergyWithdrawal(HourlyOffer, tag="energy-withdrawal", frozen=True, kw_only=True):
    """Withdraws the curves and blocks of one direction sent before it, or just the block `bid`."""

    table = "energy_withdrawals"
    identified_by = ("period", "qse", "zone", "direction", "bid")

    zone: Name
    direction: Direction
    bid: OptionalName = ""


class Premium(HourlyOffer, tag="premium", frozen=True, kw_only=True):
    """A resource's incremental or decremental premium, in $/MWh (6.7.1.2(5))."""

    table = "premiums"
    identified_by = ("period", "qse", "resource", "direction")

    resource: Name
    direction: Direction
    price: Price


class DownBidRequirement(Fact, tag="down-bid-requirement", frozen=True, kw_only=True):
    """The percentage of its scheduled resources that each QSE must bid Down (6.5.2(2)).

    One for a zone beats one for every zone, and then one for an hour beats one for the day.
    """

    topic = Topic.PLANS
    table = "down_bid_percentages"
    identified_by = ("period", "zone")

    period: HourOrDay = WHOLE_DAY
    zone: OptionalName = ""
    percent: Weight

    def calls_for(self) -> Iterable[Cutoff]:
        """The opening, at which it is posted."""
        return (cutoffs.opening(self.day),)


class BalancingNeed(Fact, tag="balancing-need", frozen=True, kw_only=True):
    """The operator's figure for the MW that a zone is short in an interval (6.7.1.1(6))."""

    topic = Topic.OPERATIONS
    table = "balancing_need"
    identified_by = ("period", "zone")

    period: Interval
    zone: Name
    mw: SignedMegawatts

    def calls_for(self) -> Iterable[Cutoff]:
        """The end of its Adjustment Period, and its dispatch."""
        return cutoffs.adjustment(self.day, self.period), cutoffs.dispatch(self.day, self.period)

    def deadlines(self) -> Iterable[str]:
        """Its dispatch."""
        return (cutoffs.dispatch(self.day, self.period).name,)


class EnergyPrice(Decision, tag="energy-price", frozen=True, kw_only=True):
    """The Market Clearing Price of Energy in a zone (6.9.5.1), or none if no bid could set one."""

    topic = Topic.ENERGY_POSTINGS
    identified_by = ("period", "zone")

    period: Interval
    zone: Name
    mcpe: Price | None
    sources: tuple[str, ...] = ()


class NeedForecast(Decision, tag="need-forecast", frozen=True, kw_only=True):
    """The public forecast of the MW that a zone is short (6.7.1.1(6), under `pip138`)."""

    topic = Topic.ENERGY_POSTINGS
    identified_by = ("period", "zone")

    period: Interval
    zone: Name
    mw: SignedMegawatts
    sources: tuple[str, ...] = ()


class StackPosition(Decision, tag="stack-position", frozen=True, kw_only=True):
    """How far up and down the stack an interval's dispatch went. It holds no price.

    `need_mw` = `up_deployed_mw` - `down_deployed_mw` + `shortfall_mw` + `left_to_regulation_mw`.
    """

    topic = Topic.INSTRUCTIONS
    identified_by = ("period",)

    period: Interval
    need_mw: SignedMegawatts
    zone_needs: dict[str, SignedMegawatts]
    up_hour_mw: Megawatts
    """The Up bids that sixty minutes of ramp can reach (6.5.2(3))."""
    up_available_mw: Megawatts
    """The Up bids that this interval's ramp can reach."""
    up_deployed_mw: Megawatts
    down_available_mw: Megawatts
    down_deployed_mw: Megawatts
    shortfall_mw: SignedMegawatts
    """The need beyond the stack: positive when the Up stack is depleted."""
    left_to_regulation_mw: SignedMegawatts = Decimal("0.000")
    """Shares that were too small to instruct (6.7)."""
    forecast_error_mw: SignedMegawatts = Decimal("0.000")
    """The part of the need that regulation showed the forecast to be short by (6.5.2(5))."""
    eecp: bool = False
    """Whether the EECP was in effect, so that no ramp rate limited the stack (6.5.2(16))."""
    sources: tuple[str, ...] = ()


class BidDuty(StrEnum):
    """Why a QSE has to bid balancing energy."""

    MANDATORY_DOWN = "mandatory-down"
    REPLACEMENT_RESERVE = "replacement-reserve"


class BidBreach(Decision, tag="bid-breach", frozen=True, kw_only=True):
    """A QSE bid less than it had to (6.5.2(2), 6.7.5(2)). The market runs on regardless."""

    topic = Topic.INSTRUCTIONS
    identified_by = ("period", "qse", "zone", "duty")

    period: Hour
    qse: Name
    zone: Name
    duty: BidDuty
    required_mw: Megawatts
    bid_mw: Megawatts
    sources: tuple[str, ...] = ()


class RampPosition(Struct, frozen=True, omit_defaults=True):
    """The MW at which a curve was deployed. Down is negative."""

    qse: Name
    zone: Name
    mw: SignedMegawatts
    resource: OptionalName = ""
    ramp: Megawatts | None = None
    """The MW a minute of its instruction, at which it is also recalled (6.5.2(19))."""


class NonSpinSpan(Struct, frozen=True, omit_defaults=True):
    """Non-spin that a provider held from `start` up to `end`: seconds, negative before midnight."""

    qse: Name
    start: int
    end: int
    mw: Megawatts
    zone: OptionalName = ""
    resource: OptionalName = ""


class LateNonSpin(CarryIn, tag="late-non-spin", frozen=True, kw_only=True):
    """The previous day's non-spin once that day is over, if any was still deployed (6.7.4(8))."""

    non_spin: tuple[NonSpinSpan, ...] = ()


class MidnightDeployment(CarryIn, tag="midnight-deployment", frozen=True, kw_only=True):
    """What was deployed as the previous day ended. Ramps start from its `positions`."""

    positions: tuple[RampPosition, ...] = ()
    forecast_error_mw: SignedMegawatts = Decimal("0.000")
    """That of the same interval. It stands until the day has a finished interval of its own."""
    non_spin: tuple[NonSpinSpan, ...] = ()
    """That day's, in order of time, if any was still deployed: its hour runs on (6.7.4(8))."""
    eecp: bool = False

    def calls_for(self) -> Iterable[Cutoff]:
        """One that was read while the day before went on has that day read again at midnight."""
        going_on = (cutoffs.Kind.DISPATCH, cutoffs.Kind.REQUEST)
        for_dispatch = self.before.startswith(cutoffs.Kind.DISPATCH)
        is_early = any(source.cutoff.startswith(going_on) for source in self.sources)
        return (cutoffs.request(self.day, 0),) if is_early and self.errata and for_dispatch else ()
