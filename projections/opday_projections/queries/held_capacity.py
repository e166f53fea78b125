"""Who is bound to provide a capacity service (6.6.4).

It needs a book of the awards topic, and to count what RUC moved, of plans and instructions too.
"""

from collections import defaultdict
from collections.abc import Callable
from dataclasses import dataclass
from decimal import Decimal
from functools import cache

from opday_events import Period
from opday_events.capacity import NO_MW, Award, Obligation
from opday_events.discovery import declared
from opday_events.services import CapacityService
from opday_events.shortfalls import EmergencyAward, Forfeit
from opday_projections.engine.book import Book


@dataclass(frozen=True)
class Transfer:
    """A design's way of moving capacity between QSEs. It gives the MW that each gains."""

    moved_mw: Callable[[Book, Period, CapacityService], dict[str, Decimal]]


@cache
def _transfers() -> list[Transfer]:
    """Those of all designs, as a book need not hold its rulebook. Each has its own events."""
    return declared("opday_projections.queries", Transfer)


def held_mw(book: Book, hour: Period, service: CapacityService) -> dict[str, Decimal]:
    """By QSE, what it won, self-arranged or was called on for, less what it defaulted on."""
    held: dict[str, Decimal] = defaultdict(Decimal)
    for transfer in _transfers():
        for qse, mw in transfer.moved_mw(book, hour, service).items():
            held[qse] += mw
    changes: list[tuple[Award | EmergencyAward | Obligation | Forfeit, Decimal]] = [
        *((each, each.mw) for each in book.during(Award, hour)),
        *((each, each.mw) for each in book.during(EmergencyAward, hour)),
        *((each, max(each.self_arranged_mw, NO_MW)) for each in book.during(Obligation, hour)),
        *((each, -each.mw) for each in book.during(Forfeit, hour)),
    ]
    for row, mw in changes:
        if row.service is service:
            held[row.qse] += mw
    return {qse: mw for qse, mw in sorted(held.items()) if mw > 0}
