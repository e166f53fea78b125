"""What a day's last record in a lane says of the day, which spares reading those that are over."""

from contextlib import suppress
from functools import lru_cache

from opday_events import UnreadableEventError, decode
from opday_events.cutoffs import Completed, Cutoff

_MARKS = (b'{"type":"cutoff"', b'{"type":"completed"')


def marked_cutoff(value: bytes) -> str:
    """The name of the cutoff that a record is, or completes. Any other record has none."""
    return _name(value) if value.startswith(_MARKS) else ""


@lru_cache(maxsize=64)  # a mark is the same in every lane
def _name(value: bytes) -> str:
    with suppress(UnreadableEventError):
        event = decode(value)
        if isinstance(event, Cutoff | Completed):
            return event.name if isinstance(event, Cutoff) else event.cutoff
    return ""
