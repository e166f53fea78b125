"""Checks what the operator asks a market to buy."""

from opday_events.capacity import NO_MW, Plan
from opday_events.capacity_postings import PlanPosting
from opday_events.cutoffs import DAY_AHEAD
from opday_events.shortfalls import Default
from opday_projections.engine.book import Book
from opday_projections.engine.processor import Refusal
from opday_projections.procurement.lot import Lot
from opday_projections.queries.held_capacity import held_mw


def check_plan(book: Book, plan: Plan) -> Refusal | None:
    """Once specified, a quantity is never decreased (6.4.1(5))."""
    versions = [each for each in book.history(Plan, *plan.identity) if not book.is_rejected(each)]
    if len(versions) == 1:
        return None
    posting = book.get(PlanPosting, plan.market)
    posted = (n for n, each in enumerate(versions) if posting and each.id in posting.sources)
    specified_mw = max(each.mw for each in versions[next(posted, 0) :])
    if plan.mw < specified_mw:
        reason = f"the plan of {Lot.of(plan)} may not fall from {specified_mw} to {plan.mw} MW"
        return Refusal("plan-decreased", "6.4.1(5)", reason)
    return None


def check_default(book: Book, default: Default) -> Refusal | None:
    """A QSE can default only on what earlier markets bound it to provide (6.6.3.2)."""
    if default.market == DAY_AHEAD:
        reason = "a default is replaced in an Adjustment Period market, not the day-ahead one"
        return Refusal("default-before-award", "6.6.3.2", reason)
    held = held_mw(book, default.period, default.service).get(default.qse, NO_MW)
    if default.mw > held:
        reason = (
            f"{default.qse} holds {held} MW of {default.service} for {default.period},"
            f" so it cannot default on {default.mw} MW"
        )
        return Refusal("more-than-held", "6.6.3.2", reason)
    return None
