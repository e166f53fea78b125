"""A JSON Schema for each type of event, which stands alone.

They are in draft 7, which AsyncAPI builds on and which every language has a validator for.
"""

from datetime import date, datetime
from decimal import Decimal
from enum import Enum
from types import NoneType, UnionType
from typing import Annotated, Any, Union, get_args, get_origin

import msgspec
from msgspec import NODEFAULT, Meta, Struct, structs

from opday_events import Decision, Event, Fact
from opday_events.carry_ins import CarryIn
from opday_events.units import LARGEST, Grain, Quantity
from tools.reference.channels import key_of, topics_of
from tools.reference.docstrings import field_notes, summary

Schema = dict[str, Any]

_ENVELOPE = {
    "type": "Which kind of event this is.",
    "version": "The version of this type.",
    "id": "A second event with the same day, key and id is a repeat, and is to be dropped.",
    "day": "The operating day, in US Central time.",
    "at": "The market time that the event is about, not when it was written.",
}
_STAMPS = {
    "supersedes": "The id of the fact that this one replaces.",
    "received": "When the market was told, where that is known.",
    "cutoff": "The name of the cutoff at which this was decided.",
}
_PLAIN: dict[Any, Schema] = {
    str: {"type": "string"},
    int: {"type": "integer", "format": "int64"},
    bool: {"type": "boolean"},
    NoneType: {"type": "null"},
    date: {"type": "string", "format": "date"},
    datetime: {"type": "string", "format": "date-time"},
    Decimal: {"type": "string", "pattern": r"^-?[0-9]+(\.[0-9]+)?(E[+-][0-9]+)?$"},
}
_LIMITS = {
    "ge": "minimum",
    "gt": "exclusiveMinimum",
    "le": "maximum",
    "lt": "exclusiveMaximum",
    "pattern": "pattern",
}
_NAMESAKES = {
    "opday_events.nodal.solution.Finding": "RucFinding",
    "opday_events.rtc.sced.Technology": "ScedTechnology",
}
_COUNTED = {"string": "Length", "array": "Items", "object": "Properties"}
_PLAIN_PLACES = 6
"""Anything smaller than a millionth is written with an exponent."""


def schema_of(kind: type[Event]) -> Schema:
    """One type's schema. It allows other fields, so that a later release can add some."""
    writer = _Writer(checked=is_checked(kind))
    body = writer.struct(kind)
    stamped = [*_ENVELOPE, *(["cutoff"] if issubclass(kind, Decision) else [])]
    fields: dict[str, Schema] = {"type": {}} | body["properties"]
    fields["type"] = {"type": "string", "const": kind.type_name()}
    fields["version"] = {"type": "integer", "const": kind.current_version}
    fields["id"]["minLength"] = 1
    for name in stamped:
        fields[name].pop("default", None)
    for name, note in (_ENVELOPE | _STAMPS).items():
        if name in fields:
            fields[name].setdefault("description", note)
    return {
        "$schema": "http://json-schema.org/draft-07/schema#",
        "title": name_of(kind),
        "description": summary(kind),
        "x-kind": _kind(kind),
        "x-topics": [topic.value for topic in topics_of(kind)],
        "x-key": key_of(kind),
        "x-identity": list(kind.identified_by),
        "type": "object",
        "required": list(dict.fromkeys([*stamped, *body["required"]])),
        "properties": fields,
    } | ({"definitions": writer.definitions} if writer.definitions else {})


def is_checked(kind: type[Event]) -> bool:
    """Whether a quantity's sign, size and places are enforced, as in a fact from outside."""
    return issubclass(kind, Fact) and not issubclass(kind, CarryIn)


def name_of(kind: type) -> str:
    """A type's `title`, which code generators call its class. No two types may share one."""
    return _NAMESAKES.get(f"{kind.__module__}.{kind.__name__}", kind.__name__)


def _kind(kind: type[Event]) -> str:
    if issubclass(kind, Fact):
        return "revisable fact" if kind.revisable else "final fact"
    return "decision" if issubclass(kind, Decision) else kind.type_name()


