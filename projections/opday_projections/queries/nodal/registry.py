"""What is registered about a resource. It needs a book of the reference topic."""

from opday_events.nodal.resources import ResourceParameters
from opday_events.resources import Resource
from opday_projections.engine.book import Book
from opday_projections.engine.processor import Refusal
from opday_projections.queries.qualification import unregistered
from opday_projections.queries.rmr_agreements import rmr_agreement


def parameters_of(book: Book, resource: str) -> ResourceParameters | None:
    """A resource's nodal parameters, if it has any."""
    return book.get(ResourceParameters, resource)


def is_rmr(book: Book, resource: str) -> bool:
    """Whether its parameters, or an agreement in force, make it an RMR unit."""
    unit = parameters_of(book, resource)
    return bool((unit and unit.rmr) or rmr_agreement(book, resource))


def settled_as(book: Book, resource: str) -> tuple[str, list[str]]:
    """The name and the configurations of a resource's train; or with none, the resource alone."""
    if (unit := parameters_of(book, resource)) is None or not unit.train:
        return resource, [resource]
    return unit.train, [e.resource for e in book.all(ResourceParameters) if e.train == unit.train]


def quick_start_units(book: Book) -> set[str]:
    """The names of the Quick Start Generation Resources."""
    return {each.resource for each in book.all(ResourceParameters) if each.quick_start}


def not_represented(book: Book, qse: str, resource: str) -> Refusal | None:
    """Refuse a QSE that speaks for a resource that is not its own. With no register, any is."""
    registered = book.get(Resource, resource)
    if registered is None and book.all(Resource):
        return Refusal("no-such-resource", "3.9.1", f"{resource} is not a registered resource")
    if registered and registered.qse != qse:
        return Refusal("not-its-resource", "3.9.1", f"{qse} does not represent {resource}")
    return unregistered(book, qse)
