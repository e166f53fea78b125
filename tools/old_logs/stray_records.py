"""Records that only a producer other than ours would write, put straight into a log."""

import json
import sqlite3
from collections.abc import Iterable
from contextlib import closing
from pathlib import Path

from tools.installation import Installation


def unreadable(day: str) -> list[bytes]:
    """One of each way to fail the reader, and some oddities that it lets through."""
    whole = _reading(day, "cut")
    return [
        b"",
        b"42 MWh at noon",
        b"[1,2,3]",
        b"{}",
        whole[:-9],
        whole + b"}",
        whole.replace(b",", b";", 1),
        whole.replace(b"ELM", b"EL\xff"),
        whole.replace(b"ELM", rb"EL\x"),
        whole.replace(b"ELM", rb"EL\ud800"),
        whole.replace(b'"1.000"', b"NaN"),
        whole.replace(b'"zone":"WEST",', b""),
        _reading(day, ""),
        _reading(day, "x" * 201),
        _reading(day, "type", type="tide-table"),
        _reading(day, "version", version=7),
        _reading(day, "version-text", version="1"),
        _reading(day, "number", qse=12),
        _reading(day, "null", zone=None),
        _reading(day, "list", mwh=[1]),
        _reading(day, "words", mwh="plenty"),
        _reading(day, "infinite", mwh="Infinity"),
        _reading(day, "kind", kind="steam"),
        _reading(day, "name", qse="no such name!"),
        _reading(day, "period-text", period="HE15"),
        _reading(day, "hour", period={"hour": 31, "interval": 1}),
        _reading(day, "zoneless", at=f"{day}T19:00:00"),
        _reading("2002-02-30", "no-such-day"),
        _reading("1999-01-01", "another-day"),
        _reading(day, "unknown-field", colour="green"),
        _reading(day, "unknown-inner-field", period={"hour": 15, "interval": 2, "tide": "high"}),
        _reading(day, "unknown-field", mwh="2.000"),
    ]


def nested(day: str) -> list[bytes]:
    """Sound but for their depth. Python 3.11 gives up at 1,000, and later ones further down."""
    return [
        _reading(day, f"depth-{depth}", extra="").replace(b'""', b"[" * depth + b"]" * depth)
        for depth in (200, 1_100, 100_000)
    ]


def later(day: str) -> list[bytes]:
    """For the reference topic: a type that came after release 0.1.0, which today's reader takes."""
    fields = {"type": "errata", "version": 1, "day": day, "names": ["no-such-erratum"]}
    deep = json.dumps(fields | {"id": "spaced", "extra": ""})
    return [
        json.dumps(fields | {"id": "early"}).encode(),
        deep.replace('""', "[ " * 2_000 + "] " * 2_000).encode(),
    ]


def append(log: Path, day: str, values: Iterable[bytes], topic: str = "meter") -> None:
    """Add records to one of a day's topics, in a log of format 1 with one partition."""
    last = (
        "SELECT max(position) FROM events JOIN lanes ON lane = position >> 32"
        " WHERE day = ? AND topic = ?"
    )
    with closing(sqlite3.connect(log)) as database, database:
        (position,) = database.execute(last, (day, topic)).fetchone()
        rows = enumerate(values, position + 1)
        database.executemany("INSERT INTO events (position, value) VALUES (?, ?)", rows)


def correct_meter(opday: Installation, log: Path, reading: str) -> None:
    """Run one more meter reading into a log, which seals whatever was added before it."""
    (folder := log.parent / "correction").mkdir()
    (folder / "meter.csv").write_text(f"day,hour,interval,qse,zone,kind,mwh\n{reading}\n", "utf-8")
    opday.ask("run", folder, "--log", log)


def _reading(day: str, name: str, **changes: object) -> bytes:
    fields = {
        "type": "meter-reading",
        "version": 1,
        "id": name,
        "day": day,
        "at": f"{day}T19:00:00Z",
        "period": {"hour": 15, "interval": 1},
        "qse": "ELM",
        "zone": "WEST",
        "kind": "load",
        "mwh": "1.000",
    }
    return json.dumps(fields | changes, separators=(",", ":")).encode()
