"""Finds the intervals in which frequency was far enough from 60 Hz to excuse a deviation."""

from collections.abc import Iterator

from opday_events.cutoffs import Cutoff, Kind
from opday_events.market_time import INTERVAL_SECONDS
from opday_events.regulation import NOMINAL_MILLIHERTZ, SystemScan
from opday_events.rtc.set_points import FrequencyExcursions
from opday_projections.engine.book import Book
from opday_projections.engine.processor import Duty
from opday_projections.engine.rules import Rules
from opday_projections.rulebook.rtc.settlement import EXCURSION


def _post(book: Book, rules: Rules, _: Cutoff) -> Iterator[FrequencyExcursions]:
    scans = [(each.second // INTERVAL_SECONDS, each.millihertz) for each in book.all(SystemScan)]
    least, most = NOMINAL_MILLIHERTZ - rules[EXCURSION], NOMINAL_MILLIHERTZ + rules[EXCURSION]
    low = tuple(sorted({place for place, readings in scans if min(readings) < least}))
    high = tuple(sorted({place for place, readings in scans if max(readings) > most}))
    posted = book.get(FrequencyExcursions)
    if scans and (posted is None or (posted.low, posted.high) != (low, high)):
        yield FrequencyExcursions(low=low, high=high)


EXCURSIONS = Duty(_post, at=(Kind.SETTLEMENT,), turn=10)
