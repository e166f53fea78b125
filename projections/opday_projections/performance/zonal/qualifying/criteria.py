"""What passes each test (6.10.3). The arrays hold a value for each of its clock minutes, in kW."""

from math import atanh, fsum, sqrt
from typing import NamedTuple

import numpy as np

from opday_projections.performance.zonal.minutes import Floats, count

_INTERVAL = 15


class Outcome(NamedTuple):
    """A test's figure and its verdict, or else what it lacks."""

    value: float | None
    passed: bool | None
    missing: str = ""


def ramped(signal: Floats, ramp: float) -> Floats:
    """Each minute's mean for a portfolio that chases a signal at the agreed rate (6.10.3.1(4))."""
    level, expected = 0.0, []
    for asked in signal.tolist():
        move = max(-ramp, min(ramp, asked - level))
        expected.append(level + move - move * abs(move) / ramp / 2)
        level += move
    return np.array(expected)


def correlation(expected: Floats, actual: Floats) -> float:
    """Pearson's coefficient. Where either never varies, it is zero."""
    x, y = (each - fsum(each.tolist()) / len(each) for each in (expected, actual))
    spread = sqrt(fsum((x * x).tolist()) * fsum((y * y).tolist()))
    return fsum((x * y).tolist()) / spread if spread else 0.0


def regulation(expected: Floats, rise: Floats, deviations: float, least_reach: float) -> Outcome:
    """The correlation must be significant, by Fisher's z, and the whole amount must be reached.

    `least_reach` is negative for Regulation Down.
    """
    r = correlation(expected, rise)
    significant = r > 0 and (r >= 1 or atanh(r) * sqrt(len(rise) - 3) >= deviations)
    reached = rise.max() >= least_reach if least_reach > 0 else rise.min() <= least_reach
    return Outcome(r, bool(significant and reached))


def reserve(rise: Floats, requested: float, tolerance: float, mark: float) -> Outcome:
    """The percentage of minutes that are near enough the request (6.10.3.2(4), 6.10.3.3(4))."""
    percent = 100 * count(100 * np.abs(rise - requested) <= tolerance * requested) / len(rise)
    return Outcome(percent, percent >= mark)


def balancing(expected: Floats, rise: Floats, tolerance: float, mark: float) -> Outcome:
    """6.10.3.4 states no criterion, so each quarter of the hour is judged as in 6.10.5.2."""
    errors = (rise - expected).reshape(-1, _INTERVAL).tolist()
    asked = np.abs(expected).reshape(-1, _INTERVAL).tolist()
    met = [
        100 * abs(fsum(error)) < tolerance * fsum(mw)
        for error, mw in zip(errors, asked, strict=True)
        if any(mw)
    ]
    percent = 100 * sum(met) / len(met)
    return Outcome(percent, percent >= mark)


def sustained(values: Floats, required: float) -> Outcome:
    """The lowest minute must reach what is required (6.10.3.5, 6.10.3.6)."""
    lowest = float(values.min())
    return Outcome(lowest, lowest >= required)
