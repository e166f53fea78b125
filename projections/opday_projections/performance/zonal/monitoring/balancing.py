"""Following the schedule (6.10.5.1), and balancing energy (6.10.5.2)."""

from collections.abc import Iterator
from math import fsum

import numpy as np

from opday_events.instructions import InstructedService
from opday_events.market_time import INTERVAL_SECONDS
from opday_events.qualification import Ability
from opday_events.scores import Score
from opday_projections.performance.measure import Measure, Span, mean, stated
from opday_projections.performance.telemetry.series import Mask
from opday_projections.performance.zonal.minutes import (
    KW_PER_MW,
    Floats,
    any_in,
    count,
    means,
    spread,
)
from opday_projections.performance.zonal.watch import Watch
from opday_projections.rulebook.zonal import performance

SCHEDULE_ERROR = Measure(
    "schedule-control-error",
    "6.10.5.1",
    "The mean size of a minute's SCE, in MW",
    Span.MONTH,
    summed=mean,
)
BALANCING_ENERGY = Measure(
    "balancing-energy",
    "6.10.5.2",
    "The percentage of deployed intervals whose mean SCE was small enough",
    Span.MONTH,
    performance.BALANCING_MARK,
    (Ability.BES,),
)


def within_error(sce: Floats, deployed: Floats, percent: float) -> Mask:
    """Whether each interval's mean error is less than a percentage of what was deployed."""
    return 100 * np.abs(sce) < percent * deployed


def schedule_scores(watch: Watch, excluded: Mask) -> Iterator[Score]:
    """The text asks only for good faith, so this has no pass mark."""
    if not (watch.orders.scheduled_mwh and watch.portfolio.resources):
        return
    wanted = ~np.isnan(means(watch.portfolio.base)) & ~excluded
    errors = np.abs(watch.sce[wanted & ~np.isnan(watch.sce)])
    total, missing = stated(fsum(errors.tolist()) / KW_PER_MW), watch.missing(wanted)
    yield SCHEDULE_ERROR.over_periods(
        watch.rules, watch.qse, len(errors), 0, total=total, missing=missing
    )


def balancing_scores(watch: Watch, left_out: Mask) -> Iterator[Score]:
    """An interval is left out if any of its minutes is: excluded, or judged by another service."""
    skipped = any_in(left_out, INTERVAL_SECONDS)
    deployed = np.zeros(len(skipped))
    for start, end, told in watch.spans(InstructedService.BES):
        kw = int(abs(told.mw) * KW_PER_MW)
        deployed[start // INTERVAL_SECONDS] += kw * (end - start) / INTERVAL_SECONDS
    wanted = (deployed > 0) & ~skipped
    if wanted.any():
        sce = watch.day.period_means(watch.portfolio.sce, INTERVAL_SECONDS)
        met = wanted & within_error(sce, deployed, float(watch.rules[performance.BALANCING_ERROR]))
        counted, missing = wanted & ~np.isnan(sce), watch.missing(spread(wanted, INTERVAL_SECONDS))
        yield BALANCING_ENERGY.over_periods(
            watch.rules, watch.qse, count(counted), count(met), missing=missing
        )
