"""One day's fold and its input positions, together, as bytes that cannot be misread."""

from datetime import date
from hashlib import sha256
from typing import Protocol

import msgspec
import zstandard

from opday_events.records import Lane
from opday_projections.engine.fold.state import FoldState
from opday_services.release import RELEASE

_FORMAT = f"opday-snapshot 1 {RELEASE}\n".encode()
_CHECKSUM_BYTES = 32


class Snapshot(msgspec.Struct):
    """Every decision that `state` includes was in the log before this was saved."""

    positions: list[tuple[Lane, int]]
    state: FoldState


class Shelf(Protocol):
    """Where one processor keeps its snapshots. It may lose any of them at any time."""

    def get(self, day: date) -> bytes | None:
        """A day's snapshot, if there is one."""

    def put(self, day: date, snapshot: bytes) -> None:
        """Replace a day's snapshot."""

    def drop(self, day: date) -> None:
        """Let go of a day's snapshot."""


def pack(snapshot: Snapshot) -> bytes:
    """The format and release, a SHA-256, and compressed JSON."""
    body = zstandard.compress(msgspec.json.encode(snapshot), 1)
    return _FORMAT + sha256(body).digest() + body


def unpack(data: bytes) -> Snapshot:
    """Read a snapshot. One that is damaged, or from another release, is a `ValueError`."""
    if not data.startswith(_FORMAT):
        raise ValueError("it is not from this release")
    rest = data.removeprefix(_FORMAT)
    checksum, body = rest[:_CHECKSUM_BYTES], rest[_CHECKSUM_BYTES:]
    if sha256(body).digest() != checksum:
        raise ValueError("its checksum is wrong")
    try:
        return msgspec.json.decode(zstandard.decompress(body), type=Snapshot)
    except (msgspec.DecodeError, zstandard.ZstdError) as error:
        raise ValueError(str(error)) from None
