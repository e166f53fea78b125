"""Reads a recorded day into a view."""

import re
from collections.abc import Callable, Container, Iterable, Sequence
from datetime import date
from itertools import islice

from opday_events import Decision, Event, Topic
from opday_events.audit import Rejection
from opday_events.cutoffs import Cutoff, Kind, settlement
from opday_events.failures import Annulment
from opday_events.records import lanes
from opday_events.topics import AUDIT_TOPICS
from opday_projections.engine.book import Book
from opday_projections.engine.fold.alignment import CONTROL
from opday_projections.engine.fold.view import DayView
from opday_services.errors import OpdayError
from opday_services.log.calendar import Calendar
from opday_services.log.legacy import legacy_of
from opday_services.log.protocol import Log

BOOK_TOPICS = tuple(topic for topic in Topic if topic is not Topic.TELEMETRY)
"""Every topic whose events a book holds."""


def view_day(log: Log, day: date, topics: Iterable[Topic], until: str = "") -> DayView:
    """Some topics of a day, with its cutoffs and rejections, now or as they stood at a cutoff."""
    return _view(log, day, topics, until, list)


def view_of(log: Log, day: date, kinds: Sequence[type[Event]], until: str = "") -> DayView:
    """The same for some types of fact. The rest of their topics is not decoded."""
    needed: list[type[Event]] = [*kinds, Annulment, Cutoff, Rejection]
    tags = "|".join(kind.type_name() for kind in needed)
    is_wanted = re.compile(rf'"type"\s*:\s*"(?:{tags})"'.encode()).search
    topics = (Annulment.topic, *(kind.topic for kind in kinds))
    return _view(log, day, topics, until, lambda values: list(filter(is_wanted, values)))


def _view(
    log: Log,
    day: date,
    topics: Iterable[Topic],
    until: str,
    chosen: Callable[[list[bytes]], list[bytes]],
) -> DayView:
    view = DayView(day, until, legacy_of(log, day))
    wanted = {Topic.CONTROL, *topics, *AUDIT_TOPICS}
    for batch in log.read(day, lanes((each for each in Topic if each in wanted), log.partitions)):
        view.feed(batch._replace(values=chosen(batch.values)))
    return view


def cutoffs_of(log: Log, day: date) -> list[str]:
    """The names of a day's cutoffs, in order. A day that the log lacks has none."""
    view = DayView(day)
    for batch in log.read(day, [CONTROL]):
        view.feed(batch)
    return list(view.cutoffs)


def has_closed(log: Log, day: date) -> bool:
    """Whether a day is past its midnight. Of a settled one, nothing is read."""
    last = log.ending(day, CONTROL)
    return last.startswith(Kind.SETTLEMENT) or Kind.CLOSE in cutoffs_of(log, day)


def opened_live(log: Log, day: date) -> bool:
    """Whether it was the wall clock that opened a day."""
    view = DayView(day)
    for batch in islice(log.read(day, [CONTROL]), 1):
        view.feed(batch._replace(values=batch.values[:1]))
    return any(cutoff.live for cutoff in view.cutoffs.values())


def is_settled(day: date, cutoffs: Container[str]) -> bool:
    """Whether a day that has these cutoffs has had a settlement run."""
    return settlement(day, 0).name in cutoffs


def decisions_of(log: Log, day: date, *kinds: type[Decision]) -> Book:
    """A book that has a day's decisions of some types. Few of their topics' others are decoded."""
    view, tags = DayView(day), [f'"{kind.type_name()}"'.encode() for kind in kinds]
    for batch in log.read(day, lanes(sorted({kind.topic for kind in kinds}), log.partitions)):
        tagged = [value for value in batch.values if any(tag in value for tag in tags)]
        view.feed(batch._replace(values=tagged))
    return view.book


def book_after_run(log: Log, day: date, topics: Iterable[Topic], run: str = "") -> Book:
    """Some topics of a day as they stood after a settlement run, or with no run as they now do."""
    until = f"{Kind.SETTLEMENT}/{run}" if run else ""
    view = view_day(log, day, topics, until)
    if until and until not in view.cutoffs:
        raise OpdayError(f"{day} has had no settlement run called {run!r}")
    return view.book


def require_day(log: Log, day: date) -> None:
    """Refuse a day that the log does not hold, saying which it does."""
    if day not in log.days():
        days = Calendar(log).days()
        span = f"{days[0]} to {days[-1]}" if len(days) > 3 else ", ".join(map(str, days))
        raise OpdayError(f"the log has no operating day {day}; it holds {span or 'no days'}")
