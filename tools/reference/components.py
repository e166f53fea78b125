"""The schemas as the AsyncAPI document has them, for code generators.

They allow the same events as those that stand alone. But a type that events share is there once,
under its name, and nothing is spelled in a way that trips Modelina's Java.
"""

import re

from opday_events import event_types
from tools.reference.schemas import Schema, is_checked, schema_of

_NULL = {"type": "null"}


def components() -> dict[str, Schema]:
    """Every type of event, and each struct and enumeration in one, by name."""
    named: dict[str, Schema] = {}
    # A struct's quantities are bounded only in a fact from outside, so the looser one comes last.
    for kind in sorted(event_types().values(), key=is_checked, reverse=True):
        schema = schema_of(kind)
        del schema["$schema"]
        for struct in (*schema.pop("definitions", {}).values(), schema):
            fields = {name: _shared(each, named) for name, each in struct["properties"].items()}
            named[struct["title"]] = struct | {"properties": fields}
    return dict(sorted(named.items()))


def reference(name: str) -> Schema:
    """What points at one of them."""
    return {"$ref": f"#/components/schemas/{name}"}


def _shared(schema: Schema, named: dict[str, Schema]) -> Schema:
    if target := schema.get("allOf", [schema])[0].get("$ref"):
        return reference(target.rpartition("/")[2])
    if _differ_only_in_case(schema.get("enum", [])):  # as constants, they would have one name
        rest = {word: value for word, value in schema.items() if word != "enum"}
        return rest | {"pattern": f"^({'|'.join(map(_literal, schema['enum']))})$"}
    if "enum" in schema and "default" not in schema:
        named[schema["title"]] = {word: schema[word] for word in ("title", "type", "enum")}
        return reference(schema["title"])
    result = dict(schema)
    for word in ("items", "additionalProperties", "anyOf"):
        if isinstance(inner := schema.get(word), list):
            result[word] = [_shared(each, named) for each in inner]
        elif inner:
            result[word] = _shared(inner, named)
    if type(result.get("default")) in (list, dict, int):  # Modelina writes `a = ;`, `Long b = 1;`
        result["x-default"] = result.pop("default")
    return _nullable(result)


def _differ_only_in_case(values: list[str]) -> bool:
    return len(set(map(str.upper, values))) < len(values)


def _literal(value: str) -> str:
    """`re.escape` also escapes a hyphen, which JavaScript's Unicode patterns refuse."""
    return re.escape(value).replace(r"\-", "-")


def _nullable(schema: Schema) -> Schema:
    """A generator takes a choice of schemas for any object at all, and a list of types for one."""
    first, *others = schema.get("anyOf", [{}])
    if others != [_NULL]:
        return schema
    if "$ref" in first:
        return {"title": f"Optional{first['$ref'].rpartition('/')[2]}"} | schema
    rest = {word: value for word, value in schema.items() if word != "anyOf"}
    return {**first, **rest, "type": [first["type"], "null"]}
