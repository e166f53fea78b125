"""The transmission constraints of an hour, and the settlement points that have names."""

from collections import defaultdict
from decimal import Decimal

from opday_events import Period
from opday_events.nodal.resources import ResourceParameters
from opday_events.nodal.study import PointFactor, TransmissionLimit
from opday_events.registration import Zone
from opday_projections.clearing.market import Line
from opday_projections.engine.book import Book
from opday_projections.engine.rules import Rules
from opday_projections.queries.nodal.snapshots import known_at
from opday_projections.rulebook.rtc.market import OVERLOAD_PRICE


def lines(book: Book, rules: Rules, hour: Period, snapshot: str) -> list[Line]:
    """Each constraint that had a limit for the hour, as far as was known by a snapshot."""
    rows = known_at(book, TransmissionLimit, hour, snapshot)
    limits = {row.constraint: row.limit_mw for row in rows}
    factors: dict[str, dict[str, Decimal]] = defaultdict(dict)
    for row in book.all(PointFactor):
        factors[row.constraint][row.settlement_point] = row.shift_factor
    return [Line(name, mw, factors[name], rules[OVERLOAD_PRICE]) for name, mw in limits.items()]


def registered_points(book: Book) -> set[str]:
    """The load zones, the resources' nodes, and any hub that has a shift factor."""
    located: list[ResourceParameters | PointFactor] = [
        *book.all(ResourceParameters),
        *book.all(PointFactor),
    ]
    return {each.zone for each in book.all(Zone)} | {each.settlement_point for each in located}
