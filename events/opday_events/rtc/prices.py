"""The real-time prices that ERCOT publishes for each interval. They are used as they are."""

from opday_events.series import Cents, Series
from opday_events.services import CapacityService
from opday_events.topics import Topic
from opday_events.units import Grain, Name


class RealTimePrices(Series, tag="real-time-prices", frozen=True, kw_only=True):
    """RTSPP: the price of energy in each interval at a resource node, load zone or hub (6.6.1).

    A load zone also has RTSPPEW, its `energy_weighted` price, which ERCOT's files mark `LZEW`.
    """

    topic = Topic.PUBLISHED_PRICES
    table = "real_time_prices"
    identified_by = ("settlement_point",)
    grain = Grain.INTERVAL

    settlement_point: Name
    price_cents: Cents = ()
    energy_weighted_cents: Cents = ()


class RealTimeMcpcs(Series, tag="real-time-mcpcs", frozen=True, kw_only=True):
    """RTMCPCRU and its like: a service's price in each interval, with its adder (6.6.1.6)."""

    topic = Topic.PUBLISHED_PRICES
    table = "real_time_mcpcs"
    identified_by = ("service",)
    grain = Grain.INTERVAL

    service: CapacityService
    mcpc_cents: Cents = ()
