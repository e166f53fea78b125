"""How a processor asks for something from earlier days."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import date, timedelta
from functools import cache

from opday_events import Event, Topic
from opday_events.carry_ins import CarryIn
from opday_events.cutoffs import Kind
from opday_events.discovery import declared
from opday_events.rulebook import Design, Rulebook
from opday_projections.engine.book import Book
from opday_projections.engine.errata import Erratum, adopted

SourceDays = Callable[[date, Sequence[date]], Iterable[date]]
"""Given a day and the earlier days that the log holds, in order, the days to carry from."""
LONGEST_REACH = 31
"""No carrier reads further back than this many of the log's days."""


@dataclass(frozen=True)
class Carrier:
    """The recipe for one type of carry-in. The timeline follows it, and the audit does again.

    It runs before the day's first cutoff of kind `before`, or before every settlement run. It does
    both on a day that has the erratum `renewed`. `gather` gets the day and a book of `topics` for
    each source day that the log holds.

    It sees none of the receiving day's rules. So a recipe is mended by a second carrier of the same
    kind, `under` one more erratum, and a new kind has only such a carrier. One with a `design`
    serves only the days of that design.

    Where `reads` names all the types that it needs, a topic that has none is left out of the books.
    """

    kind: type[CarryIn]
    before: Kind
    sources: SourceDays
    topics: tuple[Topic, ...]
    gather: Callable[[date, Mapping[date, Book]], CarryIn]
    under: tuple[Erratum, ...] = ()
    renewed: Erratum | None = None
    design: Design | None = None
    reads: tuple[type[Event], ...] = ()

    def precedes(self, kind: Kind) -> bool:
        """Whether it runs before a kind of cutoff."""
        return kind is self.before or (bool(self.renewed) and kind is Kind.SETTLEMENT)

    @property
    def errata(self) -> tuple[str, ...]:
        """What its carry-ins record, by which the audit finds the recipe again."""
        return tuple(sorted(each.name for each in self.under))


@cache
def carriers(errata: frozenset[str]) -> list[Carrier]:
    """For each kind of carry-in, the most mended recipe that a day's errata allow."""
    allowed = (each for each in _declared() if errata.issuperset(each.errata))
    chosen = {each.kind: each for each in sorted(allowed, key=lambda each: len(each.under))}
    return [
        replace(each, renewed=None) if each.renewed and each.renewed.name not in errata else each
        for each in chosen.values()
    ]


def carriers_of(book: Book) -> list[Carrier]:
    """The recipes that a day follows. It needs a book of the reference topic."""
    rulebook = book.get(Rulebook)
    designs = None, rulebook.design if rulebook else None
    return [each for each in carriers(adopted(book)) if each.design in designs]


@cache
def _declared() -> list[Carrier]:
    return declared("opday_projections", Carrier)


def across_designs(carrier: Carrier, design: Design, erratum: Erratum) -> Carrier:
    """A design's carrier, mended so that a day of another design hands on what it was brought."""

    def gather(day: date, sources: Mapping[date, Book]) -> CarryIn:
        for _, book in sorted(sources.items(), reverse=True):
            rulebook, brought = book.get(Rulebook), book.get(carrier.kind)
            if rulebook and brought:
                if rulebook.design is design:
                    break
                return brought.passed_on(day)
        return carrier.gather(day, sources)

    topics = (*carrier.topics, Topic.REFERENCE, Topic.CARRY_INS)
    return replace(carrier, gather=gather, topics=topics, under=(*carrier.under, erratum), reads=())


def days_back(*counts: int) -> SourceDays:
    """Carry from so many days earlier, whether or not the log holds them."""
    return lambda day, _: [day - timedelta(days=count) for count in counts]


def latest_day(_: date, earlier: Sequence[date]) -> Iterable[date]:
    """Carry from the last earlier day that the log holds."""
    return earlier[-1:]
