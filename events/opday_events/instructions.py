"""Dispatch Instructions (6.7): who has been told to do what, and why."""

from collections.abc import Iterable
from decimal import Decimal
from enum import StrEnum
from typing import Annotated

from msgspec import Meta

from opday_events import cutoffs
from opday_events.base import OFFERS, Decision, Fact
from opday_events.cutoffs import Cutoff
from opday_events.market_time import Period, interval_at
from opday_events.topics import Topic
from opday_events.units import (
    Interval,
    Megawatts,
    Name,
    OptionalName,
    Quantity,
    Second,
    SignedMegawatts,
    Text,
)

Megavars = Annotated[
    Decimal, Quantity("MVAR", 3, signed=True), Meta(description="MVAR; absorbing is negative")
]


class InstructedService(StrEnum):
    """What an instruction deploys."""

    BES = "BES"
    """Balancing energy from a QSE's portfolio in a zone."""
    BUL = "BUL"
    """Balancing Up Load."""
    LBES = "LBES"
    """Balancing energy from one resource, for local congestion or an Unusual Event."""
    RRS = "RRS"
    NSRS = "NSRS"
    OOMC = "OOMC"
    OOME = "OOME"
    RMR = "RMR"
    VSS = "VSS"
    BLACK_START = "BSS"
    CONSTANT_FREQUENCY = "CFC"


class Change(StrEnum):
    """What an event does to its instruction."""

    ISSUED = "issued"
    REVISED = "revised"
    RECALLED = "recalled"


class Instruction(Decision, tag="instruction", frozen=True, kw_only=True):
    """The MW that a QSE is to deliver in one interval. Down is negative.

    It holds from `second` to the end of the interval, or until a later event with the same identity
    revises or recalls it. A deployment that lasts longer has one for each interval. `at` is when it
    was sent. `mw` is energy beyond the QSE's schedule, so it is zero in a recall, and in an
    instruction that asks only for capacity, reactive power or a way of operating.
    """

    topic = Topic.INSTRUCTIONS
    identified_by = ("period", "service", "qse", "zone", "resource")

    period: Interval
    service: InstructedService
    qse: Name
    zone: OptionalName = ""
    resource: OptionalName = ""
    change: Change = Change.ISSUED
    second: Second
    mw: SignedMegawatts
    level_mw: Megawatts | None = None
    """The output at which one resource is to run; for OOMC, the capacity to have on line."""
    low_mw: Megawatts | None = None
    high_mw: Megawatts | None = None
    """The limits within which one resource is to stay (6.10.7)."""
    ramp: Megawatts | None = None
    """MW a minute."""
    mvar: Megavars | None = None
    start: bool = False
    """Whether the unit has to be started for it (6.8.3.5)."""
    reason: Text
    sources: tuple[str, ...] = ()


class Answer(StrEnum):
    """What a QSE says to an instruction."""

    ACKNOWLEDGED = "acknowledged"
    DECLINED = "declined"


class InstructionResponse(Fact, tag="instruction-response", frozen=True, kw_only=True):
    """A QSE's answer to each instruction for a service that it holds at that second.

    A `zone` or a `resource` narrows it to the instructions that name them.
    """

    topic = Topic.OPERATIONS
    table = "responses"
    identified_by = ("second", "qse", "service", "zone", "resource")
    quota = OFFERS

    second: Second
    qse: Name
    service: InstructedService
    zone: OptionalName = ""
    resource: OptionalName = ""
    answer: Answer
    reason: Text = ""

    @property
    def period(self) -> Period:
        """The interval in which it was given, by which a book indexes it."""
        return interval_at(self.day, self.second)

    def calls_for(self) -> Iterable[Cutoff]:
        """A decline cannot wait for the next dispatch."""
        return (cutoffs.request(self.day, self.second),) if self.answer is Answer.DECLINED else ()

    def deadlines(self) -> Iterable[str]:
        """None: an answer is sent at its own second, and takes effect when it arrives."""
        return ()


class Status(StrEnum):
    """What became of an instruction, other than a revision or a recall."""

    ACKNOWLEDGED = "acknowledged"
    DECLINED = "declined"
    EXPIRED = "expired"


class InstructionStatus(Decision, tag="instruction-status", frozen=True, kw_only=True):
    """A step in the life of the instruction whose id is `instruction`.

    One that expires with the day has the day's length as its `second`.
    """

    topic = Topic.INSTRUCTIONS
    identified_by = ("period", "qse", "instruction", "status")

    period: Interval
    qse: Name
    instruction: str
    status: Status
    second: Second
    sources: tuple[str, ...] = ()


class DeclinedInstruction(Decision, tag="declined-instruction", frozen=True, kw_only=True):
    """The public notice that a QSE declined OOMC or OOME (6.5.10(6))."""

    topic = Topic.ENERGY_POSTINGS
    identified_by = ("second", "service", "qse", "resource")

    second: Second
    service: InstructedService
    qse: Name
    resource: OptionalName
    reason: Text
    sources: tuple[str, ...] = ()
