"""The limits on what a QSE arranges for itself (4.4.7.1)."""

from collections.abc import Iterator
from datetime import timedelta
from functools import partial

from opday_events import Decision
from opday_events.capacity import Plan, SelfArrangement
from opday_events.cutoffs import DAY_AHEAD, Cutoff, Kind
from opday_events.market_time import clock_time
from opday_events.topics import Stage
from opday_projections.engine.book import Book
from opday_projections.engine.processor import Duty, Refusal, screen
from opday_projections.engine.rules import Rules
from opday_projections.procurement.obligations import Allocation, allocations
from opday_projections.queries.placeholders import PREFIX
from opday_projections.queries.qualification import unregistered
from opday_projections.rulebook.rtc.settlement import NEGATIVE_SELF_ARRANGEMENT

_CLOSING_HOUR = 10


def _check(book: Book, rules: Rules, own: SelfArrangement) -> Refusal | None:
    if own.market != DAY_AHEAD:
        return Refusal("no-such-market", "4.4.7.1", "these rules have no supplemental market")
    if own.received and own.received >= clock_time(book.day - timedelta(days=1), _CLOSING_HOUR):
        reason = f"self-arrangement closes at {_CLOSING_HOUR}:00 the day before"
        return Refusal("self-arrangement-closed", "4.4.7.1", reason)
    if own.mw < (least := -rules[NEGATIVE_SELF_ARRANGEMENT]):
        return Refusal("self-arrangement-limit", "4.4.7.1.1", f"it may not be below {least} MW")
    return unregistered(book, own.qse) or _beyond_its_obligation(book, rules, own)


def _beyond_its_obligation(book: Book, rules: Rules, own: SelfArrangement) -> Refusal | None:
    """Without a plan, or with placeholders for the load, no advisory obligation is known."""
    plan = book.get(Plan, own.period, own.service, DAY_AHEAD)
    advised = allocations(book, rules, plan) if plan and own.mw > 0 else {}
    if not advised or any(qse.startswith(PREFIX) for qse in advised):
        return None
    if own.mw > (most := advised.get(own.qse, Allocation()).mw):
        reason = f"it is more than the advisory obligation of {most} MW"
        return Refusal("self-arrangement-limit", "4.4.7.1", reason)
    return None


def _screen(book: Book, rules: Rules, _: Cutoff) -> Iterator[Decision]:
    sent = partial(book.all, SelfArrangement)
    yield from screen(Stage.PROCUREMENT, sent, partial(_check, book, rules))


SELF_ARRANGEMENT = Duty(_screen, at=(Kind.MARKET,), turn=-10)
