"""Takes facts out of force at the cutoff where a processor had stopped."""

from collections.abc import Callable, Iterable

from opday_events import Event
from opday_events.audit import Rejection
from opday_events.cutoffs import Cutoff, Kind
from opday_events.failures import ANNULLED, Annulment
from opday_events.telemetry import Scan
from opday_events.topics import Stage
from opday_projections.engine.book import Book
from opday_projections.engine.columns import Columns
from opday_projections.engine.fold.scans import Run
from opday_projections.engine.fold.sifting import decode_scan
from opday_projections.engine.processor import Refusal, rejection


class Annulling:
    """An annulment lies behind the cutoff that it names, so it is heard ahead of its turn.

    Whoever reads a day lane by lane, in the order of a fold's inputs, hears all before any cutoff.
    """

    def __init__(self, stage: Stage) -> None:
        self._stage = stage
        self.named: dict[str, Annulment] = {}
        """By the id of a fact, the first of this processor's annulments that names it."""
        self._scans: dict[str, Scan] = {}

    def hear(self, events: Iterable[Event]) -> None:
        """Note any annulments among some events that have yet to be applied."""
        for event in events:
            if isinstance(event, Annulment) and event.stage is self._stage:
                self.named = dict.fromkeys(event.facts, event) | self.named

    def spared(self, run: Run) -> list[Scan] | Columns:
        """A scan cannot be taken back once it is applied, so those that are named never are."""
        if not self.named:
            return run.scans
        scans = list(map(decode_scan, run.values)) if isinstance(run.scans, Columns) else run.scans
        self._scans |= {scan.id: scan for scan in scans if scan.id in self.named}
        return [scan for scan in scans if scan.id not in self.named]

    def apply(self, book: Book, cutoff: Cutoff, reached: Callable[[str], bool]) -> list[Rejection]:
        """Set aside the facts whose cutoff has been reached, and give the rejections still owed."""
        owed = []
        for name, annulment in self.named.items():
            if reached(annulment.cutoff) and (fact := book.find(name) or self._scans.get(name)):
                book.set_aside(name)
                reason = f"the operator annulled this {fact.type_name()}: {annulment.reason}"
                if not book.get(Rejection, name, ANNULLED, reason):
                    owed.append(rejection(self._stage, fact, Refusal(ANNULLED, "", reason)))
        # Later days read this one without waiting for its estimates, so those must reject nothing.
        is_estimate = self._stage is Stage.SETTLEMENT and cutoff.kind is not Kind.SETTLEMENT
        return [] if is_estimate else owed
