"""Gives events their version, market time and id. Ids are derived, never random."""

from datetime import datetime
from hashlib import sha256
from typing import TypeVar

import msgspec
from msgspec.structs import replace

from opday_events.audit import UNREADABLE
from opday_events.base import Decision, Fact
from opday_events.codec import encode
from opday_events.cutoffs import CONTRACT, Cutoff
from opday_events.market_time import WHOLE_DAY, instant, start
from opday_events.topics import Stage, Topic
from opday_events.validation import checked

F = TypeVar("F", bound=Fact)
D = TypeVar("D", bound=Decision)


def derive_id(*parts: object) -> str:
    """96 bits of the SHA-256 of some JSON values."""
    return sha256(msgspec.json.encode(parts)).hexdigest()[:24]


def content(fact: Fact) -> bytes:
    """What a fact says, apart from its id, what it supersedes and when it came."""
    return encode(replace(fact, id="", supersedes="", received=None))


def stamp_fact(fact: F, supersedes: str = "") -> F:
    """Check a fact, and name it by its content and what it supersedes.

    The same row always gets the same id, yet sending an old value again undoes a correction.
    """
    fact = checked(fact)
    fact = replace(fact, version=fact.current_version, at=_market_time(fact))
    name = sha256(content(fact) + supersedes.encode()).hexdigest()[:24]
    return replace(fact, id=name, supersedes=supersedes)


def stamp_cutoff(cutoff: Cutoff) -> Cutoff:
    """Name a cutoff by its day and its name, so that a second one is a repeat."""
    name = derive_id(cutoff.day, cutoff.name)
    return replace(cutoff, version=cutoff.current_version, id=name, contract=CONTRACT)


def stamp_decision(decision: D, stage: Stage, cutoff: Cutoff, ordinal: int = 0) -> D:
    """Name a decision by processor, cutoff and subject.

    `ordinal` counts the earlier decisions about the same subject at the same cutoff.
    """
    name = cutoff.name
    return replace(
        decision,
        version=decision.current_version,
        id=derive_id(cutoff.day, stage, name, decision.type_name(), decision.identity, ordinal),
        day=cutoff.day,
        at=cutoff.at,
        cutoff=name,
    )


def name_unreadable(value: bytes, topic: Topic) -> str:
    """Bytes that are no valid event have neither id nor key, so their hash serves as both."""
    return f"{UNREADABLE}/{topic}/{sha256(value).hexdigest()[:24]}"


def _market_time(fact: Fact) -> datetime:
    second = getattr(fact, "second", None)
    if second is not None:
        return instant(fact.day, second)
    return start(fact.day, getattr(fact, "period", WHOLE_DAY))
