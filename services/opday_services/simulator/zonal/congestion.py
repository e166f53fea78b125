"""Congested days. No zonal shift factors are published, so these are invented, and named so."""

from collections.abc import Iterator

from opday_events import Fact, Period
from opday_events.congestion import CongestionRight, FundCollection
from opday_events.cutoffs import Cutoff, Kind
from opday_events.market_time import intervals
from opday_events.network import CscFactor
from opday_projections.rulebook.zonal.balancing import DIRECT_CSC_ASSIGNMENT
from opday_services.simulator.commitment import Commitment
from opday_services.simulator.fleet import ZONES
from opday_services.simulator.scene import Actor, Scene, Situation, exactly

CONGESTED = Situation("congestion", "The schedules overload a CSC for some hours", 0.3)
CSC_OUTAGE = Situation("csc-outage", "A CSC loses most of its limit for one interval", 0.15)

_EXPORTING, _IMPORTING, _ELSEWHERE = 0.27, -0.15, 0.03
_OVERLOAD = 0.04
"""The part of the day's highest scheduled flow that is beyond the limit."""
_OUTAGE_BEGINS, _OUTAGE_ENDS = Period(15, interval=1), Period(15, interval=2)
"""At the penalty price one interval costs about a third of the System Congestion Fund."""
_COLLECTION = 250_000


class _Corridor:
    """One CSC, from the zone that schedules the most out to the one that schedules the most in."""

    def __init__(self, scene: Scene) -> None:
        exports = [_exports(scene, interval) for interval in intervals(scene.day)]
        sink, *_, source = sorted(ZONES, key=lambda zone: sum(each[zone] for each in exports))
        self.name = f"INVENTED_{source}_{sink}"
        self.factors = dict.fromkeys(ZONES, _ELSEWHERE) | {source: _EXPORTING, sink: _IMPORTING}
        peak_mw = max(sum(self.factors[zone] * each[zone] for zone in ZONES) for each in exports)
        self.limit_mw = max(0.0, peak_mw * (1 - _OVERLOAD))


def _exports(scene: Scene, interval: Period) -> dict[str, float]:
    net = {zone: -scene.weather.forecast_mw(zone, scene.middle(interval)) for zone in ZONES}
    for unit in scene.units:
        net[unit.zone] += scene.shared(Commitment).planned_mw(unit, interval)
    return net


def _act(scene: Scene, cutoff: Cutoff) -> Iterator[Fact]:
    if cutoff.kind is Kind.OPEN and (scene.happens(CONGESTED) or scene.happens(CSC_OUTAGE)):
        yield from _rows(scene, 1.0)
        corridor = scene.shared(_Corridor)
        if scene.rules.on(DIRECT_CSC_ASSIGNMENT):
            holder, mw = scene.qses[0].name, exactly(corridor.limit_mw / 10)
            yield CongestionRight(day=scene.day, qse=holder, csc=corridor.name, mw=mw)
        else:
            yield FundCollection(day=scene.day, amount=exactly(_COLLECTION, 2))
    elif cutoff.period in (_OUTAGE_BEGINS, _OUTAGE_ENDS) and scene.happens(CSC_OUTAGE):
        yield from _rows(scene, 0.2 if cutoff.period == _OUTAGE_BEGINS else 1.0)


def _rows(scene: Scene, rating: float) -> Iterator[Fact]:
    corridor = scene.shared(_Corridor)
    for zone, factor in corridor.factors.items():
        yield CscFactor(
            day=scene.day,
            until=scene.day,
            csc=corridor.name,
            limit_mw=exactly(rating * corridor.limit_mw),
            zone=zone,
            shift_factor=exactly(factor, 2),
        )


CONGESTION = Actor(_act)
