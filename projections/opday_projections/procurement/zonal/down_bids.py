"""Posts how much of its schedule a QSE must bid as Balancing Energy Down (6.5.2(2))."""

from collections.abc import Iterator

from opday_events import Decision
from opday_events.balancing import DownBidRequirement
from opday_events.capacity_postings import DownBidPosting
from opday_events.cutoffs import Cutoff, Kind
from opday_projections.engine.book import Book
from opday_projections.engine.processor import Duty
from opday_projections.engine.rules import Rules


def _post_down_bids(book: Book, _: Rules, __: Cutoff) -> Iterator[Decision]:
    for row in book.all(DownBidRequirement):
        yield DownBidPosting(
            period=row.period, zone=row.zone, percent=row.percent, sources=(row.id,)
        )


DOWN_BIDS = Duty(_post_down_bids, at=(Kind.OPEN,), turn=-5)
