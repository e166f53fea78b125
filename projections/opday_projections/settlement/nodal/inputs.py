"""A resource's prices, meter readings and costs, as terms. None defaults to zero."""

from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Collection, Iterator
from contextlib import contextmanager
from functools import cached_property
from itertools import pairwise
from operator import attrgetter

from opday_events import Event, Period
from opday_events.fuel import FuelPrice
from opday_events.market_time import HOUR_SECONDS, INTERVAL_SECONDS, first_second
from opday_events.metering import MeterKind, MeterReading, PublishedEnergyPrice
from opday_events.nodal.evening import EarlierEvening
from opday_events.nodal.following import ScannedBreaker
from opday_events.nodal.midnight import MidnightStatus
from opday_events.nodal.quick_start import QuickStartRun
from opday_events.nodal.real_time import OilPrice, SettlementPointPrice, StatusChange
from opday_events.nodal.resources import Category, ResourceParameters, StartType, VerifiableCosts
from opday_events.resources import Resource
from opday_events.telemetry import ResourceStatus
from opday_projections.queries.latest_run import of_latest_run
from opday_projections.queries.nodal import costs
from opday_projections.queries.nodal.base_points import BasePoint, base_points
from opday_projections.queries.nodal.breakers import at_midnight
from opday_projections.queries.nodal.evening import evening_before
from opday_projections.queries.nodal.registry import parameters_of
from opday_projections.queries.nodal.valid_offers import valid_offer
from opday_projections.settlement.inputs import Meter, MissingInputError, energy
from opday_projections.settlement.nodal.quick_starts import deployed_runs
from opday_projections.settlement.terms import Term, given, smaller
from opday_projections.settlement.worksheet import Worksheet


@contextmanager
def costs_known() -> Iterator[None]:
    """Make a cost that cannot be worked out a missing input."""
    try:
        yield
    except costs.UnknownCostError as error:
        raise MissingInputError(str(error), error.filler) from None


