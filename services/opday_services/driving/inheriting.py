"""How standing facts pass from day to day, whatever the order in which the days were loaded.

Of each subject, a day follows the version that was stated last: on that day, or else on the latest
day before it. It takes a copy if it still can. If not, it notes the day that stated it, so that
later days inherit past it.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from datetime import date
from typing import NamedTuple, TypeVar

from msgspec.structs import replace

from opday_events import Fact
from opday_events.base import Standing
from opday_events.carry_ins import Inheritance
from opday_events.cutoffs import Kind
from opday_events.records import route
from opday_events.stamping import content, stamp_fact
from opday_projections.engine.book import Book
from opday_projections.engine.standing import KINDS
from opday_services.log.protocol import Log
from opday_services.log.reading import cutoffs_of, view_of

F = TypeVar("F", bound=Fact)
S = TypeVar("S", bound=Standing)
REVISABLE = tuple(kind for kind in KINDS if kind.revisable)
"""The kinds that a day can take even once it has closed, at a settlement run."""


class Stated(NamedTuple):
    """A standing fact, and the day for which it was sent."""

    origin: date
    fact: Standing


Estate = dict[tuple[type[Standing], tuple[object, ...]], Stated]
"""By subject. It keeps a fact that has lapsed, because that is how an earlier one is ended."""


class Heir:
    """One day's standing facts of some kinds."""

    def __init__(self, log: Log, day: date, kinds: Sequence[type[Standing]] = KINDS) -> None:
        self._log, self._day, self._kinds = log, day, kinds
        view = view_of(log, day, (*kinds, Inheritance))
        self._book, self.cutoffs = view.book, view.cutoffs
        self._passed_days = sorted({note.origin for note in _notes(self._book) if note.passed})
        origins = origins_of_copies(self._book)
        self.held: Estate = {
            (type(fact), fact.identity): Stated(origins.get(fact.id, day), fact)
            for fact in self._book
            if isinstance(fact, Standing) and not self._book.is_rejected(fact)
        }

    def estate(self) -> Estate:
        """What it hands on: what it holds, and what it could not take."""
        return _latest(self.held, *self._passed())

    def offered(self, days: Sequence[date]) -> Estate:
        """What the log's days hand on to it, back to the latest earlier one that has opened."""
        estates: list[Estate] = []
        for day in reversed([each for each in days if each < self._day]):
            source = Heir(self._log, day, self._kinds)
            estates.insert(0, source.estate())
            if source.cutoffs:
                break
        return _latest(*estates, *self._passed())

    def lacks(self, offered: Estate) -> list[Standing]:
        """Those of some facts that would change what is in force on this day."""
        return [each.fact for each, mine in self._due(offered) if self._is_news(each.fact, mine)]

    def copy(self, fact: Standing) -> Standing:
        """An earlier day's fact as this day's next version of its subject."""
        return _stamped(self._book, replace(fact, day=self._day, received=None))

    def take(self, offered: Estate, *, settling: bool = False) -> None:
        """Write copies of what it can still take, and note where the rest is to be found."""
        copies: list[Fact] = []
        named: dict[date, list[str]] = defaultdict(list)
        passed: set[date] = set()
        for (origin, fact), mine in self._due(offered):
            can_take = Kind.CLOSE not in self.cutoffs or (settling and fact.revisable)
            if mine and self._says_the_same(fact, mine):
                named[origin].append(mine.id)
            elif can_take and self._is_news(fact, mine):
                copies.append(self.copy(fact))
                named[origin].append(copies[-1].id)
            elif mine or self._passed_days or fact.stands_on(self._day):
                passed.add(origin)
        # The notes go first: a copy that a crash left without one would pass for the day's own.
        for facts in (list(self._new_notes(named, passed)), copies):
            if facts:
                self._log.append(r for fact in facts for r in route(fact, self._log.partitions))

    def _new_notes(self, named: dict[date, list[str]], passed: set[date]) -> Iterator[Fact]:
        origins = origins_of_copies(self._book)
        for day in sorted({*named, *passed}):
            copies = tuple(each for each in named.get(day, ()) if origins.get(each) != day)
            if copies or (day in passed and day not in self._passed_days):
                note = Inheritance(day=self._day, origin=day, copies=copies, passed=day in passed)
                yield _stamped(self._book, note)

    def _due(self, offered: Estate) -> Iterator[tuple[Stated, Standing | None]]:
        """Each offer that comes after what the day holds of its subject, with what it holds."""
        for subject in sorted(offered, key=lambda each: (each[0].type_name(), each[1])):
            offer, mine = offered[subject], self.held.get(subject)
            if mine is None:
                yield offer, None
            elif mine.origin < offer.origin or (
                mine.origin == offer.origin and not self._says_the_same(offer.fact, mine.fact)
            ):
                yield offer, mine.fact

    def _is_news(self, fact: Standing, mine: Standing | None) -> bool:
        """Not if the day has it, has rejected it, or has nothing that its lapse would end."""
        last = self._book.history(type(fact), *fact.identity)[-1:]
        if any(each and self._says_the_same(fact, each) for each in (mine, *last)):
            return False
        return fact.stands_on(self._day) or (mine is not None and mine.stands_on(self._day))

    def _says_the_same(self, fact: Standing, mine: Standing) -> bool:
        return content(replace(fact, day=mine.day, at=mine.at)) == content(mine)

    def _passed(self) -> Iterator[Estate]:
        return (Heir(self._log, day, self._kinds).held for day in self._passed_days)


def hand_on(log: Log, day: date) -> None:
    """Give later days the standing facts that a day was sent since its last settlement run."""
    later = [each for each in log.days() if each > day]
    fresh = _unsealed(log, day) if any(cutoffs_of(log, each) for each in later) else {}
    for each in later:
        if not fresh:
            return
        if cutoffs_of(log, each):
            heir = Heir(log, each)
            heir.take(fresh)
            overruled = {subject for subject, mine in heir.held.items() if mine.origin > day}
            fresh = {subject: fresh[subject] for subject in fresh.keys() - overruled}


def inheritance(log: Log, day: date, kind: type[S]) -> list[S]:
    """The standing facts of a type that a day would be given if it opened now."""
    offered = Heir(log, day, [kind]).offered(log.days()).values()
    return [fact for _, fact in offered if isinstance(fact, kind) and fact.stands_on(day)]


def origins_of_copies(book: Book) -> dict[str, date]:
    """By id, the day on which each of a day's inherited facts was stated."""
    notes = sorted(_notes(book), key=lambda note: note.origin)
    return {copy: note.origin for note in notes for copy in note.copies}


def _notes(book: Book) -> Iterable[Inheritance]:
    return (event for event in book if isinstance(event, Inheritance))


def _unsealed(log: Log, day: date) -> Estate:
    source = Heir(log, day)
    runs = [name for name, cutoff in source.cutoffs.items() if cutoff.kind is Kind.SETTLEMENT]
    sealed = view_of(log, day, KINDS, runs[-1]).book if runs else Book(day)
    own = (each for each in source.held.items() if each[1].origin == day)
    return {subject: each for subject, each in own if sealed.find(each.fact.id) is None}


def _latest(*estates: Estate) -> Estate:
    """Of two versions from one day, that in the later estate."""
    merged: Estate = {}
    for subject, each in (item for estate in estates for item in estate.items()):
        if subject not in merged or merged[subject].origin <= each.origin:
            merged[subject] = each
    return merged


def _stamped(book: Book, fact: F) -> F:
    history = book.history(type(fact), *fact.identity)
    return stamp_fact(fact, supersedes=history[-1].id if history else "")
