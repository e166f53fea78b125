"""GREDP and CLREDP: each five minutes, and the month's bands (8.1.1.4.1)."""

from collections.abc import Iterator
from decimal import Decimal
from fractions import Fraction

from opday_events import Topic
from opday_events.market_time import interval_at, time_of_day
from opday_events.nodal.deployment_performance import DeploymentPerformance, MonthlyBands, Outcome
from opday_events.topics import Audience
from opday_projections.engine.arithmetic import rounded
from opday_projections.engine.book import Book
from opday_projections.performance.measure import PLACES
from opday_projections.performance.nodal.gredp.formulas import CALCULATED, Averages, Deviation
from opday_projections.queries.latest_run import of_latest_run
from opday_projections.queries.nodal.ramped import CLOCK_SECONDS
from opday_services.reports.report import HOUR, NODAL, RTC, Cell, Group, Query, Report, hour_cells

_FIGURES = (*(f"{term}_mw" for term in Averages._fields), "error_mw", "error_percent")
_BANDS = ("low", "middle", "high")


def _intervals(book: Book, query: Query) -> Iterator[tuple[Cell, ...]]:
    for posted in of_latest_run(book, DeploymentPerformance):
        if query.qse not in ("", posted.qse):
            continue
        figures, about = _figures(posted), (posted.qse, posted.resource, posted.kind.value)
        for place, outcome in enumerate(map(Outcome, posted.outcomes)):
            if outcome is not Outcome.NOT_RELEASED:
                second = place * CLOCK_SECONDS
                yield (
                    *hour_cells(book.day, interval_at(book.day, second)),
                    time_of_day(book.day, second, seconds=False),
                    *about,
                    *(next(figures) if outcome in CALCULATED else (None,) * len(_FIGURES)),
                    outcome.name.lower().replace("_", "-"),
                )


def _figures(posted: DeploymentPerformance) -> Iterator[tuple[Cell, ...]]:
    averages = Averages.posted(posted)
    deviation = Deviation.of(posted.kind, averages)
    columns = (column.tolist() for column in (*averages, deviation.kw))
    for place, kilowatts in enumerate(zip(*columns, strict=True)):
        percent = deviation.percent(place)
        megawatts = (Decimal(kw).scaleb(-3) for kw in kilowatts)
        yield *megawatts, None if percent is None else rounded(percent, PLACES)


def _bands(book: Book, _: Query) -> Iterator[tuple[Cell, ...]]:
    for posted in of_latest_run(book, MonthlyBands):
        for resource, own in posted.counts.items():
            for state, intervals, *scores in (
                ("released", own.released, own.percent, own.mw),
                ("regulating", own.regulating, own.regulating_percent, own.regulating_mw),
            ):
                shares = (_share(count, sum(bands)) for bands in scores for count in bands)
                about = book.day, posted.qse, resource, state
                yield *about, intervals, _share(intervals, own.known), *shares


def _share(count: int, total: int) -> Decimal | None:
    return rounded(Fraction(100 * count, total), PLACES) if total else None


GREDP = Report(
    "gredp",
    "Each five minutes of GREDP, CLREDP and ESREDP, with its averages or why it was not scored",
    (*HOUR, "time", "qse", "resource", "kind", *_FIGURES, "outcome"),
    (Topic.SCORES,),
    _intervals,
    Audience.OPERATOR,
    options=("run",),
    group=Group.PERFORMANCE,
    designs=(*NODAL, *RTC),
)
GREDP_BANDS = Report(
    "gredp-bands",
    "The month so far: the percent of intervals under 2.5, from 2.5 to 5, and over 5",
    (
        *("day", "qse", "resource", "state", "intervals", "share"),
        *(f"{band}_{unit}" for unit in ("percent", "mw") for band in _BANDS),
    ),
    (Topic.PERFORMANCE_AUDIT,),
    _bands,
    Audience.OPERATOR,
    options=("run",),
    group=Group.PERFORMANCE,
    designs=(*NODAL, *RTC),
)
