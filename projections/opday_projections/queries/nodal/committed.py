"""RUC-Committed Hours, their blocks, and which of them were bought back (5.5.2(11), (12))."""

from collections import defaultdict
from collections.abc import Collection
from datetime import date
from itertools import groupby

from opday_events import Period
from opday_events.market_time import hours, interval_at
from opday_events.nodal.commitments import BuyBack, BuyBackDispute, RucCommitment
from opday_events.nodal.deployment_performance import Ground, ResourceExclusion
from opday_events.reserves import ForcedOutage
from opday_projections.engine.book import Book
from opday_projections.engine.errata import Erratum
from opday_projections.engine.rules import Rules
from opday_projections.queries.nodal.evening import evening_before
from opday_projections.queries.nodal.registry import is_rmr, parameters_of
from opday_projections.rulebook.nodal.commitment import NPRR416

BUY_BACKS_ALIKE = Erratum(
    "buy-backs-alike",
    "5.5.2(11)",
    "Any hour bought back counts as the QSE's capacity, and no unit with an RMR Agreement has one",
    resettles=True,
)


def blocks(day: date, committed: Collection[Period]) -> list[list[Period]]:
    """Some of a day's hours, in runs that have no gap. Each run is one instruction (5.6.2(1))."""
    return [list(run) for held, run in groupby(hours(day), committed.__contains__) if held]


def committed_hours(book: Book) -> dict[str, dict[Period, RucCommitment]]:
    """By resource and hour, every commitment, bought back or not."""
    found: dict[str, dict[Period, RucCommitment]] = defaultdict(dict)
    for commitment in book.all(RucCommitment):
        found[commitment.resource][commitment.period] = commitment
    return dict(found)


def may_buy_back(book: Book, rules: Rules, resource: str) -> bool:
    """Whether a resource's QSE may take a commitment as its own. That of an RMR unit may not."""
    if rules.has(BUY_BACKS_ALIKE):
        return rules.on(NPRR416) and not is_rmr(book, resource)
    unit = parameters_of(book, resource)
    return rules.on(NPRR416) and not (unit and unit.rmr)


def bought_back(book: Book, rules: Rules) -> set[tuple[str, Period]]:
    """Each resource and hour in a block that was bought back, by its plan or by a dispute.

    A block that goes on from the day before was bought back with its earlier hours.
    """
    claimed = {(each.resource, each.period) for each in book.all(BuyBack)}
    claimed |= {(d.resource, d.period) for d in book.all(BuyBackDispute) if _is_upheld(book, d)}
    claimed |= {(each, hours(book.day)[0]) for each in evening_before(book).bought_back}
    return {
        (resource, hour)
        for resource, own in committed_hours(book).items()
        if may_buy_back(book, rules, resource)
        for block in blocks(book.day, own)
        if any((resource, hour) in claimed for hour in block)
        for hour in block
    }


def settled_commitments(book: Book, rules: Rules) -> list[RucCommitment]:
    """The commitments that RUC settlement covers. A RUC Buy-Back Hour forfeits it."""
    forfeited = bought_back(book, rules)
    return [c for c in book.all(RucCommitment) if (c.resource, c.period) not in forfeited]


def _is_upheld(book: Book, dispute: BuyBackDispute) -> bool:
    """It takes approval, and the loss of another of the QSE's resources in that hour."""
    committed = book.get(RucCommitment, dispute.period, dispute.qse, dispute.resource)
    failures: list[ForcedOutage | ResourceExclusion] = [*book.all(ForcedOutage)]
    failures += (
        e for e in book.all(ResourceExclusion) if e.cause is Ground.STARTUP_LOADING_FAILURE
    )
    return (
        dispute.approved
        and committed is not None
        and dispute.failed_resource != dispute.resource
        and any(
            (failure.qse, failure.resource) == (dispute.qse, dispute.failed_resource)
            and interval_at(book.day, failure.second).whole_hour == dispute.period
            for failure in failures
        )
    )
