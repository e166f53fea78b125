"""A base point that starts a quick-start unit is a RUC instruction for settlement (3.8.3(7))."""

from collections.abc import Iterator

from opday_events import Decision, Period
from opday_events.capacity import NO_MW
from opday_events.market_time import HOUR_SECONDS, first_second, hours, seconds_in
from opday_events.nodal.commitments import Purpose, RucCommitment
from opday_events.nodal.quick_start import QuickStartRun
from opday_events.nodal.resources import StartType
from opday_events.nodal.snapshots import process_for
from opday_events.resources import Resource
from opday_projections.deployment.nodal.quick_start.timeline import Run, Timeline
from opday_projections.engine.book import Book


def commitments(book: Book, timeline: Timeline, now: int) -> Iterator[Decision]:
    """Each run, and its hours from the first base point's to that in which it began to stop."""
    name = timeline.unit.resource
    for place, run in enumerate(timeline.runs()):
        first, qse = run.start.second, _qse(book, timeline, run)
        known = book.get(QuickStartRun, qse, name, first)
        if known is None or known.end_second != run.end:
            yield QuickStartRun(
                qse=qse,
                resource=name,
                second=first,
                end_second=run.end,
                earlier_seconds=run.earlier.seconds if run.earlier else 0,
                sources=(run.start.source,),
            )
        last = min(now, seconds_in(book.day)) - 1 if run.end is None else run.end
        held = hours(book.day)[first // HOUR_SECONDS : last // HOUR_SECONDS + 1]
        for hour in held:
            start = _start_type(timeline, first) if hour == held[0] and not run.earlier else None
            issued = book.get(RucCommitment, hour, qse, name)
            # The day's first start may prove to be warmer, once the day before is known.
            is_revised = issued and not place and issued.purpose is Purpose.QUICK_START
            if issued is None or (is_revised and issued.start != start):
                yield _commitment(book, timeline, run, hour, start)


def _commitment(
    book: Book, timeline: Timeline, run: Run, hour: Period, start: StartType | None
) -> RucCommitment:
    """Its limits are those of its plan for the hour, or else those that it registered."""
    name, plan = timeline.unit.resource, timeline.plan_at(first_second(book.day, hour))
    limits = plan or book.get(Resource, name)
    return RucCommitment(
        period=hour,
        qse=_qse(book, timeline, run),
        resource=name,
        process=process_for(hour),
        purpose=Purpose.QUICK_START,
        low_mw=limits.low_mw if limits else NO_MW,
        high_mw=limits.high_mw if limits else run.start.mw,
        start=start,
        sources=(run.start.source, *([limits.id] if limits else [])),
    )


def _qse(book: Book, timeline: Timeline, run: Run) -> str:
    if run.earlier and timeline.before:
        return timeline.before.qse
    event = book.find(run.start.source)
    assert event is not None, "a base point comes from an event in the book"
    return event.key


def _start_type(timeline: Timeline, second: int) -> StartType:
    """A unit that is not known to have run is cold."""
    changes = [each for each in timeline.breaker if each.second < second]
    if not any(each.closed for each in changes):
        return StartType.COLD
    rest = 0 if changes[-1].closed else second - changes[-1].second
    return timeline.unit.start_type(rest // HOUR_SECONDS)
