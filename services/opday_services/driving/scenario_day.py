"""Publishes one day of a scenario, and settles it."""

from collections import Counter
from datetime import date
from typing import NamedTuple

from opday_events import Fact
from opday_events.audit import Rejection, Seal
from opday_events.deviations import Unregulated
from opday_events.ledger import Gap
from opday_events.registration import OpenRegistration, Qse
from opday_projections.engine.fold.parsed import forget_parsed
from opday_services.deciding.protocol import Workers
from opday_services.driving.inheriting import inheritance
from opday_services.driving.operating_day import OperatingDay
from opday_services.log.protocol import Log
from opday_services.log.reading import decisions_of
from opday_services.progress import Progress, silent


class Outcome(NamedTuple):
    """How a day stands after a command has run it."""

    day: date
    run: str
    digest: str
    new_facts: int
    rejected: Counter[str]
    """The facts that this command saw rejected, counted by rule."""
    gaps: int
    unregulated: bool
    """Whether some scheduled interval had no regulation signal, and so no URC."""


class ScenarioDay:
    """A day whose facts have been published.

    One that is `ahead` of its turn does only what needs no earlier day, and leaves the rest to
    `settle`. No later day may have opened, because it would be handed standing facts out of turn.
    """

    def __init__(
        self, log: Log, workers: Workers, day: date, facts: list[Fact], *, ahead: bool = False
    ) -> None:
        forget_parsed()  # or what is left of the last day would push this one's events out
        self._day = OperatingDay(log, workers, day)
        self._earlier = self._day.book.all(Rejection)
        self._may_waive = ahead and not any(isinstance(fact, Qse) for fact in facts)
        self._new = len(self._day.publish(facts if ahead else [*facts, *self._waiver(facts)]))
        if ahead:
            workers.finish(day)  # with no cutoff to decide at, they only read the facts

    def settle(self, scans: int, progress: Progress = silent) -> Outcome:
        """Run the day. `scans` is how many were published beside its facts."""
        if self._may_waive:
            self._new += len(self._day.publish(self._waiver([])))
        self._day.settle(progress)
        return outcome(self._day, self._new + scans, self._earlier)

    def _waiver(self, facts: list[Fact]) -> list[Fact]:
        """A scenario with no register is open to all, even in a log whose earlier days have one."""
        day = self._day
        if day.view.cutoffs or any(isinstance(fact, Qse) for fact in (*facts, *day.book)):
            return []
        return [OpenRegistration(day=day.day)] if inheritance(day.log, day.day, Qse) else []


def outcome(day: OperatingDay, new_facts: int, earlier: tuple[Rejection, ...] = ()) -> Outcome:
    """Sum up a day that has just been settled."""
    seal = day.book.get(Seal)
    assert seal is not None, "a settled day has a seal"
    known = {rejection.id for rejection in earlier}
    rejected = Counter(each.rule for each in day.book.all(Rejection) if each.id not in known)
    ledger = decisions_of(day.log, day.day, Gap, Unregulated)
    gaps = sum(gap.run == seal.run for gap in ledger.all(Gap))
    unregulated = ledger.get(Unregulated)
    lacks_signal = bool(unregulated and unregulated.intervals)
    return Outcome(day.day, seal.run, seal.digest, new_facts, rejected, gaps, lacks_signal)
