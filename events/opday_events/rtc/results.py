"""What the market decides of energy day-ahead (4.5.3), and in each run of SCED (6.5.7.3)."""

from decimal import Decimal

from msgspec import Struct

from opday_events.base import Decision, Solution
from opday_events.clearing import ENERGY, PriceCause, PriceReason, Proof
from opday_events.rtc.sced import ScedStatus, Technology
from opday_events.topics import Topic
from opday_events.units import Hour, Megawatts, Name, OptionalName, Price, Second, SignedMegawatts


class EnergyAward(Decision, tag="energy-award", frozen=True, kw_only=True):
    """The energy that a resource, an offer or a bid cleared day-ahead. A purchase is negative."""

    topic = Topic.AWARDS
    identified_by = ("period", "qse", "resource", "bid", "is_bid")

    period: Hour
    qse: Name
    resource: OptionalName = ""
    bid: OptionalName = ""
    is_bid: bool = False
    settlement_point: Name
    mw: SignedMegawatts
    sources: tuple[str, ...] = ()


class EnergyPrices(Decision, frozen=True, kw_only=True):
    """A settlement point that `lmps` lacks has no shift factor, so its price is system lambda."""

    system_lambda: Price
    lmps: dict[str, Price]
    shadow_prices: dict[str, Price]
    """Of each constraint that binds."""
    sources: tuple[str, ...] = ()

    def lmp(self, settlement_point: str) -> Decimal:
        """The LMP at any point."""
        return self.lmps.get(settlement_point, self.system_lambda)

    def congestion(self, settlement_point: str) -> str:
        """Words for what congestion does to a point's price, to follow those for its cause."""
        added = self.lmp(settlement_point) - self.system_lambda
        lines = ", ".join(self.shadow_prices)[:200]
        sign = "less" if added < 0 else "plus"
        return f", {sign} ${abs(added)} for congestion ({lines})" if added else ""


class DayAheadLmps(EnergyPrices, tag="day-ahead-lmps", frozen=True, kw_only=True):
    """An hour's day-ahead prices of energy. A point that `lmps` lacks has system lambda."""

    topic = Topic.CAPACITY_POSTINGS
    identified_by = ("period",)

    period: Hour
    cause: PriceCause
    """What set system lambda. Whose offer that was is for auditors."""


class EnergyPriceReason(Decision, tag="energy-price-reason", frozen=True, kw_only=True):
    """Why an hour's day-ahead system lambda is what it is."""

    topic = Topic.PROCUREMENT_AUDIT
    identified_by = ("period",)

    period: Hour
    why: str
    reason: PriceReason


class ScedPrices(EnergyPrices, tag="sced-prices", frozen=True, kw_only=True):
    """A run's prices, as capped. A settlement point that `lmps` lacks has system lambda."""

    topic = Topic.ENERGY_POSTINGS
    identified_by = ("second",)

    second: Second
    mcpcs: dict[str, Price]
    """By service. One that has no demand curve has no price."""
    causes: dict[str, PriceCause]
    """What set each of those, and `ENERGY`. Whose offer that was is for auditors."""
    load_mw: dict[str, Megawatts]
    """By zone, what it was to serve."""

    @property
    def by_product(self) -> dict[str, Decimal]:
        """System lambda as `ENERGY`, and each MCPC."""
        return {ENERGY: self.system_lambda, **self.mcpcs}


class ScedReasons(Decision, tag="sced-reasons", frozen=True, kw_only=True):
    """Why each of a run's prices is what it is, before any cap."""

    topic = Topic.DEPLOYMENT_AUDIT
    identified_by = ("second",)

    second: Second
    why: dict[str, str]
    """By product, its reason in a sentence."""
    reasons: tuple[PriceReason, ...]


class Dispatched(Struct, frozen=True, kw_only=True, omit_defaults=True, gc=False):
    """One resource in one run. Its figures are those of `sced-resource`, in kW and kWh."""

    resource: Name
    technology: Technology
    settlement_point: Name
    status: ScedStatus = ScedStatus.ON
    state: str = ""
    """The id of the `resource-state` that the run saw."""
    base_point_kw: int = 0
    output_kw: int = 0
    high_kw: int = 0
    low_kw: int = 0
    high_dispatch_kw: int = 0
    soc_kwh: int | None = None
    regdn_kw: int = 0
    regup_kw: int = 0
    rrs_kw: int = 0
    ecrs_kw: int = 0
    nsrs_kw: int = 0


class ScedDispatch(Decision, tag="sced-dispatch", frozen=True, kw_only=True):
    """A QSE's base points and awards from one run, with what the run saw of each resource.

    A QSE with more than 2,000 resources gets several, which `part` numbers.
    """

    topic = Topic.INSTRUCTIONS
    identified_by = ("second", "qse", "part")

    second: Second
    qse: Name
    part: int = 0
    resources: tuple[Dispatched, ...]


class ScedSolution(Solution, tag="sced-solution", frozen=True, kw_only=True):
    """The proof that a run's base points, awards and prices are the right ones.

    With none, the solver gave up, and the run was cleared in merit order.
    """

    topic = Topic.DEPLOYMENT_AUDIT
    identified_by = ("second",)

    second: Second
    proof: Proof | None = None
