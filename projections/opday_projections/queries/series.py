"""What now stands of a series: for each entry, the latest version that sent one."""

from bisect import bisect_left
from collections.abc import Sequence
from decimal import Decimal
from typing import Any, Generic, NamedTuple, TypeVar

from opday_events.series import Series, scale_of
from opday_projections.engine.book import Book

S = TypeVar("S", bound=Series)


class Figure(NamedTuple):
    """An entry as MW, MWh or dollars, and the id of the event that it is from."""

    value: Decimal
    source: str


class Track(Generic[S]):
    """One subject through the day. `series` has all that its versions say together."""

    def __init__(self, versions: Sequence[S]) -> None:
        self.series = versions[-1].over(*versions[:-1])
        self._versions = versions

    def entry(self, array: str, second: int) -> Any:
        """What an array has for exactly this second, as it is kept; or `None`."""
        return _entry(self.series, array, second)

    def source(self, array: str, second: int) -> str:
        """The id of the event that sent an entry; if none did, of the latest."""
        if len(self._versions) == 1:
            return self.series.id
        senders = (v for v in reversed(self._versions) if _entry(v, array, second) is not None)
        return next(senders, self.series).id

    def figure(self, array: str, second: int) -> Figure | None:
        """An entry as the quantity that it stands for."""
        entry, scale = self.entry(array, second), scale_of(type(self.series), array)
        assert scale is not None, f"{array} holds no quantities"
        return None if entry is None else Figure(scale.decimal(entry), self.source(array, second))

    def figures(self, array: str) -> dict[int, Figure]:
        """Every entry that was sent, by second."""
        every = ((second, self.figure(array, second)) for second in self.series.seconds)
        return {second: figure for second, figure in every if figure}


def versions(book: Book, latest: S) -> list[S]:
    """Those of a series that were not rejected, oldest first."""
    history = book.history(type(latest), *latest.identity)
    return [each for each in history if not book.is_rejected(each)]


def tracks(book: Book, kind: type[S]) -> dict[tuple[Any, ...], Track[S]]:
    """Every subject of a kind of series, by identity. Ask this, and not `book.all`."""
    return {each.identity: Track(versions(book, each)) for each in book.all(kind)}


def _entry(series: Series, array: str, second: int) -> Any:
    seconds, entries = series.seconds, getattr(series, array)
    place = bisect_left(seconds, second)
    return entries[place] if place < len(entries) and seconds[place] == second else None
