"""What the driver of a day needs of whatever runs the processors."""

from datetime import date
from typing import Protocol

from opday_services.errors import OpdayError


class NoWorkerError(OpdayError):
    """A processor that has work to do has no worker."""


class Workers(Protocol):
    """The four processors, in this process or in a cluster."""

    def finish(self, day: date) -> None:
        """Return once every cutoff that the log holds for the day has been completed."""

    def forget(self, day: date) -> None:
        """Let go of a day that the caller is done with. It can be read back if it is needed."""
