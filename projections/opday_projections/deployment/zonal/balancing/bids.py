"""The bids that stand for an hour, once withdrawals are counted (6.5.2, 6.7.1.1(1))."""

from collections import defaultdict
from decimal import Decimal
from typing import NamedTuple

from opday_events import Period
from opday_events.balancing import BlockBid, EnergyBid, EnergyWithdrawal
from opday_events.instructions import InstructedService
from opday_events.services import Direction
from opday_projections.deployment.zonal.balancing.offers import SIGNS, Holder
from opday_projections.engine.book import Book


class Curve(NamedTuple):
    """One holder's steps in one direction, in order of cumulative MW."""

    holder: Holder
    sign: int
    steps: list[EnergyBid]

    @property
    def mw(self) -> Decimal:
        """All that it offers."""
        return self.steps[-1].mw

    @property
    def ramp(self) -> Decimal:
        """Its MW a minute: the slowest, should its steps differ."""
        return min(step.ramp for step in self.steps)


def curves(book: Book, hour: Period) -> list[Curve]:
    """The hour's curves."""
    grouped: dict[tuple[Holder, int], list[EnergyBid]] = defaultdict(list)
    any_withdrawn = bool(book.during(EnergyWithdrawal, hour))
    for step in book.during(EnergyBid, hour):
        if not (any_withdrawn and _withdrawn(book, step, step.direction, "")):
            holder = Holder(InstructedService.BES, step.qse, step.zone, step.resource)
            grouped[holder, SIGNS[step.direction]].append(step)
    return [Curve(holder, sign, steps) for (holder, sign), steps in grouped.items()]


def blocks(book: Book, hour: Period) -> list[BlockBid]:
    """The hour's blocks."""
    return [
        block
        for block in book.during(BlockBid, hour)
        if not any(_withdrawn(book, block, Direction.UP, name) for name in ("", block.bid))
    ]


def block_holder(block: BlockBid) -> Holder:
    """Balancing Up Load is instructed under its own name (6.5.2(14))."""
    service = InstructedService.BES if block.resource else InstructedService.BUL
    return Holder(service, block.qse, block.zone, block.resource)


def _withdrawn(book: Book, bid: EnergyBid | BlockBid, direction: Direction, name: str) -> bool:
    withdrawal = book.get(EnergyWithdrawal, bid.period, bid.qse, bid.zone, direction, name)
    return withdrawal is not None and book.follows(withdrawal, bid)
