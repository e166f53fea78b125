"""The response of responsive reserve to a large frequency excursion (6.10.5.4)."""

from collections.abc import Iterator
from decimal import Decimal
from fractions import Fraction
from typing import NamedTuple

import numpy as np

from opday_events.market_time import interval_at, seconds_in
from opday_events.qualification import Ability
from opday_events.scores import Score
from opday_events.services import CapacityService
from opday_projections.performance.measure import Measure, Span
from opday_projections.performance.telemetry.series import STEP, Mask, Series
from opday_projections.performance.zonal.minutes import MINUTE, runs
from opday_projections.performance.zonal.watch import Day, Watch
from opday_projections.queries.gaps import NO_TABLE, TELEMETRY, worded
from opday_projections.queries.held_capacity import held_mw
from opday_projections.rulebook.zonal import performance

_WINDOW = 600
FREQUENCY_RESPONSE = Measure(
    "frequency-response",
    "6.10.5.4",
    "The response to an excursion, as a percentage of what the QSE's bias promises",
    Span.QUARTER,
    performance.FREQUENCY_MARK,
    (Ability.RRS,),
    fewest=2,  # the quarter's mark applies only where there are several observations
)


class Excursion(NamedTuple):
    """When the frequency first strayed beyond the threshold, and who then held the reserve."""

    second: int
    providers: dict[str, Decimal]


def excursions(day: Day) -> list[Excursion]:
    """The day's events. Whatever follows one within its ten minutes is part of it."""
    limit = int(day.rules[performance.FREQUENCY_EVENT] * 1000)
    beyond = np.abs(day.system.deviation.values) > limit
    found: list[Excursion] = []
    for second in (first * STEP for first, _ in runs(beyond)):
        if not found or second >= found[-1].second + _WINDOW:
            hour = interval_at(day.book.day, second).whole_hour
            found.append(Excursion(second, held_mw(day.book, hour, CapacityService.RRS)))
    return found


def change(series: Series, second: int) -> Fraction | None:
    """The mean of the ten minutes from a second, less that of the minute before it."""
    before, after = series.mean(second - MINUTE, second), series.mean(second, second + _WINDOW)
    return None if before is None or after is None else after - before


def frequency_scores(watch: Watch, events: list[Excursion], excused: Mask) -> Iterator[Score]:
    """What the QSE moved, beyond its schedule and its other instructions, against its bias."""
    portfolio = watch.portfolio
    for second, providers in events:
        during = watch.day.minutes_of([(second, second + _WINDOW)])
        if watch.qse not in providers or (during & excused).any():
            continue
        missing = watch.missing(watch.day.minutes_of([(second - MINUTE, second + _WINDOW)]))
        if second < MINUTE or second + _WINDOW > seconds_in(watch.book.day):
            what = "the minutes of the event that lie outside the day"
            missing = worded(watch.rules, what, [NO_TABLE])
        actual = change(portfolio.sce + portfolio.governor + portfolio.responsive, second)
        required = change(portfolio.governor, second)
        if actual is None or not required:
            cause = "the minute before" if actual is None else f"a frequency bias for {watch.qse}"
            yield FREQUENCY_RESPONSE.on_occasion(
                watch.qse,
                second,
                None,
                None,
                missing=missing or worded(watch.rules, cause, [TELEMETRY]),
            )
            continue
        percent = 100 * actual / required
        passed = percent >= Fraction(watch.rules[performance.FREQUENCY_RESPONSE])
        yield FREQUENCY_RESPONSE.on_occasion(
            watch.qse, second, float(percent), None if missing else passed, missing=missing
        )
