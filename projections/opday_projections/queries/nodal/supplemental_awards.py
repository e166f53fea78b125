"""The awards of the markets after the day-ahead one: the published ones, or otherwise ours."""

from collections.abc import Iterator

from opday_events.cutoffs import DAY_AHEAD
from opday_events.nodal.supplemental import SupplementalAward
from opday_projections.engine.book import Book
from opday_projections.queries.nodal.owners import owners
from opday_projections.queries.settled_awards import SettledAward, settled_awards


def published_awards(book: Book) -> Iterator[SettledAward]:
    """Those of more than nothing. One whose QSE is not known has none."""
    qse_of = owners(book)
    for each in book.all(SupplementalAward):
        qse = each.qse or qse_of.get(each.resource, "")
        if each.mw:
            yield SettledAward(
                each.period, each.service, each.market, qse, each.resource, each.mw, each.id
            )


def supplemental_awards(book: Book) -> Iterator[SettledAward]:
    """The awards that are paid for."""
    yield from published_awards(book)
    taken = {(each.period, each.market) for each in book.all(SupplementalAward)}
    for won in settled_awards(book):
        if won.market != DAY_AHEAD and (won.period, won.market) not in taken:
            yield won
