"""Holds each QSE to its quotas. The gateway, the reader of files and the processors all ask here.

A quota is counted within one type and QSE, which is within one topic and key. So it falls on the
same facts however the partitions were interleaved.
"""

from collections import Counter
from collections.abc import Iterator
from typing import Any

from opday_events import Fact, Period
from opday_events.market_time import WHOLE_DAY, interval_at
from opday_events.senders import qse_types
from opday_projections.engine.book import Book
from opday_projections.engine.bounds import Excess, out_of_bounds
from opday_projections.engine.errata import Erratum

QUOTAS = Erratum(
    "quotas",
    "",
    "A fact past its QSE's quota, or with a quantity out of bounds, is rejected",
    resettles=False,
)


class Account:
    """What one QSE has sent of one type."""

    def __init__(self) -> None:
        self._facts = 0
        self._versions = Counter[tuple[Any, ...]]()
        self._subjects = Counter[tuple[Any, ...]]()
        self._zones: set[str] = set()
        self._resources: set[str] = set()

    def admit(self, fact: Fact) -> Excess | None:
        """Count a fact, unless it passes a quota."""
        quota, identity = fact.quota, fact.identity
        if self._facts >= quota.facts:
            return past_quota(fact, f"{quota.facts:,} for a day")
        if (versions := self._versions.get(identity, 0)) >= quota.versions:
            return past_quota(fact, f"{quota.versions:,} versions of one")
        period, service = _period(fact), getattr(fact, "service", "")
        if not versions and self._subjects[period, service] >= quota.in_a_period:
            where = f"{service} {period if period.hour else 'the whole day'}".strip()
            return past_quota(fact, f"{quota.in_a_period:,} for {where}")
        zone, resource = getattr(fact, "zone", ""), getattr(fact, "resource", "")
        if len(self._zones) >= quota.zones and zone not in self._zones:
            return past_quota(fact, f"{quota.zones:,} different zones", "zone")
        if len(self._resources) >= quota.resources and resource not in self._resources:
            return past_quota(fact, f"{quota.resources:,} different resources", "resource")
        self._facts += 1
        self._versions[identity] = versions + 1
        self._subjects[period, service] += not versions
        self._zones.add(zone)
        self._resources.add(resource)
        return None


class Tally:
    """A day's accounts. It can be made again from the day's facts, so no snapshot needs it."""

    def __init__(self) -> None:
        self._accounts: dict[tuple[type[Fact], str], Account] = {}
        self._read = 0
        self._admitted: set[str] = set()

    def admit(self, fact: Fact) -> Excess | None:
        """Count a fact, unless it is out of bounds or passes a quota."""
        if (excess := out_of_bounds(fact)) or type(fact) not in qse_types():
            return excess
        holder = type(fact), fact.key
        if holder not in self._accounts:
            self._accounts[holder] = Account()
        return self._accounts[holder].admit(fact)

    def admit_ahead(self, fact: Fact) -> Excess | None:
        """The same, of a stamped fact that is about to be written. It is counted only once."""
        if fact.id not in self._admitted and (excess := self.admit(fact)):
            return excess
        self._admitted.add(fact.id)
        return None

    def catch_up(self, book: Book) -> list[tuple[Fact, Excess]]:
        """Count the facts that a book has gained, and return those that pass a limit."""
        fresh = book.since(self._read)
        self._read += len(fresh)
        return list(self._excesses(each for each in fresh if isinstance(each, Fact)))

    def _excesses(self, facts: Iterator[Fact]) -> Iterator[tuple[Fact, Excess]]:
        for fact in facts:
            if fact.id in self._admitted:
                self._admitted.remove(fact.id)
            elif excess := self.admit(fact):
                yield fact, excess


def _period(fact: Fact) -> Period:
    second = getattr(fact, "second", None)
    return getattr(fact, "period", WHOLE_DAY) if second is None else interval_at(fact.day, second)


def past_quota(fact: Fact, limit: str, field: str = "qse") -> Excess:
    """Say which of its QSE's quotas a fact passes."""
    return Excess(field, f"{fact.key} has reached its quota of {fact.type_name()} facts: {limit}")
