"""Whose each resource is, where it is, and what it is, from whichever events say so."""

from collections.abc import Iterator
from typing import NamedTuple

from opday_events.nodal.day_ahead_energy import ResourceEnergyAwards
from opday_events.nodal.resources import ResourceParameters
from opday_events.resources import Resource, ResourceKind
from opday_events.rtc.day_ahead import DayAheadCommitment
from opday_events.rtc.metering import ResourceMeter
from opday_events.rtc.sced import Technology
from opday_events.rtc.set_points import SetPoints
from opday_events.rtc.statements import StatementAwards, StatementSetPoints
from opday_projections.engine.book import Book
from opday_projections.queries.nodal.owners import owners
from opday_projections.queries.rtc.sced import Sced
from opday_projections.queries.series import tracks

_Owned = ResourceMeter | SetPoints | StatementAwards | StatementSetPoints | DayAheadCommitment
_OWNED: tuple[type[_Owned], ...] = (
    *(ResourceMeter, SetPoints, DayAheadCommitment),
    *(StatementAwards, StatementSetPoints),
)
_REGISTERED_AS = {
    ResourceKind.RENEWABLE: Technology.INTERMITTENT,
    ResourceKind.LOAD: Technology.LOAD,
}


class Site(NamedTuple):
    """A resource, which has one meter at one settlement point. What no event says is empty."""

    qse: str = ""
    settlement_point: str = ""
    technology: Technology | None = None


def sites(book: Book, sced: Sced) -> dict[str, Site]:
    """By resource. The runs prevail, then the day-ahead awards and the register, then the rest."""
    found: dict[str, Site] = {}
    for resource, said in _sayings(book, sced):
        known = found.get(resource, Site())
        found[resource] = Site._make(old or new for old, new in zip(known, said, strict=True))
    return dict(sorted(found.items()))


def _sayings(book: Book, sced: Sced) -> Iterator[tuple[str, Site]]:
    for name, track in sced.resources.items():
        yield name, Site(track.series.qse, track.series.settlement_point, track.series.technology)
    for name, qse in owners(book).items():
        yield name, Site(qse)
    for awards in book.all(ResourceEnergyAwards):
        yield awards.resource, Site(settlement_point=awards.settlement_point)
    for parameters in book.all(ResourceParameters):
        technology = Technology.INTERMITTENT if parameters.is_intermittent else None
        yield parameters.resource, Site("", parameters.settlement_point, technology)
    for registered in book.all(Resource):
        yield registered.resource, Site(technology=_REGISTERED_AS.get(registered.kind))
    for owned in (each for kind in _OWNED for each in tracks(book, kind).values()):
        yield owned.series.resource, Site(owned.series.qse)
