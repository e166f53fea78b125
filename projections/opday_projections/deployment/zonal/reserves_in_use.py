"""The reserves that are already deployed, those that run on from the day before included."""

from msgspec.structs import replace

from opday_events import Period
from opday_events.balancing import LateNonSpin, MidnightDeployment, NonSpinSpan
from opday_events.calls import Reserve
from opday_events.instructions import InstructedService
from opday_events.market_time import seconds_in
from opday_events.reserves import ReserveDeployment
from opday_projections.deployment.issuing import spans_before
from opday_projections.engine.book import Book


def is_eecp(book: Book, interval: Period) -> bool:
    """Whether the latest word on an interval's responsive reserve has the EECP on (6.7.3(4))."""
    posted = book.get(ReserveDeployment, interval, Reserve.RRS, "")
    return posted is not None and posted.eecp


def non_spin_spans(book: Book, since: int, until: int) -> list[tuple[NonSpinSpan, str]]:
    """What held between two seconds, in order of time, each with the id of its event."""
    carried = book.get(LateNonSpin) or book.get(MidnightDeployment)
    earlier = [(span, carried.id) for span in carried.non_spin] if carried else []
    own = [
        (NonSpinSpan(told.qse, start, end, told.mw, told.zone, told.resource), told.id)
        for start, end, told in spans_before(book, InstructedService.NSRS, since, until)
    ]
    return [each for each in earlier + own if each[0].start < until and since <= each[0].end]


def non_spin_at(book: Book, second: int) -> list[tuple[NonSpinSpan, str]]:
    """What held at one second."""
    return [each for each in non_spin_spans(book, second, second + 1) if second < each[0].end]


def non_spin_for_tomorrow(book: Book) -> tuple[NonSpinSpan, ...]:
    """A day's non-spin in the next day's seconds, if any runs up to midnight."""
    midnight = seconds_in(book.day)
    if not non_spin_at(book, midnight - 1):
        return ()
    joined: dict[tuple[str, str, str], list[NonSpinSpan]] = {}
    for span, _ in non_spin_spans(book, 0, midnight):
        own = joined.setdefault((span.qse, span.zone, span.resource), [])
        start, end = span.start - midnight, span.end - midnight
        if own and (own[-1].end, own[-1].mw) == (start, span.mw):
            start = own.pop().start
        own.append(replace(span, start=start, end=end))
    return tuple(sorted((s for own in joined.values() for s in own), key=lambda span: span.start))
