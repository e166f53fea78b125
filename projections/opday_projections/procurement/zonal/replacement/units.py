"""What is known of one resource in one hour."""

from collections import defaultdict
from decimal import Decimal

from opday_events import Period
from opday_events.resources import Resource
from opday_events.schedules import Availability, ResourcePlan
from opday_projections.engine.book import Book
from opday_projections.queries.committed_capacity import commitments


def status(book: Book, hour: Period, resource: Resource) -> Availability | None:
    """Its state in its QSE's Resource Plan, if that lists it."""
    plan = book.get(ResourcePlan, hour, resource.qse, resource.resource)
    return plan.status if plan else None


def operating_limits(book: Book, hour: Period, resource: Resource) -> tuple[Decimal, Decimal]:
    """Its low and high limits: as planned for the hour, or else as registered (6.4.2(5))."""
    limits = book.get(ResourcePlan, hour, resource.qse, resource.resource) or resource
    return limits.low_mw, limits.high_mw


def committed_mw(book: Book, hour: Period) -> dict[str, Decimal]:
    """The MW of the hour's awards so far, by resource."""
    committed: dict[str, Decimal] = defaultdict(Decimal)
    for award in commitments(book, hour):
        committed[award.resource] += award.mw
    return committed
