"""How resources followed their set points (6.6.5, 8.1.1.4.1), and when they need not have."""

from enum import StrEnum

from opday_events.base import Decision, Fact
from opday_events.series import Series, SignedKilowatts
from opday_events.topics import Topic
from opday_events.units import Grain, Interval, Name, OptionalName
from opday_events.validation import InvalidFactError

MEAN_SECONDS = 300


class SetPoints(Series, tag="set-points", frozen=True, kw_only=True):
    """A resource's means over the five minutes that start at each time. Charging is negative.

    The set point (UDSP) includes regulation, so it is not the base point. `output` is telemetered,
    and `expected_response` is AEPFR, the primary frequency response that was expected of it.
    """

    topic = Topic.METER
    table = "set_points"
    identified_by = ("resource",)
    grain = Grain.SECOND

    qse: Name
    resource: Name
    set_point_kw: SignedKilowatts = ()
    output_kw: SignedKilowatts = ()
    expected_response_kw: SignedKilowatts = ()

    def __post_init__(self) -> None:
        super().__post_init__()
        if any(second % MEAN_SECONDS for second in self.seconds):
            raise InvalidFactError("seconds", "a mean starts at a multiple of five minutes")


class FrequencyExcursions(Decision, tag="frequency-excursions", frozen=True, kw_only=True):
    """The intervals, counted from zero, in which frequency strayed far enough to excuse (6.6.5.6).

    A settlement run posts it from the system's scans, so that settlement never reads a scan.
    """

    topic = Topic.ENERGY_POSTINGS

    low: tuple[int, ...] = ()
    high: tuple[int, ...] = ()


class ExemptionGround(StrEnum):
    """Why a deviation is not charged (6.6.5.6)."""

    RRS_DEPLOYED = "rrs-deployed"
    ECRS_DEPLOYED = "ecrs-deployed"
    FREQUENCY_BOTH_WAYS = "frequency-both-ways"
    HELPED_FREQUENCY = "helped-frequency"
    RMR = "rmr"
    EMERGENCY_BASE_POINT = "emergency-base-point"
    CONSTANT_FREQUENCY = "constant-frequency"
    TESTING = "testing"
    BELOW_LSL = "below-lsl"
    STARTING = "starting"
    QUICK_START = "quick-start"
    QUALIFYING_FACILITY = "qualifying-facility"


class DeviationExemption(Fact, tag="deviation-exemption", frozen=True, kw_only=True):
    """An interval in which a resource, or with none named every resource, pays for no deviation.

    A later row with `exempt` N withdraws it.
    """

    topic = Topic.OPERATIONS
    table = "deviation_exemptions"
    revisable = True
    identified_by = ("period", "resource", "ground")

    period: Interval
    resource: OptionalName = ""
    ground: ExemptionGround
    exempt: bool = True
