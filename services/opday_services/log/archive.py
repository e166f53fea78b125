"""A day as a file of JSON lines, one event a line, in an order that needs no partitions.

For each cutoff come the facts before it, the cutoff once, and each processor's decisions and its
completion. A record that is no valid event is kept too, in base64.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from contextlib import suppress
from datetime import date
from itertools import chain
from pathlib import Path

import msgspec

from opday_events import Decision, Event, Topic, UnreadableEventError, decode, event_types
from opday_events.cutoffs import DECIDERS, Completed, Cutoff
from opday_events.failures import Failure
from opday_events.json_text import compact, flattened
from opday_events.records import Lane, Record, lane_of, lanes, route
from opday_events.stamping import name_unreadable
from opday_events.topics import FACT_TOPICS, Stage
from opday_events.validation import FIRST_DAY, LAST_DAY
from opday_projections.engine.fold.legacy import Legacy, as_released
from opday_projections.engine.fold.reading import LaneReader, is_cutoff, parse
from opday_services.errors import UnusableInputError
from opday_services.log.archive_file import numbered_lines
from opday_services.log.legacy import legacy_of
from opday_services.log.protocol import Log

_CHUNK_BYTES = 4 << 20


class _Unreadable(msgspec.Struct, tag="unreadable", tag_field="type"):
    day: date
    topic: Topic
    base64: bytes


class _Address(msgspec.Struct):
    type: str
    day: date


def lines(log: Log, day: date) -> Iterator[bytes]:
    """A day's events in the archive's order.

    They are read against the flow: settlement's decisions first, and the facts last. So even of a
    day that moves, the archive has all that any of its events followed from.
    """
    legacy = legacy_of(log, day)
    facts = [_segments(log, day, lane, legacy) for lane in lanes(FACT_TOPICS[1:], log.partitions)]
    decisions, finished = _decisions(log, day)
    control, unfinished, is_behind = LaneReader(day, Topic.CONTROL), list[bytes](), False
    for value in list(_values(log, day, Lane(Topic.CONTROL, 0))):
        reading = control.read(value)
        if reading is None:
            continue
        if not isinstance(cutoff := reading.event, Cutoff):
            yield _line(day, Topic.CONTROL, value)
            continue
        for lane in facts:
            yield from iter(lane.__next__, None)
        yield reading.value
        # Past a cutoff that some processor owes, all decisions go last, and so keep their order.
        is_behind |= not finished[cutoff.name] >= set(DECIDERS[cutoff.kind])
        if is_behind:
            unfinished += decisions.pop(cutoff.name, ())
        else:
            yield from decisions.pop(cutoff.name, ())
    for lane in facts:
        yield from iter(lane.__next__, None)
    yield from chain(unfinished, *decisions.values())


def load(path: Path, log: Log) -> None:
    """Append an archive's events to an empty log."""
    chunk, size = [], 0
    for record in _records(path, log.partitions):
        chunk.append(record)
        if (size := size + len(record.value)) >= _CHUNK_BYTES:
            log.append(chunk)
            chunk, size = [], 0
    log.append(chunk)


def _values(log: Log, day: date, lane: Lane) -> Iterator[bytes]:
    return (value for batch in log.read(day, [lane]) for value in batch.values)


def _segments(log: Log, day: date, lane: Lane, legacy: Legacy) -> Iterator[bytes | None]:
    """A fact lane's lines, with `None` in place of each cutoff's first copy."""
    passed: set[bytes] = set()
    for value in _values(log, day, lane):
        if not is_cutoff(value):
            is_old = legacy.covers(lane.topic, len(passed))
            yield _line(day, lane.topic, value, legacy if is_old else None)
        elif value not in passed:
            passed.add(value)
            yield None


def _decisions(log: Log, day: date) -> tuple[dict[str, list[bytes]], dict[str, set[Stage]]]:
    """The lines of each cutoff's decisions, and the processors that have completed it."""
    found: dict[str, list[bytes]] = defaultdict(list)
    finished: dict[str, set[Stage]] = defaultdict(set)
    for stage in reversed(Stage):
        own, completions = _outputs(log, day, stage)
        signed = _signed(log, day) if stage is Stage.SETTLEMENT else {}
        for name, value in completions.items():
            own[name] += dict.fromkeys([value, *signed.get(name, ())])
            finished[name].add(stage)
        for name, values in own.items():
            found[name][:0] = values
    return found, finished


