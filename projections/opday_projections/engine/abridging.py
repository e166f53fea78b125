"""Makes any decision fit in a record, however many QSEs send however much."""

from collections.abc import Iterator
from itertools import islice
from typing import Any, TypeVar

import msgspec
from msgspec.structs import replace

from opday_events import Decision, encode
from opday_projections.engine.errata import Erratum

D = TypeVar("D", bound=Decision)
_Path = tuple[str | int, ...]

BOUNDED_DECISIONS = Erratum(
    "bounded-decisions",
    "",
    "A decision that would pass 4 MiB has its longest lists shortened, and says which",
    resettles=False,
)
LARGEST_DECISION = 4 << 20
"""A record holds 15 MiB, and a carry-in may copy three decisions."""
_FEW = 100


def abridged(decision: D, most_bytes: int = LARGEST_DECISION) -> D:
    """Halve its largest list until it fits. Long citations go first: no amount needs them."""
    while len(encode(decision)) > most_bytes:
        lists = [(_size(value), path) for path, value in _lists(decision, ()) if len(value) > 1]
        citing = [(n, path) for n, path in lists if path[-1] == "sources" and n > most_bytes // 8]
        _, path = max(citing or lists, key=lambda each: each[0])
        named = {*decision.abridged, ".".join(part for part in path if isinstance(part, str))}
        decision = replace(_halved(decision, path), abridged=tuple(sorted(named)))
    return decision


def _lists(value: Any, path: _Path) -> Iterator[tuple[_Path, Any]]:
    """Every list and table, but a short one gives way to any that are within its entries."""
    if isinstance(value, msgspec.Struct):
        for field in value.__struct_fields__:
            yield from _lists(getattr(value, field), (*path, field))
    elif isinstance(value, tuple | dict):
        if isinstance(value, dict) or len(value) > _FEW:
            yield path, value
            return
        inner = [found for n, item in enumerate(value) for found in _lists(item, (*path, n))]
        yield from [each for each in inner if len(each[1]) > 1] or [(path, value)]


def _halved(value: Any, path: _Path) -> Any:
    if not path:
        half = len(value) // 2
        return (
            value[:half] if isinstance(value, tuple) else dict(islice(sorted(value.items()), half))
        )
    step, rest = path[0], path[1:]
    if isinstance(step, str):
        return replace(value, **{step: _halved(getattr(value, step), rest)})
    return (*value[:step], _halved(value[step], rest), *value[step + 1 :])


def _size(value: Any) -> int:
    return len(msgspec.json.encode(value))
