"""A committed resource provides the services that it was committed for, no others (5.5.2(10))."""

from collections.abc import Iterator

from opday_events import Decision
from opday_events.capacity import NO_MW
from opday_events.cutoffs import Cutoff, Kind
from opday_events.nodal.commitments import BuyBack, MisstatedService, RucCommitment
from opday_events.nodal.snapshots import ADJUSTED
from opday_events.services import CapacityService
from opday_projections.engine.book import Book
from opday_projections.engine.processor import Duty
from opday_projections.engine.rules import Rules
from opday_projections.queries.nodal.registry import parameters_of
from opday_projections.queries.nodal.snapshots import is_standing_by, plans_at


def _check(book: Book, rules: Rules, cutoff: Cutoff) -> Iterator[Decision]:
    """An hour that was bought back is the QSE's own, and a quick start may keep its Non-Spin."""
    hour = cutoff.period
    for ordered in book.during(RucCommitment, hour):
        plan = plans_at(book, hour, ADJUSTED).get(ordered.resource)
        if plan is None or book.get(BuyBack, hour, ordered.resource):
            continue
        waiting = is_standing_by(plan, parameters_of(book, ordered.resource), rules)
        for service in CapacityService:
            committed = (ordered.services_mw or {}).get(service, NO_MW)
            planned = plan.responsibility_mw(service)
            is_allowed = waiting and service is CapacityService.NSRS and planned > committed
            if planned != committed and not is_allowed:
                yield MisstatedService(
                    period=hour,
                    qse=ordered.qse,
                    resource=ordered.resource,
                    service=service,
                    process=ordered.process,
                    committed_mw=committed,
                    planned_mw=planned,
                )


SERVICES = Duty(_check, at=(Kind.ADJUSTMENT,))
