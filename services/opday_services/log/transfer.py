"""Moves days between a log and an archive."""

import os
from collections.abc import Iterator
from contextlib import closing, contextmanager, suppress
from datetime import date
from hashlib import sha256
from pathlib import Path

from opday_events import Topic, UnreadableEventError, decode
from opday_events.failures import is_failure
from opday_events.json_text import compact
from opday_events.records import Lane, Record, lanes
from opday_services.errors import OpdayError, UnusableInputError
from opday_services.log import archive
from opday_services.log.archive_file import compressing, is_archive
from opday_services.log.protocol import Log
from opday_services.log.reading import require_day
from opday_services.log.sqlite import SqliteLog
from opday_services.progress import Progress, silent


def export(log: Log, day: date, path: Path, progress: Progress = silent) -> int:
    """Write a day's archive, whole or not at all, and count its events.

    A name that ends in `.gz` or `.zst` has it compressed.
    """
    require_day(log, day)
    if path.exists() and not path.is_file():
        raise OpdayError(f"{path} is a device or a pipe; an archive has to be a file")
    if path.is_file() and path.stat().st_size and not is_archive(path):
        raise OpdayError(f"{path} exists and is not an archive; it was left as it is")
    partial, count = path.with_name(f"{path.name}.partial"), 0
    try:
        with partial.open("wb") as file:
            with compressing(file, path.suffix) as stream:
                for count, line in enumerate(archive.lines(log, day), 1):
                    stream.write(line + b"\n")
                    if count % 10_000 == 0:
                        progress(f"Exporting {day}", count, None)
            file.flush()
            os.fsync(file.fileno())  # or a power cut could leave the name on half a file
        partial.replace(path)
    except OSError as error:
        raise OpdayError(f"cannot write {path}: {error.strerror}") from None
    finally:
        with suppress(OSError):
            partial.unlink()
    return count


@contextmanager
def unpacked(path: Path, partitions: int = 1) -> Iterator[Log]:
    """An archive as a scratch log, unless it is unusable."""
    if not is_archive(path) and path.stat().st_size:
        raise UnusableInputError(path, "it is not an archive, which is a file of JSON lines")
    with closing(SqliteLog(partitions=partitions)) as source:
        archive.load(path, source)
        if not source.days():
            raise UnusableInputError(path, "the archive holds no events")
        yield source


def restore(
    path: Path, log: Log, progress: Progress = silent, source: Log | None = None
) -> list[date]:
    """Add what the log lacks of an archive's days. A day that differs from it is refused.

    `source` is the archive, if the caller has unpacked it already.
    """
    if source is None or source.partitions != log.partitions:
        with unpacked(path, log.partitions) as fitting:
            return restore(path, log, progress, fitting)
    days = source.days()
    # Control goes last, so that a running worker finds each decision before its cutoff.
    order = lanes(reversed(Topic), log.partitions)
    present = {day: _present(log, source, day, order) for day in days}
    for day in days:
        for done, lane in enumerate(order):
            progress(f"Restoring {day}", done, len(order))
            known = present[day][lane]
            for batch in source.read(day, [lane]):
                fresh = (v for v in batch.values if not known or _fingerprint(v) not in known)
                log.append(Record(day, lane, _key(value), value) for value in fresh)
    log.days()  # on Kafka this indexes what was written, which spares every later reader
    return days


def _present(log: Log, source: Log, day: date, order: list[Lane]) -> dict[Lane, set[bytes]]:
    present = {lane: _fingerprints(log, day, lane) for lane in order}
    for lane, known in present.items():
        if known and not known <= _fingerprints(source, day, lane):
            raise OpdayError(
                f"the log already holds {day}, with events in {lane.topic} that the archive lacks;"
                " restore it into another log"
            )
    return present


def _fingerprints(log: Log, day: date, lane: Lane) -> set[bytes]:
    values = (value for batch in log.read(day, [lane]) for value in batch.values)
    return {_fingerprint(value) for value in values if not is_failure(value)}


def _fingerprint(value: bytes) -> bytes:
    return sha256(compact(value)).digest()[:12]


def _key(value: bytes) -> str:
    try:
        return decode(value).key
    except UnreadableEventError:
        return ""
