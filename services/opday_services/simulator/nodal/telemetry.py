"""An hour's scans. Power is in every one, and the rest is sent about as often as it changes."""

from collections.abc import Iterator

from msgspec.structs import replace

from opday_events import Period
from opday_events.market_time import first_second
from opday_events.regulation import NOMINAL_MILLIHERTZ, SystemScan
from opday_events.resources import ResourceKind
from opday_events.telemetry import Scan
from opday_services.simulator.fleet import BIAS
from opday_services.simulator.nodal.plant import Production, deviation_hz, scans_per_instruction
from opday_services.simulator.nodal.sced import STEP_SECONDS, Array, Dispatch
from opday_services.simulator.scene import Scene


def system_scan(scene: Scene, interval: Period) -> SystemScan:
    """An interval's frequency."""
    hertz = deviation_hz(scene, interval.whole_hour).reshape(4, -1)[interval.interval - 1]
    return SystemScan(
        day=scene.day,
        second=first_second(scene.day, interval),
        millihertz=tuple((NOMINAL_MILLIHERTZ + hertz * 1000).round().astype(int).tolist()),
        bias=BIAS,
        cycle_seconds=scene.settings.scan_seconds,
    )


def scans(scene: Scene, told: Dispatch, made: Production) -> Iterator[Scan]:
    """Each QSE's scans of one hour."""
    day, every, first = scene.day, scans_per_instruction(scene), 0
    for qse in scene.qses:
        own = slice(first, first := first + len(qse.units))
        power, regulation = _kw(made.power_mw[:, own]), _kw(made.regulation_mw[::every, own])
        lows, highs = _kw(told.low_mw[:, own]), _kw(told.high_mw[:, own])
        loads = [unit.kind is ResourceKind.LOAD for unit in qse.units]
        scheduled = tuple(kw if load else None for kw, load in zip(highs[0], loads, strict=True))
        for number, second in enumerate(made.seconds):
            scan = Scan(day=day, qse=qse.name, second=second, kw=power[number])
            if not number % every:
                scan = replace(
                    scan,
                    regulation_kw=regulation[number // every],
                    scheduled_kw=scheduled if any(loads) else (),
                )
            step, offset = divmod(second - made.seconds.start, STEP_SECONDS)
            if not offset:
                scan = replace(
                    scan,
                    low_kw=lows[step],
                    high_kw=highs[step],
                    breaker=tuple(told.closed[step, own].tolist()),
                    status=tuple(told.statuses[step][own]),
                )
            yield scan


def _kw(mw: Array) -> list[tuple[int, ...]]:
    return list(map(tuple, (mw * 1000).round().astype(int).tolist()))
