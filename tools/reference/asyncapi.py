"""The AsyncAPI document: the topics, and the schemas of what is on them."""

from importlib.metadata import version
from textwrap import indent
from typing import Any

import msgspec

from opday_events import Event, Topic, event_types
from opday_events.topics import FACT_TOPICS
from opday_services.log.kafka.acls import readers_of
from tools.reference.channels import key_of, types_on
from tools.reference.components import components, reference
from tools.reference.json_text import json_text
from tools.reference.schemas import name_of

_OPENING = """ERCOT's ancillary services market, as events. Generated from the code by `make docs`.

Each record's value is one JSON event, whose `type` names its schema. A field at its default may be left out.
The default of a list, a map or an integer is its `x-default`. A `Period` that is left out is the whole day.
Quantities are exact decimals in strings. Ignore types, fields and values that you do not know.

Read committed records. Order holds within a partition, and nowhere else.
A second event in a partition with the same `day`, key and `id` is a repeat: drop it.
A later event with the same day, type and values of the fields in its schema's `x-identity` supersedes an earlier one.
A topic of facts may also hold records that are late, against the rules, or no event at all: each gets a `rejection`.
"""  # noqa: E501
_FACTS = (
    "Facts, which {owner} accepts or rejects on {owner}-audit."
    " A `cutoff` in every partition divides those before a deadline from those after it."
)
_DECISIONS = (
    "Decisions of {owner}."
    " Those of a cutoff are all there once its `completed` has come in every partition."
)
_SERVER = {
    "host": "{host}:{port}",
    "protocol": "kafka",
    "description": "The defaults are those of `opday cluster`."
    " Batches are compressed with gzip, but those of telemetry with zstd.",
    "variables": {"host": {"default": "127.0.0.1"}, "port": {"default": "9092"}},
}
_DAY_HEADER = {"type": "string", "format": "date", "description": "The event's `day`."}
_HEADERS = {"title": "Headers", "type": "object", "properties": {"day": _DAY_HEADER}}


def document() -> str:
    """The document, in YAML. It stands alone."""
    content = {
        "asyncapi": "3.0.0",
        "info": {"title": "opday", "version": version("opday"), "description": _OPENING},
        "defaultContentType": "application/json",
        "servers": {"broker": _SERVER},
        "channels": {topic.value: _channel(topic) for topic in Topic},
        "operations": {f"publish-{topic}": _operation(topic) for topic in Topic},
        "components": {
            "parameters": {"prefix": {"description": "The log's name.", "default": "opday"}},
            "messages": {name: _message(kind) for name, kind in sorted(event_types().items())},
        },
    }
    # JSON is YAML too, and takes a line for each field where YAML's own style would take six.
    schemas = indent(json_text({"headers": _HEADERS} | components(), depth=3), "    ")
    return f"{msgspec.yaml.encode(content).decode()}  schemas:\n{schemas}"


def _channel(topic: Topic) -> dict[str, Any]:
    holds = _FACTS if topic in FACT_TOPICS else _DECISIONS
    order = "Partitioned by murmur2 of the key." if topic.partitioned else "One partition."
    return {
        "address": f"{{prefix}}.{topic}",
        "description": f"{holds.format(owner=topic.owner)} {order}",
        "x-readers": readers_of(topic),
        "parameters": {"prefix": {"$ref": "#/components/parameters/prefix"}},
        "bindings": {"kafka": {} if topic.partitioned else {"partitions": 1}},
        "messages": {name: {"$ref": f"#/components/messages/{name}"} for name in types_on(topic)},
    }


def _operation(topic: Topic) -> dict[str, Any]:
    return {"action": "send", "channel": {"$ref": f"#/channels/{topic}"}}


def _message(kind: type[Event]) -> dict[str, Any]:
    key = {"type": "string", "description": f"The event's `{key_of(kind)}`."}
    return {
        "name": kind.type_name(),
        "headers": reference("headers"),
        "bindings": {"kafka": {"key": key}},
        "payload": reference(name_of(kind)),
    }
