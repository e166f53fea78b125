"""A fast clock that waits for the machine."""

import time
from collections.abc import Callable
from datetime import datetime, timedelta

_SLACK_SECONDS = 1
"""How much real time is made up after a delay. The rest is let go, so no market is cut short."""


class Pace:
    """Market time goes `speed` times as fast as real time, or as fast as cutoffs are decided."""

    def __init__(
        self, reached: datetime, speed: float, monotonic: Callable[[], float] = time.monotonic
    ) -> None:
        self.speed, self._monotonic = speed, monotonic
        self._reached, self._since = reached, monotonic()

    def now(self) -> datetime:
        """The market's time."""
        return self._reached + timedelta(seconds=(self._monotonic() - self._since) * self.speed)

    def seconds_until(self, at: datetime) -> float:
        """In real time. It is negative for a time that has passed."""
        return (at - self.now()).total_seconds() / self.speed

    def reach(self, at: datetime) -> None:
        """Say that what was due at some time has been done."""
        if at >= self._reached:
            due = self._since + (at - self._reached).total_seconds() / self.speed
            self._reached, self._since = at, max(due, self._monotonic() - _SLACK_SECONDS)
