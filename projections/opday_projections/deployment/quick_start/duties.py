"""Follows the quick-start units: as each Adjustment Period ends, and when the day closes."""

from collections.abc import Iterator

from opday_events import Decision
from opday_events.capacity import NO_MW
from opday_events.cutoffs import Cutoff, Kind
from opday_events.market_time import first_second
from opday_events.nodal.plans import OutputSchedule
from opday_events.nodal.quick_start import DefaultOutputSchedule, QuickStartBreach, ShutdownCheck
from opday_events.telemetry import ResourceStatus
from opday_events.topics import Stage
from opday_projections.book import Book
from opday_projections.deployment.issuing import second_of
from opday_projections.deployment.quick_start.breaches import breach, telemetry_breaches
from opday_projections.deployment.quick_start.commitments import commitments
from opday_projections.deployment.quick_start.decommitment import answers, late_stops
from opday_projections.deployment.quick_start.timeline import Timeline, timelines
from opday_projections.nodal.registry import quick_start_units
from opday_projections.nodal.snapshots import curve_for, is_standing_by, standby_status
from opday_projections.processor import Duty, Refusal, screen
from opday_projections.rulebook.nodal import NODAL, NPRR272
from opday_projections.rulebook.rules import Rules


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
        if cutoff.kind is Kind.ADJUSTMENT:
            yield from _default_schedule(book, rules, timeline, cutoff)


def _runs(book: Book, rules: Rules, timeline: Timeline, now: int) -> Iterator[Decision]:
    yield from answers(book, rules, timeline, now)  # first, since a release can end a run
    yield from commitments(book, timeline, now)
    found = (*telemetry_breaches(timeline), *late_stops(rules, timeline, now))
    yield from (each for each in found if book.get(QuickStartBreach, *each.identity) is None)


def _default_schedule(
    book: Book, rules: Rules, timeline: Timeline, cutoff: Cutoff
) -> Iterator[Decision]:
    """With neither an offer curve nor a schedule, a unit is held where it is (3.8.3(6))."""
    hour, name = cutoff.period, timeline.unit.resource
    begins = first_second(book.day, hour)
    plan, status = timeline.plan_at(begins), timeline.status_at(second_of(cutoff))
    known = plan or status
    if known is None or curve_for(book, hour, known.qse, name):
        return
    planned = plan is not None and is_standing_by(plan, timeline.unit, rules)
    for_non_spin = plan is not None and plan.status is ResourceStatus.OFFNS
    if planned or (for_non_spin and not rules.on(NPRR272)):
        reason = f"its plan offers it to SCED in {hour}, and it has no Energy Offer Curve"
        yield breach(known.qse, name, begins, Refusal("no-offer-curve", "3.8.3(6)", reason))
    shown = status.status is standby_status(rules) if status else planned
    if shown and book.get(OutputSchedule, hour, known.qse, name) is None:
        mw = status.mw if status else NO_MW
        yield DefaultOutputSchedule(period=hour, qse=known.qse, resource=name, mw=mw)


FOLLOWING = Duty(_follow, at=(Kind.ADJUSTMENT, Kind.CLOSE), turn=5, designs=NODAL)
