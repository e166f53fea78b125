"""What a day's statement lacks for want of tables, and the parts of formulas that none has."""

from calendar import SATURDAY
from collections.abc import Iterator
from datetime import date, timedelta
from itertools import count, islice

from opday_events import Topic
from opday_events.capacity import LoadShare
from opday_events.ledger import Entry
from opday_events.metering import MeterKind, MeterReading
from opday_events.rtc.day_ahead import DayAheadCommitment
from opday_events.rtc.set_points import SetPoints
from opday_events.rtc.statements import StatementSetPoints
from opday_events.rulebook import Design
from opday_projections.engine.book import Book
from opday_projections.engine.rules import Rules
from opday_projections.queries.placeholders import LOAD
from opday_projections.settlement.notes import Note, Notes

_ALWAYS = (
    Note(
        "RTEIAMT",
        "not settled: auxiliary load, split and net metering, and settlement-only generators"
        " (6.6.3)",
    ),
    Note("SPDAMT", "not settled: the deviation of controllable loads (6.6.5.3)"),
)


def _notes(book: Book, _: Rules) -> Iterator[Note]:
    yield from _ALWAYS
    yield _dates(book.day)
    if not book.all(SetPoints) and not book.all(StatementSetPoints):
        yield Note("SPDAMT", "none, as the day has no set points, which no public file gives")
    if not book.all(DayAheadCommitment):
        yield Note("DAMWAMT", "none, as the day has no day_ahead_commitments.csv")
    if any(each.estimated for each in book.all(Entry)):
        text = "lines that lack meter readings, or LMPs by run, are estimates, and are marked so"
        yield Note("RTEIAMT", text)
    metered = {each.kind for each in book.all(MeterReading)}
    if MeterKind.GENERATION in metered:
        yield Note("RTEIAMT", "generation in meter.csv is not read: it goes in resource_meters.csv")
    if MeterKind.LOAD not in metered:
        is_given = any(each.share and each.qse != LOAD for each in book.all(LoadShare))
        bearer = "load_shares.csv says who bears" if is_given else f"the placeholder {LOAD} bears"
        yield Note("LARTRNAMT", f"no load is metered, so {bearer} the allocations to load")


def _dates(day: date) -> Note:
    """9.2.4 and 9.5. One run here settles both markets, and no calendar of holidays is kept."""
    later = (day + timedelta(days=ahead) for ahead in count(1))
    _, day_ahead = islice((each for each in later if each.weekday() < SATURDAY), 2)
    initial, final, true_up = (day + timedelta(days=ahead) for ahead in Design.RTC.run_days)
    real_time = f"{initial}, {final} and {true_up} in real time"
    return Note("", f"the nominal statement dates are {day_ahead} day-ahead, and {real_time}")


NOTES = Notes(_notes, (Topic.METER, Topic.CONTRACTS, Topic.PLANS, Topic.LEDGER))
