"""What one RUC process knows: the hours of its study, and each one's snapshot (5.5.2(8), (9))."""

from collections.abc import Mapping
from decimal import Decimal
from functools import cached_property
from hashlib import sha256

from opday_events import Event, Period, cutoffs
from opday_events.cutoffs import Cutoff
from opday_events.fuel import FuelPrice
from opday_events.market_time import WHOLE_DAY, clock_time, hours, instant
from opday_events.nodal.midnight import EarlierConditions, MidnightCondition
from opday_events.nodal.offers import ThreePartOffer
from opday_events.nodal.plans import OperatingPlan, Trade, TradeKind
from opday_events.nodal.real_time import StatusChange
from opday_events.nodal.resources import ResourceParameters
from opday_events.nodal.snapshots import ADJUSTED, process_for, processes
from opday_events.nodal.solution import CommittedHour, RucSolution
from opday_events.nodal.study import (
    CommitmentCall,
    DecommitmentRequest,
    Deselection,
    ForecastUpdate,
    InitialCondition,
    ServiceRequest,
    TransmissionLimit,
)
from opday_events.reserves import ForcedOutage
from opday_events.resources import Resource
from opday_events.schedules import LoadForecast
from opday_events.telemetry import ResourceStatus
from opday_projections.engine.book import Book
from opday_projections.engine.errata import Erratum
from opday_projections.engine.rules import Rules
from opday_projections.queries.nodal.registry import parameters_of
from opday_projections.queries.nodal.snapshots import known_at, offers_at, plans_at

NAMES_IN_ASCII = Erratum(
    "study-digest-in-ascii",
    "5.5.2",
    "A unit commitment's digest of its inputs does not depend on the interpreter's Unicode tables",
    resettles=False,
)


class HourStudy:
    """One hour, as a process sees it."""

    def __init__(self, book: Book, period: Period, process: str) -> None:
        self._book, self._process, self.period = book, process, period
        self.plans = plans_at(book, period, process)
        forecasts: list[LoadForecast | ForecastUpdate] = [*book.during(LoadForecast, period)]
        forecasts += known_at(book, ForecastUpdate, period, process)
        self.forecasts = {each.zone: each for each in forecasts}
        self.ties = [
            t for t in known_at(book, Trade, period, process) if t.kind is TradeKind.DC_TIE
        ]
        self.limits = known_at(book, TransmissionLimit, period, process)
        self.calls = {c.resource: c for c in known_at(book, CommitmentCall, period, process)}
        self.service_requests = known_at(book, ServiceRequest, period, process)
        requests = known_at(book, DecommitmentRequest, period, process)
        self.leaving = {each.resource: each for each in requests}

    @cached_property
    def offers(self) -> Mapping[str, ThreePartOffer]:
        """By resource."""
        return offers_at(self._book, self.period, self._process)

    def withdrawals_mw(self) -> list[tuple[str, Decimal]]:
        """Where power leaves the system: each zone's load, and each DC tie's net export."""
        loads = [(zone, forecast.mw) for zone, forecast in self.forecasts.items()]
        imports = (
            (t.settlement_point, sum(map(t.net_mw, (1, 2, 3, 4)), Decimal(0))) for t in self.ties
        )
        return loads + [(tie, -mw / 4) for tie, mw in imports]

    def facts(self) -> list[Event]:
        """All that is known of the hour."""
        return [
            *self.offers.values(),
            *(*self.plans.values(), *self.forecasts.values(), *self.ties, *self.limits),
            *(*self.calls.values(), *self.service_requests, *self.leaving.values()),
        ]


