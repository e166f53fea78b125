"""Who sends each type of fact. A type is the operator's unless it is said here to be a QSE's."""

from functools import cache

from opday_events.base import Fact
from opday_events.codec import event_types
from opday_events.topics import Topic

QSE_TOPICS = (
    Topic.CAPACITY_BIDS,
    Topic.ENERGY_BIDS,
    Topic.SCHEDULES,
    Topic.METER,
    Topic.TELEMETRY,
)
FINDINGS_ABOUT_A_QSE = ("excused-energy", "schedule-at-procurement", "schedule-mismatch")
"""In a QSE's topics, but the operator's to say."""
QSE_FACTS_ELSEWHERE = (
    *("instruction-response", "recovery-request", "shutdown-check", "status-change"),
    *("load-deployment", "operating-plan", "decommitment-request", "service-request"),
)
"""In the operator's topics, but a QSE's own answers, requests, plans and statuses."""


@cache
def qse_types() -> frozenset[type[Fact]]:
    """The types of fact that a QSE sends about itself. Their key is that QSE."""
    facts = (kind for kind in event_types().values() if issubclass(kind, Fact))
    return frozenset(filter(_is_a_qses, facts))


def _is_a_qses(kind: type[Fact]) -> bool:
    name = kind.type_name()
    by_topic = kind.topic in QSE_TOPICS and name not in FINDINGS_ABOUT_A_QSE
    return "qse" in kind.identified_by and (by_topic or name in QSE_FACTS_ELSEWHERE)
