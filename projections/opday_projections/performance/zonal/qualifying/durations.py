"""How long each test lasts (6.10.2, 6.10.3)."""

from opday_events.qualification import Ability, QualificationTest
from opday_projections.performance.zonal.minutes import MINUTE, first_whole

_USUAL = 60
_MINUTES = {
    Ability.RRS: 30,
    Ability.ECRS: 30,
    Ability.INTERRUPTION: 30,
    Ability.BASIC_STARTING: 30,
    Ability.LINE_ENERGIZING: 30,
    Ability.LOAD_CARRYING: 30,
    Ability.LAGGING: 15,
    Ability.LEADING: 15,
    Ability.VOLTAGE_REGULATOR: 15,
    Ability.TELEMETRY: 15,
}
_UNANNOUNCED = (Ability.RRS, Ability.ECRS, Ability.NSRS, Ability.RPRS, Ability.INTERRUPTION)
"""These are timed from the instruction, so the minute that holds it is their first."""


def spell_of(test: QualificationTest) -> tuple[int, int]:
    """The second at which a test begins, and that at which its last clock minute ends."""
    first = test.second // MINUTE if test.ability in _UNANNOUNCED else first_whole(test.second)
    return test.second, (first + _MINUTES.get(test.ability, _USUAL)) * MINUTE
