"""Turns a process's recorded solution into each QSE's instructions, and into postings."""

from collections import defaultdict
from collections.abc import Iterator
from decimal import Decimal
from itertools import groupby

from opday_events import Decision, Period
from opday_events.cutoffs import Cutoff, Kind
from opday_events.nodal.commitments import (
    CommitmentChange,
    DecommitmentAnswer,
    DeselectedCapacity,
    RucCommitment,
    RucDecommitment,
    UndeliverableService,
)
from opday_events.nodal.snapshots import process_for
from opday_events.nodal.solution import RucSolution
from opday_projections.engine.book import Book
from opday_projections.engine.processor import Duty
from opday_projections.engine.rules import Rules
from opday_projections.rulebook.nodal.commitment import NPRR207, NPRR321


def _issue(book: Book, rules: Rules, cutoff: Cutoff) -> Iterator[Decision]:
    if solution := book.get(RucSolution, process_for(cutoff.period)):
        yield from _commitments(solution)
        yield from _decommitments(solution)
        yield from _changes(solution)
        if rules.on(NPRR207) or rules.on(NPRR321):
            yield from _deselected_capacity(solution)


def _commitments(solution: RucSolution) -> Iterator[Decision]:
    for each in solution.committed:
        yield RucCommitment(
            period=each.period,
            qse=each.qse,
            resource=each.resource,
            process=solution.process,
            purpose=each.purpose,
            low_mw=each.low_mw,
            high_mw=each.mw,
            start=each.start,
            services_mw=each.services_mw,
            sources=(each.plan,),
        )
    for lost in solution.undeliverable:
        yield UndeliverableService(
            period=lost.period,
            qse=lost.qse,
            resource=lost.resource,
            process=solution.process,
            mw=lost.mw,
        )


def _decommitments(solution: RucSolution) -> Iterator[Decision]:
    for each in solution.decommitted:
        yield RucDecommitment(
            period=each.period,
            qse=each.qse,
            resource=each.resource,
            process=solution.process,
            low_mw=each.low_mw,
            hasl_mw=each.mw,
            sources=(each.plan,),
        )
    for approved, asked in ((True, solution.released), (False, solution.retained)):
        for each in asked:
            yield DecommitmentAnswer(
                period=each.period,
                qse=each.qse,
                resource=each.resource,
                process=solution.process,
                approved=approved,
            )


def _changes(solution: RucSolution) -> Iterator[Decision]:
    for added, hours in ((True, solution.committed), (False, solution.deselected)):
        for resource, group in groupby((h for h in hours if h.reason), lambda h: h.resource):
            own = list(group)
            yield CommitmentChange(
                process=solution.process,
                resource=resource,
                added=added,
                hours=tuple(each.period for each in own),
                reason=own[0].reason,
            )


def _deselected_capacity(solution: RucSolution) -> Iterator[Decision]:
    totals: dict[Period, Decimal] = defaultdict(Decimal)
    for each in solution.deselected:
        totals[each.period] += each.mw
    for hour, mw in sorted(totals.items()):
        yield DeselectedCapacity(period=hour, process=solution.process, mw=mw)


INSTRUCTIONS = Duty(_issue, at=(Kind.COMMITMENT,))
