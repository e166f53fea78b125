"""How long work says how far it has come."""

import time
from collections.abc import Callable

Progress = Callable[[str, int, int | None], None]
"""Called with what is being done, how many units are done, and of how many if that is known."""


def silent(task: str, done: int, total: int | None) -> None:
    """Show nothing."""


class Countdown:
    """Adds to each task which of several days or files it is for, and about how long is left.

    It takes those that are left to be like those that are done, so the first has no estimate.
    """

    def __init__(
        self,
        progress: Progress,
        total: int,
        unit: str = "day",
        clock: Callable[[], float] = time.monotonic,
    ) -> None:
        self._progress, self._total, self._unit, self._clock = progress, total, unit, clock
        self._began = clock()

    def after(self, done: int) -> Progress:
        """What reports on the next, now that so many are done."""
        if self._total < 2:
            return self._progress
        place = f"{self._unit} {done + 1:,} of {self._total:,}"
        if done:
            left = (self._clock() - self._began) / done * (self._total - done)
            place += f", about {_roughly(left)} left"
        return lambda task, part, whole: self._progress(f"{task} ({place})", part, whole)


def _roughly(seconds: float) -> str:
    if seconds < 90:
        return f"{max(round(seconds), 1)} s"
    hours, minutes = divmod(round(seconds / 60), 60)
    return f"{hours} h {minutes} min" if hours else f"{minutes} min"