class NodalInputs:
    """Finds a nodal day's inputs, or raises `MissingInputError`."""

    def __init__(self, sheet: Worksheet) -> None:
        self.sheet, self.book, self.rules = sheet, sheet.book, sheet.rules
        self._generation: dict[Period, dict[str, list[MeterReading]]] = {}

    def price(self, resource: str, interval: Period) -> Term:
        """RTSPP at a resource's node. An imported price file has each node as a zone."""
        if (unit := parameters_of(self.book, resource)) is None:
            raise MissingInputError(f"settlement point of {resource}", ResourceParameters)
        where = interval, unit.settlement_point
        own = self.book.get(SettlementPointPrice, *where)
        if price := own or self.book.get(PublishedEnergyPrice, *where):
            return given("RTSPP", price.price, "$/MWh", price)
        raise MissingInputError(
            f"price at {unit.settlement_point} in {interval}", SettlementPointPrice
        )

    def readings(self, resource: str, interval: Period) -> list[MeterReading]:
        """A resource's generation readings, if it has any."""
        if interval not in self._generation:
            found = self._generation[interval] = defaultdict(list)
            for reading in self.book.during(MeterReading, interval):
                if reading.kind is MeterKind.GENERATION:
                    found[reading.resource].append(reading)
        return self._generation[interval].get(resource, [])

    def metered(self, resource: str, interval: Period, also: Collection[str] = ()) -> Term:
        """RTMG. A train may be metered under its own name or `also` under its configurations'."""
        names = sorted({resource, *also})
        if readings := [each for name in names for each in self.readings(name, interval)]:
            return given("RTMG", energy(readings), "MWh", *readings)
        raise MissingInputError(
            f"generation meter reading for {resource} in {interval}", MeterReading
        )

    def loads(self, interval: Period) -> dict[str, list[MeterReading]]:
        """RTAML by QSE. With no schedules to go by, a load that is read at all must be read now."""
        for meter in self._load_meters:
            self.sheet.inputs.readings(interval, meter)
        return self.sheet.inputs.loads(interval)

    def base_points(self, resource: str) -> list[BasePoint]:
        """A resource's base points in order of time, from any that held over midnight."""
        return self._base_points.get(resource, [])

    def sced_intervals(self, resource: str, interval: Period) -> list[tuple[BasePoint, int]]:
        """The base points in force during an interval, each with TLMP, its seconds there."""
        points, begins = self.base_points(resource), first_second(self.book.day, interval)
        ends, second = begins + INTERVAL_SECONDS, attrgetter("second")
        first = max(0, bisect_right(points, begins, key=second) - 1)
        held = points[first : bisect_left(points, ends, key=second)]
        edges = pairwise([*(max(point.second, begins) for point in held), ends])
        return [(point, end - start) for point, (start, end) in zip(held, edges, strict=True)]

    def start_price(self, resource: str, hour: Period, snapshot: str, kind: StartType) -> Term:
        """SUPR: the Startup Offer, up to the cap; or with no offer, the cap."""
        with costs_known():
            most = costs.start_cap(self.book, self.rules, resource, kind)
        cap = given("SUCAP", most, "$", *self.cost_sources(resource))
        offer = valid_offer(self.book, self.rules, resource, hour, snapshot)
        return smaller(given("SUO", offer.start(kind), "$", offer), cap) if offer else cap

    def minimum_energy_price(self, resource: str, hour: Period, snapshot: str) -> Term:
        """MEPR: the Minimum-Energy Offer, up to the cap; or with no offer, the cap."""
        with costs_known():
            most = costs.minimum_energy_cap(self.book, self.rules, resource)
        price = given("MECAP", most, "$/MWh", *self.cost_sources(resource))
        if offer := valid_offer(self.book, self.rules, resource, hour, snapshot):
            price = smaller(given("MEO", offer.minimum_energy, "$/MWh", offer), price)
        return price.named("MEPR", "$/MWh")

    def cost_sources(self, resource: str) -> list[Event]:
        """The events from which a resource's caps are worked out."""
        book, approved = self.book, self.book.get(VerifiableCosts, resource)
        unit, is_mended = parameters_of(book, resource), self.rules.has(costs.GENERIC_CAPS)
        is_engine = is_mended and unit and unit.category is Category.RECIPROCATING
        gas, earlier = book.get(FuelPrice), evening_before(book)
        oil = book.get(OilPrice) if is_mended or (approved and approved.oil_percent) else None
        is_carried = (earlier.fuel_price and not gas) or (earlier.oil_price and not oil)
        found = (
            *(approved, unit, gas, oil, self.rules.rulebook),
            book.get(Resource, resource) if is_engine else None,
            book.get(EarlierEvening) if is_carried else None,
        )
        return [each for each in found if each]

    @cached_property
    def quick_start_runs(self) -> list[QuickStartRun]:
        """Those that were operated per 3.8.3."""
        return deployed_runs(self.book, self.rules)

    @cached_property
    def statuses(self) -> dict[str, list[StatusChange]]:
        """By resource, in order of time."""
        found = defaultdict(list)
        for status in self.book.all(StatusChange):
            found[status.resource].append(status)
        return dict(found)

    @cached_property
    def breakers(self) -> dict[str, list[StatusChange]]:
        """By resource, its statuses; or with none, those that its scans amount to."""
        scanned = {
            each.resource: [
                StatusChange(
                    day=each.day,
                    id=each.id,
                    second=change.second,
                    qse=each.qse,
                    resource=each.resource,
                    status=ResourceStatus.ON if change.closed else ResourceStatus.OFF,
                )
                for change in each.changes
            ]
            for each in of_latest_run(self.book, ScannedBreaker)
        }
        return scanned | self.statuses

    @cached_property
    def midnight(self) -> dict[str, MidnightStatus]:
        """By resource, how the day before left it."""
        return at_midnight(self.book)

    @cached_property
    def _base_points(self) -> dict[str, list[BasePoint]]:
        """The day before's last holds on if it and the day's first are near to midnight."""
        found = base_points(self.book)
        for carried in self.book.all(EarlierEvening):
            for name, last in evening_before(self.book).base_points.items():
                if name in found and max(last.seconds, found[name][0].second) <= HOUR_SECONDS:
                    point = -last.seconds, last.mw, last.kind, None, carried.id, last.limit_mw
                    found[name].insert(0, BasePoint(*point))
        return found

    @cached_property
    def _load_meters(self) -> list[Meter]:
        loads = (each for each in self.book.all(MeterReading) if each.kind is MeterKind.LOAD)
        return sorted({Meter(each.qse, each.zone, each.kind) for each in loads})


def subscript(period: Period) -> str:
    """A period as the end of a determinant's name, such as `HE17_2`."""
    return str(period).replace(".", "_")
