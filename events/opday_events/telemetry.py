"""Real-time data (6.5.1.1), and what was heard of it."""

from enum import StrEnum
from typing import Annotated

from msgspec import Meta

from opday_events.base import Decision, Fact
from opday_events.rulebook import Design
from opday_events.topics import Topic
from opday_events.units import Name, Second

SCAN_SECONDS = {Design.ZONAL: 2, Design.NODAL: 4, Design.RTC: 4}
"""How often a QSE is to send a scan."""
LARGEST_READING = 2_000_000_000
LAST_REVISION = 100
MOST_RESOURCES = 2_000
"""In one scan. All of a QSE's scans for a day may name as many as its quota allows."""

Reading = Annotated[int, Meta(ge=-LARGEST_READING, le=LARGEST_READING)]
Readings = Annotated[tuple[Reading | None, ...], Meta(max_length=MOST_RESOURCES)]
Flags = Annotated[tuple[bool | None, ...], Meta(max_length=MOST_RESOURCES)]


class ResourceStatus(StrEnum):
    """The Resource Status that a QSE telemeters under the nodal rules."""

    ON = "ON"
    ONDSR = "ONDSR"
    ONDSRREG = "ONDSRREG"
    ONEMR = "ONEMR"
    ONOS = "ONOS"
    ONOSREG = "ONOSREG"
    ONREG = "ONREG"
    ONRR = "ONRR"
    ONRUC = "ONRUC"
    ONTEST = "ONTEST"
    STARTUP = "STARTUP"
    SHUTDOWN = "SHUTDOWN"
    OFF = "OFF"
    OFFNS = "OFFNS"
    OFFQS = "OFFQS"
    EMR = "EMR"
    OUT = "OUT"
    ONRGL = "ONRGL"
    ONRL = "ONRL"
    ONRRCLR = "ONRRCLR"
    OUTL = "OUTL"
    ONOPTOUT = "ONOPTOUT"


class Scan(Fact, tag="scan", frozen=True, kw_only=True):
    """What one QSE telemeters at one instant.

    Each array has one entry for each name in `resources`. Without names it has one for each of the
    QSE's registered resources, in order of name. A field that is left out, or an entry that is
    null, was not sent: the last value holds, up to an age that the rulebook states. So limits,
    statuses and the bias need only be sent when they change, and every few minutes.

    A correction has a higher `revision`, and replaces the values that it carries.
    """

    topic = Topic.TELEMETRY
    revisable = True
    identified_by = ("qse", "second")

    qse: Name
    second: Second
    revision: Annotated[int, Meta(ge=0, le=LAST_REVISION)] = 0
    resources: Annotated[tuple[Name, ...], Meta(max_length=MOST_RESOURCES)] = ()

    kw: Readings = ()
    """Net real power: a generator's output, or a load's consumption."""
    kvar: Readings = ()
    """Net reactive power. Absorbing is negative."""
    high_kw: Readings = ()
    low_kw: Readings = ()
    """The operating limits, or under the nodal rules HSL and LSL."""
    breaker: Flags = ()
    """Whether the breaker is closed."""
    relay: Flags = ()
    """Whether a load's high-set under-frequency relay is armed."""
    regulator: Flags = ()
    """Whether the Automatic Voltage Regulator is on and automatic."""
    status: Annotated[tuple[ResourceStatus | None, ...], Meta(max_length=MOST_RESOURCES)] = ()
    regulation_kw: Readings = ()
    """Each resource's part of the regulation instruction, under the nodal rules."""
    scheduled_kw: Readings = ()
    """A controllable load's Scheduled Power Consumption, under the nodal rules."""

    bias_kw: Annotated[int, Meta(ge=-LARGEST_READING, le=0)] | None = None
    """The portfolio's frequency bias, in kW per 0.1 Hz."""
    feedback_kw: Reading | None = None
    """The regulation that the QSE has allocated to its resources. Down is negative."""
    dynamic_kw: Reading | None = None
    """The sum of its dynamic resource power schedules, or under the nodal rules its DSR Load."""
    up_load_kw: Reading | None = None
    """Its estimate of the power interrupted as Balancing Up Load."""


RESOURCE_FIELDS = (
    *("kw", "kvar", "high_kw", "low_kw", "breaker", "relay", "regulator"),
    *("status", "regulation_kw", "scheduled_kw"),
)
PORTFOLIO_FIELDS = ("bias_kw", "feedback_kw", "dynamic_kw", "up_load_kw")


class TelemetryCoverage(Decision, tag="telemetry-coverage", frozen=True, kw_only=True):
    """How much of a QSE's telemetry a settlement run had."""

    topic = Topic.SCORES
    identified_by = ("qse",)

    qse: Name
    scans: int
    """The seconds for which a scan came."""
    missing: int
    """The day's scan periods in which none did."""
    corrected: int = 0
    """The seconds for which a correction came."""
    unmatched: int = 0
    """The scans whose arrays do not fit the QSE's resources, and were left out."""
    gap_seconds: int = 0
    """How long its output was unknown, because a value was too old to hold."""
