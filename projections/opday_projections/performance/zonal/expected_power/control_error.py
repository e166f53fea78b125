"""One QSE's output, what was expected of it, and the difference: its SCE (6.10.4.4)."""

from collections.abc import Mapping
from functools import cached_property

from opday_events.balancing import RampPosition
from opday_events.instructions import InstructedService
from opday_events.market_time import hours, intervals
from opday_events.overnight import LastRamp
from opday_events.resources import ResourceKind
from opday_events.schedules import ResourcePlan
from opday_projections.engine.quotas import QUOTAS
from opday_projections.performance.telemetry.orders import Curve
from opday_projections.performance.telemetry.portfolio import Portfolio
from opday_projections.performance.telemetry.series import Series
from opday_projections.performance.zonal.expected_power import responses
from opday_projections.performance.zonal.expected_power.base_power import base_power
from opday_projections.performance.zonal.expected_power.ramps import (
    Leg,
    balancing_power,
    last_ramp,
    legs,
)
from opday_projections.queries.zonal.overnight import overrun
from opday_projections.rulebook.zonal.balancing import PIP112
from opday_projections.rulebook.zonal.expected_power import GOVERNOR_DEAD_BAND

_RAMPED = (InstructedService.BES, InstructedService.LBES)


class ScheduledPortfolio(Portfolio):
    """A portfolio, with the power that its schedules and instructions ask of it."""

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
        day, exactly = self._book.day, self._rules.has(QUOTAS)
        return responses.regulation_power(
            day, self._orders.shares, self.system.signal, exactly=exactly
        )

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
        power = Series.zero(self._points)
        for own in self._legs.values():
            power.values[:] += balancing_power(self._book.day, own)
        return power

    @property
    def last_ramps(self) -> tuple[LastRamp, ...]:
        """Where the next day takes that schedule up."""
        day, spans = self._book.day, self._orders.spans
        found = (
            last_ramp(day, self._rules, curve, own[-1], spans.get(curve, ()))
            for curve, own in self._legs.items()
        )
        return tuple(each for each in found if each)

    @cached_property
    def _legs(self) -> dict[Curve, list[Leg]]:
        """Until the day before has been scored, only the levels that it instructed are known."""
        spans = self._orders.spans
        midnight: Mapping[Curve, RampPosition | LastRamp] = self._orders.midnight
        if carried := overrun(self._book, self.qse):
            midnight = {(each.service, each.zone, each.resource): each for each in carried.ramps}
        return {
            curve: list(
                legs(self._book.day, self._rules, spans.get(curve, ()), midnight.get(curve))
            )
            for curve in sorted(spans.keys() | midnight.keys())
            if curve[0] in _RAMPED
        }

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
