"""From samples to a series: a value holds until the next one, up to an age."""

from typing import NamedTuple

import numpy as np

from opday_projections.engine.columns import REVISION_BITS, Cells
from opday_projections.performance.telemetry.series import STEP, Series


class Samples(NamedTuple):
    """One quantity's values, in any order.

    A stamp is a second followed by `REVISION_BITS` of revision, so that stamps sort by time and a
    correction sorts after what it corrects.
    """

    stamps: Cells
    values: Cells


def held(samples: Samples, age: int, points: int) -> Series:
    """At each point the latest sample so far, unless that is more than `age` seconds old."""
    stamps, values = samples
    if not len(stamps):
        return Series.gap(points)
    if (stamps[1:] < stamps[:-1]).any():
        order = np.argsort(stamps, kind="stable")
        stamps, values = stamps[order], values[order]
    seconds = stamps >> REVISION_BITS
    if len(seconds) == points and np.array_equal(seconds, _grid(points)):
        return Series.known(values.astype(np.int64))
    # A sample lasts from its own point to the next sample's, so one that was corrected lasts none.
    lengths = np.diff((seconds + STEP - 1) // STEP, prepend=0, append=points)
    taken = np.repeat(np.insert(seconds, 0, -1), lengths)
    valid = (taken >= 0) & (_grid(points) - taken <= min(age, points * STEP))
    return Series.where(valid, np.repeat(np.insert(values.astype(np.int64), 0, 0), lengths))


def _grid(points: int) -> Cells:
    return np.arange(0, points * STEP, STEP, dtype=np.int32)
