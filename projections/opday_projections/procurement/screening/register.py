"""Checks that what is registered belongs to a registered QSE, and lies in a registered zone."""

from collections.abc import Iterator
from functools import partial

from opday_events import Decision
from opday_events.capacity import LoadShare
from opday_events.cutoffs import DAY_AHEAD, Cutoff, Kind
from opday_events.registration import Lse, Zone
from opday_events.resources import Resource
from opday_events.topics import Stage
from opday_projections.engine.book import Book
from opday_projections.engine.processor import Duty, Refusal, screen
from opday_projections.engine.rules import Rules
from opday_projections.queries.qualification import unregistered

_Entry = Resource | Lse | LoadShare


def _screen(book: Book, _: Rules, cutoff: Cutoff) -> Iterator[Decision]:
    def entries() -> list[_Entry]:
        # The shares that the day-ahead market used hold for every later one (6.6.3.2).
        shares = book.all(LoadShare) if cutoff.label in ("", DAY_AHEAD) else ()
        return [*book.all(Resource), *book.all(Lse), *shares]

    yield from screen(Stage.PROCUREMENT, entries, partial(_check, book))


def _check(book: Book, entry: _Entry) -> Refusal | None:
    if isinstance(entry, Resource):
        if book.all(Zone) and book.get(Zone, entry.zone) is None:
            reason = f"{entry.resource} is in {entry.zone}, which is not a registered zone"
            return Refusal("no-such-zone", "6.5.1", reason)
        if entry.low_mw > entry.high_mw:
            reason = f"{entry.resource} has a low limit above its high limit"
            return Refusal("limits-crossed", "6.6.6", reason)
    return unregistered(book, entry.qse)


REGISTER = Duty(_screen, at=(Kind.OPEN, Kind.MARKET), turn=-20)
