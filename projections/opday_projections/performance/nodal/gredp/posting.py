"""What is posted of one QSE's deployment performance."""

from collections.abc import Iterable, Iterator
from datetime import timedelta

from opday_events import Decision
from opday_events.nodal.deployment_performance import EarlierBands, MonthlyBands
from opday_events.scores import Score
from opday_projections.engine.book import Book
from opday_projections.performance.measure import Span
from opday_projections.performance.nodal.gredp import exclusions
from opday_projections.performance.nodal.gredp.bands import added, band_counts
from opday_projections.performance.nodal.gredp.day import NodalDay
from opday_projections.performance.nodal.gredp.judgement import Judgement
from opday_projections.performance.nodal.gredp.overnight import overnight
from opday_projections.performance.nodal.gredp.subject import Subject


def earlier_bands(book: Book) -> dict[str, MonthlyBands]:
    """By QSE, the month's counts as the last settled day left them."""
    carried = book.get(EarlierBands)
    return {posting.qse: posting for posting in carried.postings} if carried else {}


def postings(
    day: NodalDay, qse: str, subjects: Iterable[Subject], earlier: MonthlyBands | None
) -> Iterator[Decision]:
    """Each subject's intervals and scores, and then the QSE's counts for the month so far."""
    before = _as_day_begins(day, qse, earlier)
    counts, still_open = dict(before.counts), {}
    excused, tomorrow = exclusions.of_qse(day, qse), []
    for subject in subjects:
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
