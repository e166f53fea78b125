"""The working of a number that a line keeps only the result of."""

from collections.abc import Callable
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property

from msgspec.structs import replace

from opday_events.ledger import Determinant, Entry
from opday_events.rulebook import Rulebook
from opday_projections.engine.book import Book
from opday_projections.engine.designs import serving
from opday_projections.engine.rules import Rules
from opday_projections.settlement.terms import Term

Rework = Callable[[Entry, Determinant], Term | None]
_WITHOUT = "what would be used without the QSE's own figure"


@dataclass(frozen=True)
class Reworker:
    """What works some of a design's determinants out again, from a book of the whole day."""

    of: Callable[[Book, Rules], Rework]


class Workings:
    """A working is given only if it comes to the number recorded, so none can mislead.

    It may not if a correction has come since the last run.
    """

    def __init__(self, book: Book) -> None:
        self._book = book

    def opened(self, entry: Entry, determinant: Determinant) -> Determinant:
        """A determinant with its working. A QSE's own figure has the derived one as its part."""
        if determinant.derived:
            derived = Determinant(determinant.name, determinant.derived, determinant.unit)
            return replace(
                determinant, parts=(replace(self.opened(entry, derived), note=_WITHOUT),)
            )
        for rework in () if determinant.formula or determinant.note else self._reworks:
            term = rework(entry, determinant)
            if term is not None and term.value == Fraction(determinant.value):
                return replace(determinant, formula=term.formula, parts=term.parts)
        return determinant

    @cached_property
    def _reworks(self) -> list[Rework]:
        if self._book.get(Rulebook) is None:
            return []
        rules = Rules.of(self._book)
        declared = serving(rules.design, "opday_projections.settlement", Reworker)
        return [each.of(self._book, rules) for each in declared]
