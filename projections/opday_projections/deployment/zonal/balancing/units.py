"""Resources that are dispatched one by one, and their instructions (6.7.1.2(5), (8))."""

from collections.abc import Iterable
from decimal import Decimal
from typing import NamedTuple

from opday_events import Period
from opday_events.balancing import EnergyPrice, Premium
from opday_events.instructions import InstructedService, Instruction, InstructionStatus, Status
from opday_events.resources import Resource, ResourceKind
from opday_events.schedules import Availability, ResourcePlan
from opday_events.services import Direction
from opday_projections.engine.arithmetic import KILOWATTS, ZERO, rounded
from opday_projections.engine.book import Book
from opday_projections.queries.committed_capacity import commitments


class Unit(NamedTuple):
    """A resource, its plan, and its level now: a generator's output, or a load's consumption."""

    resource: Resource
    plan: ResourcePlan
    level_mw: Decimal

    @property
    def is_load(self) -> bool:
        """Whether it gives energy by consuming less."""
        return self.resource.kind is ResourceKind.LOAD

    def room_mw(self, direction: Direction) -> Decimal:
        """How far its plan's limits let it move. A load is never told to consume more."""
        above, below = self.plan.high_mw - self.level_mw, self.level_mw - self.plan.low_mw
        if direction is Direction.UP:
            room = below if self.is_load else above
            return ZERO if self.resource.kind is ResourceKind.RENEWABLE else max(ZERO, room)
        return ZERO if self.is_load else max(ZERO, below)

    def premium(self, book: Book, direction: Direction) -> Premium | None:
        """Its premium for the hour, if it bid one."""
        return book.get(Premium, self.plan.period, self.plan.qse, self.plan.resource, direction)

    def target_mw(self, mw: Decimal) -> Decimal:
        """Its level once it gives the system so many MW more."""
        return self.level_mw - mw if self.is_load else self.level_mw + mw

    def instruction(
        self,
        service: InstructedService,
        interval: Period,
        second: int,
        mw: Decimal,
        reason: str,
        sources: Iterable[str],
    ) -> Instruction:
        """The level to reach is also one end of the allowed range; the plan gives the other."""
        target = rounded(self.target_mw(mw), KILOWATTS)
        rising = target > self.level_mw
        return Instruction(
            period=interval,
            service=service,
            qse=self.resource.qse,
            zone=self.resource.zone,
            resource=self.resource.resource,
            second=second,
            mw=mw,
            level_mw=target,
            low_mw=target if rising else min(target, self.plan.low_mw),
            high_mw=max(target, self.plan.high_mw) if rising else target,
            reason=reason,
            sources=(*sources, self.plan.id),
        )


def planned_unit(book: Book, hour: Period, name: str) -> Unit | None:
    """A registered resource at its planned level, if its plan lists it as available."""
    resource = book.get(Resource, name)
    plan = book.get(ResourcePlan, hour, resource.qse, name) if resource else None
    if resource is None or plan is None or plan.status is Availability.OUT:
        return None
    return Unit(resource, plan, plan.mw)


def free_units(book: Book, interval: Period) -> list[Unit]:
    """The running resources with no instruction of their own, nor one declined in this hour."""
    busy = {each.resource for each in book.during(Instruction, interval) if each.mw}
    for each in interval.whole_hour.intervals:
        declines = (s for s in book.during(InstructionStatus, each) if s.status is Status.DECLINED)
        told = (book.find(status.instruction) for status in declines)
        busy |= {one.resource for one in told if isinstance(one, Instruction)}
    names = (each.resource for each in book.all(Resource) if each.resource not in busy)
    units = (planned_unit(book, interval.whole_hour, name) for name in names)
    started = {award.resource for award in commitments(book, interval.whole_hour)}
    return [
        unit
        for unit in units
        if unit and (unit.plan.status is Availability.ON or unit.plan.resource in started)
    ]


def zone_price(book: Book, interval: Period, zone: str) -> Decimal:
    """The MCPE, for ranking resources. Without one, their premiums alone rank them."""
    posted = book.get(EnergyPrice, interval, zone)
    return ZERO if posted is None or posted.mcpe is None else posted.mcpe


def specific_price(premium: Premium, mcpe: Decimal) -> Decimal:
    """An increment costs the MCPE plus the premium, and never less than the premium."""
    return premium.price + max(ZERO, mcpe) if premium.direction is Direction.UP else premium.price