class _Writer:
    """Turns annotations into schemas, and gathers the structs that they refer to."""

    def __init__(self, *, checked: bool) -> None:
        self.definitions: dict[str, Schema] = {}
        self._checked = checked

    def struct(self, kind: type[Struct]) -> Schema:
        fields, notes = structs.fields(kind), field_notes(kind)
        return {
            "description": summary(kind),
            "type": "object",
            "required": [field.encode_name for field in fields if field.required],
            "properties": {f.encode_name: self._field(f, notes.get(f.name, "")) for f in fields},
        }

    def _field(self, field: structs.FieldInfo, note: str) -> Schema:
        schema = _noted(self._of(field.type), note)
        if not field.required:
            default = field.default_factory() if field.default is NODEFAULT else field.default
            schema["default"] = msgspec.json.decode(msgspec.json.encode(default))
        if "$ref" in schema and len(schema) > 1:  # draft 7 ignores whatever is beside a reference
            target = schema.pop("$ref")
            return {"title": target.rpartition("/")[2], "allOf": [{"$ref": target}], **schema}
        return schema

    def _of(self, annotation: Any) -> Schema:
        origin, arguments = get_origin(annotation), get_args(annotation)
        if origin is Annotated:
            return self._marked(self._of(arguments[0]), arguments[1:])
        if origin in (Union, UnionType):
            return {"anyOf": [self._of(each) for each in arguments]}
        if origin is tuple and arguments[-1] is Ellipsis:
            return {"type": "array", "items": self._of(arguments[0])}
        if origin is tuple:
            items = [self._of(each) for each in arguments]
            return {"type": "array", "items": items, "minItems": len(items), "maxItems": len(items)}
        if origin is dict:
            names, values = map(self._of, arguments)
            return {"type": "object", "propertyNames": names, "additionalProperties": values}
        return dict(_PLAIN[annotation]) if annotation in _PLAIN else self._class(annotation)

    def _class(self, kind: type) -> Schema:
        if issubclass(kind, Enum) and issubclass(kind, str):
            return {"title": name_of(kind), "type": "string", "enum": [each.value for each in kind]}
        if not issubclass(kind, Struct):
            raise TypeError(f"an event cannot hold a {kind.__name__}")
        # An event that another carries need not be stamped, so its schema is another.
        name = f"Carried{name_of(kind)}" if issubclass(kind, Event) else name_of(kind)
        if name not in self.definitions:
            self.definitions[name] = {}  # it may hold others like itself
            self.definitions[name] = {"title": name, **self.struct(kind)}
        return {"$ref": f"#/definitions/{name}"}

    def _marked(self, schema: Schema, marks: tuple[Any, ...]) -> Schema:
        for mark in marks:
            if isinstance(mark, Meta):
                schema = _noted(schema | _limits(mark, schema), mark.description or "")
            elif isinstance(mark, Quantity):
                schema |= {"pattern": _pattern(mark)} if self._checked else {}
                schema |= {"x-unit": mark.unit} if mark.unit else {}
            elif isinstance(mark, Grain) and mark is not Grain.SECOND:
                schema = _noted(schema, f"Names {mark.value}.")
        return schema


def _limits(meta: Meta, schema: Schema) -> Schema:
    limits = {keyword: getattr(meta, name) for name, keyword in _LIMITS.items()}
    if counted := _COUNTED.get(schema.get("type", "")):
        limits |= {f"min{counted}": meta.min_length, f"max{counted}": meta.max_length}
    return {keyword: limit for keyword, limit in limits.items() if limit is not None}


def _pattern(quantity: Quantity) -> str:
    sign = "-?" if quantity.signed else ""
    fraction = rf"(\.[0-9]{{1,{quantity.places}}})?" if quantity.places else ""
    exponent = "(E-[0-9]+)?" if quantity.places > _PLAIN_PLACES else ""
    return f"^{sign}[0-9]{{1,{LARGEST.adjusted()}}}{fraction}{exponent}$"


def _noted(schema: Schema, note: str) -> Schema:
    if note and (earlier := schema.get("description")):
        note = f"{note} ({earlier.removesuffix('.')})"
    return schema | {"description": note} if note else schema
