"""Reads the facts before a cutoff of release 0.1.0 as that release did.

Facts are read before any rulebook is known, so no erratum can say how. A cutoff's `contract` does.
That release passed over the fields that have been added since, refused the new types and values,
went as deep as its interpreter could, and worded a refusal as its libraries did.
"""

from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import cache, cached_property, lru_cache
from importlib.resources import files
from typing import Any

import msgspec
from msgspec import Raw, inspect

from opday_events import Topic, UnreadableEventError, event_types
from opday_events.json_text import DEEPEST, broken_limit, compact, flattened, is_deeper
from opday_events.stamping import name_unreadable
from opday_events.topics import FACT_TOPICS

Shape = dict[str, "Shape"] | list[str] | None
"""The fields of an object, the values of an enumeration, or nothing for any other value.

A list has the shape of its items, and a mapping has that of its values under `*`.
"""

_OPEN_TO_OTHERS = frozenset(FACT_TOPICS) - {Topic.CONTROL, Topic.CARRY_INS}
_LONGEST_OPENING = 80


class Legacy:
    """The cutoffs that release 0.1.0 wrote in a day, in order, and what it found unreadable.

    `recorded` gives the reason of each such rejection in the log, by the name of its bytes.
    """

    def __init__(
        self, cutoffs: Sequence[str] = (), recorded: Callable[[], Mapping[str, str]] = dict
    ) -> None:
        self.cutoffs, self._recorded = cutoffs, recorded

    @cached_property
    def reasons(self) -> Mapping[str, str]:
        """The recorded reasons. Few days need them, so they are read when first asked for."""
        return self._recorded()

    def covers(self, topic: Topic, passed: int) -> bool:
        """Whether a lane that has passed so many cutoffs is still that release's."""
        return passed < len(self.cutoffs) and topic in _OPEN_TO_OTHERS

    def compact(self, value: bytes, topic: Topic) -> bytes:
        """A record's bytes as they were sealed. Those too deep to read kept their white space."""
        tight = compact(value)
        was_kept = tight != value and is_deeper(value, DEEPEST) and self._refused(value, topic)
        return value if was_kept else tight

    def as_read(self, value: bytes, topic: Topic) -> bytes:
        """What that release saw of a record. Its refusal stands only where it had a cause."""
        if is_usual(value):
            return value
        seen, is_foreign = as_released(value)
        if is_foreign and self._refused(value, topic):
            raise UnreadableEventError("release 0.1.0 could not read it")
        return seen

    def _refused(self, value: bytes, topic: Topic) -> bool:
        return name_unreadable(value, topic) in self.reasons


NO_LEGACY = Legacy()


def as_released(value: bytes) -> tuple[bytes, bool]:
    """A fact less the fields that release 0.1.0 lacked, and whether it is foreign to that release.

    It is if its type or one of its values came later, or if its depth may have been too much.
    """
    strangers: list[str] = []
    try:
        text = flattened(value)
        tag = msgspec.json.decode(text, type=_Tagged).type
        if tag not in _released():
            return text, True
        known = msgspec.json.encode(_known(Raw(text), _released()[tag], strangers))
    except (ValueError, msgspec.DecodeError):
        return value, False  # no release can read it
    return (text, True) if strangers else (known, is_deeper(value, DEEPEST))


def shape_of(kind: inspect.Type) -> Shape:
    """The names that a type has for its fields and values."""
    match kind:
        case inspect.Metadata(type=inner) | inspect.CollectionType(item_type=inner):
            return shape_of(inner)
        case inspect.UnionType(types=(inner, *_)):
            return shape_of(inner)
        case inspect.StructType(array_like=False):
            fields = {field.encode_name: shape_of(field.type) for field in kind.fields}
            return {kind.tag_field: None, **fields} if kind.tag_field else fields
        case inspect.DictType():
            return {"*": shape_of(kind.value_type)}
        case inspect.EnumType():
            return [member.value for member in kind.cls]
    return None


class _Tagged(msgspec.Struct):
    type: str


@cache
def _released() -> dict[str, Any]:
    """By tag, `shape_of` each fact of release 0.1.0. The file is never made again."""
    listed = files("opday_projections.engine.fold").joinpath("facts-0.1.0.json").read_bytes()
    return msgspec.json.decode(listed, type=dict[str, Any])


def _known(value: Raw, shape: Shape, strangers: list[str]) -> Any:
    """A value less its fields that a shape lacks. Values that the shape lacks join `strangers`."""
    opening = bytes(value).lstrip()[:1]
    if shape is not None and opening == b"[":
        items = msgspec.json.decode(value, type=list[Raw])
        return [_known(item, shape, strangers) for item in items]
    if isinstance(shape, dict) and opening == b"{":
        return {
            name: _known(part, shape.get(name, shape.get("*")), strangers)
            for name, part in msgspec.json.decode(value, type=dict[str, Raw]).items()
            if name in shape or "*" in shape
        }
    if isinstance(shape, list) and opening == b'"':
        strangers += {msgspec.json.decode(value, type=str)}.difference(shape)
    return value


def is_usual(value: bytes) -> bool:
    """A short cut for nearly every record: it spells out nothing that has been added."""
    return spells_nothing_new(value) and not broken_limit(value)


def spells_nothing_new(value: bytes) -> bool:
    """Whether a record, or several of one type end to end, has no name that has been added."""
    added = _additions(value[: value.find(b",", 0, _LONGEST_OPENING) + 1])
    if added is None or b"\\" in value:
        return False
    return not (added and any(map(value.__contains__, added)))


@lru_cache(maxsize=256)
def _additions(opening: bytes) -> tuple[bytes, ...] | None:
    """The names added to a released type, if this is how its records open."""
    tag = opening.removeprefix(b'{"type":"').removesuffix(b'",').decode("latin-1")
    if tag not in _released():
        return None
    names = _new_names(shape_of(inspect.type_info(event_types()[tag])), _released()[tag])
    return tuple(f'"{name}"'.encode() for name in names)


def _new_names(now: Shape, then: Shape) -> Iterator[str]:
    for name in now or ():
        if name not in (then or ()):
            yield name
        elif isinstance(now, dict) and isinstance(then, dict):
            yield from _new_names(now[name], then[name])
