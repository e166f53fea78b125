"""The digests under a seal."""

from collections.abc import Iterable
from hashlib import sha256

import msgspec

from opday_events import Topic
from opday_events.audit import Chain, Digest
from opday_events.topics import Stage


class Chains(msgspec.Struct):
    """A running SHA-256 for each key of each topic: `next = sha256(last + event's bytes)`.

    Only one key has an order, so the digests are the same however the keys were interleaved or
    partitioned.
    """

    links: dict[str, dict[Topic, tuple[int, bytes]]] = {}

    def extend(self, topic: Topic, key: str, values: Iterable[bytes]) -> None:
        """Add a key's next events."""
        topics = self.links.setdefault(key, {})
        count, link = topics.get(topic, (0, b""))
        for value in values:
            count, link = count + 1, sha256(link + value).digest()
        topics[topic] = count, link

    def digests(self, stage: Stage) -> list[Digest]:
        """The chains as they stand, one event for each key."""
        return [
            Digest(
                stage=stage,
                subject=key,
                chains=tuple(
                    Chain(topic, count, link.hex())
                    for topic, (count, link) in sorted(self.links[key].items())
                ),
            )
            for key in sorted(self.links)
        ]


def seal_digest(previous: str, digests: Iterable[Digest]) -> str:
    """One SHA-256 over the day's previous seal and every chain of a run."""
    chains = sorted((digest.subject, chain) for digest in digests for chain in digest.chains)
    return sha256(msgspec.json.encode((previous, chains))).hexdigest()
