"""What the views hold of a day, and the same folded straight from the log."""

from collections import defaultdict
from datetime import date
from decimal import Decimal
from typing import NamedTuple

from opday_events import Decision, Event, Topic
from opday_events.audit import Digest, Seal
from opday_events.cutoffs import Completed
from opday_events.ledger import Entry, Estimate, Total
from opday_events.topics import DECISION_TOPICS, Stage
from opday_projections.engine.book import Book
from opday_projections.engine.fold.precision import AMPLE
from opday_services.log.protocol import Log
from opday_services.log.reading import view_day
from opday_services.views.live_signal import LiveSignal, Signal

_LEFT_IN_THE_LOG = (Completed, Digest, Entry, Total)


class Balance(NamedTuple):
    """One account's day for one charge: what was last expected, and what runs have posted."""

    estimate: Decimal | None
    posted: Decimal | None


class DayViews(NamedTuple):
    """A day as it now stands."""

    decisions: Book
    """Every decision that stands, except the ledger's lines and the digests."""
    posted: dict[tuple[str, str], Decimal]
    """By account and charge, the sum of every run's postings."""
    reached: dict[Stage, str]
    """The last cutoff that each processor has completed."""
    signal: Signal | None = None
    """Regulation, as of the last reading of frequency."""

    @property
    def balances(self) -> dict[tuple[str, str], Balance]:
        """The running ledger, by account and charge."""
        estimates = {(each.qse, each.charge): each.amount for each in self.decisions.all(Estimate)}
        subjects = sorted({*estimates, *self.posted})
        return {each: Balance(estimates.get(each), self.posted.get(each)) for each in subjects}

    @property
    def run(self) -> str | None:
        """The last settlement run that has been sealed."""
        return seal.run if (seal := self.decisions.get(Seal)) else None

    def agrees_with(self, other: "DayViews") -> bool:
        """Whether two hold the same."""
        mine, theirs = ({event.id: event for event in each.decisions} for each in (self, other))
        return self._replace(decisions=other.decisions) == other and mine == theirs


def is_shown(event: Event) -> bool:
    """Whether the views keep the latest event for this one's subject."""
    return isinstance(event, Decision) and not isinstance(event, _LEFT_IN_THE_LOG)


def marks_progress(topic: Topic, partition: int) -> bool:
    """Whether a lane is the one whose completions say how far its processor has got."""
    return topic is topic.owner.audit_topic and not partition


def fold_views(log: Log, day: date) -> DayViews:
    """What Redis should hold, worked out without it."""
    recorded, shown = view_day(log, day, DECISION_TOPICS).book, Book(day)
    for kind in dict.fromkeys(type(event) for event in recorded if is_shown(event)):
        for event in recorded.all(kind):
            shown.add(event)
    posted: dict[tuple[str, str], Decimal] = defaultdict(Decimal)
    reached = {}
    for event in recorded:
        if isinstance(event, Entry):
            subject = event.account, event.charge
            posted[subject] = AMPLE.add(posted[subject], event.posted)
        elif isinstance(event, Completed):
            reached[event.stage] = event.cutoff
    return DayViews(shown, dict(posted), reached, LiveSignal(log, day).latest())
