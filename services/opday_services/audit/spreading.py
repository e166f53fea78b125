"""Spreads the checks of a large day over the cores."""

import gc
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import closing, contextmanager
from datetime import date
from functools import partial
from typing import TypeVar

from opday_events import Topic
from opday_events.records import lanes
from opday_projections.engine.fold.sifting import Stretch
from opday_services.audit.processes import Processes
from opday_services.audit.sifting_ahead import Ahead, sifted_ahead
from opday_services.cores import cores
from opday_services.log.protocol import Log
from opday_services.log.sqlite import SqliteLog
from opday_services.progress import Progress, silent

T = TypeVar("T")
Check = Callable[[Log, Progress, Ahead], T]

LARGE_DAY = 150_000
"""The scans from which a day takes much longer to replay than a process takes to start."""
_MOST_HELPERS = 4
"""Scans are hashed in order, here, so more processes that decode them would only add memory."""


def run_checks(log: Log, day: date, checks: Sequence[Check[T]], progress: Progress) -> list[T]:
    """The results of some checks that share nothing but the log. Put telemetry's first.

    That one runs here, where it can show progress. Meanwhile a helper takes the others one by one,
    since each holds much memory, and any core that is left decodes telemetry. Whichever side ends
    first helps the other.
    """
    opener = _opener(log) if cores() > 1 and _is_large(log, day) else None
    if opener is None:
        return [_run(check, log, progress) for check in checks]
    helpers, waiting = min(cores() - 1, _MOST_HELPERS), deque(enumerate(checks))
    _, first = waiting.popleft()
    with ThreadPoolExecutor(helpers) as threads, closing(Processes()) as processes:

        def apart(check: Check[T]) -> T:
            return processes.call(partial(_run_apart, check, opener))

        def submit(work: Callable[[], list[Stretch]]) -> Future[list[Stretch]]:
            return threads.submit(lambda: processes.call(work))

        theirs = threads.submit(_work_through, waiting, apart)
        ahead = partial(sifted_ahead, day, submit, lambda: helpers - (not theirs.done()))
        results = {0: _run(first, log, progress, ahead)}
        results |= _work_through(waiting, partial(_run, log=log, progress=progress))
        results |= theirs.result()
    return [results[place] for place in range(len(checks))]


def _work_through(
    waiting: deque[tuple[int, Check[T]]], run: Callable[[Check[T]], T]
) -> dict[int, T]:
    """Take checks from a queue that another thread takes from too."""
    results: dict[int, T] = {}
    while True:
        try:
            place, check = waiting.popleft()
        except IndexError:
            return results
        results[place] = run(check)


def _run_apart(check: Check[T], opener: Callable[[], Log]) -> T:
    with closing(opener()) as log:
        return _run(check, log, silent)


def _run(check: Check[T], log: Log, progress: Progress, ahead: Ahead = iter) -> T:
    with _no_collecting():
        return check(log, progress, ahead)


@contextmanager
def _no_collecting() -> Iterator[None]:
    """A fold makes millions of objects that all live on, and no cycles that are worth finding."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            gc.enable()


def _is_large(log: Log, day: date) -> bool:
    scans = 0
    for batch in log.read(day, lanes([Topic.TELEMETRY], log.partitions)):
        if (scans := scans + len(batch.values)) >= LARGE_DAY:
            return True
    return False


def _opener(log: Log) -> Callable[[], Log] | None:
    """What opens the same log in another process. Nothing can open a scratch log."""
    if isinstance(log, SqliteLog):
        return partial(SqliteLog, log.path, write=False) if log.path else None
    from opday_services.log.kafka.store import KafkaLog

    return partial(KafkaLog, log.settings) if isinstance(log, KafkaLog) else None
