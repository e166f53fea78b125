"""The embedded log: one SQLite file."""

import sqlite3
import time
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from datetime import date
from pathlib import Path
from typing import Any

from opday_events.records import Batch, Lane, Record
from opday_services.errors import LogError
from opday_services.log.blocks import BLOCK_EVENTS
from opday_services.log.endings import marked_cutoff
from opday_services.log.sqlite_file import BUSY_SECONDS, connect, failure, is_frozen
from opday_services.log.sqlite_rows import LANE_SPAN, PACKED_COLUMN, LaneRows
from opday_services.progress import Progress, silent

FORMAT = 2
"""Of a new log. One of format 1 keeps its format until it is compressed."""
_APPLICATION_ID = int.from_bytes(b"opdy")
_PACKED_AT_ONCE = 16 * BLOCK_EVENTS
_KEEP_NO_FREE_PAGES = "PRAGMA auto_vacuum = FULL"
"""Packing frees pages. This holds only if it comes before the first page, or before a VACUUM."""
_SCHEMA = (
    """CREATE TABLE lanes (
        lane INTEGER PRIMARY KEY, day TEXT NOT NULL, topic TEXT NOT NULL,
        partition INTEGER NOT NULL, UNIQUE (day, topic, partition))""",
    "CREATE TABLE settings (partitions INTEGER NOT NULL)",
    f"CREATE TABLE events (position INTEGER PRIMARY KEY, value BLOB NOT NULL, {PACKED_COLUMN})",
    f"PRAGMA application_id = {_APPLICATION_ID}",
    f"PRAGMA user_version = {FORMAT}",
)


