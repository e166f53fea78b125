"""How a lane's events lie in the table `events`.

A position is its lane's number times 2^32 plus a count, so that a lane is one range of rows. In
format 1 each row is an event. In format 2 a row that is `packed` is a block, at the position of its
last event. A small append only adds loose rows, which a later one packs in its own transaction.
A lane's last event always stays loose, so finding how the lane ends unpacks nothing.
"""

import sqlite3
from collections.abc import Sequence
from contextlib import closing
from itertools import takewhile

from opday_events.cutoffs import Kind
from opday_services.log.blocks import BLOCK_EVENTS, blocks, events_in
from opday_services.log.endings import marked_cutoff

LANE_SPAN = 1 << 32
PACKED_COLUMN = "packed INTEGER NOT NULL DEFAULT 0"
_PACKED_EVERY = 256
"""So many events compress nearly as well as any number, and are packed in about a millisecond."""
_PACKED_BYTES = 1 << 15
_WITHIN = "FROM events WHERE position >= ? AND position < ?"
_VALUE = "CAST(value AS BLOB)"


class LaneRows:
    """The rows of the lane whose range starts at `first`. Whoever writes holds a transaction."""

    def __init__(self, database: sqlite3.Connection, first: int, *, packs: bool) -> None:
        self._db, self._first, self._packs = database, first, packs
        self._stop = first + LANE_SPAN

    def append(self, values: Sequence[bytes]) -> None:
        """Add the lane's next events."""
        query = f"SELECT max(position) {_WITHIN}"
        (last,) = self._db.execute(query, (self._first, self._stop)).fetchone()
        position = self._first if last is None else last + 1
        if self._packs and _is_time_to_pack(position, values):
            loose = self._loose_ending()
            self._pack(position - len(loose), [*loose, *values[:-1]])
            position, values = position + len(values) - 1, values[-1:]
        rows = enumerate(values, position)
        self._db.executemany("INSERT INTO events (position, value) VALUES (?, ?)", rows)

    def read(self, count: int) -> tuple[list[bytes], int]:
        """About a block of the events after the first `count`, and the count that they reach."""
        start = self._first + count
        query = f"SELECT position, {'packed' if self._packs else 0}, {_VALUE} {_WITHIN} ORDER BY 1"
        values: list[bytes] = []
        position = start - 1
        with closing(self._db.execute(query, (start, self._stop))) as rows:
            for position, is_packed, value in rows:
                if value is None:
                    raise ValueError("an event is blank")
                if is_packed:
                    values += events_in(value)[start - position - 1 :]
                else:
                    values.append(value)
                if len(values) >= BLOCK_EVENTS:
                    break
        return values, position + 1 - self._first

    def last(self) -> bytes:
        """The last event, or no bytes."""
        query = f"SELECT {_VALUE} {_WITHIN} ORDER BY position DESC LIMIT 1"
        rows = self._db.execute(query, (self._first, self._stop)).fetchall()
        return (rows and rows[0][0]) or b""

    def pack_from(self, count: int, most: int) -> int | None:
        """Pack the next run of loose rows, and give the count to go on from, if there was one."""
        query = f"SELECT position, {_VALUE} {_WITHIN} AND NOT packed ORDER BY 1 LIMIT ?"
        rows = self._db.execute(query, (self._first + count, self._stop, most + 1)).fetchall()
        if len(rows) < 2:
            return None
        start = rows[0][0]
        run = [value for n, (position, value) in enumerate(rows[:-1]) if position == start + n]
        if None in run:
            raise ValueError("an event is blank")
        self._pack(start, run)
        return int(start) + len(run) - self._first

    def _loose_ending(self) -> list[bytes]:
        query = f"SELECT iif(packed, NULL, {_VALUE}) {_WITHIN} ORDER BY position DESC LIMIT ?"
        with closing(self._db.execute(query, (self._first, self._stop, _PACKED_EVERY))) as rows:
            return [value for (value,) in takewhile(lambda row: row[0] is not None, rows)][::-1]

    def _pack(self, start: int, values: Sequence[bytes]) -> None:
        """Put blocks at some positions, in place of any loose rows there."""
        self._db.execute(f"DELETE {_WITHIN}", (start, start + len(values)))
        rows = ((start + last, block) for last, block in blocks(values))
        self._db.executemany("INSERT INTO events VALUES (?, ?, 1)", rows)


def _is_time_to_pack(position: int, values: Sequence[bytes]) -> bool:
    """It is when there is enough, or when a settlement run may have ended the lane for good."""
    return (
        position % _PACKED_EVERY + len(values) >= _PACKED_EVERY
        or sum(map(len, values)) >= _PACKED_BYTES
        or marked_cutoff(values[-1]).startswith(Kind.SETTLEMENT)
    )
