"""A unit commitment problem as plain numbers, in MW, hours and dollars. It knows no events."""

from collections.abc import Mapping
from enum import Enum, auto
from itertools import takewhile
from math import inf
from typing import NamedTuple

from opday_projections.engine.arithmetic import added_in_order

Schedule = Mapping[str, tuple[int | None, ...]]
"""Each unit's output in kW in each hour, or none where it is off line."""


class State(Enum):
    """What the process may do with a unit in an hour."""

    OUT = auto()
    FREE = auto()
    PLANNED = auto()
    DECOMMITTABLE = auto()
    """Planned, but to be taken off line if nothing else relieves a constraint."""


class UnitHour(NamedTuple):
    """A unit's limits and costs in one hour. They leave out what it holds for services."""

    state: State
    low: float = 0.0
    high: float = 0.0
    energy_price: float = 0.0
    """$/MWh above `low`."""
    running_cost: float = 0.0
    """$ for an hour at `low`."""
    start_costs: tuple[tuple[float, float], ...] = ()
    """A start after fewer hours off than the first figure costs the second. Both rise."""
    may_start: bool = True
    releasable: float = 0.0
    """What it may produce above `high`, by giving up a service."""
    lowerable: float = 0.0
    """How far it may go under `low`, by giving up Reg-Down."""

    @property
    def is_planned(self) -> bool:
        """Whether it is on line already, at no cost to this process."""
        return self.state in (State.PLANNED, State.DECOMMITTABLE)

    @property
    def span(self) -> float:
        """The most that it can produce above `low`."""
        return 0.0 if self.state is State.OUT else self.high + self.releasable - self.low

    def start_cost(self, hours_off: float) -> float:
        """What a start costs after so long off line."""
        return next((cost for under, cost in self.start_costs if hours_off < under), 0.0)


class Unit(NamedTuple):
    """A generator over the hours of a study."""

    name: str
    hours: tuple[UnitHour, ...]
    was_on: bool
    held: float
    """How many hours it had been on line, or off, when the study starts."""
    was_at: float | None = None
    """Its output then. If its first hour is free, it cannot stop there from above its `edge`."""
    min_up: int = 1
    min_down: int = 1
    ramp_up: float = inf
    ramp_down: float = inf
    """Both in MW an hour."""
    edge: float = inf
    """The most that it produces above `low` in an hour that it is started in, or stopped after."""
    train: str = ""

    def was_planned(self, hour: int) -> bool:
        """Whether it was on line in the hour before, with no help from this process."""
        return self.hours[hour - 1].is_planned if hour else self.was_on

    def stops_by_plan(self, hour: int) -> bool:
        """Whether its own plan takes it off line in this hour."""
        return self.was_planned(hour) and not self.hours[hour].is_planned

    def binding_stops(self, hour: int) -> list[int]:
        """The hours in which a stop keeps it off in this one.

        A QSE may plan a shorter rest than the minimum. That is no reason to commit the unit.
        """
        recent = range(max(0, hour - self.min_down + 1), hour)
        back = max((each for each in (*recent, hour) if self.hours[each].is_planned), default=-1)
        return [each for each in recent if each > back or not self.stops_by_plan(each)]

    def binding_starts(self, hour: int) -> list[int]:
        """The hours in which a start by this process keeps it on in this one."""
        recent = range(max(0, hour - self.min_up + 1), hour)
        return [each for each in recent if not self.hours[each].is_planned]

    def can_start(self, hour: int) -> bool:
        """Whether it has had its notice, and its rest since it stopped before the study."""
        own = self.hours[hour]
        return own.is_planned or (
            own.may_start and (self.was_on or self.held + hour >= self.min_down)
        )

    @property
    def must_wind_down(self) -> bool:
        """Whether it enters the study producing too much to stop at once."""
        return self.hours[0].state is State.FREE and (self.opening_mw or 0.0) > self.edge

    def ramps_into(self, hour: int) -> bool:
        """Whether ramp rates hold from the hour before: not where a plan starts or stops it."""
        return not hour or self.was_planned(hour) == self.hours[hour].is_planned

    @property
    def opening_mw(self) -> float | None:
        """Its output above `low` before the study, if that is known and its ramps hold from it."""
        first = self.hours[0]
        if not self.was_on and first.state is State.FREE:
            return 0.0
        if not self.was_on or self.was_at is None or first.state is State.OUT:
            return None
        # No higher than it can come down from in time, since its plan has the last word.
        planned = enumerate(takewhile(lambda own: own.is_planned, self.hours))
        ceilings = (own.high - own.low + hour * self.ramp_down for hour, own in planned if hour)
        return min(max(0.0, self.was_at - first.low), first.high - first.low, *ceilings)


class Limit(NamedTuple):
    """In one hour, the sum of each unit's output times its factor is at most `mw`."""

    name: str
    hour: int
    factors: Mapping[str, float]
    mw: float
    penalty: float


class Reserve(NamedTuple):
    """In one hour, those of `units` that are on line could produce `mw` more."""

    hour: int
    units: frozenset[str]
    mw: float
    penalty: float


class Problem(NamedTuple):
    """Meet each hour's demand at least cost. An hour whose demand is unknown asks for nothing."""

    demand: tuple[float | None, ...]
    units: tuple[Unit, ...]
    shortfall_penalty: float
    limits: tuple[Limit, ...] = ()
    reserves: tuple[Reserve, ...] = ()
    release_penalty: float = 0.0
    decommitment_penalty: float = 0.0

    def planned_surplus(self, hour: int) -> float:
        """How far the planned units' low limits exceed demand. Only a QSE can mend that."""
        lowest = added_in_order(
            own.low for unit in self.units if (own := unit.hours[hour]).is_planned
        )
        return max(0.0, lowest - (self.demand[hour] or 0.0))
