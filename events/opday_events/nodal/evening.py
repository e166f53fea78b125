"""What one nodal day's settlement hands on to the next one's."""

from msgspec import Struct

from opday_events.base import Decision
from opday_events.carry_ins import CarryIn
from opday_events.nodal.real_time import BasePointKind
from opday_events.nodal.resources import Figure
from opday_events.nodal.snapshots import Process
from opday_events.telemetry import ResourceStatus
from opday_events.topics import Topic
from opday_events.units import Factor, Megawatts, Name


class LastBasePoint(Struct, frozen=True, kw_only=True, omit_defaults=True):
    """The base point that was in force at midnight, and came so many `seconds` before it."""

    qse: Name
    seconds: int
    mw: Megawatts
    kind: BasePointKind
    limit_mw: Megawatts | None = None
    """The HDL that SCED used, or else the HSL."""
    sced_mw: Megawatts | None = None
    """The last one that SCED set in the ordinary way (6.6.9.1)."""


class Evening(Struct, frozen=True, kw_only=True, omit_defaults=True):
    """The last fuel prices and, by resource, what was under way as a day ended."""

    fuel_price: Factor | None = None
    oil_price: Figure | None = None
    base_points: dict[Name, LastBasePoint] = {}
    exempt_statuses: dict[Name, ResourceStatus] = {}
    """Those that excuse a deviation (6.6.5)."""
    outages: dict[Name, int] = {}
    """The seconds since a Forced Outage, if that was two hours or less (5.7.4.1.1(3))."""
    decommitted: tuple[Name, ...] = ()
    bought_back: tuple[Name, ...] = ()
    self_committed: dict[Name, Process] = {}
    """The first of the next day's processes to find that its QSE had planned the last hour."""


class ClosingEvening(Decision, tag="closing-evening", frozen=True, kw_only=True):
    """What the next day's settlement needs of this one. Each settlement run posts it afresh."""

    topic = Topic.SETTLEMENT_AUDIT

    evening: Evening


class EarlierEvening(CarryIn, tag="earlier-evening", frozen=True, kw_only=True):
    """How the day before ended. Of an older day, it has only the fuel prices."""

    evening: Evening | None = None
