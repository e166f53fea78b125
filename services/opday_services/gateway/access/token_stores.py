"""Where tokens are kept: beside the log, in a file or a topic, and never in a cache."""

import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path
from typing import Protocol

from opday_services.errors import LogError
from opday_services.log.address import require_known_scheme


class TokenStore(Protocol):
    """Bytes by name, for any thread and any process."""

    def get(self, name: str) -> bytes | None:
        """What is kept under a name."""

    def put(self, name: str, value: bytes) -> None:
        """Keep something, in place of what was there."""

    def values(self) -> list[bytes]:
        """All that is kept."""


class TokenFile:
    """A small SQLite file, made for the first token. To delete it is to revoke them all."""

    def __init__(self, path: Path) -> None:
        self._path = path

    def get(self, name: str) -> bytes | None:
        """What is kept under a name."""
        return next(iter(self._select("SELECT value FROM tokens WHERE id = ?", name)), None)

    def put(self, name: str, value: bytes) -> None:
        """Keep something, in a file that only its owner can read."""
        with self._connected() as file:
            file.execute("CREATE TABLE IF NOT EXISTS tokens (id TEXT PRIMARY KEY, value BLOB)")
            file.execute("INSERT OR REPLACE INTO tokens VALUES (?, ?)", (name, value))

    def values(self) -> list[bytes]:
        """All that is kept."""
        return self._select("SELECT value FROM tokens")

    def _select(self, query: str, *arguments: str) -> list[bytes]:
        if not (self._path.exists() and self._path.stat().st_size):
            return []
        with self._connected() as file:
            return [value for (value,) in file.execute(query, arguments)]

    @contextmanager
    def _connected(self) -> Iterator[sqlite3.Connection]:
        try:
            if not self._path.exists():
                self._path.touch(mode=0o600)
            with closing(sqlite3.connect(self._path, isolation_level=None)) as file:
                yield file
        except (OSError, sqlite3.Error) as error:
            raise LogError(f"cannot use the tokens in {self._path}: {error}") from None


@contextmanager
def open_token_store(address: str, file: str | None = None) -> Iterator[TokenStore]:
    """The store in a file, or else the one that goes with the log at `address`."""
    if file and "://" in file:
        raise LogError("--tokens names a file; without it, tokens are kept beside the log")
    if file or "://" not in address:
        yield TokenFile(Path(file or f"{address}.tokens"))
        return
    require_known_scheme(address)
    from opday_services.gateway.access.token_topic import open_token_topic
    from opday_services.log.kafka.settings import parse_address

    with open_token_topic(parse_address(address)) as topic:
        yield topic
