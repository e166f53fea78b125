"""A clearing's prices as they are posted (4.4.11)."""

from decimal import Decimal

from opday_events.clearing import ENERGY
from opday_projections.clearing.outcome import Outcome
from opday_projections.engine.arithmetic import CENTS, rounded
from opday_projections.engine.rules import Rules
from opday_projections.rulebook.rtc.market import VOLL


def capped(rules: Rules, price: Decimal) -> Decimal:
    """No MCPC or system lambda is above VOLL."""
    return min(price, rounded(rules[VOLL], CENTS))


def lmps_at(outcome: Outcome, system_lambda: Decimal) -> dict[str, Decimal]:
    """LMPs move with a system lambda that was capped, so congestion keeps its price."""
    moved = system_lambda - outcome.prices[ENERGY]
    return {point: price + moved for point, price in outcome.lmps.items()}
