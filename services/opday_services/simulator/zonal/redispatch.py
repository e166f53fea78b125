"""Calls on single resources: local congestion, OOME and Unusual Events, all invented."""

from collections.abc import Iterator

from opday_events import Fact, Period
from opday_events.balancing import Premium, StackPosition
from opday_events.cutoffs import Cutoff, Kind
from opday_events.interventions import OomeCall, OomeCost, UnusualAction, UnusualEvent
from opday_events.market_time import first_second
from opday_events.network import LocalConstraint, LocalFactor
from opday_events.services import Direction
from opday_services.simulator.commitment import Commitment
from opday_services.simulator.fleet import ZONES, Unit
from opday_services.simulator.scene import Actor, Scene, Situation, exactly

LOCAL_CONGESTION = Situation("local-congestion", "Premiums relieve an overloaded line", 0.3)
OOME = Situation("oome", "A line has no Market Solution, and the operator calls a unit", 0.3)
UNUSUAL_EVENT = Situation("unusual-event", "Energy is recalled and deployed without notice", 0.3)

_LOCAL_HOUR, _OOME_HOUR, _UNUSUAL_HOUR = Period(11), Period(13), Period(21)
_LINE = "INVENTED_LINE"
_MOVED_MW = 40


def _act(scene: Scene, cutoff: Cutoff) -> Iterator[Fact]:
    hour = cutoff.period.whole_hour
    if cutoff.kind is Kind.ADJUSTMENT:
        if hour == _LOCAL_HOUR and scene.happens(LOCAL_CONGESTION):
            yield from (*_premiums(scene, hour), *_overload(scene, hour))
        if hour == _OOME_HOUR and scene.happens(OOME):
            yield from (*_overload(scene, hour), *_call(scene, Period(hour.hour + 1, interval=1)))
        if hour == _UNUSUAL_HOUR and scene.happens(UNUSUAL_EVENT):
            yield from _premiums(scene, hour)
    elif hour == _UNUSUAL_HOUR and cutoff.period.interval > 1 and scene.happens(UNUSUAL_EVENT):
        yield from _disturbance(scene, hour.intervals[cutoff.period.interval - 2])


def _running(scene: Scene) -> list[Unit]:
    off = scene.shared(Commitment).off
    return [unit for qse in scene.qses for unit in qse.generators if unit not in off]


def _premiums(scene: Scene, hour: Period) -> Iterator[Fact]:
    for unit in _running(scene):
        random = scene.random("premium", unit.name, hour)
        prices = {Direction.UP: random.uniform(4, 15), Direction.DOWN: unit.cost / 4}
        for direction, price in prices.items():
            yield Premium(
                day=scene.day,
                period=hour,
                qse=unit.qse,
                resource=unit.name,
                direction=direction,
                price=exactly(price, 2),
            )


def _overload(scene: Scene, hour: Period) -> Iterator[Fact]:
    """The line carries half the output of one unit, in the zone that has the most others."""
    by_zone = ([unit for unit in _running(scene) if unit.zone == zone] for zone in ZONES)
    for unit in max(by_zone, key=len)[:1]:
        half = exactly(0.5)
        yield LocalFactor(
            day=scene.day, until=scene.day, constraint=_LINE, resource=unit.name, shift_factor=half
        )
        flow, limit = exactly(500 + _MOVED_MW / 2), exactly(500)
        yield LocalConstraint(
            day=scene.day, period=hour, constraint=_LINE, flow_mw=flow, limit_mw=limit
        )


def _call(scene: Scene, interval: Period) -> Iterator[Fact]:
    """The dearest unit is called up for two intervals, and later shows what the first cost it."""
    for unit in sorted(_running(scene), key=lambda unit: unit.cost)[-1:]:
        second, mw = first_second(scene.day, interval), exactly(unit.high_mw / 12)
        yield OomeCall(
            day=scene.day, second=second, resource=unit.name, mw=mw, intervals=2, reason="voltage"
        )
        cost = exactly(200 * float(mw) / 4, 2)
        yield OomeCost(day=scene.day, period=interval, resource=unit.name, cost=cost)


def _disturbance(scene: Scene, interval: Period) -> Iterator[Fact]:
    """Eight minutes in: two recalls that outrun the instructions, and then more of the same."""
    for position in scene.book.history(StackPosition, interval)[:1]:
        up, down = float(position.up_deployed_mw), float(position.down_deployed_mw)
        action, mw = (
            (UnusualAction.RECALL, down + _MOVED_MW),
            (UnusualAction.RECALL, -up - _MOVED_MW),
            (UnusualAction.DEPLOY, _MOVED_MW if up > down else -_MOVED_MW),
        )[interval.interval - 1]
        yield UnusualEvent(
            day=scene.day,
            second=first_second(scene.day, interval) + 480,
            action=action,
            mw=exactly(mw),
            deviation_hz=exactly(-0.07 if mw > 0 else 0.07, 2),
        )


REDISPATCH = Actor(_act)
