"""How long a cutoff waits for the earlier days that its carry-ins read."""

from datetime import date

from opday_events.cutoffs import DECIDERS, Cutoff, Kind
from opday_services.deciding.backlog import is_read_by_later_days
from opday_services.deciding.embedded import EmbeddedWorkers
from opday_services.deciding.protocol import Workers

_AFTERMATH = (Kind.SETTLEMENT, Kind.REVIEW)


class Patience:
    """The workers, to a day on the clock. What it does not wait for is read as far as it has got.

    A cutoff waits for the processors that decide at it, and for the others only while they are up.
    On the wall clock none but a settlement run waits for another day's run or review.
    """

    def __init__(self, workers: Workers, *, live: bool) -> None:
        self._workers, self._live = workers, live
        self.cutoff: Cutoff | None = None
        """The one that is being written."""

    def finish(self, day: date) -> None:
        """Wait for an earlier day."""
        assert self.cutoff is not None, "only a cutoff's carry-ins wait"
        is_hurried = self._live and self.cutoff.kind is not Kind.SETTLEMENT
        if isinstance(self._workers, EmbeddedWorkers):
            if not is_hurried:  # its auctions and dispatches were decided as they were written
                self._workers.finish(day)
            return
        from opday_services.deciding.remote import RemoteWorkers

        assert isinstance(self._workers, RemoteWorkers), "there are no other workers"
        kinds = [kind for kind in Kind if not (is_hurried and kind in _AFTERMATH)]
        needed = [e for e in DECIDERS[self.cutoff.kind] if is_read_by_later_days(e, self.cutoff)]
        self._workers.wait(day, kinds, needed)

    def forget(self, day: date) -> None:
        """Let go of a day."""
        self._workers.forget(day)