class Study:
    """From the process's own hour, or the first that has a plan, to the last that has one."""

    def __init__(self, book: Book, rules: Rules, cutoff: Cutoff) -> None:
        self.book, self.rules, self.cutoff = book, rules, cutoff
        self.process = process_for(cutoff.period)
        self.now = int((cutoff.at - clock_time(book.day)).total_seconds())
        ahead = [hour for hour in hours(book.day) if hour >= cutoff.period]
        planned = [hour for hour in ahead if plans_at(book, hour, self.process)]
        spanned = (hour for hour in ahead if planned and planned[0] <= hour <= planned[-1])
        self.hours = [HourStudy(book, hour, self.process) for hour in spanned]
        self.periods = tuple(hour.period for hour in self.hours)
        self.earlier = sorted(book.all(RucSolution), key=lambda each: (each.at, each.process))
        deselections = book.during(Deselection, WHOLE_DAY)
        self.deselections = {d.resource: d for d in deselections if d.before == self.process}

    @cached_property
    def statuses(self) -> dict[str, list[StatusChange]]:
        """Each resource's telemetered statuses so far."""
        found: dict[str, list[StatusChange]] = {}
        for change in self.book.all(StatusChange):
            if change.second <= self.now:
                found.setdefault(change.resource, []).append(change)
        return found

    @cached_property
    def outages(self) -> dict[str, int]:
        """The resources that have tripped, or show OUT, and have not come back, and since when."""
        trips = (each for each in self.book.all(ForcedOutage) if each.second <= self.now)
        found = {trip.resource: trip.second for trip in trips}
        for resource, (*_, last) in self.statuses.items():
            if last.status is ResourceStatus.OUT:
                found[resource] = last.second
            elif last.second > found.get(resource, self.now):
                del found[resource]
        return found

    @cached_property
    def committed(self) -> dict[tuple[str, Period], CommittedHour]:
        """What earlier processes committed."""
        return {(c.resource, c.period): c for each in self.earlier for c in each.committed}

    @cached_property
    def taken_off(self) -> set[tuple[str, Period]]:
        """What they decommitted, or let a QSE take off line."""
        gone = (hour for each in self.earlier for hour in (*each.decommitted, *each.released))
        return {(hour.resource, hour.period) for hour in gone}

    @cached_property
    def retained(self) -> set[tuple[str, Period]]:
        """What they would not let a QSE take off line."""
        return {(hour.resource, hour.period) for each in self.earlier for hour in each.retained}

    @cached_property
    def stated(self) -> dict[str, InitialCondition]:
        """By resource, how it is said to enter the day's first planned hour."""
        return {
            c.resource: c for c in known_at(self.book, InitialCondition, WHOLE_DAY, self.process)
        }

    @cached_property
    def carried(self) -> dict[str, MidnightCondition]:
        """How the day before left each of the others."""
        conditions = (c for each in self.book.all(EarlierConditions) for c in each.conditions)
        return {each.resource: each for each in conditions if each.resource not in self.stated}

    @cached_property
    def owed(self) -> set[tuple[str, Period]]:
        """The hours for which a unit that RUC started yesterday must stay on, and is not yet to."""
        found = set()
        for name, condition in self.carried.items():
            for hour in hours(self.book.day)[: condition.owed_hours]:
                plan = plans_at(self.book, hour, self.process).get(name)
                if plan is None or self.is_out(plan) or plan.status is ResourceStatus.EMR:
                    break
                is_ahead = hour in self.periods and (name, hour) not in self.committed
                if is_ahead and plan.status in (ResourceStatus.OFF, ResourceStatus.OFFNS):
                    found.add((name, hour))
        return found

    @cached_property
    def inputs(self) -> tuple[str, ...]:
        """For each hour, a digest of what is known of it."""
        stated = sorted(each.id for each in self.stated.values())
        spelled = ascii if self.rules.has(NAMES_IN_ASCII) else repr
        shared = spelled((sorted(self.outages.items()), bool(self.book.all(FuelPrice)), *stated))
        texts = (" ".join([shared, *(fact.id for fact in hour.facts())]) for hour in self.hours)
        return tuple(sha256(text.encode()).hexdigest()[:12] for text in texts)

    def is_unchanged(self) -> bool:
        """Whether the process before studied the same facts, and left nothing for this one."""
        if not self.earlier or (last := self.earlier[-1]).deselected:
            return False
        studied = dict(zip(last.hours, last.inputs, strict=False))
        return tuple(map(studied.get, self.periods)) == self.inputs

    def is_out(self, plan: OperatingPlan) -> bool:
        """Whether a resource is unavailable in a plan's hour: by that plan, by RUC or by a trip."""
        if plan.status is ResourceStatus.OUT or (plan.resource, plan.period) in self.taken_off:
            return True
        if (tripped := self.outages.get(plan.resource)) is None:
            return False
        # A plan that was sent after a trip has the last word on when the unit is back.
        period = plan.period if plan.before == ADJUSTED else processes(plan.day)[plan.before]
        return cutoffs.commitment(plan.day, period).at <= instant(plan.day, tripped)

    def parameters(self, resource: str) -> ResourceParameters:
        """A resource's own, or for one that has none, the defaults at its zone."""
        if own := parameters_of(self.book, resource):
            return own
        registered = self.book.get(Resource, resource)
        point = registered.zone if registered else resource
        return ResourceParameters(day=self.book.day, resource=resource, settlement_point=point)

    def plan(self, resource: str, hour: int) -> OperatingPlan:
        """The plan of a resource that is available in an hour of the study."""
        return self.hours[hour].plans[resource]
