"""Replays a day."""

from collections.abc import Iterable, Iterator
from datetime import date
from functools import partial

import msgspec

from opday_events import Topic
from opday_events.audit import Digest
from opday_events.cutoffs import Cutoff, Kind
from opday_events.failures import is_failure
from opday_events.records import lanes
from opday_events.rulebook import Errata, Rulebook
from opday_events.topics import FACT_TOPICS, Stage
from opday_projections.engine.book import Book
from opday_projections.engine.errata import errata
from opday_projections.engine.fold.chains import seal_digest
from opday_projections.engine.rules import Rules
from opday_services.audit.carried import audit_carry_ins
from opday_services.audit.differences import Difference
from opday_services.audit.pending import LISTED, Pending
from opday_services.audit.revisions import Revised
from opday_services.audit.sifting_ahead import Ahead
from opday_services.audit.signatures import SignedSeal, is_trusted, signed_seals
from opday_services.audit.spreading import Check, run_checks
from opday_services.audit.stage import StageAudit, audit_stage, noting_breakdown
from opday_services.log.protocol import Log
from opday_services.log.reading import require_day, view_day
from opday_services.progress import Progress, silent
from opday_services.signing import public_key

_LONGEST_FIRST = (Stage.PERFORMANCE, Stage.SETTLEMENT, Stage.DEPLOYMENT, Stage.PROCUREMENT)


class Verdict(msgspec.Struct, frozen=True):
    """Whether a day follows from its facts.

    `digest` is that of the last run as derived again, and none if the day has not been settled.
    `pending` lists the first of `pending_count` facts that came after the last seal. `lacks` names
    the errata that the day does not have: it is checked by the rules as they were before those.
    `revised` is always empty. `trusted` says whether the day matches and has each seal signed by a
    key to trust, and is none if no key was given.
    """

    day: date
    matches: bool
    digest: str | None
    runs: list[str]
    decisions: int
    difference: Difference | None
    revised: list[Revised]
    pending: list[Pending]
    pending_count: int
    lacks: list[str]
    seals: list[SignedSeal]
    trusted: bool | None


def replay(log: Log, day: date, progress: Progress = silent, trust: Iterable[str] = ()) -> Verdict:
    """Derive every decision again, and compare it byte for byte with the record."""
    keys = {public_key(each) for each in trust}
    require_day(log, day)
    view = view_day(log, day, [Topic.REFERENCE])
    cutoffs = list(view.cutoffs.values())
    runs = [cutoff for cutoff in cutoffs if cutoff.kind is Kind.SETTLEMENT]
    while runs and not _was_settled(log, runs[-1]):
        runs.pop()
    sealed = cutoffs[: cutoffs.index(runs[-1]) + 1] if runs else []
    audits = _audits(log, day, sealed, progress)
    places = {cutoff.name: place for place, cutoff in enumerate(cutoffs)}
    differences = [*_unknown(view.book), *(each for audit in audits for each in audit.differences)]
    first = min(differences, key=lambda each: places.get(each.cutoff, -1), default=None)
    pending = [fact for audit in audits for fact in audit.pending.listed]
    digests = _digests(runs, [digest for audit in audits for digest in audit.digests])
    seals = signed_seals(log, day, digests)
    return Verdict(
        day=day,
        matches=first is None,
        digest=seals[-1].digest if seals else None,
        runs=[run.label for run in runs],
        decisions=sum(audit.decisions for audit in audits),
        difference=first,
        revised=[],
        pending=sorted(pending, key=lambda fact: FACT_TOPICS.index(fact.topic))[:LISTED],
        pending_count=sum(audit.pending.count for audit in audits),
        lacks=_lacking(view.book) if cutoffs else [],
        seals=seals,
        trusted=first is None and is_trusted(seals, keys) if keys else None,
    )


def _lacking(book: Book) -> list[str]:
    return [each.name for each in Rules.of(book).lacking] if book.get(Rulebook) else []


def _unknown(book: Book) -> Iterator[Difference]:
    """An erratum of a later release accounts for any other difference, so it is named first."""
    recorded = book.get(Errata)
    if recorded and (names := [name for name in recorded.names if name not in errata()]):
        message = f"the day has the erratum {names[0]}, which takes a later release to check"
        yield Difference("", Topic.REFERENCE, recorded.key, recorded.id, message)


def _was_settled(log: Log, run: Cutoff) -> bool:
    """A run for which settlement has written nothing was interrupted, and has nothing to hide."""
    named = f'"{run.name}"'.encode()
    batches = log.read(run.day, lanes(reversed(Stage.SETTLEMENT.outputs), log.partitions))
    return any(named in v and not is_failure(v) for batch in batches for v in batch.values)


def _audits(log: Log, day: date, sealed: list[Cutoff], progress: Progress) -> list[StageAudit]:
    """The carry-ins' and then each processor's, in the order in which decisions flow."""
    checks: list[Check[StageAudit]] = [partial(_audit, day, s, sealed) for s in _LONGEST_FIRST]
    checks.append(partial(_audit_carried, day))
    *stages, carried = run_checks(log, day, checks, progress)
    return [carried, *(stages[_LONGEST_FIRST.index(stage)] for stage in Stage)]


def _audit_carried(day: date, log: Log, *_: object) -> StageAudit:
    audit = StageAudit()
    with noting_breakdown(audit, Topic.CARRY_INS, lambda: ""):
        audit.differences += audit_carry_ins(log, day)
    return audit


def _audit(
    day: date, stage: Stage, sealed: list[Cutoff], log: Log, progress: Progress, ahead: Ahead
) -> StageAudit:
    return audit_stage(log, day, stage, sealed, progress, ahead)


def _digests(runs: list[Cutoff], digests: list[Digest]) -> dict[str, str]:
    by_run, digest = {}, ""
    for run in runs:
        digest = seal_digest(digest, (each for each in digests if each.cutoff == run.name))
        by_run[run.label] = digest
    return by_run
