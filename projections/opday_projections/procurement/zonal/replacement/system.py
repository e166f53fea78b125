"""The system in one hour, as a replacement market finds it (6.6.3.2.1(1), (2))."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from decimal import Decimal
from typing import NamedTuple

from opday_events import Period
from opday_events.network import CscFactor, LocalConstraint, LocalFactor
from opday_events.replacement import Cause, ScheduleAtProcurement
from opday_events.resources import Resource, ResourceKind
from opday_events.schedules import Availability, LoadForecast, ResourcePlan, Schedule
from opday_projections.engine.arithmetic import ZERO
from opday_projections.engine.book import Book
from opday_projections.queries.rmr_agreements import rmr_agreement

AnySchedule = Schedule | ScheduleAtProcurement


class Limit(NamedTuple):
    """A CSC with shift factors by zone, or a local constraint with shift factors by resource."""

    cause: Cause
    name: str
    limit_mw: Decimal
    factors: Mapping[str, Decimal]
    planned_flow_mw: Decimal = ZERO


@dataclass(frozen=True)
class System:
    """Load and on-line capacity by zone, and the limits between and within zones.

    `room_mw` is how far each on-line resource can move from its plan, down and up.
    """

    load_mw: Mapping[str, Decimal]
    online_mw: Mapping[str, Decimal]
    limits: tuple[Limit, ...] = ()
    room_mw: Mapping[str, tuple[Decimal, Decimal]] = field(default_factory=dict)
    sources: tuple[str, ...] = ()

    @property
    def short_mw(self) -> Decimal:
        """The capacity insufficiency, or below zero the capacity to spare."""
        return sum(self.load_mw.values(), ZERO) - sum(self.online_mw.values(), ZERO)


def system(book: Book, hour: Period, market: str, committed: Mapping[str, Decimal]) -> System:
    """Count the MW already `committed` as on-line, and RMR units as unavailable (13)."""
    scheduled = schedules(book, hour, market)
    plans, forecasts = book.during(ResourcePlan, hour), book.during(LoadForecast, hour)
    load: dict[str, Decimal] = defaultdict(Decimal)
    online: dict[str, Decimal] = defaultdict(Decimal)
    planning, count = {plan.qse for plan in plans}, len({each.period for each in scheduled})
    for schedule in scheduled:
        load[schedule.zone] += 4 * schedule.load_mwh / count
        if schedule.qse not in planning:
            online[schedule.zone] += 4 * schedule.resource_mwh / count
    load |= {forecast.zone: forecast.mw for forecast in forecasts}
    running = {plan.resource: plan for plan in plans if _is_running(book, plan)}
    started = {name: mw for name, mw in committed.items() if name not in running}
    for name, mw in ({name: plan.high_mw for name, plan in running.items()} | started).items():
        resource = book.get(Resource, name)
        online[resource.zone if resource else ""] += mw
    room = {name: (ZERO, mw) for name, mw in started.items()} | {
        name: (min(plan.low_mw - plan.mw, ZERO), max(plan.high_mw - plan.mw, ZERO))
        for name, plan in running.items()
    }
    named = {unit.zone for unit in book.all(Resource)} | {row.zone for row in book.all(CscFactor)}
    zones = sorted({*load, *online, *named})
    return System(
        load_mw={zone: max(load[zone], ZERO) for zone in zones},
        online_mw={zone: max(online[zone], ZERO) for zone in zones},
        limits=(*_cscs(book), *_local_constraints(book, hour)),
        room_mw=room,
        sources=tuple(each.id for each in (*forecasts, *book.during(LocalConstraint, hour))),
    )


def schedules(book: Book, hour: Period, market: str) -> list[AnySchedule]:
    """The hour's schedules as they stand when a market closes."""
    found: dict[tuple[Period, str, str], AnySchedule] = {}
    for interval in hour.intervals:
        found |= {(interval, each.qse, each.zone): each for each in book.during(Schedule, interval)}
        for told in book.during(ScheduleAtProcurement, interval):
            if told.market == market:
                found[interval, told.qse, told.zone] = told
    return [found[key] for key in sorted(found)]


def _is_running(book: Book, plan: ResourcePlan) -> bool:
    resource = book.get(Resource, plan.resource)
    is_condenser = resource is not None and resource.kind is ResourceKind.CONDENSER
    return plan.status is Availability.ON and not (
        is_condenser or rmr_agreement(book, plan.resource)
    )


def _cscs(book: Book) -> Iterator[Limit]:
    rows: dict[str, list[CscFactor]] = defaultdict(list)
    for row in book.all(CscFactor):
        rows[row.csc].append(row)
    for name, own in rows.items():
        factors = {row.zone: row.shift_factor for row in own}
        yield Limit(Cause.ZONAL, name, min(row.limit_mw for row in own), factors)


def _local_constraints(book: Book, hour: Period) -> Iterator[Limit]:
    for line in book.during(LocalConstraint, hour):
        own = (row for row in book.all(LocalFactor) if row.constraint == line.constraint)
        factors = {row.resource: row.shift_factor for row in own}
        yield Limit(Cause.LOCAL, line.constraint, line.limit_mw, factors, line.flow_mw)
