"""Both sides of QSEs' trades. It needs a book of the contracts topic."""

from collections import defaultdict
from typing import NamedTuple

from opday_events.rtc.trades import AncillaryTrades, EnergyTrades
from opday_projections.engine.book import Book
from opday_projections.queries.series import Figure, tracks

_OTHER_SIDE = {"bought_kw": "sold_kw", "sold_kw": "bought_kw"}


class Traded(NamedTuple):
    """The MW that a QSE bought and sold, a figure for each counterparty."""

    bought: list[Figure]
    sold: list[Figure]


def trades(
    book: Book, kind: type[EnergyTrades | AncillaryTrades]
) -> dict[tuple[str, str, int], Traded]:
    """By QSE, settlement point or service, and the second at which the period starts.

    A counterparty takes the other side of a figure, unless it has its own for that side.
    """
    own: dict[tuple[str, str, str, str, int], Figure] = {}
    mirrored: dict[tuple[str, str, str, str, int], Figure] = {}
    for (qse, counterparty, what), track in tracks(book, kind).items():
        for side, other_side in _OTHER_SIDE.items():
            for second, figure in track.figures(side).items():
                own[qse, counterparty, what, side, second] = figure
                mirrored[counterparty, qse, what, other_side, second] = figure
    traded: dict[tuple[str, str, int], Traded] = defaultdict(lambda: Traded([], []))
    for (qse, _, what, side, second), figure in sorted((mirrored | own).items()):
        if qse and figure.value:
            bought, sold = traded[qse, what, second]
            (bought if side == "bought_kw" else sold).append(figure)
    return dict(traded)
