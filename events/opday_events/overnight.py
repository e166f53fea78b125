"""What a zonal day's scores and amounts need of the day before, whose times are negative."""

from msgspec import Struct, field

from opday_events.base import Decision
from opday_events.capacity import HourlyPrice
from opday_events.carry_ins import CarryIn
from opday_events.instructions import InstructedService
from opday_events.topics import Topic
from opday_events.units import MegawattHours, Megawatts, Name, OptionalName


class PricesBroughtForward(CarryIn, tag="prices-brought-forward", frozen=True, kw_only=True):
    """The MCPCs of the day before as they now stand, for an hour that has none (6.6.3.1(8)).

    Each is given under the hour of this day that it stands in for.
    """

    prices: tuple[HourlyPrice, ...] = ()


class LateUpLoad(Struct, frozen=True, omit_defaults=True):
    """A QSE's last deployment of Balancing Up Load. Its `first` and `last` count intervals."""

    qse: Name
    first: int
    last: int
    mw: Megawatts
    """That of its last instruction."""
    baseline_mwh: MegawattHours | None = None
    """The load in the hour before that day's first deployment, if that hour was in the day."""
    unread: bool = False
    """Whether that hour lacks a reading."""


class LastHourReading(Struct, frozen=True):
    """BMR in one of the four intervals before midnight."""

    qse: Name
    place: int
    mwh: MegawattHours


class LateWaiver(Struct, frozen=True):
    """A request to leave a load's energy out, made in one of the four intervals before midnight."""

    qse: Name
    resource: Name
    place: int


class EveningBefore(CarryIn, tag="evening-before", frozen=True, kw_only=True):
    """What began in the last hours of the day before, and is settled in this one."""

    up_load: tuple[LateUpLoad, ...] = ()
    up_load_readings: tuple[LastHourReading, ...] = ()
    waivers: tuple[LateWaiver, ...] = ()


class LastRamp(Struct, frozen=True, omit_defaults=True):
    """A curve's last change of level: from `second` on, it goes from one kW to another."""

    service: InstructedService
    zone: OptionalName
    resource: OptionalName
    second: int
    from_kw: int
    to_kw: int
    rate: Megawatts | None = None


class LateReserve(Struct, frozen=True):
    """Responsive reserve or non-spin that was instructed from `start` up to `end`."""

    service: InstructedService
    start: int
    end: int
    mw: Megawatts


class Overrun(Struct, frozen=True, omit_defaults=True):
    """What a QSE was still in the middle of at midnight."""

    ramps: tuple[LastRamp, ...] = ()
    reserves: tuple[LateReserve, ...] = ()
    excused_until: int = 0
    abnormal_until: int = 0
    """The seconds after midnight that are left out of all its scores, and of those on its SCE."""


class OverrunRecord(Decision, tag="overrun-record", frozen=True, kw_only=True):
    """A QSE's overrun, for the next day."""

    topic = Topic.PERFORMANCE_AUDIT
    identified_by = ("qse",)

    qse: Name
    overrun: Overrun


class OverrunsBroughtForward(CarryIn, tag="overruns-brought-forward", frozen=True, kw_only=True):
    """By QSE, the overruns that the latest run of the day before recorded."""

    overruns: dict[str, Overrun] = field(default_factory=dict)
