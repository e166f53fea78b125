"""Finds what release 0.1.0 left in a day, which a fold must know before it reads any fact."""

from collections.abc import Iterator
from contextlib import suppress
from datetime import date
from functools import partial
from itertools import takewhile

from opday_events import UnreadableEventError, decode
from opday_events.audit import UNREADABLE, Rejection
from opday_events.cutoffs import FIRST_CONTRACT, Cutoff
from opday_events.records import lanes
from opday_events.topics import AUDIT_TOPICS
from opday_projections.engine.fold.alignment import CONTROL
from opday_projections.engine.fold.legacy import Legacy
from opday_projections.engine.fold.reading import LaneReader
from opday_services.log.protocol import Log


def legacy_of(log: Log, day: date) -> Legacy:
    """The legacy of a day. For one that opened under a later release, it is empty."""
    old = takewhile(lambda cutoff: cutoff.contract == FIRST_CONTRACT, _cutoffs(log, day))
    return Legacy([cutoff.name for cutoff in old], partial(_reasons, log, day))


def _cutoffs(log: Log, day: date) -> Iterator[Cutoff]:
    values = [value for batch in log.read(day, [CONTROL]) for value in batch.values]
    readings = LaneReader(day, CONTROL.topic).read_all(values)
    return (each.event for each in readings if isinstance(each.event, Cutoff))


def _reasons(log: Log, day: date) -> dict[str, str]:
    reasons: dict[str, str] = {}
    old = {cutoff.name for cutoff in _cutoffs(log, day) if cutoff.contract == FIRST_CONTRACT}
    marked = f'"{UNREADABLE}"'.encode()
    for batch in log.read(day, lanes(AUDIT_TOPICS, log.partitions)):
        for value in (each for each in batch.values if marked in each):
            with suppress(UnreadableEventError):
                event = decode(value)
                if (
                    isinstance(event, Rejection)
                    and event.rule == UNREADABLE
                    and event.cutoff in old
                ):
                    reasons.setdefault(event.event, event.reason)
    return reasons
