"""A fleet with batteries, wind and solar, and the load that it can carry. All of it is invented."""

from math import pi, sin

from opday_events.resources import ResourceKind
from opday_services.simulator.fleet import PEAK_MW, ZONES, Make, Mix, Unit
from opday_services.simulator.scene import Scene

BATTERY, WIND, SOLAR = "battery", "wind", "solar"
BATTERY_HOURS = 2
HUB = "HB_BUSAVG"
_PEAK_SHARE = 0.85
"""The summer's peak load, as a part of what the thermal units can give."""
_SUNRISE, _DAYLIGHT = 6.5 * 3600, 13 * 3600

_THERMAL = tuple(
    Make(ResourceKind.GENERATOR, cost, size)
    for cost, size in ((22, 1.8), (34, 1.5), (48, 1.1), (28, 1.5), (70, 0.7))
)
_OTHERS = (
    Make(ResourceKind.GENERATOR, 0, 0.35, BATTERY),
    Make(ResourceKind.RENEWABLE, -10, 1.0, WIND),
    Make(ResourceKind.RENEWABLE, 0, 0.9, SOLAR),
    Make(ResourceKind.GENERATOR, 40, 1.3),
    Make(ResourceKind.GENERATOR, 0, 0.25, BATTERY),
    Make(ResourceKind.GENERATOR, 58, 0.9),
    Make(ResourceKind.LOAD, 150, 0.1),
    Make(ResourceKind.GENERATOR, 25, 1.6),
)


def _make(number: int, qses: int) -> Make:
    """Each QSE's first resource is thermal. The next three are a battery, wind and solar."""
    if number < qses:
        return _THERMAL[number % len(_THERMAL)]
    return _OTHERS[(number - qses) % len(_OTHERS)]


MIX = Mix(_make)


class Grid:
    """The units by kind, and what the weather asks of them."""

    def __init__(self, scene: Scene) -> None:
        self._weather = scene.weather
        self.thermal = [unit for unit in scene.units if is_thermal(unit)]
        self.batteries = [unit for unit in scene.units if unit.technology == BATTERY]
        self.renewables = [unit for unit in scene.units if unit.kind is ResourceKind.RENEWABLE]
        self.thermal_mw = sum(unit.high_mw for unit in self.thermal)
        self._scale = _PEAK_SHARE * self.thermal_mw / PEAK_MW

    def forecast_mw(self, zone: str, second: int) -> float:
        """A zone's load as it was expected the day before."""
        return self._scale * self._weather.forecast_mw(zone, second)

    def load_mw(self, zone: str, second: int) -> float:
        """A zone's load as it turns out."""
        return self._scale * self._weather.load_mw(zone, second)

    def expected_mw(self, unit: Unit, second: int) -> float:
        """What wind or solar was expected to be able to give."""
        if unit.technology == WIND:
            return unit.high_mw * self._weather.wind(second)
        risen = (second - _SUNRISE) / _DAYLIGHT
        return unit.high_mw * 0.85 * sin(pi * risen) if 0 < risen < 1 else 0.0

    def potential_mw(self, unit: Unit, second: int) -> float:
        """What it can give."""
        return self.expected_mw(unit, second) * self._weather.wind_error(second)

    def net_load_mw(self, second: int) -> float:
        """The load that wind and solar leave."""
        load = sum(self.load_mw(zone, second) for zone in ZONES)
        return load - sum(self.potential_mw(unit, second) for unit in self.renewables)


def is_thermal(unit: Unit) -> bool:
    """Whether a unit burns fuel."""
    return unit.kind is ResourceKind.GENERATOR and not unit.technology


def node(unit: Unit) -> str:
    """A QSE's units in one zone share a settlement point, but its wind is behind a constraint."""
    return f"{unit.qse}_{'WIND' if unit.technology == WIND else unit.zone}_RN"
