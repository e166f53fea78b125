"""A second process that runs some of a scenario's days into the same file.

It writes under the turn of the process that started it, so it ends the moment that one does,
however that came about. What it leaves is what a killed command leaves.
"""

import gc
import os
import pickle
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from datetime import date
from pathlib import Path
from queue import SimpleQueue
from threading import Thread

from opday_events import Fact
from opday_services.deciding.choice import workers_for
from opday_services.deciding.protocol import SetAsideError
from opday_services.driving.scenario_day import Outcome, ScenarioDay
from opday_services.errors import OpdayError
from opday_services.intake.daily_facts import packed
from opday_services.log.sqlite import SqliteLog


class Partner:
    """Call `publish`, `settle` and `outcome` for each day. Only the last waits."""

    def __init__(self, log: Path) -> None:
        # Not multiprocessing, which would run the main module of a user's program again.
        self._process = subprocess.Popen(
            [sys.executable, "-P", "-m", __name__, log],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            env=os.environ | {"PYTHONPATH": os.pathsep.join(sys.path)},
            start_new_session=True,  # so that Ctrl-C is answered once, by the first process
        )
        assert self._process.stdin
        assert self._process.stdout
        self._orders, self._answers = self._process.stdin, self._process.stdout
        self._sender = ThreadPoolExecutor(1)

    def publish(self, day: date, facts: list[Fact]) -> None:
        """Have it publish a day's facts, as soon as it is free."""
        self._send((day, [(type(fact), packed(fact)) for fact in facts]))

    def settle(self, scans: int) -> None:
        """Tell it that the days before that one are done."""
        self._send(scans)

    def outcome(self) -> Outcome:
        """How the day stands, or else the error that stopped it."""
        try:
            answer: Outcome | OpdayError = pickle.load(self._answers)
        except (EOFError, pickle.UnpicklingError):
            raise OpdayError(
                "the run's second process stopped, perhaps for lack of memory;"
                " the same command again goes on from where it was"
            ) from None
        if isinstance(answer, OpdayError):
            raise answer
        return answer

    def close(self) -> None:
        """End it, whatever it is doing."""
        self._process.kill()
        self._process.wait()
        self._sender.shutdown(cancel_futures=True)
        self._answers.close()
        with suppress(OSError):
            self._orders.close()

    def _send(self, order: object) -> None:
        self._sender.submit(self._write, pickle.dumps(order))

    def _write(self, order: bytes) -> None:
        pickle.dump(order, self._orders)
        self._orders.flush()


def _serve(path: Path) -> None:
    gc.set_threshold(100_000, 50, 100)  # as the command does
    orders = SimpleQueue[bytes]()
    Thread(target=_listen, args=(orders,), daemon=True).start()
    try:
        log = SqliteLog(path)
        with log.syncing_once():  # the first process waits for the disk, for both
            while True:
                _answer(_run(log, orders))
    except OpdayError as error:
        _answer(error)
        while True:  # until the first process has heard of it
            orders.get()


def _listen(orders: SimpleQueue[bytes]) -> None:
    """Their pipe closes when the first process ends."""
    try:
        while True:
            orders.put(pickle.load(sys.stdin.buffer))
    finally:
        os._exit(1)


def _run(log: SqliteLog, orders: SimpleQueue[bytes]) -> Outcome | SetAsideError:
    published = ScenarioDay(log, workers_for(log), *_unpacked(orders.get()), ahead=True)
    try:
        return published.settle(pickle.loads(orders.get()))
    except SetAsideError as error:
        return error


def _unpacked(order: bytes) -> tuple[date, list[Fact]]:
    day, facts = pickle.loads(order)
    return day, [kind(**fields) for kind, fields in facts]


def _answer(answer: Outcome | OpdayError) -> None:
    pickle.dump(answer, sys.stdout.buffer)
    sys.stdout.buffer.flush()


if __name__ == "__main__":
    _serve(Path(sys.argv[1]))
