"""The frequency's distance from 60 Hz, and the response that it calls for (8.1.1.4.1(2))."""

from decimal import Decimal

import numpy as np

from opday_events.regulation import NOMINAL_MILLIHERTZ, SystemScan
from opday_projections.engine.book import Book
from opday_projections.engine.columns import REVISION_BITS
from opday_projections.engine.rules import Rules
from opday_projections.performance.nodal.gredp.clock import Clock, Means
from opday_projections.performance.telemetry.holding import Samples, held
from opday_projections.performance.telemetry.series import Integers, Series, points_in
from opday_projections.rulebook.telemetry import POWER_HOLD

_MICROHERTZ = 1_000_000


class Frequency:
    """`deviation` is in mHz from 60 Hz, whatever frequency was scheduled."""

    def __init__(self, book: Book, rules: Rules, clock: Clock) -> None:
        scans = book.all(SystemScan)
        seconds = np.array([second for scan in scans for second in scan.seconds], np.int32)
        readings = np.array([each for scan in scans for each in scan.millihertz], np.int32)
        samples = Samples(seconds << REVISION_BITS, readings - NOMINAL_MILLIHERTZ)
        self.deviation = held(samples, int(rules[POWER_HOLD]), points_in(book.day))
        self.known = clock.covered(self.deviation.valid)
        self._clock = clock
        self._by_dead_band: dict[Decimal, Integers] = {}

    def response(self, high: Series, droop: Decimal, dead_band_hz: Decimal) -> Means:
        """AEPFR: the mean of -(deviation beyond the dead band) / (droop x 60 - dead band) x HSL.

        A droop that leaves no range beyond the dead band stands for a resource with no governor.
        """
        full_range = int((droop * 60 - dead_band_hz) * _MICROHERTZ)
        if full_range <= 0:
            return Means(self._clock.zeros(), self._clock.always())
        beyond = self._beyond(dead_band_hz)
        valid = self.deviation.valid & (high.valid | (beyond == 0))
        return self._clock.means(Series(beyond * high.values, valid), -1 / full_range)

    def _beyond(self, dead_band_hz: Decimal) -> Integers:
        if dead_band_hz not in self._by_dead_band:
            deviation, band = self.deviation.values * 1000, int(dead_band_hz * _MICROHERTZ)
            self._by_dead_band[dead_band_hz] = deviation - np.clip(deviation, -band, band)
        return self._by_dead_band[dead_band_hz]
