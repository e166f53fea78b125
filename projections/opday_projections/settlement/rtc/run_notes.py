"""Says where a SCED run was taken to hold for longer than runs do."""

from collections.abc import Iterator

from opday_events.market_time import interval_at, time_of_day
from opday_projections.engine.book import Book
from opday_projections.engine.rules import Rules
from opday_projections.queries.rtc.sced import TOPICS, Sced
from opday_projections.rulebook.rtc.sced import USUAL_HOLD
from opday_projections.settlement.notes import Note, Notes


def _notes(book: Book, rules: Rules) -> Iterator[Note]:
    for run, start, end in Sced(book, rules).runs.holds:
        interval = interval_at(book.day, start)
        name = f"the SCED run of {time_of_day(book.day, run)}"
        if start < run:
            text = f"{name} was taken back to midnight, for want of the day before's last run"
            yield Note("", text, interval)
        if end - run > rules[USUAL_HOLD]:
            yield Note("", f"{name} holds until {time_of_day(book.day, end)}", interval)


LONG_HOLDS = Notes(_notes, TOPICS)
