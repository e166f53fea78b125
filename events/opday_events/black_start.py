"""Black Start Service (6.5.8): the yearly bids, and the agreements that follow."""

from collections.abc import Iterable
from datetime import date
from typing import Annotated

from msgspec import Meta, Struct

from opday_events import cutoffs
from opday_events.base import Decision, Fact, Quota, Standing
from opday_events.carry_ins import CarryIn
from opday_events.contracts import Contract
from opday_events.cutoffs import DAY_AHEAD, Cutoff
from opday_events.topics import Topic
from opday_events.units import Cost, Megawatts, Money, Name, OptionalName

Year = Annotated[int, Meta(ge=1990, le=2199)]


class BlackStartBid(Standing, tag="black-start-bid", frozen=True, kw_only=True):
    """A generator's standby price, in $ an hour, for a calendar year. It stands until that begins.

    `submitted` is the day on which the operator had it, which must be by 1 October (6.5.8(3)).
    """

    topic = Topic.CAPACITY_BIDS
    table = "black_start_bids"
    identified_by = ("year", "qse", "resource")
    quota = Quota(facts=2_000, in_a_period=500)  # each is copied into every later day

    year: Year
    qse: Name
    resource: Name
    price: Cost
    submitted: date

    def stands_on(self, day: date) -> bool:
        """Only before its year."""
        return day.year < self.year and super().stands_on(day)


class BlackStartRequirement(Fact, tag="black-start-requirement", frozen=True, kw_only=True):
    """How many units the operator wants for next year, in a zone or anywhere (6.4.2(7)).

    The bids are evaluated on this fact's day.
    """

    topic = Topic.PLANS
    table = "black_start_requirements"
    identified_by = ("zone",)

    zone: OptionalName = ""
    units: Annotated[int, Meta(ge=0, le=10_000)]
    minimum_mw: Megawatts | None = None

    def calls_for(self) -> Iterable[Cutoff]:
        """The day-ahead replacement cutoff, at which the evaluation is made."""
        return (cutoffs.replacement(self.day, DAY_AHEAD),)


class BlackStartAward(Decision, tag="black-start-award", frozen=True, kw_only=True):
    """A resource is contracted for a calendar year, at the price of the bid in `sources`."""

    topic = Topic.AWARDS
    identified_by = ("year", "qse", "resource")

    year: Year
    qse: Name
    resource: Name
    zone: Name
    sources: tuple[str, ...] = ()


class BlackStartResult(Decision, tag="black-start-result", frozen=True, kw_only=True):
    """The public outcome of one requirement."""

    topic = Topic.CAPACITY_POSTINGS
    identified_by = ("year", "zone")

    year: Year
    zone: OptionalName = ""
    required_units: int
    units: int
    sources: tuple[str, ...] = ()


class BlackStartContract(Contract, tag="black-start-contract", frozen=True, kw_only=True):
    """An agreement that was made, or amended, outside this log. It prevails over an award."""

    table = "black_start_contracts"

    price: Cost
    """BSCP, in $ an hour."""


class AwardedAgreement(Struct, frozen=True):
    """What an award and its bid come to."""

    year: Year
    qse: Name
    resource: Name
    price: Money


class BlackStartAgreements(CarryIn, tag="black-start-agreements", frozen=True, kw_only=True):
    """The awards of earlier days, for this calendar year and the next."""

    agreements: tuple[AwardedAgreement, ...] = ()
