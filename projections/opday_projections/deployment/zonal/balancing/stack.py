"""The part of an hour's bids that one interval can deploy (6.5.2(16), (18), 6.7.1.1(2))."""

from collections.abc import Iterator
from fractions import Fraction

from opday_events import Period
from opday_events.instructions import InstructedService, Instruction
from opday_events.market_time import INTERVAL_SECONDS, first_second
from opday_projections.deployment.zonal.balancing.bids import Curve, block_holder, blocks, curves
from opday_projections.deployment.zonal.balancing.offers import UP, Holder, Offer, cents, kilowatts
from opday_projections.deployment.zonal.balancing.positions import (
    is_ramp_waived,
    previous_positions,
)
from opday_projections.deployment.zonal.must_run import use
from opday_projections.engine.arithmetic import ZERO
from opday_projections.engine.book import Book
from opday_projections.engine.rules import Rules
from opday_projections.queries.instructed import instructed_mwh
from opday_projections.queries.rmr_agreements import rmr_agreement
from opday_projections.rulebook.zonal.balancing import MINIMUM_INSTRUCTION

INTERVAL_MINUTES, HOUR_MINUTES = 15, 60


class Stack:
    """An interval's curves and blocks, and where each curve starts from."""

    def __init__(self, book: Book, rules: Rules, interval: Period) -> None:
        self._curves = curves(book, interval.whole_hour)
        self._blocks = blocks(book, interval.whole_hour)
        self._positions = previous_positions(book, interval)
        self._minimum_kw = kilowatts(rules[MINIMUM_INSTRUCTION])
        self._rmr_kw = {
            curve.holder: _spare_rmr_kw(book, interval, curve.holder)
            for curve in self._curves
            if curve.holder.resource
        }
        self.eecp = is_ramp_waived(book, interval)
        self.ramps = {(curve.holder, curve.sign): curve.ramp for curve in self._curves}

    def offers(self) -> list[Offer]:
        """Every block, and every curve as far as fifteen minutes of its ramp go, or all in EECP."""
        offers = [offer for curve in self._curves for offer in self._steps(curve)]
        for each in self._blocks:
            holder, kw = block_holder(each), kilowatts(each.mw)
            offers.append(Offer(cents(each.price), UP, holder, each.bid, kw, each.id))
        return offers

    def up_in_an_hour_kw(self) -> int:
        """The Up stack that is available in sixty minutes (6.5.2(3))."""
        ramped = (self._reach_kw(each, HOUR_MINUTES) for each in self._curves if each.sign == UP)
        return sum(ramped) + sum(kilowatts(block.mw) for block in self._blocks)

    def _steps(self, curve: Curve) -> Iterator[Offer]:
        reach_kw, below_kw = self._reach_kw(curve, INTERVAL_MINUTES), 0
        for step in curve.steps:
            if below_kw >= reach_kw:
                return
            top_kw = min(reach_kw, kilowatts(step.mw))
            yield Offer(cents(step.price), curve.sign, curve.holder, "", top_kw - below_kw, step.id)
            below_kw = top_kw

    def _reach_kw(self, curve: Curve, minutes: int) -> int:
        """Recall is free (6.5.2(19)), so a curve that was deployed the other way starts at zero."""
        start = max(ZERO, curve.sign * self._positions.get(curve.holder, ZERO))
        kw = kilowatts(curve.mw if self.eecp else min(curve.mw, start + minutes * curve.ramp))
        kw = min(kw, self._rmr_kw.get(curve.holder, kw))
        return kw if kw >= self._minimum_kw else 0


def _spare_rmr_kw(book: Book, interval: Period, unit: Holder) -> int:
    """What an RMR unit has left, while it is running under its agreement (6.5.9(7), (9))."""
    contract = rmr_agreement(book, unit.resource)
    running = book.get(Instruction, interval, *unit._replace(service=InstructedService.RMR))
    if contract is None or running is None or not running.mw:
        return 0
    spare_kw = kilowatts(contract.capacity_mw - running.mw)
    if contract.max_mwh is None:
        return spare_kw
    used = use(book, contract, first_second(book.day, interval) + INTERVAL_SECONDS)
    left_mwh = Fraction(contract.max_mwh - used.mwh)
    if own := book.get(Instruction, interval, *unit):
        left_mwh += instructed_mwh(book, own)  # the offers include what is already deployed
    return min(spare_kw, int(4000 * left_mwh))
