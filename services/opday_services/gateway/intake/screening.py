"""The refusals that need not wait for a cutoff. The checks are the processors' own."""

from opday_events import Fact
from opday_events.balancing import BlockBid, EnergyBid, Premium
from opday_events.capacity import CapacityBid, Provision, SelfArrangement
from opday_events.replacement import ReplacementBid
from opday_events.resources import Resource
from opday_events.rulebook import Design
from opday_events.telemetry import Scan
from opday_projections.deployment.zonal.balancing import screening as energy
from opday_projections.engine.book import Book
from opday_projections.engine.processor import Refusal
from opday_projections.engine.rules import Rules
from opday_projections.procurement.screening import entries
from opday_projections.procurement.zonal.replacement import screening as replacement
from opday_projections.queries.signs import NEGATIVE_COST, negative_cost

DECISIVE_RULES = {
    *("not-registered", "not-qualified", "qualification-lost"),
    *("no-such-service", "no-block-bids", "provision-for-itself", "expired"),
    *("below-minimum", "above-offer-cap", "beyond-cap", "block-too-large", NEGATIVE_COST),
}
"""These turn on the fact, the rulebook and the register alone. Any other rule may yet be met by a
fact that is still to come, such as the plan that a self-arrangement answers."""


def refusal_of(register: Book, rules: Rules, fact: Fact) -> Refusal | None:
    """The rule that a fact is already sure to break."""
    refusal = negative_cost(fact) or _first_refusal(register, rules, fact)
    return refusal if refusal and refusal.rule in DECISIVE_RULES else None


def resources_of(fact: Fact) -> list[str]:
    """The resources that a fact speaks for."""
    names = fact.resources if isinstance(fact, Scan) else (getattr(fact, "resource", ""),)
    return [name for name in names if name]


def anothers_resource(registers: list[Book], qse: str, fact: Fact) -> str | None:
    """One of those that another QSE represents, by the first register that has it."""
    for name in resources_of(fact):
        known = (resource for each in registers if (resource := each.get(Resource, name)))
        if (resource := next(known, None)) and resource.qse != qse:
            return name
    return None


def _first_refusal(book: Book, rules: Rules, fact: Fact) -> Refusal | None:
    if isinstance(fact, CapacityBid | SelfArrangement | Provision):
        return entries.check_entry(book, rules, fact)
    if rules.design is not Design.ZONAL:
        return None
    match fact:
        case EnergyBid():
            return energy.check_step(book, rules, fact)
        case BlockBid():
            return energy.check_block(book, rules, fact)
        case Premium():
            return energy.check_premium(book, rules, fact)
        case ReplacementBid():
            return replacement.check_bid(book, rules, fact)
    return None
