"""When an intermittent resource must follow its base points (6.6.5.2, NPRR285)."""

from opday_events.resources import Resource, ResourceKind
from opday_projections.engine.book import Book
from opday_projections.engine.errata import Erratum
from opday_projections.queries.nodal.registry import parameters_of

CURTAILMENT_LIMIT = Erratum(
    "curtailed-below-hdl",
    "6.6.5.2",
    "Wind is curtailed below its HDL; with none, below SCED's HSL or else the telemetered one",
    resettles=True,
)


def is_intermittent(book: Book, resource: str) -> bool:
    """Whether its category or its registered kind makes it an Intermittent Renewable Resource."""
    unit, registered = parameters_of(book, resource), book.get(Resource, resource)
    is_renewable = registered is not None and registered.kind is ResourceKind.RENEWABLE
    return is_renewable or (unit is not None and unit.is_intermittent)
