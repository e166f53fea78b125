"""The next deadline of a day that is under way."""

from datetime import datetime
from typing import NamedTuple

from opday_events.cutoffs import Cutoff, Kind
from opday_events.market_time import CENTRAL
from opday_projections.engine.book import Book
from opday_services.driving.timetable import regular_cutoffs

_WORDS = {
    Kind.OPEN: "the day opens",
    Kind.MARKET: "day-ahead bids close",
    Kind.ADJUSTMENT: "schedules and energy bids for {} close",
    Kind.DISPATCH: "{} is dispatched",
    Kind.CLOSE: "the day closes",
}


class Deadline(NamedTuple):
    """`seconds` is the time left, if the day follows the wall clock."""

    words: str
    at: datetime
    seconds: int | None


def next_deadline(book: Book, now: datetime) -> Deadline | None:
    """Of those that every day has, the first that this one has yet to reach."""
    written = book.all(Cutoff)
    if not written or any(each.kind in (Kind.CLOSE, Kind.SETTLEMENT) for each in written):
        return None
    regular, names = list(regular_cutoffs(book.day)), {each.name for each in written}
    reached = max((each.order for each in regular if each.name in names), default=None)
    is_live = any(each.live for each in written)
    ahead = (each for each in regular if reached is None or each.order > reached)
    # By the wall clock a deadline binds when its time comes, even if the timeline is behind.
    first = min(
        (e for e in ahead if not is_live or e.at > now), key=lambda e: e.order, default=None
    )
    if first is None:
        return None
    seconds = int((first.at - now).total_seconds()) if is_live else None
    return Deadline(_WORDS[first.kind].format(first.period), first.at.astimezone(CENTRAL), seconds)
