"""What goes wrong on a simulated day, and what the operator does about it."""

from collections.abc import Callable
from decimal import Decimal
from random import Random
from typing import NamedTuple

from opday_events.calls import (
    Action,
    ConstantFrequencyCall,
    Recall,
    Reserve,
    ReserveCall,
    ResourceCall,
    ResourceService,
)
from opday_events.contracts import RmrContract
from opday_events.instructions import Answer, InstructedService, InstructionResponse
from opday_events.market_time import HOUR_SECONDS, interval_at
from opday_events.reserves import ForcedOutage
from opday_services.simulator.commitment import Commitment
from opday_services.simulator.fleet import Unit
from opday_services.simulator.scene import Scene, Situation, exactly

UNIT_TRIP = Situation("unit-trip", "A unit trips, and responsive reserve is deployed", 0.25)
EMERGENCY = Situation("emergency", "Several units trip: the EECP, non-spin and OOMC", 0.1)
MUST_RUN = Situation("rmr", "An RMR unit is called for the afternoon", 0.3)
VOLTAGE_SUPPORT = Situation("voltage-support", "A unit is called beyond its reactive limit", 0.3)
CONSTANT_FREQUENCY = Situation("constant-frequency", "One QSE controls frequency for a while", 0.1)
DECLINE = Situation("declined-instruction", "A QSE declines an OOMC instruction", 0.15)
DEVIATION = Situation("deviation", "A QSE runs far over its schedule at the peak", 0.3)
_MINUTE = 60
_MAKING_GOOD = 14 * _MINUTE, 19 * _MINUTE
"""When a QSE's other units take over from one that has tripped. 6.10.6(1) excuses 20 minutes."""


class Disturbance(NamedTuple):
    """MW that a unit adds to its output unasked: straight lines through `seconds` and `mw`."""

    unit: Unit
    seconds: tuple[int, ...]
    mw: tuple[float, ...]


