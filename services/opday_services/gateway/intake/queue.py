"""Lets concurrent requests share one append, and has their callers take turns."""

import threading
from collections import Counter, deque
from collections.abc import Callable
from concurrent.futures import Future, ThreadPoolExecutor
from datetime import date
from itertools import islice
from typing import NamedTuple

from opday_services.errors import LogError
from opday_services.gateway.intake.desk import Answer, Desk, Sent
from opday_services.gateway.problems import RefusedError

_TURN = 1000
"""Once a caller has so many facts in an append, the rest of its requests wait for the next."""


class _Request(NamedTuple):
    caller: str
    sent: list[Sent]
    answers: Future[list[Answer]]


class Queue:
    """What comes while one append is under way goes into the next, so nothing waits on a timer.

    Each caller has a line of its own, so one's flood neither fills nor lengthens another's. A day
    that `has_closed` may first have to be read whole, so its facts go to a second queue.
    """

    def __init__(
        self, desk: Desk, most_waiting: int, has_closed: Callable[[date], bool] | None = None
    ) -> None:
        self._desk, self._most_waiting, self._has_closed = desk, most_waiting, has_closed
        self._second = Queue(desk, most_waiting) if has_closed else None
        self._lock, self._writer = threading.Lock(), ThreadPoolExecutor(1, "opday-intake")
        self._lines: dict[str, deque[_Request]] = {}
        self._waiting = Counter[str]()

    def submit(self, caller: str, sent: list[Sent]) -> Future[list[Answer]]:
        """The answers to some facts, once those that can be recorded are durable."""
        answers: Future[list[Answer]] = Future()
        answers.set_running_or_notify_cancel()  # a sender that hangs up takes nothing back
        self._join(_Request(caller, sent, answers))
        return answers

    def close(self) -> None:
        """Finish what is waiting."""
        self._writer.shutdown()
        if self._second:
            self._second.close()

    def _join(self, request: _Request) -> None:
        caller, sent, _ = request
        with self._lock:
            if self._waiting[caller] + len(sent) > self._most_waiting:
                raise RefusedError(503, "busy", "the log is behind; send it again, with its key")
            if not self._lines:
                self._writer.submit(self._write)
            self._lines.setdefault(caller, deque()).append(request)
            self._waiting[caller] += len(sent)

    def _write(self) -> None:
        while True:
            with self._lock:
                requests = [each for caller in list(self._lines) for each in self._turn(caller)]
                is_last = not self._lines
            self._answer([each for each in requests if not self._passes_on(each)])
            if is_last:
                return

    def _passes_on(self, request: _Request) -> bool:
        if self._second is None or self._has_closed is None:
            return False
        try:
            if not any(map(self._has_closed, {each.fact.day for each in request.sent})):
                return False
            self._second._join(request)
        except Exception as error:
            request.answers.set_exception(error)
        return True

    def _turn(self, caller: str) -> list[_Request]:
        line, taken, count = self._lines[caller], [], 0
        while line and count < _TURN:
            taken.append(line.popleft())
            count += len(taken[-1].sent)
        self._waiting[caller] -= count
        if not line:
            del self._lines[caller], self._waiting[caller]
        return taken

    def _answer(self, requests: list[_Request]) -> None:
        try:
            answers = iter(self._desk.take([each for _, sent, _ in requests for each in sent]))
        except Exception as error:
            for request in requests:
                if len(requests) == 1 or isinstance(error, LogError):
                    request.answers.set_exception(error)
                else:  # a fault that one request's facts bring out must fail no other
                    self._answer([request])
        else:
            for _, sent, waiting in requests:
                waiting.set_result(list(islice(answers, len(sent))))
