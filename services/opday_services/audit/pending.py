"""The facts that came after a day's last seal. They are pending, not tampering."""

import msgspec

from opday_events import Topic, UnreadableEventError, decode, encode
from opday_events.cutoffs import Cutoff
from opday_events.records import Batch, Lane
from opday_projections.engine.fold.reading import is_cutoff

LISTED = 1000


class Pending(msgspec.Struct, frozen=True):
    """A fact that no seal covers yet."""

    topic: Topic
    key: str
    type: str
    event: str


class PendingFacts:
    """Counts each fact that stands after a settlement cutoff in its lane; with no cutoff, all."""

    def __init__(self, sealed: Cutoff | None = None) -> None:
        self.count = 0
        self.listed: list[Pending] = []
        """The first of them."""
        self._mark = encode(sealed) if sealed else None
        self._passed: set[Lane] = set()

    def feed(self, batch: Batch) -> None:
        """Take a fact lane's next events."""
        lane, values, _ = batch
        if self._mark and lane not in self._passed:
            if self._mark not in values:
                return
            self._passed.add(lane)
            values = values[values.index(self._mark) :]
        facts = [value for value in values if not is_cutoff(value)]
        self.count += len(facts)
        self.listed += [_pending(lane.topic, each) for each in facts[: LISTED - len(self.listed)]]


def _pending(topic: Topic, value: bytes) -> Pending:
    try:
        fact = decode(value)
    except UnreadableEventError:
        return Pending(topic, "", "unreadable", "")
    return Pending(topic, fact.key, fact.type_name(), fact.id)
