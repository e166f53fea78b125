"""What a user should hear of a day's auctions without asking for a report."""

from collections.abc import Iterator
from datetime import date

from opday_events.capacity import Obligation
from opday_events.shortfalls import Insufficiency
from opday_services.log.protocol import Log
from opday_services.log.reading import decisions_of


def auction_notices(log: Log, day: date) -> Iterator[str]:
    """Self-arranged MW that were ignored (6.6.1), and insufficiency (6.6.7)."""
    book = decisions_of(log, day, Obligation, Insufficiency)
    if excess := [row.excess_mw for row in book.all(Obligation) if row.excess_mw]:
        yield (
            f"{day}: {sum(excess)} MW self-arranged in excess of obligations, and ignored;"
            f" see `opday report obligations --day {day}`"
        )
    if declared := book.all(Insufficiency):
        yield (
            f"{day}: bids fell short in {len(declared)} of the auctions;"
            f" see `opday report insufficiency --day {day}`"
        )
