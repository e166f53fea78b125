"""How resources stood as a nodal day ended, for the day that follows."""

from msgspec import Struct

from opday_events.base import Decision
from opday_events.carry_ins import CarryIn
from opday_events.nodal.resources import Hours
from opday_events.topics import Topic
from opday_events.units import Megawatts, Name


class MidnightCondition(Struct, frozen=True, kw_only=True, omit_defaults=True):
    """Whether a resource was on line, for how long that had been so, and at what output."""

    resource: Name
    on_line: bool
    held_hours: Hours
    mw: Megawatts | None = None
    owed_hours: Hours = 0
    """What is left of its minimum up time, if it was RUC that started it."""


class EarlierConditions(CarryIn, tag="earlier-conditions", frozen=True, kw_only=True):
    """RUC's initial conditions (5.5.2(9)(a)), as far as the day before had settled them."""

    conditions: tuple[MidnightCondition, ...] = ()


class BreakerChange(Struct, frozen=True):
    """A breaker is closed, or open, from `second` on. That is negative before the day begins."""

    second: int
    closed: bool


class OpenRun(Struct, frozen=True, kw_only=True, omit_defaults=True):
    """A quick-start run that goes on past midnight."""

    seconds: int
    """How long it has lasted."""
    base_point_mw: Megawatts
    seconds_waited: int | None = None
    """Its time at LSL since its last decommitment check, if it has had one (3.8.3(9))."""


class MidnightStatus(Struct, frozen=True, kw_only=True, omit_defaults=True):
    """What the next day needs in order to tell a start from a run that goes on (5.6.2)."""

    qse: Name
    resource: Name
    breaker: tuple[BreakerChange, ...] = ()
    """Back to six hours before midnight, or further, counted in the next day's seconds."""
    committed: bool = False
    """Whether RUC or its QSE had committed it for the last hour."""
    run: OpenRun | None = None


class ClosingStatuses(Decision, tag="closing-statuses", frozen=True, kw_only=True):
    """Every resource of which anything is known as the day closes."""

    topic = Topic.DEPLOYMENT_AUDIT

    statuses: tuple[MidnightStatus, ...]


class EarlierStatuses(CarryIn, tag="earlier-statuses", frozen=True, kw_only=True):
    """Those of the day before. They come at the close, when that day is sure to be over."""

    statuses: tuple[MidnightStatus, ...] = ()
