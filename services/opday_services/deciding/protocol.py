"""What the driver of a day needs of whatever runs the processors."""

from datetime import date
from typing import Protocol

from opday_events.failures import Failure
from opday_services.errors import OpdayError


class NoWorkerError(OpdayError):
    """A processor that has work to do has no worker."""


class SetAsideError(OpdayError):
    """A processor has failed on a day. The others have done what they can of it."""

    def __init__(self, *failures: Failure) -> None:
        super().__init__(*failures)
        self.failures = failures

    def __str__(self) -> str:
        said = (
            f"{each.day} is set aside: {each.stage} failed at {each.cutoff} with {each.cause}"
            for each in self.failures
        )
        return (
            f"{'; '.join(said)}. Other days go on. To resume, take the fact that caused it out of"
            " force with `opday annul`, or run a release that mends the fault."
        )


class Workers(Protocol):
    """The four processors, in this process or in a cluster."""

    def finish(self, day: date) -> None:
        """Return once every cutoff that the log holds for the day has been completed.

        If the day is set aside, raise `SetAsideError` once nothing more can be.
        """

    def forget(self, day: date) -> None:
        """Let go of a day that the caller is done with. It can be read back if it is needed."""
