"""Creates a log's topics, and refuses those that could lose events."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any, NamedTuple

from kafka import KafkaAdminClient, TopicPartition
from kafka.admin import ConfigResource, OffsetSpec
from kafka.errors import KafkaError, TopicAlreadyExistsError, for_code

from opday_events import Topic
from opday_services.errors import LogError
from opday_services.log.kafka.compression import codec_setting, set_missing_codecs
from opday_services.log.kafka.settings import KafkaSettings

INDEX = "index"
"""The topic, beside those of events, that says where each day's records are."""
LARGEST_RECORD = 15 << 20
DEFAULT_PARTITIONS = 6
_KEEP_EVERYTHING = {
    "retention.ms": "-1",
    "retention.bytes": "-1",
    "cleanup.policy": "delete",
    "unclean.leader.election.enable": "false",
}
_Described = dict[str, dict[str, Any]]


class Layout(NamedTuple):
    """What the broker holds. `identity` tells this log from an earlier one with the same prefix."""

    identity: str
    partitions: int


@contextmanager
def administering(settings: KafkaSettings) -> Iterator[Any]:
    """An admin client, whose failures become messages."""
    try:
        with KafkaAdminClient(
            **settings.connection(),
            client_id="opday-admin",
            reconnect_backoff_max_ms=1000,
            bootstrap_timeout_ms=settings.options.timeout * 1000,
        ) as admin:
            yield admin
    except KafkaError as error:
        raise LogError(f"{settings}: {error}") from None


def prepare(settings: KafkaSettings, *, write: bool) -> Layout:
    """Find a log. A writer creates one that is missing; a reader may still export an unsafe one."""
    with administering(settings) as admin:
        found = _describe(admin, settings)
        if write and len(found) <= len(Topic):  # a whole log has one more, the index
            _check_retention(found, _configs(admin, found))
            _create(admin, settings, found)
            found = _describe(admin, settings)
        if not found:
            raise LogError(f"there is no log at {settings}; `opday worker` makes one")
        if missing := [name for topic in Topic if (name := settings.name(topic)) not in found]:
            raise LogError(f"{settings} has lost the topic {missing[0]}, and any events in it")
        if write:
            configs = _configs(admin, found)
            _check_retention(found, configs)
            set_missing_codecs(admin, settings, configs)
    partitions = _partitions(settings, found)
    _check_partitions(settings, found, partitions)
    return Layout(str(found[settings.name(Topic.CONTROL)]["topic_id"]), partitions)


def prepare_beside(settings: KafkaSettings, subject: str) -> None:
    """Create a topic of one partition beside a log, and as safe as it, unless it is there."""
    with administering(settings) as admin:
        found = {each["name"]: each for each in admin.describe_topics()}
        if (name := settings.name(subject)) not in found:
            replicas = _replicas(found[settings.name(Topic.CONTROL)])
            _create_topics(admin, settings, {name: 1}, replicas)


def _replicas(described: dict[str, Any]) -> int:
    return len(described["partitions"][0]["replica_nodes"])


def _describe(admin: Any, settings: KafkaSettings) -> _Described:
    # Asking for every topic, not for ours by name, cannot make a broker create one by itself.
    ours = {settings.name(subject) for subject in (*Topic, INDEX)}
    return {each["name"]: each for each in admin.describe_topics() if each["name"] in ours}


def _partitions(settings: KafkaSettings, found: _Described) -> int:
    names = (settings.name(topic) for topic in Topic if topic.partitioned)
    counts = (len(found[name]["partitions"]) for name in names if name in found)
    return next(counts, settings.options.partitions or DEFAULT_PARTITIONS)


def _create(admin: Any, settings: KafkaSettings, found: _Described) -> None:
    counts = {settings.name(INDEX): 1}
    if not _has_cutoffs(admin, settings, found):
        partitions = _partitions(settings, found)
        counts |= {settings.name(topic): len(topic.partitions(partitions)) for topic in Topic}
    replicas = settings.options.replication or min(3, len(admin.describe_cluster()["brokers"]))
    if missing := {name: count for name, count in counts.items() if name not in found}:
        _create_topics(admin, settings, missing, replicas)


def _create_topics(
    admin: Any, settings: KafkaSettings, partitions: dict[str, int], replicas: int
) -> None:
    configs = _KEEP_EVERYTHING | {
        "min.insync.replicas": str(min(2, replicas)),
        "max.message.bytes": str(LARGEST_RECORD + (1 << 20)),
    }
    wanted = {
        name: {
            "num_partitions": count,
            "replication_factor": replicas,
            "configs": configs | codec_setting(settings, name),
        }
        for name, count in partitions.items()
    }
    for result in admin.create_topics(wanted, raise_errors=False)["topics"]:
        if result["error_code"] not in (0, TopicAlreadyExistsError.errno):
            cause = result.get("error_message") or for_code(result["error_code"]).__name__
            raise LogError(f"cannot create the topic {result['name']}: {cause}")
    admin.wait_for_topics(list(wanted), timeout_ms=settings.options.timeout * 1000)


def _has_cutoffs(admin: Any, settings: KafkaSettings, found: _Described) -> bool:
    control = TopicPartition(settings.name(Topic.CONTROL), 0)
    if control.topic not in found:
        return False
    return bool(admin.list_partition_offsets({control: OffsetSpec.LATEST})[control].offset)


def _configs(admin: Any, found: _Described) -> _Described:
    resources = [ConfigResource("TOPIC", name) for name in found]
    return admin.describe_configs(resources, config_filter="all")["topic"] if found else {}


def _check_retention(found: _Described, described: _Described) -> None:
    for name, configs in described.items():
        if not configs:
            raise LogError(f"the broker does not show the settings of the topic {name}")
        for setting, needed in _KEEP_EVERYTHING.items():
            if (value := configs[setting]["value"]) != needed:
                raise _unsafe(name, setting, value, needed)
        least = min(2, _replicas(found[name]))
        if int(value := configs["min.insync.replicas"]["value"]) < least:
            raise _unsafe(name, "min.insync.replicas", value, str(least))


def _unsafe(name: str, setting: str, value: str, needed: str) -> LogError:
    return LogError(f"the topic {name} could lose events: its {setting} is {value}, not {needed}")


def _check_partitions(settings: KafkaSettings, found: _Described, partitions: int) -> None:
    advice = "a log's partitions are fixed when it is made: export its days and restore them"
    if settings.options.partitions not in (None, partitions):
        raise LogError(f"{settings} has {partitions} partitions; {advice}")
    for topic in Topic:
        name, needed = settings.name(topic), len(topic.partitions(partitions))
        if (count := len(found[name]["partitions"])) != needed:
            raise LogError(f"the topic {name} has {count} partitions, not {needed}; {advice}")
