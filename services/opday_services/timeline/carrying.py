"""Reads from earlier days what a day needs of them."""

from collections.abc import Iterable, Iterator
from datetime import date

from msgspec.structs import replace

from opday_events import Fact, Topic
from opday_events.carry_ins import Source, StandingData
from opday_events.cutoffs import Cutoff, Kind
from opday_events.records import lanes
from opday_events.topics import AUDIT_TOPICS, DECISION_TOPICS
from opday_projections.book import Book
from opday_projections.carrier import carriers
from opday_projections.fold.alignment import CONTROL
from opday_projections.fold.view import DayView
from opday_projections.standing import still_in_force
from opday_services.log.protocol import Log
from opday_services.log.reading import view_day
from opday_services.workers.protocol import Workers


class EarlierDays:
    """Reads source days, each once for all the carriers that want the same topics of it."""

    def __init__(self, log: Log) -> None:
        self._log = log
        self._cutoffs: dict[date, list[str]] = {}
        self._views: dict[tuple[Source, frozenset[Topic]], DayView] = {}

    def cutoffs(self, day: date) -> list[str]:
        """The names of a day's cutoffs, in order. A day that the log lacks has none."""
        if day not in self._cutoffs:
            view = DayView(day)
            for batch in self._log.read(day, [CONTROL]):
                view.feed(batch)
            self._cutoffs[day] = list(view.cutoffs)
        return self._cutoffs[day]

    def latest(self, day: date, topics: Iterable[Topic], workers: Workers) -> Source:
        """A day at its latest cutoff, once that and all before it are complete in some topics."""
        source = Source(day, next(reversed(self.cutoffs(day)), ""))
        if source.cutoff:
            wanted, view = _with_audit(topics), self._view(source, topics)
            awaited = lanes(wanted.intersection(DECISION_TOPICS), self._log.partitions)
            if not all(view.is_complete(cutoff, awaited) for cutoff in view.cutoffs.values()):
                workers.finish(day)
                del self._views[source, wanted]
        return source

    def books(self, sources: Iterable[Source], topics: Iterable[Topic]) -> dict[date, Book]:
        """Some topics of the source days that the log holds, as they stood at the named cutoffs."""
        return {each.day: self._view(each, topics).book for each in sources if each.cutoff}

    def _view(self, source: Source, topics: Iterable[Topic]) -> DayView:
        wanted = _with_audit(topics)
        if (source, wanted) not in self._views:
            self._views[source, wanted] = view_day(self._log, source.day, wanted, source.cutoff)
        return self._views[source, wanted]


def carry_ins(log: Log, workers: Workers, view: DayView, cutoff: Cutoff) -> Iterator[Fact]:
    """The facts to write into a day just before a cutoff, less any that a crash left there."""
    day, earlier = cutoff.day, EarlierDays(log)
    if cutoff.kind is not Kind.SETTLEMENT and any(
        each.kind is cutoff.kind for each in view.cutoffs.values()
    ):
        return
    for carrier in carriers():
        written = view.book.get(carrier.kind)
        if carrier.before is not cutoff.kind or (written and written.before == cutoff.name):
            continue
        days = carrier.sources(day, [each for each in log.days() if each < day])
        sources = tuple(earlier.latest(each, carrier.topics, workers) for each in days)
        books = earlier.books(sources, carrier.topics)
        carried = carrier.gather(day, books)
        if isinstance(carried, StandingData):
            yield from _copies(books.values(), view.book)
        yield replace(carried, before=cutoff.name, sources=sources)


def _with_audit(topics: Iterable[Topic]) -> frozenset[Topic]:
    """Every view reads the audit topics, whether or not it is asked to."""
    return frozenset((*topics, *AUDIT_TOPICS))


def _copies(sources: Iterable[Book], book: Book) -> Iterator[Fact]:
    for source in sources:
        for fact in still_in_force(source, book.day):
            if not book.history(type(fact), *fact.identity):
                yield replace(fact, day=book.day, received=None)
