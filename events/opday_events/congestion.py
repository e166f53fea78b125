"""Congestion (6.7.1.2, 6.9.5.3): flows, shadow prices, rights and the System Congestion Fund."""

from decimal import Decimal
from enum import StrEnum

from opday_events.base import Decision, Fact
from opday_events.carry_ins import CarryIn
from opday_events.market_time import WHOLE_DAY
from opday_events.topics import Topic
from opday_events.units import (
    Cost,
    HourOrDay,
    Interval,
    Megawatts,
    Money,
    Name,
    Price,
    SignedMegawatts,
)


class CscFlow(Decision, tag="csc-flow", frozen=True, kw_only=True):
    """A Commercially Significant Constraint after a dispatch. Any `excess_mw` breaks its limit."""

    topic = Topic.ENERGY_POSTINGS
    identified_by = ("period", "csc")

    period: Interval
    csc: Name
    flow_mw: SignedMegawatts
    limit_mw: Megawatts
    excess_mw: Megawatts
    shadow_price: Price
    sources: tuple[str, ...] = ()


class PublishedShadowPrice(Fact, tag="published-shadow-price", frozen=True, kw_only=True):
    """A CSC's shadow price from outside, which settlement prefers to the one cleared here."""

    topic = Topic.PUBLISHED_PRICES
    table = "shadow_prices"
    revisable = True
    identified_by = ("period", "csc")

    period: Interval
    csc: Name
    price: Price


class Remedy(StrEnum):
    """How an overloaded local constraint was relieved."""

    MARKET_SOLUTION = "market-solution"
    OOME = "oome"


class LocalRelief(Decision, tag="local-relief", frozen=True, kw_only=True):
    """An overloaded local constraint before and after redispatch. Any `excess_mw` remains."""

    topic = Topic.INSTRUCTIONS
    identified_by = ("period", "constraint")

    period: Interval
    constraint: Name
    remedy: Remedy
    unrelieved_mw: SignedMegawatts
    flow_mw: SignedMegawatts
    limit_mw: Megawatts
    excess_mw: Megawatts
    sources: tuple[str, ...] = ()


class CongestionRight(Fact, tag="congestion-right", frozen=True, kw_only=True):
    """The MW of a CSC on which a QSE is paid the shadow price. An hour's beats the day's."""

    topic = Topic.CONTRACTS
    table = "congestion_rights"
    revisable = True
    identified_by = ("period", "qse", "csc")

    period: HourOrDay = WHOLE_DAY
    qse: Name
    csc: Name
    mw: Megawatts


class FundCollection(Fact, tag="fund-collection", frozen=True, kw_only=True):
    """Dollars to collect for the System Congestion Fund from the load of a period (6.9.5.3(1))."""

    topic = Topic.CONTRACTS
    table = "fund_collections"
    revisable = True
    identified_by = ("period",)

    period: HourOrDay = WHOLE_DAY
    amount: Cost


class FundPosition(Decision, tag="fund-position", frozen=True, kw_only=True):
    """All that the System Congestion Fund has paid and collected, through this day's run."""

    topic = Topic.SETTLEMENT_AUDIT

    run: str
    paid: Money
    collected: Money
    unknown: bool = False
    """Whether unsettled days hid the totals, so that these leave something out."""


class FundBroughtForward(CarryIn, tag="fund-brought-forward", frozen=True, kw_only=True):
    """All that the System Congestion Fund had paid and collected before this day."""

    paid: Money = Decimal("0.00")
    collected: Money = Decimal("0.00")
    unknown: bool = False
    """Whether unsettled days hide those totals."""
