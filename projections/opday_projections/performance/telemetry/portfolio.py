"""One QSE's telemetered output, as series."""

from collections.abc import Iterator
from functools import cached_property

from opday_events.resources import ResourceKind
from opday_projections.engine.book import Book
from opday_projections.engine.rules import Rules
from opday_projections.performance.telemetry.orders import Orders, orders_by_qse
from opday_projections.performance.telemetry.readings import Readings
from opday_projections.performance.telemetry.series import Series, points_in
from opday_projections.performance.telemetry.store import ScanStore, Track
from opday_projections.performance.telemetry.system import System, system_series

_NOT_GENERATING = (ResourceKind.LOAD, ResourceKind.CONDENSER)


class Portfolio:
    """A QSE's day as series in kW, each worked out when it is first asked for.

    They take some megabytes, so keep one portfolio at a time.
    """

    def __init__(self, book: Book, rules: Rules, qse: str, orders: Orders, system: System) -> None:
        self.qse, self._book, self._rules = qse, book, rules
        self.system, self._orders = system, orders
        self._points = points_in(book.day)
        track = book.attachment(ScanStore).tracks.get(qse)
        self.heard = track is not None
        self.readings = Readings(track or Track(), list(self._orders.kinds), rules, self._points)

    @property
    def resources(self) -> list[str]:
        """Its registered resources, and any others that its scans name."""
        return self.readings.resources

    def reading(self, field: str, resource: str) -> Series:
        """A resource's entry in one of a scan's arrays. A flag is 0 or 1."""
        return self.readings.of_resource(field, resource)

    @cached_property
    def generation(self) -> Series:
        """Actual Generation. A resource that is not registered counts as a generator."""
        if not self.readings.sends("kw"):
            return Series.gap(self._points)
        kinds = self._orders.kinds
        units = (name for name in self.resources if kinds.get(name) not in _NOT_GENERATING)
        return Series.total((self.reading("kw", name) for name in units), self._points)


def portfolios(book: Book, rules: Rules) -> Iterator[Portfolio]:
    """Each QSE that has scans or orders and that this worker decides for, in order of name."""
    orders, system = orders_by_qse(book), system_series(book, rules)
    for qse in sorted(orders.keys() | book.attachment(ScanStore).tracks.keys()):
        if book.decides_for(qse):
            yield Portfolio(book, rules, qse, orders.get(qse, Orders()), system)
