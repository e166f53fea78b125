"""The facts that hold at a second, found without going through the whole day's at each run."""

from bisect import bisect_right, insort
from collections import defaultdict
from collections.abc import Iterator
from decimal import Decimal
from typing import Any, TypeVar

from opday_events.market_time import HOUR_SECONDS
from opday_events.rtc.grid import ResourceState, ScedLoad
from opday_events.rtc.results import ScedPrices
from opday_projections.engine.book import Book

T = TypeVar("T", ResourceState, ScedLoad)


class Latest:
    """An index of a book by time. It can be made again from the book, so no snapshot needs it."""

    def __init__(self) -> None:
        self._read = 0
        self._seconds: dict[type, dict[tuple[Any, ...], list[int]]] = {
            kind: defaultdict(list) for kind in (ResourceState, ScedLoad)
        }
        self.run: int | None = None
        """The last that was made."""

    @classmethod
    def of(cls, book: Book) -> "Latest":
        """A book's own, brought up to date."""
        index = book.attachment(cls)
        for event in book.since(index._read):
            index._read += 1
            if isinstance(event, ResourceState | ScedLoad):
                insort(index._seconds[type(event)][event.identity[1:]], event.second)
            elif isinstance(event, ScedPrices):
                index.run = event.second
        return index

    def load(self, book: Book, second: int) -> dict[str, Decimal]:
        """By zone. A zone's last row lapses after an hour."""
        rows = self._holding(book, ScedLoad, second)
        return {row.zone: row.mw for row in rows if second < row.second + HOUR_SECONDS}

    def states(self, book: Book, second: int) -> Iterator[ResourceState]:
        """In order of QSE and resource."""
        return self._holding(book, ResourceState, second)

    def _holding(self, book: Book, kind: type[T], second: int) -> Iterator[T]:
        for subject, seconds in sorted(self._seconds[kind].items()):
            earlier = reversed(range(bisect_right(seconds, second)))
            standing = (book.get(kind, seconds[place], *subject) for place in earlier)
            if found := next(filter(None, standing), None):
                yield found