class Incidents:
    """The day's script, fixed by the seed before the day begins."""

    def __init__(self, scene: Scene) -> None:
        self.disturbances: list[Disturbance] = []
        self.facts: list[Action | ForcedOutage | InstructionResponse] = []
        """Each is sent at its own second."""
        self.agreements: list[RmrContract] = []
        self._scene, self._day, self._commitment = scene, scene.day, scene.shared(Commitment)
        generators = sorted((u for q in scene.qses for u in q.generators), key=lambda u: -u.cost)
        self._running = [unit for unit in generators if unit not in self._commitment.off]
        self._spare = [*self._commitment.off, *self._running]
        stagings: dict[Situation, Callable[[Random], None]] = {
            UNIT_TRIP: self._unit_trip,
            EMERGENCY: self._emergency,
            MUST_RUN: self._must_run,
            VOLTAGE_SUPPORT: self._voltage_support,
            CONSTANT_FREQUENCY: self._constant_frequency,
            DECLINE: self._decline,
            DEVIATION: self._deviation,
        }
        for situation, stage in stagings.items():
            if scene.happens(situation):
                stage(scene.random("incident", situation.name))

    def _unit_trip(self, random: Random) -> None:
        second = _between(random, 8, 11)
        lost = self._lose(second, random.uniform(600, 900), random)
        self._reserve(Reserve.RRS, second + 20, 0.7 * lost, "unit trip")
        self._recall(InstructedService.RRS, second + 15 * _MINUTE)

    def _emergency(self, random: Random) -> None:
        second = _between(random, 19, 20)
        lost = self._lose(second, random.uniform(1900, 2300), random)
        self._reserve(Reserve.RRS, second + 20, 0.7 * lost, "several units lost")
        self._reserve(Reserve.NSRS, second + 2 * _MINUTE, 0.3 * lost, "to restore reserves")
        self._reserve(Reserve.RRS, second + 15 * _MINUTE, 0.1 * lost, "recovering")
        self._recall(InstructedService.RRS, second + 35 * _MINUTE)
        self._recall(InstructedService.NSRS, second + 65 * _MINUTE)
        unit = self._spare[1 % len(self._spare)]
        self._call(ResourceService.OOMC, unit, second + 5 * _MINUTE, 120, "emergency")

    def _must_run(self, random: Random) -> None:
        unit = self._spare[0]
        self.agreements.append(_agreement(self._scene, unit))
        second = HOUR_SECONDS * random.randint(12, 14)
        self._call(ResourceService.RMR, unit, second, 180, "local voltage")

    def _voltage_support(self, random: Random) -> None:
        unit = random.choice(self._running)
        mvar = exactly(0.4 * unit.high_mw)
        self._call(ResourceService.VSS, unit, _between(random, 13, 17), 90, "low voltage", mvar)

    def _constant_frequency(self, random: Random) -> None:
        second, qse = _between(random, 3, 5), max(self._running, key=lambda u: u.high_mw).qse
        until, reason = second + 40 * _MINUTE, "the control system is down"
        self.facts.append(
            ConstantFrequencyCall(
                day=self._day, second=second, until_second=until, qse=qse, reason=reason
            )
        )

    def _decline(self, random: Random) -> None:
        second, unit = _between(random, 6, 7), self._spare[1 % len(self._spare)]
        self._call(ResourceService.OOMC, unit, second, 60, "line outage")
        self.facts.append(
            InstructionResponse(
                day=self._day,
                second=second + 3 * _MINUTE,
                qse=unit.qse,
                service=InstructedService.OOMC,
                resource=unit.name,
                answer=Answer.DECLINED,
                reason="unsafe to start",
            )
        )

    def _deviation(self, random: Random) -> None:
        """It is sudden, so that regulation has to absorb it before balancing energy can."""
        second, qse = _between(random, 16, 17), random.choice(self._running).qse
        units = [unit for unit in self._running if unit.qse == qse]
        size = sum(unit.high_mw for unit in units)
        seconds = tuple(second + minutes * _MINUTE for minutes in (0, 5, 40, 50))
        for unit in units:
            mw = min(900, 0.1 * size) * unit.high_mw / size
            self.disturbances.append(Disturbance(unit, seconds, (0, mw, mw, 0)))

    def _lose(self, second: int, mw: float, random: Random) -> float:
        """Trip units until so many MW are gone. A small fleet's unit is a plant, and loses part."""
        interval, lost = interval_at(self._day, second), 0.0
        for unit in random.sample(self._running, len(self._running)):
            own = min(mw - lost, 900, self._commitment.planned_mw(unit, interval))
            if own >= 1:
                lost += own
                self._trip(unit, second, own)
                self.facts.append(
                    ForcedOutage(
                        day=self._day,
                        second=second,
                        qse=unit.qse,
                        resource=unit.name,
                        mw=exactly(own),
                    )
                )
        return lost

    def _trip(self, unit: Unit, second: int, mw: float) -> None:
        """The unit starts to come back after two hours. Until then its QSE stays on schedule."""
        back = second + 2 * HOUR_SECONDS, second + 4 * HOUR_SECONDS
        self.disturbances.append(Disturbance(unit, (second - 1, second, *back), (0, -mw, -mw, 0)))
        others = [each for each in self._running if each.qse == unit.qse and each != unit] or [unit]
        seconds = *(second + each for each in _MAKING_GOOD), *back
        for other in others:
            part = mw * other.high_mw / sum(each.high_mw for each in others)
            self.disturbances.append(Disturbance(other, seconds, (0, part, part, 0)))

    def _reserve(self, reserve: Reserve, second: int, mw: float, reason: str) -> None:
        self.facts.append(
            ReserveCall(
                day=self._day, second=second, service=reserve, mw=exactly(mw, 0), reason=reason
            )
        )

    def _recall(self, service: InstructedService, second: int) -> None:
        self.facts.append(Recall(day=self._day, second=second, service=service))

    def _call(
        self,
        service: ResourceService,
        unit: Unit,
        second: int,
        minutes: int,
        reason: str,
        mvar: Decimal | None = None,
    ) -> None:
        mw = max(1, min(300, 0.5 * unit.high_mw)) if mvar is None else 0
        self.facts.append(
            ResourceCall(
                day=self._day,
                second=second,
                until_second=second + minutes * _MINUTE,
                service=service,
                resource=unit.name,
                mw=exactly(mw),
                mvar=mvar,
                reason=reason,
            )
        )


def _between(random: Random, first_hour: int, last_hour: int) -> int:
    return random.randrange(first_hour * HOUR_SECONDS, last_hour * HOUR_SECONDS, 10)


def _agreement(scene: Scene, unit: Unit) -> RmrContract:
    return RmrContract(
        day=scene.day,
        since=scene.day,
        until=scene.day,
        resource=unit.name,
        qse=unit.qse,
        zone=unit.zone,
        capacity_mw=exactly(min(400, unit.high_mw)),
        standby_price=Decimal("3.50"),
        heat_rate=Decimal("11.5"),
        variable_cost=Decimal("3.00"),
        start_price=Decimal("4000.00"),
        max_hours=8,
        max_starts=2,
    )
