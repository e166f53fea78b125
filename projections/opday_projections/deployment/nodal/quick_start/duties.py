"""Follows the quick-start units: as each Adjustment Period ends, and when the day closes."""

from collections.abc import Iterator

from opday_events import Decision
from opday_events.cutoffs import Cutoff, Kind
from opday_events.market_time import first_second
from opday_events.nodal.quick_start import QuickStartBreach, ShutdownCheck
from opday_events.topics import Stage
from opday_projections.deployment.issuing import second_of
from opday_projections.deployment.nodal.quick_start.breaches import breach, telemetry_breaches
from opday_projections.deployment.nodal.quick_start.commitments import commitments
from opday_projections.deployment.nodal.quick_start.decommitment import answers, late_stops
from opday_projections.deployment.nodal.quick_start.offers import without_offer
from opday_projections.deployment.nodal.quick_start.ramps import starting_faults
from opday_projections.deployment.nodal.quick_start.timeline import Timeline, timelines
from opday_projections.engine.book import Book
from opday_projections.engine.processor import Duty, Refusal, screen
from opday_projections.engine.rules import Rules
from opday_projections.queries.nodal.registry import quick_start_units
from opday_projections.queries.nodal.snapshots import is_standing_by


def _follow(book: Book, rules: Rules, cutoff: Cutoff) -> Iterator[Decision]:
    now, quick = second_of(cutoff), quick_start_units(book)
    yield from screen(
        Stage.DEPLOYMENT,
        lambda: (c for c in book.all(ShutdownCheck) if c.second < now and c.resource not in quick),
        lambda c: Refusal("not-quick-start", "3.8.3(9)", f"{c.resource} is not a quick-start unit"),
    )
    for timeline in timelines(book, rules, now):
        # How the day before ended is brought in only at the close.
        if cutoff.kind is Kind.CLOSE or not timeline.may_have_run_on:
            yield from _runs(book, rules, timeline, now)
        yield from _ramps(book, rules, timeline, cutoff)
        if cutoff.kind is Kind.ADJUSTMENT:
            yield from without_offer(book, rules, timeline, cutoff.period, now)


def _runs(book: Book, rules: Rules, timeline: Timeline, now: int) -> Iterator[Decision]:
    yield from answers(book, rules, timeline, now)  # first, since a release can end a run
    yield from commitments(book, timeline, now)
    found = (*telemetry_breaches(timeline), *late_stops(rules, timeline, now))
    yield from (each for each in found if book.get(QuickStartBreach, *each.identity) is None)


def _ramps(book: Book, rules: Rules, timeline: Timeline, cutoff: Cutoff) -> Iterator[Decision]:
    """Its curves stand all day, so a fault is noted once: when it is first known to stand by."""
    unit, begins = (
        timeline.unit,
        first_second(book.day, cutoff.period) if cutoff.period.hour else None,
    )
    waits = [(each.second, each.qse) for each in timeline.statuses if timeline.is_standing_by(each)]
    if (
        begins is not None
        and (plan := timeline.plan_at(begins))
        and is_standing_by(plan, unit, rules)
    ):
        waits.append((begins, plan.qse))
    noted = {each.rule for each in book.all(QuickStartBreach) if each.resource == unit.resource}
    for second, qse in waits[:1]:
        faults = (each for each in starting_faults(book, rules, unit) if each.rule not in noted)
        yield from (breach(qse, unit.resource, second, fault) for fault in faults)


FOLLOWING = Duty(_follow, at=(Kind.ADJUSTMENT, Kind.CLOSE), turn=5)
