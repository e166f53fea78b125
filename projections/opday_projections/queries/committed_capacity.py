"""The units that were bought to be on line. It needs a book of the awards topic."""

from opday_events import Period
from opday_events.replacement import CapacityCommitment, OutOfMeritAward, ReplacementAward
from opday_projections.engine.book import Book


def commitments(book: Book, hour: Period) -> tuple[CapacityCommitment, ...]:
    """An hour's awards so far, in and out of merit. Each holds whatever the unit's plan says."""
    return (*book.during(ReplacementAward, hour), *book.during(OutOfMeritAward, hour))
