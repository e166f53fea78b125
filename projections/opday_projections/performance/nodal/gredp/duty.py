"""One pass over the QSEs of a nodal day."""

from collections.abc import Iterator
from datetime import timedelta

from opday_events import Decision
from opday_events.cutoffs import Cutoff, Kind
from opday_events.nodal.deployment_performance import EarlierBands, LoadDeployment, MonthlyBands
from opday_events.nodal.real_time import BasePoints
from opday_events.scores import Score
from opday_events.telemetry import TelemetryCoverage
from opday_projections.engine.book import Book
from opday_projections.engine.processor import Duty
from opday_projections.engine.rules import Rules
from opday_projections.performance.measure import Span
from opday_projections.performance.nodal.gredp import exclusions
from opday_projections.performance.nodal.gredp.bands import added, band_counts
from opday_projections.performance.nodal.gredp.criteria import GREDP
from opday_projections.performance.nodal.gredp.day import NodalDay
from opday_projections.performance.nodal.gredp.judgement import Judgement
from opday_projections.performance.nodal.gredp.overnight import overnight
from opday_projections.performance.nodal.gredp.subjects import subjects
from opday_projections.performance.telemetry.orders import Orders, orders_by_qse
from opday_projections.performance.telemetry.portfolio import Portfolio
from opday_projections.performance.telemetry.system import system_series
from opday_projections.queries.gaps import TELEMETRY, worded


def _score(book: Book, rules: Rules, _: Cutoff) -> Iterator[Decision]:
    """A QSE that had base points and sent no scan at all has one gap, not one for each resource."""
    day, orders, system = NodalDay(book, rules), orders_by_qse(book), system_series(book, rules)
    carried = book.get(EarlierBands)
    earlier = {posting.qse: posting for posting in carried.postings} if carried else {}
    named = {each.qse for each in book.all(TelemetryCoverage)}
    named |= {run.qse for run in book.all(BasePoints)}
    named |= {row.qse for row in book.all(LoadDeployment)} | day.overnight.keys()
    for qse in filter(book.decides_for, sorted(named | earlier.keys())):
        portfolio = Portfolio(book, rules, qse, orders.get(qse, Orders()), system)
        if not portfolio.heard and day.own(BasePoints, qse):
            yield GREDP.over_periods(
                rules, qse, 0, 0, missing=worded(rules, "telemetry", [TELEMETRY])
            )
        yield from _of_portfolio(day, portfolio, _as_day_begins(day, qse, earlier.get(qse)))


def _of_portfolio(day: NodalDay, portfolio: Portfolio, before: MonthlyBands) -> Iterator[Decision]:
    qse, counts, still_open = portfolio.qse, dict(before.counts), {}
    excused, tomorrow = exclusions.of_qse(day, qse), []
    for subject in subjects(day, portfolio) if portfolio.heard else ():
        name, judged = subject.name, Judgement(day, qse, subject, excused)
        today, daily = band_counts(judged), judged.daily_score()
        tomorrow += subject.excused_tomorrow
        if today.known:
            counts[name] = added(counts[name], today) if name in counts else today
        if today.released or daily.missing:
            yield judged.posting()
        if _says_anything(daily):
            yield daily
        for alert in day.alerts:
            score = judged.alert_score(
                alert, 0 if alert.start else before.alert_failures.get(name, 0)
            )
            if _says_anything(score):
                yield score
            if alert.end >= day.clock.seconds and score.value:
                still_open[name] = int(score.value)
    yield from overnight(day, qse, tomorrow)
    if counts:
        yield MonthlyBands(qse=qse, counts=dict(sorted(counts.items())), alert_failures=still_open)


def _as_day_begins(day: NodalDay, qse: str, earlier: MonthlyBands | None) -> MonthlyBands:
    """Counts last for their month, and an alert's failures for one midnight."""
    if earlier is None:
        return MonthlyBands(qse=qse, counts={})
    same_month = earlier.day >= Span.MONTH.start(day.book.day)
    yesterday = earlier.day == day.book.day - timedelta(days=1)
    return MonthlyBands(
        qse=qse,
        counts=earlier.counts if same_month else {},
        alert_failures=earlier.alert_failures if yesterday else {},
    )


def _says_anything(score: Score) -> bool:
    return bool(score.counted or score.missing)


DEPLOYMENT_PERFORMANCE = Duty(_score, at=(Kind.SETTLEMENT,), turn=10)
