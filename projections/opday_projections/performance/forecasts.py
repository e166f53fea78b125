"""The accuracy of the operator's load forecasts (6.10.11)."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from decimal import Decimal
from fractions import Fraction

from msgspec.structs import replace

from opday_events import Period
from opday_events.cutoffs import Cutoff, Kind
from opday_events.metering import MeterKind, MeterReading
from opday_events.schedules import Schedule
from opday_events.scores import Issue, IssuedForecast, Score
from opday_projections.engine.arithmetic import ZERO, rounded
from opday_projections.engine.book import Book
from opday_projections.engine.processor import Duty
from opday_projections.engine.rules import Rules
from opday_projections.performance.measure import PLACES, Measure, Span, mean
from opday_projections.queries.gaps import worded


def _measure(issue: Issue, figure: str) -> Measure:
    summary = f"The {issue} forecast's error in {figure}, in percent; over a month, its mean size"
    return Measure(f"forecast-{issue}-{figure}", "6.10.11", summary, Span.MONTH, summed=mean)


EARLY_ENERGY, LATE_ENERGY, MIDNIGHT_ENERGY = (_measure(issue, "energy") for issue in Issue)
EARLY_PEAK, LATE_PEAK, MIDNIGHT_PEAK = (_measure(issue, "peak") for issue in Issue)
_MEASURES = {
    Issue.EARLY: (EARLY_ENERGY, EARLY_PEAK),
    Issue.LATE: (LATE_ENERGY, LATE_PEAK),
    Issue.MIDNIGHT: (MIDNIGHT_ENERGY, MIDNIGHT_PEAK),
}


def error_percent(forecast: Decimal, actual: Decimal) -> Decimal:
    """Positive when the forecast was too high."""
    return rounded(100 * Fraction(forecast - actual) / Fraction(actual), PLACES)


def _score(book: Book, rules: Rules, _: Cutoff) -> Iterator[Score]:
    """Each issue is compared with the metered load of the hours that it covers."""
    issued: dict[Issue, dict[Period, Decimal]] = defaultdict(dict)
    for forecast in book.all(IssuedForecast):
        issued[forecast.issue][forecast.period] = forecast.mw
    covered = {hour for forecasts in issued.values() for hour in forecasts}
    actual = {hour: _metered_mwh(book, hour) for hour in covered}
    for issue, forecasts in issued.items():
        yield from _compare(rules, issue, forecasts, actual)


def _compare(
    rules: Rules,
    issue: Issue,
    forecasts: Mapping[Period, Decimal],
    actual: Mapping[Period, Decimal | None],
) -> Iterator[Score]:
    loads = {hour: mwh for hour in forecasts if (mwh := actual[hour]) and mwh > 0}
    energy, peak = _MEASURES[issue]
    if unread := forecasts.keys() - loads.keys():
        missing = worded(rules, f"metered load in {min(unread)}", [MeterReading])
        yield from (each.over_periods(rules, "", 0, 0, missing=missing) for each in (energy, peak))
        return
    errors = {
        energy: error_percent(sum(forecasts.values(), ZERO), sum(loads.values(), ZERO)),
        peak: error_percent(max(forecasts.values()), max(loads.values())),
    }
    for measure, error in errors.items():
        yield replace(measure.over_periods(rules, "", 1, 0, total=abs(error)), value=error)


def _metered_mwh(book: Book, hour: Period) -> Decimal | None:
    """An hour's load, unless an interval, or a QSE that scheduled load in one, has no reading."""
    mwh = ZERO
    for interval in hour.intervals:
        loads = [r for r in book.during(MeterReading, interval) if r.kind is MeterKind.LOAD]
        due = {(s.qse, s.zone) for s in book.during(Schedule, interval) if s.load_mwh}
        if not loads or due - {(reading.qse, reading.zone) for reading in loads}:
            return None
        mwh += sum(reading.mwh for reading in loads)
    return mwh


FORECASTS = Duty(_score, at=(Kind.SETTLEMENT,), turn=30)
