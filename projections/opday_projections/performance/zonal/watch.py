"""What the criteria look at: the whole market's day, and one QSE's part in it."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from decimal import Decimal
from fractions import Fraction
from functools import cached_property
from typing import Any, TypeVar

import numpy as np

from opday_events import Event, Period
from opday_events.instructions import InstructedService
from opday_events.market_time import HOUR_SECONDS, first_second, hours, seconds_in
from opday_events.regulation import SystemScan
from opday_events.schedules import Schedule
from opday_events.services import CapacityService
from opday_projections.engine.book import Book
from opday_projections.engine.rules import Rules
from opday_projections.performance.telemetry.orders import Orders, orders_by_qse
from opday_projections.performance.telemetry.series import Mask, Series
from opday_projections.performance.telemetry.system import System, system_series
from opday_projections.performance.zonal.expected_power.control_error import ScheduledPortfolio
from opday_projections.performance.zonal.minutes import MINUTE, Floats, count, gap, means, touched
from opday_projections.queries.gaps import TELEMETRY, Filler, worded
from opday_projections.queries.held_capacity import held_mw
from opday_projections.queries.instructed import Span
from opday_projections.rulebook.zonal.performance import LEAST_KNOWN

E = TypeVar("E", bound=Event)
_REGULATION = (CapacityService.REGDN, CapacityService.REGUP)


class Day:
    """What is worked out once for all QSEs. None of it comes from any QSE's scans."""

    def __init__(self, book: Book, rules: Rules) -> None:
        self.book, self.rules = book, rules
        self._by_qse: dict[type[Event], dict[str, list[Any]]] = {}

    @cached_property
    def orders(self) -> dict[str, Orders]:
        """By QSE, its resources, schedules and instructions."""
        return orders_by_qse(self.book)

    @cached_property
    def system(self) -> System:
        """The frequency, the bias and the regulation signal."""
        return system_series(self.book, self.rules)

    @cached_property
    def deviation(self) -> Floats:
        """Each minute's frequency error, in mHz."""
        return means(self.system.deviation)

    @cached_property
    def bias(self) -> Floats:
        """Each minute's bias, in MW per 0.1 Hz."""
        return means(self.system.bias)

    def by_qse(self, kind: type[E]) -> dict[str, list[E]]:
        """The events of a type that stand, by the QSE that they name."""
        if kind not in self._by_qse:
            grouped: dict[str, list[E]] = defaultdict(list)
            for event in self.book.all(kind):
                grouped[getattr(event, "qse")].append(event)  # noqa: B009
            self._by_qse[kind] = dict(grouped)
        return self._by_qse[kind]

    def minutes_of(self, spells: Iterable[tuple[int, int]]) -> Mask:
        """The minutes that some spells touch, each from one second up to another."""
        marked = np.zeros(seconds_in(self.book.day) // MINUTE, np.bool_)
        for start, end in spells:
            marked[touched(max(0, start), end)] = True
        return marked

    def minutes_in(self, hour: Period) -> Mask:
        """The minutes of an hour."""
        start = first_second(self.book.day, hour)
        return self.minutes_of([(start, start + HOUR_SECONDS)])

    def period_means(self, series: Series, seconds: int) -> Floats:
        """The mean of each clock period, or NaN if too few of its minutes are known."""
        known = (~np.isnan(means(series))).reshape(-1, seconds // MINUTE).sum(axis=1)
        return np.where(known >= self._least_minutes(seconds), means(series, seconds), np.nan)

    def mean(self, series: Series, start: int, end: int) -> Fraction | None:
        """The exact mean over some clock minutes, unless too few of them are known."""
        known = count(~np.isnan(means(series.between(start, end))))
        return series.mean(start, end) if known >= self._least_minutes(end - start) else None

    def _least_minutes(self, seconds: int) -> float:
        return float(self.rules[LEAST_KNOWN] * seconds / MINUTE / 100)

    @cached_property
    def participation(self) -> dict[str, Floats]:
        """By QSE and hour, its regulation, up and down together, over everyone's (6.10.5.3)."""
        day_hours = hours(self.book.day)
        factors: dict[str, Floats] = defaultdict(lambda: np.zeros(len(day_hours)))
        for place, hour in enumerate(day_hours):
            held: dict[str, Decimal] = defaultdict(Decimal)
            for service in _REGULATION:
                for qse, mw in held_mw(self.book, hour, service).items():
                    held[qse] += mw
            whole = sum(held.values())
            for qse, mw in held.items():
                factors[qse][place] = float(mw / whole)
        return dict(factors)


class Watch:
    """One QSE's day. Power is in kW."""

    def __init__(self, day: Day, qse: str) -> None:
        self.day, self.qse, self.book, self.rules = day, qse, day.book, day.rules

    @cached_property
    def orders(self) -> Orders:
        """Its resources, schedules and instructions."""
        return self.day.orders.get(self.qse, Orders())

    @cached_property
    def portfolio(self) -> ScheduledPortfolio:
        """Its telemetry, and what was expected of it."""
        return ScheduledPortfolio(self.book, self.rules, self.qse, self.orders, self.day.system)

    def own(self, kind: type[E]) -> list[E]:
        """Its events of a type."""
        return self.day.by_qse(kind).get(self.qse, [])

    def spans(self, *services: InstructedService) -> Iterator[Span]:
        """When each of its instructions for some services held."""
        for (service, _, _), spans in self.orders.spans.items():
            if service in services:
                yield from spans

    @cached_property
    def sce(self) -> Floats:
        """Each minute's Schedule Control Error."""
        return means(self.portfolio.sce)

    @cached_property
    def participation(self) -> Floats:
        """Its participation factor in each minute, which is zero while it has no regulation."""
        hourly = self.day.participation.get(self.qse, np.zeros(len(hours(self.book.day))))
        return np.repeat(hourly, HOUR_SECONDS // MINUTE)

    def on_line(self, resource: str) -> Series:
        """1 while a resource's breaker is closed or, where that is not known, its MW flow."""
        breaker = self.portfolio.reading("breaker", resource)
        if breaker.valid.all():
            return breaker
        power = self.portfolio.reading("kw", resource)
        closed = np.where(breaker.valid, breaker.values, power.values > 0)
        return Series(closed, breaker.valid | power.valid)

    def missing(self, wanted: Mask) -> str:
        """Names what keeps the SCE from being known in some minutes."""
        unknown = wanted & np.isnan(self.sce)
        if not unknown.any():
            return ""
        silent = unknown & np.isnan(means(self.portfolio.output))
        unscheduled = unknown & ~silent & np.isnan(means(self.portfolio.base))
        others, name = unknown & ~silent & ~unscheduled, self.qse
        causes = (
            self.gap(f"telemetry for {name}", silent, TELEMETRY),
            self.gap(f"a schedule for {name}", unscheduled, Schedule),
            self.gap(f"system scans, or a signal from {name},", others, SystemScan, TELEMETRY),
        )
        return "; ".join(filter(None, causes))

    def gap(self, what: str, minutes: Mask, *fillers: Filler) -> str:
        """Names an input, the minutes that lack it and its table. With none, it is empty."""
        return worded(self.rules, gap(self.book.day, what, minutes), fillers)
