"""The series that all QSEs share: frequency, the system's bias, and the regulation signal."""

from dataclasses import dataclass

import numpy as np

from opday_events.market_time import INTERVAL_SECONDS, first_second
from opday_events.regulation import RegulationSignal, SystemScan
from opday_projections.engine.book import Book
from opday_projections.engine.columns import REVISION_BITS
from opday_projections.engine.rules import Rules
from opday_projections.performance.telemetry.holding import Samples, held
from opday_projections.performance.telemetry.series import STEP, Series, points_in
from opday_projections.rulebook.telemetry import POWER_HOLD


@dataclass(frozen=True)
class System:
    """The interconnection through one day."""

    deviation: Series
    """Frequency less scheduled frequency, in mHz."""
    bias: Series
    """In MW per 0.1 Hz, a negative number."""
    signal: Series
    """The regulation that all QSEs together were asked for, in kW."""


def system_series(book: Book, rules: Rules) -> System:
    """The day's system scans and regulation signal, on the grid."""
    scans, age, points = book.all(SystemScan), int(rules[POWER_HOLD]), points_in(book.day)
    stamps = np.array([second for scan in scans for second in scan.seconds], np.int32)
    stamps <<= REVISION_BITS
    deviations = [each - scan.scheduled_millihertz for scan in scans for each in scan.millihertz]
    biases = [scan.bias for scan in scans for _ in scan.millihertz]
    return System(
        deviation=held(Samples(stamps, np.array(deviations, np.int32)), age, points),
        bias=held(Samples(stamps, np.array(biases, np.int32)), age, points),
        signal=_signal(book, points),
    )


def _signal(book: Book, points: int) -> Series:
    signal, seconds = Series.gap(points), np.arange(0, INTERVAL_SECONDS, STEP)
    for recorded in book.all(RegulationSignal):
        first = first_second(book.day, recorded.period) // STEP
        own, places = slice(first, first + len(seconds)), seconds // recorded.step
        signal.values[own] = np.array([kw or 0 for kw in recorded.kw])[places]
        signal.valid[own] = np.array([kw is not None for kw in recorded.kw])[places]
    return signal
