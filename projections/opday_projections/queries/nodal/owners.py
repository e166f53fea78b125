"""Whose a resource is, where an event about it does not say."""

from opday_events.nodal.day_ahead_energy import ResourceEnergyAwards
from opday_events.nodal.published import PublishedAward
from opday_events.resources import Resource
from opday_projections.engine.book import Book


def owners(book: Book) -> dict[str, str]:
    """Each resource's QSE: the one that its day-ahead awards name, or else the register."""
    named: tuple[Resource | ResourceEnergyAwards | PublishedAward, ...] = (
        *book.all(Resource),
        *book.all(ResourceEnergyAwards),
        *book.all(PublishedAward),
    )
    return {each.resource: each.qse for each in named}
