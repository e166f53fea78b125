"""What ERCOT publishes of each run of its dispatch, SCED (6.5.7.3).

An entry's second is the run's time stamp. A run holds from then until the next one.
"""

from enum import StrEnum

from opday_events.series import (
    Cents,
    KilowattHours,
    Kilowatts,
    Microdollars,
    Series,
    SignedKilowatts,
)
from opday_events.services import CapacityService
from opday_events.topics import Topic
from opday_events.units import Grain, Name, OptionalName


class ScedAdders(Series, tag="sced-adders", frozen=True, kw_only=True):
    """Each run's system lambda, and its reliability deployment price adders (6.5.7.3.1).

    RTRDPA is the adder for energy, and RTRDPARUS and its like those for the services.
    """

    topic = Topic.PUBLISHED_PRICES
    table = "sced_adders"
    grain = Grain.SECOND

    system_lambda_microdollars: Microdollars = ()
    energy_cents: Cents = ()
    regdn_cents: Cents = ()
    regup_cents: Cents = ()
    rrs_cents: Cents = ()
    ecrs_cents: Cents = ()
    nsrs_cents: Cents = ()


class ScedMcpcs(Series, tag="sced-mcpcs", frozen=True, kw_only=True):
    """RTMCPCRUS and its like: a service's price in each run, as capped, and before its adder."""

    topic = Topic.PUBLISHED_PRICES
    table = "sced_mcpcs"
    identified_by = ("service",)
    grain = Grain.SECOND

    service: CapacityService
    mcpc_cents: Cents = ()


class ScedLmps(Series, tag="sced-lmps", frozen=True, kw_only=True):
    """RTLMP: the price of energy at a settlement point in each run, before its adder."""

    topic = Topic.PUBLISHED_PRICES
    table = "sced_lmps"
    identified_by = ("settlement_point",)
    grain = Grain.SECOND

    settlement_point: Name
    lmp_cents: Cents = ()


class Technology(StrEnum):
    """What the rules tell apart. `storage` is an ESR, and `intermittent` is wind or solar."""

    STORAGE = "storage"
    GENERATOR = "generator"
    INTERMITTENT = "intermittent"
    LOAD = "load"


class ScedStatus(StrEnum):
    """The Resource Status that a run saw (3.9.1)."""

    ON = "ON"
    ONEMR = "ONEMR"
    ONHOLD = "ONHOLD"
    ONOPTOUT = "ONOPTOUT"
    ONOS = "ONOS"
    ONRUC = "ONRUC"
    ONSC = "ONSC"
    ONTEST = "ONTEST"
    STARTUP = "STARTUP"
    SHUTDOWN = "SHUTDOWN"
    OFF = "OFF"
    OFFQS = "OFFQS"
    EMR = "EMR"
    EMRSWGR = "EMRSWGR"
    OUT = "OUT"
    ONL = "ONL"
    OUTL = "OUTL"


class ScedResource(Series, tag="sced-resource", frozen=True, kw_only=True):
    """A resource as each run saw it, with the base point and the awards that the run gave it.

    Charging is negative. In a run that the resource was in, no award means an award of nothing.
    With no `settlement_point`, it is at that of its day-ahead awards or its parameters.
    """

    topic = Topic.METER
    table = "sced_resources"
    identified_by = ("resource",)
    grain = Grain.SECOND

    qse: Name
    resource: Name
    technology: Technology | None = None
    settlement_point: OptionalName = ""

    status: tuple[ScedStatus | None, ...] = ()
    base_point_kw: SignedKilowatts = ()
    output_kw: SignedKilowatts = ()
    """Telemetered net output."""
    high_kw: SignedKilowatts = ()
    low_kw: SignedKilowatts = ()
    """HSL and LSL."""
    high_dispatch_kw: SignedKilowatts = ()
    """HDL. Wind or solar with a base point below it was curtailed."""
    soc_kwh: KilowattHours = ()
    """A battery's state of charge."""
    regdn_kw: Kilowatts = ()
    regup_kw: Kilowatts = ()
    rrs_kw: Kilowatts = ()
    """The sum of its three products: PFR, FFR and UFR."""
    ecrs_kw: Kilowatts = ()
    nsrs_kw: Kilowatts = ()
