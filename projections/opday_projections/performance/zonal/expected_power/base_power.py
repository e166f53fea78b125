"""The base power curve (6.10.4.2)."""

from collections.abc import Sequence
from decimal import Decimal

import numpy as np

from opday_events.market_time import HOUR_SECONDS, INTERVAL_SECONDS
from opday_projections.performance.telemetry.series import STEP, Series, whole

_POINTS = INTERVAL_SECONDS // STEP
_KW_PER_MWH = 1000 * HOUR_SECONDS // INTERVAL_SECONDS


def base_power(scheduled_mwh: Sequence[Decimal | None]) -> Series:
    """A continuous curve, in kW, whose integral over each interval is its scheduled energy.

    With m an interval's mean power, the curve runs from a, halfway between m and the mean before
    it, to b, halfway between m and the mean after it. At a fraction x of the interval it is

        a (1 - x) + b x + 6 (m - (a + b) / 2) x (1 - x)

    An interval with no schedule is a gap, and its neighbours end at their own means.
    """
    known = np.array([mwh is not None for mwh in scheduled_mwh])
    mean = np.array([float((mwh or 0) * _KW_PER_MWH) for mwh in scheduled_mwh])
    start, end = mean.copy(), mean.copy()
    joined = known[:-1] & known[1:]
    start[1:][joined] = end[:-1][joined] = ((mean[:-1] + mean[1:]) / 2)[joined]
    a, b, m = start[:, np.newaxis], end[:, np.newaxis], mean[:, np.newaxis]
    x = np.arange(_POINTS + 1) / _POINTS
    integral = a * x + (b - a) * (x * x / 2) + (m - (a + b) / 2) * (x * x * (3 - 2 * x))
    # Each point is the difference of a rounded integral, so that rounding never adds up.
    kw = np.diff(whole(integral * _POINTS), axis=1)
    return Series.where(np.repeat(known, _POINTS), kw.ravel())
