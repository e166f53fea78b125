"""A day's events, indexed by what they are about."""

from collections import defaultdict
from collections.abc import Callable, Iterator
from datetime import date
from typing import Any, TypeVar

from opday_events import Event, Period
from opday_events.audit import ID_REUSED, Citation, Rejection
from opday_events.base import Solution, Standing
from opday_events.failures import Annulment
from opday_events.market_time import WHOLE_DAY

E = TypeVar("E", bound=Event)
T = TypeVar("T")
_Versions = dict[tuple[Any, ...], list[Any]]


class Book:
    """The state of every processor and view: for each subject, the event that now stands.

    That is its latest version that was not rejected, unless that one has lapsed. Answers come
    sorted by identity, so none depends on the order in which different keys arrived.
    """

    def __init__(self, day: date) -> None:
        self.day = day
        self.solutions: dict[str, Solution] = {}
        """What a solver has already published, by cutoff, for use in place of solving again."""
        self.share: Callable[[str], bool] | None = None
        """Where several workers share a processor, tells the keys that are this one's."""
        self._attachments: dict[Callable[[], Any], Any] = {}
        self._versions: dict[type[Event], dict[Period, _Versions]] = defaultdict(_by_period)
        self._arrivals: list[Event] = []
        self._places: dict[str, int] = {}
        self._rejected: set[str] = set()
        self._early_citations: dict[str, Citation] = {}
        self._answers: dict[type[Event], dict[Period | None, tuple[Any, ...]]] = {}

    def add(self, event: Event) -> None:
        """Record an event. A rejection also takes the fact that it names out of force."""
        kind, period = type(event), getattr(event, "period", WHOLE_DAY)
        subjects = self._versions[kind][period]
        identity = event.identity
        if versions := subjects.get(identity):
            versions.append(event)
        else:
            subjects[identity] = [event]  # a list that is appended to keeps room for four
        self._places[event.id] = len(self._arrivals)
        self._arrivals.append(event)
        if self._answers.get(kind):
            self._changed(event)
        if type(event) is Rejection and event.rule != ID_REUSED:
            self.set_aside(event.event)
        elif type(event) is Annulment:
            for name in event.facts:
                self.set_aside(name)
        elif type(event) is Citation:
            self._cite(event)
        elif event.id in self._early_citations:
            self._cite(self._early_citations.pop(event.id))

    def set_aside(self, event_id: str) -> None:
        """Take a fact out of force, so that the version before it stands again."""
        self._rejected.add(event_id)
        if event := self.find(event_id):
            self._changed(event)

    def all(self, kind: type[E]) -> tuple[E, ...]:
        """Every event of a type that stands."""
        return self._standing(kind, None)

    def during(self, kind: type[E], period: Period) -> tuple[E, ...]:
        """Those whose `period` is exactly this one."""
        return self._standing(kind, period)

    def periods(self, kind: type[E]) -> list[Period]:
        """The periods for which an event of a type stands, in order."""
        return sorted(each for each in self._versions.get(kind, ()) if self.during(kind, each))

    def get(self, kind: type[E], *identity: Any) -> E | None:
        """The event that stands for the values of `kind.identified_by`, if one does."""
        return self._latest(self.history(kind, *identity)) if kind in self._versions else None

    def history(self, kind: type[E], *identity: Any) -> list[E]:
        """Every version of one subject, oldest first, rejected ones too."""
        fields = kind.identified_by
        periods = self._versions.get(kind, {})
        if "period" in fields:
            return periods.get(identity[fields.index("period")], {}).get(identity, [])
        return [version for each in periods.values() for version in each.get(identity, ())]

    def find(self, event_id: str) -> Event | None:
        """An event by its id, whether or not it stands."""
        place = self._places.get(event_id)
        return None if place is None else self._arrivals[place]

    def is_rejected(self, event: Event) -> bool:
        """Whether a fact was taken out of force."""
        return event.id in self._rejected

    def follows(self, later: Event, earlier: Event) -> bool:
        """Whether one event came after another. Only one key in one topic has an order."""
        if (later.key, later.destinations) != (earlier.key, earlier.destinations):
            raise ValueError("events of different keys or topics have no order")
        return self._places[later.id] > self._places[earlier.id]

    def decides_for(self, key: str) -> bool:
        """Whether decisions about a key are this worker's to make."""
        return self.share is None or self.share(key)

    def attachment(self, kind: Callable[[], T]) -> T:
        """The book's one instance of some state that is too large to keep as events."""
        if kind not in self._attachments:
            self._attachments[kind] = kind()
        found: T = self._attachments[kind]
        return found

    def since(self, count: int) -> list[Event]:
        """The events that were added after the first so many."""
        return self._arrivals[count:]

    def __iter__(self) -> Iterator[Event]:
        """Every event, standing or not, in an order that only means something within a key."""
        return iter(self._arrivals)

    def _cite(self, citation: Citation) -> None:
        """Make a decision whole again. It is in another topic, so either may come first."""
        posted = self.find(citation.event)
        if posted is None:
            self._early_citations[citation.event] = citation
            return
        whole = citation.completing(posted)
        versions = self._versions[type(posted)][getattr(posted, "period", WHOLE_DAY)]
        own = versions[posted.identity]
        own[own.index(posted)] = self._arrivals[self._places[posted.id]] = whole
        self._changed(whole)

    def _changed(self, event: Event) -> None:
        if answers := self._answers.get(type(event)):
            answers.pop(None, None)
            answers.pop(getattr(event, "period", WHOLE_DAY), None)

    def _latest(self, versions: list[E]) -> E | None:
        for version in reversed(versions):
            if version.id not in self._rejected:
                has_lapsed = isinstance(version, Standing) and not version.stands_on(self.day)
                return None if has_lapsed else version
        return None

    def _standing(self, kind: type[E], period: Period | None) -> tuple[E, ...]:
        answers = self._answers.setdefault(kind, {})
        if period not in answers:
            periods = self._versions.get(kind, {})
            chosen = periods.values() if period is None else [periods.get(period, {})]
            subjects = {identity: each[identity] for each in chosen for identity in each}
            latest = (self._latest(subjects[identity]) for identity in sorted(subjects))
            answers[period] = tuple(event for event in latest if event is not None)
        return answers[period]


def _by_period() -> dict[Period, _Versions]:
    return defaultdict(dict)
