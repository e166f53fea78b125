"""Deadlines on the wall clock."""

from collections.abc import Iterator

import msgspec

from opday_events import Event, Fact
from opday_events.cutoffs import Cutoff, Kind
from opday_events.records import Lane
from opday_projections.engine.fold.state import Awaiting, packed, unpacked


class Receipts(msgspec.Struct):
    """Finds the facts that were ahead of a live cutoff in their lane, but received after its time.

    That happens when the timeline is behind: it must not stretch a deadline.
    """

    awaiting: dict[tuple[Lane, str], list[Fact]] = {}

    def too_late(self, lane: Lane, event: Event) -> Iterator[tuple[Fact, str]]:
        """Take a lane's next event. If it is a cutoff, yield the facts that missed it."""
        if isinstance(event, Cutoff):
            for fact in self.awaiting.pop((lane, event.name), ()):
                if event.live and fact.received and fact.received >= event.at:
                    yield fact, event.name
        elif isinstance(event, Fact) and event.received and not event.revisable:
            for deadline in (*event.deadlines(), Kind.CLOSE):
                self.awaiting.setdefault((lane, deadline), []).append(event)

    def state(self) -> list[Awaiting]:
        """The facts whose deadlines are still to come."""
        return [Awaiting(*where, packed(facts)) for where, facts in self.awaiting.items()]

    def resume(self, state: list[Awaiting]) -> None:
        """Go on from a state."""
        for lane, deadline, facts in state:
            self.awaiting[lane, deadline] = [e for e in unpacked(facts) if isinstance(e, Fact)]
