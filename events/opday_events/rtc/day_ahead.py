"""What the Day-Ahead Market has cleared since 2025-12-05, besides what it did before."""

from opday_events.series import Cents, Kilowatts, Microdollars, Series
from opday_events.services import CapacityService
from opday_events.topics import Topic
from opday_events.units import Grain, Name, OptionalName


class AncillaryOnlyAwards(Series, tag="ancillary-only-awards", frozen=True, kw_only=True):
    """DARUOAWD and its like: a service that a QSE sold in each hour with no resource (4.6.4.1)."""

    topic = Topic.CONTRACTS
    table = "ancillary_only_awards"
    identified_by = ("qse", "service", "bid")
    grain = Grain.HOUR

    qse: Name
    service: CapacityService
    bid: OptionalName = ""
    """The offer's id. With none, the figures are the sums of the QSE's offers of the service."""
    kw: Kilowatts = ()


class DayAheadCommitment(Series, tag="day-ahead-commitment", frozen=True, kw_only=True):
    """A generator's costs in each hour for which the market committed it (4.6.2.3).

    Hours that follow each other are one commitment, even in a train's different configurations.
    `low` is DALSL, `startup` DASUO, and `minimum_energy` DAMEO, each of the last two with its cap.
    `incremental_cost` is DAAIEC. Whether the start is eligible is read in a commitment's first
    hour, and its cost there and wherever the configuration changes.
    """

    topic = Topic.CONTRACTS
    table = "day_ahead_commitments"
    identified_by = ("resource",)
    grain = Grain.HOUR

    qse: Name
    resource: Name
    low_kw: Kilowatts = ()
    start_eligible: tuple[bool | None, ...] = ()
    startup_cents: Cents = ()
    startup_cap_cents: Cents = ()
    minimum_energy_cents: Cents = ()
    minimum_energy_cap_cents: Cents = ()
    incremental_cost_microdollars: Microdollars = ()
