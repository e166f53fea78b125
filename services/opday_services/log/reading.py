"""Reads a recorded day into a view."""

import re
from collections.abc import Callable, Collection, Container, Iterable, Sequence
from datetime import date
from itertools import islice

from opday_events import Decision, Event, Topic
from opday_events.audit import Citation, Rejection
from opday_events.cutoffs import Completed, Cutoff, Kind, settlement
from opday_events.failures import Annulment
from opday_events.records import lanes
from opday_events.topics import AUDIT_TOPICS, DECISION_TOPICS, Audience
from opday_projections.engine.book import Book
from opday_projections.engine.fold.alignment import CONTROL
from opday_projections.engine.fold.view import DayView
from opday_services.errors import OpdayError
from opday_services.log.calendar import Calendar
from opday_services.log.legacy import legacy_of
from opday_services.log.protocol import Log

BOOK_TOPICS = tuple(topic for topic in Topic if topic is not Topic.TELEMETRY)
"""Every topic whose events a book holds."""
_CITATION = f'{{"type":"{Citation.type_name()}"'.encode()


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


def view_holding(
    log: Log, day: date, topics: Collection[Topic], kinds: Collection[type[Event]], until: str
) -> DayView:
    """As `view_day`, but of a topic that has none of some types it reads only the completions."""
    idle = {each for each in topics if not _may_hold(log, day, each, kinds)}
    view = view_day(log, day, set(topics) - idle, until)
    done = f'"{Completed.type_name()}"'.encode()
    for batch in log.read(day, lanes(sorted(idle.intersection(DECISION_TOPICS)), log.partitions)):
        view.feed(batch._replace(values=[value for value in batch.values if done in value]))
    return view


def _may_hold(log: Log, day: date, topic: Topic, kinds: Collection[type[Event]]) -> bool:
    """A tag that is not spelled out has an escape in it."""
    if topic in (Topic.CONTROL, Annulment.topic, *AUDIT_TOPICS):
        return True
    signs = [b"\\", *(f'"{kind.type_name()}"'.encode() for kind in kinds if kind.topic is topic)]
    texts = (b"".join(batch.values) for batch in log.read(day, lanes([topic], log.partitions)))
    return any(sign in text for text in texts for sign in signs)


def _view(
    log: Log,
    day: date,
    topics: Iterable[Topic],
    until: str,
    chosen: Callable[[list[bytes]], list[bytes]],
) -> DayView:
    view = DayView(day, until, legacy_of(log, day))
    wanted = {Topic.CONTROL, *topics, *AUDIT_TOPICS}
    # A citation only completes a decision in a topic that more than auditors may read.
    decided = wanted.intersection(DECISION_TOPICS)
    cited = {each.owner.audit_topic for each in decided if each.audience is not Audience.AUDITOR}
    for batch in log.read(day, lanes((each for each in Topic if each in wanted), log.partitions)):
        values = batch.values
        if batch.lane.topic in AUDIT_TOPICS and batch.lane.topic not in cited:
            values = [value for value in values if not value.startswith(_CITATION)]
        view.feed(batch._replace(values=chosen(values)))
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
