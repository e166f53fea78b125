"""The decommitment process: a unit asks whether SCED still needs it (3.8.3(9))."""

from collections.abc import Iterator

from opday_events import Decision
from opday_events.nodal.midnight import OpenRun
from opday_events.nodal.quick_start import QuickStartBreach, ShutdownAnswer, ShutdownCheck
from opday_events.nodal.real_time import BasePointKind
from opday_events.topics import Stage
from opday_projections.deployment.nodal.quick_start.breaches import breach
from opday_projections.deployment.nodal.quick_start.ramps import stopping_fault
from opday_projections.deployment.nodal.quick_start.timeline import Run, Timeline
from opday_projections.engine.book import Book
from opday_projections.engine.processor import Refusal, rejection
from opday_projections.engine.rules import Rules
from opday_projections.rulebook.nodal.commitment import SHUTDOWN_CHECK_MINUTES, SHUTDOWN_MINUTES


def answers(book: Book, rules: Rules, timeline: Timeline, now: int) -> Iterator[Decision]:
    """Refuse each check that is not allowed, and answer the rest by the next base point."""
    name, previous = timeline.unit.resource, None
    for check in [c for c in book.all(ShutdownCheck) if c.resource == name and c.second < now]:
        if refusal := _refusal(book, rules, timeline, check, previous):
            yield rejection(Stage.DEPLOYMENT, check, refusal)
            continue
        previous = check
        point = next((each for each in timeline.points if each.second > check.second), None)
        if point and book.get(ShutdownAnswer, *check.identity) is None:
            yield ShutdownAnswer(
                qse=check.qse,
                resource=name,
                second=check.second,
                answered_second=point.second,
                released=not point.mw,
            )


def late_stops(rules: Rules, timeline: Timeline, now: int) -> Iterator[QuickStartBreach]:
    """A unit that was released must have its breaker open within ten minutes."""
    reason = f"its breaker was closed {rules[SHUTDOWN_MINUTES]} minutes after release"
    for answer, due in timeline.releases():
        since = (each for each in timeline.statuses if answer.second < each.second <= due)
        if due < now and timeline.statuses and all(each.is_on_line for each in since):
            yield breach(answer.qse, answer.resource, due, Refusal("late-stop", "3.8.3(9)", reason))


def open_run(book: Book, timeline: Timeline, end: int) -> OpenRun | None:
    """The run that goes on past the day's `end`. One that has been released does not."""
    run, point = next((r for r in timeline.runs() if r.end is None), None), timeline.point_at(end)
    if run is None or point is None:
        return None
    if any(answer.second >= run.start.second for answer, _ in timeline.releases()):
        return None
    checks = [each for each in book.all(ShutdownCheck) if each.resource == timeline.unit.resource]
    return OpenRun(
        seconds=end - run.start.second + (run.earlier.seconds if run.earlier else 0),
        base_point_mw=point.mw,
        seconds_waited=_waited(timeline, run, checks[-1] if checks else None, end),
    )


def _refusal(
    book: Book,
    rules: Rules,
    timeline: Timeline,
    check: ShutdownCheck,
    previous: ShutdownCheck | None,
) -> Refusal | None:
    name, second = check.resource, check.second
    runs = (r for r in timeline.runs() if r.end is None or second <= r.end)
    run = next((each for each in runs if each.start.second <= second), None)
    if run is None or (point := timeline.point_at(second)) is None:
        return Refusal("not-running", "3.8.3(9)", f"{name} was not running on a base point")
    if point.kind is BasePointKind.OVERRIDE:
        return Refusal("overridden", "3.8.3(9)", f"a manual override was in place on {name}")
    if timeline.is_above_low_limit(second):
        return Refusal("above-low-limit", "3.8.3(9)", f"SCED had {name} above its LSL")
    wait, waited = rules[SHUTDOWN_CHECK_MINUTES], _waited(timeline, run, previous, second)
    if waited is not None and waited < 60 * wait:
        reason = f"{name} had been at its LSL for under {wait} minutes since its last check"
        return Refusal("too-soon", "3.8.3(9)", reason)
    return stopping_fault(book, rules, check, point.mw)


def _waited(timeline: Timeline, run: Run, previous: ShutdownCheck | None, until: int) -> int | None:
    """How long it has been at its LSL since the run's last check, if the run has had one."""
    if previous and previous.second >= run.start.second:
        return timeline.seconds_at_low_limit(previous.second, until)
    if run.earlier and run.earlier.seconds_waited is not None:
        return run.earlier.seconds_waited + timeline.seconds_at_low_limit(0, until)
    return None