class SqliteLog:
    """A log in one file. With no path it is a scratch log, which vanishes when it is closed."""

    def __init__(
        self, path: Path | None = None, *, partitions: int = 1, write: bool = True
    ) -> None:
        self.path = path and path.resolve()
        self._name, self._write = str(path or "the scratch log"), write
        self._lanes: dict[tuple[date, Lane], int] = {}
        self._ends: tuple[object, dict[tuple[str, str, int], int]] = None, {}
        with self._errors():
            self._db = connect(path, write=write)
        self._frozen_at = self._modified() if path and not write and is_frozen(path) else None
        try:
            with self._errors():
                self._partitions = self._prepare(partitions)
        except BaseException:
            self._db.close()
            raise

    @property
    def partitions(self) -> int:
        """How many partitions each partitioned topic has."""
        return self._partitions

    def append(self, records: Iterable[Record]) -> None:
        """Write the records in one transaction."""
        values: dict[tuple[date, Lane], list[bytes]] = {}
        for day, lane, _, value in records:
            values.setdefault((day, lane), []).append(value)
        with self._errors(), self._transaction():
            for (day, lane), batch in values.items():
                self._rows(self._first_position(day, lane, create=True)).append(batch)

    def read(
        self, day: date, lanes: Sequence[Lane], start: Mapping[Lane, int] | None = None
    ) -> Iterator[Batch]:
        """One day's events, lane by lane."""
        for lane in lanes:
            position = start.get(lane, 0) if start else 0
            while batch := self._batch(day, lane, position):
                yield batch
                position = batch.position
                if len(batch.values) < BLOCK_EVENTS:
                    break

    def days(self) -> list[date]:
        """The days that have events, in order."""
        with self._errors():
            rows = self._db.execute("SELECT DISTINCT day FROM lanes ORDER BY day")
            return [date.fromisoformat(day) for (day,) in rows]

    def ending(self, day: date, lane: Lane) -> str:
        """The cutoff that a day's last record in a lane marks."""
        with self._errors():
            return marked_cutoff(self._rows(self._first_position(day, lane)).last())

    def ends(self) -> dict[tuple[str, str, int], int]:
        """By day, topic and partition, a number that grows with the lane."""
        with self._errors():
            state = self._one("PRAGMA data_version"), self._db.total_changes
            if state != self._ends[0]:
                rows = self._db.execute(
                    "SELECT day, topic, partition, (SELECT max(position) FROM events"
                    " WHERE position >= lane * :span AND position < (lane + 1) * :span) FROM lanes",
                    {"span": LANE_SPAN},
                )
                self._ends = state, {row[:3]: row[3] for row in rows}
        return self._ends[1]

    @contextmanager
    def syncing_once(self) -> Iterator[None]:
        """Wait for the disk only at the end, for work that is finished by doing it again.

        Until then an append outlives its process, but a power cut may take back the latest ones.
        """
        changes = self._db.total_changes
        with self._errors():
            self._db.execute("PRAGMA synchronous = NORMAL")
        try:
            yield
        finally:
            with self._errors():
                self._db.execute("PRAGMA synchronous = FULL")
        if self._db.total_changes > changes:
            with self._errors():  # any commit now syncs the write-ahead log, and so all before it
                self._db.execute(f"PRAGMA application_id = {_APPLICATION_ID}")

    def compress(self, progress: Progress = silent) -> None:
        """Bring the log to format 2, pack all its events, and give back the room that this frees.

        Each step is a transaction that leaves a whole log, and doing it again finishes the work.
        """
        with self._errors():
            # Whoever else had the file open would go on in the old format. This waits for them.
            self._db.execute("PRAGMA locking_mode = EXCLUSIVE")
            with self._transaction():
                if self._one("PRAGMA user_version") < FORMAT:
                    self._db.execute(f"ALTER TABLE events ADD COLUMN {PACKED_COLUMN}")
                    self._db.execute(f"PRAGMA user_version = {FORMAT}")
            self._packs = True
            numbers = self._db.execute("SELECT lane FROM lanes").fetchall()
            for done, (number,) in enumerate(numbers):
                count: int | None = 0
                while count is not None:
                    progress("Compressing", done, len(numbers))
                    with self._transaction():
                        count = self._rows(number * LANE_SPAN).pack_from(count, _PACKED_AT_ONCE)
            self._db.execute(_KEEP_NO_FREE_PAGES)
            self._db.execute("VACUUM")

    def close(self) -> None:
        """Close the file, which then holds every event by itself even if a reader has it open."""
        if self._write:
            with suppress(sqlite3.Error):  # on a full disk they stay in the write-ahead log
                self._db.execute("PRAGMA wal_checkpoint(PASSIVE)")
        self._db.close()

    def _batch(self, day: date, lane: Lane, position: int) -> Batch | None:
        with self._errors():
            first = self._first_position(day, lane)
            if not first:
                return None
            values, position = self._rows(first).read(position)
        if self._frozen_at is not None and self._frozen_at != self._modified():
            raise LogError(f"{self._name} was written to while it was being read; try again")
        return Batch(lane, values, position) if values else None

    def _rows(self, first: int) -> LaneRows:
        return LaneRows(self._db, first, packs=self._packs)

    def _first_position(self, day: date, lane: Lane, *, create: bool = False) -> int:
        """Where a lane's range of rows starts, or 0 if the log has no such lane."""
        if (day, lane) not in self._lanes:
            name = (day.isoformat(), lane.topic.value, lane.partition)
            if create:
                self._db.execute("INSERT OR IGNORE INTO lanes VALUES (NULL, ?, ?, ?)", name)
            query = "SELECT max(lane) FROM lanes WHERE day = ? AND topic = ? AND partition = ?"
            if (number := self._one(query, *name)) is None:
                return 0
            self._lanes[day, lane] = number * LANE_SPAN
        return self._lanes[day, lane]

    def _prepare(self, partitions: int) -> int:
        """Make or check the tables, and give the number of partitions."""
        if not self._one("SELECT count(*) FROM sqlite_master"):
            if not self._write:
                raise LogError(f"{self._name} is empty; `opday demo` or `opday run` makes a log")
            self._create(partitions)
        if self._one("PRAGMA application_id") != _APPLICATION_ID:
            raise LogError(f"{self._name} is a SQLite file, but not an opday log")
        if (found := self._one("PRAGMA user_version")) > FORMAT:
            raise LogError(f"{self._name} has format {found}: it needs a later release of opday")
        self._packs = bool(found >= 2)
        self._db.execute("PRAGMA synchronous = FULL")
        # On macOS a plain sync stops at the drive's cache.
        self._db.execute("PRAGMA fullfsync = ON")
        if (recorded := self._one("SELECT partitions FROM settings")) not in range(1, 1 << 16):
            raise ValueError("it has no number of partitions")
        return int(recorded)

    def _create(self, partitions: int) -> None:
        # Of two that change the journal's mode at once, one is refused without waiting.
        deadline = time.monotonic() + BUSY_SECONDS
        while True:
            try:
                self._db.execute(_KEEP_NO_FREE_PAGES)
                self._db.execute("PRAGMA journal_mode = WAL")
                break
            except sqlite3.OperationalError as error:
                if error.sqlite_errorcode != sqlite3.SQLITE_BUSY or time.monotonic() > deadline:
                    raise
                time.sleep(0.01)
        with self._transaction():
            if not self._one("SELECT count(*) FROM sqlite_master"):
                for statement in _SCHEMA:
                    self._db.execute(statement)
                self._db.execute("INSERT INTO settings VALUES (?)", (partitions,))

    def _modified(self) -> int:
        return self.path.stat().st_mtime_ns if self.path else 0

    def _one(self, query: str, *arguments: object) -> Any:
        return self._db.execute(query, arguments).fetchone()[0]

    @contextmanager
    def _transaction(self) -> Iterator[None]:
        self._db.execute("BEGIN IMMEDIATE")
        try:
            yield
            self._db.execute("COMMIT")
        except BaseException:
            self._lanes.clear()  # it may hold lanes that are about to be rolled back
            if self._db.in_transaction:
                self._db.execute("ROLLBACK")
            raise

    @contextmanager
    def _errors(self) -> Iterator[None]:
        try:
            yield
        except (sqlite3.Error, TypeError, ValueError, OverflowError) as error:
            raise failure(self._name, error) from None
