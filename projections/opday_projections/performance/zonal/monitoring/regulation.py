"""Regulation's one-minute and ten-minute criteria (6.10.5.3)."""

from collections.abc import Iterator
from fractions import Fraction
from math import fsum
from typing import NamedTuple

import numpy as np

from opday_events.qualification import Ability
from opday_events.regulation import SystemScan
from opday_events.scores import Score
from opday_projections.performance.measure import SUM_PLACES, Measure, Span, stated
from opday_projections.performance.telemetry.series import Mask
from opday_projections.performance.zonal.minutes import (
    KW_PER_MW,
    MINUTE,
    Floats,
    any_in,
    count,
    means,
)
from opday_projections.performance.zonal.watch import Watch
from opday_projections.rulebook.zonal import performance

_TEN_MINUTES = 600
_MILLIHERTZ = 1000
_AT_STAKE = (Ability.REGDN, Ability.REGUP)


def one_minute_score(counted: int, _: int, total: Fraction) -> Fraction:
    """(2 - the mean ratio) x 100, which is 100 or more just when the criterion is met."""
    return 100 * (2 - total / counted)


ONE_MINUTE = Measure(
    "regulation-one-minute",
    "6.10.5.3(1)",
    "How little the SCE added to the frequency error: 200 is not at all, 100 is the limit",
    Span.MONTH,
    performance.ONE_MINUTE_MARK,
    _AT_STAKE,
    one_minute_score,
)
TEN_MINUTE = Measure(
    "regulation-ten-minute",
    "6.10.5.3(2)",
    "The percentage of ten-minute periods whose mean SCE was within the limit",
    Span.MONTH,
    performance.TEN_MINUTE_MARK,
    _AT_STAKE,
)
FEEDBACK = Measure(
    "regulation-feedback",
    "6.5.1.1(3)",
    "The percentage of its minutes with regulation in which the QSE sent its feedback signal",
)


def one_minute_ratios(
    sce_mw: Floats, deviation_hz: Floats, bias: Floats, participation: Floats, epsilon: float
) -> Floats:
    """SCE1 x dF1 / (-10 x Bias1) / ParticipationFactor, over epsilon squared."""
    return sce_mw * deviation_hz / (-10 * bias) / participation / (epsilon * epsilon)


def ten_minute_limits(bias: Floats, participation: Floats, k_factor_e10: float) -> Floats:
    """K x L10 x the root of ParticipationFactor, in MW. L10 takes the bias in MW per Hz."""
    return k_factor_e10 * (-10 * bias) * np.sqrt(participation)


class Periods(NamedTuple):
    """For each ten-minute period, whether it was judged, and whether it passed."""

    counted: Mask
    met: Mask


def ten_minute_periods(watch: Watch, wanted: Mask) -> Periods:
    """Those that have only wanted minutes."""
    rules, day = watch.rules, watch.day
    sce = day.period_means(watch.portfolio.sce, _TEN_MINUTES) / KW_PER_MW
    scale = rules[performance.L10_K] * rules[performance.L10_FACTOR] * rules[performance.EPSILON_10]
    bias = day.period_means(day.system.bias, _TEN_MINUTES)
    limits = ten_minute_limits(bias, watch.participation[:: _TEN_MINUTES // MINUTE], float(scale))
    counted = ~any_in(~wanted, _TEN_MINUTES) & ~np.isnan(sce + limits)
    return Periods(counted, counted & (np.abs(sce) <= limits))


def regulation_scores(watch: Watch, excluded: Mask) -> Iterator[Score]:
    """Over the hours in which the QSE has regulation."""
    wanted, day = (watch.participation > 0) & ~excluded, watch.day
    if not wanted.any():
        return
    unscanned = wanted & np.isnan(day.deviation)
    gaps = watch.missing(wanted & ~unscanned), watch.gap("system scans", unscanned, SystemScan)
    missing = "; ".join(filter(None, gaps))
    known = wanted & ~np.isnan(watch.sce + day.deviation)
    ratios = one_minute_ratios(
        watch.sce[known] / KW_PER_MW,
        day.deviation[known] / _MILLIHERTZ,
        day.bias[known],
        watch.participation[known],
        max(float(watch.rules[performance.EPSILON_1]), 1 / _MILLIHERTZ),
    )
    total = stated(fsum(ratios.tolist()), SUM_PLACES)
    yield ONE_MINUTE.over_periods(
        watch.rules, watch.qse, len(ratios), count(ratios <= 1), total=total, missing=missing
    )
    counted, met = ten_minute_periods(watch, wanted)
    yield TEN_MINUTE.over_periods(
        watch.rules, watch.qse, count(counted), count(met), missing=missing
    )


def feedback_scores(watch: Watch) -> Iterator[Score]:
    """The signal is required, but no criterion uses its value, so this has no pass mark."""
    owed = watch.participation > 0
    if owed.any():
        sent = owed & ~np.isnan(means(watch.portfolio.feedback))
        yield FEEDBACK.over_periods(watch.rules, watch.qse, count(owed), count(sent))
