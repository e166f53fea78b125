"""Says where a SCED run was taken to hold for longer than runs do, or may lack resources."""

from collections.abc import Iterator

from opday_events import Topic
from opday_events.market_time import interval_at, time_of_day
from opday_projections.engine.book import Book
from opday_projections.engine.rules import Rules
from opday_projections.queries.rtc.absences import absences
from opday_projections.queries.rtc.sced import TOPICS, Sced
from opday_projections.rulebook.rtc.sced import USUAL_HOLD
from opday_projections.settlement.notes import Note, Notes


def _notes(book: Book, rules: Rules) -> Iterator[Note]:
    sced = Sced(book, rules)
    if idle := absences(book, sced).idle:
        yield Note(
            "",
            f"no SCED run has {len(idle):,} of the resources that won nothing day-ahead, so they"
            " earn nothing in real time. If they ran, a file of NP3-965-ER is missing",
        )
    for run, start, end in sced.runs.holds:
        interval = interval_at(book.day, start)
        name = f"the SCED run of {time_of_day(book.day, run)}"
        if start < run:
            text = f"{name} was taken back to midnight, for want of the day before's last run"
            yield Note("", text, interval)
        if end - run > rules[USUAL_HOLD]:
            yield Note("", f"{name} holds until {time_of_day(book.day, end)}", interval)


RUN_NOTES = Notes(_notes, (*TOPICS, Topic.CONTRACTS))
