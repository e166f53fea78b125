"""The linearly ramped base point, and its mean over each five minutes (8.1.1.4.1(2))."""

from collections.abc import Sequence
from datetime import date
from decimal import Decimal
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from opday_events.market_time import seconds_in
from opday_projections.queries.nodal.base_points import BasePoint

CLOCK_SECONDS = 300
"""The length of a five-minute clock interval, and of a ramp."""
CYCLE_SECONDS = 4
_SCALE = 2 * CLOCK_SECONDS
"""Makes the area under any part of a ramp a whole number."""


class AverageBasePoints(NamedTuple):
    """ABP for each five minutes of a day. It is not `known` before the first base point."""

    watts: NDArray[np.int64]
    known: NDArray[np.bool_]


def average_base_points(day: date, points: Sequence[BasePoint]) -> AverageBasePoints:
    """The time-weighted means of one resource's base points, which are in order of time.

    Each starts a ramp at the next four-second cycle, from wherever the last ramp had got to. The
    first has nothing to ramp from, and its five minutes are averaged from when it came.
    """
    edges = np.arange(0, seconds_in(day) + 1, CLOCK_SECONDS)
    if not points:
        return AverageBasePoints(np.zeros_like(edges[1:]), np.zeros(len(edges) - 1, np.bool_))
    starts, targets = _ramps(points)
    lengths = np.diff(starts)
    rises = _rises(targets, lengths)
    earlier = np.insert(np.cumsum(_area(targets[:-1], rises[:-1], lengths)), 0, 0)
    edges = np.maximum(edges, starts[0])
    ramp = np.searchsorted(starts, edges, side="right") - 1
    areas = np.diff(earlier[ramp] + _area(targets[ramp], rises[ramp], edges - starts[ramp]))
    covered = np.diff(edges)
    divisors = _SCALE * np.maximum(1, covered)
    return AverageBasePoints((1000 * areas + divisors // 2) // divisors, covered > 0)


def last_ramp_origin(points: Sequence[BasePoint]) -> Decimal:
    """The MW from which the last of a resource's base points ramps."""
    starts, targets = _ramps(points)
    return Decimal(int(targets[-1] - _rises(targets, np.diff(starts))[-1])).scaleb(-3)


def _ramps(points: Sequence[BasePoint]) -> tuple[NDArray[np.int64], NDArray[np.int64]]:
    """The second at which each starts, and the kW at which it ends."""
    starts = np.array([point.second for point in points])
    return starts + -starts % CYCLE_SECONDS, np.array([int(point.mw * 1000) for point in points])


def _rises(targets: NDArray[np.int64], lengths: NDArray[np.int64]) -> NDArray[np.int64]:
    """How far each ramp has to go, in kW: its own step, and what the last one left undone."""
    rises = np.diff(targets, prepend=targets[0])
    for cut in np.flatnonzero(lengths < CLOCK_SECONDS).tolist():
        undone = int(rises[cut]) * (CLOCK_SECONDS - int(lengths[cut]))
        rises[cut + 1] += round(undone / CLOCK_SECONDS)
    return rises


def _area(
    targets: NDArray[np.int64], rises: NDArray[np.int64], seconds: NDArray[np.int64]
) -> NDArray[np.int64]:
    """The scaled kW-seconds under the first `seconds` of each ramp and the level that follows."""
    ramping: NDArray[np.int64] = np.minimum(seconds, CLOCK_SECONDS)
    return _SCALE * targets * seconds - rises * ramping * (_SCALE - ramping)
