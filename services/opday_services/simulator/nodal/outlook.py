"""What each unit plans for each hour, once the day-ahead awards are known."""

from dataclasses import dataclass, field

from opday_events import Period
from opday_events.market_time import hours
from opday_events.services import CapacityService
from opday_events.telemetry import ResourceStatus
from opday_projections.queries.held_capacity import held_mw
from opday_projections.queries.nodal.snapshots import standby_status
from opday_services.simulator.fleet import Unit
from opday_services.simulator.nodal.roles import Role, Roles
from opday_services.simulator.scene import Scene

_MOST_HELD = 0.05
"""The largest part of a unit that holds any one service."""
_LARGEST_QUICK_START_MW = 2_000
_SHORTFALL = 0.015
_STATUSES = {
    Role.RESERVE: ResourceStatus.OFF,
    Role.SPARE: ResourceStatus.EMR,
    Role.OUT: ResourceStatus.OUT,
    Role.LOAD: ResourceStatus.ONRRCLR,
}


@dataclass
class Intent:
    """One unit's hour."""

    status: ResourceStatus
    low_mw: float
    high_mw: float
    services_mw: dict[CapacityService, float] = field(default_factory=dict)

    @property
    def hasl_mw(self) -> float:
        """What is left for energy."""
        held = (mw for each, mw in self.services_mw.items() if each is not CapacityService.REGDN)
        return self.high_mw - sum(held)


class Outlook:
    """Plans cover the forecast, with imports if need be, except in the hours of the peak.

    In those the heat derates the units that are on line, and RUC has to make up the difference.
    """

    def __init__(self, scene: Scene) -> None:
        self._scene, self._roles = scene, scene.shared(Roles)
        self.imports_mw: dict[Period, float] = {}
        self.intents = {hour: self._hour(hour) for hour in hours(scene.day)}

    def is_counted(self, unit: Unit, hour: Period) -> bool:
        """Whether RUC counts on a unit without committing it."""
        return self._roles.of(unit, hour) in (Role.BASE, Role.WIND, Role.QUICK_START)

    def _hour(self, hour: Period) -> dict[Unit, Intent]:
        scene, roles = self._scene, self._roles
        intents = {unit: self._intent(unit, hour) for unit in scene.units}
        self._hold_services(hour, intents)
        wanted = roles.forecast_mw[hour] * 1.03
        if hour in roles.tight:
            reserve_mw = sum(unit.high_mw for unit in roles.reserves)
            # With no other unit to make way for it, a reserve needs room for its whole LSL.
            room_mw = 0.0 if roles.base else 1.2 * roles.reserves[0].low_mw
            short_mw = max(room_mw, min(_SHORTFALL * wanted, reserve_mw / 2))
            wanted = roles.forecast_mw[hour] - short_mw
        planned = sum(own.hasl_mw for unit, own in intents.items() if self.is_counted(unit, hour))
        self.imports_mw[hour] = round(min(max(0.0, wanted - planned), roles.forecast_mw[hour]), 1)
        if hour in roles.tight and planned > wanted:
            rooms = {unit: intents[unit].hasl_mw - 1.3 * unit.low_mw for unit in roles.base}
            part = min(1.0, (planned - wanted) / (sum(rooms.values()) or 1))
            for unit, room in rooms.items():
                intents[unit].high_mw -= part * room
        return intents

    def _intent(self, unit: Unit, hour: Period) -> Intent:
        scene, role = self._scene, self._roles.of(unit, hour)
        if role is Role.WIND:
            return Intent(
                ResourceStatus.ON, 0, unit.high_mw * scene.weather.wind(scene.middle(hour))
            )
        if role is Role.QUICK_START:
            high = min(unit.high_mw, _LARGEST_QUICK_START_MW)
            return Intent(standby_status(scene.rules), round(0.4 * high, 1), high)
        return Intent(_STATUSES.get(role, ResourceStatus.ON), unit.low_mw, unit.high_mw)

    def _hold_services(self, hour: Period, intents: dict[Unit, Intent]) -> None:
        running: dict[str, list[Unit]] = {}
        for unit in self._roles.base:
            running.setdefault(unit.qse, []).append(unit)
        for service in CapacityService:
            for qse, mw in held_mw(self._scene.book, hour, service).items():
                capacity = sum(unit.high_mw for unit in running.get(qse, ()))
                for unit in running.get(qse, ()):
                    part = min(_MOST_HELD, float(mw) / capacity)
                    intents[unit].services_mw[service] = round(part * unit.high_mw, 1)
                    if service in (CapacityService.REGUP, CapacityService.REGDN):
                        intents[unit].status = ResourceStatus.ONREG
