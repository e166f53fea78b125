"""Each QSE's scans of its resources, sent as each interval ends."""

from collections.abc import Iterator
from typing import Any

import numpy as np
from msgspec.structs import replace

from opday_events import Fact
from opday_events.cutoffs import Cutoff
from opday_events.instructions import InstructedService, Instruction
from opday_events.market_time import HOUR_SECONDS
from opday_events.resources import ResourceKind
from opday_events.telemetry import Scan
from opday_projections.queries.instructed import spans
from opday_services.simulator.fleet import BIAS, Qse
from opday_services.simulator.scene import Actor, Scene, Situation
from opday_services.simulator.zonal.following import Array, Following
from opday_services.simulator.zonal.grid import GOVERNORS, Flow, Grid

OUTAGE = Situation("telemetry-outage", "A QSE's scans stop for ten minutes", 0)
REGULATOR_OFF = Situation("regulator-off", "A unit's voltage regulator is off for two hours", 0.1)

_STATUS_SECONDS = 300
_REACTIVE = 0.15
"""The MVAR that a resource gives or takes for each MW, when it has not been told otherwise."""
_SWING_MW, _SWING_SECONDS = 2, 300
"""A load that swings about its mean, and that the last QSE follows on a dynamic schedule."""
_OUTAGE = range(14 * HOUR_SECONDS, 14 * HOUR_SECONDS + 600)
_REGULATOR_OFF = range(9 * HOUR_SECONDS, 11 * HOUR_SECONDS)


def _act(scene: Scene, cutoff: Cutoff) -> Iterator[Fact]:
    for flow in scene.shared(Grid).ended(cutoff):
        reactive, first = _reactive_mvar(scene, flow), 0
        for qse in scene.qses:
            own = slice(first, first + len(qse.units))
            scans, first = _scans(scene, flow, qse, own, reactive[:, own]), own.stop
            lost = _OUTAGE if qse is scene.qses[0] and scene.happens(OUTAGE) else range(0)
            yield from (scan for scan in scans if scan.second not in lost)


def _scans(scene: Scene, flow: Flow, qse: Qse, own: slice, mvar: Array) -> list[Scan]:
    """Power in every scan; limits and statuses every five minutes, and when a breaker moves."""
    power, unsent = flow.power_mw[:, own].copy(), [None] * len(flow.seconds)
    dynamic = unsent
    if qse is scene.qses[-1]:
        swing = _SWING_MW * np.sin(2 * np.pi * np.array(flow.seconds) / _SWING_SECONDS)
        power[:, 0] += swing
        dynamic = _thousandths(swing)
    feedback = _thousandths(flow.regulation_mw[:, own].sum(axis=1))
    up_load = _thousandths(_up_load_mw(scene, flow, qse)) if qse is scene.qses[0] else unsent
    columns = flow.seconds, _thousandths(power), _thousandths(mvar), feedback, dynamic, up_load
    scans = [
        Scan(
            day=scene.day,
            qse=qse.name,
            second=second,
            kw=tuple(kw),
            kvar=tuple(kvar),
            feedback_kw=feedback_kw,
            dynamic_kw=dynamic_kw,
            up_load_kw=up_load_kw,
        )
        for second, kw, kvar, feedback_kw, dynamic_kw, up_load_kw in zip(*columns, strict=True)
    ]
    closed = (flow.power_mw[:, own] >= 0.001) | (scene.shared(Following).running_mw[own] > 0)
    due = np.array(flow.seconds) % _STATUS_SECONDS == 0
    due[1:] |= (closed[1:] != closed[:-1]).any(axis=1)
    for place in np.flatnonzero(due):
        statuses = _statuses(scene, qse, own, scans[place].second)
        scans[place] = replace(scans[place], breaker=tuple(closed[place].tolist()), **statuses)
    return scans


def _statuses(scene: Scene, qse: Qse, own: slice, second: int) -> dict[str, Any]:
    running_mw = scene.shared(Following).running_mw
    is_off = qse is scene.qses[-1] and second in _REGULATOR_OFF and scene.happens(REGULATOR_OFF)
    return {
        "high_kw": tuple(round(unit.high_mw * 1000) for unit in qse.units),
        "low_kw": tuple(round(unit.low_mw * 1000) for unit in qse.units),
        "relay": tuple(True if unit.kind is ResourceKind.LOAD else None for unit in qse.units),
        "regulator": tuple(
            not (is_off and place == 0) if unit.kind is ResourceKind.GENERATOR else None
            for place, unit in enumerate(qse.units)
        ),
        "bias_kw": round(1000 * BIAS * GOVERNORS * float(running_mw[own].sum() / running_mw.sum())),
    }


def _reactive_mvar(scene: Scene, flow: Flow) -> Array:
    mvar, seconds = flow.power_mw * _REACTIVE, np.array(flow.seconds)
    for told in scene.book.during(Instruction, flow.interval):
        if told.service is InstructedService.VSS:
            column = [unit.name for unit in scene.units].index(told.resource)
            for start, end, version in spans(scene.book, told):
                mvar[(seconds >= start) & (seconds < end), column] = float(version.mvar or 0)
    return mvar


def _up_load_mw(scene: Scene, flow: Flow, qse: Qse) -> Array:
    seconds = np.array(flow.seconds)
    mw = np.zeros(len(seconds))
    for told in scene.book.during(Instruction, flow.interval):
        if told.service is InstructedService.BUL and told.qse == qse.name:
            for start, end, version in spans(scene.book, told):
                mw[(seconds >= start) & (seconds < end)] += float(version.mw)
    return mw


def _thousandths(values: Array) -> list[Any]:
    return list((values * 1000).round().astype(int).tolist())


TELEMETRY = Actor(_act, turn=10)
