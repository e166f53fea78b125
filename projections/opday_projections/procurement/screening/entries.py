"""Screens all that was sent for a market, before it clears."""

from collections.abc import Iterator
from functools import partial

from opday_events import Decision
from opday_events.capacity import (
    BidWithdrawal,
    CapacityBid,
    MarketFact,
    Plan,
    Provision,
    SelfArrangement,
)
from opday_events.cutoffs import DAY_AHEAD, Cutoff, Kind
from opday_events.services import CapacityService
from opday_events.shortfalls import Default
from opday_events.topics import Stage
from opday_projections.engine.book import Book
from opday_projections.engine.processor import Duty, Refusal, rejection, screen
from opday_projections.engine.rules import Rules
from opday_projections.procurement.screening import capability, offers, requirements
from opday_projections.procurement.screening.entering import enters
from opday_projections.rulebook.procurement import ECRS

# Each kind is screened against what is left standing of the kinds before it.
_KINDS = (Plan, Default, Provision, SelfArrangement, CapacityBid, BidWithdrawal)


def _screen_market(book: Book, rules: Rules, cutoff: Cutoff) -> Iterator[Decision]:
    market, check = cutoff.label, partial(check_entry, book, rules)
    changed = partial(offers.changed_after_selection, book)
    yield from screen(Stage.PROCUREMENT, changed, offers.locked)
    while True:  # a refusal may bring back an earlier version, which must pass every check too
        for kind in _KINDS:
            yield from screen(Stage.PROCUREMENT, partial(_sent, book, rules, kind, market), check)
        refused = list(capability.overcommitted(book, rules, market))
        if not refused:
            return
        yield from (rejection(Stage.PROCUREMENT, fact, refusal) for fact, refusal in refused)


def _screen_plan(book: Book, rules: Rules, _: Cutoff) -> Iterator[Decision]:
    """Until it is posted the plan is a draft, which may still be lowered."""
    plan = partial(_sent, book, rules, Plan, DAY_AHEAD)
    yield from screen(Stage.PROCUREMENT, plan, lambda row: unknown_service(rules, row.service))


def _sent(book: Book, rules: Rules, kind: type[MarketFact], market: str) -> list[MarketFact]:
    return [fact for fact in book.all(kind) if enters(book, rules, market, fact)]


def unknown_service(rules: Rules, service: CapacityService) -> Refusal | None:
    """Refuse a service that the day's rules do not have."""
    if service is CapacityService.ECRS and not rules.on(ECRS):
        return Refusal("no-such-service", "6.1", "ECRS is bought only with the switch ecrs")
    return None


def check_entry(book: Book, rules: Rules, fact: MarketFact) -> Refusal | None:
    """The first rule that an entry in an auction breaks."""
    if refusal := unknown_service(rules, fact.service):
        return refusal
    match fact:
        case Plan():
            return requirements.check_plan(book, fact)
        case Default():
            return requirements.check_default(book, fact)
        case Provision():
            return offers.check_provision(book, fact)
        case SelfArrangement():
            return offers.check_self_arrangement(book, rules, fact)
        case CapacityBid():
            return offers.check_bid(book, rules, fact)
        case BidWithdrawal():
            return offers.check_withdrawal(book, fact)
    raise TypeError(f"there is no check for a {fact.type_name()}")


PLAN = Duty(_screen_plan, at=(Kind.OPEN,), turn=-10)
ENTRIES = Duty(_screen_market, at=(Kind.MARKET,), turn=-10)
