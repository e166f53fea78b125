"""What a SQLite log records, read without the code that is to be checked against it."""

import json
import sqlite3
from collections.abc import Iterator
from contextlib import closing
from itertools import repeat
from pathlib import Path
from typing import Any, TypedDict

import msgspec
import zstandard

_DECISION_TOPICS = (
    *("awards", "capacity-postings", "procurement-audit"),
    *("instructions", "energy-postings", "deployment-audit"),
    *("scores", "performance-audit", "ledger", "settlement-audit"),
)


class RecordedDay(TypedDict):
    """`digests` is by run, in order. `decisions` leaves out completions, as a replay does."""

    digests: dict[str, str]
    decisions: int


def stored_events(log: Path, *topics: str) -> Iterator[tuple[str, bytes]]:
    """The day and the bytes of each event in some topics, by day and lane, in either format."""
    with closing(sqlite3.connect(log)) as database:
        packed = "packed" if database.execute("PRAGMA user_version").fetchone() > (1,) else "0"
        rows = f"SELECT value, {packed} FROM events WHERE position >= ? AND position < ?"
        lanes = database.execute("SELECT day, lane, topic FROM lanes ORDER BY 1, 2").fetchall()
        for day, lane in (each[:2] for each in lanes if each[2] in topics):
            for value, is_block in database.execute(rows, (lane << 32, lane + 1 << 32)):
                if is_block:
                    yield from zip(repeat(day), msgspec.msgpack.decode(zstandard.decompress(value)))
                else:
                    yield day, value


def recorded_days(log: Path) -> dict[str, RecordedDay]:
    """Each day's seals, and how many decisions it has."""
    days: dict[str, RecordedDay] = {}
    for day, value in stored_events(log, *_DECISION_TOPICS):
        recorded = days.setdefault(day, RecordedDay(digests={}, decisions=0))
        decision = json.loads(value)
        recorded["decisions"] += decision["type"] != "completed"
        if decision["type"] == "seal":
            recorded["digests"][decision["run"]] = decision["digest"]
    return days


def exact_replay(recorded: RecordedDay) -> dict[str, Any]:
    """What a replay's JSON says when it has derived every decision, and excused none.

    A seal covers the one before it, so the last digest holds every run's.
    """
    return {
        "difference": None,
        "matches": True,
        "runs": list(recorded["digests"]),
        "digest": list(recorded["digests"].values())[-1],
        "decisions": recorded["decisions"],
        "revised": [],
        "pending_count": 0,
    }
