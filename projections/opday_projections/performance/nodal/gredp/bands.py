"""The counts behind the monthly posting (8.1.1.4.1(5)), and their way from day to day."""

from collections.abc import Callable, Mapping
from datetime import date
from decimal import Decimal

from opday_events import Topic
from opday_events.cutoffs import Kind
from opday_events.nodal.deployment_performance import (
    BandCounts,
    Bands,
    EarlierBands,
    MonthlyBands,
    Overnight,
)
from opday_projections.engine.book import Book
from opday_projections.engine.carrier import Carrier
from opday_projections.performance.nodal.gredp.judgement import Judgement
from opday_projections.performance.telemetry.series import Integers, Mask
from opday_projections.queries.latest_run import last_settled_days, of_last_settled_day

_EDGES = Decimal("2.5"), Decimal(5)
"""In percent and in MW alike. Both belong to the middle band."""


def band_counts(judged: Judgement) -> BandCounts:
    """One day's counts. An interval with no percentage is only in a band of MW."""
    subject, deviation, calculated = judged.subject, judged.deviation, judged.calculated
    with_percent = calculated & deviation.has_percent
    return BandCounts(
        known=int(subject.known.sum()),
        released=int(subject.released.sum()),
        regulating=int((subject.regulating & subject.released).sum()),
        percent=_bands(deviation.beyond_percent, with_percent),
        mw=_bands(deviation.beyond_mw, calculated),
        regulating_percent=_bands(deviation.beyond_percent, with_percent & subject.regulating),
        regulating_mw=_bands(deviation.beyond_mw, calculated & subject.regulating),
    )


def added(one: BandCounts, other: BandCounts) -> BandCounts:
    """The counts of two stretches of days."""
    return BandCounts(
        known=one.known + other.known,
        released=one.released + other.released,
        regulating=one.regulating + other.regulating,
        percent=_sum(one.percent, other.percent),
        mw=_sum(one.mw, other.mw),
        regulating_percent=_sum(one.regulating_percent, other.regulating_percent),
        regulating_mw=_sum(one.regulating_mw, other.regulating_mw),
    )


def _bands(beyond: Callable[[Decimal], Integers], when: Mask) -> Bands:
    low, high = (beyond(edge)[when] for edge in _EDGES)
    under, over = int((low < 0).sum()), int((high > 0).sum())
    return under, len(low) - under - over, over


def _sum(one: Bands, other: Bands) -> Bands:
    return one[0] + other[0], one[1] + other[1], one[2] + other[2]


def _gather(day: date, sources: Mapping[date, Book]) -> EarlierBands:
    yesterday = {each: book for each, book in sources.items() if (day - each).days == 1}
    return EarlierBands(
        day=day,
        postings=of_last_settled_day(sources, MonthlyBands),
        overnight=of_last_settled_day(yesterday, Overnight),
    )


EARLIER_BANDS = Carrier(
    kind=EarlierBands,
    before=Kind.SETTLEMENT,
    sources=last_settled_days,
    topics=(Topic.PERFORMANCE_AUDIT,),
    gather=_gather,
)
