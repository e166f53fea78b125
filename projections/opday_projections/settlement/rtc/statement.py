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
from opday_events.rtc.set_points import FrequencyExcursions, SetPoints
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
    Note("HDLOEAMT", "not settled: the operator's overrides of high dispatch limits (6.6.3)"),
    Note("CMPCRAMT", "not settled: the costs of constraint management plans (6.6.3.9)"),
    Note("SPDAMT", "not settled: the deviation of controllable loads (6.6.5.3)"),
    Note("SWMWAMT", "not settled: make-whole for switchable generators (6.6.12)"),
    Note("RTDASAMT", "not settled: awards of services that the operator derated (6.7.2.7)"),
    Note("OPLPAMT", "not settled: operating losses while an offer cap is lowered (6.8)"),
)
_NO_FREQUENCY = (
    "the day has no system_scans.csv, so frequency excuses a deviation only where"
    " deviation_exemptions.csv says so"
)
_ONE_LOAD = (
    "only one QSE's load is metered, so it bears all the allocations to load. For its true share,"
    f" give the rest of the market's load in meter.csv, as that of {LOAD}"
)


def _notes(book: Book, _: Rules) -> Iterator[Note]:
    yield from _ALWAYS
    yield _dates(book.day)
    if not book.all(SetPoints) and not book.all(StatementSetPoints):
        yield Note("SPDAMT", "none, as the day has no set points, which no public file gives")
    elif not book.get(FrequencyExcursions):
        yield Note("SPDAMT", _NO_FREQUENCY)
    if not book.all(DayAheadCommitment):
        yield Note("DAMWAMT", "none, as the day has no day_ahead_commitments.csv")
    if any(each.estimated for each in book.all(Entry)):
        text = "lines that lack meter readings, or LMPs by run, are estimates, and are marked so"
        yield Note("RTEIAMT", text)
    if any(each.kind is MeterKind.GENERATION for each in book.all(MeterReading)):
        yield Note("RTEIAMT", "generation in meter.csv is not read: it goes in resource_meters.csv")
    serving = {each.qse for each in book.all(MeterReading) if each.kind is MeterKind.LOAD}
    if not serving:
        is_given = any(each.share and each.qse != LOAD for each in book.all(LoadShare))
        bearer = "load_shares.csv says who bears" if is_given else f"the placeholder {LOAD} bears"
        yield Note("LARTRNAMT", f"no load is metered, so {bearer} the allocations to load")
    elif len(serving) == 1 and LOAD not in serving:
        yield Note("LARTRNAMT", _ONE_LOAD)


def _dates(day: date) -> Note:
    """9.2.4 and 9.5. One run here settles both markets, and no calendar of holidays is kept."""
    later = (day + timedelta(days=ahead) for ahead in count(1))
    _, day_ahead = islice((each for each in later if each.weekday() < SATURDAY), 2)
    initial, final, true_up = (day + timedelta(days=ahead) for ahead in Design.RTC.run_days)
    real_time = f"{initial}, {final} and {true_up} in real time"
    return Note("", f"the nominal statement dates are {day_ahead} day-ahead, and {real_time}")


NOTES = Notes(
    _notes, (Topic.METER, Topic.CONTRACTS, Topic.PLANS, Topic.LEDGER, Topic.ENERGY_POSTINGS)
)