def _outputs(log: Log, day: date, stage: Stage) -> tuple[dict[str, list[bytes]], dict[str, bytes]]:
    """By cutoff, one processor's decisions, and the completions that vouch for all of theirs.

    A completion reaches the audit topic last. So that is read first, and has to have it throughout.
    """
    *others, audit = stage.outputs
    by_lane = {
        lane: defaultdict[str, list[bytes]](list) for lane in lanes(stage.outputs, log.partitions)
    }
    marks: list[dict[str, bytes]] = []
    for lane in lanes([audit, *others], log.partitions):
        reader, completions = LaneReader(day, lane.topic), {}
        for _, value, event, _ in reader.read_all(_values(log, day, lane)):
            if isinstance(event, Completed):
                completions[event.cutoff] = value
            elif isinstance(event, Decision):
                by_lane[lane][event.cutoff].append(value)
            elif not isinstance(event, Failure):
                by_lane[lane][""].append(_line(day, lane.topic, value))
        marks += [completions] if lane.topic is audit else []
    found: dict[str, list[bytes]] = defaultdict(list)
    for name, values in (item for each in by_lane.values() for item in each.items()):
        found[name] += values
    return found, {name: v for name, v in marks[-1].items() if all(name in each for each in marks)}


def _signed(log: Log, day: date) -> dict[str, list[bytes]]:
    """By cutoff, the completions that are signed. A second signer's is a repeat, yet is kept."""
    signed = defaultdict(list)
    for value in _values(log, day, Lane(Topic.SETTLEMENT_AUDIT, 0)):
        with suppress(UnreadableEventError):
            if b'"signature"' in value and isinstance(event := decode(value), Completed):
                signed[event.cutoff].append(compact(value))
    return signed


def _line(day: date, topic: Topic, value: bytes, legacy: Legacy | None = None) -> bytes:
    try:
        parse(legacy.as_read(legacy.compact(value, topic), topic) if legacy else value, day, topic)
    except UnreadableEventError:
        return msgspec.json.encode(_Unreadable(day, topic, value))
    return compact(value)


def _records(path: Path, partitions: int) -> Iterator[Record]:
    """Address each line. A fact among a cutoff's decisions is before that cutoff, not pending."""
    held: Iterable[Record] = ()
    awaited: set[Stage] = set()
    deciding = False
    for event, records in _addressed(path, partitions):
        if isinstance(event, Cutoff):
            yield from held
            held, awaited, deciding = records, set(DECIDERS[event.kind]), False
            continue
        deciding |= isinstance(event, Decision)
        if isinstance(event, Completed):
            awaited.discard(event.stage)
        if not (deciding and awaited):
            yield from held
            held = ()
        yield from records
    yield from held


def _addressed(path: Path, partitions: int) -> Iterator[tuple[Event | None, Iterable[Record]]]:
    for number, line in numbered_lines(path):
        value, event = compact(line), None
        try:
            event = _event(value)
            records = list(route(event, partitions, value))
        except UnreadableEventError as error:
            records = [_damaged(value, partitions, UnusableInputError(path, str(error), number))]
        if not all(FIRST_DAY <= record.day <= LAST_DAY for record in records):
            cause = f"its day is not between {FIRST_DAY} and {LAST_DAY}"
            raise UnusableInputError(path, cause, number)
        yield event, records


def _event(value: bytes) -> Event:
    """A line's event, even if only release 0.1.0 could read it, so that it joins its key's."""
    try:
        return decode(value)
    except UnreadableEventError:
        return decode(as_released(value)[0])


def _damaged(value: bytes, partitions: int, error: UnusableInputError) -> Record:
    """Keep a line that is no event wherever it can be placed, for the audit to judge."""
    try:
        address = msgspec.json.decode(flattened(value), type=_Address)
        if address.type == "unreadable":
            kept = msgspec.json.decode(flattened(value), type=_Unreadable)
            key = name_unreadable(compact(kept.base64), kept.topic)  # beside its rejection
            return Record(kept.day, lane_of(kept.topic, key, partitions), "", kept.base64)
        topic = getattr(event_types()[address.type], "topic", Topic.PROCUREMENT_AUDIT)
    except (KeyError, ValueError, msgspec.DecodeError):
        raise error from None
    return Record(address.day, Lane(topic, 0), "", value)
