"""Keeps a scenario's facts by day and type, in a temporary file if there are many."""

import pickle
import weakref
from collections.abc import Collection, Iterable, Iterator, Mapping
from contextlib import contextmanager
from datetime import date
from functools import cache
from tempfile import TemporaryFile
from typing import IO, Any, NamedTuple

from msgspec import structs

from opday_events import Fact
from opday_services.errors import OpdayError
from opday_services.intake import limits


class Entry(NamedTuple):
    """A row as a fact, where it was, and its cells in the columns that are not recognised."""

    fact: Fact
    file: str
    row: int
    extra: dict[str, str] | None = None


class DailyFacts(Mapping[date, list[Fact]]):
    """So a month takes no more memory than a day or two. Types keep the order in which they came.

    A day that was put by is read back each time that it is asked for.
    """

    def __init__(self, days: Iterable[date] = ()) -> None:
        self._days: dict[date, dict[type[Fact], _Rows]] = {day: {} for day in days}
        self._held = 0
        self._file: IO[bytes] | None = None

    def __getitem__(self, day: date) -> list[Fact]:
        return self.of(day, self._days[day])

    def __contains__(self, day: object) -> bool:
        return day in self._days

    def __iter__(self) -> Iterator[date]:
        return iter(self._days)

    def __len__(self) -> int:
        return len(self._days)

    def add(self, entries: Iterable[Entry]) -> None:
        """Keep some more rows."""
        for entry in entries:
            kinds = self._days.setdefault(entry.fact.day, {})
            if (rows := kinds.get(type(entry.fact))) is None:
                rows = kinds[type(entry.fact)] = _Rows([], [])
            rows.held.append(entry)
            self._held += 1
            if self._held > limits.FACTS_IN_MEMORY:
                self._put_by()
        if self._file:  # then all of them wait there, which leaves the memory for settling
            self._put_by()

    def _put_by(self) -> None:
        with _errors():
            if self._file is None:
                self._file = TemporaryFile()  # noqa: SIM115
                weakref.finalize(self, self._file.close)
            for rows in (rows for kinds in self._days.values() for rows in kinds.values()):
                if rows.held:
                    rows.put_by.append((self._file.seek(0, 2), len(rows.held)))
                    pickle.dump([(packed(e.fact), e[1:]) for e in rows.held], self._file)
                    rows.held.clear()
            self._file.flush()
        self._held = 0

    def keep_only(self, day: date) -> None:
        """Forget the other days."""
        self._days = {day: self._days[day]}

    def kinds(self, day: date) -> list[type[Fact]]:
        """The types of which a day has any."""
        return list(self._days.get(day, ()))

    def count(self, day: date) -> int:
        """How many facts a day has."""
        parts = self._days[day].values()
        return sum(len(rows.held) + sum(count for _, count in rows.put_by) for rows in parts)

    def of(self, day: date, kinds: Collection[type[Fact]]) -> list[Fact]:
        """A day's facts of some types."""
        own = (kind for kind in self.kinds(day) if kind in kinds)
        return [entry.fact for kind in own for entry in self.entries(day, kind)]

    def entries(self, day: date, kind: type[Fact]) -> Iterator[Entry]:
        """A day's rows of one type, in the order in which they were added."""
        rows = self._days.get(day, {}).get(kind, _Rows([], []))
        for start, _ in rows.put_by:
            assert self._file is not None
            with _errors():
                self._file.seek(start)
                part = pickle.load(self._file)
            yield from (Entry(kind(**fields), *place) for fields, place in part)
        yield from rows.held


class _Rows(NamedTuple):
    put_by: list[tuple[int, int]]
    """Where each part starts in the file, and how many rows it has."""
    held: list[Entry]


def packed(fact: Fact) -> dict[str, Any]:
    """The arguments that make a fact again, in a form to pickle.

    A field is left off the wire only if it holds its very default, so a pickled copy of that
    would change the fact's bytes, and its id.
    """
    fields = zip(_defaults(type(fact)), structs.astuple(fact), strict=True)
    return {name: value for (name, default), value in fields if value is not default}


@cache
def _defaults(kind: type[Fact]) -> list[tuple[str, object]]:
    return [(field.name, field.default) for field in structs.fields(kind)]


@contextmanager
def _errors() -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise OpdayError(f"the rows could not be kept in a temporary file: {error}") from None
