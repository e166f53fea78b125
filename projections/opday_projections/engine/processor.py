"""What a processor is: a book of events, and a decision at each cutoff."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from datetime import date
from functools import cache
from typing import ClassVar, NamedTuple, TypeVar

from opday_events import Decision, Event, Fact, Topic
from opday_events.audit import QUOTA, Rejection
from opday_events.cutoffs import Cutoff, Kind
from opday_events.rulebook import Design
from opday_events.telemetry import Scan
from opday_events.topics import Stage
from opday_projections.engine.book import Book
from opday_projections.engine.columns import Columns
from opday_projections.engine.designs import serving
from opday_projections.engine.quotas import QUOTAS, Tally
from opday_projections.engine.rules import Rules

F = TypeVar("F", bound=Fact)


class Refusal(NamedTuple):
    """Why a fact has no effect: a stable name, the Protocol section, and a sentence."""

    rule: str
    section: str
    reason: str


@dataclass(frozen=True)
class Duty:
    """One thing that a processor does at some kinds of cutoff. Lower `turn`s go first."""

    perform: Callable[[Book, Rules, Cutoff], Iterable[Decision]]
    at: tuple[Kind, ...]
    turn: int = 0


@cache
def duties(stage: Stage, design: Design) -> list[Duty]:
    """The duties that a processor's package declares for a design, in turn."""
    return sorted(serving(design, f"opday_projections.{stage}", Duty), key=lambda duty: duty.turn)


class Processor:
    """One day's rules for one stage of the market. It knows nothing of transport.

    State changes only in `apply`. Each decision that `decide` yields is applied before `decide`
    resumes, and a recorded one is applied instead of being derived again.
    """

    stage: ClassVar[Stage]
    reads: ClassVar[tuple[Topic, ...]]
    """Its input topics, besides control. They include every fact topic that it owns."""

    def __init__(self, day: date) -> None:
        self.book = Book(day)

    def apply(self, event: Event) -> None:
        """Take in a fact or a decision."""
        self.book.add(event)

    def apply_scans(self, scans: Sequence[Scan] | Columns) -> None:
        """Take in some of one QSE's telemetry, which is too large for the book."""
        raise NotImplementedError(f"{self.stage} reads no telemetry")

    def decide(self, cutoff: Cutoff) -> Iterator[Decision]:
        """Derive this cutoff's decisions from exactly the events before it."""
        if cutoff.kind is Kind.REVIEW:  # it only answers facts, on a day that may not have opened
            return
        rules = Rules.of(self.book)
        if rules.has(QUOTAS):
            yield from self._screen_excesses()
        for duty in duties(self.stage, rules.design):
            if cutoff.kind in duty.at:
                yield from duty.perform(self.book, rules, cutoff)

    def _screen_excesses(self) -> Iterator[Rejection]:
        """A topic's owner may not decide until later, so each processor sets these aside itself."""
        excesses = self.book.attachment(Tally).catch_up(self.book)
        # One QSE's facts in several topics have no order, but its rejections are sealed in one.
        for fact, excess in sorted(excesses, key=lambda each: each[0].id):
            if fact.topic.owner is not self.stage:
                self.book.set_aside(fact.id)
            elif not self.book.is_rejected(fact):
                yield rejection(self.stage, fact, Refusal(QUOTA, "", excess.reason))


def rejection(stage: Stage, fact: Event, refusal: Refusal) -> Rejection:
    """The event that refuses a fact."""
    return Rejection(
        stage=stage,
        event=fact.id,
        fact_key=fact.key,
        qse=getattr(fact, "qse", ""),
        rule=refusal.rule,
        section=refusal.section,
        reason=refusal.reason,
    )


def screen(
    stage: Stage, standing: Callable[[], Iterable[F]], check: Callable[[F], Refusal | None]
) -> Iterator[Rejection]:
    """Reject the facts that fail a check, then any earlier versions that stand in their place."""
    while refused := [(fact, refusal) for fact in standing() if (refusal := check(fact))]:
        for fact, refusal in refused:
            yield rejection(stage, fact, refusal)
