"""Keeps the instructions in line with what is called for: issues, revises and recalls them."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple, TypeVar

from msgspec.structs import replace

from opday_events import Period, cutoffs
from opday_events.calls import Action, Call, Recall
from opday_events.capacity import NO_MW
from opday_events.cutoffs import Cutoff, Kind
from opday_events.instructions import Change, InstructedService, Instruction
from opday_events.market_time import (
    INTERVAL_SECONDS,
    WHOLE_DAY,
    clock_time,
    first_second,
    intervals,
)
from opday_projections.engine.book import Book
from opday_projections.queries.instructed import Span, spans

A = TypeVar("A", bound=Action)
C = TypeVar("C", bound=Call)
OPERATING = (Kind.DISPATCH, Kind.REQUEST)
"""The cutoffs at which instructions go out."""


class Slot(NamedTuple):
    """What is left of an interval that can be instructed: all from `second` on."""

    interval: Period
    second: int

    @property
    def end(self) -> int:
        """The second at which the interval is over."""
        return (self.second // INTERVAL_SECONDS + 1) * INTERVAL_SECONDS


def second_of(cutoff: Cutoff) -> int:
    """How far into its day a cutoff falls; negative on the day before."""
    return int((cutoff.at - clock_time(cutoff.day)).total_seconds())


def present(book: Book) -> int:
    """The second that the day has reached. A request that comes late does not turn it back."""
    passed = (each for each in book.all(Cutoff) if each.kind in (*OPERATING, Kind.CLOSE))
    latest = max(passed, key=lambda cutoff: cutoff.at, default=None)
    return -INTERVAL_SECONDS if latest is None else second_of(latest)


def open_slots(book: Book) -> Iterator[Slot]:
    """The rest of the present interval, and the next one once its dispatch is due."""
    now = present(book)
    place = now // INTERVAL_SECONDS
    for interval in intervals(book.day)[max(0, place) : place + 2]:
        start = first_second(book.day, interval)
        if second_of(cutoffs.dispatch(book.day, interval)) <= now:
            yield Slot(interval, max(start, now))


def taken(book: Book, kind: type[A]) -> list[A]:
    """The operator's actions of one kind whose cutoff has come, oldest first."""
    return [
        action
        for action in book.all(kind)
        if book.get(Cutoff, Kind.REQUEST, str(action.second), WHOLE_DAY)
    ]


def ends(recall: Recall, call: Call) -> bool:
    """Whether a recall is for a call."""
    service = getattr(call, "service", InstructedService.CONSTANT_FREQUENCY)
    named = {"qse": recall.qse, "zone": recall.zone, "resource": recall.resource}
    return (
        recall.second > call.second
        and recall.service == service
        and all(getattr(call, field, "") == name for field, name in named.items() if name)
    )


def calls_in_force(book: Book, kind: type[C], slot: Slot) -> list[C]:
    """For each subject its latest call, unless that is recalled or runs out before the slot."""
    latest = {call.identity[1:]: call for call in taken(book, kind)}
    recalls = taken(book, Recall)
    return [
        call
        for _, call in sorted(latest.items())
        if slot.second < call.end and not any(ends(recall, call) for recall in recalls)
    ]


def spans_before(
    book: Book, service: InstructedService, since: int, until: int, resource: str = ""
) -> list[Span]:
    """What a service's instructions held, from the interval of `since` up to `until`, in order."""
    first, last = max(0, since) // INTERVAL_SECONDS, -(-until // INTERVAL_SECONDS)
    return [
        span._replace(end=min(span.end, until))
        for interval in intervals(book.day)[first : max(0, last)]
        for instruction in book.during(Instruction, interval)
        if instruction.service is service and resource in ("", instruction.resource)
        for span in spans(book, instruction)
        if span.start < until
    ]


def reconcile(
    book: Book, slot: Slot, service: InstructedService, wanted: Iterable[Instruction]
) -> Iterator[Instruction]:
    """The events that make a service's instructions for a slot exactly those wanted."""
    earlier = {
        each.identity: each
        for each in book.during(Instruction, slot.interval)
        if each.service is service
    }
    for draft in wanted:
        old = earlier.pop(draft.identity, None)
        if old is None:
            yield draft
        elif old.change is Change.RECALLED:
            yield replace(draft, start=draft.start or old.start)
        elif _demands(old) != _demands(draft):
            yield replace(draft, change=Change.REVISED, start=draft.start or old.start)
    for old in earlier.values():
        if old.change is not Change.RECALLED:
            recalls = (each for each in taken(book, Recall) if _answers(book, each, old))
            sources = tuple(recall.id for recall in recalls)
            reason = "recalled by the operator" if sources else "no longer called for"
            yield recalled(old, slot.second, reason, sources)


def recalled(old: Instruction, second: int, reason: str, sources: tuple[str, ...]) -> Instruction:
    """The event that ends an instruction at a second. A start that was made stays on record."""
    return Instruction(
        period=old.period,
        service=old.service,
        qse=old.qse,
        zone=old.zone,
        resource=old.resource,
        change=Change.RECALLED,
        second=second,
        mw=NO_MW,
        start=old.start,
        reason=reason,
        sources=sources,
    )


def _demands(instruction: Instruction) -> tuple[object, ...]:
    return instruction.mw, instruction.level_mw, instruction.mvar


def _answers(book: Book, recall: Recall, instruction: Instruction) -> bool:
    causes = map(book.find, instruction.sources)
    return any(isinstance(cause, Call) and ends(recall, cause) for cause in causes)
