"""Keeps a mistyped figure, on which no solver could be exact, from stopping a whole day."""

from collections.abc import Iterator
from decimal import Decimal

from opday_events import Fact, Period
from opday_events.network import CscFactor, LocalConstraint, LocalFactor
from opday_events.replacement import ScheduleAtProcurement
from opday_events.resources import Resource
from opday_events.schedules import LoadForecast, ResourcePlan, Schedule
from opday_projections.engine.book import Book
from opday_projections.engine.processor import Refusal

_LARGEST = {"mw": 10**7, "mwh": 10**7, "factor": 100}
"""By the last word of a field's name."""


def out_of_scale(book: Book, hour: Period) -> Refusal | None:
    """Refuse to hold a market for an hour whose inputs are far beyond those of any grid."""
    for fact in _inputs(book, hour):
        for field in fact.__struct_fields__:
            value, largest = getattr(fact, field), _LARGEST.get(field.rpartition("_")[2])
            if largest and isinstance(value, Decimal) and abs(value) > largest:
                reason = f"{hour} cannot clear: {fact.table} has {field} {value}, beyond {largest}"
                return Refusal("out-of-scale", "6.6.3.2.1(1)", reason)
    return None


def _inputs(book: Book, hour: Period) -> Iterator[Fact]:
    for standing in (Resource, CscFactor, LocalFactor):
        yield from book.all(standing)
    for kind in (LoadForecast, ResourcePlan, LocalConstraint, Schedule, ScheduleAtProcurement):
        for period in (hour, *hour.intervals):
            yield from book.during(kind, period)
