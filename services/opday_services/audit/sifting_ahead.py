"""Has a day's telemetry decoded on whichever cores are free, ahead of the fold that takes it."""

from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Future
from datetime import date
from functools import partial
from itertools import groupby
from operator import attrgetter

import msgspec

from opday_events import Topic
from opday_events.records import Batch
from opday_projections.engine.fold.sifting import Sifted, Stretch, sift

Ahead = Callable[[Iterable[Batch]], Iterator[Batch]]
"""Passes batches on in order, and may do some of the work on them first."""
_Work = Future[list[Stretch]]
SCANS_AT_ONCE = 8192
"""Enough that each QSE has a good many, even where all take turns."""
_BYTES_AT_ONCE = 8 << 20


def gathered(batches: Iterable[Batch]) -> Iterator[Batch]:
    """The same events, with telemetry in batches that are large enough to sift."""
    for lane, own in groupby(batches, attrgetter("lane")):
        if lane.topic is not Topic.TELEMETRY:
            yield from own
            continue
        values, size = [], 0
        for batch in own:
            values += batch.values
            size += sum(map(len, batch.values))
            if len(values) >= SCANS_AT_ONCE or size >= _BYTES_AT_ONCE:
                yield Batch(lane, values)
                values, size = [], 0
        yield Batch(lane, values)


def sifted_ahead(
    day: date,
    submit: Callable[[Callable[[], list[Stretch]]], _Work],
    free_cores: Callable[[], int],
    batches: Iterable[Batch],
) -> Iterator[Batch]:
    """The same batches in order. Those that no other core has time for are left to the fold."""
    ahead: deque[tuple[Batch, _Work | None]] = deque()
    for batch in batches:
        room = 2 * free_cores() if batch.lane.topic is Topic.TELEMETRY else 0
        work = None
        if sum(not each.done() for _, each in ahead if each) < room:
            work = submit(partial(_sift, msgspec.msgpack.encode(batch.values), day))
        ahead.append((batch, work))
        while len(ahead) > 2 * room:
            yield _finished(*ahead.popleft())
    while ahead:
        yield _finished(*ahead.popleft())


def _sift(packed: bytes, day: date) -> list[Stretch]:
    return sift(msgspec.msgpack.decode(packed), day)


def _finished(batch: Batch, work: _Work | None) -> Batch:
    return batch._replace(values=Sifted(batch.values, work.result())) if work else batch
