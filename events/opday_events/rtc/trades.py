"""What QSEs arranged among themselves, as the operator has confirmed it (4.4.2, 4.4.3, 4.4.7.3)."""

from opday_events.series import Kilowatts, Series
from opday_events.services import CapacityService
from opday_events.topics import Topic
from opday_events.units import Grain, Name, OptionalName
from opday_events.validation import InvalidFactError


class Trades(Series, frozen=True, kw_only=True):
    """What a QSE bought from a counterparty and sold to it."""

    topic = Topic.CONTRACTS

    qse: Name
    counterparty: OptionalName = ""
    bought_kw: Kilowatts = ()
    sold_kw: Kilowatts = ()

    def __post_init__(self) -> None:
        super().__post_init__()
        if self.counterparty == self.qse:
            raise InvalidFactError("counterparty", "a QSE cannot trade with itself")


class EnergyTrades(Trades, tag="energy-trades", frozen=True, kw_only=True):
    """RTQQEP and RTQQES: the energy that a QSE bought and sold at a point in each interval.

    A `counterparty` takes the other side, wherever it has no figure of its own for this QSE.
    """

    table = "energy_trades"
    identified_by = ("qse", "counterparty", "settlement_point")
    grain = Grain.INTERVAL

    settlement_point: Name


class AncillaryTrades(Trades, tag="ancillary-trades", frozen=True, kw_only=True):
    """RUTP, RUTS and their like: the MW of a service that a QSE bought and sold in each hour.

    A `counterparty` takes the other side, wherever it has no figure of its own for this QSE.
    """

    table = "ancillary_trades"
    identified_by = ("qse", "counterparty", "service")
    grain = Grain.HOUR

    service: CapacityService


class TradeOverage(Series, tag="trade-overage", frozen=True, kw_only=True):
    """RTRUTO and its like: a QSE's trade overage in each hour, as the operator found it (6.7.2.2).

    With no row there is none.
    """

    topic = Topic.CONTRACTS
    table = "trade_overages"
    identified_by = ("qse", "service")
    grain = Grain.HOUR

    qse: Name
    service: CapacityService
    kw: Kilowatts = ()


class SelfSchedule(Series, tag="self-schedule", frozen=True, kw_only=True):
    """SSQ: the MW that a QSE moved between two settlement points in each interval (6.6.4)."""

    topic = Topic.CONTRACTS
    table = "self_schedules"
    identified_by = ("qse", "source", "sink")
    grain = Grain.INTERVAL

    qse: Name
    source: Name
    sink: Name
    kw: Kilowatts = ()
