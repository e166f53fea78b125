"""The running estimate of what balancing energy will cost."""

from collections import defaultdict
from collections.abc import Iterator
from decimal import Decimal
from fractions import Fraction

from opday_events import Decision
from opday_events.balancing import EnergyPrice
from opday_events.cutoffs import Cutoff, Kind
from opday_events.instructions import InstructedService, Instruction
from opday_projections.engine.arithmetic import CENTS, rounded
from opday_projections.engine.book import Book
from opday_projections.engine.processor import Duty
from opday_projections.engine.rules import Rules
from opday_projections.settlement.estimates import accrue
from opday_projections.settlement.zonal.imbalance import RI


def _after_dispatch(book: Book, _: Rules, cutoff: Cutoff) -> Iterator[Decision]:
    """Resource Imbalance, supposing that each QSE delivers just the balancing energy instructed."""
    accrued: dict[tuple[str, str], Decimal] = defaultdict(Decimal)
    for instruction in book.during(Instruction, cutoff.period):
        price = book.get(EnergyPrice, cutoff.period, instruction.zone)
        if instruction.service is InstructedService.BES and price and price.mcpe is not None:
            mwh = Fraction(instruction.mw) / 4
            accrued[instruction.qse, RI.code] += rounded(-mwh * Fraction(price.mcpe), CENTS)
    return accrue(book, accrued)


ENERGY_ESTIMATES = Duty(_after_dispatch, at=(Kind.DISPATCH,))
