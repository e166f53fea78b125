"""Errata: a mended rule keeps its old form, so that every recorded day still replays."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cache

from opday_events.discovery import declared
from opday_events.rulebook import Design, Errata
from opday_projections.engine.book import Book
from opday_projections.engine.designs import serving

_PACKAGE = "opday_projections"


@dataclass(frozen=True)
class Erratum:
    """A fault of an earlier release, declared beside the rule that asks `rules.has(ERRATUM)`.

    `summary` says what is right. One that `resettles` changes only what a settlement run decides,
    so a day that has been run can adopt it. An auction or a dispatch is never repeated.
    """

    name: str
    section: str
    summary: str
    resettles: bool


@cache
def errata(design: Design | None = None) -> dict[str, Erratum]:
    """Every erratum, or those that mend a design's rules, in order of name."""
    found = serving(design, _PACKAGE, Erratum) if design else declared(_PACKAGE, Erratum)
    by_name = {each.name: each for each in sorted(found, key=lambda each: each.name)}
    if len(by_name) != len(found):
        raise TypeError("two errata have one name")
    return by_name


def adopted(book: Book) -> frozenset[str]:
    """The names of a day's errata. It needs a book of the reference topic."""
    recorded = book.get(Errata)
    return frozenset(recorded.names if recorded else ())


def adoption(book: Book, more: Iterable[str]) -> Errata:
    """The event by which a day has some errata besides those that it has."""
    return Errata(day=book.day, names=tuple(sorted(adopted(book).union(more))))
