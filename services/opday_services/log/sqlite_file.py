"""Opens a SQLite file so that a reader changes nothing, and says what went wrong with one."""

import os
import shutil
import sqlite3
from pathlib import Path

from opday_services.errors import LogError

BUSY_SECONDS = 30
_ROOM_FOR_LOCKS = 1 << 16
_KEPT = "nothing that was written is lost: mend that, and run this again"
_DAMAGED = "is damaged; put back a backup, or restore its days' archives into a new log"
_CAUSES = {
    sqlite3.SQLITE_BUSY: f"is locked by another program; {_KEPT}",
    sqlite3.SQLITE_FULL: f"cannot grow, because the disk is full; {_KEPT}",
    sqlite3.SQLITE_IOERR: f"cannot be read or written: the disk may be full or failing; {_KEPT}",
    sqlite3.SQLITE_READONLY: "cannot be written: there is no permission for it or for its folder",
    sqlite3.SQLITE_CANTOPEN: "cannot be opened: check its folder's permissions and free space",
    sqlite3.SQLITE_NOTADB: "is neither a log nor an archive; it was left as it is",
    sqlite3.SQLITE_CORRUPT: _DAMAGED,
    sqlite3.SQLITE_ERROR: _DAMAGED,  # our statements are fixed, so its tables are not ours
}


def is_in_use(path: Path) -> bool:
    """Whether a log is open somewhere, or was when its writer died."""
    return Path(f"{path.resolve()}-wal").exists()


def is_frozen(path: Path) -> bool:
    """Whether a reader has to do without locks, for want of the right or the room to make them."""
    folder = path.resolve().parent
    writable = os.access(path, os.W_OK) and os.access(folder, os.W_OK)
    return not (is_in_use(path) or (writable and shutil.disk_usage(folder).free >= _ROOM_FOR_LOCKS))


def connect(path: Path | None, *, write: bool) -> sqlite3.Connection:
    """A connection to a file, or with none to a scratch database."""
    uri = "" if path is None else f"{_checked(path, write).as_uri()}?{_mode(path, write)}"
    database = sqlite3.connect(
        uri, timeout=BUSY_SECONDS, isolation_level=None, check_same_thread=False, uri=True
    )
    database.execute(f"PRAGMA query_only = {not write}")
    return database


def failure(name: str, error: Exception) -> LogError:
    """What to tell the user. An error that is not SQLite's own comes of reading nonsense."""
    code = getattr(error, "sqlite_errorcode", sqlite3.SQLITE_CORRUPT) & 0xFF
    return LogError(f"{name} {_CAUSES.get(code, 'cannot be used')} ({error})")


def _checked(path: Path, write: bool) -> Path:
    if path.is_dir():
        raise LogError(f"{path} is a folder; a log is a file, such as {path / 'opday.db'}")
    if path.exists() and not path.is_file():
        raise LogError(f"{path} is a device or a pipe; a log or an archive has to be a file")
    if not path.exists():
        if not write:
            raise LogError(f"there is no log at {path}; `opday demo` or `opday run` makes one")
        if not path.parent.is_dir():
            raise LogError(f"cannot make {path}: there is no folder {path.parent}")
    elif write and not os.access(path, os.W_OK):
        raise LogError(f"{path} {_CAUSES[sqlite3.SQLITE_READONLY]}")
    return path.resolve()


def _mode(path: Path, write: bool) -> str:
    if write:
        return "mode=rwc"
    if is_frozen(path):
        return "immutable=1"
    # The last to close in mode rw copies a write-ahead log into the file, and removes it. In mode
    # ro it does neither, and so would leave behind one that it had made itself.
    return "mode=ro" if is_in_use(path) else "mode=rw"
