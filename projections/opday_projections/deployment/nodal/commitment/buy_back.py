"""A QSE takes a RUC commitment as its own, by showing ONOPTOUT in time (5.5.2(11)(a), (13))."""

from collections.abc import Iterator

from opday_events import Decision
from opday_events.cutoffs import Cutoff, Kind
from opday_events.nodal.commitments import BuyBack, RucCommitment
from opday_events.nodal.snapshots import ADJUSTED
from opday_events.telemetry import ResourceStatus
from opday_projections.engine.book import Book
from opday_projections.engine.processor import Duty
from opday_projections.engine.rules import Rules
from opday_projections.queries.nodal.committed import blocks, committed_hours, may_buy_back
from opday_projections.queries.nodal.snapshots import plans_at


def _post(book: Book, rules: Rules, cutoff: Cutoff) -> Iterator[Decision]:
    """Only the plan for a block's first hour counts. An extension of the block goes with it."""
    hour, committed = cutoff.period, committed_hours(book)
    for resource in (each.resource for each in book.during(RucCommitment, hour)):
        for block in blocks(book.day, committed[resource]):
            if hour not in block or not may_buy_back(book, rules, resource):
                continue
            plan = plans_at(book, block[0], ADJUSTED).get(resource)
            if plan and plan.status is ResourceStatus.ONOPTOUT:
                fresh = [each for each in block if book.get(BuyBack, each, resource) is None]
                yield from (BuyBack(period=each, qse=plan.qse, resource=resource) for each in fresh)


BUY_BACK = Duty(_post, at=(Kind.ADJUSTMENT,), turn=-5)
