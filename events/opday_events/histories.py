"""What a resource's pay depends on from earlier months: its availability, and its use for OOMC."""

from datetime import date
from typing import Annotated, Self

from msgspec import Meta, Struct
from msgspec.structs import replace

from opday_events.base import Decision, Fact, Instant
from opday_events.carry_ins import CarryIn
from opday_events.market_time import WHOLE_DAY
from opday_events.topics import Topic
from opday_events.units import Cost, HourOrDay, Megawatts, Name


class HistoryRecord(Decision, frozen=True, kw_only=True):
    """A history through this day, for the next. It knows nothing through the day `unsettled`."""

    topic = Topic.SETTLEMENT_AUDIT

    unsettled: date | None = None


class HistoryBroughtForward(CarryIn, frozen=True, kw_only=True):
    """The record of the latest earlier day in the log, if that day had been `settled`."""

    settled: bool = False
    unsettled: date | None = None

    @property
    def unknown_through(self) -> date | None:
        """The latest earlier day that broke the history, by having had no settlement run."""
        return self.sources[-1].day if self.sources and not self.settled else self.unsettled

    @property
    def purport(self) -> object:
        """Having no earlier day says the same as having one that was settled."""
        return super(HistoryBroughtForward, self.passed_on(self.day)).purport

    def passed_on(self, day: date) -> Self:
        """A break in the history is passed on with it."""
        return replace(super().passed_on(day), settled=True, unsettled=self.unknown_through)


class StandbyAvailability(Fact, tag="standby-availability", frozen=True, kw_only=True):
    """The MW that a contracted resource had available. An hour's row beats the day's."""

    topic = Topic.CONTRACTS
    table = "availability"
    revisable = True
    identified_by = ("period", "resource")

    period: HourOrDay = WHOLE_DAY
    resource: Name
    mw: Megawatts


class PastAvailability(Fact, tag="past-availability", frozen=True, kw_only=True):
    """The MW available on some earlier days, in place of whatever this day was brought of them."""

    topic = Topic.CONTRACTS
    table = "past_availability"
    revisable = True
    identified_by = ("resource", "since")

    resource: Name
    since: date
    through: date
    mw: Megawatts


class Spell(Struct, frozen=True):
    """Unbroken hours in which a resource had the same MW available."""

    resource: Name
    start: Instant
    hours: int
    mw: Megawatts


class AvailabilityRecord(HistoryRecord, tag="availability-record", frozen=True, kw_only=True):
    """What was reported of the last 4,380 hours."""

    spells: tuple[Spell, ...] = ()


class AvailabilityBroughtForward(
    HistoryBroughtForward, tag="availability-brought-forward", frozen=True, kw_only=True
):
    """What was reported of the 4,380 hours before this day."""

    spells: tuple[Spell, ...] = ()


class OomcCost(Fact, tag="oomc-cost", frozen=True, kw_only=True):
    """The whole verified cost of a resource's OOMC on this day (6.8.2.1(6))."""

    topic = Topic.CONTRACTS
    table = "oomc_costs"
    revisable = True
    identified_by = ("resource",)

    resource: Name
    cost: Cost


class PastOomcUse(Fact, tag="past-oomc-use", frozen=True, kw_only=True):
    """A resource's uses on an earlier day, in place of whatever this day was brought of it."""

    topic = Topic.CONTRACTS
    table = "past_oomc"
    revisable = True
    identified_by = ("resource", "used_on")

    resource: Name
    used_on: date
    uses: Annotated[int, Meta(ge=0, le=25)] = 1


class Usage(Struct, frozen=True):
    """How many times a resource was used for OOMC on a day."""

    resource: Name
    day: date
    uses: int


class OomcRecord(HistoryRecord, tag="oomc-record", frozen=True, kw_only=True):
    """The uses of the last 90 days."""

    usage: tuple[Usage, ...] = ()
    at_midnight: tuple[Name, ...] = ()
    """The resources that were in use in the day's last hour."""


class OomcBroughtForward(
    HistoryBroughtForward, tag="oomc-brought-forward", frozen=True, kw_only=True
):
    """The uses of the 90 days before this one."""

    usage: tuple[Usage, ...] = ()
    at_midnight: tuple[Name, ...] = ()
    """The resources that were in use in the hour before this day."""

    def passed_on(self, day: date) -> Self:
        """No use runs on through a day that had none."""
        passed = super().passed_on(day)
        return passed if day == self.day else replace(passed, at_midnight=())
