"""What the operator makes known about the capacity markets (6.3.1(11), (12), 6.4.2)."""

from msgspec import Struct

from opday_events.base import Decision, Fact
from opday_events.capacity import MarketFact
from opday_events.cutoffs import DAY_AHEAD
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
    Text,
    Weight,
)


class Requirement(Struct, frozen=True, omit_defaults=True):
    """The MW of a service in an hour, and any reason that was given for them."""

    period: Hour
    service: CapacityService
    mw: Megawatts
    reason: Text = ""


class PlanPosting(Decision, tag="plan-posting", frozen=True, kw_only=True):
    """One market's part of the Ancillary Services Plan. `sources` are its rows, in order."""

    topic = Topic.CAPACITY_POSTINGS
    identified_by = ("market",)

    market: Market
    requirements: tuple[Requirement, ...]
    sources: tuple[str, ...] = ()


class ZonalLoad(Struct, frozen=True):
    """A zone's mean load over an hour."""

    period: Hour
    zone: Name
    mw: Megawatts


class ForecastPosting(Decision, tag="forecast-posting", frozen=True, kw_only=True):
    """The day's load forecast."""

    topic = Topic.CAPACITY_POSTINGS

    loads: tuple[ZonalLoad, ...]


class DownBidPosting(Decision, tag="down-bid-posting", frozen=True, kw_only=True):
    """The percentage of its scheduled resources that each QSE must bid Down (6.5.2(2))."""

    topic = Topic.CAPACITY_POSTINGS
    identified_by = ("period", "zone")

    period: HourOrDay = WHOLE_DAY
    zone: OptionalName = ""
    percent: Weight
    sources: tuple[str, ...] = ()


class ObligationNotice(Decision, tag="obligation-notice", frozen=True, kw_only=True):
    """Tells a QSE its share of the day-ahead plan, in time for it to self-arrange (6.4.2)."""

    topic = Topic.AWARDS
    identified_by = ("qse",)

    qse: Name
    requirements: tuple[Requirement, ...]


class StackStep(Struct, frozen=True):
    """All the MW that were offered at one price."""

    price: Price
    mw: Megawatts


class BidStack(Decision, tag="bid-stack", frozen=True, kw_only=True):
    """What an auction had to choose from, cheapest first, with no bidder named (6.3.1(12))."""

    topic = Topic.CAPACITY_POSTINGS
    identified_by = ("period", "service", "market")

    period: Hour
    service: CapacityService
    market: Market
    steps: tuple[StackStep, ...]


class PriceSubstitution(MarketFact, tag="price-substitution", frozen=True, kw_only=True):
    """The operator asks for a service to take the MCPC of `priced_as` (6.6.3.1(10))."""

    topic = Topic.PLANS
    table = "price_substitutions"
    identified_by = ("period", "service", "market")

    priced_as: CapacityService


class PriceCorrection(Fact, tag="price-correction", frozen=True, kw_only=True):
    """A corrected MCPC, which settlement prefers to the posted one (6.3.1(11))."""

    topic = Topic.PUBLISHED_PRICES
    table = "price_corrections"
    revisable = True
    identified_by = ("period", "service", "market")

    period: Hour
    service: CapacityService
    market: Market = DAY_AHEAD
    mcpc: Price
    reason: Text = ""
