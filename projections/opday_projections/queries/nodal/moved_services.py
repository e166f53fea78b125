"""The capacity services that RUC moves from one QSE to another."""

from collections import defaultdict
from decimal import Decimal

from opday_events import Period
from opday_events.capacity import NO_MW
from opday_events.nodal.commitments import RucCommitment
from opday_events.nodal.snapshots import process_for
from opday_events.nodal.study import ServiceRequest
from opday_events.services import CapacityService
from opday_projections.engine.arithmetic import KILOWATTS, apportion
from opday_projections.engine.book import Book
from opday_projections.queries.held_capacity import Transfer
from opday_projections.queries.nodal.snapshots import known_at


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


MOVED_BY_RUC = Transfer(_moved_by_ruc)
