"""Which events are on which topic, and under which key."""

from opday_events import Event, Topic, event_types
from opday_events.audit import Citation, Digest, Rejection
from opday_events.cutoffs import Completed, Cutoff
from opday_events.failures import Failure
from opday_events.topics import AUDIT_TOPICS, DECISION_TOPICS, FACT_TOPICS

_SPREAD: dict[type[Event], tuple[Topic, ...]] = {
    Cutoff: FACT_TOPICS,
    Completed: DECISION_TOPICS,
    Rejection: AUDIT_TOPICS,
    Digest: AUDIT_TOPICS,
    Failure: AUDIT_TOPICS,
    Citation: AUDIT_TOPICS,
}
_KEYED_BY: dict[type[Event], str] = {
    Rejection: "fact_key",
    Digest: "subject",
    Citation: "event_key",
}


def topics_of(kind: type[Event]) -> tuple[Topic, ...]:
    """Every topic that can hold a type of event."""
    return _SPREAD.get(kind) or (kind.topic,)


def types_on(topic: Topic) -> list[str]:
    """The types that a topic can hold, in order of name."""
    return sorted(name for name, kind in event_types().items() if topic in topics_of(kind))


def key_of(kind: type[Event]) -> str:
    """The field whose value is the record's key."""
    return _KEYED_BY.get(kind, "qse" if "qse" in kind.identified_by else "type")
