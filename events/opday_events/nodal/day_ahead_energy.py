"""The energy that ERCOT's Day-Ahead Market cleared, and its prices (4.5.3, 4.6.2)."""

from opday_events.series import Cents, Kilowatts, Series, SignedKilowatts
from opday_events.topics import Topic
from opday_events.units import Grain, Name, OptionalName


class ResourceEnergyAwards(Series, tag="resource-energy-awards", frozen=True, kw_only=True):
    """The energy that a resource sold day-ahead in each hour. A battery's charging is negative.

    The QSE is no part of the key, so a later row can say whose a resource is.
    """

    topic = Topic.CONTRACTS
    table = "energy_awards"
    identified_by = ("resource",)
    grain = Grain.HOUR

    qse: Name
    resource: Name
    settlement_point: Name
    kw: SignedKilowatts = ()


class EnergyOnlyAwards(Series, frozen=True, kw_only=True):
    """Energy that cleared at a settlement point with no resource behind it."""

    topic = Topic.CONTRACTS
    identified_by = ("qse", "settlement_point", "bid")
    grain = Grain.HOUR

    qse: Name
    settlement_point: Name
    bid: OptionalName = ""
    """The id of the offer or bid. With none, the figures are the sums of the QSE's at the point."""
    kw: Kilowatts = ()


class EnergyOfferAwards(EnergyOnlyAwards, tag="energy-offer-awards", frozen=True, kw_only=True):
    """The energy that a QSE sold day-ahead in each hour by energy-only offers (4.4.9.5)."""

    table = "energy_offer_awards"


class EnergyBidAwards(EnergyOnlyAwards, tag="energy-bid-awards", frozen=True, kw_only=True):
    """The energy that a QSE bought day-ahead in each hour by energy bids (4.4.9.6).

    ERCOT's disclosure writes these MW as negative. Here they are positive.
    """

    table = "energy_bid_awards"


class DayAheadPrices(Series, tag="day-ahead-prices", frozen=True, kw_only=True):
    """DASPP: the day-ahead price in each hour at a resource node, load zone or hub (4.6.1)."""

    topic = Topic.PUBLISHED_PRICES
    table = "day_ahead_prices"
    identified_by = ("settlement_point",)
    grain = Grain.HOUR

    settlement_point: Name
    price_cents: Cents = ()
