"""Clock-minute arrays, in which most criteria are stated. NaN is a minute that is not known."""

from datetime import date

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from numpy.typing import NDArray

from opday_events.market_time import time_of_day
from opday_projections.performance.telemetry.series import Mask, Series

MINUTE = 60
KW_PER_MW = 1000
Floats = NDArray[np.float64]


def means(series: Series, seconds: int = MINUTE) -> Floats:
    """The mean of each clock window. Its sum is exact, so every machine gets the same bits."""
    sums, counts = series.sums(seconds)
    return sums / np.where(counts > 0, counts, np.nan)


def first_whole(second: int) -> int:
    """The first clock minute that begins at or after a second."""
    return -(-second // MINUTE)


def touched(start: int, end: int) -> slice:
    """The clock minutes that hold any of the seconds from `start` up to `end`."""
    return slice(start // MINUTE, first_whole(end))


def any_in(minutes: Mask, seconds: int) -> Mask:
    """For each clock window, whether any of its minutes is marked."""
    return np.asarray(minutes.reshape(-1, seconds // MINUTE).any(axis=1))


def spread(windows: Mask, seconds: int) -> Mask:
    """The minutes of the marked clock windows."""
    return np.repeat(windows, seconds // MINUTE)


def trailing(values: Floats, minutes: int, before: float) -> Floats:
    """A row for each minute, of its value and those of so many minutes before it."""
    minutes = min(minutes, len(values))  # any more would only repeat `before`
    return sliding_window_view(np.concatenate([np.full(minutes, before), values]), minutes + 1)


def runs(marked: Mask) -> list[tuple[int, int]]:
    """Where each unbroken run of marks begins, and the place after its last."""
    edges = np.flatnonzero(np.diff(marked, prepend=False, append=False)).tolist()
    return list(zip(edges[::2], edges[1::2], strict=True))


def count(marked: Mask) -> int:
    """How many are marked."""
    return int(np.count_nonzero(marked))


def gap(day: date, what: str, minutes: Mask) -> str:
    """Names an input and the minutes of the day that lack it. With none, it is empty."""
    if not (lacking := count(minutes)):
        return ""
    first = time_of_day(day, int(minutes.argmax()) * MINUTE, seconds=False)
    return f"{what} in {lacking} minute{'s' * (lacking > 1)}, from {first}"
