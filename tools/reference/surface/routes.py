"""The HTTP routes, with their parameters and the fields of their bodies."""

from collections.abc import Iterator
from typing import Any

from opday_services.console.addresses import ROOT
from opday_services.console.router import PAGES, router
from opday_services.gateway import openapi
from opday_services.gateway.app import API
from opday_services.gateway.limits import Limits
from tools.reference.surface.promises import Members, Surface, promise

_Schema = dict[str, Any]
_Pairs = Iterator[tuple[str, str]]
_IN_THE_BASELINE = "Fact"


def surface() -> Surface:
    """Each operation of the OpenAPI document, and the console's addresses."""
    document = openapi.document(API, Limits())
    schemas, found = _Schemas(document["components"]["schemas"]), Surface()
    for path, operations in document["paths"].items():
        for method, operation in operations.items():
            found[f"route {method.upper()} {path}"] = dict(_members(operation, schemas))
    found["route refusal"] = dict(schemas.fields("reply", {"$ref": "Problem"}, sent=False))
    fixed = (route.path for route in router.routes if not route.path.startswith(ROOT))
    pages = (f"{ROOT}/DAY/{slug}".rstrip("/") for slug in PAGES)
    return found | {"console": Members.fromkeys((*fixed, *pages), "")}


class _Schemas:
    """A struct is listed by what it holds, whatever it is called."""

    def __init__(self, named: dict[str, _Schema]) -> None:
        self._named = named

    def fields(self, path: str, schema: _Schema, *, sent: bool, seen: str = "") -> _Pairs:
        name = schema.get("$ref", "").rpartition("/")[2]
        if name == _IN_THE_BASELINE or (name and name in seen.split()):
            return
        schema, seen = self._named.get(name, schema), f"{seen} {name}"
        kinds = schema.get("type", [])
        for kind in [kinds] if isinstance(kinds, str) else kinds:
            yield f"{path}: {kind}", ""
        yield from ((f"{path} = {value}", "") for value in schema.get("enum", ()))
        parts = [(path, each) for word in ("oneOf", "anyOf") for each in schema.get(word, ())]
        inner = (schema.get(word) for word in ("items", "additionalProperties"))
        parts += [(f"{path}[]", each) for each in inner if isinstance(each, dict)]
        parts += [(f"{path}.{field}", each) for field, each in schema.get("properties", {}).items()]
        for place, part in parts:
            yield from self.fields(place, part, sent=sent, seen=seen)
        for field in schema.get("required", ()):
            yield f"{path}.{field}", promise(not sent and "always", required=sent)


def _members(operation: _Schema, schemas: _Schemas) -> _Pairs:
    yield "operation", operation["operationId"]
    for each in operation.get("parameters", ()):
        name, default = f"{each['in']} {each['name']}", each["schema"].get("default", "")
        yield name, promise(default != "" and f"default {default}", required=each.get("required"))
        if each["in"] != "path":
            yield from schemas.fields(name, each["schema"], sent=True)
    bodies = {"body": operation.get("requestBody", {})}
    bodies |= {status: each for status, each in operation["responses"].items() if status < "300"}
    for name, body in bodies.items():
        for place, (media, content) in enumerate(body.get("content", {}).items()):
            yield f"{name} also {media}" if place else name, media
            yield from schemas.fields(name, content.get("schema", {}), sent=name == "body")
