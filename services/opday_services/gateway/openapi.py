"""The OpenAPI document: the routes as Litestar sees them, and every fact that can be sent."""

import copy
from collections.abc import Sequence
from typing import Any

import msgspec
from litestar import Litestar, Router
from litestar.openapi import OpenAPIConfig

from opday_services.gateway.access.senders import senders
from opday_services.gateway.intake.submissions import KEY_PATTERN, STAMPED_FIELDS
from opday_services.gateway.limits import Limits
from opday_services.gateway.problems import Problem
from opday_services.gateway.routes.days import Step
from opday_services.release import RELEASE
from opday_services.reports.report import reports

_SCHEMAS = "#/components/schemas/"
_KEY = {"type": "string", "pattern": KEY_PATTERN, "description": "Makes a retry safe"}
_PROBLEMS = {
    "400": "The request could mean nothing",
    "401": "It needs a token, or its token is unknown or revoked",
    "403": "The caller's role may not do this",
    "404": "There is no such thing, or it is another's",
    "409": "It conflicts with what the log holds",
    "413": "It is over a limit on size",
    "422": "It breaks a rule of the market",
    "429": "It is over a limit on rate or on open streams",
    "503": "A store or a worker is away; try again",
}
_WRITES_ONLY = ("409", "413")


def document(routers: Sequence[Router], limits: Limits) -> dict[str, Any]:
    """OpenAPI 3.1 for some routers."""
    config = OpenAPIConfig("opday", RELEASE, use_handler_docstrings=True, render_plugins=[])
    config.description = "ERCOT's ancillary services market. `GET /api/me` gives the limits."
    described = Litestar(list(routers), openapi_config=config, logging_config=None)
    whole: dict[str, Any] = described.openapi_schema.to_schema()
    whole["components"]["schemas"] |= _components()
    whole["components"]["securitySchemes"] = {"token": {"type": "http", "scheme": "bearer"}}
    for path in whole["paths"].values():
        for method, operation in path.items():
            _add_problems(operation, writes=method == "post")
    _add_bodies(whole["paths"], limits)
    report = whole["paths"]["/api/days/{day}/reports/{name}"]["get"]
    report["responses"]["200"]["content"]["text/csv"] = {"schema": {"type": "string"}}
    for parameter in report["parameters"]:
        if parameter["name"] == "name":
            parameter["schema"]["enum"] = list(reports())
    return whole


def _components() -> dict[str, Any]:
    """The gateway reads facts itself, to give precise refusals, so Litestar does not know them."""
    kinds = [Problem, Step, *senders()]
    _, found = msgspec.json.schema_components(kinds, ref_template=_SCHEMAS + "{name}")
    for schema in found.values():
        if "properties" in schema:
            schema["additionalProperties"] = False
    for kind, sender in senders().items():
        schema = found[kind.__name__]
        schema["x-sender"] = sender.value
        schema["properties"]["version"] = {"const": kind.current_version}
        for name in STAMPED_FIELDS:
            del schema["properties"][name]
    references = {kind.type_name(): _SCHEMAS + kind.__name__ for kind in senders()}
    found["Fact"] = {
        "oneOf": [{"$ref": reference} for reference in references.values()],
        "discriminator": {"propertyName": "type", "mapping": references},
    }
    return found


def _add_problems(operation: dict[str, Any], *, writes: bool) -> None:
    operation["security"] = [{"token": []}] if writes else [{"token": []}, {}]
    for status, description in _PROBLEMS.items():
        if writes or status not in _WRITES_ONLY:
            operation["responses"][status] = {"description": description, **_json("Problem")}


def _add_bodies(paths: dict[str, Any], limits: Limits) -> None:
    single, batch = paths["/api/facts"]["post"], paths["/api/facts/batch"]["post"]
    single["requestBody"] = {"required": True, **_json("Fact")}
    single["parameters"] = [{"name": "Idempotency-Key", "in": "header", "schema": _KEY}]
    single["responses"]["201"]["description"] = "The fact is durable"
    single["responses"]["200"] = copy.deepcopy(single["responses"]["201"])
    single["responses"]["200"]["description"] = "The fact had been sent before"
    entry = _object({"key": _KEY, "fact": {"$ref": _SCHEMAS + "Fact"}}, "fact")
    facts = {"type": "array", "items": entry, "maxItems": limits.batch_facts}
    content = {"application/json": {"schema": _object({"facts": facts}, "facts")}}
    batch["requestBody"] = {"required": True, "content": content}
    paths["/api/days/{day}/steps"]["post"]["requestBody"] = {"required": True, **_json("Step")}


def _object(properties: dict[str, Any], *required: str) -> dict[str, Any]:
    closed = {"type": "object", "additionalProperties": False}
    return closed | {"properties": properties, "required": list(required)}


def _json(name: str) -> dict[str, Any]:
    return {"content": {"application/json": {"schema": {"$ref": _SCHEMAS + name}}}}
