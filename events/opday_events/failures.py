"""A processor's failure, which sets its day aside, and the operator's way to resume that day."""

from typing import Annotated

from msgspec import Meta

from opday_events.base import Event, Fact
from opday_events.topics import Stage, Topic

ANNULLED = "annulled"
LONGEST_REASON = 500


class Failure(Event, tag="failure", frozen=True, kw_only=True):
    """A processor met an error at a cutoff. Its day is set aside until it completes that cutoff.

    `code` is the release that failed, and `annulments` how many it had been given. It is a note of
    what befell one process, so it is in no digest and no archive.
    """

    identified_by = ("stage", "cutoff")

    stage: Stage
    cutoff: str
    cause: str
    code: str = ""
    annulments: int = 0

    @property
    def destinations(self) -> tuple[Topic, ...]:
        """The audit topic of the processor that failed."""
        return (self.stage.audit_topic,)


class Annulment(Fact, tag="annulment", frozen=True, kw_only=True):
    """The operator takes some `facts`, by id, out of force, so that a day can resume.

    The processor that failed rejects them at the `cutoff` where it stopped, and those after it
    follow. Those before it may have decided more by then, so they drop the facts only from here on.
    """

    topic = Topic.CARRY_INS
    """Every processor reads it before any other facts, and only auditors see it."""
    revisable = True
    identified_by = ("stage", "cutoff")

    stage: Stage
    cutoff: str
    facts: tuple[str, ...]
    reason: Annotated[str, Meta(min_length=1, max_length=LONGEST_REASON)]


def is_failure(value: bytes) -> bool:
    """Tell a failure from a decision without decoding either."""
    return value.startswith(b'{"type":"failure"')
