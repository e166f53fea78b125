"""The Kafka ACLs that let a role read its topics, and nothing else."""

from typing import NamedTuple

from kafka import admin as kafka_admin

from opday_events import Topic
from opday_events.topics import Audience
from opday_services.errors import LogError
from opday_services.log.kafka.settings import KafkaSettings
from opday_services.log.kafka.topics import INDEX, administering


class Grant(NamedTuple):
    """One ACL that allows, from any host. Kafka takes leave to read as leave to describe."""

    principal: str
    operation: str
    resource: str
    pattern: str
    name: str


def readers_of(topic: Topic) -> list[Audience]:
    """The roles that may read all of a topic. Each may read whatever the one before it may."""
    roles = list(Audience)
    return roles[roles.index(topic.audience) :]


def grants(settings: KafkaSettings, role: Audience, user: str) -> list[Grant]:
    """A role's topics, and consumer groups of the user's own.

    In any other group it could take a worker's partitions, or move another subscriber's offsets.
    """
    subjects = [topic.value for topic in Topic if role in readers_of(topic)]
    subjects += [INDEX] if role is Audience.AUDITOR else []
    principal = f"User:{user}"
    return [
        *(Grant(principal, "READ", "TOPIC", "LITERAL", settings.name(each)) for each in subjects),
        Grant(principal, "READ", "GROUP", "PREFIXED", settings.name(f"subscriber.{user}:")),
    ]


def apply(settings: KafkaSettings, wanted: list[Grant]) -> None:
    """Add ACLs to the broker. Those that it has already are left as they are."""
    acls = [
        kafka_admin.ACL(
            grant.principal,
            "*",
            kafka_admin.ACLOperation[grant.operation],
            kafka_admin.ACLPermissionType.ALLOW,
            kafka_admin.ResourcePattern(
                kafka_admin.ResourceType[grant.resource],
                grant.name,
                kafka_admin.ACLResourcePatternType[grant.pattern],
            ),
        )
        for grant in wanted
    ]
    with administering(settings) as admin:
        if failed := admin.create_acls(acls)["failed"]:
            raise LogError(f"{settings} refused {len(failed)} of the ACLs: {failed[0].__name__}")
