"""Spreads the checks of a large day over two cores."""

import gc
import os
import signal
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from contextlib import closing, contextmanager
from datetime import date
from functools import partial
from multiprocessing import active_children, get_context
from typing import TypeVar

from opday_events import Topic
from opday_events.records import lanes
from opday_services.errors import OpdayError
from opday_services.log.protocol import Log
from opday_services.log.sqlite import SqliteLog
from opday_services.progress import Progress, silent

T = TypeVar("T")
Check = Callable[[Log, Progress], T]

LARGE_DAY = 150_000
"""The scans from which a day takes much longer to replay than a process takes to start."""


def run_checks(log: Log, day: date, checks: Sequence[Check[T]], progress: Progress) -> list[T]:
    """The results of some checks that share nothing but the log. Put the longest first.

    That one runs here, where it can show progress, and the others meanwhile on one more core.
    Telemetry takes longer than all the rest, so further cores would only add memory. The second
    check has a process to itself, because only ending that gives back all the memory that it took.
    """
    opener = _opener(log) if _cores() > 1 and _is_large(log, day) else None
    if opener is None:
        return [_run(check, log, progress) for check in checks]
    quiet, others_own = (signal.SIGINT, signal.SIG_IGN), set(active_children())
    pool = ProcessPoolExecutor(1, get_context("spawn"), signal.signal, quiet, max_tasks_per_child=1)
    parts = [pool.submit(_run_apart, part, opener) for part in (checks[1:2], checks[2:])]
    try:
        first = _run(checks[0], log, progress)
        return [first, *(result for part in parts for result in part.result())]
    except BrokenProcessPool:
        raise OpdayError("one of the replay's processes was killed, perhaps for memory") from None
    except BaseException:
        for worker in set(active_children()) - others_own:
            worker.terminate()  # or Ctrl-C would have to wait for its checks
        raise
    finally:
        pool.shutdown(cancel_futures=True)


def _run_apart(checks: Sequence[Check[T]], opener: Callable[[], Log]) -> list[T]:
    with closing(opener()) as log:
        return [_run(check, log, silent) for check in checks]


def _run(check: Check[T], log: Log, progress: Progress) -> T:
    with _no_collecting():
        return check(log, progress)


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


def _cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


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
