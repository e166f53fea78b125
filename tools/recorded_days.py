"""What a SQLite log of format 1 records, read without the code that is to be checked against it."""

import json
import sqlite3
from contextlib import closing
from pathlib import Path
from typing import Any, TypedDict

_DECISION_TOPICS = (
    *("awards", "capacity-postings", "procurement-audit"),
    *("instructions", "energy-postings", "deployment-audit"),
    *("scores", "performance-audit", "ledger", "settlement-audit"),
)
_EVENTS = "SELECT day, topic, value FROM events JOIN lanes ON lane = position >> 32 ORDER BY 1"


class RecordedDay(TypedDict):
    """`digests` is by run, in order. `decisions` leaves out completions, as a replay does."""

    digests: dict[str, str]
    decisions: int


def recorded_days(log: Path) -> dict[str, RecordedDay]:
    """Each day's seals, and how many decisions it has."""
    days: dict[str, RecordedDay] = {}
    with closing(sqlite3.connect(log)) as database:
        for day, topic, value in database.execute(f"{_EVENTS}, position"):
            if topic in _DECISION_TOPICS:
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
