"""Posts the plan, the forecast and the bid stacks, and tells each QSE its share (6.4.2)."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from decimal import Decimal

from opday_events import Decision
from opday_events.capacity import NO_MW, Plan
from opday_events.capacity_postings import (
    BidStack,
    ForecastPosting,
    ObligationNotice,
    PlanPosting,
    Requirement,
    StackStep,
    ZonalLoad,
)
from opday_events.cutoffs import DAY_AHEAD, Cutoff, Kind
from opday_events.schedules import LoadForecast
from opday_projections.engine.abridging import BOUNDED_DECISIONS
from opday_projections.engine.book import Book
from opday_projections.engine.processor import Duty
from opday_projections.engine.rules import Rules
from opday_projections.procurement.lot import Lot
from opday_projections.procurement.obligations import allocations
from opday_projections.procurement.stack import Block

MOST_STEPS = 50_000


def bid_stack(rules: Rules, lot: Lot, offered: Iterable[Block]) -> BidStack:
    """The MW on offer at each price (6.3.1(12)). Past `MOST_STEPS`, neighbours are merged."""
    at_price: dict[Decimal, Decimal] = defaultdict(Decimal)
    for bid, mw in offered:
        at_price[bid.price] += mw
    steps = [StackStep(price, mw) for price, mw in sorted(at_price.items()) if mw]
    if len(steps) <= MOST_STEPS or not rules.has(BOUNDED_DECISIONS):
        return BidStack(**lot._asdict(), steps=tuple(steps))
    width = -(-len(steps) // MOST_STEPS)
    runs = (steps[first : first + width] for first in range(0, len(steps), width))
    merged = (StackStep(run[-1].price, sum((step.mw for step in run), NO_MW)) for run in runs)
    return BidStack(**lot._asdict(), steps=tuple(merged), abridged=("steps",))


def _post_plan(book: Book, rules: Rules, cutoff: Cutoff) -> Iterator[Decision]:
    """At the opening, and again before a market if its part of the plan is new or has grown."""
    market = cutoff.label or DAY_AHEAD
    rows = [plan for plan in book.all(Plan) if plan.market == market]
    posted, sources = book.get(PlanPosting, market), tuple(plan.id for plan in rows)
    if rows and (posted is None or posted.sources != sources):
        required = (Requirement(plan.period, plan.service, plan.mw, plan.reason) for plan in rows)
        yield PlanPosting(market=market, requirements=tuple(required), sources=sources)
    if cutoff.kind is Kind.OPEN:
        yield from _notices(book, rules, rows)


def _notices(book: Book, rules: Rules, rows: list[Plan]) -> Iterator[ObligationNotice]:
    owed: dict[str, list[Requirement]] = defaultdict(list)
    for plan in rows:
        for qse, allocation in allocations(book, rules, plan).items():
            owed[qse].append(Requirement(plan.period, plan.service, allocation.mw))
    for qse in sorted(owed):
        yield ObligationNotice(qse=qse, requirements=tuple(owed[qse]))


def _post_forecast(book: Book, _: Rules, __: Cutoff) -> Iterator[Decision]:
    loads = tuple(ZonalLoad(row.period, row.zone, row.mw) for row in book.all(LoadForecast))
    posted = book.get(ForecastPosting)
    if loads and (posted is None or posted.loads != loads):
        yield ForecastPosting(loads=loads)


PLAN = Duty(_post_plan, at=(Kind.OPEN, Kind.MARKET), turn=-5)
FORECAST = Duty(
    _post_forecast,
    at=(Kind.OPEN, Kind.MARKET, Kind.REPLACEMENT, Kind.COMMITMENT),
    turn=-5,
)
