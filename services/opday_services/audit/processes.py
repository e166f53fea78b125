"""Other processes that take calls, and that may be ended at any moment.

The processes of a `ProcessPoolExecutor` share pipes, so it can hang if one ends with an answer on
its way. Here each has a pipe of its own, which closes with it.
"""

import gc
import os
import signal
import threading
import time
from collections.abc import Callable
from contextlib import suppress
from multiprocessing import get_context
from multiprocessing.connection import Connection
from multiprocessing.process import BaseProcess
from typing import TypeVar

from opday_services.errors import OpdayError

T = TypeVar("T")
_LONG_SECONDS = 5
"""A call that takes so much CPU has taken much memory, all of which only ending gives back."""
_KILLED = "one of the replay's processes was killed, perhaps for memory"


class Processes:
    """As many as there have been calls at once. Any thread may call."""

    def __init__(self) -> None:
        self._started: list[BaseProcess] = []
        self._idle: list[Connection] = []
        self._lock, self._is_closed = threading.Lock(), False

    def call(self, work: Callable[[], T]) -> T:
        """What some work gives, or raises, in another process."""
        pipe = self._free()
        try:
            pipe.send(work)
            result: T
            result, error, seconds = pipe.recv()
        except (EOFError, OSError):
            raise OpdayError(_KILLED) from None
        if seconds < _LONG_SECONDS:
            with self._lock:
                self._idle.append(pipe)
        else:
            pipe.close()
        if error:
            raise error
        return result

    def close(self) -> None:
        """End them all at once. Calls that are under way then fail."""
        with self._lock:
            self._is_closed = True
        for process in self._started:
            process.kill()
            process.join()

    def _free(self) -> Connection:
        with self._lock:
            if self._is_closed:
                raise OpdayError(_KILLED)
            if self._idle:
                return self._idle.pop()
            context = get_context("spawn")
            ours, theirs = context.Pipe()
            with theirs:
                process = context.Process(target=_serve, args=(theirs,), daemon=True)
                process.start()
            self._started.append(process)
            return ours


def _serve(pipe: Connection) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    gc.disable()
    with suppress(EOFError, OSError):  # the caller has hung up
        while True:
            work, began = pipe.recv(), time.process_time()
            answer: tuple[object, Exception | None]
            try:
                answer = work(), None
            except Exception as error:
                answer = None, error
            pipe.send((*answer, time.process_time() - began))
    os._exit(0)  # freeing millions of objects one by one would take seconds
