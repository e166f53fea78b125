"""Reads from earlier days what a day needs of them."""

from bisect import bisect_left
from collections.abc import Iterable, Iterator
from contextlib import suppress
from datetime import date
from functools import cache, cached_property, partial

from msgspec.structs import replace

from opday_events import Event, Topic
from opday_events.carry_ins import CarryIn, Source
from opday_events.cutoffs import Cutoff, Kind
from opday_events.histories import HistoryBroughtForward
from opday_events.records import lanes
from opday_events.topics import AUDIT_TOPICS, DECISION_TOPICS
from opday_projections.engine.abridging import abridged
from opday_projections.engine.carrier import Carrier, carriers_of
from opday_projections.engine.fold.view import DayView
from opday_services.deciding.backlog import is_read_by_later_days
from opday_services.deciding.protocol import SetAsideError, Workers
from opday_services.log.calendar import Calendar
from opday_services.log.protocol import Log
from opday_services.log.reading import cutoffs_of, is_settled, view_day, view_holding

_KEPT_DAYS = 3
_Wanted = tuple[frozenset[Topic], tuple[type[Event], ...]]


class EarlierDays:
    """Reads source days, each once for all the carriers that want the same topics of it.

    With `workers` it waits for a day's cutoffs to be decided. Without, it only reads. If `quick`,
    it does not read again a day that has had no cutoff since, and so takes a restored day's word
    that the log has the same version of those before it.
    """

    def __init__(self, log: Log, workers: Workers | None = None, *, quick: bool = False) -> None:
        self._log, self._workers, self._quick = log, workers, quick
        self.cutoffs = cache(partial(cutoffs_of, log))
        self._views: dict[tuple[Source, _Wanted], DayView] = {}

    @cached_property
    def held(self) -> list[date]:
        """The log's days, in order."""
        return self._log.days()

    def holds(self, source: Source) -> bool:
        """Whether the log has a day as far as the cutoff at which it was read, if it was."""
        return not source.cutoff or source.cutoff in self.cutoffs(source.day)

    def source_days(self, carrier: Carrier, day: date) -> list[date]:
        """The days to carry from. One that has facts but never opened has nothing to hand on.

        It is passed over, except by a history, which lacks that day's part and has to say so. Even
        a history passes over one that has only QSEs' facts.
        """
        held = self.held[: bisect_left(self.held, day)]
        while True:
            days = list(carrier.sources(day, held))
            unopened = {each for each in days if not self.cutoffs(each)}
            if issubclass(carrier.kind, HistoryBroughtForward):
                unopened = {each for each in unopened if each not in Calendar(self._log)}
            if unopened.isdisjoint(held):
                return days
            held = [each for each in held if each not in unopened]

    def gathered(self, carrier: Carrier, day: date, written: CarryIn | None) -> CarryIn | None:
        """What a carrier would now bring into a day, unless the day's own carry-in knows more."""
        if written and _knows_more(written, self, self.source_days(carrier, day)):
            return None
        latest = self.latest(carrier, day)
        is_current = written and (written.sources, written.errata) == (latest, carrier.errata)
        if is_current and (self._quick or carrier.renewed):  # those that are renewed read much
            return written
        sources = tuple(self._completed(each, carrier) for each in latest)
        return abridged(self.follow(carrier, day, sources))

    def latest(self, carrier: Carrier, day: date) -> tuple[Source, ...]:
        """The days to carry from, each at its latest cutoff."""
        days = self.source_days(carrier, day)
        return tuple(Source(each, next(reversed(self.cutoffs(each)), "")) for each in days)

    def follow(self, carrier: Carrier, day: date, sources: tuple[Source, ...]) -> CarryIn:
        """What a recipe makes of some days."""
        books = {each.day: self._view(each, carrier).book for each in sources if each.cutoff}
        return replace(carrier.gather(day, books), sources=sources, errata=carrier.errata)

    def move_on(self, day: date) -> None:
        """Let go of what the days after this one are unlikely to read."""
        near = self.held[: bisect_left(self.held, day)][-_KEPT_DAYS:]
        self._views = {key: view for key, view in self._views.items() if key[0].day in near}

    def _completed(self, source: Source, carrier: Carrier) -> Source:
        """A day at its latest cutoff, or as near to that as its processors can be waited for."""
        if self._workers and self._reached(source, carrier) != source:
            with suppress(SetAsideError):
                self._workers.finish(source.day)
            del self._views[source, _wanted(carrier)]
        return self._reached(source, carrier)

    def _reached(self, source: Source, carrier: Carrier) -> Source:
        """A day as far as some topics are complete, after which nothing can change what it says."""
        if not source.cutoff:
            return source
        view, reached, (topics, _) = self._view(source, carrier), "", _wanted(carrier)
        decided = lanes(topics.intersection(DECISION_TOPICS), self._log.partitions)
        for cutoff in view.cutoffs.values():
            needed = [each for each in decided if is_read_by_later_days(each.topic.owner, cutoff)]
            # Settlement may reject a meter reading even at an estimate.
            if not view.is_complete(cutoff, decided if Topic.METER in topics else needed):
                break
            reached = cutoff.name
        return Source(source.day, reached)

    def _view(self, source: Source, carrier: Carrier) -> DayView:
        """What a carrier reads of a day, as it stood at the named cutoff."""
        topics, kinds = wanted = _wanted(carrier)
        if (source, wanted) not in self._views:
            self._views[source, wanted] = (
                view_holding(self._log, source.day, topics, kinds, source.cutoff)
                if kinds
                else view_day(self._log, source.day, topics, source.cutoff)
            )
        return self._views[source, wanted]


def carry_ins(log: Log, workers: Workers, view: DayView, cutoff: Cutoff) -> Iterator[CarryIn]:
    """Those to write into a day just before a cutoff, less any that a crash left there."""
    earlier = EarlierDays(log, workers)
    if cutoff.kind is not Kind.SETTLEMENT and any(
        each.kind is cutoff.kind for each in view.cutoffs.values()
    ):
        return
    for carrier in carriers_of(view.book):
        written = view.book.get(carrier.kind)
        is_made = written and written.before == cutoff.name and cutoff.kind is not Kind.SETTLEMENT
        if is_made or not carrier.precedes(cutoff.kind):
            continue
        if carried := earlier.gathered(carrier, cutoff.day, written):
            yield replace(carried, before=cutoff.name)


def _knows_more(written: CarryIn, earlier: EarlierDays, days: Iterable[date]) -> bool:
    """Whether a carry-in was read from a day that this log lacks, and that no later one sums up.

    So it is with a day restored without those before it, whose next run must not forget them.
    """
    lost = [each.day for each in written.sources if not earlier.holds(each)]
    later = (each for each in days if each > max(lost))
    return bool(lost) and not any(is_settled(each, earlier.cutoffs(each)) for each in later)


def _wanted(carrier: Carrier) -> _Wanted:
    """Every view reads the audit topics, whether or not it is asked to."""
    return frozenset((*carrier.topics, *AUDIT_TOPICS)), carrier.reads
