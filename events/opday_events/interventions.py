"""The operator's calls for energy between dispatches: OOME (6.7.7) and Unusual Events (6.7.1.3)."""

from collections.abc import Iterable
from enum import StrEnum
from typing import Annotated

from msgspec import Meta

from opday_events import cutoffs
from opday_events.base import Fact
from opday_events.cutoffs import Cutoff
from opday_events.topics import Topic
from opday_events.units import (
    Cost,
    Factor,
    Interval,
    Megawatts,
    Name,
    OptionalName,
    Second,
    SignedMegawatts,
    Text,
)


class Intervention(Fact, frozen=True, kw_only=True):
    """Something that the operator does at a second of the day."""

    topic = Topic.OPERATIONS

    second: Second

    def calls_for(self) -> Iterable[Cutoff]:
        """A cutoff at that second."""
        return (cutoffs.request(self.day, self.second),)


class OomeCall(Intervention, tag="oome-call", frozen=True, kw_only=True):
    """Moves one resource `mw` up or down out of merit, for `intervals` counting the current one.

    It replaces the resource's earlier call, so 0 MW recalls it. `level_mw` is the resource's
    output at the time; without it, the Resource Plan gives that.
    """

    table = "oome_calls"
    identified_by = ("second", "resource")

    resource: Name
    mw: SignedMegawatts
    intervals: Annotated[int, Meta(ge=1, le=100)] = 1
    level_mw: Megawatts | None = None
    reason: Text = ""


class UnusualAction(StrEnum):
    """The two answers to an Unusual Event, of which the operator may give only one."""

    RECALL = "recall"
    DEPLOY = "deploy"


class UnusualEvent(Intervention, tag="unusual-event", frozen=True, kw_only=True):
    """The system needs `mw` more, or less if negative, for the rest of the interval.

    `deviation_hz` and `load_change_mw` are the evidence, if either is what made it unusual.
    """

    table = "unusual_events"
    identified_by = ("second",)

    action: UnusualAction
    mw: SignedMegawatts
    zone: OptionalName = ""
    deviation_hz: Factor | None = None
    load_change_mw: SignedMegawatts | None = None


class OomeCost(Fact, tag="oome-cost", frozen=True, kw_only=True):
    """The whole verified cost of a resource's OOME Up in an interval (6.8.2.2(3))."""

    topic = Topic.CONTRACTS
    table = "oome_costs"
    revisable = True
    identified_by = ("period", "resource")

    period: Interval
    resource: Name
    cost: Cost
