"""The resources of the day-ahead market that are in no SCED run."""

from typing import NamedTuple

from opday_events.nodal.day_ahead_energy import ResourceEnergyAwards
from opday_events.nodal.published import PublishedAward
from opday_events.services import CapacityService
from opday_projections.engine.book import Book
from opday_projections.queries.rtc.sced import Sced
from opday_projections.queries.rtc.trains import train_of
from opday_projections.queries.series import tracks


class Absences(NamedTuple):
    """Storage, generators and loads have a file each, and any of them may be missing."""

    awaited: set[str]
    """Those with an award, which are taken to be in a missing file. Without any file, all are."""
    idle: set[str]
    """The others, which are taken to have been out of the market."""


def absences(book: Book, sced: Sced) -> Absences:
    """A train that ran in another configuration than it was awarded in was not absent."""
    named = [
        *((e.resource, any(map(e.mw, CapacityService))) for e in book.all(PublishedAward)),
        *((n, any(t.series.kw)) for (n,), t in tracks(book, ResourceEnergyAwards).items()),
    ]
    present = {train_of(book, name) for name in sced.resources}
    absent = {name for name in dict(named) if train_of(book, name) not in present}
    due = {name for name, has_award in named if has_award or not sced.disclosed_runs}
    return Absences(absent & due, absent - due)
