"""Finds the changes to the contract that would break a subscriber, a producer or an old log."""

from collections.abc import Iterator
from typing import Any

from opday_events import Topic, event_types
from opday_services.log.kafka.acls import readers_of
from tools.reference.schemas import Schema, schema_of

Contract = dict[str, dict[str, Schema]]
"""The `topics` and the `events`, each by name."""

_PROSE = ("$schema", "title", "description")
_BY_NAME = ("properties", "definitions")
_ONE_SCHEMA = ("items", "additionalProperties", "propertyNames")
_LISTS = ("allOf", "anyOf", "items")
_WORDS = {"const": "value", "enum": "values", "$ref": "type", "allOf": "type", "anyOf": "type"}


def contract() -> Contract:
    """What the code now promises, without its prose."""
    topics = {
        topic.value: {"partitioned": topic.partitioned, "readers": [*map(str, readers_of(topic))]}
        for topic in Topic
    }
    events = {name: bare(schema_of(kind)) for name, kind in sorted(event_types().items())}
    return {"topics": topics, "events": events}


def bare(schema: Schema) -> Schema:
    """A schema without its prose. A field that happens to be called `description` stays."""
    kept = {word: value for word, value in schema.items() if word not in _PROSE}
    for word, value in kept.items():
        if word in _BY_NAME:
            kept[word] = {name: bare(each) for name, each in value.items()}
        elif word in _LISTS and isinstance(value, list):
            kept[word] = [bare(each) for each in value]
        elif word in _ONE_SCHEMA:
            kept[word] = bare(value)
    if len(kept.get("allOf", ())) == 1:  # it is only there to carry prose or a default
        kept |= kept.pop("allOf")[0]
    return kept


def breaks(old: Contract, new: Contract) -> list[str]:
    """Each broken promise, in a sentence. A new topic, type, optional field or value is none."""
    found = list(_topic_breaks(old["topics"], new["topics"]))
    for name, before in old["events"].items():
        if after := new["events"].get(name):
            found += _Comparison(before, after).of(name, before, after)
        else:
            found.append(f"{name}: the type was removed or renamed")
    return found


def _topic_breaks(old: dict[str, Schema], new: dict[str, Schema]) -> Iterator[str]:
    for name, before in old.items():
        if (after := new.get(name)) is None:
            yield f"{name}: the topic was removed or renamed"
            continue
        if before["partitioned"] != after["partitioned"]:
            yield f"{name}: the topic's partitioning changed"
        for role in before["readers"]:
            if role not in after["readers"]:
                yield f"{name}: the {role} may no longer read the topic"


class _Comparison:
    """Two schemas of one type. A struct is compared by what it holds, whatever it is called.

    A limit may move neither way: a looser one lets through what a subscriber refuses, and a
    tighter one refuses what has been recorded.
    """

    def __init__(self, old: Schema, new: Schema) -> None:
        self._old, self._new = old.get("definitions", {}), new.get("definitions", {})
        self._compared: set[tuple[str, str]] = set()

    def of(self, path: str, old: Schema, new: Schema) -> Iterator[str]:
        if "properties" in old and "properties" in new:
            yield from self._fields(path, old, new)
        for word in sorted({*old, *new} - {"required", *_BY_NAME}):
            yield from self._keyword(path, word, old.get(word, ...), new.get(word, ...))

    def _fields(self, path: str, old: Schema, new: Schema) -> Iterator[str]:
        for name, before in old["properties"].items():
            if name not in new["properties"]:
                yield f"{path}.{name}: the field was removed or renamed"
            elif name in old["required"] and name not in new["required"]:
                yield f"{path}.{name}: the field was made optional"
            else:
                yield from self.of(f"{path}.{name}", before, new["properties"][name])
        for name in new["required"]:
            if name not in old["required"]:
                yield f"{path}.{name}: the field is newly required, and recorded events may lack it"

    def _keyword(self, path: str, word: str, old: Any, new: Any) -> Iterator[str]:
        kinds = {type(old), type(new)}
        if word == "$ref" and kinds == {str}:
            names = old.rpartition("/")[2], new.rpartition("/")[2]
            if names not in self._compared:
                self._compared.add(names)
                yield from self.of(path, self._old[names[0]], self._new[names[1]])
        elif word in _ONE_SCHEMA and kinds == {dict}:
            yield from self.of(f"{path}[]", old, new)
        elif word in _LISTS and kinds == {list} and len(old) == len(new):
            for before, after in zip(old, new, strict=True):
                yield from self.of(path, before, after)
        elif not _agree(word, old, new):
            subject = _WORDS.get(word, word.removeprefix("x-"))
            yield f"{path}: its {subject} changed from {_shown(old)} to {_shown(new)}"


def _agree(word: str, old: Any, new: Any) -> bool:
    if word in ("x-topics", "enum") and ... not in (old, new):
        return set(old) <= set(new)
    return bool(old == new)


def _shown(value: Any) -> str:
    return "none" if value is ... else repr(value)
