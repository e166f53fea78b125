"""What runs on from the day before, for scores and amounts alike."""

from decimal import Decimal

from opday_events.overnight import EveningBefore, LateUpLoad, Overrun, OverrunsBroughtForward
from opday_projections.engine.book import Book
from opday_projections.engine.errata import Erratum

ACROSS_MIDNIGHT = Erratum(
    "across-midnight",
    "6.8.1.14, 6.8.1.15, 6.8.2.1(3), 6.10",
    "Balancing Up Load, a use of OOMC, a waiver, a ramp, a reserve's lead time and an excluded"
    " period all run on past midnight",
    resettles=True,
)
HOUR = 4
"""Intervals."""


def overrun(book: Book, qse: str) -> Overrun | None:
    """What a QSE was in the middle of as the day began, if the day before has recorded any."""
    carried = book.get(OverrunsBroughtForward)
    return carried.overruns.get(qse) if carried else None


def late_up_load(book: Book, qse: str) -> LateUpLoad | None:
    """A QSE's Balancing Up Load, if it was paid for any in the hour before the day."""
    carried = book.get(EveningBefore)
    return next((each for each in carried.up_load if each.qse == qse), None) if carried else None


def last_paid(first: int, last: int) -> int:
    """The last interval for which a deployment is paid: its first hour is, whatever happens."""
    return max(last, first + HOUR - 1)


def up_load_before_midnight(book: Book, qse: str, first: int) -> Decimal | None:
    """Of the hour before an interval, the MWh that lie in the day before, if all were read."""
    carried, places = book.get(EveningBefore), range(first - HOUR, 0)
    readings = carried.up_load_readings if carried else ()
    found = [each.mwh for each in readings if each.qse == qse and each.place in places]
    return sum(found, Decimal(0)) if len(found) == len(places) else None
