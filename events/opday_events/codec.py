"""Events to JSON and back."""

from collections.abc import Callable
from functools import cache, reduce
from operator import or_
from typing import Any

import msgspec

from opday_events.base import Event
from opday_events.diagnosis import malformation, misfit, quoted
from opday_events.discovery import modules
from opday_events.json_text import broken_limit, flattened

UPCASTERS: dict[tuple[str, int], Callable[[dict[str, Any]], dict[str, Any]]] = {}
"""By type and version, what turns a stored event into the next version. Stored bytes, and so
digests, never change. Every type is still at version 1."""

_ENCODER = msgspec.json.Encoder(order="deterministic")


class UnreadableEventError(ValueError):
    """Bytes that are no event of any known type and version."""


@cache
def event_types() -> dict[str, type[Event]]:
    """Every type of event, by its tag, each module's in the order in which it defines them."""
    return {
        kind.type_name(): kind
        for module in modules("opday_events")
        for kind in vars(module).values()
        if isinstance(kind, type)
        and issubclass(kind, Event)
        and kind.__module__ == module.__name__
        and kind.type_name().islower()  # a base class keeps msgspec's default tag, its own name
    }


def encode(event: Event) -> bytes:
    """An event's one spelling in JSON."""
    return _ENCODER.encode(event)


def decode(data: bytes) -> Event:
    """Read an event, bringing an older version up to date."""
    if not isinstance(data, bytes):  # release 0.1.0 took text and other buffers too
        data = data.encode() if isinstance(data, str) else bytes(data)
    if limit := broken_limit(data):
        raise UnreadableEventError(limit)
    try:
        event = _decoder().decode(flattened(data))
        if event.version == event.current_version:
            return event
    except (ValueError, msgspec.DecodeError):
        pass  # it may be an older version; if not, the slower reading says what is wrong
    try:
        fields = msgspec.json.decode(flattened(data), type=dict[str, Any])
    except (ValueError, msgspec.DecodeError):
        raise UnreadableEventError(malformation(data)) from None
    return _upcast(fields)


@cache
def _decoder() -> msgspec.json.Decoder[Event]:
    return msgspec.json.Decoder(reduce(or_, event_types().values()))


def _upcast(fields: dict[str, Any]) -> Event:
    name, version = fields.get("type"), fields.get("version")
    if not isinstance(name, str) or (kind := event_types().get(name)) is None:
        raise UnreadableEventError(
            "it has no type" if name is None else f"unknown type {quoted(name)}"
        )
    while version != kind.current_version:
        if not isinstance(version, int) or (name, version) not in UPCASTERS:
            which = "" if version is None else f" {quoted(version)}"
            raise UnreadableEventError(f"{name} has no version{which}")
        fields, version = UPCASTERS[name, version](fields), version + 1
    fields |= {"version": version}
    try:
        return msgspec.convert(fields, kind)
    except (ValueError, msgspec.DecodeError):
        raise UnreadableEventError(f"{name}, {misfit(fields, kind)}") from None
