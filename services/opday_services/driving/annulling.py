"""Resumes a day that is set aside, by taking out of force the facts that stopped it."""

from collections.abc import Collection, Iterator
from contextlib import suppress
from datetime import date
from typing import NamedTuple

from opday_events import Fact, Topic, UnreadableEventError, decode
from opday_events.carry_ins import CarryIn, Inheritance
from opday_events.cutoffs import Cutoff, Kind
from opday_events.failures import LONGEST_REASON, Annulment, Failure
from opday_events.records import Lane, lane_of, lanes, route
from opday_events.rulebook import Errata, Rulebook
from opday_events.stamping import stamp_fact
from opday_events.topics import FACT_TOPICS, Stage
from opday_projections.processors import PROCESSORS
from opday_services.deciding.backlog import Backlog
from opday_services.deciding.protocol import SetAsideError, Workers
from opday_services.errors import OpdayError
from opday_services.log.protocol import Log
from opday_services.log.reading import require_day, view_day

_FIXED = (Annulment, CarryIn, Errata, Inheritance, Rulebook)
"""What the market itself wrote, and no day can do without."""


class Selection(NamedTuple):
    """Facts by their ids, or all those of a type, of a QSE, or both. Each part narrows it."""

    ids: Collection[str] = ()
    kind: str = ""
    qse: str = ""

    def includes(self, fact: Fact) -> bool:
        """Whether a fact is among them."""
        return (
            (not self.ids or fact.id in self.ids)
            and self.kind in ("", fact.type_name())
            and self.qse in ("", getattr(fact, "qse", ""))
        )


def annul(
    log: Log, workers: Workers, day: date, chosen: Selection, reason: str, *, dry_run: bool = False
) -> list[Fact]:
    """Annul some facts for each processor that has failed, and give them. It waits for no more."""
    require_day(log, day)
    if not 0 < len(reason.strip()) <= LONGEST_REASON:
        raise OpdayError(f"give a reason, of at most {LONGEST_REASON} characters")
    failures = {each.stage: each for each in _failures(workers, day)}
    found = {
        each: {fact.id: fact for fact in _open_to(log, each, chosen)} for each in failures.values()
    }
    facts = {name: fact for each in found.values() for name, fact in each.items()}
    if (missing := min(set(chosen.ids) - facts.keys(), default="")) or not facts:
        what = f"fact {missing}" if missing else "such fact"
        raise OpdayError(
            f"{day} has no {what} that {' or '.join(failures)} can still do without;"
            " nothing was annulled"
        )
    annulments = (
        stamp_fact(Annulment(day=day, stage=e.stage, cutoff=e.cutoff, facts=names, reason=reason))
        for e in found
        if (names := tuple(sorted(found[e])))
    )
    if not dry_run:
        log.append(record for each in annulments for record in route(each, log.partitions))
    return list(facts.values())


def _failures(workers: Workers, day: date) -> tuple[Failure, ...]:
    """A processor that is still at work could complete its cutoff with the facts in force."""
    try:
        workers.finish(day)
    except SetAsideError as error:
        return error.failures
    raise OpdayError(f"{day} is not set aside, so nothing was annulled; send a correction instead")


def _open_to(log: Log, failure: Failure, chosen: Selection) -> Iterator[Fact]:
    """The chosen facts in force whose loss would change nothing that a processor has recorded."""
    day, stage = failure.day, failure.stage
    book = view_day(log, day, [Annulment.topic]).book
    backlog = Backlog(log, day, lanes([stage.audit_topic], log.partitions))
    backlog.catch_up()
    ahead = {lane for lane, names in backlog.completed.items() if failure.cutoff in names}
    read = (topic for topic in PROCESSORS[stage].reads if topic in FACT_TOPICS)
    for lane in lanes(read, log.partitions):
        for fact in _facts(log, lane, failure, chosen):
            if not (
                isinstance(fact, _FIXED)
                or book.is_rejected(fact)
                or (ahead and _is_anothers(fact, ahead, log.partitions))
            ):
                yield fact


def _is_anothers(fact: Fact, ahead: set[Lane], partitions: int) -> bool:
    """Whether another worker for performance has scored with it, and completed the cutoff."""
    lane = lane_of(Stage.PERFORMANCE.audit_topic, fact.key, partitions)
    return "qse" not in fact.identified_by or lane in ahead


def _facts(log: Log, lane: Lane, failure: Failure, chosen: Selection) -> list[Fact]:
    """Those before the cutoff. An annulled scan is never read, so not those of an earlier run."""
    facts: list[Fact] = []
    for value in (each for batch in log.read(failure.day, [lane]) for each in batch.values):
        with suppress(UnreadableEventError):
            if isinstance(event := decode(value), Fact) and chosen.includes(event):
                facts.append(event)
            elif isinstance(event, Cutoff) and event.name == failure.cutoff:
                break
            elif isinstance(event, Cutoff) and event.kind is Kind.SETTLEMENT:
                facts = [] if lane.topic is Topic.TELEMETRY else facts
    return facts
