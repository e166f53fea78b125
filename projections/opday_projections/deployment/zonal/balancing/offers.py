"""What a dispatch chooses among, in whole kW and cents."""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from decimal import Decimal
from typing import NamedTuple

from opday_events.instructions import InstructedService, Instruction
from opday_events.services import Direction
from opday_projections.engine.arithmetic import CENTS, KILOWATTS, ZERO

UP, DOWN = 1, -1
SIGNS = {Direction.UP: UP, Direction.DOWN: DOWN}


class Holder(NamedTuple):
    """Who gets one instruction: a QSE's portfolio in a zone, or one of its resources."""

    service: InstructedService
    qse: str
    zone: str
    resource: str = ""

    @classmethod
    def of(cls, instruction: Instruction) -> "Holder":
        """The holder of an instruction."""
        return cls(instruction.service, instruction.qse, instruction.zone, instruction.resource)


class Offer(NamedTuple):
    """Power that can be had at one price. One with a `block` name is taken whole or not at all.

    Offers sort into the order in which a rising need meets them: at one price, Down is given up
    before Up is taken (6.5.2(10)).
    """

    cents: int
    sign: int
    holder: Holder
    block: str
    kw: int
    source: str


class Take(NamedTuple):
    """The part of an offer that is deployed."""

    offer: Offer
    kw: int


class Csc(NamedTuple):
    """A constraint, with its flow in MW before the need is counted or anything is deployed."""

    name: str
    limit_mw: Decimal
    factors: Mapping[str, Decimal]
    scheduled_mw: Decimal

    def flow(self, injections: Mapping[str, int]) -> Decimal:
        """The MW that flow when each zone puts in so many kW more."""
        added = (self.factors.get(zone, ZERO) * kw for zone, kw in injections.items())
        return self.scheduled_mw + sum(added, ZERO).scaleb(-KILOWATTS)


def net_by_holder(takes: Iterable[Take]) -> dict[Holder, int]:
    """Each holder's kW, Up less Down."""
    net: dict[Holder, int] = defaultdict(int)
    for offer, kw in takes:
        net[offer.holder] += offer.sign * kw
    return net


def injections(takes: Iterable[Take], needs: Mapping[str, int]) -> dict[str, int]:
    """Each zone's kW deployed, less its need."""
    net = defaultdict(int, {zone: -kw for zone, kw in needs.items()})
    for offer, kw in takes:
        net[offer.holder.zone] += offer.sign * kw
    return net


def kilowatts(mw: Decimal) -> int:
    """MW as whole kW."""
    return int(mw.scaleb(KILOWATTS))


def megawatts(kw: int) -> Decimal:
    """Whole kW as MW."""
    return Decimal(kw).scaleb(-KILOWATTS)


def cents(price: Decimal) -> int:
    """A price as whole cents."""
    return int(price.scaleb(CENTS))


def dollars(amount: int) -> Decimal:
    """Whole cents as a price."""
    return Decimal(amount).scaleb(-CENTS)
