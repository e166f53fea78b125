"""Makes any decision or carry-in fit in a record, however many QSEs send however much."""

from collections import Counter
from collections.abc import Iterator
from itertools import islice
from typing import Any, TypeVar

import msgspec
from msgspec.structs import replace

from opday_events import Decision, encode
from opday_events.carry_ins import CarryIn
from opday_projections.engine.errata import Erratum

E = TypeVar("E", bound=Decision | CarryIn)
_Path = tuple[str | int, ...]

BOUNDED_DECISIONS = Erratum(
    "bounded-decisions",
    "",
    "A decision that would pass 4 MiB has its longest lists shortened, and says which",
    resettles=False,
)
LARGEST_DECISION = 4 << 20
LARGEST_CARRY_IN = 14 << 20
"""A record holds 15 MiB, and a carry-in may copy three decisions whole."""
_FEW = 100


def abridged(event: E) -> E:
    """Halve its largest list until it fits. Long citations go first: no amount needs them."""
    most_bytes = LARGEST_CARRY_IN if isinstance(event, CarryIn) else LARGEST_DECISION
    while len(encode(event)) > most_bytes:
        lists = [(_size(value), path) for path, value in _lists(event, ()) if len(value) > 1]
        citing = [(n, path) for n, path in lists if path[-1] == "sources" and n > most_bytes // 8]
        _, path = max(citing or lists, key=lambda each: each[0])
        named = {*event.abridged, ".".join(part for part in path if isinstance(part, str))}
        event = replace(_halved(event, path), abridged=tuple(sorted(named)))
    return event


def _lists(value: Any, path: _Path) -> Iterator[tuple[_Path, Any]]:
    """Every list and table, but a short one gives way to any that are within its entries."""
    if isinstance(value, msgspec.Struct):
        for field in value.__struct_fields__:
            yield from _lists(getattr(value, field), (*path, field))
    elif isinstance(value, tuple) and len(value) <= _FEW:
        inner = (found for n, item in enumerate(value) for found in _lists(item, (*path, n)))
        yield from [each for each in inner if len(each[1]) > 1] or [(path, value)]
    elif isinstance(value, tuple | dict):
        yield path, value


def _halved(value: Any, path: _Path) -> Any:
    if not path:
        if isinstance(value, dict):
            return dict(islice(sorted(value.items()), len(value) // 2))
        return _fair_half(value)
    step, rest = path[0], path[1:]
    if isinstance(step, str):
        return replace(value, **{step: _halved(getattr(value, step), rest)})
    return (*value[:step], _halved(value[step], rest), *value[step + 1 :])


def _fair_half(entries: tuple[Any, ...]) -> tuple[Any, ...]:
    """Each QSE keeps its first so many, so those that sent the most lose theirs."""
    counts, ranked = Counter[str](), []
    for place, entry in enumerate(entries):
        counts[qse := getattr(entry, "qse", "")] += 1
        ranked.append((counts[qse], place))
    kept = sorted(place for _, place in sorted(ranked)[: len(entries) // 2])
    return tuple(entries[place] for place in kept)


def _size(value: Any) -> int:
    return len(msgspec.json.encode(value))
