"""The shape of a verdict's `revised`, which is public. Nothing is excused, so it is empty."""

import msgspec

from opday_events import Topic
from opday_services.audit.differences import Difference


class Revision(msgspec.Struct, frozen=True):
    """From `release` on, the same facts give other decisions, and first of all in `topic`."""

    release: str
    topic: Topic
    summary: str


class Revised(msgspec.Struct, frozen=True):
    """A decision that an earlier release made otherwise, and the revisions that came since."""

    difference: Difference
    recorded_by: str
    revisions: tuple[Revision, ...]
