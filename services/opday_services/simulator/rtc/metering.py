"""Meter readings and set points, which are sent as the day closes."""

from collections.abc import Iterator

from opday_events import Fact
from opday_events.cutoffs import Cutoff, Kind
from opday_events.market_time import INTERVAL_SECONDS, intervals, seconds_in
from opday_events.metering import MeterKind, MeterReading
from opday_events.resources import ResourceKind
from opday_events.rtc.grid import RUN_SECONDS
from opday_events.rtc.metering import ResourceMeter
from opday_events.rtc.set_points import SetPoints
from opday_services.simulator.fleet import ZONES, Unit
from opday_services.simulator.rtc.fleet import BATTERY, Grid
from opday_services.simulator.rtc.plant import Means, Plant
from opday_services.simulator.scene import Actor, Scene, exactly

_RUNS = INTERVAL_SECONDS // RUN_SECONDS
"""In an interval."""


def _act(scene: Scene, cutoff: Cutoff) -> Iterator[Fact]:
    if cutoff.kind is not Kind.CLOSE:
        return
    plant = scene.shared(Plant)
    plant.advance(seconds_in(scene.day))
    supplied_wh = [0] * len(intervals(scene.day))
    for unit in (each for each in scene.units if each.kind is not ResourceKind.LOAD):
        means = plant.means[unit.name]
        given, taken = _watt_hours(means, 1), _watt_hours(means, -1)
        supplied_wh = [a + b - c for a, b, c in zip(supplied_wh, given, taken, strict=True)]
        yield _set_points(scene, unit, means)
        yield ResourceMeter(
            day=scene.day,
            qse=unit.qse,
            resource=unit.name,
            seconds=tuple(range(0, seconds_in(scene.day), INTERVAL_SECONDS)),
            generation_wh=given,
            charging_wh=taken if unit.technology == BATTERY else (),
        )
    yield from _load(scene, supplied_wh)


def _watt_hours(means: list[Means], sign: int) -> tuple[int, ...]:
    mw = [max(sign * each.output, 0.0) for each in means]
    return tuple(
        round(sum(mw[run : run + _RUNS]) / _RUNS / 4 * 1e6) for run in range(0, len(mw), _RUNS)
    )


def _set_points(scene: Scene, unit: Unit, means: list[Means]) -> SetPoints:
    """The simulated frequency stays within every dead band, so no response is expected."""
    return SetPoints(
        day=scene.day,
        qse=unit.qse,
        resource=unit.name,
        seconds=tuple(range(0, seconds_in(scene.day), RUN_SECONDS)),
        set_point_kw=tuple(round(each.set_point * 1000) for each in means),
        output_kw=tuple(round(each.output * 1000) for each in means),
        expected_response_kw=(0,) * len(means),
    )


def _load(scene: Scene, supplied_wh: list[int]) -> Iterator[MeterReading]:
    """Load is whatever was supplied, so the two always balance."""
    grid = scene.shared(Grid)
    for interval, wh in zip(intervals(scene.day), supplied_wh, strict=True):
        loads = {zone: grid.load_mw(zone, scene.middle(interval)) for zone in ZONES}
        for qse in scene.qses:
            for zone, part in qse.loads.items():
                yield MeterReading(
                    day=scene.day,
                    period=interval,
                    qse=qse.name,
                    zone=zone,
                    kind=MeterKind.LOAD,
                    mwh=exactly(part * loads[zone] / sum(loads.values()) * wh / 1e6, 3),
                )


METERING = Actor(_act, turn=10)
