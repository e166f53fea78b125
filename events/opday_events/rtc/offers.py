"""What QSEs offer and bid under real-time co-optimisation (4.4.7.2, 4.4.9).

Day-ahead offers of services are `capacity-bid`s. One that names no resource is an AS-only offer.
"""

from collections.abc import Iterable
from decimal import Decimal
from itertools import pairwise
from typing import Annotated

from msgspec import Meta

from opday_events import cutoffs
from opday_events.base import OFFERS, Fact
from opday_events.capacity import NO_MW
from opday_events.cutoffs import DAY_AHEAD, Cutoff
from opday_events.market_time import WHOLE_DAY
from opday_events.rtc.grid import last_run_of
from opday_events.services import CapacityService
from opday_events.topics import Topic
from opday_events.units import Hour, HourOrDay, Megawatts, Name, Price, SignedMegawatts
from opday_events.validation import InvalidFactError


class EnergyCurve(Fact, frozen=True, kw_only=True):
    """Each of `prices` holds up to its point of `mw`, from the point before or from `from_mw`.

    Below zero it is a battery's bid to charge. A curve for an hour beats one for the day.
    """

    identified_by = ("period", "qse", "resource")
    quota = OFFERS

    period: HourOrDay = WHOLE_DAY
    qse: Name
    resource: Name
    from_mw: SignedMegawatts = NO_MW
    mw: Annotated[tuple[SignedMegawatts, ...], Meta(min_length=1, max_length=10)]
    prices: Annotated[tuple[Price, ...], Meta(min_length=1, max_length=10)]

    def __post_init__(self) -> None:
        if len(self.mw) != len(self.prices):
            raise InvalidFactError("prices", "there must be one for each point of mw")
        if not all(each.is_finite() for each in (self.from_mw, *self.mw, *self.prices)):
            return  # it is refused when the fact is checked
        if self.from_mw > 0:
            raise InvalidFactError("from_mw", "a curve starts at zero, or for a battery below it")
        if any(left >= right for left, right in pairwise((self.from_mw, *self.mw))):
            raise InvalidFactError("mw", "the points must rise from above from_mw")
        if any(left > right for left, right in pairwise(self.prices)):
            raise InvalidFactError("prices", "they must not fall")


class DayAheadOffer(EnergyCurve, tag="day-ahead-offer", frozen=True, kw_only=True):
    """A resource's energy, offered day-ahead (4.4.9.3).

    Each of `prices` holds up to its point of `mw`, from the point before or from `from_mw`. Below
    zero it is a battery's bid to charge. An offer for an hour beats one for the day.
    """

    topic = Topic.CAPACITY_BIDS
    table = "day_ahead_offers"

    high_mw: Megawatts | None = None
    """The HSL, which energy and services share. With none, the registered one."""

    def calls_for(self) -> Iterable[Cutoff]:
        """The day-ahead market."""
        return (cutoffs.market(self.day, DAY_AHEAD),)


class EnergyOnly(Fact, frozen=True, kw_only=True):
    """One block of energy at a settlement point, with no resource behind it."""

    topic = Topic.CAPACITY_BIDS
    identified_by = ("period", "qse", "bid")
    quota = OFFERS

    period: Hour
    qse: Name
    bid: Name
    settlement_point: Name
    price: Price
    mw: Megawatts

    def calls_for(self) -> Iterable[Cutoff]:
        """The day-ahead market."""
        return (cutoffs.market(self.day, DAY_AHEAD),)


class EnergyOnlyOffer(EnergyOnly, tag="energy-only-offer", frozen=True, kw_only=True):
    """An offer to sell energy day-ahead at a settlement point, with no resource (4.4.9.5)."""

    table = "energy_only_offers"


class DayAheadBid(EnergyOnly, tag="day-ahead-bid", frozen=True, kw_only=True):
    """A bid to buy energy day-ahead at a settlement point, at up to its price (4.4.9.6)."""

    table = "day_ahead_bids"


class RealTimeOffer(EnergyCurve, tag="real-time-offer", frozen=True, kw_only=True):
    """A resource's energy, offered to SCED. Each run takes the offer as it then stands.

    Each of `prices` holds up to its point of `mw`, from the point before or from `from_mw`. Below
    zero it is a battery's bid to charge. An offer for an hour beats one for the day.
    """

    topic = Topic.ENERGY_BIDS
    table = "real_time_offers"

    def deadlines(self) -> Iterable[str]:
        """The last run that could use it."""
        return (last_run_of(self.day, self.period).name,)


class RealTimeServiceOffer(Fact, tag="real-time-service-offer", frozen=True, kw_only=True):
    """A block of a resource's MW, which SCED may award to any service that it prices (4.4.7.2.1).

    A block for an hour beats one of the same name for the day.
    """

    topic = Topic.ENERGY_BIDS
    table = "real_time_service_offers"
    identified_by = ("period", "qse", "resource", "bid")
    quota = OFFERS

    period: HourOrDay = WHOLE_DAY
    qse: Name
    resource: Name
    bid: Name
    mw: Megawatts
    regdn: Price | None = None
    regup: Price | None = None
    rrs: Price | None = None
    ecrs: Price | None = None
    nsrs: Price | None = None

    @property
    def by_service(self) -> dict[CapacityService, Decimal]:
        """Its price for each service that it offers."""
        prices = self.regdn, self.regup, self.rrs, self.ecrs, self.nsrs
        priced = zip(CapacityService, prices, strict=True)
        return {service: price for service, price in priced if price is not None}

    def deadlines(self) -> Iterable[str]:
        """The last run that could use it."""
        return (last_run_of(self.day, self.period).name,)
