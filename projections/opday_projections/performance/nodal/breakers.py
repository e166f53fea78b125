"""Reads committed units' breakers from their scans, for the eligibility of starts (5.6.2(2))."""

from collections.abc import Iterator

import numpy as np

from opday_events.cutoffs import Cutoff, Kind
from opday_events.nodal.commitments import RucCommitment
from opday_events.nodal.following import ScannedBreaker
from opday_events.nodal.midnight import BreakerChange
from opday_events.nodal.real_time import ON_LINE, StatusChange
from opday_projections.engine.book import Book
from opday_projections.engine.columns import STATUS_CODES
from opday_projections.engine.errata import Erratum
from opday_projections.engine.processor import Duty
from opday_projections.engine.rules import Rules
from opday_projections.performance.telemetry.orders import Orders
from opday_projections.performance.telemetry.portfolio import Portfolio
from opday_projections.performance.telemetry.series import STEP
from opday_projections.performance.telemetry.system import system_series
from opday_projections.queries.nodal.registry import settled_as

STARTS_FROM_SCANS = Erratum(
    "starts-from-scans",
    "5.6.2(2)",
    "A start is judged by the unit's scans where it has no rows of `resource_statuses`",
    resettles=True,
)
_ON_LINE_CODES = sorted(STATUS_CODES[each] for each in ON_LINE)


def _post(book: Book, rules: Rules, _: Cutoff) -> Iterator[ScannedBreaker]:
    if not rules.has(STARTS_FROM_SCANS):
        return
    listed = {each.resource for each in book.all(StatusChange)}
    committed = {(each.qse, each.resource) for each in book.all(RucCommitment)}
    members = {(qse, name) for qse, each in committed for name in settled_as(book, each)[1]}
    if wanted := [(q, name) for q, name in members if name not in listed and book.decides_for(q)]:
        system = system_series(book, rules)
        for qse, name in sorted(wanted):
            if changes := _changes(Portfolio(book, rules, qse, Orders(), system), name):
                yield ScannedBreaker(qse=qse, resource=name, changes=changes)


def _changes(portfolio: Portfolio, name: str) -> tuple[BreakerChange, ...]:
    """The breaker's own reading comes before the status. The last holds through a silence."""
    status, breaker = (portfolio.reading(field, name) for field in ("status", "breaker"))
    known = np.flatnonzero(status.valid | breaker.valid)
    closed = np.where(breaker.valid, breaker.values != 0, np.isin(status.values, _ON_LINE_CODES))
    changed = known[np.diff(closed[known].astype(np.int8), prepend=-1) != 0]
    return tuple(BreakerChange(STEP * place, bool(closed[place])) for place in changed.tolist())


BREAKERS = Duty(_post, at=(Kind.SETTLEMENT,), turn=6)
