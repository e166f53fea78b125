"""What happens in real time. SCED is outside these rules, so its results are facts."""

from collections.abc import Iterator
from decimal import Decimal
from enum import StrEnum
from typing import Annotated

from msgspec import Meta

from opday_events.base import Fact
from opday_events.capacity import NO_MW
from opday_events.market_time import seconds_in
from opday_events.nodal.resources import Figure, Hours
from opday_events.telemetry import LARGEST_READING, ResourceStatus
from opday_events.topics import Topic
from opday_events.units import Interval, Megawatts, Name, Price, Second
from opday_events.validation import FIRST_DAY, LAST_DAY, InvalidFactError

ON_LINE = frozenset(each for each in ResourceStatus if each.startswith("ON")) | {
    ResourceStatus.STARTUP,
    ResourceStatus.SHUTDOWN,
}

_LARGEST_MW = LARGEST_READING // 1000
"""As for telemetry, beside which base points are summed in 64-bit integers."""


class BasePointKind(StrEnum):
    """Why a base point was given. All but `sced` are settled under 6.6.9."""

    SCED = "sced"
    EMERGENCY = "emergency"
    TEST = "test"
    OVERRIDE = "override"
    INCONSISTENT = "inconsistent"
    FAILED = "failed"


class BasePoints(Fact, tag="base-points", frozen=True, kw_only=True):
    """A resource's base point at `second`, and at each further step of `every_seconds`.

    Each holds until the resource's next one, of whatever kind. A live feed sends one at a time; a
    file or a simulator can send a run of them.
    """

    topic = Topic.OPERATIONS
    table = "base_points"
    identified_by = ("qse", "resource", "second")

    second: Second
    qse: Name
    resource: Name
    mw: Annotated[tuple[Megawatts, ...], Meta(min_length=1, max_length=1500)]
    kind: BasePointKind = BasePointKind.SCED
    every_seconds: Annotated[int, Meta(ge=1, le=3600)] = 300
    high_mw: Annotated[tuple[Megawatts, ...], Meta(max_length=1500)] = ()
    """For an intermittent resource, the HSL that SCED used for each."""
    dispatch_limit_mw: Annotated[tuple[Megawatts, ...], Meta(max_length=1500)] = ()
    """And the HDL that it used: the most that the resource could reach in that run."""

    def __post_init__(self) -> None:
        limits = ("high_mw", self.high_mw), ("dispatch_limit_mw", self.dispatch_limit_mw)
        for field, values in limits:
            if values and len(values) != len(self.mw):
                raise InvalidFactError(field, "there must be one for each base point, or none")
        for field, values in (("mw", self.mw), *limits):
            if any(Decimal(mw).is_finite() and mw > _LARGEST_MW for mw in values):
                raise InvalidFactError(field, f"a base point is at most {_LARGEST_MW:,} MW")
        is_run = len(self.mw) > 1 and FIRST_DAY <= self.day <= LAST_DAY
        if is_run and self.seconds[-1] >= seconds_in(self.day):
            raise InvalidFactError("mw", "the base points run on into the next day")

    @property
    def seconds(self) -> range:
        """When each was given."""
        step = self.every_seconds
        return range(self.second, self.second + len(self.mw) * step, step)

    def points(self) -> Iterator[tuple[int, Decimal]]:
        """Each base point's second and MW."""
        return zip(self.seconds, self.mw, strict=True)


class StatusChange(Fact, tag="status-change", frozen=True, kw_only=True):
    """A resource's telemetered status from `second` on, as commitment and settlement read it."""

    topic = Topic.OPERATIONS
    table = "resource_statuses"
    identified_by = ("qse", "resource", "second")

    second: Second
    qse: Name
    resource: Name
    status: ResourceStatus
    breaker_closed: bool | None = None
    """With none, it is closed in an on-line status."""
    mw: Megawatts = NO_MW
    low_mw: Megawatts | None = None
    """Its output and its telemetered LSL."""
    regulation_mw: Megawatts = NO_MW
    rrs_mw: Megawatts = NO_MW
    nsrs_mw: Megawatts = NO_MW
    nsrs_schedule_mw: Megawatts = NO_MW
    """Its telemetered responsibilities, and its schedule for Non-Spin."""
    held_hours: Hours | None = None
    """In a day's first row, how long the resource had already been on line, or off."""

    @property
    def is_on_line(self) -> bool:
        """Whether its breaker is closed."""
        return self.status in ON_LINE if self.breaker_closed is None else self.breaker_closed


class SettlementPointPrice(Fact, tag="settlement-point-price", frozen=True, kw_only=True):
    """RTSPP: the real-time price at a resource node, load zone or hub."""

    topic = Topic.PUBLISHED_PRICES
    table = "settlement_point_prices"
    revisable = True
    identified_by = ("period", "settlement_point")

    period: Interval
    settlement_point: Name
    price: Price


class OilPrice(Fact, tag="oil-price", frozen=True, kw_only=True):
    """FOP: the day's fuel oil price, in $/MMBtu."""

    topic = Topic.PUBLISHED_PRICES
    table = "oil_prices"
    revisable = True

    price: Figure


class EnergyEmergency(Fact, tag="energy-emergency", frozen=True, kw_only=True):
    """An Energy Emergency Alert. With no `end_second`, it lasts to the end of the day."""

    topic = Topic.OPERATIONS
    table = "emergencies"
    identified_by = ("second",)

    second: Second
    end_second: Second | None = None
    level: Annotated[int, Meta(ge=1, le=3)] = 1

    def __post_init__(self) -> None:
        if self.end_second is not None and self.end_second <= self.second:
            raise InvalidFactError("end_second", "the alert ends before it starts")

    @property
    def seconds(self) -> range:
        """When it was in effect."""
        return range(self.second, self.end_second or seconds_in(self.day))
