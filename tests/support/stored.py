"""A SQLite log as someone with the file in hand can treat it."""

import sqlite3
from contextlib import closing

import msgspec
import zstandard


def alter(log, change):
    """Put `change(bytes)` in place of each event, leaving a sound file."""
    with closing(sqlite3.connect(log)) as db, db:
        for position, value, packed in db.execute("SELECT * FROM events").fetchall():
            if packed:
                events = msgspec.msgpack.decode(zstandard.decompress(value))
                value = zstandard.compress(msgspec.msgpack.encode(list(map(change, events))))
            else:
                value = change(value)
            db.execute("UPDATE events SET value = ? WHERE position = ?", (value, position))


def asked(log, query):
    """The one value that a query gives."""
    with closing(sqlite3.connect(log)) as db:
        return db.execute(query).fetchone()[0]
