"""The QSEs send their Resource Plans, and the operator its forecast of load."""

from collections.abc import Iterator

from opday_events import Fact, Period
from opday_events.cutoffs import Cutoff, Kind
from opday_events.market_time import hours
from opday_events.resources import ResourceKind
from opday_events.schedules import Availability, LoadForecast, ResourcePlan, Schedule
from opday_services.simulator.commitment import Commitment
from opday_services.simulator.fleet import ZONES, Qse, Unit
from opday_services.simulator.scene import Actor, Scene, exactly


def _act(scene: Scene, cutoff: Cutoff) -> Iterator[Fact]:
    if cutoff.kind is Kind.OPEN:
        for hour in hours(scene.day):
            yield from (resource_plan(scene, unit, hour) for unit in scene.units)
            yield from (load_forecast(scene, zone, hour) for zone in ZONES)


def resource_plan(scene: Scene, unit: Unit, hour: Period) -> ResourcePlan:
    """A unit's plan for an hour. A renewable can do no more than the wind allows."""
    commitment = scene.shared(Commitment)
    mw = commitment.planned_mw(unit, hour)
    return ResourcePlan(
        day=scene.day,
        period=hour,
        qse=unit.qse,
        resource=unit.name,
        status=Availability.OFF if unit in commitment.off else Availability.ON,
        mw=exactly(mw),
        low_mw=exactly(unit.low_mw),
        high_mw=exactly(mw if unit.kind is ResourceKind.RENEWABLE else unit.high_mw),
    )


def schedules(scene: Scene, qse: Qse, zone: str, hour: Period) -> Iterator[Schedule]:
    """A QSE's planned output and its share of the forecast load, in a zone."""
    planned_mw = scene.shared(Commitment).planned_mw
    for interval in hour.intervals:
        resource_mw = sum(planned_mw(unit, interval) for unit in qse.units if unit.zone == zone)
        load_mw = qse.loads.get(zone, 0) * scene.weather.forecast_mw(zone, scene.middle(interval))
        yield Schedule(
            day=scene.day,
            period=interval,
            qse=qse.name,
            zone=zone,
            resource_mwh=exactly(resource_mw / 4, 3),
            load_mwh=exactly(load_mw / 4, 3),
        )


def load_forecast(scene: Scene, zone: str, hour: Period, scale: float = 1.0) -> LoadForecast:
    """The mean of what the weather promises for the hour's intervals, times `scale`."""
    expected = [scene.weather.forecast_mw(zone, scene.middle(each)) for each in hour.intervals]
    mw = scale * sum(expected) / len(expected)
    return LoadForecast(day=scene.day, period=hour, zone=zone, mw=exactly(mw))


PLANNING = Actor(_act, turn=-5)
