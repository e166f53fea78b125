"""Attends to the days that have closed, so that the thread of dispatch never reads one."""

import threading
from datetime import date

from opday_services.timeline.clocks import Clock
from opday_services.timeline.roster import Roster

_PAUSE_SECONDS = 0.1


class ClosedDays:
    """Writes their settlement runs and reviews, on a thread of its own."""

    def __init__(self, roster: Roster, clock: Clock) -> None:
        self.roster, self._clock = roster, clock
        self._lock = threading.Lock()
        self._news: set[date] = set()
        self._is_busy = False

    @property
    def is_done(self) -> bool:
        """Whether every day that it was told of has been settled."""
        with self._lock:
            return not (self._news or self._is_busy)

    def tell(self, day: date) -> None:
        """Say, from any thread, that a day has closed or has had news since."""
        with self._lock:
            self._news.add(day)

    def run(self, stopping: threading.Event) -> None:
        """Follow the clock until told to stop."""
        while not stopping.is_set():
            with self._lock:
                news, self._news = self._news, set()
                self._is_busy |= bool(news)
            for day in sorted(news):
                if not stopping.is_set():
                    self.roster.hear(day)
            self.roster.wake()
            if (first := self.roster.first) and first[0] <= self._clock.now():
                self.roster.write(first[1])
            else:
                self._is_busy = not self.roster.is_empty
                stopping.wait(_PAUSE_SECONDS)
