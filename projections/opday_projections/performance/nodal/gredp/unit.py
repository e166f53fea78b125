"""One resource's telemetry and instructions, averaged over each five minutes."""

from functools import cached_property

import numpy as np

from opday_events.market_time import first_second, hours
from opday_events.nodal.plans import OutputSchedule
from opday_events.nodal.real_time import StatusChange
from opday_events.nodal.resources import Category, ResourceParameters
from opday_events.resources import Resource, ResourceKind
from opday_projections.performance.nodal.gredp.clock import POINTS, Means
from opday_projections.performance.nodal.gredp.day import NodalDay
from opday_projections.performance.nodal.gredp.statuses import CONTROLLABLE, REGULATING, Statuses
from opday_projections.performance.telemetry.portfolio import Portfolio
from opday_projections.performance.telemetry.series import Mask, Series, whole
from opday_projections.queries.nodal.ramped import CLOCK_SECONDS, average_base_points
from opday_projections.queries.nodal.registry import parameters_of
from opday_projections.rulebook.nodal.gredp import CURTAILMENT


class Unit:
    """Keeps only five-minute arrays, so that all of a QSE's resources can be held at once."""

    def __init__(self, day: NodalDay, portfolio: Portfolio, name: str) -> None:
        self.name, self.qse = name, portfolio.qse
        self._day, self._portfolio = day, portfolio
        registered = day.book.get(Resource, name)
        self.kind = registered.kind if registered else ResourceKind.GENERATOR
        self.parameters = parameters_of(day.book, name) or ResourceParameters(
            day=day.book.day, resource=name, settlement_point=name
        )
        changes = [each for each in day.own(StatusChange, self.qse) if each.resource == name]
        self.statuses = Statuses(day.clock, self._read("status"), self._read("breaker"), changes)

    @property
    def is_controllable_load(self) -> bool:
        """Whether it is registered as one, or ever shows the status of one."""
        registered = self.parameters.category is Category.CONTROLLABLE_LOAD
        return registered or bool(self.statuses.ever(CONTROLLABLE).any())

    @property
    def is_generator(self) -> bool:
        """Whether it is a Generation Resource."""
        generates = self.kind in (ResourceKind.GENERATOR, ResourceKind.RENEWABLE)
        return generates and not self.is_controllable_load

    @property
    def is_intermittent(self) -> bool:
        """Whether it is an IRR."""
        return self.parameters.is_intermittent or self.kind is ResourceKind.RENEWABLE

    def mean(self, field: str) -> Means:
        """The averages of one of a scan's arrays."""
        return self._day.clock.means(self._read(field))

    @cached_property
    def power(self) -> Means:
        """ATG, or ATPC."""
        return self.mean("kw")

    @cached_property
    def base_point(self) -> Means:
        """ABP."""
        points = self._day.ramped_points(self.qse, self.name)
        watts, known = average_base_points(self._day.book.day, points)
        return Means(whole(watts / 1000), known)

    @cached_property
    def response(self) -> Means:
        """AEPFR."""
        droop, dead_band = self.parameters.droop, self.parameters.dead_band_hz
        return self._day.frequency.response(self._read("high_kw"), droop, dead_band)

    @cached_property
    def regulation(self) -> tuple[Means, Mask]:
        """ARI, and when it provided regulation. At other times it need send no instruction."""
        sent = self._read("regulation_kw")
        instructed = (sent.values != 0).reshape(-1, POINTS).any(axis=1)
        providing = self.statuses.ever(REGULATING) | instructed
        kw, known = self._day.clock.means(sent)
        return Means(kw, known | ~providing), providing

    @cached_property
    def unaccounted(self) -> Mask:
        """When it had power or a base point, but no status to say whether it is to be scored."""
        return ~self.statuses.known & ((self.power.kw > 0) | (self.base_point.kw > 0))

    @cached_property
    def curtailment(self) -> tuple[Mask, Mask]:
        """When a base point was 2 MW or more under the HSL, and when that cannot be told.

        An interval in which no base point came goes by the one in force.
        """
        clock, points = self._day.clock, self._day.base_points.get(self.name, ())
        curtailed, unknown = clock.never(), clock.never()
        telemetered = self._read("high_kw") if any(p.high_mw is None for p in points) else None
        margin = self._day.rules[CURTAILMENT] * 1000
        places = [point.second // CLOCK_SECONDS for point in points]
        for point, place, following in zip(points, places, [*places[1:], clock.size], strict=False):
            used = None if point.high_mw is None else point.high_mw * 1000
            high = telemetered.at(point.second) if telemetered and used is None else used
            if high is None or high - point.mw * 1000 >= margin:
                (unknown if high is None else curtailed)[place : max(place + 1, following)] = True
        return curtailed, unknown & ~curtailed

    @cached_property
    def output_schedule(self) -> Means:
        """Its Output Schedule."""
        book, means = self._day.book, Means(self._day.clock.zeros(), self._day.clock.never())
        for hour in hours(book.day):
            if schedule := book.get(OutputSchedule, hour, self.qse, self.name):
                levels = schedule.mw * 12 if len(schedule.mw) == 1 else schedule.mw
                places = first_second(book.day, hour) // CLOCK_SECONDS + np.arange(len(levels))
                means.kw[places], means.known[places] = [int(mw * 1000) for mw in levels], True
        return means

    def _read(self, field: str) -> Series:
        return self._portfolio.reading(field, self.name)
