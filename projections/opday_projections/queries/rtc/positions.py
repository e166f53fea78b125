"""What each QSE took on of each service before real time.

It needs a book of the contracts, capacity bids, published prices and awards.
"""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from opday_events import Period
from opday_events.capacity import SelfArrangement
from opday_events.cutoffs import DAY_AHEAD
from opday_events.market_time import HOUR_SECONDS, hours
from opday_events.rtc.day_ahead import AncillaryOnlyAwards
from opday_events.rtc.statements import StatementObligations
from opday_events.rtc.trades import AncillaryTrades, TradeOverage
from opday_events.series import Series
from opday_events.services import CapacityService
from opday_projections.engine.book import Book
from opday_projections.queries.rtc.trades import trades
from opday_projections.queries.series import Figure, tracks
from opday_projections.queries.settled_awards import settled_awards


class Lot(NamedTuple):
    """A service in an hour."""

    service: CapacityService
    hour: Period


@dataclass
class Position:
    """A QSE's MW of one service in one hour."""

    awarded: list[Figure] = field(default_factory=list)
    """PCRUR, for each resource."""
    ancillary_only: list[Figure] = field(default_factory=list)
    """DARUOAWD, for each offer."""
    bought: list[Figure] = field(default_factory=list)
    sold: list[Figure] = field(default_factory=list)
    """RUTP and RUTS, for each counterparty."""
    overage: list[Figure] = field(default_factory=list)
    """RTRUTO."""
    self_arranged: Figure | None = None
    own_self_arranged: Figure | None = None
    own_obligation: Figure | None = None
    """DASARUQ as it was sent to the market; and that and DARUO as the QSE's statement has them."""


def positions(book: Book) -> dict[Lot, dict[str, Position]]:
    """By QSE, in each lot in which any has one."""
    found: dict[Lot, dict[str, Position]] = defaultdict(lambda: defaultdict(Position))
    every_hour = hours(book.day)

    def at(qse: str, service: str, second: int) -> Position:
        return found[Lot(CapacityService(service), every_hour[second // HOUR_SECONDS])][qse]

    published_only = list(_figures(book, AncillaryOnlyAwards, "kw"))
    published_hours = {every_hour[key[2] // HOUR_SECONDS] for key, _ in published_only}
    for award in (each for each in settled_awards(book) if each.market == DAY_AHEAD):
        if award.resource or award.period not in published_hours:
            own = found[Lot(award.service, award.period)][award.qse]
            (own.awarded if award.resource else own.ancillary_only).append(
                Figure(award.mw, award.id)
            )
    for row in (each for each in book.all(SelfArrangement) if each.market == DAY_AHEAD):
        found[Lot(row.service, row.period)][row.qse].self_arranged = Figure(row.mw, row.id)
    for key, traded in trades(book, AncillaryTrades).items():
        at(*key).bought, at(*key).sold = traded
    for key, figure in published_only:
        at(*key).ancillary_only += [figure] if figure.value else []
    for key, figure in _figures(book, TradeOverage, "kw"):
        at(*key).overage += [figure] if figure.value else []
    for key, figure in _figures(book, StatementObligations, "self_arranged_kw"):
        at(*key).own_self_arranged = figure
    for key, figure in _figures(book, StatementObligations, "obligation_kw"):
        at(*key).own_obligation = figure
    return {lot: dict(sorted(found[lot].items())) for lot in sorted(found)}


def _figures(
    book: Book, kind: type[Series], array: str
) -> Iterator[tuple[tuple[str, str, int], Figure]]:
    for (qse, service, *_), track in tracks(book, kind).items():
        for second, figure in track.figures(array).items():
            yield (qse, service, second), figure
