"""The AsyncAPI document: the topics, and the schemas of what is on them."""

from importlib.metadata import version
from typing import Any

import msgspec

from opday_events import Event, Topic, event_types
from opday_events.topics import FACT_TOPICS
from opday_services.log.kafka.acls import readers_of
from tools.reference.channels import key_of, types_on

_OPENING = """ERCOT's ancillary services market, as events. Generated from the code by `make docs`.

Each record's value is one JSON event, whose `type` names its schema. A field at its default may be left out.
Quantities are exact decimals in strings. Ignore types and fields that you do not know.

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
    "description": "The defaults are those of `opday cluster`. Batches are compressed with zstd.",
    "variables": {"host": {"default": "127.0.0.1"}, "port": {"default": "9092"}},
}
_DAY_HEADER = {"type": "string", "format": "date", "description": "The event's `day`."}


def document() -> str:
    """The document, in YAML. It refers to the schemas in the folder beside it."""
    content = {
        "asyncapi": "3.0.0",
        "info": {"title": "opday", "version": version("opday"), "description": _OPENING},
        "defaultContentType": "application/json",
        "servers": {"broker": _SERVER},
        "channels": {topic.value: _channel(topic) for topic in Topic},
        "operations": {f"publish-{topic}": _operation(topic) for topic in Topic},
        "components": {
            "parameters": {"prefix": {"description": "The log's name.", "default": "opday"}},
            "schemas": {"headers": {"type": "object", "properties": {"day": _DAY_HEADER}}},
            "messages": {name: _message(kind) for name, kind in sorted(event_types().items())},
        },
    }
    return msgspec.yaml.encode(content).decode()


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
        "headers": {"$ref": "#/components/schemas/headers"},
        "bindings": {"kafka": {"key": key}},
        "payload": {"$ref": f"./schemas/{kind.type_name()}.json"},
    }
