"""Who is bound to provide a capacity service (6.6.4).

It needs a book of the awards topic, and to count what RUC moved, of plans and instructions too.
"""

from collections import defaultdict
from decimal import Decimal

from opday_events import Period
from opday_events.capacity import NO_MW, Award, Obligation
from opday_events.nodal.commitments import RucCommitment
from opday_events.nodal.snapshots import process_for
from opday_events.nodal.study import ServiceRequest
from opday_events.services import CapacityService
from opday_events.shortfalls import EmergencyAward, Forfeit
from opday_projections.arithmetic import KILOWATTS, apportion
from opday_projections.book import Book
from opday_projections.nodal.snapshots import known_at


def held_mw(book: Book, hour: Period, service: CapacityService) -> dict[str, Decimal]:
    """By QSE, what it won, self-arranged or was called on for, less what it defaulted on."""
    held = defaultdict(Decimal, _moved_by_ruc(book, hour, service))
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


def _moved_by_ruc(book: Book, hour: Period, service: CapacityService) -> dict[str, Decimal]:
    """A committed unit's QSE takes MW on (5.5.2(10)), from those who asked for that ((7)(c))."""
    moved: dict[str, Decimal] = defaultdict(Decimal)
    for ordered in book.during(RucCommitment, hour):
        if mw := (ordered.services_mw or {}).get(service):
            moved[ordered.qse] += mw
    requests = known_at(book, ServiceRequest, hour, process_for(hour)) if moved else []
    if asked := {row.qse: row.mw for row in requests if row.service is service and row.mw}:
        replaced_mw = min(sum(moved.values(), NO_MW), sum(asked.values(), NO_MW))
        for qse, mw in apportion(replaced_mw, asked, KILOWATTS).items():
            moved[qse] -= mw
    return moved
