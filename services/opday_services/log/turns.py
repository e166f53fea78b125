"""Makes the commands that move a file's days on take turns.

A transaction covers one append, but a command's checks and cutoffs span many. The lock is SQLite's
own, on an empty file beside the log: it works on every system, and ends with its process.
"""

import sqlite3
import time
from collections.abc import Callable, Iterator
from contextlib import closing, contextmanager, suppress
from pathlib import Path

from opday_services.log.sqlite_file import failure

_RETRY_SECONDS = 0.1


@contextmanager
def taking_turn(log: Path, waiting: Callable[[str], None]) -> Iterator[None]:
    """Wait until no other command has the log. `waiting` is told once, and may raise to refuse."""
    lock, told = Path(f"{log.resolve()}-turn"), False
    while (holding := _try(lock)) is None:
        if not told:
            waiting(f"Another command is writing to {log}; waiting for it to finish")
        told = True
        time.sleep(_RETRY_SECONDS)
    with closing(holding):
        try:
            yield
        finally:
            with suppress(OSError):  # Windows keeps a file that is open
                lock.unlink()


def _try(lock: Path) -> sqlite3.Connection | None:
    """The lock, unless another has it. One on a file that has since been removed is worthless."""
    while True:
        before, connection = _identity(lock), None
        try:
            connection = sqlite3.connect(lock, timeout=0, isolation_level=None)
            connection.execute("PRAGMA journal_mode = OFF")
            connection.execute("BEGIN IMMEDIATE")
            if before is not None and before == _identity(lock):
                holding, connection = connection, None
                return holding
        except sqlite3.Error as error:
            if error.sqlite_errorcode & 0xFF == sqlite3.SQLITE_BUSY:
                return None
            if before == _identity(lock):
                raise failure(str(lock), error) from None
        finally:
            if connection is not None:
                connection.close()


def _identity(path: Path) -> tuple[int, int] | None:
    with suppress(FileNotFoundError):
        status = path.stat()
        return status.st_ino, status.st_ctime_ns
    return None
