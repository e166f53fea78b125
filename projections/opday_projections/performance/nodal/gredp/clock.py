"""A day as five-minute clock intervals."""

from collections.abc import Iterable
from datetime import date
from decimal import Decimal
from math import ceil
from typing import NamedTuple

import numpy as np

from opday_events.market_time import seconds_in
from opday_projections.performance.telemetry.series import (
    STEP,
    Integers,
    Mask,
    Series,
    point,
    whole,
)
from opday_projections.queries.nodal.ramped import CLOCK_SECONDS

POINTS = CLOCK_SECONDS // STEP
"""The points of the telemetry grid in one interval."""


class Spell(NamedTuple):
    """From one second up to another."""

    start: int
    end: int


class Means(NamedTuple):
    """A quantity's average in each interval, in whole kW. It is zero where it is not `known`."""

    kw: Integers
    known: Mask


class Clock:
    """Turns series and spells into arrays with an entry for each interval."""

    def __init__(self, day: date, coverage_percent: Decimal) -> None:
        self.seconds = seconds_in(day)
        self.size = self.seconds // CLOCK_SECONDS
        self._enough = min(POINTS, max(1, ceil(POINTS * coverage_percent / 100)))

    def zeros(self) -> Integers:
        """Nothing, all day."""
        return np.zeros(self.size, np.int64)

    def never(self) -> Mask:
        """No interval."""
        return np.zeros(self.size, np.bool_)

    def always(self) -> Mask:
        """Every interval."""
        return np.ones(self.size, np.bool_)

    def touching(self, spells: Iterable[Spell]) -> Mask:
        """The intervals that hold any part of some spells."""
        mask = self.never()
        for start, end in spells:
            mask[start // CLOCK_SECONDS : -(-end // CLOCK_SECONDS)] = True
        return mask

    def overrun(self, spells: Iterable[Spell]) -> int:
        """For how many seconds of the next day some spells go on."""
        return max([0, *(end - self.seconds for _, end in spells)])

    def covered(self, valid: Mask) -> Mask:
        """The intervals in which enough of the grid is valid."""
        return self._counts(valid) >= self._enough

    def means(self, series: Series, scale: float = 1) -> Means:
        """The mean of each interval's valid points, if it has enough of them."""
        counts = self._counts(series.valid)
        known = counts >= self._enough
        sums = series.values.reshape(-1, POINTS).sum(axis=1)
        return Means(whole(sums * scale / np.maximum(1, counts)) * known, known)

    def stepped(self, steps: Iterable[tuple[int, int]]) -> Series:
        """Values that each hold from their second on, given in order of time."""
        series = Series.gap(self.size * POINTS)
        for second, value in steps:
            series.values[point(second) :] = value
            series.valid[point(second) :] = True
        return series

    def _counts(self, valid: Mask) -> Integers:
        if valid.all():
            return np.full(self.size, POINTS)
        counts: Integers = valid.reshape(-1, POINTS).sum(axis=1, dtype=np.int64)
        return counts
