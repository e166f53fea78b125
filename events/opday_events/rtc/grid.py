"""What the market is told: its load, its need of services, and the state of each resource."""

from collections.abc import Iterable
from datetime import date
from decimal import Decimal
from functools import lru_cache
from itertools import pairwise
from typing import Annotated

from msgspec import Meta

from opday_events import cutoffs
from opday_events.base import Fact, Quota
from opday_events.capacity import NO_MW
from opday_events.cutoffs import Cutoff
from opday_events.market_time import HOUR_SECONDS, WHOLE_DAY, Period, first_second, seconds_in
from opday_events.rtc.sced import ScedStatus
from opday_events.services import CapacityService
from opday_events.topics import Topic
from opday_events.units import (
    HourOrDay,
    Megawatts,
    Name,
    Price,
    Quantity,
    Second,
    SignedMegawatts,
)
from opday_events.validation import InvalidFactError

RUN_SECONDS = 300
"""SCED runs at each multiple of five minutes, at a `request` cutoff."""
StoredEnergy = Annotated[Decimal, Quantity("MWh", 3), Meta(description="MWh")]


@lru_cache(maxsize=1024)
def runs_within_an_hour(day: date, second: int) -> tuple[Cutoff, ...]:
    """The day's runs from a second until an hour later."""
    first, end = second + -second % RUN_SECONDS, min(second + HOUR_SECONDS, seconds_in(day))
    return tuple(cutoffs.request(day, run) for run in range(first, end, RUN_SECONDS))


def last_run_of(day: date, period: Period) -> Cutoff:
    """That of an hour, or of the whole day."""
    start = first_second(day, period) if period.hour else seconds_in(day) - HOUR_SECONDS
    return runs_within_an_hour(day, start)[-1]


class ScedLoad(Fact, tag="sced-load", frozen=True, kw_only=True):
    """The MW that SCED is to serve in a load zone: from `second`, for an hour or until the next.

    SCED runs every five minutes while any zone has one.
    """

    topic = Topic.OPERATIONS
    table = "sced_load"
    identified_by = ("second", "zone")

    second: Second
    zone: Name
    mw: Megawatts

    def calls_for(self) -> Iterable[Cutoff]:
        """The runs for which it may hold."""
        return runs_within_an_hour(self.day, self.second)

    def deadlines(self) -> Iterable[str]:
        """The last of those."""
        return (run.name for run in runs_within_an_hour(self.day, self.second)[-1:])


class ResourceState(Fact, tag="resource-state", frozen=True, kw_only=True):
    """What a QSE telemeters of a resource (6.5.5.2). It holds from `second` until the next.

    `output_mw` and `soc_mwh` count for one run. After that, or without them, the resource is taken
    to have followed its base points. Charging is negative, and a load's limits are on what it uses.
    """

    topic = Topic.SCHEDULES
    table = "resource_states"
    identified_by = ("second", "qse", "resource")
    quota = Quota(facts=1_000_000, in_a_period=20_000)

    second: Second
    qse: Name
    resource: Name
    status: ScedStatus = ScedStatus.ON
    high_mw: Megawatts
    low_mw: SignedMegawatts = NO_MW
    """HSL and LSL."""
    output_mw: SignedMegawatts | None = None
    soc_mwh: StoredEnergy | None = None
    min_soc_mwh: StoredEnergy = NO_MW
    max_soc_mwh: StoredEnergy | None = None
    """A battery's state of charge, and its limits. With no upper one, the registered one."""
    regdn_mw: Megawatts | None = None
    regup_mw: Megawatts | None = None
    rrs_mw: Megawatts | None = None
    ecrs_mw: Megawatts | None = None
    nsrs_mw: Megawatts | None = None
    """The most that it can give of each service. With none, whatever it offers."""

    def __post_init__(self) -> None:
        if self.low_mw.is_finite() and self.high_mw.is_finite() and self.low_mw > self.high_mw:
            raise InvalidFactError("low_mw", "it is above high_mw")

    @property
    def capabilities(self) -> dict[CapacityService, Decimal]:
        """Those that it states."""
        stated = self.regdn_mw, self.regup_mw, self.rrs_mw, self.ecrs_mw, self.nsrs_mw
        pairs = zip(CapacityService, stated, strict=True)
        return {service: mw for service, mw in pairs if mw is not None}

    def deadlines(self) -> Iterable[str]:
        """None but the day's close: one that is late for a run counts in the next."""
        return ()


class DemandCurve(Fact, tag="demand-curve", frozen=True, kw_only=True):
    """What a service is worth, in place of the curve that is derived from the plan (4.4.12).

    Each of `prices` holds up to its point of `mw`. A curve for an hour beats one for the day.
    """

    topic = Topic.PLANS
    table = "demand_curves"
    identified_by = ("period", "service")

    period: HourOrDay = WHOLE_DAY
    service: CapacityService
    mw: Annotated[tuple[Megawatts, ...], Meta(min_length=1, max_length=10_000)]
    prices: Annotated[tuple[Price, ...], Meta(min_length=1, max_length=10_000)]

    def __post_init__(self) -> None:
        if len(self.mw) != len(self.prices):
            raise InvalidFactError("prices", "there must be one for each point of mw")
        if not all(each.is_finite() for each in (*self.mw, *self.prices)):
            return  # it is refused when the fact is checked
        if any(left >= right for left, right in pairwise((NO_MW, *self.mw))):
            raise InvalidFactError("mw", "the points must rise from above zero")
        if any(left < right for left, right in pairwise((*self.prices, Decimal(0)))):
            raise InvalidFactError("prices", "they must not rise, nor be below zero")

    def deadlines(self) -> Iterable[str]:
        """The last run that could use it."""
        return (last_run_of(self.day, self.period).name,)
