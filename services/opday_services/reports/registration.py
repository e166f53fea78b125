"""Who is registered."""

from collections.abc import Iterator

from opday_events import Topic
from opday_events.registration import Lse, Qse, QualifiedService
from opday_events.resources import Resource
from opday_events.topics import Audience
from opday_projections.engine.book import Book
from opday_projections.queries.qualification import qualifications
from opday_services.reports.report import Cell, Group, Query, Report


def _qses(book: Book, _: Query) -> Iterator[tuple[Cell, ...]]:
    for qse in book.all(Qse):
        qualified = qualifications(book, qse.qse)
        services = " ".join(each for each in QualifiedService if each in qualified)
        lses = " ".join(each.lse for each in book.all(Lse) if each.qse == qse.qse)
        resources = sum(each.qse == qse.qse for each in book.all(Resource))
        yield book.day, qse.qse, qse.name or None, services or None, lses or None, resources


QSES = Report(
    "qses",
    "The registered QSEs, and what each is qualified for",
    ("day", "qse", "name", "services", "lses", "resources"),
    (Topic.REFERENCE, Topic.CARRY_INS),
    _qses,
    Audience.OPERATOR,
    group=Group.RECORD,
)
