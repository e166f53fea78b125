"""What QSEs tell the operator ahead of an hour: Current Operating Plans (3.9.1) and trades."""

from collections.abc import Iterable
from decimal import Decimal
from enum import StrEnum
from typing import Annotated

from msgspec import Meta

from opday_events import cutoffs
from opday_events.base import Decision, Fact, Quota
from opday_events.capacity import NO_MW
from opday_events.cutoffs import Cutoff
from opday_events.nodal.snapshots import Snapshot, SnapshotFact
from opday_events.services import CapacityService
from opday_events.telemetry import ResourceStatus
from opday_events.topics import Topic
from opday_events.units import Hour, Megawatts, Name, OptionalName, SignedMegawatts
from opday_events.validation import InvalidFactError


class OperatingPlan(SnapshotFact, tag="operating-plan", frozen=True, kw_only=True):
    """A resource's hour in its QSE's Current Operating Plan: status, LSL, HSL and services."""

    topic = Topic.PLANS
    table = "operating_plans"
    identified_by = ("period", "qse", "resource", "before")
    quota = Quota(facts=1_000_000, in_a_period=50_000)  # each snapshot may have its own

    period: Hour
    qse: Name
    resource: Name
    status: ResourceStatus
    low_mw: Megawatts
    high_mw: Megawatts
    regdn_mw: Megawatts = NO_MW
    regup_mw: Megawatts = NO_MW
    rrs_mw: Megawatts = NO_MW
    ecrs_mw: Megawatts = NO_MW
    nsrs_mw: Megawatts = NO_MW

    @property
    def held_up_mw(self) -> Decimal:
        """The capacity that it holds for services that raise its output."""
        return self.regup_mw + self.rrs_mw + self.ecrs_mw + self.nsrs_mw

    @property
    def hasl_mw(self) -> Decimal:
        """HASL: what is left of its HSL for energy."""
        return max(NO_MW, self.high_mw - self.held_up_mw)

    def responsibility_mw(self, service: CapacityService) -> Decimal:
        """Its Ancillary Service Resource Responsibility for one service."""
        mw: Decimal = getattr(self, f"{service.lower()}_mw")
        return mw


class TradeKind(StrEnum):
    """What is traded. `day-ahead` is energy that cleared in the DAM."""

    ENERGY = "energy"
    CAPACITY = "capacity"
    DAY_AHEAD = "day-ahead"
    DC_TIE = "dc-tie"
    INTRA_QSE = "intra-qse"


class Side(StrEnum):
    """A QSE's side of a trade. Over a DC tie, a purchase is an import and a sale an export."""

    PURCHASE = "purchase"
    SALE = "sale"


class Trade(SnapshotFact, tag="trade", frozen=True, kw_only=True):
    """One QSE's side of a confirmed trade, for a whole hour or for one `interval` of it."""

    topic = Topic.PLANS
    table = "trades"
    identified_by = (
        *("period", "qse", "kind", "side", "counterparty", "settlement_point", "interval"),
        "before",
    )

    period: Hour
    qse: Name
    kind: TradeKind
    side: Side
    mw: Megawatts
    interval: Annotated[int, Meta(ge=0, le=4, description="1 to 4, or 0 for all four")] = 0
    counterparty: OptionalName = ""
    settlement_point: OptionalName = ""
    oklaunion: bool = False
    """Whether an export is under the Oklaunion Exemption, and so counts as RTDCEXP."""

    def net_mw(self, interval: int) -> Decimal:
        """What it adds to its QSE's position in one of its hour's intervals."""
        if self.interval not in (0, interval):
            return NO_MW
        return self.mw if self.side is Side.PURCHASE else -self.mw


class OutputSchedule(Fact, tag="output-schedule", frozen=True, kw_only=True):
    """The level at which a resource means to run: one value for the hour, or one per 5 minutes."""

    topic = Topic.SCHEDULES
    table = "output_schedules"
    identified_by = ("period", "qse", "resource")

    period: Hour
    qse: Name
    resource: Name
    mw: Annotated[tuple[Megawatts, ...], Meta(min_length=1, max_length=12)]

    def __post_init__(self) -> None:
        if len(self.mw) not in (1, 12):
            raise InvalidFactError("mw", "there must be one value, or twelve")

    def calls_for(self) -> Iterable[Cutoff]:
        """The end of its Adjustment Period."""
        return (cutoffs.adjustment(self.day, self.period),)


ByInterval = tuple[SignedMegawatts, SignedMegawatts, SignedMegawatts, SignedMegawatts]


class CapacitySnapshot(Decision, tag="capacity-snapshot", frozen=True, kw_only=True):
    """A QSE's capacity for an hour, as a RUC process or the Adjustment Period saw it (5.7.4.1.1).

    Trades are purchases less sales. A QSE with no plan and no trade has no snapshot.
    """

    topic = Topic.INSTRUCTIONS
    identified_by = ("period", "snapshot", "qse")

    period: Hour
    snapshot: Snapshot
    qse: Name
    hasl_mw: dict[str, Megawatts]
    """By resource: those that are not wind, and are QSE-committed or available as quick-start."""
    wind_mw: Megawatts
    """The HSL of its wind resources."""
    capacity_trades_mw: ByInterval
    day_ahead_mw: ByInterval
    energy_trades_mw: ByInterval
    dc_imports_mw: dict[str, ByInterval]
    """By tie."""
    dc_exports_mw: ByInterval
    """Those under the Oklaunion Exemption."""
