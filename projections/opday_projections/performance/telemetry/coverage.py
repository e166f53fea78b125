"""Counts the scans that each QSE sent, and those that it did not."""

from collections.abc import Iterator

import numpy as np

from opday_events.cutoffs import Cutoff, Kind
from opday_events.market_time import seconds_in
from opday_events.telemetry import SCAN_SECONDS, TelemetryCoverage
from opday_projections.engine.book import Book
from opday_projections.engine.columns import REVISION_BITS
from opday_projections.engine.processor import Duty
from opday_projections.engine.rules import Rules
from opday_projections.performance.telemetry.portfolio import Portfolio, portfolios
from opday_projections.performance.telemetry.series import STEP


def _count(book: Book, rules: Rules, _: Cutoff) -> Iterator[TelemetryCoverage]:
    """A QSE owes telemetry if it has a registered resource."""
    for portfolio in portfolios(book, rules):
        if portfolio.heard or portfolio.resources:
            yield _coverage(portfolio, seconds_in(book.day), SCAN_SECONDS[rules.design])


def _coverage(portfolio: Portfolio, day_seconds: int, period: int) -> TelemetryCoverage:
    stamps = portfolio.readings.stamps()
    seconds, revisions = np.divmod(stamps, 1 << REVISION_BITS)
    scanned = np.zeros(day_seconds, np.bool_)
    scanned[seconds] = True
    return TelemetryCoverage(
        qse=portfolio.qse,
        scans=int(scanned.sum()),
        missing=int((~scanned.reshape(-1, period).any(axis=1)).sum()),
        corrected=len(np.unique(seconds[revisions > 0])),
        unmatched=portfolio.readings.unmatched(),
        gap_seconds=int((~portfolio.generation.valid).sum()) * STEP,
    )


COVERAGE = Duty(_count, at=(Kind.SETTLEMENT,), turn=-10)
