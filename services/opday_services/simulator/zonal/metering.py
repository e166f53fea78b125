"""Meter data, sent as each interval ends."""

from collections import defaultdict
from collections.abc import Iterator

from opday_events import Fact
from opday_events.contracts import RmrContract
from opday_events.cutoffs import Cutoff
from opday_events.deviations import ExcusedEnergy
from opday_events.instructions import InstructedService, Instruction
from opday_events.metering import MeterKind, MeterReading
from opday_events.resources import ResourceKind
from opday_events.voltage import ReactiveReading
from opday_projections.queries.instructed import spans
from opday_services.simulator.scene import Actor, Scene, exactly
from opday_services.simulator.zonal.grid import Flow, Grid

_NOTABLE_MWH = 1
"""The least governor response that a QSE troubles to report."""


def _act(scene: Scene, cutoff: Cutoff) -> Iterator[Fact]:
    for flow in scene.shared(Grid).ended(cutoff):
        yield from _energy(scene, flow)
        yield from _governors(scene, flow)
        yield from _reactive(scene, flow)


def _energy(scene: Scene, flow: Flow) -> Iterator[MeterReading]:
    """A resource has a reading of its own if a charge needs one. The rest is read by zone."""
    singled_out = {each.resource for each in scene.book.during(Instruction, flow.interval)}
    singled_out |= {each.resource for each in scene.book.all(RmrContract)}
    read = {(*place, MeterKind.LOAD, ""): mw for place, mw in flow.load_mw.items()}
    read |= {(*place, MeterKind.GENERATION, ""): 0.0 for place in flow.load_mw}
    for unit, mw in zip(scene.units, flow.power_mw.mean(axis=0).tolist(), strict=True):
        if unit.kind is ResourceKind.LOAD:
            read[unit.qse, unit.zone, MeterKind.LOAD, unit.name] = mw
            read[unit.qse, unit.zone, MeterKind.LOAD, ""] -= mw
        elif unit.kind is ResourceKind.RENEWABLE or unit.name in singled_out:
            read[unit.qse, unit.zone, MeterKind.GENERATION, unit.name] = mw
        else:
            read[unit.qse, unit.zone, MeterKind.GENERATION, ""] += mw
    for (qse, zone, kind, resource), mw in read.items():
        yield MeterReading(
            day=scene.day,
            period=flow.interval,
            qse=qse,
            zone=zone,
            kind=kind,
            resource=resource,
            mwh=exactly(mw / 4, 3),
        )


def _governors(scene: Scene, flow: Flow) -> Iterator[ExcusedEnergy]:
    by_qse: dict[str, float] = defaultdict(float)
    for unit, mw in zip(scene.units, flow.governor_mw.tolist(), strict=True):
        by_qse[unit.qse] += mw / 4
    for qse, mwh in by_qse.items():
        if abs(mwh) >= _NOTABLE_MWH:
            yield ExcusedEnergy(
                day=scene.day, period=flow.interval, qse=qse, governor_mwh=exactly(mwh, 3)
            )


def _reactive(scene: Scene, flow: Flow) -> Iterator[ReactiveReading]:
    for told in scene.book.during(Instruction, flow.interval):
        if told.service is InstructedService.VSS and (held := spans(scene.book, told)):
            effort = scene.random("reactive", told.resource, flow.interval).uniform(0.96, 1.02)
            yield ReactiveReading(
                day=scene.day,
                period=flow.interval,
                qse=told.qse,
                resource=told.resource,
                mvar=exactly(effort * float(held[-1].instruction.mvar or 0)),
            )


METERING = Actor(_act, turn=10)
