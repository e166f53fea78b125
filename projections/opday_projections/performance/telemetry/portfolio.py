"""One QSE's output, what was expected of it, and the difference: its SCE (6.10.4.4)."""

from collections.abc import Iterator
from functools import cached_property

from opday_events.instructions import InstructedService
from opday_events.market_time import hours, intervals
from opday_events.resources import ResourceKind
from opday_events.schedules import ResourcePlan
from opday_projections.book import Book
from opday_projections.performance.telemetry import responses
from opday_projections.performance.telemetry.base_power import base_power
from opday_projections.performance.telemetry.orders import Orders, orders_by_qse
from opday_projections.performance.telemetry.ramps import balancing_power
from opday_projections.performance.telemetry.readings import Readings
from opday_projections.performance.telemetry.series import Series, points_in
from opday_projections.performance.telemetry.store import ScanStore, Track
from opday_projections.performance.telemetry.system import System, system_series
from opday_projections.rulebook.balancing import PIP112
from opday_projections.rulebook.rules import Rules
from opday_projections.rulebook.telemetry import GOVERNOR_DEAD_BAND

_RAMPED = (InstructedService.BES, InstructedService.LBES)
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

    @cached_property
    def load_response(self) -> Series:
        """Load Resource Response to Instructions."""
        loads = (name for name, kind in self._orders.kinds.items() if kind is ResourceKind.LOAD)
        return Series.total(map(self._response_of, loads), self._points)

    @cached_property
    def output(self) -> Series:
        """What its generators gave, and its loads gave up."""
        return self.generation + self.load_response

    @cached_property
    def base(self) -> Series:
        """The Base Power Schedule (6.10.4.2)."""
        return base_power([self._orders.scheduled_mwh.get(i) for i in intervals(self._book.day)])

    @cached_property
    def dynamic(self) -> Series:
        """The sum of its Dynamic Resource Power Schedules. It has none if it never sends one."""
        return self._if_sent("dynamic_kw")

    @cached_property
    def governor(self) -> Series:
        """Expected Governor Response. None is expected of a QSE that never sends a bias."""
        dead_band = int(self._rules[GOVERNOR_DEAD_BAND])
        bias = self._if_sent("bias_kw")
        return responses.governor_response(bias, self.system.deviation, dead_band)

    @cached_property
    def regulation(self) -> Series:
        """Its part of the regulation signal."""
        return responses.regulation_power(self._book.day, self._orders.shares, self.system.signal)

    @cached_property
    def responsive(self) -> Series:
        """Instructed Responsive Reserve."""
        return self._stepped(InstructedService.RRS)

    @cached_property
    def non_spin(self) -> Series:
        """Instructed Non-Spinning Reserve."""
        return self._stepped(InstructedService.NSRS)

    @cached_property
    def unit_energy(self) -> Series:
        """The energy beyond its schedule that single units were told to give."""
        return self._stepped(InstructedService.OOME, InstructedService.RMR)

    @cached_property
    def balancing(self) -> Series:
        """The Balancing Energy power schedule (6.10.4.3), which leaves out Balancing Up Load."""
        spans, midnight = self._orders.spans, self._orders.midnight
        power = Series.zero(self._points)
        for curve in spans.keys() | midnight.keys():
            if curve[0] in _RAMPED:
                own, before = spans.get(curve, ()), midnight.get(curve)
                power.values[:] += balancing_power(self._book.day, self._rules, own, before)
        return power

    @cached_property
    def instructed(self) -> Series:
        """Instructed Ancillary Services power."""
        parts = self.regulation, self.responsive, self.non_spin, self.balancing, self.unit_energy
        return Series.total(parts, self._points)

    @cached_property
    def up_load(self) -> Series:
        """Its estimate of the power that it has interrupted as Balancing Up Load."""
        return self.readings.of_portfolio("up_load_kw")

    @cached_property
    def feedback(self) -> Series:
        """The regulation that it says it has allocated to its resources (6.5.1.1(3))."""
        return self.readings.of_portfolio("feedback_kw")

    @cached_property
    def expected(self) -> Series:
        """Everything that the SCE equation subtracts.

        Balancing Up Load counts only for a QSE with a dynamic schedule, which falls with the load.
        """
        parts = [self.base, self.dynamic, self.governor, self.instructed]
        if self._rules.on(PIP112) and self.readings.sends("dynamic_kw"):
            parts.append(self._if_sent("up_load_kw"))
        return Series.total(parts, self._points)

    @cached_property
    def sce(self) -> Series:
        """The Schedule Control Error, wherever all its terms are known."""
        return self.output - self.expected

    def _if_sent(self, field: str) -> Series:
        sent = self.readings.sends(field)
        return self.readings.of_portfolio(field) if sent else Series.zero(self._points)

    def _stepped(self, *services: InstructedService) -> Series:
        own = (spans for curve, spans in self._orders.spans.items() if curve[0] in services)
        return responses.stepped_power((span for spans in own for span in spans), self._points)

    def _response_of(self, load: str) -> Series:
        day = self._book.day
        plans = (self._book.get(ResourcePlan, hour, self.qse, load) for hour in hours(day))
        return responses.load_response(day, filter(None, plans), self.reading("kw", load))


def portfolios(book: Book, rules: Rules) -> Iterator[Portfolio]:
    """Each QSE that has scans or orders and that this worker decides for, in order of name."""
    orders, system = orders_by_qse(book), system_series(book, rules)
    for qse in sorted(orders.keys() | book.attachment(ScanStore).tracks.keys()):
        if book.decides_for(qse):
            yield Portfolio(book, rules, qse, orders.get(qse, Orders()), system)
