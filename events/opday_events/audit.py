"""The events by which a day can be checked: rejections, digests and seals."""

from typing import TypeVar

from msgspec import Struct
from msgspec.structs import replace

from opday_events.base import Decision, Event
from opday_events.topics import Stage, Topic

E = TypeVar("E", bound=Event)

CITING = ("sources", "reference_bid")
"""The fields in which a decision gives the ids of other events."""
ID_REUSED = "id-reused"
LATE = "late"
QUOTA = "quota"
UNREADABLE = "unreadable"


class Rejection(Decision, tag="rejection", frozen=True, kw_only=True):
    """A fact stays in the log but has no effect. Whatever it would have superseded still stands.

    `rule` is a stable name for programs, and `reason` a sentence for people. `fact_key` is the
    rejected fact's partition key.
    """

    identified_by = ("event", "rule", "reason")

    stage: Stage
    event: str
    fact_key: str
    qse: str = ""
    rule: str
    section: str = ""
    reason: str

    @property
    def key(self) -> str:
        """The key of the rejected fact."""
        return self.fact_key

    @property
    def destinations(self) -> tuple[Topic, ...]:
        """The audit topic of the processor that rejected it."""
        return (self.stage.audit_topic,)


class Citation(Decision, tag="citation", frozen=True, kw_only=True):
    """All that another decision cites, where its own topic's readers may not know of some of it.

    An id is a hash, so whoever has one can test guesses at the event. A book of the day puts these
    fields back into the decision whose id is `event` and whose key is `event_key`.
    """

    identified_by = ("event",)

    stage: Stage
    event: str
    event_key: str
    sources: tuple[str, ...] = ()
    reference_bid: str = ""

    @property
    def key(self) -> str:
        """The key of the decision that it completes."""
        return self.event_key

    @property
    def destinations(self) -> tuple[Topic, ...]:
        """The audit topic of the processor that decided."""
        return (self.stage.audit_topic,)

    def completing(self, posted: E) -> E:
        """Its decision, with what that decision's own topic did not carry."""
        cited = {name: getattr(self, name) for name in CITING if hasattr(posted, name)}
        return replace(posted, **cited)


class Chain(Struct, frozen=True, order=True):
    """The count and the chained SHA-256 of one key's events in one topic."""

    topic: Topic
    count: int
    sha256: str


class Digest(Decision, tag="digest", frozen=True, kw_only=True):
    """One key's events up to a settlement run, in each topic that one processor answers for."""

    identified_by = ("cutoff", "stage", "subject")

    stage: Stage
    subject: str
    chains: tuple[Chain, ...]

    @property
    def key(self) -> str:
        """The key that was digested."""
        return self.subject

    @property
    def destinations(self) -> tuple[Topic, ...]:
        """The audit topic of the processor that made it."""
        return (self.stage.audit_topic,)


class Seal(Decision, tag="seal", frozen=True, kw_only=True):
    """Ends a settlement run: one SHA-256 over the run's digests and the day's previous seal."""

    topic = Topic.SETTLEMENT_AUDIT

    run: str
    previous: str = ""
    digest: str
