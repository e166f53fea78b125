"""What came of checking one day."""

from typing import NamedTuple

from tools.recorded_days import RecordedDay


class Outcome(NamedTuple):
    """With no faults, the checkout agrees with the release's record."""

    subject: str
    recorded: RecordedDay
    faults: list[str]

    def __str__(self) -> str:
        if self.faults:
            return "\n  ".join([f"{self.subject} DIFFERS:", *self.faults])
        *_, digest = self.recorded["digests"].values()
        return f"{self.subject} matches: {self.recorded['decisions']:,} decisions, {digest[:16]}"
